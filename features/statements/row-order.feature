Feature: The order in which rows are met
  SQL promises none without ORDER BY, but it decides the row numbers in warnings and what LIMIT keeps.

  Rule: Without ORDER BY, the engine and the key that is read decide which row comes first, and the row numbers of warnings

    @observed @incidental
    Scenario Outline: With <engine>, the first <columns> is found gives <result> (<type>)
      Given the setup "CREATE TABLE t (a INT, b INT, KEY (b)) ENGINE=<engine>"
      And the setup "INSERT INTO t VALUES (1, 30), (2, 10), (3, 20)"
      When I execute "SELECT <columns> FROM t LIMIT 1"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | engine | columns | result | type   | outcome |
        | InnoDB | b       | 10     | INT    | ok      |
        | InnoDB | a + b   | 31     | BIGINT | ok      |
        | MyISAM | b       | 10     | INT    | ok      |
        | MEMORY | b       | 30     | INT    | ok      |

    @observed @incidental
    Scenario: Rows outside a key's range are not counted
      Given the setup "CREATE TABLE t (a TINYINT PRIMARY KEY, b TINYINT)"
      And the setup "INSERT INTO t VALUES (1, 0), (2, 0), (100, 0)"
      When I execute "UPDATE IGNORE t SET b = a * 2 WHERE a > 50"
      Then it affects 1 row
      And the warnings are:
        | Warning | 1264 | Out of range value for column 'b' at row 1 |
      When I execute "UPDATE IGNORE t SET b = a * 2 WHERE a + 0 > 50"
      Then it affects 0 rows
      And the warnings are:
        | Warning | 1264 | Out of range value for column 'b' at row 3 |

    @observed @incidental
    Scenario: MyISAM puts a new row where the last deleted one was
      Given the setup "CREATE TABLE t (a INT) ENGINE=MyISAM"
      And the setup "INSERT INTO t VALUES (1), (2), (3)"
      And the setup "DELETE FROM t WHERE a < 3"
      And the setup "INSERT INTO t VALUES (7), (8), (9)"
      When I execute "SELECT a FROM t LIMIT 2"
      Then the rows are:
        | 8 |
        | 7 |
      And there are no warnings

  Rule: ORDER BY sees a quotient rounded to its scale, without its hidden digits

    @observed
    Scenario: Quotients that differ only in their hidden digits sort as equal
      Given the setup "CREATE TABLE t (a INT)"
      And the setup "INSERT INTO t VALUES (100001), (99999)"
      When I execute "SELECT a FROM t ORDER BY 1 / a, a"
      Then the rows are:
        | 99999  |
        | 100001 |
      And there are no warnings

  Rule: On 9.7, the first write to a second engine raises a deprecation warning

    @observed @incidental @until:8.0
    Scenario: Writing to two engines in a row, on 5.7 and 8.0
      Given the setup "CREATE TABLE t (a INT)"
      And the setup "CREATE TABLE s (a INT) ENGINE=MyISAM"
      And the setup "INSERT INTO s VALUES (1)"
      When I execute "INSERT INTO t VALUES (1)"
      Then it affects 1 row
      And there are no warnings
      When I execute "INSERT INTO t VALUES (2)"
      Then it affects 1 row
      And there are no warnings

    @observed @incidental @since:9.7
    Scenario: Writing to two engines in a row, on 9.7
      Given the setup "CREATE TABLE t (a INT)"
      And the setup "CREATE TABLE s (a INT) ENGINE=MyISAM"
      And the setup "INSERT INTO s VALUES (1)"
      When I execute "INSERT INTO t VALUES (1)"
      Then it affects 1 row
      And the warnings are:
        | Warning | 6414 | Combining the storage engines InnoDB and MyISAM is deprecated, but the statement or transaction updates both the InnoDB table test.t and the MyISAM table test.s. |
      When I execute "INSERT INTO t VALUES (2)"
      Then it affects 1 row
      And there are no warnings
