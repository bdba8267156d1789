Feature: What a failed statement leaves behind

  Rule: Whether such a failed statement keeps its earlier rows depends on whether the table is transactional

    @claim:range.partial-failure
    Scenario Outline: A failed INSERT leaves "<table>" in <engine>
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a TINYINT) ENGINE=<engine>"
      When I execute "INSERT INTO t VALUES (1), (2), (128), (4)"
      Then it fails with error 1264
      And table "t" holds "<table>"

      Examples:
        | engine | table |
        | InnoDB |       |
        | MyISAM | 1; 2  |
        | MEMORY | 1; 2  |

    @claim:range.partial-failure
    Scenario Outline: A failed UPDATE leaves "<table>" in <engine>
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup:
        """
        CREATE TABLE t (a TINYINT) ENGINE=<engine>;
        INSERT INTO t VALUES (1), (100), (3);
        """
      When I execute "UPDATE t SET a = a * 2"
      Then it fails with error 1264
      And table "t" holds "<table>"

      Examples:
        | engine | table     |
        | InnoDB | 1; 100; 3 |
        | MyISAM | 2; 100; 3 |
        | MEMORY | 2; 100; 3 |

  Rule: UPDATE warns when it clips a value; in strict mode it fails

    @claim:range.update
    Scenario: Under STRICT_TRANS_TABLES, an UPDATE of MyISAM fails at its second row
      Given sql_mode is "STRICT_TRANS_TABLES"
      And the setup:
        """
        CREATE TABLE t (a TINYINT) ENGINE=MyISAM;
        INSERT INTO t VALUES (1), (100);
        """
      When I execute "UPDATE t SET a = a * 2"
      Then it fails with error 1264

  Rule: In strict mode, a bad value rolls back the whole statement on InnoDB

    @claim:strict.rolls-back
    Scenario Outline: Under <mode>, on <engine>, <statement>: <outcome>
      Given sql_mode is "<mode>"
      And the setup:
        """
        CREATE TABLE t (a TINYINT NOT NULL) ENGINE=<engine>;
        INSERT INTO t VALUES (1), (100);
        """
      When I execute "<statement>"
      Then the outcome is "<outcome>"
      And table "t" holds "<table>"

      Examples:
        | mode                                           | engine | statement                                           | outcome    | table  |
        | STRICT_TRANS_TABLES,ERROR_FOR_DIVISION_BY_ZERO | InnoDB | UPDATE t SET a = a * 2                              | error 1264 | 1; 100 |
        | STRICT_TRANS_TABLES,ERROR_FOR_DIVISION_BY_ZERO | InnoDB | UPDATE t SET a = a * a                              | error 1264 | 1; 100 |
        | STRICT_TRANS_TABLES,ERROR_FOR_DIVISION_BY_ZERO | InnoDB | INSERT INTO t VALUES (2), ('x')                     | error 1366 | 1; 100 |
        | STRICT_TRANS_TABLES,ERROR_FOR_DIVISION_BY_ZERO | InnoDB | INSERT INTO t VALUES (2), (NULL)                    | error 1048 | 1; 100 |
        | STRICT_TRANS_TABLES,ERROR_FOR_DIVISION_BY_ZERO | InnoDB | INSERT INTO t VALUES (2), (IFNULL(1/0, 3))          | error 1365 | 1; 100 |
        | STRICT_TRANS_TABLES,ERROR_FOR_DIVISION_BY_ZERO | InnoDB | INSERT INTO t VALUES (2), (9223372036854775807 + 1) | error 1690 | 1; 100 |
        | STRICT_TRANS_TABLES,ERROR_FOR_DIVISION_BY_ZERO | InnoDB | INSERT INTO t SELECT a * 2 FROM t                   | error 1264 | 1; 100 |

  Rule: Under STRICT_TRANS_TABLES, an UPDATE of MyISAM fails at a bad value and keeps the rows that it has changed

    @observed
    Scenario Outline: Under <mode>, on <engine>, <statement>: <outcome>
      Given sql_mode is "<mode>"
      And the setup:
        """
        CREATE TABLE t (a TINYINT NOT NULL) ENGINE=<engine>;
        INSERT INTO t VALUES (1), (100);
        """
      When I execute "<statement>"
      Then the outcome is "<outcome>"
      And table "t" holds "<table>"

      Examples:
        | mode                                           | engine | statement              | outcome    | table  |
        | STRICT_TRANS_TABLES,ERROR_FOR_DIVISION_BY_ZERO | MyISAM | UPDATE t SET a = a * 2 | error 1264 | 2; 100 |
        | STRICT_TRANS_TABLES,ERROR_FOR_DIVISION_BY_ZERO | MyISAM | UPDATE t SET a = a * a | error 1264 | 1; 100 |

  Rule: Under STRICT_TRANS_TABLES, an INSERT into MyISAM adjusts a bad value in a later row, and warns

    @claim:strict.trans-tables-adjusts
    Scenario Outline: Under <mode>, on <engine>, <statement>: <outcome>
      Given sql_mode is "<mode>"
      And the setup:
        """
        CREATE TABLE t (a TINYINT NOT NULL) ENGINE=<engine>;
        INSERT INTO t VALUES (1), (100);
        """
      When I execute "<statement>"
      Then the outcome is "<outcome>"
      And table "t" holds "<table>"

      Examples:
        | mode                                           | engine | statement                                  | outcome      | table          |
        | STRICT_TRANS_TABLES,ERROR_FOR_DIVISION_BY_ZERO | MyISAM | INSERT INTO t VALUES (2), ('x')            | warning 1366 | 1; 100; 2; 0   |
        | STRICT_TRANS_TABLES,ERROR_FOR_DIVISION_BY_ZERO | MyISAM | INSERT INTO t VALUES (2), (NULL)           | warning 1048 | 1; 100; 2; 0   |
        | STRICT_TRANS_TABLES,ERROR_FOR_DIVISION_BY_ZERO | MyISAM | INSERT INTO t VALUES (2), (IFNULL(1/0, 3)) | warning 1365 | 1; 100; 2; 3   |
        | STRICT_TRANS_TABLES,ERROR_FOR_DIVISION_BY_ZERO | MyISAM | INSERT INTO t SELECT a * 2 FROM t          | warning 1264 | 1; 100; 2; 127 |

  Rule: An overflow stops an INSERT into MyISAM in any mode, keeping the rows before it

    @observed
    Scenario Outline: Under <mode>, on <engine>, <statement>: <outcome>
      Given sql_mode is "<mode>"
      And the setup:
        """
        CREATE TABLE t (a TINYINT NOT NULL) ENGINE=<engine>;
        INSERT INTO t VALUES (1), (100);
        """
      When I execute "<statement>"
      Then the outcome is "<outcome>"
      And table "t" holds "<table>"

      Examples:
        | mode                                           | engine | statement                                           | outcome    | table     |
        | STRICT_TRANS_TABLES,ERROR_FOR_DIVISION_BY_ZERO | MyISAM | INSERT INTO t VALUES (2), (9223372036854775807 + 1) | error 1690 | 1; 100; 2 |

  Rule: Under TRADITIONAL, an INSERT into MyISAM stops at a bad value, keeping the rows before it

    @claim:strict.all-tables-stops
    Scenario Outline: Under <mode>, on <engine>, <statement>: <outcome>
      Given sql_mode is "<mode>"
      And the setup:
        """
        CREATE TABLE t (a TINYINT NOT NULL) ENGINE=<engine>;
        INSERT INTO t VALUES (1), (100);
        """
      When I execute "<statement>"
      Then the outcome is "<outcome>"
      And table "t" holds "<table>"

      Examples:
        | mode        | engine | statement                                  | outcome    | table     |
        | TRADITIONAL | MyISAM | INSERT INTO t VALUES (2), ('x')            | error 1366 | 1; 100; 2 |
        | TRADITIONAL | MyISAM | INSERT INTO t VALUES (2), (IFNULL(1/0, 3)) | error 1365 | 1; 100; 2 |
        | TRADITIONAL | MyISAM | INSERT INTO t SELECT a * 2 FROM t          | error 1264 | 1; 100; 2 |
