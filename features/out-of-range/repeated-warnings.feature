Feature: Values that are reported out of range twice
  A DECIMAL is first fitted to a BIGINT, and then to the column. Each step can warn.

  Rule: An integer column clips a decimal or a double with one warning

    @claim:range.clips-integer
    Scenario Outline: Storing <value> in <column> gives <outcome>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <column>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<held>"

      Examples:
        | value                  | column             | outcome      | held                |
        | 9223372036854775807.4  | INT                | warning 1264 | 2147483647          |
        | 18446744073709551615.0 | INT UNSIGNED       | warning 1264 | 4294967295          |
        | 18446744073709551616   | BIGINT             | warning 1264 | 9223372036854775807 |
        | 4294967295e0           | INT UNSIGNED       | ok           | 4294967295          |
        | -1e0                   | INT UNSIGNED       | warning 1264 | 0                   |
        | 2147483648e0           | INT                | warning 1264 | 2147483647          |
        | 16777216e0             | MEDIUMINT UNSIGNED | warning 1264 | 16777215            |

  Rule: A value that is clipped in two steps, first to 64 bits and then to the column, warns for each

    @observed @incidental
    Scenario Outline: Storing <value> in <column> gives <outcome>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <column>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<held>"

      Examples:
        | value                 | column       | outcome                    | held        |
        | 9223372036854775808.0 | INT          | warning 1264, warning 1264 | 2147483647  |
        | -9223372036854775809  | INT          | warning 1264, warning 1264 | -2147483648 |
        | 18446744073709551616  | INT UNSIGNED | warning 1264, warning 1264 | 4294967295  |
        | 18446744073709551616  | BIT(8)       | warning 1264, warning 1264 | b'11111111' |
        | 4294967296e0          | INT UNSIGNED | warning 1264, warning 1264 | 4294967295  |
        | '1e1000'              | FLOAT        | warning 1264, warning 1264 | 3.40282e38  |
