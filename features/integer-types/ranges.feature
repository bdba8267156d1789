Feature: The range of each integer type

  Rule: TINYINT, SMALLINT, MEDIUMINT, INT and BIGINT hold exactly the signed or unsigned values of 8, 16, 24, 32 and 64 bits

    @claim:integer.ranges @claim:insert.exact-round-trip
    Scenario Outline: <type> holds <value>
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "ok"
      And table "t" holds "<value>"

      Examples: Both ends
        | type               | value                |
        | TINYINT            | -128                 |
        | TINYINT            | 127                  |
        | TINYINT UNSIGNED   | 0                    |
        | TINYINT UNSIGNED   | 255                  |
        | SMALLINT           | -32768               |
        | SMALLINT           | 32767                |
        | SMALLINT UNSIGNED  | 0                    |
        | SMALLINT UNSIGNED  | 65535                |
        | MEDIUMINT          | -8388608             |
        | MEDIUMINT          | 8388607              |
        | MEDIUMINT UNSIGNED | 0                    |
        | MEDIUMINT UNSIGNED | 16777215             |
        | INT                | -2147483648          |
        | INT                | 2147483647           |
        | INT UNSIGNED       | 0                    |
        | INT UNSIGNED       | 4294967295           |
        | BIGINT             | -9223372036854775808 |
        | BIGINT             | 9223372036854775807  |
        | BIGINT UNSIGNED    | 0                    |
        | BIGINT UNSIGNED    | 18446744073709551615 |

      Examples: Just inside the ends of the widest types, where a double could not tell neighbours apart
        | type            | value                |
        | BIGINT          | -9223372036854775807 |
        | BIGINT          | 9223372036854775806  |
        | BIGINT UNSIGNED | 18446744073709551614 |

    @claim:integer.ranges
    Scenario Outline: <type> ends at <bottom> and <top>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (-9999999999999999999999999), (9999999999999999999999999)"
      Then table "t" holds "<bottom>; <top>"

      Examples:
        | type               | bottom               | top                  |
        | TINYINT            | -128                 | 127                  |
        | TINYINT UNSIGNED   | 0                    | 255                  |
        | SMALLINT           | -32768               | 32767                |
        | SMALLINT UNSIGNED  | 0                    | 65535                |
        | MEDIUMINT          | -8388608             | 8388607              |
        | MEDIUMINT UNSIGNED | 0                    | 16777215             |
        | INT                | -2147483648          | 2147483647           |
        | INT UNSIGNED       | 0                    | 4294967295           |
        | BIGINT             | -9223372036854775808 | 9223372036854775807  |
        | BIGINT UNSIGNED    | 0                    | 18446744073709551615 |

  Rule: UNSIGNED shifts an integer type's range up to start at 0 and keeps its size

    @claim:unsigned.integer-types
    Scenario Outline: <type> holds <value> only when it is UNSIGNED
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (s <type>, u <type> UNSIGNED)"
      When I execute "INSERT INTO t (u) VALUES (<value>)"
      Then the outcome is "ok"
      When I execute "INSERT INTO t (s) VALUES (<value>)"
      Then the outcome is "error 1264"
      And table "t" holds "NULL, <value>"

      Examples:
        | type      | value               |
        | TINYINT   | 128                 |
        | SMALLINT  | 32768               |
        | MEDIUMINT | 8388608             |
        | INT       | 2147483648          |
        | BIGINT    | 9223372036854775808 |
