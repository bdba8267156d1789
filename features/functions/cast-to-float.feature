Feature: CAST to FLOAT and DOUBLE
  5.7 has neither cast.

  Rule: CAST to FLOAT rounds to single precision, unless p is above 24

    @claim:cast.float @since:8.0
    Scenario Outline: CAST(<value> AS <target>) gives <result>
      When I execute "SELECT CAST(<value> AS <target>) AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | value                | target    | result     | type   | outcome |
        | 1.23456789           | FLOAT     | 1.23457    | FLOAT  | ok      |
        | 1.23456789           | FLOAT(24) | 1.23457    | FLOAT  | ok      |
        | 1.23456789           | FLOAT(25) | 1.23456789 | DOUBLE | ok      |
        | 16777217             | FLOAT     | 16777200   | FLOAT  | ok      |
        | 18446744073709551615 | FLOAT     | 1.84467e19 | FLOAT  | ok      |
        | 1e-46                | FLOAT     | 0          | FLOAT  | ok      |
        | NULL                 | FLOAT     | NULL       | FLOAT  | ok      |

  Rule: CAST to DOUBLE, and by default to REAL, gives the nearest double

    @claim:cast.double @since:8.0
    Scenario Outline: CAST(<value> AS <target>) gives <result>
      When I execute "SELECT CAST(<value> AS <target>) AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | value                | target | result                | type   | outcome |
        | 1.23456789           | DOUBLE | 1.23456789            | DOUBLE | ok      |
        | 1.23456789           | REAL   | 1.23456789            | DOUBLE | ok      |
        | 16777217             | DOUBLE | 16777217              | DOUBLE | ok      |
        | 18446744073709551615 | DOUBLE | 1.8446744073709552e19 | DOUBLE | ok      |
        | 1e39                 | DOUBLE | 1e39                  | DOUBLE | ok      |
        | -1e39                | DOUBLE | -1e39                 | DOUBLE | ok      |
        | 1e-46                | DOUBLE | 1e-46                 | DOUBLE | ok      |
        | NULL                 | DOUBLE | NULL                  | DOUBLE | ok      |

  Rule: CAST to FLOAT or DOUBLE reads the number that a string starts with, and warns

    @observed @since:8.0
    Scenario Outline: CAST(<value> AS <target>) gives <result>
      When I execute "SELECT CAST(<value> AS <target>) AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | value  | target | result | type   | outcome      |
        | '1.5x' | FLOAT  | 1.5    | FLOAT  | warning 1292 |
        | '1.5x' | DOUBLE | 1.5    | DOUBLE | warning 1292 |

  Rule: CAST to FLOAT(p) refuses a p above 53

    @claim:cast.float-limits @since:8.0
    Scenario Outline: CAST(<value> AS <target>) fails
      When I execute "SELECT CAST(<value> AS <target>) AS v"
      Then it fails with error <code> (<sqlstate>) "<message>"

      Examples:
        | value      | target    | code | sqlstate | message                                                   |
        | 1.23456789 | FLOAT(54) | 1426 | 42000    | Too-big precision 54 specified for 'CAST'. Maximum is 53. |

  Rule: CAST to FLOAT fails on a value beyond the range of FLOAT

    @observed @since:8.0
    Scenario Outline: CAST(<value> AS <target>) fails
      When I execute "SELECT CAST(<value> AS <target>) AS v"
      Then it fails with error <code> (<sqlstate>) "<message>"

      Examples:
        | value | target | code | sqlstate | message                                                  |
        | 1e39  | FLOAT  | 1690 | 22003    | DOUBLE value is out of range in 'cast(1e39 as float)'    |
        | -1e39 | FLOAT  | 1690 | 22003    | DOUBLE value is out of range in 'cast(-(1e39) as float)' |

  Rule: The result of a cast to FLOAT or DOUBLE takes part in an expression as a double

    @observed @since:8.0
    Scenario Outline: A cast value in an expression: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression                          | result | type    |
        | CAST(0.1 AS DOUBLE) = 0.1           | 1      | BIGINT  |
        | CONCAT(CAST(0.1 AS FLOAT))          | 0.1    | VARCHAR |
        | CAST(CAST(2.5 AS DOUBLE) AS SIGNED) | 2      | BIGINT  |

      @since:9.7
      Examples: On 9.7
        | expression               | result              | type   |
        | CAST(0.1 AS FLOAT) + 0   | 0.10000000149011612 | DOUBLE |
        | CAST(0.1 AS FLOAT) = 0.1 | 0                   | BIGINT |

    @observed @since:8.0
    Scenario Outline: A cast value in an expression: <expression> fails
      When I execute "SELECT <expression> AS v"
      Then it fails with error 1690 (22003) "<message>"

      Examples:
        | expression                | message                                                       |
        | CAST(2 AS DOUBLE) * 1e308 | DOUBLE value is out of range in '(cast(2 as double) * 1e308)' |
        | CAST(2 AS FLOAT) * 1e308  | DOUBLE value is out of range in '(cast(2 as float) * 1e308)'  |

  Rule: On 8.0, CAST to FLOAT does not round a value that is used in an expression

    @observed @bug @since:8.0
    Scenario Outline: A cast value in an expression: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings
      But the right answer is "<right>"

      @until:8.0
      Examples: On 8.0
        | expression               | result | type   | right               |
        | CAST(0.1 AS FLOAT) + 0   | 0.1    | DOUBLE | 0.10000000149011612 |
        | CAST(0.1 AS FLOAT) = 0.1 | 1      | BIGINT | 0                   |

  Rule: CAST to DOUBLE sees the hidden digits of a quotient on 8.0, and only its scale from 9.7

    @observed @since:8.0
    Scenario Outline: A cast value in an expression: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      @until:8.0
      Examples: On 8.0
        | expression          | result      | type   |
        | CAST(1/3 AS DOUBLE) | 0.333333333 | DOUBLE |

      @since:9.7
      Examples: On 9.7
        | expression          | result | type   |
        | CAST(1/3 AS DOUBLE) | 0.3333 | DOUBLE |

  Rule: 5.7 has no cast to FLOAT or DOUBLE

    @observed @until:5.7
    Scenario Outline: CAST to <target> is a syntax error
      When I execute "SELECT CAST(1 AS <target>)"
      Then it fails with error <error>

      Examples:
        | target | error |
        | FLOAT  | 1064  |
        | DOUBLE | 1064  |
