Feature: Edge values through a group
  The table holds the value twice.

  Rule: A column keeps its value and its type as the key of a group

    @observed
    Scenario Outline: <column> holding <value>, as the key of a group
      Given the setup "CREATE TABLE t (a <column>)"
      And the setup "INSERT INTO t VALUES (<value>), (<value>)"
      When I execute "SELECT a AS x FROM t GROUP BY a"
      Then it gives "<result>"
      And the type is "<type>"

      Examples:
        | column           | value                           | result                          | type             |
        | TINYINT          | -128                            | -128                            | TINYINT          |
        | TINYINT UNSIGNED | 255                             | 255                             | TINYINT UNSIGNED |
        | INT UNSIGNED     | 4294967295                      | 4294967295                      | INT UNSIGNED     |
        | BIGINT           | -9223372036854775808            | -9223372036854775808            | BIGINT           |
        | BIGINT           | 9007199254740993                | 9007199254740993                | BIGINT           |
        | BIGINT UNSIGNED  | 18446744073709551615            | 18446744073709551615            | BIGINT UNSIGNED  |
        | INT(5) ZEROFILL  | 42                              | 00042                           | INT UNSIGNED     |
        | DECIMAL(5,2)     | -1.5                            | -1.50                           | DECIMAL          |
        | DECIMAL(30,10)   | 99999999999999999999.9999999999 | 99999999999999999999.9999999999 | DECIMAL          |
        | FLOAT            | 0.1                             | 0.1                             | FLOAT            |
        | DOUBLE           | 1.7976931348623157e308          | 1.7976931348623157e308          | DOUBLE           |
        | DOUBLE(6,3)      | 2.5                             | 2.500                           | DOUBLE           |
        | BIT(4)           | 9                               | b'1001'                         | BIT              |

  Rule: A group's aggregates are exact for exact columns, beyond the column's own range

    @observed
    Scenario Outline: <aggregate> of a group of <column> holding <value>
      Given the setup "CREATE TABLE t (g INT, a <column>)"
      And the setup "INSERT INTO t VALUES (1, <value>), (1, <value>)"
      When I execute "SELECT <aggregate> FROM t GROUP BY g"
      Then it gives "<result>"
      And the type is "<type>"

      Examples:
        | column          | value                | aggregate         | result                   | type            |
        | TINYINT         | 127                  | SUM(a)            | 254                      | DECIMAL         |
        | BIGINT          | -9223372036854775808 | SUM(a)            | -18446744073709551616    | DECIMAL         |
        | BIGINT          | 9223372036854775807  | AVG(a)            | 9223372036854775807.0000 | DECIMAL         |
        | BIGINT UNSIGNED | 18446744073709551615 | SUM(a)            | 36893488147419103230     | DECIMAL         |
        | BIGINT UNSIGNED | 18446744073709551615 | MAX(a)            | 18446744073709551615     | BIGINT UNSIGNED |
        | BIGINT          | -6                   | BIT_AND(a)        | 18446744073709551610     | BIGINT UNSIGNED |
        | DECIMAL(5,2)    | 999.99               | SUM(a)            | 1999.98                  | DECIMAL         |
        | DECIMAL(5,2)    | 0.01                 | AVG(a)            | 0.010000                 | DECIMAL         |
        | FLOAT           | 0.1                  | SUM(a)            | 0.20000000298023224      | DOUBLE          |
        | FLOAT           | 0.1                  | MIN(a)            | 0.1                      | FLOAT           |
        | INT UNSIGNED    | 1                    | SUM(a) - 3        | -1                       | DECIMAL         |
        | INT             | 7                    | SUM(a) / COUNT(*) | 7.0000                   | DECIMAL         |

  Rule: Values that differ in their last digit or bit fall into different groups

    @observed
    Scenario Outline: <a> and <b> as <column>, grouped
      Given the setup "CREATE TABLE t (a <column>)"
      And the setup "INSERT INTO t VALUES (<a>), (<b>)"
      When I execute "SELECT COUNT(*) FROM (SELECT a FROM t GROUP BY a) AS d"
      Then it gives "<result>"

      Examples:
        | column          | a                      | b                      | result |
        | BIGINT          | 9007199254740992       | 9007199254740993       | 2      |
        | BIGINT UNSIGNED | 18446744073709551614   | 18446744073709551615   | 2      |
        | DECIMAL(30,20)  | 1.00000000000000000001 | 1.00000000000000000002 | 2      |
        | DECIMAL(5,2)    | 1.5                    | 1.50                   | 1      |
        | DOUBLE          | 0.3                    | 0.30000000000000004    | 2      |
        | FLOAT           | 16777216               | 16777217               | 1      |
        | INT             | NULL                   | NULL                   | 1      |
