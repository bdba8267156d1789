Feature: ABS, SIGN, POW and SQRT

  Rule: ABS keeps the type of its argument

    @claim:abs.type
    Scenario Outline: Magnitude and sign: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression                | result               | type            | outcome |
        | ABS(-5)                   | 5                    | BIGINT          | ok      |
        | ABS(5)                    | 5                    | BIGINT          | ok      |
        | ABS(-9223372036854775807) | 9223372036854775807  | BIGINT          | ok      |
        | ABS(18446744073709551615) | 18446744073709551615 | BIGINT UNSIGNED | ok      |
        | ABS(-9223372036854775809) | 9223372036854775809  | DECIMAL         | ok      |
        | ABS(-1.50)                | 1.50                 | DECIMAL         | ok      |
        | ABS(-1.5e0)               | 1.5                  | DOUBLE          | ok      |

  Rule: ABS of a string or of NULL is a DOUBLE

    @observed
    Scenario Outline: Magnitude and sign: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression   | result | type   | outcome |
        | ABS('-1.50') | 1.5    | DOUBLE | ok      |
        | ABS(NULL)    | NULL   | DOUBLE | ok      |

  Rule: SIGN is a BIGINT for any argument, and 0 only for zero

    @claim:sign.value
    Scenario Outline: Magnitude and sign: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression                 | result | type   | outcome |
        | SIGN(-5)                   | -1     | BIGINT | ok      |
        | SIGN(0)                    | 0      | BIGINT | ok      |
        | SIGN(18446744073709551615) | 1      | BIGINT | ok      |
        | SIGN(-0.001)               | -1     | BIGINT | ok      |
        | SIGN(-0e0)                 | 0      | BIGINT | ok      |
        | SIGN(1e-300)               | 1      | BIGINT | ok      |
        | SIGN(NULL)                 | NULL   | BIGINT | ok      |

  Rule: SIGN reads a string as a double

    @observed
    Scenario Outline: Magnitude and sign: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression  | result | type   | outcome      |
        | SIGN('-1x') | -1     | BIGINT | warning 1292 |

  Rule: POW works in doubles, whatever its arguments are

    @claim:pow.value
    Scenario Outline: Powers and roots: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression    | result               | type   |
        | POW(2, 10)    | 1024                 | DOUBLE |
        | POWER(2, -2)  | 0.25                 | DOUBLE |
        | POW(2, 63)    | 9.223372036854776e18 | DOUBLE |
        | POW(2, 0.5)   | 1.4142135623730951   | DOUBLE |
        | POW(1.5, 2)   | 2.25                 | DOUBLE |
        | POW(-2, 3)    | -8                   | DOUBLE |
        | POW(0, 0)     | 1                    | DOUBLE |
        | POW(2, 1023)  | 8.98846567431158e307 | DOUBLE |
        | POW('2', '3') | 8                    | DOUBLE |
        | POW(NULL, 0)  | NULL                 | DOUBLE |
        | POW(1, NULL)  | NULL                 | DOUBLE |

  Rule: SQRT works in doubles, and is NULL for a negative number

    @claim:sqrt.value
    Scenario Outline: Powers and roots: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression                 | result             | type   |
        | SQRT(4)                    | 2                  | DOUBLE |
        | SQRT(2)                    | 1.4142135623730951 | DOUBLE |
        | SQRT(0)                    | 0                  | DOUBLE |
        | SQRT(0.25)                 | 0.5                | DOUBLE |
        | SQRT(-1)                   | NULL               | DOUBLE |
        | SQRT(18446744073709551615) | 4294967296         | DOUBLE |
        | SQRT(NULL)                 | NULL               | DOUBLE |

  Rule: POW fails with error 1690 if its result is infinite or not a real number

    @observed
    Scenario Outline: Powers and roots: <expression> fails
      When I execute "SELECT <expression> AS v"
      Then it fails with error 1690 (22003) "<message>"

      Examples:
        | expression   | message                                         |
        | POW(0, -1)   | DOUBLE value is out of range in 'pow(0,-(1))'   |
        | POW(-8, 0.5) | DOUBLE value is out of range in 'pow(-(8),0.5)' |
        | POW(2, 1024) | DOUBLE value is out of range in 'pow(2,1024)'   |
