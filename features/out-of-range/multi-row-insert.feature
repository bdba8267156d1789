Feature: Out-of-range values in an INSERT of several rows
  The manual's general rule is that strict mode fails. It refers to Server SQL Modes for the exception:
  STRICT_TRANS_TABLES clips a later row of a table that cannot roll back.

  Rule: An INSERT of several rows warns when it clips a value; in strict mode it fails

    @claim:range.multi-row-insert
    Scenario Outline: Without strict mode, <engine> clips rows 2 and 3 and warns of each
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a TINYINT) ENGINE=<engine>"
      When I execute "INSERT INTO t VALUES (1), (128), (-129), (4)"
      Then the warnings are:
        | Warning | 1264 | Out of range value for column 'a' at row 2 |
        | Warning | 1264 | Out of range value for column 'a' at row 3 |
      And table "t" holds "1; 127; -128; 4"

      Examples:
        | engine |
        | InnoDB |
        | MyISAM |
        | MEMORY |

  Rule: By the manual: An INSERT of several rows warns when it clips a value; in strict mode it fails

    @claim:range.multi-row-insert
    Scenario Outline: Under <mode>, inserting <rows> into <engine> fails
      Given sql_mode is "<mode>"
      And the setup "CREATE TABLE t (a TINYINT) ENGINE=<engine>"
      When I execute "INSERT INTO t VALUES <rows>"
      Then it fails with error 1264

      Examples:
        | mode                | engine | rows       |
        | STRICT_ALL_TABLES   | InnoDB | (1), (128) |
        | STRICT_ALL_TABLES   | MyISAM | (1), (128) |
        | STRICT_ALL_TABLES   | MEMORY | (1), (128) |
        | STRICT_TRANS_TABLES | InnoDB | (1), (128) |
        | STRICT_TRANS_TABLES | InnoDB | (128), (1) |
        | STRICT_TRANS_TABLES | MyISAM | (128), (1) |
        | STRICT_TRANS_TABLES | MEMORY | (128), (1) |

      @drift
      Examples: A later row of a table that cannot roll back
        | mode                | engine | rows       |
        | STRICT_TRANS_TABLES | MyISAM | (1), (128) |
        | STRICT_TRANS_TABLES | MEMORY | (1), (128) |

  Rule: Under STRICT_TRANS_TABLES, a table that cannot roll back clips a later row

    @claim:strict.trans-tables-adjusts
    Scenario Outline: Under STRICT_TRANS_TABLES, <engine> clips a later row that it cannot roll back
      Given sql_mode is "STRICT_TRANS_TABLES"
      And the setup "CREATE TABLE t (a TINYINT) ENGINE=<engine>"
      When I execute "INSERT INTO t VALUES (1), (128)"
      Then the outcome is "<outcome>"
      And table "t" holds "<table>"

      Examples:
        | engine | outcome      | table  |
        | MyISAM | warning 1264 | 1; 127 |
        | MEMORY | warning 1264 | 1; 127 |
