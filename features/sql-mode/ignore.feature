Feature: IGNORE as documented

  Background:
    Given the setup:
      """
      CREATE TABLE t (a TINYINT NOT NULL, b TINYINT);
      INSERT INTO t VALUES (7, 7);
      """

  Rule: IGNORE overrides strict mode, so INSERT and UPDATE store the nearest valid value and warn

    @claim:ignore.overrides-strict
    Scenario Outline: In strict mode, <statement> clips
      Given sql_mode is "STRICT_ALL_TABLES"
      When I execute "<statement>"
      Then the outcome is "warning 1264"
      And table "t" holds "<table>"

      Examples:
        | statement                            | table        |
        | INSERT IGNORE INTO t VALUES (128, 1) | 7, 7; 127, 1 |
        | UPDATE IGNORE t SET a = -129         | -128, 7      |

  Rule: NULL for a NOT NULL column is an error that IGNORE turns into a warning, with or without strict mode

    @claim:ignore.null
    Scenario Outline: Under "<mode>", <statement>: <outcome>
      Given sql_mode is "<mode>"
      When I execute "<statement>"
      Then the outcome is "<outcome>"
      And table "t" holds "<table>"

      Examples:
        | mode              | statement                             | outcome      | table      |
        |                   | INSERT INTO t VALUES (NULL, 1)        | error 1048   | 7, 7       |
        |                   | INSERT IGNORE INTO t VALUES (NULL, 1) | warning 1048 | 7, 7; 0, 1 |
        | STRICT_ALL_TABLES | INSERT INTO t VALUES (NULL, 1)        | error 1048   | 7, 7       |
        | STRICT_ALL_TABLES | INSERT IGNORE INTO t VALUES (NULL, 1) | warning 1048 | 7, 7; 0, 1 |

  Rule: With IGNORE, a division by zero that would fail stores NULL and warns

    @claim:division.ignore
    Scenario Outline: Under TRADITIONAL, <statement> stores NULL
      Given sql_mode is "TRADITIONAL"
      When I execute "<statement>"
      Then the outcome is "warning 1365"
      And table "t" holds "<table>"

      Examples:
        | statement                            | table         |
        | INSERT IGNORE INTO t VALUES (1, 1/0) | 7, 7; 1, NULL |
        | UPDATE IGNORE t SET b = b/0          | 7, NULL       |
