Feature: Views, derived tables and WITH

  Rule: A derived table gives its columns the types of their expressions

    @observed
    Scenario: A quotient of sums
      Given the setup "CREATE TABLE t (id INT PRIMARY KEY, g TINYINT, a INT)"
      And the setup "INSERT INTO t VALUES (1, 1, 4), (2, 1, 7), (3, 2, 9), (4, NULL, 1), (5, NULL, NULL)"
      When I execute "SELECT d.s, d.n, d.s / d.n FROM (SELECT SUM(a) AS s, COUNT(a) AS n FROM t) AS d"
      Then the rows are:
        | 21 | 4 | 5.2500 |
      And the column types are:
        | DECIMAL | BIGINT | DECIMAL |
      And the outcome is "ok"

    @observed @since:8.0
    Scenario: A table of WITH, used twice
      Given the setup "CREATE TABLE t (id INT PRIMARY KEY, g TINYINT, a INT)"
      And the setup "INSERT INTO t VALUES (1, 1, 4), (2, 1, 7), (3, 2, 9), (4, NULL, 1), (5, NULL, NULL)"
      When I execute "WITH w (k, s) AS (SELECT g, SUM(a) FROM t GROUP BY g) SELECT k, s / (SELECT SUM(s) FROM w) FROM w ORDER BY k"
      Then the rows are:
        | NULL | 0.0476 |
        | 1    | 0.5238 |
        | 2    | 0.4286 |
      And the column types are:
        | TINYINT | DECIMAL |
      And the outcome is "ok"

  Rule: A view is its query, run anew at each use

    @observed
    Scenario: A view as a dump writes it
      Given the setup "CREATE TABLE t (id INT PRIMARY KEY, g TINYINT, a INT)"
      And the setup "INSERT INTO t VALUES (1, 1, 4), (2, 1, 7), (3, 2, 9), (4, NULL, 1), (5, NULL, NULL)"
      And the setup "CREATE ALGORITHM=UNDEFINED SQL SECURITY INVOKER VIEW v (k, r) AS select `t`.`g` AS `g`,(sum(`t`.`a`) / 4) AS `q` from `t` group by `t`.`g`"
      And the setup "INSERT INTO t VALUES (6, 2, 1)"
      When I execute "SELECT k, r FROM v ORDER BY k"
      Then the rows are:
        | NULL | 0.2500 |
        | 1    | 2.7500 |
        | 2    | 2.5000 |
      And the column types are:
        | TINYINT | DECIMAL |
      And the outcome is "ok"

    @observed
    Scenario: A replaced view
      Given the setup "CREATE TABLE t (id INT PRIMARY KEY, g TINYINT, a INT)"
      And the setup "INSERT INTO t VALUES (1, 1, 4), (2, 1, 7), (3, 2, 9), (4, NULL, 1), (5, NULL, NULL)"
      And the setup "CREATE VIEW v AS SELECT a FROM t"
      And the setup "CREATE OR REPLACE VIEW v AS SELECT a * 0.5 AS a FROM t"
      When I execute "SELECT MAX(a) FROM v"
      Then the rows are:
        | 4.5 |
      And the column types are:
        | DECIMAL |
      And the outcome is "ok"

  Rule: A view or derived table needs a name of its own, and one for each column

    @observed
    Scenario Outline: The error of <statement>
      Given the setup "CREATE TABLE t (id INT PRIMARY KEY, g TINYINT, a INT)"
      And the setup "INSERT INTO t VALUES (1, 1, 4), (2, 1, 7), (3, 2, 9), (4, NULL, 1), (5, NULL, NULL)"
      When I execute "<statement>"
      Then the outcome is "<outcome>"

      Examples:
        | statement                               | outcome    |
        | SELECT * FROM (SELECT 1)                | error 1248 |
        | SELECT * FROM (SELECT a, a FROM t) AS d | error 1060 |
        | CREATE VIEW t AS SELECT 1               | error 1050 |
        | CREATE VIEW v (x) AS SELECT g, a FROM t | error 1353 |
        | DROP VIEW t                             | error 1347 |
        | DROP VIEW v                             | error 1051 |
