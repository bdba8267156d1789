Feature: NULL and missing values for NOT NULL columns

  @observed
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

  @observed
  Scenario: A missing default is reported once, after the first row's values
    Given sql_mode is ""
    And the setup "CREATE TABLE t (a TINYINT, b INT NOT NULL)"
    When I execute "INSERT INTO t (a) VALUES (300), (300)"
    Then it affects 2 rows
    And the warnings are:
      | Warning | 1264 | Out of range value for column 'a' at row 1 |
      | Warning | 1364 | Field 'b' doesn't have a default value     |
      | Warning | 1264 | Out of range value for column 'a' at row 2 |

  @observed
  Scenario: No row, no complaint
    Given the setup "CREATE TABLE t (a INT, b INT NOT NULL)"
    When I execute "INSERT INTO t (a) SELECT 1 FROM t"
    Then it affects 0 rows
    And there are no warnings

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

  @observed @until:5.7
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

  @observed @since:8.0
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
      | '3\\t'   | ok         | 3.00 |
