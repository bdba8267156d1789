Feature: SHOW WARNINGS

  Rule: SHOW WARNINGS lists one warning for each clipped column

    @claim:range.clips-integer
    Scenario: The manual's example lists one warning per clipped column
      Given sql_mode is ""
      And the setup:
        """
        CREATE TABLE t1 (i1 TINYINT, i2 TINYINT UNSIGNED);
        INSERT INTO t1 (i1, i2) VALUES(256, 256);
        """
      When I execute "SHOW WARNINGS"
      Then the column names are:
        | Level | Code | Message |
      And the rows are:
        | Warning | 1264 | Out of range value for column 'i1' at row 1 |
        | Warning | 1264 | Out of range value for column 'i2' at row 1 |

  Rule: SHOW WARNINGS lists the last statement's conditions in order, its error among them

    @observed
    Scenario: A failed statement's earlier notes are listed before its error
      Given the setup "CREATE TABLE t (a DECIMAL(3,1))"
      When I execute "INSERT INTO t VALUES (1.25), (100)"
      Then it fails with error 1264
      When I execute "SHOW WARNINGS"
      Then the rows are:
        | Note  | 1265 | Data truncated for column 'a' at row 1     |
        | Error | 1264 | Out of range value for column 'a' at row 2 |

    @observed
    Scenario: A clean statement clears the list
      Given the setup:
        """
        CREATE TABLE t (a DECIMAL(3,1));
        INSERT INTO t VALUES (1.25);
        INSERT INTO t VALUES (1);
        """
      When I execute "SHOW WARNINGS"
      Then there are no rows

  Rule: An expression warns once for each row that makes it warn

    @observed
    Scenario: A warning is raised once for each row
      Given the setup:
        """
        CREATE TABLE t (a INT);
        INSERT INTO t VALUES (0), (1), (0);
        """
      When I execute "SELECT 1/a FROM t"
      Then the rows are:
        | NULL   |
        | 1.0000 |
        | NULL   |
      And the warnings are:
        | Warning | 1365 | Division by 0 |
        | Warning | 1365 | Division by 0 |
