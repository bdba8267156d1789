Feature: Columns that a group determines
  With ONLY_FULL_GROUP_BY, a query may select any column that has one value in each group.

  Rule: Keys and equalities carry dependence from column to column

    @observed
    Scenario Outline: SELECT <query>
      Given the setup "CREATE TABLE t (id INT PRIMARY KEY, u INT UNIQUE, a INT)"
      And the setup "CREATE TABLE s (id INT PRIMARY KEY, t_id INT, n INT)"
      When I execute "SELECT <query>"
      Then the outcome is "<outcome>"

      Examples:
        | query                                                          | outcome    |
        | a FROM t GROUP BY u                                            | error 1055 |
        | a FROM t WHERE a = 1 GROUP BY u                                | ok         |
        | a FROM t WHERE a = u + 1 GROUP BY u                            | error 1055 |
        | t.a FROM t JOIN s ON t.id = s.t_id GROUP BY s.id               | ok         |
        | s.n FROM t JOIN s ON t.id = s.t_id GROUP BY t.id               | error 1055 |
        | t.a FROM s LEFT JOIN t ON t.id = s.t_id GROUP BY s.t_id        | ok         |
        | s.t_id FROM s LEFT JOIN t ON t.id = s.t_id GROUP BY t.id       | error 1055 |
        | x FROM (SELECT id, a + 1 AS x FROM t) AS d GROUP BY id         | ok         |
        | x FROM (SELECT id, a + 1 AS x FROM t LIMIT 5) AS d GROUP BY id | ok         |
        | x FROM (SELECT a, u AS x FROM t LIMIT 5) AS d GROUP BY a       | error 1055 |
        | (SELECT a) FROM t GROUP BY u                                   | error 1055 |
        | DISTINCT a FROM t ORDER BY a + 1                               | ok         |
        | DISTINCT a FROM t GROUP BY a ORDER BY SUM(u)                   | ok         |

      @until:5.7
      Examples: On 5.7
        | query                           | outcome    |
        | a FROM t WHERE u > 0 GROUP BY u | error 1055 |

      @since:8.0
      Examples: On 8.0 and 9.7
        | query                           | outcome |
        | a FROM t WHERE u > 0 GROUP BY u | ok      |

  Rule: GROUP BY and HAVING prefer a table's column to an alias, with a warning

    @observed
    Scenario Outline: The alias in SELECT <query>
      Given the setup "CREATE TABLE t (id INT PRIMARY KEY, u INT UNIQUE, a INT)"
      And the setup "CREATE TABLE s (id INT PRIMARY KEY, t_id INT, n INT)"
      When I execute "SELECT <query>"
      Then the outcome is "<outcome>"

      Examples:
        | query                                         | outcome      |
        | SUM(u) + 0 AS n, a + 0 AS a FROM t GROUP BY a | warning 1052 |
        | u AS a FROM t GROUP BY u, t.a HAVING a > 0    | warning 1052 |
