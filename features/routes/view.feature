Feature: Edge values through a view

  Rule: A column keeps its value and its type through a view

    @observed
    Scenario Outline: <column> holding <value>, through a view
      Given the setup "CREATE TABLE t (a <column>)"
      And the setup "INSERT INTO t VALUES (<value>)"
      And the setup "CREATE VIEW v AS SELECT a AS x FROM t"
      When I execute "SELECT x FROM v"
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

  Rule: Arithmetic follows the column's type after a view

    @observed
    Scenario Outline: <expression> for a <column> holding <value>, after a view
      Given the setup "CREATE TABLE t (a <column>)"
      And the setup "INSERT INTO t VALUES (<value>)"
      And the setup "CREATE VIEW v AS SELECT a AS x FROM t"
      When I execute "SELECT <expression> FROM v"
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
    Scenario Outline: <expression> overflows for a <column> holding <value>, after a view
      Given the setup "CREATE TABLE t (a <column>)"
      And the setup "INSERT INTO t VALUES (<value>)"
      And the setup "CREATE VIEW v AS SELECT a AS x FROM t"
      When I execute "SELECT <expression> FROM v"
      Then it gives "<result>"

      Examples:
        | column           | value                | expression | result     |
        | TINYINT UNSIGNED | 0                    | x - 1      | error 1690 |
        | BIGINT           | 9223372036854775807  | x + 1      | error 1690 |
        | BIGINT UNSIGNED  | 18446744073709551615 | x + 1      | error 1690 |
        | DOUBLE           | 1e308                | x * 10     | error 1690 |

  Rule: A computed value keeps its type through a view

    @observed
    Scenario Outline: <expression> of a <column> holding <value>, through a view
      Given the setup "CREATE TABLE t (a <column>)"
      And the setup "INSERT INTO t VALUES (<value>)"
      And the setup "CREATE VIEW v AS SELECT <expression> AS x FROM t"
      When I execute "SELECT x FROM v"
      Then it gives "<result>"
      And the type is "<type>"

      Examples:
        | column          | value                | expression          | result               | type            |
        | BIGINT          | -1                   | CAST(a AS UNSIGNED) | 18446744073709551615 | BIGINT UNSIGNED |
        | BIGINT          | 0                    | ~a                  | 18446744073709551615 | BIGINT UNSIGNED |
        | BIGINT UNSIGNED | 18446744073709551615 | a DIV 1             | 18446744073709551615 | BIGINT UNSIGNED |
        | TINYINT         | 127                  | a + 1               | 128                  | BIGINT          |
        | INT             | 2                    | a / 3               | 0.6667               | DECIMAL         |
        | DECIMAL(5,5)    | -0.03071             | ROUND(a * 1e0, 3)   | -0.031               | DOUBLE          |
        | FLOAT           | 0.1                  | a * 1               | 0.10000000149011612  | DOUBLE          |

  Rule: A UNION in a view has one type for all its parts, which the view's reader sees

    @observed
    Scenario Outline: The least of <one> and <other>, through a view
      Given the setup "CREATE VIEW v AS SELECT <one> AS x UNION SELECT <other>"
      When I execute "SELECT x FROM v ORDER BY x LIMIT 1"
      Then it gives "<result>"
      And the type is "<type>"

      Examples:
        | one                  | other                | result               | type            |
        | -6                   | 9223372036854775807  | -6                   | BIGINT          |
        | 1                    | -0.031e0             | -0.031               | DOUBLE          |
        | 1                    | 2.50                 | 1.00                 | DECIMAL         |
        | 18446744073709551615 | 18446744073709551614 | 18446744073709551614 | BIGINT UNSIGNED |

      @until:5.7
      Examples: On 5.7
        | one | other                | result | type   |
        | -6  | 18446744073709551615 | -6     | BIGINT |

      @since:8.0
      Examples: On 8.0 and 9.7
        | one | other                | result | type    |
        | -6  | 18446744073709551615 | -6     | DECIMAL |
