Feature: Integer division and remainder

  Rule: DIV of integers cuts toward zero, and is unsigned if either operand is

    @claim:div.discards-fraction
    Scenario Outline: DIV cuts towards zero: <expression> gives <result> (<outcome>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples: Integers
        | expression                                    | result               | type            | outcome |
        | 7 DIV 2                                       | 3                    | BIGINT          | ok      |
        | -7 DIV 2                                      | -3                   | BIGINT          | ok      |
        | 7 DIV -2                                      | -3                   | BIGINT          | ok      |
        | -7 DIV -2                                     | 3                    | BIGINT          | ok      |
        | -9223372036854775808 DIV 2                    | -4611686018427387904 | BIGINT          | ok      |
        | -9223372036854775808 DIV -9223372036854775808 | 1                    | BIGINT          | ok      |
        | 9223372036854775807 DIV -1                    | -9223372036854775807 | BIGINT          | ok      |
        | 18446744073709551615 DIV 1                    | 18446744073709551615 | BIGINT UNSIGNED | ok      |
        | 18446744073709551615 DIV 9223372036854775808  | 1                    | BIGINT UNSIGNED | ok      |
        | CAST(1 AS UNSIGNED) DIV -2                    | 0                    | BIGINT UNSIGNED | ok      |
        | NULL DIV 1                                    | NULL                 | BIGINT          | ok      |

  Rule: DIV divides other operands as decimals, and then cuts toward zero

    @claim:div.through-decimal
    Scenario Outline: DIV cuts towards zero: <expression> gives <result> (<outcome>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples: Other operands divide as decimals
        | expression                   | result               | type            | outcome |
        | 7.9 DIV 2                    | 3                    | BIGINT          | ok      |
        | -7.9 DIV 0.5                 | -15                  | BIGINT          | ok      |
        | 0.3e0 DIV 0.1e0              | 3                    | BIGINT          | ok      |
        | '7.9' DIV '0.1'              | 79                   | BIGINT          | ok      |
        | 9223372036854775807.9 DIV 1  | 9223372036854775807  | BIGINT          | ok      |
        | -9223372036854775808.9 DIV 1 | -9223372036854775808 | BIGINT          | ok      |
        | 18446744073709551615 DIV 1.0 | 18446744073709551615 | BIGINT UNSIGNED | ok      |
        | CAST(1 AS UNSIGNED) DIV -2.0 | 0                    | BIGINT UNSIGNED | ok      |
        | 1e18 DIV 1                   | 1000000000000000000  | BIGINT          | ok      |
        | 1.5 DIV NULL                 | NULL                 | BIGINT          | ok      |

  Rule: DIV clips doubles beyond 81 digits before it divides, and gives a wrong quotient

    @observed @bug
    Scenario Outline: DIV cuts towards zero: <expression> gives <result> (<outcome>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      Examples: Other operands divide as decimals
        | expression     | result | type   | outcome                    | right |
        | 1e100 DIV 1e99 | 1      | BIGINT | warning 1292, warning 1292 | 10    |

  Rule: DIV reads a string as a decimal, and warns if it is not wholly a number

    @observed
    Scenario Outline: DIV cuts towards zero: <expression> gives <result> (<outcome>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples: Other operands divide as decimals
        | expression | result | type   | outcome      |
        | 'x' DIV 2  | 0      | BIGINT | warning 1292 |

      @since:8.0
      Examples: Other operands divide as decimals, on 8.0 and 9.7
        | expression | result | type   | outcome      |
        | '7x' DIV 2 | 3      | BIGINT | warning 1292 |

  Rule: On 5.7, DIV drops the text after a number without a warning

    @observed @bug
    Scenario Outline: DIV cuts towards zero: <expression> gives <result> (<outcome>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      @until:5.7
      Examples: Other operands divide as decimals, on 5.7
        | expression | result | type   | outcome | right        |
        | '7x' DIV 2 | 3      | BIGINT | ok      | warning 1292 |

  Rule: The lowest BIGINT DIV 1 fails, although the quotient fits

    @observed @bug
    Scenario Outline: DIV cuts towards zero: <expression> fails
      When I execute "SELECT <expression> AS v"
      Then it fails with error 1690 (22003) "<message>"
      But the right answer is "<right>"

      Examples: Integers
        | expression                 | message                                                          | right                |
        | -9223372036854775808 DIV 1 | BIGINT value is out of range in '(-(9223372036854775808) DIV 1)' | -9223372036854775808 |

  Rule: DIV fails if its quotient does not fit its type, as a negative one does not fit an unsigned

    @claim:div.overflow
    Scenario Outline: DIV cuts towards zero: <expression> fails
      When I execute "SELECT <expression> AS v"
      Then it fails with error 1690 (22003) "<message>"

      Examples: Integers
        | expression                 | message                                                                  |
        | CAST(2 AS UNSIGNED) DIV -2 | BIGINT UNSIGNED value is out of range in '(cast(2 as unsigned) DIV -(2))' |
        | -2 DIV CAST(1 AS UNSIGNED) | BIGINT UNSIGNED value is out of range in '(-(2) DIV cast(1 as unsigned))' |

      Examples: Other operands divide as decimals
        | expression                   | message                                                                  |
        | 9223372036854775808.0 DIV 1  | BIGINT value is out of range in '(9223372036854775808.0 DIV 1)'          |
        | 18446744073709551615 DIV 0.5 | BIGINT UNSIGNED value is out of range in '(18446744073709551615 DIV 0.5)' |
        | CAST(4 AS UNSIGNED) DIV -2.0 | BIGINT UNSIGNED value is out of range in '(cast(4 as unsigned) DIV -(2.0))' |
        | 1e19 DIV 1                   | BIGINT value is out of range in '(1e19 DIV 1)'                           |

  Rule: The remainder of integers has the sign and the signedness of the dividend

    @observed
    Scenario Outline: A remainder has the sign of its dividend: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples: Integers
        | expression                                  | result               | type            |
        | 7 % 3                                       | 1                    | BIGINT          |
        | -7 % 3                                      | -1                   | BIGINT          |
        | 7 % -3                                      | 1                    | BIGINT          |
        | -7 MOD -3                                   | -1                   | BIGINT          |
        | MOD(6, 3)                                   | 0                    | BIGINT          |
        | -9223372036854775808 % -1                   | 0                    | BIGINT          |
        | -9223372036854775808 % 9223372036854775807  | -1                   | BIGINT          |
        | -9223372036854775808 % 18446744073709551615 | -9223372036854775808 | BIGINT          |
        | -9223372036854775808 % 9223372036854775808  | 0                    | BIGINT          |
        | 18446744073709551615 % 10                   | 5                    | BIGINT UNSIGNED |
        | 18446744073709551615 % -10                  | 5                    | BIGINT UNSIGNED |
        | -7 % CAST(3 AS UNSIGNED)                    | -1                   | BIGINT          |
        | 7 % NULL                                    | NULL                 | DOUBLE          |

  Rule: The remainder of decimals is exact, with the larger scale and the sign of the dividend

    @claim:mod.fraction
    Scenario Outline: A remainder has the sign of its dividend: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples: Decimals and doubles
        | expression                | result | type    |
        | 7.5 % 2                   | 1.5    | DECIMAL |
        | -7.5 % 2                  | -1.5   | DECIMAL |
        | 7 % 0.30                  | 0.10   | DECIMAL |
        | -6.0 % 3                  | 0.0    | DECIMAL |
        | 0.5 % 7                   | 0.5    | DECIMAL |
        | 18446744073709551616 % 10 | 6      | DECIMAL |

  Rule: The remainder of doubles is that of their binary values

    @observed
    Scenario Outline: A remainder has the sign of its dividend: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples: Decimals and doubles
        | expression | result              | type   |
        | 7.5e0 % 2  | 1.5                 | DOUBLE |
        | -7.5e0 % 2 | -1.5                | DOUBLE |
        | 1e0 % 0.1  | 0.09999999999999995 | DOUBLE |
        | 1e308 % 7  | 3                   | DOUBLE |
        | '7.5' % 2  | 1.5                 | DOUBLE |
