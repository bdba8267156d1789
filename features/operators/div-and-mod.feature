Feature: Integer division and remainder

  @observed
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

    Examples: Other operands divide as decimals
      | expression                   | result               | type            | outcome                    |
      | 7.9 DIV 2                    | 3                    | BIGINT          | ok                         |
      | -7.9 DIV 0.5                 | -15                  | BIGINT          | ok                         |
      | 0.3e0 DIV 0.1e0              | 3                    | BIGINT          | ok                         |
      | '7.9' DIV '0.1'              | 79                   | BIGINT          | ok                         |
      | 9223372036854775807.9 DIV 1  | 9223372036854775807  | BIGINT          | ok                         |
      | -9223372036854775808.9 DIV 1 | -9223372036854775808 | BIGINT          | ok                         |
      | 18446744073709551615 DIV 1.0 | 18446744073709551615 | BIGINT UNSIGNED | ok                         |
      | CAST(1 AS UNSIGNED) DIV -2.0 | 0                    | BIGINT UNSIGNED | ok                         |
      | 1e18 DIV 1                   | 1000000000000000000  | BIGINT          | ok                         |
      | 1e100 DIV 1e99               | 1                    | BIGINT          | warning 1292, warning 1292 |
      | 1.5 DIV NULL                 | NULL                 | BIGINT          | ok                         |
      | 'x' DIV 2                    | 0                    | BIGINT          | warning 1292               |

    @until:5.7
    Examples: Other operands divide as decimals, on 5.7
      | expression | result | type   | outcome |
      | '7x' DIV 2 | 3      | BIGINT | ok      |

    @since:8.0
    Examples: Other operands divide as decimals, on 8.0 and 9.7
      | expression | result | type   | outcome      |
      | '7x' DIV 2 | 3      | BIGINT | warning 1292 |

  @observed
  Scenario Outline: DIV cuts towards zero: <expression> fails
    When I execute "SELECT <expression> AS v"
    Then it fails with error 1690 (22003) "<message>"

    Examples: Integers
      | expression                 | message                                                          |
      | -9223372036854775808 DIV 1 | BIGINT value is out of range in '(-(9223372036854775808) DIV 1)' |
      | CAST(2 AS UNSIGNED) DIV -2 | BIGINT UNSIGNED value is out of range in '(cast(2 as unsigned) DIV -(2))' |
      | -2 DIV CAST(1 AS UNSIGNED) | BIGINT UNSIGNED value is out of range in '(-(2) DIV cast(1 as unsigned))' |

    Examples: Other operands divide as decimals
      | expression                   | message                                                         |
      | 9223372036854775808.0 DIV 1  | BIGINT value is out of range in '(9223372036854775808.0 DIV 1)' |
      | 18446744073709551615 DIV 0.5 | BIGINT UNSIGNED value is out of range in '(18446744073709551615 DIV 0.5)' |
      | CAST(4 AS UNSIGNED) DIV -2.0 | BIGINT UNSIGNED value is out of range in '(cast(4 as unsigned) DIV -(2.0))' |
      | 1e19 DIV 1                   | BIGINT value is out of range in '(1e19 DIV 1)'                  |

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

    Examples: Decimals and doubles
      | expression                | result              | type    |
      | 7.5 % 2                   | 1.5                 | DECIMAL |
      | -7.5 % 2                  | -1.5                | DECIMAL |
      | 7 % 0.30                  | 0.10                | DECIMAL |
      | -6.0 % 3                  | 0.0                 | DECIMAL |
      | 0.5 % 7                   | 0.5                 | DECIMAL |
      | 18446744073709551616 % 10 | 6                   | DECIMAL |
      | 7.5e0 % 2                 | 1.5                 | DOUBLE  |
      | -7.5e0 % 2                | -1.5                | DOUBLE  |
      | 1e0 % 0.1                 | 0.09999999999999995 | DOUBLE  |
      | 1e308 % 7                 | 3                   | DOUBLE  |
      | '7.5' % 2                 | 1.5                 | DOUBLE  |
