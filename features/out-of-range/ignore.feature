Feature: IGNORE turns strict mode's errors back into warnings

  Rule: INSERT IGNORE stores the nearest valid value in strict mode, and warns with the code of the error

    @claim:ignore.overrides-strict
    Scenario Outline: INSERT IGNORE stores <value> in <type> as <stored> (<outcome>)
      Given sql_mode is "TRADITIONAL"
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT IGNORE INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples:
        | type            | value                | stored               | outcome      |
        | TINYINT         | 127                  | 127                  | ok           |
        | TINYINT         | 128                  | 127                  | warning 1264 |
        | TINYINT         | -129                 | -128                 | warning 1264 |
        | TINYINT         | 'x'                  | 0                    | warning 1366 |
        | TINYINT         | '1x'                 | 1                    | warning 1265 |
        | TINYINT         | '300x'               | 127                  | warning 1264 |
        | BIGINT UNSIGNED | -1                   | 0                    | warning 1264 |
        | BIGINT UNSIGNED | 18446744073709551616 | 18446744073709551615 | warning 1264 |
        | DECIMAL(5,2)    | 1000                 | 999.99               | warning 1264 |
        | DECIMAL(5,2)    | 1.005                | 1.01                 | note 1265    |
        | DECIMAL(5,2)    | 'x'                  | 0.00                 | warning 1366 |
        | DECIMAL(5,2)    | '1x'                 | 1.00                 | note 1265    |
        | FLOAT           | 1e39                 | 3.40282e38           | warning 1264 |
        | DOUBLE(5,2)     | -1000                | -999.99              | warning 1264 |
        | BIT(2)          | 4                    | b'11'                | warning 1406 |

      @until:8.0
      Examples: On 5.7 and 8.0
        | type  | value | stored | outcome      |
        | FLOAT | 'x'   | 0      | warning 1265 |

      @since:9.7
      Examples: On 9.7
        | type  | value | stored | outcome      |
        | FLOAT | 'x'   | 0      | warning 1366 |
