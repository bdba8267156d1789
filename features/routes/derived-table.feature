Feature: Edge values through a derived table
  A plain derived table is merged into the query. One with LIMIT is first stored in a temporary table.

  Rule: A column keeps its value and its type through a merged derived table

    @observed
    Scenario Outline: <column> holding <value>, through a merged derived table
      Given the setup "CREATE TABLE t (a <column>)"
      And the setup "INSERT INTO t VALUES (<value>)"
      When I execute "SELECT x FROM (SELECT a AS x FROM t) AS d"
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

  Rule: A column keeps its value and its type through a stored derived table

    @observed
    Scenario Outline: <column> holding <value>, through a stored derived table
      Given the setup "CREATE TABLE t (a <column>)"
      And the setup "INSERT INTO t VALUES (<value>)"
      When I execute "SELECT x FROM (SELECT a AS x FROM t LIMIT 5) AS d"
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

  Rule: Arithmetic follows the column's type after a stored derived table

    @observed
    Scenario Outline: <expression> for a <column> holding <value>, after a stored derived table
      Given the setup "CREATE TABLE t (a <column>)"
      And the setup "INSERT INTO t VALUES (<value>)"
      When I execute "SELECT <expression> FROM (SELECT a AS x FROM t LIMIT 5) AS d"
      Then it gives "<result>"
      And the type is "<type>"

      Examples:
        | column           | value                | expression | result               | type            |
        | TINYINT          | -128                 | -x         | 128                  | BIGINT          |
        | TINYINT UNSIGNED | 255                  | x + 1      | 256                  | BIGINT UNSIGNED |
        | INT UNSIGNED     | 4294967295           | x * x      | 18446744065119617025 | BIGINT UNSIGNED |
        | BIGINT           | -9223372036854775808 | x MOD -1   | 0                    | BIGINT          |
        | BIGINT UNSIGNED  | 18446744073709551615 | x DIV 2    | 9223372036854775807  | BIGINT UNSIGNED |
        | BIGINT UNSIGNED  | 18446744073709551615 | x > -1     | 1                    | BIGINT          |
        | DECIMAL(5,2)     | 2.5                  | ROUND(x)   | 3                    | DECIMAL         |
        | DOUBLE           | 2.5                  | ROUND(x)   | 2                    | DOUBLE          |
        | DECIMAL(5,2)     | 1                    | x / 8      | 0.125000             | DECIMAL         |
        | FLOAT            | 0.1                  | x + 0      | 0.10000000149011612  | DOUBLE          |

    @observed
    Scenario Outline: <expression> overflows for a <column> holding <value>, after a stored derived table
      Given the setup "CREATE TABLE t (a <column>)"
      And the setup "INSERT INTO t VALUES (<value>)"
      When I execute "SELECT <expression> FROM (SELECT a AS x FROM t LIMIT 5) AS d"
      Then it gives "<result>"

      Examples:
        | column           | value                | expression | result     |
        | TINYINT UNSIGNED | 0                    | x - 1      | error 1690 |
        | BIGINT           | 9223372036854775807  | x + 1      | error 1690 |
        | BIGINT UNSIGNED  | 18446744073709551615 | x + 1      | error 1690 |
        | DOUBLE           | 1e308                | x * 10     | error 1690 |

  Rule: A computed value keeps its sign and its places through a stored derived table

    @observed
    Scenario Outline: <expression> of a <column> holding <value>, through a stored derived table
      Given the setup "CREATE TABLE t (a <column>)"
      And the setup "INSERT INTO t VALUES (<value>)"
      When I execute "SELECT x FROM (SELECT <expression> AS x FROM t LIMIT 5) AS d"
      Then it gives "<result>"
      And the type is "<type>"

      Examples:
        | column          | value                | expression          | result               | type            |
        | BIGINT          | -1                   | CAST(a AS UNSIGNED) | 18446744073709551615 | BIGINT UNSIGNED |
        | BIGINT          | 0                    | ~a                  | 18446744073709551615 | BIGINT UNSIGNED |
        | BIGINT UNSIGNED | 18446744073709551615 | a DIV 1             | 18446744073709551615 | BIGINT UNSIGNED |
        | TINYINT         | 127                  | a + 1               | 128                  | INT             |
        | INT             | 2                    | a / 3               | 0.6667               | DECIMAL         |
        | DECIMAL(5,5)    | -0.03071             | ROUND(a * 1e0, 3)   | -0.031               | DOUBLE          |
        | FLOAT           | 0.1                  | a * 1               | 0.10000000149011612  | DOUBLE          |
