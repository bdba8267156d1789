Feature: Rounding a fraction for an exact column
  The English editions say that rounding raises a note, and an old translation says a warning. For
  integer columns it raises neither.

  Rule: By the manual: An integer or DECIMAL column rounds away fraction digits it has no room for, and raises a note

    @claim:insert.fraction-rounds
    Scenario Outline: <type> rounds <value> to <stored> with a note
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "note 1265"
      And table "t" holds "<stored>"

      Examples:
        | type         | value   | stored |
        | DECIMAL(5,2) | 1.234   | 1.23   |
        | DECIMAL(5,2) | 1.235   | 1.24   |
        | DECIMAL(5,2) | 1.235e0 | 1.24   |
        | DECIMAL(5,2) | '1.235' | 1.24   |
        | DECIMAL(5,2) | -1.235  | -1.24  |
        | DECIMAL(5,2) | 9.999   | 10.00  |
        | DECIMAL(5)   | 2.5     | 3      |

      @drift
      Examples: Integer columns
        | type | value | stored |
        | INT  | 1.4   | 1      |
        | INT  | 2.5   | 3      |

  Rule: By the manual: An integer or DECIMAL column rounds away fraction digits it has no room for, and raises a warning

    @claim:insert.fraction-warns @drift
    Scenario Outline: <type> rounds <value> with a warning
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "warning 1265"

      Examples:
        | type         | value |
        | DECIMAL(5,2) | 1.235 |
        | INT          | 2.5   |

  Rule: The note for a rounded DECIMAL names the column and the row

    @claim:insert.fraction-rounds
    Scenario: Rounding for a DECIMAL column raises a note, not a warning
      Given the setup "CREATE TABLE t (a DECIMAL(5,2))"
      When I execute "INSERT INTO t VALUES (1.235)"
      Then the warnings are:
        | Note | 1265 | Data truncated for column 'a' at row 1 |

  Rule: Rounding the fraction does not fail the statement, not even in strict mode

    @claim:insert.rounding-is-no-error
    Scenario Outline: Under TRADITIONAL, <type> takes <value> as <stored>
      Given sql_mode is "TRADITIONAL"
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then it succeeds
      And table "t" holds "<stored>"

      Examples:
        | type         | value   | stored |
        | DECIMAL(5,2) | 1.235   | 1.24   |
        | DECIMAL(5,2) | '1.235' | 1.24   |
        | DECIMAL(5,2) | 999.994 | 999.99 |
        | TINYINT      | 127.4   | 127    |
        | TINYINT      | 127.4e0 | 127    |
        | TINYINT      | '127.4' | 127    |
        | TINYINT      | -128.4  | -128   |

  Rule: By the manual: An integer or DECIMAL column rounds a half away from zero, whether the inserted value is exact or approximate

    @claim:rounding.insert-half-away
    Scenario Outline: <type> rounds the half in <value> away from zero, to <stored>
      Given the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then table "t" holds "<stored>"

      Examples:
        | type          | value  | stored |
        | DECIMAL(10,0) | 2.5    | 3      |
        | DECIMAL(10,0) | 2.5E0  | 3      |
        | DECIMAL(10,0) | -2.5E0 | -3     |
        | INT           | 2.5    | 3      |
        | INT           | -2.5   | -3     |

      @drift
      Examples: An approximate value for an integer column
        | type | value  | stored |
        | INT  | 2.5E0  | 3      |
        | INT  | -2.5E0 | -3     |

  Rule: A number that fits an integer or DECIMAL column reads back as it was inserted

    @claim:insert.exact-round-trip @drift:8.0 @drift:9.7
    Scenario: The largest double below 2^63 fits a BIGINT, and reads back as it was inserted
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a BIGINT)"
      When I execute "INSERT INTO t VALUES (9223372036854774784e0)"
      Then table "t" holds "9223372036854774784"

  Rule: An integer column silently rounds a decimal or a string half away from zero

    @observed
    Scenario Outline: <type> rounds <value> to <stored> (<outcome>)
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples: Decimals and strings round half away from zero, doubles half to even
        | type | value                   | stored | outcome |
        | INT  | 1.4                     | 1      | ok      |
        | INT  | 0.5                     | 1      | ok      |
        | INT  | 2.5                     | 3      | ok      |
        | INT  | -2.5                    | -3     | ok      |
        | INT  | '2.5'                   | 3      | ok      |
        | INT  | '-2.5'                  | -3     | ok      |
        | INT  | 2.499999999999999999999 | 2      | ok      |
        | INT  | 5/2                     | 3      | ok      |

  Rule: An integer column silently rounds a double half to even

    @observed
    Scenario Outline: <type> rounds <value> to <stored> (<outcome>)
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples: Decimals and strings round half away from zero, doubles half to even
        | type | value  | stored | outcome |
        | INT  | 0.5e0  | 0      | ok      |
        | INT  | 1.5e0  | 2      | ok      |
        | INT  | 2.5e0  | 2      | ok      |
        | INT  | -2.5e0 | -2     | ok      |

  Rule: An integer column rounds first, and then clips what is out of range

    @observed
    Scenario Outline: <type> rounds <value> to <stored> (<outcome>)
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples: Rounding comes before the range check
        | type             | value                    | stored               | outcome      |
        | TINYINT          | 127.5                    | 127                  | warning 1264 |
        | TINYINT          | -128.5                   | -128                 | warning 1264 |
        | TINYINT          | 127.5e0                  | 127                  | warning 1264 |
        | TINYINT          | -128.5e0                 | -128                 | ok           |
        | TINYINT          | '127.5'                  | 127                  | warning 1264 |
        | TINYINT          | '-128.5'                 | -128                 | warning 1264 |
        | TINYINT UNSIGNED | 255.4                    | 255                  | ok           |
        | TINYINT UNSIGNED | 255.5                    | 255                  | warning 1264 |
        | TINYINT UNSIGNED | -0.4e0                   | 0                    | ok           |
        | TINYINT UNSIGNED | -0.5e0                   | 0                    | ok           |
        | TINYINT UNSIGNED | -0.6e0                   | 0                    | warning 1264 |
        | TINYINT UNSIGNED | '-0.4'                   | 0                    | ok           |
        | TINYINT UNSIGNED | '-0.5'                   | 0                    | warning 1264 |
        | BIGINT           | 9223372036854775807.4    | 9223372036854775807  | ok           |
        | BIGINT           | 9223372036854775807.5    | 9223372036854775807  | warning 1264 |
        | BIGINT           | -9223372036854775808.4   | -9223372036854775808 | ok           |
        | BIGINT           | -9223372036854775808.5   | -9223372036854775808 | warning 1264 |
        | BIGINT           | '9223372036854775807.5'  | 9223372036854775807  | warning 1264 |
        | BIGINT           | -9223372036854775808e0   | -9223372036854775808 | ok           |
        | BIGINT           | 9223372036854777856e0    | 9223372036854775807  | warning 1264 |
        | BIGINT           | -9223372036854777856e0   | -9223372036854775808 | warning 1264 |
        | BIGINT UNSIGNED  | 18446744073709551615.4   | 18446744073709551615 | ok           |
        | BIGINT UNSIGNED  | 18446744073709551615.5   | 18446744073709551615 | warning 1264 |
        | BIGINT UNSIGNED  | '18446744073709551615.5' | 18446744073709551615 | warning 1264 |
        | BIGINT UNSIGNED  | 1e19                     | 10000000000000000000 | ok           |
        | BIGINT UNSIGNED  | 18446744073709551615e0   | 18446744073709551615 | warning 1264 |
        | BIGINT UNSIGNED  | -0.4e0                   | 0                    | ok           |

      @until:5.7
      Examples: Rounding comes before the range check, on 5.7
        | type            | value                  | stored               | outcome |
        | BIGINT          | 9223372036854774784e0  | 9223372036854774784  | ok      |
        | BIGINT UNSIGNED | 18446744073709549568e0 | 18446744073709549568 | ok      |

      @since:8.0
      Examples: Rounding comes before the range check, on 8.0 and 9.7
        | type   | value                 | stored              | outcome      |
        | BIGINT | 9223372036854775807e0 | 9223372036854775807 | warning 1264 |

  Rule: An unsigned column warns of a negative decimal even if it would round to 0

    @observed
    Scenario Outline: <type> rounds <value> to <stored> (<outcome>)
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples: Rounding comes before the range check
        | type             | value | stored | outcome      |
        | TINYINT UNSIGNED | -0.4  | 0      | warning 1264 |
        | TINYINT UNSIGNED | -0.5  | 0      | warning 1264 |
        | BIGINT UNSIGNED  | -0.4  | 0      | warning 1264 |

  Rule: On 5.7, the double 2^63 is clipped to BIGINT without a warning

    @observed @bug
    Scenario Outline: <type> rounds <value> to <stored> (<outcome>)
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      But the right answer is "<right>"
      And table "t" holds "<stored>"

      @until:5.7
      Examples: Rounding comes before the range check, on 5.7
        | type   | value                 | stored              | outcome | right        |
        | BIGINT | 9223372036854775807e0 | 9223372036854775807 | ok      | warning 1264 |

  Rule: From 8.0, the largest double that fits a BIGINT column is stored as the column's maximum

    @observed @bug
    Scenario Outline: <type> rounds <value> to <stored> (<outcome>)
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"
      But the right answer is "<right>"

      @since:8.0
      Examples: Rounding comes before the range check, on 8.0 and 9.7
        | type            | value                  | stored               | outcome      | right                |
        | BIGINT          | 9223372036854774784e0  | 9223372036854775807  | ok           | 9223372036854774784  |
        | BIGINT UNSIGNED | 18446744073709549568e0 | 18446744073709551615 | warning 1264 | 18446744073709549568 |
