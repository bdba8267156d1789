Feature: Division as documented

  Rule: The quotient of exact values has the scale of the dividend plus div_precision_increment, which is 4 by default

    @claim:divide.scale
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression   | result     |
        | 5.05 / 0.014 | 360.714286 |
        | 1.000 / 8    | 0.1250000  |
        | 1 / 8.000    | 0.1250     |

    @claim:divide.scale
    Scenario: With an increment of 7, 1.0 / 3 gives 0.33333333
      Given the setup "SET div_precision_increment = 7"
      When I execute "SELECT 1.0 / 3 AS v"
      Then it gives "0.33333333"

  Rule: By the manual: 3/5 gives 0.60

    @claim:divide.example @drift
    Scenario: 3/5 gives 0.60
      When I execute "SELECT 3/5 AS v"
      Then it gives "0.60"

  Rule: A quotient of integers keeps four places, even if they are zeros

    @observed
    Scenario: 3/5 gives 0.6000
      When I execute "SELECT 3/5 AS v"
      Then it gives "0.6000"

  Rule: By the manual: The rule for a quotient's scale applies at each step, and (14620 / 9432456) / (24250 / 9432456) gives 0.60288653

    @claim:divide.nested @drift:9.7
    Scenario: (14620 / 9432456) / (24250 / 9432456) gives 0.60288653
      When I execute "SELECT (14620 / 9432456) / (24250 / 9432456) AS v"
      Then it gives "0.60288653"

  Rule: From 9.7, a quotient is rounded to its scale before it is used

    @observed @since:9.7
    Scenario: (14620 / 9432456) / (24250 / 9432456) gives 0.57692308
      When I execute "SELECT (14620 / 9432456) / (24250 / 9432456) AS v"
      Then it gives "0.57692308"

  Rule: A division by zero in a query gives NULL

    @claim:divide.by-zero
    Scenario: 102/(1-1) gives NULL
      When I execute "SELECT 102/(1-1) AS v"
      Then it gives "NULL"

  Rule: DIV drops the fraction of the quotient, whatever the signs

    @claim:div.discards-fraction
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression | result |
        | 5 DIV 2    | 2      |
        | -5 DIV 2   | -2     |
        | 5 DIV -2   | -2     |
        | -5 DIV -2  | 2      |

      @drift
      Examples: The lowest BIGINT
        | expression                 | result               |
        | -9223372036854775808 DIV 1 | -9223372036854775808 |

  Rule: DIV divides operands that are not integers as decimals, and gives a BIGINT

    @claim:div.through-decimal
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"

      Examples:
        | expression               | result           | type   |
        | 5.9 DIV 0.5              | 11               | BIGINT |
        | 0.3E0 DIV 0.1E0          | 3                | BIGINT |
        | '9007199254740993' DIV 1 | 9007199254740993 | BIGINT |

  Rule: DIV fails if its result is beyond the range of BIGINT

    @claim:div.overflow
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression                  | result              |
        | 9223372036854775807.9 DIV 1 | 9223372036854775807 |
        | 9223372036854775808.0 DIV 1 | error 1690          |
        | 1E30 DIV 1                  | error 1690          |

  Rule: MOD(N,M), N % M and N MOD M all give the remainder of N divided by M

    @claim:mod.remainder
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression   | result |
        | MOD(234, 10) | 4      |
        | 253 % 7      | 1      |
        | MOD(29,9)    | 2      |
        | 29 MOD 9     | 2      |

  Rule: MOD loses no digits of a BIGINT

    @claim:mod.bigint
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression                    | result |
        | MOD(9223372036854775807, 10)  | 7      |
        | MOD(18446744073709551615, 10) | 5      |

  Rule: MOD gives the exact remainder of values with a fraction

    @claim:mod.fraction
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression    | result |
        | MOD(34.5,3)   | 1.5    |
        | MOD(0.3, 0.1) | 0.0    |

  Rule: MOD(N,0) is NULL

    @claim:mod.zero
    Scenario: MOD(7,0) gives NULL
      When I execute "SELECT MOD(7,0) AS v"
      Then it gives "NULL"
