Feature: Edge values through a join

  Rule: A join matches the rows that a comparison of the two columns would

    @observed
    Scenario Outline: <a> as <first> joined with <b> as <second>
      Given the setup "CREATE TABLE t (a <first>)"
      And the setup "CREATE TABLE s (b <second>)"
      And the setup "INSERT INTO t VALUES (<a>), (NULL)"
      And the setup "INSERT INTO s VALUES (<b>), (NULL)"
      When I execute "SELECT COUNT(*) FROM t JOIN s ON t.a = s.b"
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

  Rule: Keys on the joined columns change no match

    @observed
    Scenario Outline: <a> as <first> joined with <b> as <second>, by keys
      Given the setup "CREATE TABLE t (a <first>, KEY (a))"
      And the setup "CREATE TABLE s (b <second>, KEY (b))"
      And the setup "INSERT INTO t VALUES (<a>), (NULL)"
      And the setup "INSERT INTO s VALUES (<b>), (NULL)"
      When I execute "SELECT COUNT(*) FROM t JOIN s ON t.a = s.b"
      Then it gives "<result>"

      Examples:
        | first        | a                   | second           | b                    | result |
        | BIGINT       | -1                  | BIGINT UNSIGNED  | 18446744073709551615 | 0      |
        | BIGINT       | 9223372036854775807 | BIGINT UNSIGNED  | 9223372036854775807  | 1      |
        | TINYINT      | -1                  | TINYINT UNSIGNED | 255                  | 0      |
        | BIGINT       | 9007199254740993    | DECIMAL(20,0)    | 9007199254740992     | 0      |
        | INT          | 2                   | DECIMAL(5,2)     | 2                    | 1      |
        | INT          | 2                   | DECIMAL(5,2)     | 2.4                  | 0      |
        | DECIMAL(5,1) | 1.5                 | DECIMAL(9,4)     | 1.5                  | 1      |
        | DECIMAL(5,1) | 0.1                 | DOUBLE           | 0.1                  | 1      |
        | FLOAT        | 0.1                 | DOUBLE           | 0.1                  | 0      |
        | FLOAT        | 0.5                 | DOUBLE           | 0.5                  | 1      |

  Rule: A column keeps its value and its type on the inner side of a LEFT JOIN

    @observed
    Scenario Outline: <column> holding <value>, on the inner side of a LEFT JOIN
      Given the setup "CREATE TABLE t (a <column>)"
      And the setup "INSERT INTO t VALUES (<value>)"
      And the setup "CREATE TABLE s (n INT)"
      And the setup "INSERT INTO s VALUES (1)"
      When I execute "SELECT a AS x FROM s LEFT JOIN t ON t.a IS NOT NULL"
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
