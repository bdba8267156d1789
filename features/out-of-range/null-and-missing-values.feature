Feature: NULL and missing values for NOT NULL columns

  Rule: INSERT warns of a NULL or a missing default once for each column, and only if it has a row; UPDATE warns for each row

    @observed @incidental
    Scenario: INSERT warns once for each column, and UPDATE once for each row
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a INT NOT NULL, b INT NOT NULL)"
      When I execute "INSERT INTO t VALUES (NULL, 1), (NULL, NULL), (1, NULL)"
      Then it affects 3 rows
      And the warnings are:
        | Warning | 1048 | Column 'a' cannot be null |
        | Warning | 1048 | Column 'b' cannot be null |
      When I execute "UPDATE t SET a = NULL"
      Then it affects 1 row
      And the warnings are:
        | Warning | 1048 | Column 'a' cannot be null |
        | Warning | 1048 | Column 'a' cannot be null |
        | Warning | 1048 | Column 'a' cannot be null |

    @observed @incidental
    Scenario: A missing default is reported once, after the first row's values
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a TINYINT, b INT NOT NULL)"
      When I execute "INSERT INTO t (a) VALUES (300), (300)"
      Then it affects 2 rows
      And the warnings are:
        | Warning | 1264 | Out of range value for column 'a' at row 1 |
        | Warning | 1364 | Field 'b' doesn't have a default value     |
        | Warning | 1264 | Out of range value for column 'a' at row 2 |

    @observed @incidental
    Scenario: No row, no complaint
      Given the setup "CREATE TABLE t (a INT, b INT NOT NULL)"
      When I execute "INSERT INTO t (a) SELECT 1 FROM t"
      Then it affects 0 rows
      And there are no warnings

  Rule: Under STRICT_TRANS_TABLES, an UPDATE of MyISAM fails at a bad value even after it has changed a row

    @observed
    Scenario: UPDATE stays strict on MyISAM after it has changed a row
      Given the setup "CREATE TABLE t (a TINYINT) ENGINE=MyISAM"
      And the setup "INSERT INTO t VALUES (1), (100), (2)"
      When I execute "UPDATE t SET a = a * 2"
      Then it fails with error 1264 (22003) "Out of range value for column 'a' at row 2"
      When I execute "SELECT * FROM t"
      Then the rows are:
        | 2   |
        | 100 |
        | 2   |

  Rule: In a later MyISAM row, strict mode does not read bad DECIMAL text at all, and stores 0 or on 5.7 the previous row's value

    @observed @bug @until:5.7
    Scenario: Bad DECIMAL text in a later MyISAM row is not read at all, on 5.7
      Given the setup "CREATE TABLE t (a DECIMAL(3,1)) ENGINE=MyISAM"
      When I execute "INSERT INTO t VALUES (2), ('1x'), (1000), ('x')"
      Then it affects 4 rows
      And the warnings are:
        | Warning | 1366 | Incorrect decimal value: '1x' for column 'a' at row 2 |
        | Warning | 1264 | Out of range value for column 'a' at row 3            |
        | Warning | 1366 | Incorrect decimal value: 'x' for column 'a' at row 4  |
      When I execute "SELECT * FROM t"
      Then the rows are:
        | 2.0  |
        | 2.0  |
        | 99.9 |
        | 99.9 |
      But the right answer is "2.0; 1.0; 99.9; 0.0"

    @observed @bug @since:8.0
    Scenario: Bad DECIMAL text in a later MyISAM row is not read at all, on 8.0 and 9.7
      Given the setup "CREATE TABLE t (a DECIMAL(3,1)) ENGINE=MyISAM"
      When I execute "INSERT INTO t VALUES (2), ('1x'), (1000), ('x')"
      Then it affects 4 rows
      And the warnings are:
        | Warning | 1366 | Incorrect decimal value: '1x' for column 'a' at row 2 |
        | Warning | 1264 | Out of range value for column 'a' at row 3            |
        | Warning | 1366 | Incorrect decimal value: 'x' for column 'a' at row 4  |
      When I execute "SELECT * FROM t"
      Then the rows are:
        | 2.0  |
        | 0.0  |
        | 99.9 |
        | 0.0  |
      But the right answer is "2.0; 1.0; 99.9; 0.0"

  Rule: In strict mode, a DECIMAL column calls text incorrect if its exponent puts it beyond 81 digits, and otherwise rounds it or finds it out of range

    @observed
    Scenario Outline: In strict mode, storing <text> in DECIMAL(5,2) gives <outcome>
      Given the setup "CREATE TABLE t (a DECIMAL(5,2))"
      When I execute "INSERT INTO t VALUES (<text>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<held>"

      Examples:
        | text     | outcome    | held |
        | '1e100'  | error 1366 |      |
        | '1e-100' | error 1366 |      |
        | '1e3'    | error 1264 |      |
        | '1.234'  | note 1265  | 1.23 |
        | '3\\t'    | ok         | 3.00 |
