Feature: Bit operators
  Operands become 64-bit integers, and the result is always unsigned.

  @observed
  Scenario Outline: On integers: <expression> gives <result>
    When I execute "SELECT <expression> AS v"
    Then the result is "<result>"
    And the type is "<type>"
    And there are no warnings

    Examples:
      | expression               | result               | type            |
      | 12 & 10                  | 8                    | BIGINT UNSIGNED |
      | 12 \| 10                 | 14                   | BIGINT UNSIGNED |
      | 12 ^ 10                  | 6                    | BIGINT UNSIGNED |
      | ~0                       | 18446744073709551615 | BIGINT UNSIGNED |
      | ~-1                      | 0                    | BIGINT UNSIGNED |
      | ~18446744073709551615    | 0                    | BIGINT UNSIGNED |
      | -1 & -1                  | 18446744073709551615 | BIGINT UNSIGNED |
      | -2 \| 0                  | 18446744073709551614 | BIGINT UNSIGNED |
      | -9223372036854775808 ^ 0 | 9223372036854775808  | BIGINT UNSIGNED |
      | 1 & NULL                 | NULL                 | BIGINT UNSIGNED |
      | NULL \| 1                | NULL                 | BIGINT UNSIGNED |
      | ~NULL                    | NULL                 | BIGINT UNSIGNED |
      | 0x0F & 0x3C              | 12                   | BIGINT UNSIGNED |

  @observed
  Scenario Outline: On integers: <expression> fails
    When I execute "SELECT <expression> AS v"
    Then it fails with error 1690 (22003) "<message>"

    Examples:
      | expression   | message                                                   |
      | (0 \| 0) - 1 | BIGINT UNSIGNED value is out of range in '((0 \| 0) - 1)' |

  @observed
  Scenario Outline: Shifts: <expression> gives <result>
    When I execute "SELECT <expression> AS v"
    Then the result is "<result>"
    And the type is "<type>"
    And there are no warnings

    Examples:
      | expression | result              | type            |
      | 1 << 0     | 1                   | BIGINT UNSIGNED |
      | 1 << 63    | 9223372036854775808 | BIGINT UNSIGNED |
      | 1 << 64    | 0                   | BIGINT UNSIGNED |
      | 3 << 63    | 9223372036854775808 | BIGINT UNSIGNED |
      | 1 << -1    | 0                   | BIGINT UNSIGNED |
      | 8 >> 2     | 2                   | BIGINT UNSIGNED |
      | -1 >> 1    | 9223372036854775807 | BIGINT UNSIGNED |
      | -1 >> 63   | 1                   | BIGINT UNSIGNED |
      | -1 >> 64   | 0                   | BIGINT UNSIGNED |
      | 8 >> -1    | 0                   | BIGINT UNSIGNED |
      | 1 << 1.5   | 4                   | BIGINT UNSIGNED |
      | 1 << NULL  | NULL                | BIGINT UNSIGNED |

    @until:5.7
    Examples: On 5.7
      | expression      | result | type            |
      | 1 << 4294967296 | 1      | BIGINT UNSIGNED |

    @since:8.0
    Examples: On 8.0 and 9.7
      | expression      | result | type            |
      | 1 << 4294967296 | 0      | BIGINT UNSIGNED |

  @observed
  Scenario Outline: On other kinds of number: <expression> gives <result>
    When I execute "SELECT <expression> AS v"
    Then the result is "<result>"
    And the type is "<type>"
    And the outcome is "<outcome>"

    Examples:
      | expression                  | result               | type            | outcome      |
      | 2.5 \| 0                    | 3                    | BIGINT UNSIGNED | ok           |
      | -2.5 \| 0                   | 18446744073709551613 | BIGINT UNSIGNED | ok           |
      | 2.5e0 \| 0                  | 2                    | BIGINT UNSIGNED | ok           |
      | 3.5e0 \| 0                  | 4                    | BIGINT UNSIGNED | ok           |
      | '2.9' \| 0                  | 2                    | BIGINT UNSIGNED | warning 1292 |
      | '-1' \| 0                   | 18446744073709551615 | BIGINT UNSIGNED | ok           |
      | '18446744073709551615' \| 0 | 18446744073709551615 | BIGINT UNSIGNED | ok           |
      | 18446744073709551615.0 \| 0 | 9223372036854775807  | BIGINT UNSIGNED | warning 1292 |
      | 18446744073709551616 \| 0   | 9223372036854775807  | BIGINT UNSIGNED | warning 1292 |
      | -18446744073709551616 \| 0  | 9223372036854775808  | BIGINT UNSIGNED | warning 1292 |
      | 1e19 \| 0                   | 9223372036854775807  | BIGINT UNSIGNED | ok           |
      | ~1.5                        | 18446744073709551613 | BIGINT UNSIGNED | ok           |
      | (5/2) \| 0                  | 3                    | BIGINT UNSIGNED | ok           |

    @until:5.7
    Examples: On 5.7
      | expression | result              | type            | outcome |
      | -1e19 \| 0 | 9223372036854775808 | BIGINT UNSIGNED | ok      |

  @observed
  Scenario Outline: On other kinds of number: <expression> fails
    When I execute "SELECT <expression> AS v"
    Then it fails with error 1690 (22003) "<message>"

    @since:8.0
    Examples: On 8.0 and 9.7
      | expression | message                                   |
      | -1e19 \| 0 | BIGINT value is out of range in '-(1e19)' |
