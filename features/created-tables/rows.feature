Feature: Filling and copying a table as it is created

  Rule: The query's rows are stored as INSERT would store them, and an error leaves no table

    @observed
    Scenario Outline: <definition>, with sql_mode "<mode>"
      Given sql_mode is "<mode>"
      When I execute "CREATE TABLE t <definition>"
      Then the outcome is "<outcome>"
      When I execute "SELECT v FROM t"
      Then it gives "<value>"

      Examples:
        | definition                         | mode                       | outcome      | value      |
        | AS SELECT 1/0 AS v                 | ERROR_FOR_DIVISION_BY_ZERO | warning 1365 | NULL       |
        | AS SELECT 1/0 AS v                 | TRADITIONAL                | error 1365   | error 1146 |
        | (v TINYINT) SELECT 300 AS v        |                            | warning 1264 | 127        |
        | (v TINYINT) SELECT 300 AS v        | TRADITIONAL                | error 1264   | error 1146 |
        | (v TINYINT) IGNORE SELECT 300 AS v | TRADITIONAL                | warning 1264 | 127        |
        | (v INT DEFAULT 5) SELECT 1 AS w    |                            | ok           | 5          |
        | AS SELECT 1 AS v, 2 AS v           |                            | error 1060   | error 1146 |

      @until:8.0
      Examples: On 5.7 and 8.0
        | definition         | mode | outcome   | value  |
        | AS SELECT 2/3 AS v |      | note 1265 | 0.6667 |

      @since:9.7
      Examples: On 9.7
        | definition         | mode | outcome | value  |
        | AS SELECT 2/3 AS v |      | ok      | 0.6667 |

    @observed @incidental
    Scenario Outline: The row that a warning names, for a sum over one row of a <engine> table
      Given sql_mode is ""
      And the setup:
        """
        CREATE TABLE s (a INT) ENGINE = <engine>;
        INSERT INTO s VALUES (300);
        """
      When I execute "CREATE TABLE t (v TINYINT) SELECT SUM(a) AS v FROM s"
      Then the warnings are:
        | Warning | 1264 | Out of range value for column 'v' at row 1 |

      Examples:
        | engine |
        | MEMORY |

  Rule: CREATE TABLE ... LIKE copies the definition, but neither the rows nor the sequence

    @observed
    Scenario: A copy counts from 1
      Given the setup:
        """
        CREATE TABLE s (id INT AUTO_INCREMENT PRIMARY KEY, n TINYINT UNSIGNED DEFAULT 7) AUTO_INCREMENT = 50;
        INSERT INTO s VALUES ();
        CREATE TABLE t LIKE s;
        """
      When I execute "INSERT INTO t VALUES ()"
      Then the outcome is "ok"
      And table "t" holds "1, 7"

    @observed @incidental
    Scenario Outline: Copying a <type> repeats its deprecations
      Given the setup "CREATE TABLE s (a <type>)"
      When I execute "CREATE TABLE t LIKE s"
      Then the outcome is "<outcome>"

      Examples:
        | type   | outcome |
        | INT(5) | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | type                  | outcome      |
        | INT ZEROFILL          | warning 1681 |
        | FLOAT(5,2)            | warning 1681 |
        | DECIMAL(5,2) UNSIGNED | warning 1681 |

      @until:5.7
      Examples: On 5.7
        | type                  | outcome |
        | INT ZEROFILL          | ok      |
        | FLOAT(5,2)            | ok      |
        | DECIMAL(5,2) UNSIGNED | ok      |

  Rule: A temporary table hides a table of its name until it is dropped

    @observed
    Scenario: Two tables named t
      Given the setup:
        """
        CREATE TABLE t (a TINYINT);
        INSERT INTO t VALUES (1);
        CREATE TEMPORARY TABLE t (a DECIMAL(4,1));
        INSERT INTO t VALUES (300);
        """
      Then table "t" holds "300.0"
      When I execute "DROP TABLE t"
      Then the outcome is "ok"
      And table "t" holds "1"
      When I execute "DROP TEMPORARY TABLE t"
      Then the outcome is "error 1051"
