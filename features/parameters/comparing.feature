@observed
Feature: Comparing with parameters

  Rule: A parameter is compared by its value, whatever the signs, with or without a key

    Scenario Outline: Over <column> holding <held>, a <operator> the <type> parameter <value> finds <found>
      Given the setup "CREATE TABLE t (a <column>, k <column>, KEY (k)); INSERT INTO t VALUES (<held>, <held>)"
      When I execute "SELECT COUNT(*) FROM t WHERE a <operator> ?" with the parameters:
        | <type> | <value> |
      Then the result is "<found>"
      When I execute "SELECT COUNT(*) FROM t WHERE k <operator> ?" with the parameters:
        | <type> | <value> |
      Then the result is "<found>"

      Examples:
        | column          | held                 | operator | type            | value                | found |
        | BIGINT UNSIGNED | 18446744073709551615 | =        | BIGINT UNSIGNED | 18446744073709551615 | 1     |
        | BIGINT UNSIGNED | 18446744073709551615 | =        | BIGINT          | -1                   | 0     |
        | BIGINT UNSIGNED | 9223372036854775808  | =        | BIGINT          | -9223372036854775808 | 0     |
        | BIGINT UNSIGNED | 0                    | >        | BIGINT          | -1                   | 1     |
        | BIGINT          | -1                   | =        | BIGINT UNSIGNED | 18446744073709551615 | 0     |
        | BIGINT          | 9223372036854775807  | <        | BIGINT UNSIGNED | 9223372036854775808  | 1     |
        | BIGINT          | 9007199254740993     | =        | BIGINT          | 9007199254740992     | 0     |
        | BIGINT          | 9007199254740993     | =        | VARCHAR         | 9007199254740992     | 0     |
        | TINYINT         | 127                  | =        | BIGINT          | 128                  | 0     |
        | INT             | 2                    | <        | DECIMAL         | 2.1                  | 1     |
        | DECIMAL(30,20)  | 0.1                  | =        | DECIMAL         | 0.10000000000000000001 | 0   |
        | DECIMAL(5,2)    | 1.5                  | =        | DOUBLE          | 1.5                  | 1     |
        | DOUBLE          | 0.1                  | =        | DECIMAL         | 0.1                  | 1     |
        | INT             | 0                    | =        | NULL            | NULL                 | 0     |
