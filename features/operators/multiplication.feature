Feature: Multiplication

  @observed
  Scenario Outline: At the ends of BIGINT: <expression> gives <result>
    When I execute "SELECT <expression> AS v"
    Then the result is "<result>"
    And the type is "<type>"
    And there are no warnings

    Examples:
      | expression                                | result               | type            |
      | -9223372036854775808 * 1                  | -9223372036854775808 | BIGINT          |
      | -9223372036854775808 * 0                  | 0                    | BIGINT          |
      | 9223372036854775807 * -1                  | -9223372036854775807 | BIGINT          |
      | -3037000499 * -3037000499                 | 9223372030926249001  | BIGINT          |
      | CAST(4294967295 AS UNSIGNED) * 4294967297 | 18446744073709551615 | BIGINT UNSIGNED |
      | 18446744073709551615 * 1                  | 18446744073709551615 | BIGINT UNSIGNED |
      | 18446744073709551615 * 0                  | 0                    | BIGINT UNSIGNED |
      | CAST(0 AS UNSIGNED) * -1                  | 0                    | BIGINT UNSIGNED |
      | 9223372036854775807 * CAST(2 AS UNSIGNED) | 18446744073709551614 | BIGINT UNSIGNED |

    @until:5.7
    Examples: On 5.7
      | expression               | result               | type   |
      | 4611686018427387904 * -2 | -9223372036854775808 | BIGINT |

  @observed
  Scenario Outline: At the ends of BIGINT: <expression> fails
    When I execute "SELECT <expression> AS v"
    Then it fails with error 1690 (22003) "<message>"

    Examples:
      | expression                | message                                                                 |
      | 4611686018427387905 * -2  | BIGINT value is out of range in '(4611686018427387905 * -(2))'          |
      | -4611686018427387904 * -2 | BIGINT value is out of range in '(-(4611686018427387904) * -(2))'       |
      | -1 * 9223372036854775808  | BIGINT UNSIGNED value is out of range in '(-(1) * 9223372036854775808)' |

    @since:8.0
    Examples: On 8.0 and 9.7
      | expression               | message                                                        |
      | 4611686018427387904 * -2 | BIGINT value is out of range in '(4611686018427387904 * -(2))' |

  @observed
  Scenario Outline: Scales add up: <expression> gives <result>
    When I execute "SELECT <expression> AS v"
    Then the result is "<result>"
    And the type is "<type>"
    And there are no warnings

    Examples:
      | expression                                    | result                                    | type    |
      | 1.5 * 2                                       | 3.0                                       | DECIMAL |
      | 1.50 * 2.0                                    | 3.000                                     | DECIMAL |
      | -0.1 * 0.1                                    | -0.01                                     | DECIMAL |
      | -1.5 * 0                                      | 0.0                                       | DECIMAL |
      | 0.0 * -1.00                                   | 0.000                                     | DECIMAL |
      | 0.000000000000001 * 0.000000000000001         | 0.000000000000000000000000000001          | DECIMAL |
      | 0.000000000000005 * 0.0000000000000001        | 0.000000000000000000000000000001          | DECIMAL |
      | 18446744073709551615 * 18446744073709551615.0 | 340282366920938463426481119284349108225.0 | DECIMAL |
      | 1.1e0 * 1.1                                   | 1.2100000000000002                        | DOUBLE  |
      | 2 * NULL                                      | NULL                                      | DOUBLE  |

  @observed
  Scenario Outline: Scales add up: <expression> fails
    When I execute "SELECT <expression> AS v"
    Then it fails with error 1690 (22003) "<message>"

    Examples:
      | expression     | message                                              |
      | -1e200 * 1e200 | DOUBLE value is out of range in '(-(1e200) * 1e200)' |
