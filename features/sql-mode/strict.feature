Feature: Strict mode as documented

  Rule: The default sql_mode includes STRICT_TRANS_TABLES and ERROR_FOR_DIVISION_BY_ZERO

    @claim:mode.default @needs:built-in-defaults
    Scenario Outline: By default, inserting <value> into a TINYINT fails with error <error>
      Given the setup "CREATE TABLE t (a TINYINT)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then it fails with error <error>

      Examples:
        | value | error |
        | 128   | 1264  |
        | 1/0   | 1365  |

  Rule: A value that is adjusted with a warning without strict mode is an error with it

    @claim:strict.upgrades-warnings
    Scenario: Without strict mode, 'abc' becomes 0
      Given sql_mode is ""
      And the setup "CREATE TABLE t (i INT)"
      When I execute "INSERT INTO t (i) VALUES('abc')"
      Then the outcome is "warning 1366"
      And table "t" holds "0"

    @claim:strict.upgrades-warnings
    Scenario: In strict mode, 'abc' is refused
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (i INT)"
      When I execute "INSERT INTO t (i) VALUES('abc')"
      Then it fails with error 1366

  Rule: In a statement that changes no data, an invalid value only warns, even in strict mode

    @claim:strict.select-only-warns
    Scenario Outline: In strict mode, <expression> gives <result> (<outcome>)
      Given sql_mode is "STRICT_ALL_TABLES"
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the outcome is "<outcome>"

      Examples:
        | expression               | result | outcome      |
        | '1x' + 1                 | 2      | warning 1292 |
        | CAST(1000 AS DECIMAL(2)) | 99     | warning 1264 |

  Rule: In either strict mode, a bad value rolls back the whole statement on a transactional table

    @claim:strict.rolls-back
    Scenario Outline: Under <mode>, a bad second row leaves an InnoDB table empty
      Given sql_mode is "<mode>"
      And the setup "CREATE TABLE t (a TINYINT) ENGINE=InnoDB"
      When I execute "INSERT INTO t VALUES (1), (128), (3)"
      Then it fails with error 1264
      And table "t" is empty

      Examples:
        | mode                |
        | STRICT_ALL_TABLES   |
        | STRICT_TRANS_TABLES |

  Rule: In either strict mode, a bad value in the first row fails and leaves a nontransactional table unchanged

    @claim:strict.bad-first-row
    Scenario Outline: Under <mode>, a bad first row leaves a MyISAM table empty
      Given sql_mode is "<mode>"
      And the setup "CREATE TABLE t (a TINYINT) ENGINE=MyISAM"
      When I execute "INSERT INTO t VALUES (128), (2)"
      Then it fails with error 1264
      And table "t" is empty

      Examples:
        | mode                |
        | STRICT_ALL_TABLES   |
        | STRICT_TRANS_TABLES |

  Rule: Under STRICT_ALL_TABLES, a bad value in a later row of a nontransactional table fails, keeping the rows before it

    @claim:strict.all-tables-stops
    Scenario: MyISAM keeps the first row and never sees the third
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a TINYINT) ENGINE=MyISAM"
      When I execute "INSERT INTO t VALUES (1), (128), (3)"
      Then it fails with error 1264
      And table "t" holds "1"

  Rule: By the manual: Under STRICT_TRANS_TABLES, a bad value in a later row of a nontransactional table becomes the nearest valid one, with a warning

    @claim:strict.trans-tables-adjusts
    Scenario: MyISAM clips the second row and goes on
      Given sql_mode is "STRICT_TRANS_TABLES"
      And the setup "CREATE TABLE t (a TINYINT) ENGINE=MyISAM"
      When I execute "INSERT INTO t VALUES (1), (128), (3)"
      Then the outcome is "warning 1264"
      And table "t" holds "1; 127; 3"

    @claim:strict.trans-tables-adjusts @drift
    Scenario: An UPDATE of MyISAM clips the second row too
      Given sql_mode is "STRICT_TRANS_TABLES"
      And the setup "CREATE TABLE t (a TINYINT) ENGINE=MyISAM; INSERT INTO t VALUES (1), (100)"
      When I execute "UPDATE t SET a = a * 2"
      Then the outcome is "warning 1264"
