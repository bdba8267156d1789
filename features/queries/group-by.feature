Feature: GROUP BY and HAVING

  Rule: Each group has its own aggregates, and NULLs form one group

    @observed
    Scenario: Sums, averages and counts by a column
      Given the setup "CREATE TABLE t (id INT PRIMARY KEY, g TINYINT, a INT)"
      And the setup "INSERT INTO t VALUES (1, 1, 4), (2, 1, 7), (3, 2, 9), (4, NULL, 1), (5, NULL, NULL)"
      When I execute "SELECT g, SUM(a), AVG(a), COUNT(a), COUNT(*) FROM t GROUP BY g ORDER BY g"
      Then the rows are:
        | NULL | 1  | 1.0000 | 1 | 2 |
        | 1    | 11 | 5.5000 | 2 | 2 |
        | 2    | 9  | 9.0000 | 1 | 1 |
      And the column types are:
        | TINYINT | DECIMAL | DECIMAL | BIGINT | BIGINT |
      And the outcome is "ok"

    @observed
    Scenario: A group by an expression, named by its alias
      Given the setup "CREATE TABLE t (id INT PRIMARY KEY, g TINYINT, a INT)"
      And the setup "INSERT INTO t VALUES (1, 1, 4), (2, 1, 7), (3, 2, 9), (4, NULL, 1), (5, NULL, NULL)"
      When I execute "SELECT a MOD 2 AS odd, MAX(a) FROM t GROUP BY odd ORDER BY odd"
      Then the rows are:
        | NULL | NULL |
        | 0    | 4    |
        | 1    | 9    |
      And the column types are:
        | BIGINT | INT |
      And the outcome is "ok"

    @observed
    Scenario: A group by position, sorted by its aggregate
      Given the setup "CREATE TABLE t (id INT PRIMARY KEY, g TINYINT, a INT)"
      And the setup "INSERT INTO t VALUES (1, 1, 4), (2, 1, 7), (3, 2, 9), (4, NULL, 1), (5, NULL, NULL)"
      When I execute "SELECT g, AVG(a) FROM t GROUP BY 1 ORDER BY 2 DESC"
      Then the rows are:
        | 2    | 9.0000 |
        | 1    | 5.5000 |
        | NULL | 1.0000 |
      And the column types are:
        | TINYINT | DECIMAL |
      And the outcome is "ok"

    @observed
    Scenario: No rows make no groups
      Given the setup "CREATE TABLE t (id INT PRIMARY KEY, g TINYINT, a INT)"
      And the setup "INSERT INTO t VALUES (1, 1, 4), (2, 1, 7), (3, 2, 9), (4, NULL, 1), (5, NULL, NULL)"
      When I execute "SELECT g, COUNT(*) FROM t WHERE a > 100 GROUP BY g"
      Then there are no rows
      And the column types are:
        | TINYINT | BIGINT |
      And the outcome is "ok"

  Rule: HAVING tests a group by its key, its aggregates or their aliases

    @observed
    Scenario Outline: HAVING <condition>
      Given the setup "CREATE TABLE t (id INT PRIMARY KEY, g TINYINT, a INT)"
      And the setup "INSERT INTO t VALUES (1, 1, 4), (2, 1, 7), (3, 2, 9), (4, NULL, 1), (5, NULL, NULL)"
      When I execute "SELECT SUM(a) AS total FROM t GROUP BY g HAVING <condition>"
      Then it gives "<result>"
      And the type is "<type>"

      Examples:
        | condition            | result | type    |
        | total > 10           | 11     | DECIMAL |
        | AVG(a) = 5.5         | 11     | DECIMAL |
        | g = 2                | 9      | DECIMAL |
        | g IS NULL            | 1      | DECIMAL |
        | total / COUNT(*) < 1 | 1      | DECIMAL |

  Rule: ONLY_FULL_GROUP_BY refuses a column that the group does not determine

    @observed
    Scenario Outline: <query>
      Given the setup "CREATE TABLE t (id INT PRIMARY KEY, g TINYINT, a INT)"
      And the setup "INSERT INTO t VALUES (1, 1, 4), (2, 1, 7), (3, 2, 9), (4, NULL, 1), (5, NULL, NULL)"
      When I execute "<query>"
      Then the outcome is "<outcome>"

      Examples:
        | query                                                                   | outcome    |
        | SELECT a FROM t GROUP BY g                                              | error 1055 |
        | SELECT g FROM t GROUP BY g ORDER BY a                                   | error 1055 |
        | SELECT (g + 1) * 2 FROM t GROUP BY g + 1                                | error 1055 |
        | SELECT a, COUNT(*) FROM t                                               | error 1140 |
        | SELECT DISTINCT g FROM t ORDER BY a                                     | error 3065 |
        | SELECT a FROM t GROUP BY id                                             | ok         |
        | SELECT a FROM t WHERE a = g GROUP BY g                                  | ok         |
        | SELECT g + 1 FROM t GROUP BY g + 1                                      | ok         |
        | SELECT a, COUNT(*) FROM t WHERE id = 1                                  | ok         |
        | SELECT s FROM (SELECT g, SUM(a) AS s FROM t GROUP BY g) AS d GROUP BY g | ok         |

  Rule: GROUP BY takes no aggregate, and HAVING no column that is neither selected nor grouped

    @observed
    Scenario Outline: The error of <query>
      Given the setup "CREATE TABLE t (id INT PRIMARY KEY, g TINYINT, a INT)"
      And the setup "INSERT INTO t VALUES (1, 1, 4), (2, 1, 7), (3, 2, 9), (4, NULL, 1), (5, NULL, NULL)"
      When I execute "<query>"
      Then the outcome is "<outcome>"

      Examples:
        | query                                   | outcome    |
        | SELECT COUNT(*) AS n FROM t GROUP BY n  | error 1056 |
        | SELECT g FROM t GROUP BY COUNT(*)       | error 1111 |
        | SELECT g FROM t GROUP BY 2              | error 1054 |
        | SELECT g FROM t GROUP BY g HAVING a > 1 | error 1054 |

  Rule: DISTINCT compares values as they are shown

    @observed
    Scenario: Quotients that differ only in hidden digits
      Given the setup "CREATE TABLE t (a INT)"
      And the setup "INSERT INTO t VALUES (100000), (100001), (3)"
      When I execute "SELECT DISTINCT 1 / a AS v FROM t ORDER BY v"
      Then the rows are:
        | 0.0000 |
        | 0.3333 |
      And the column types are:
        | DECIMAL |
      And the outcome is "ok"
