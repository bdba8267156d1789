Feature: Edge values through a subquery

  Rule: A scalar subquery has the value and the type of its column

    @observed
    Scenario Outline: <column> holding <value>, from a scalar subquery
      Given the setup "CREATE TABLE t (a <column>)"
      And the setup "INSERT INTO t VALUES (<value>)"
      When I execute "SELECT (SELECT a FROM t)"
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
        | INT(5) ZEROFILL  | 42                              | 42                              | INT UNSIGNED     |
        | DECIMAL(5,2)     | -1.5                            | -1.50                           | DECIMAL          |
        | DECIMAL(30,10)   | 99999999999999999999.9999999999 | 99999999999999999999.9999999999 | DECIMAL          |
        | DOUBLE           | 1.7976931348623157e308          | 1.7976931348623157e308          | DOUBLE           |
        | DOUBLE(6,3)      | 2.5                             | 2.500                           | DOUBLE           |

      @until:5.7 @needs:text-protocol @incidental
      Examples: On 5.7
        | column | value | result              | type  |
        | FLOAT  | 0.1   | 0.10000000149011612 | FLOAT |

      @since:8.0
      Examples: On 8.0 and 9.7
        | column | value | result | type  |
        | FLOAT  | 0.1   | 0.1    | FLOAT |

  Rule: Arithmetic follows the type of a scalar subquery

    @observed
    Scenario Outline: <expression> for a <column> holding <value>
      Given the setup "CREATE TABLE t (a <column>)"
      And the setup "INSERT INTO t VALUES (<value>)"
      When I execute "SELECT <expression>"
      Then it gives "<result>"
      And the type is "<type>"

      Examples:
        | column           | value                | expression                     | result               | type            |
        | TINYINT          | -128                 | -(SELECT a FROM t)             | 128                  | BIGINT          |
        | TINYINT UNSIGNED | 255                  | (SELECT a FROM t) + 1          | 256                  | BIGINT UNSIGNED |
        | INT UNSIGNED     | 4294967295           | (SELECT a FROM t) * 4294967295 | 18446744065119617025 | BIGINT UNSIGNED |
        | BIGINT           | -9223372036854775808 | (SELECT a FROM t) MOD -1       | 0                    | BIGINT          |
        | BIGINT UNSIGNED  | 18446744073709551615 | (SELECT a FROM t) DIV 2        | 9223372036854775807  | BIGINT UNSIGNED |
        | BIGINT UNSIGNED  | 18446744073709551615 | (SELECT a FROM t) > -1         | 1                    | BIGINT          |
        | DECIMAL(5,2)     | 2.5                  | ROUND((SELECT a FROM t))       | 3                    | DECIMAL         |
        | DOUBLE           | 2.5                  | ROUND((SELECT a FROM t))       | 2                    | DOUBLE          |
        | DECIMAL(5,2)     | 1                    | (SELECT a FROM t) / 8          | 0.125000             | DECIMAL         |
        | FLOAT            | 0.1                  | (SELECT a FROM t) + 0          | 0.10000000149011612  | DOUBLE          |

    @observed
    Scenario Outline: <expression> overflows for a <column> holding <value>
      Given the setup "CREATE TABLE t (a <column>)"
      And the setup "INSERT INTO t VALUES (<value>)"
      When I execute "SELECT <expression>"
      Then it gives "<result>"

      Examples:
        | column           | value                | expression             | result     |
        | TINYINT UNSIGNED | 0                    | (SELECT a FROM t) - 1  | error 1690 |
        | BIGINT           | 9223372036854775807  | (SELECT a FROM t) + 1  | error 1690 |
        | BIGINT UNSIGNED  | 18446744073709551615 | (SELECT a FROM t) + 1  | error 1690 |
        | DOUBLE           | 1e308                | (SELECT a FROM t) * 10 | error 1690 |

  Rule: IN finds the values that a comparison of the two columns would

    @observed
    Scenario Outline: <a> as <first> IN a subquery of <b> as <second>
      Given the setup "CREATE TABLE t (a <first>)"
      And the setup "CREATE TABLE s (b <second>)"
      And the setup "INSERT INTO t VALUES (<a>)"
      And the setup "INSERT INTO s VALUES (<b>)"
      When I execute "SELECT COUNT(*) FROM t WHERE a IN (SELECT b FROM s)"
      Then it gives "<result>"

      Examples:
        | first        | a                   | second           | b                    | result |
        | BIGINT       | -1                  | BIGINT UNSIGNED  | 18446744073709551615 | 0      |
        | BIGINT       | 9223372036854775807 | BIGINT UNSIGNED  | 9223372036854775807  | 1      |
        | TINYINT      | -1                  | TINYINT UNSIGNED | 255                  | 0      |
        | BIGINT       | 9007199254740993    | DECIMAL(20,0)    | 9007199254740992     | 0      |
        | BIGINT       | 9007199254740993    | DOUBLE           | 9007199254740992     | 1      |
        | INT          | 2                   | DECIMAL(5,2)     | 2                    | 1      |
        | INT          | 2                   | DECIMAL(5,2)     | 2.4                  | 0      |
        | DECIMAL(5,1) | 1.5                 | DECIMAL(9,4)     | 1.5                  | 1      |
        | DECIMAL(5,1) | 0.1                 | DOUBLE           | 0.1                  | 1      |
        | FLOAT        | 0.1                 | DOUBLE           | 0.1                  | 0      |
        | FLOAT        | 0.5                 | DOUBLE           | 0.5                  | 1      |
        | BIT(4)       | 9                   | INT              | 9                    | 1      |
