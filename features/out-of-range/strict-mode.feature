Feature: Strict mode rejects a value that is out of range

  Rule: In strict mode, inserting a value outside the column's range fails with an error

    @claim:range.strict-rejects
    Scenario: The manual's example: TRADITIONAL rejects 256 and inserts nothing
      Given sql_mode is "TRADITIONAL"
      And the setup "CREATE TABLE t1 (i1 TINYINT, i2 TINYINT UNSIGNED)"
      When I execute "INSERT INTO t1 (i1, i2) VALUES(256, 256)"
      Then it fails with error 1264 (22003) "Out of range value for column 'i1' at row 1"
      And table "t1" is empty

    @claim:range.strict-rejects @claim:insert.too-large-strict
    Scenario Outline: <type> rejects <value>
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then it fails with error 1264 (22003) "Out of range value for column 'a' at row 1"
      And table "t" is empty

      Examples: Integers, one beyond each end
        | type               | value                |
        | TINYINT            | -129                 |
        | TINYINT            | 128                  |
        | TINYINT UNSIGNED   | -1                   |
        | TINYINT UNSIGNED   | 256                  |
        | SMALLINT           | -32769               |
        | SMALLINT           | 32768                |
        | SMALLINT UNSIGNED  | -1                   |
        | SMALLINT UNSIGNED  | 65536                |
        | MEDIUMINT          | -8388609             |
        | MEDIUMINT          | 8388608              |
        | MEDIUMINT UNSIGNED | -1                   |
        | MEDIUMINT UNSIGNED | 16777216             |
        | INT                | -2147483649          |
        | INT                | 2147483648           |
        | INT UNSIGNED       | -1                   |
        | INT UNSIGNED       | 4294967296           |
        | BIGINT             | -9223372036854775809 |
        | BIGINT             | 9223372036854775808  |
        | BIGINT UNSIGNED    | -1                   |
        | BIGINT UNSIGNED    | 18446744073709551616 |

      Examples: Integer columns given other kinds of value
        | type            | value                  |
        | TINYINT         | 128.0                  |
        | TINYINT         | 128e0                  |
        | TINYINT         | '128'                  |
        | TINYINT         | -129.0                 |
        | TINYINT         | -129e0                 |
        | TINYINT         | '-129'                 |
        | INT UNSIGNED    | -1.0                   |
        | INT UNSIGNED    | -1e0                   |
        | INT UNSIGNED    | '-1'                   |
        | INT UNSIGNED    | 4294967296e0           |
        | BIGINT          | 9223372036854775808.0  |
        | BIGINT          | 1e19                   |
        | BIGINT          | '9223372036854775808'  |
        | BIGINT          | -1e19                  |
        | BIGINT UNSIGNED | 2e19                   |
        | BIGINT UNSIGNED | '18446744073709551616' |
        | BIGINT UNSIGNED | -1e0                   |

      Examples: DECIMAL
        | type                  | value       |
        | DECIMAL(5,2)          | 1000        |
        | DECIMAL(5,2)          | -1000       |
        | DECIMAL(5,2)          | 1e3         |
        | DECIMAL(5,2)          | '1000'      |
        | DECIMAL(5,2) UNSIGNED | 1000        |
        | DECIMAL(5,2) UNSIGNED | -0.01       |
        | DECIMAL               | 10000000000 |
        | DECIMAL(3,3)          | 1           |

    @claim:range.strict-rejects
    Scenario Outline: <type> rejects <value>
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then it fails with error 1264 (22003) "Out of range value for column 'a' at row 1"
      And table "t" is empty

      Examples:
        | type                 | value    |
        | FLOAT                | 3.5e38   |
        | FLOAT                | -3.5e38  |
        | FLOAT UNSIGNED       | 3.5e38   |
        | FLOAT UNSIGNED       | -1       |
        | DOUBLE               | '1e309'  |
        | DOUBLE               | '-1e309' |
        | DOUBLE UNSIGNED      | -1       |
        | FLOAT(5,2)           | 1000     |
        | FLOAT(5,2)           | -1000    |
        | DOUBLE(5,2)          | 1000     |
        | DOUBLE(5,2)          | -1000    |
        | FLOAT(5,2) UNSIGNED  | 1000     |
        | FLOAT(5,2) UNSIGNED  | -0.01    |
        | DOUBLE(5,2) UNSIGNED | 1000     |
        | DOUBLE(5,2) UNSIGNED | -0.01    |

  Rule: The default sql_mode is strict

    @claim:mode.default @needs:built-in-defaults
    Scenario: The default sql_mode is strict
      Given the setup "CREATE TABLE t (a TINYINT)"
      When I execute "INSERT INTO t VALUES (128)"
      Then it fails with error 1264 (22003) "Out of range value for column 'a' at row 1"
      And table "t" is empty
