Feature: Division by zero in other places of a statement

  Rule: With IGNORE, a division by zero stores NULL and warns

    @claim:division.ignore
    Scenario Outline: Under TRADITIONAL, <statement>: <outcome>
      Given sql_mode is "TRADITIONAL"
      And the setup:
        """
        CREATE TABLE t (i INT);
        INSERT INTO t VALUES (2), (0);
        """
      When I execute "<statement>"
      Then the outcome is "<outcome>"
      And table "t" holds "<table>"

      Examples:
        | statement                         | outcome      | table      |
        | INSERT IGNORE INTO t VALUES (1/0) | warning 1365 | 2; 0; NULL |
        | UPDATE IGNORE t SET i = 4/i       | warning 1365 | 2; NULL    |

  Rule: Under TRADITIONAL, a division by zero anywhere in an INSERT or UPDATE fails the statement

    @claim:division.strict-and-flag
    Scenario Outline: Under TRADITIONAL, <statement>: <outcome>
      Given sql_mode is "TRADITIONAL"
      And the setup:
        """
        CREATE TABLE t (i INT);
        INSERT INTO t VALUES (2), (0);
        """
      When I execute "<statement>"
      Then the outcome is "<outcome>"
      And table "t" holds "<table>"

      Examples:
        | statement                             | outcome    | table |
        | UPDATE t SET i = 4/i                  | error 1365 | 2; 0  |
        | INSERT INTO t VALUES (5), (1/0)       | error 1365 | 2; 0  |
        | INSERT INTO t SELECT 1/0              | error 1365 | 2; 0  |
        | INSERT INTO t VALUES (IFNULL(1/0, 5)) | error 1365 | 2; 0  |
        | UPDATE t SET i = 9 WHERE 4/i > 1      | error 1365 | 2; 0  |

  Rule: A division whose dividend is NULL, or that IF does not reach, is no division by zero

    @observed
    Scenario Outline: Under TRADITIONAL, <statement>: <outcome>
      Given sql_mode is "TRADITIONAL"
      And the setup:
        """
        CREATE TABLE t (i INT);
        INSERT INTO t VALUES (2), (0);
        """
      When I execute "<statement>"
      Then the outcome is "<outcome>"
      And table "t" holds "<table>"

      Examples:
        | statement                           | outcome | table      |
        | INSERT INTO t VALUES (NULL/0)       | ok      | 2; 0; NULL |
        | UPDATE t SET i = IF(i = 0, -1, 8/i) | ok      | 4; -1      |

  Rule: Under TRADITIONAL, a division by zero in the WHERE of a DELETE fails too

    @observed
    Scenario Outline: Under TRADITIONAL, <statement>: <outcome>
      Given sql_mode is "TRADITIONAL"
      And the setup:
        """
        CREATE TABLE t (i INT);
        INSERT INTO t VALUES (2), (0);
        """
      When I execute "<statement>"
      Then the outcome is "<outcome>"
      And table "t" holds "<table>"

      Examples:
        | statement                   | outcome    | table |
        | DELETE FROM t WHERE 4/i > 1 | error 1365 | 2; 0  |

  Rule: A division by zero in the WHERE of a SELECT only warns

    @claim:division.select-warns
    Scenario Outline: Under TRADITIONAL, <statement>: <outcome>
      Given sql_mode is "TRADITIONAL"
      And the setup:
        """
        CREATE TABLE t (i INT);
        INSERT INTO t VALUES (2), (0);
        """
      When I execute "<statement>"
      Then the outcome is "<outcome>"
      And table "t" holds "<table>"

      Examples:
        | statement                     | outcome      | table |
        | SELECT i FROM t WHERE 4/i > 1 | warning 1365 | 2; 0  |

  Rule: The NULL of a division by zero is treated as any other NULL by a NOT NULL column

    @observed
    Scenario Outline: Under "<mode>", 1/0 for a NOT NULL column in <statement>: <outcome>
      Given sql_mode is "<mode>"
      And the setup:
        """
        CREATE TABLE t (i INT NOT NULL);
        INSERT INTO t VALUES (7);
        """
      When I execute "<statement>"
      Then the outcome is "<outcome>"
      And table "t" holds "<table>"

      Examples:
        | mode                       | statement                       | outcome                    | table   |
        |                            | INSERT INTO t VALUES (1/0)      | error 1048                 | 7       |
        |                            | INSERT INTO t VALUES (1), (1/0) | warning 1048               | 7; 1; 0 |
        |                            | UPDATE t SET i = 1/0            | warning 1048               | 0       |
        | ERROR_FOR_DIVISION_BY_ZERO | INSERT INTO t VALUES (1/0)      | error 1048                 | 7       |
        | ERROR_FOR_DIVISION_BY_ZERO | INSERT INTO t VALUES (1), (1/0) | warning 1365, warning 1048 | 7; 1; 0 |
        | ERROR_FOR_DIVISION_BY_ZERO | UPDATE t SET i = 1/0            | warning 1365, warning 1048 | 0       |
        | STRICT_ALL_TABLES          | INSERT INTO t VALUES (1/0)      | error 1048                 | 7       |
        | STRICT_ALL_TABLES          | INSERT INTO t VALUES (1), (1/0) | error 1048                 | 7       |
        | STRICT_ALL_TABLES          | UPDATE t SET i = 1/0            | error 1048                 | 7       |
