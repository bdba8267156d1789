Feature: Clipping to an integer column
  Without strict mode, a value beyond an integer type's range is replaced by the nearer end of that
  range.

  Rule: Without strict mode, an integer column takes the nearer end of its range instead, and warns

    @claim:range.clips-integer
    Scenario: The manual's example: 256 is clipped in a signed and in an unsigned TINYINT
      Given sql_mode is ""
      And the setup "CREATE TABLE t1 (i1 TINYINT, i2 TINYINT UNSIGNED)"
      When I execute "INSERT INTO t1 (i1, i2) VALUES(256, 256)"
      Then the warnings are:
        | Warning | 1264 | Out of range value for column 'i1' at row 1 |
        | Warning | 1264 | Out of range value for column 'i2' at row 1 |
      And table "t1" holds "127, 255"

    @claim:range.clips-integer @claim:insert.too-large-clips
    Scenario Outline: <type> clips <value> to <stored>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the warnings are:
        | Warning | 1264 | Out of range value for column 'a' at row 1 |
      And table "t" holds "<stored>"

      Examples: One above the top
        | type               | value                | stored               |
        | TINYINT            | 128                  | 127                  |
        | TINYINT UNSIGNED   | 256                  | 255                  |
        | SMALLINT           | 32768                | 32767                |
        | SMALLINT UNSIGNED  | 65536                | 65535                |
        | MEDIUMINT          | 8388608              | 8388607              |
        | MEDIUMINT UNSIGNED | 16777216             | 16777215             |
        | INT                | 2147483648           | 2147483647           |
        | INT UNSIGNED       | 4294967296           | 4294967295           |
        | BIGINT             | 9223372036854775808  | 9223372036854775807  |
        | BIGINT UNSIGNED    | 18446744073709551616 | 18446744073709551615 |

      Examples: One below the bottom
        | type               | value                | stored               |
        | TINYINT            | -129                 | -128                 |
        | TINYINT UNSIGNED   | -1                   | 0                    |
        | SMALLINT           | -32769               | -32768               |
        | SMALLINT UNSIGNED  | -1                   | 0                    |
        | MEDIUMINT          | -8388609             | -8388608             |
        | MEDIUMINT UNSIGNED | -1                   | 0                    |
        | INT                | -2147483649          | -2147483648          |
        | INT UNSIGNED       | -1                   | 0                    |
        | BIGINT             | -9223372036854775809 | -9223372036854775808 |
        | BIGINT UNSIGNED    | -1                   | 0                    |

      Examples: Far outside, where wrapping around would give another value
        | type              | value                | stored              |
        | TINYINT           | 300                  | 127                 |
        | TINYINT           | 18446744073709551615 | 127                 |
        | SMALLINT UNSIGNED | -9223372036854775808 | 0                   |
        | MEDIUMINT         | 9223372036854775808  | 8388607             |
        | INT               | 4294967297           | 2147483647          |
        | INT UNSIGNED      | 18446744073709551615 | 4294967295          |
        | BIGINT            | 18446744073709551615 | 9223372036854775807 |
        | BIGINT UNSIGNED   | -9223372036854775808 | 0                   |

    @claim:range.clips-integer
    Scenario Outline: <type> clips the <kind> <value> to <stored>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the warnings are:
        | Warning | 1264 | Out of range value for column 'a' at row 1 |
      And table "t" holds "<stored>"

      Examples:
        | type               | kind    | value                  | stored               |
        | TINYINT            | decimal | 128.0                  | 127                  |
        | TINYINT UNSIGNED   | decimal | 256.0                  | 255                  |
        | INT                | decimal | 2147483648.0           | 2147483647           |
        | INT UNSIGNED       | decimal | 4294967296.0           | 4294967295           |
        | BIGINT             | decimal | 9223372036854775808.0  | 9223372036854775807  |
        | BIGINT UNSIGNED    | decimal | 18446744073709551616.0 | 18446744073709551615 |
        | TINYINT            | decimal | -129.0                 | -128                 |
        | TINYINT UNSIGNED   | decimal | -1.0                   | 0                    |
        | INT                | decimal | -2147483649.0          | -2147483648          |
        | INT UNSIGNED       | decimal | -1.0                   | 0                    |
        | BIGINT             | decimal | -9223372036854775809.0 | -9223372036854775808 |
        | BIGINT UNSIGNED    | decimal | -1.0                   | 0                    |
        | TINYINT            | double  | 1e30                   | 127                  |
        | TINYINT UNSIGNED   | double  | 1e30                   | 255                  |
        | SMALLINT           | double  | 1e30                   | 32767                |
        | SMALLINT UNSIGNED  | double  | 1e30                   | 65535                |
        | MEDIUMINT          | double  | 1e30                   | 8388607              |
        | MEDIUMINT UNSIGNED | double  | 1e30                   | 16777215             |
        | INT                | double  | 1e30                   | 2147483647           |
        | BIGINT             | double  | 1e30                   | 9223372036854775807  |
        | BIGINT UNSIGNED    | double  | 1e30                   | 18446744073709551615 |
        | TINYINT            | double  | -1e30                  | -128                 |
        | TINYINT UNSIGNED   | double  | -1e30                  | 0                    |
        | SMALLINT           | double  | -1e30                  | -32768               |
        | SMALLINT UNSIGNED  | double  | -1e30                  | 0                    |
        | MEDIUMINT          | double  | -1e30                  | -8388608             |
        | MEDIUMINT UNSIGNED | double  | -1e30                  | 0                    |
        | INT                | double  | -1e30                  | -2147483648          |
        | INT UNSIGNED       | double  | -1e30                  | 0                    |
        | BIGINT             | double  | -1e30                  | -9223372036854775808 |
        | BIGINT UNSIGNED    | double  | -1e30                  | 0                    |
        | TINYINT            | string  | '128'                  | 127                  |
        | TINYINT UNSIGNED   | string  | '256'                  | 255                  |
        | SMALLINT           | string  | '32768'                | 32767                |
        | SMALLINT UNSIGNED  | string  | '65536'                | 65535                |
        | MEDIUMINT          | string  | '8388608'              | 8388607              |
        | MEDIUMINT UNSIGNED | string  | '16777216'             | 16777215             |
        | INT                | string  | '2147483648'           | 2147483647           |
        | INT UNSIGNED       | string  | '4294967296'           | 4294967295           |
        | BIGINT             | string  | '9223372036854775808'  | 9223372036854775807  |
        | BIGINT UNSIGNED    | string  | '18446744073709551616' | 18446744073709551615 |
        | TINYINT            | string  | '-129'                 | -128                 |
        | TINYINT UNSIGNED   | string  | '-1'                   | 0                    |
        | SMALLINT           | string  | '-32769'               | -32768               |
        | SMALLINT UNSIGNED  | string  | '-1'                   | 0                    |
        | MEDIUMINT          | string  | '-8388609'             | -8388608             |
        | MEDIUMINT UNSIGNED | string  | '-1'                   | 0                    |
        | INT                | string  | '-2147483649'          | -2147483648          |
        | INT UNSIGNED       | string  | '-1'                   | 0                    |
        | BIGINT             | string  | '-9223372036854775809' | -9223372036854775808 |
        | BIGINT UNSIGNED    | string  | '-1'                   | 0                    |

  Rule: INT UNSIGNED warns twice of a double above its range

    @observed @incidental
    Scenario Outline: INT UNSIGNED warns twice for a double above its range: <value> is stored as <stored>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples:
        | type         | value        | stored     | outcome                    |
        | INT UNSIGNED | 4294967296e0 | 4294967295 | warning 1264, warning 1264 |
        | INT UNSIGNED | 1e30         | 4294967295 | warning 1264, warning 1264 |
