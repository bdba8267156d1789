@observed
Feature: Storing parameters

  Rule: A parameter inside a column's range is stored exactly

    Scenario Outline: The <type> parameter <value> into <column> stores <stored>
      Given the setup "CREATE TABLE t (a <column>)"
      When I execute "INSERT INTO t VALUES (?)" with the parameters:
        | <type> | <value> |
      Then the outcome is "ok"
      And table "t" holds "<stored>"

      Examples:
        | type            | value                           | column          | stored                          |
        | BIGINT          | -128                            | TINYINT         | -128                            |
        | BIGINT          | -9223372036854775808            | BIGINT          | -9223372036854775808            |
        | BIGINT          | 9223372036854775807             | BIGINT UNSIGNED | 9223372036854775807             |
        | BIGINT UNSIGNED | 18446744073709551615            | BIGINT UNSIGNED | 18446744073709551615            |
        | BIGINT UNSIGNED | 18446744073709551615            | DECIMAL(20,0)   | 18446744073709551615            |
        | BIGINT UNSIGNED | 18446744073709551615            | DOUBLE          | 1.8446744073709552e19           |
        | BIGINT UNSIGNED | 18446744073709551615            | VARCHAR(20)     | 18446744073709551615            |
        | BIGINT          | 5                               | BIT(3)          | b'101'                          |
        | DECIMAL         | 12345678901234567890.0123456789 | DECIMAL(30,10)  | 12345678901234567890.0123456789 |
        | DOUBLE          | 1.7976931348623157e308          | DOUBLE          | 1.7976931348623157e308          |
        | DOUBLE          | 0.1                             | DECIMAL(20,19)  | 0.1000000000000000000           |
        | VARCHAR         | 18446744073709551615            | BIGINT UNSIGNED | 18446744073709551615            |
        | VARCHAR         | 1e2                             | INT             | 100                             |
        | NULL            | NULL                            | INT             | NULL                            |

  Rule: A parameter beyond a column's range is clipped, or refused in strict mode

    Scenario Outline: The <type> parameter <value> is beyond <column>, which ends at <end>
      Given the setup "CREATE TABLE t (a <column>)"
      And sql_mode is "STRICT_ALL_TABLES"
      When I execute "INSERT INTO t VALUES (?)" with the parameters:
        | <type> | <value> |
      Then it fails with error 1264
      Given sql_mode is ""
      When I execute "INSERT INTO t VALUES (?)" with the parameters:
        | <type> | <value> |
      Then the outcome is "warning 1264"
      And table "t" holds "<end>"

      Examples:
        | type            | value                | column          | end                  |
        | BIGINT          | 128                  | TINYINT         | 127                  |
        | BIGINT          | -1                   | BIGINT UNSIGNED | 0                    |
        | BIGINT UNSIGNED | 9223372036854775808  | BIGINT          | 9223372036854775807  |
        | BIGINT UNSIGNED | 18446744073709551615 | INT             | 2147483647           |
        | DECIMAL         | 18446744073709551616 | BIGINT UNSIGNED | 18446744073709551615 |
        | DECIMAL         | 99.995               | DECIMAL(4,2)    | 99.99                |
        | DOUBLE          | -1e19                | BIGINT          | -9223372036854775808 |
        | DOUBLE          | 1e39                 | FLOAT           | 3.40282e38           |
        | VARCHAR         | 256                  | TINYINT UNSIGNED | 255                 |

  Rule: An exact parameter rounds half away from zero on its way into a column, and a double half to even

    Scenario Outline: The <type> parameter <value> into <column> rounds to <stored>
      Given the setup "CREATE TABLE t (a <column>); INSERT INTO t VALUES (0)"
      When I execute "UPDATE t SET a = ?" with the parameters:
        | <type> | <value> |
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples:
        | type    | value | column       | outcome   | stored |
        | DECIMAL | 2.5   | INT          | ok        | 3      |
        | DECIMAL | -2.5  | INT          | ok        | -3     |
        | DOUBLE  | 2.5   | INT          | ok        | 2      |
        | VARCHAR | 2.5   | INT          | ok        | 3      |
        | DECIMAL | 1.005 | DECIMAL(3,2) | note 1265 | 1.01   |

  Rule: A string parameter that is not wholly a number is stored as the string would be

    Scenario Outline: In strict mode, the string parameter <value> into <column> gives <outcome>
      Given the setup "CREATE TABLE t (a <column>)"
      When I execute "INSERT INTO t VALUES (?)" with the parameters:
        | VARCHAR | <value> |
      Then the outcome is "<outcome>"

      Examples:
        | value | column       | outcome    |
        | 12abc | INT          | error 1265 |
        | abc   | INT          | error 1366 |
        | abc   | DECIMAL(5,2) | error 1366 |
        | 1     | BIT(1)       | error 1406 |
