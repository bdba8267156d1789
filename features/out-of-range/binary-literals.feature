Feature: Hex literals stored in number columns
  The literal has to fit a BIGINT of the column's signedness, whatever the column could hold.

  @observed
  Scenario Outline: Storing <value> in <column> gives <outcome>
    Given sql_mode is ""
    And the setup "CREATE TABLE t (a <column>)"
    When I execute "INSERT INTO t VALUES (<value>)"
    Then the outcome is "<outcome>"
    And table "t" holds "<held>"

    Examples:
      | value                | column               | outcome      | held                 |
      | 0x7FFFFFFFFFFFFFFF   | DECIMAL(30)          | ok           | 9223372036854775807  |
      | 0x8000000000000000   | DECIMAL(30)          | warning 1264 | 9223372036854775807  |
      | 0x8000000000000000   | DECIMAL(30) UNSIGNED | ok           | 9223372036854775808  |
      | 0x010000000000000000 | DECIMAL(30) UNSIGNED | warning 1264 | 18446744073709551615 |
      | 0xFFFFFFFFFFFFFFFF   | DOUBLE               | warning 1264 | 9.223372036854776e18 |
      | 0x000000000000000001 | BIGINT               | warning 1264 | 9223372036854775807  |
      | 0x010000000000000000 | INT                  | warning 1264 | 2147483647           |
      | x''                  | INT                  | ok           | 0                    |

  @observed
  Scenario Outline: Storing <value> in BIT(64) gives <outcome>
    Given sql_mode is ""
    And the setup "CREATE TABLE t (a BIT(64))"
    When I execute "INSERT INTO t VALUES (<value>)"
    Then the outcome is "<outcome>"
    And table "t" holds "<held>"

    Examples:
      | value | outcome      | held                                                                |
      | 1.9e0 | ok           | b'0000000000000000000000000000000000000000000000000000000000000001' |
      | -1e30 | ok           | b'1000000000000000000000000000000000000000000000000000000000000000' |
      | -0.4  | warning 1264 | b'0000000000000000000000000000000000000000000000000000000000000000' |

    @until:5.7
    Examples: On 5.7
      | value                 | outcome | held                                                                |
      | 9223372036854775808e0 | ok      | b'1000000000000000000000000000000000000000000000000000000000000000' |

    @since:8.0
    Examples: On 8.0 and 9.7
      | value                 | outcome | held                                                                |
      | 9223372036854775808e0 | ok      | b'0111111111111111111111111111111111111111111111111111111111111111' |
