Feature: Changing what a view rests on

  Rule: A view keeps the columns that it was made with, and takes their present types

    @observed
    Scenario Outline: A view of * after ALTER TABLE t <change>
      Given the setup "CREATE TABLE t (a INT)"
      And the setup "INSERT INTO t VALUES (1)"
      And the setup "CREATE VIEW v AS SELECT * FROM t"
      And the setup "ALTER TABLE t <change>"
      When I execute "SELECT * FROM v"
      Then it gives "<result>"
      And the type is "<type>"

      Examples:
        | change                | result | type    |
        | ADD b INT             | 1      | INT     |
        | MODIFY a DECIMAL(5,2) | 1.00   | DECIMAL |

    @observed
    Scenario Outline: A view after <statement>
      Given the setup "CREATE TABLE t (a INT)"
      And the setup "INSERT INTO t VALUES (1)"
      And the setup "CREATE VIEW v AS SELECT * FROM t"
      And the setup "<statement>"
      When I execute "SELECT * FROM v"
      Then it gives "<result>"

      Examples:
        | statement                    | result     |
        | DROP TABLE t                 | error 1356 |
        | ALTER TABLE t CHANGE a b INT | error 1356 |
        | DROP VIEW v                  | error 1146 |

  Rule: A statement about a view refuses a table, a variable and a view of itself

    @observed
    Scenario Outline: The outcome of <statement>
      Given the setup "CREATE TABLE t (a INT)"
      And the setup "INSERT INTO t VALUES (1)"
      And the setup "CREATE VIEW v AS SELECT * FROM t"
      When I execute "<statement>"
      Then the outcome is "<outcome>"

      Examples:
        | statement                                             | outcome      |
        | CREATE OR REPLACE VIEW t AS SELECT 1                  | error 1347   |
        | CREATE OR REPLACE VIEW v AS SELECT * FROM v           | error 1146   |
        | CREATE VIEW w AS SELECT @x                            | error 1351   |
        | CREATE ALGORITHM=MERGE VIEW w AS SELECT SUM(a) FROM t | warning 1354 |
        | DROP VIEW IF EXISTS w                                 | note 1051    |

      @until:5.7
      Examples: On 5.7
        | statement             | outcome   |
        | DROP VIEW IF EXISTS t | note 1051 |

      @since:8.0 @until:8.0
      Examples: On 8.0
        | statement             | outcome    |
        | DROP VIEW IF EXISTS t | error 1347 |

      @since:9.7
      Examples: On 9.7
        | statement             | outcome   |
        | DROP VIEW IF EXISTS t | note 1347 |
