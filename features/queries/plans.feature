Feature: Plans that show in a result
  A server picks a plan by cost. These are its choices for a few rows.

  Rule: A query that needs no temporary table keeps its expressions' types and hidden digits

    @observed @incidental
    Scenario Outline: SELECT <query>
      Given the setup "CREATE TABLE t (id INT PRIMARY KEY, k INT, g INT, a TINYINT, KEY (k))"
      And the setup "INSERT INTO t VALUES (1, 1, 1, 1), (2, 1, 1, 1)"
      When I execute "SELECT <query>"
      Then it gives "<result>"
      And the type is "<type>"

      Examples:
        | query                                                                | result | type    |
        | SUM(a / 3) * 3 FROM t IGNORE INDEX (k) GROUP BY k                    | 1.9998 | DECIMAL |
        | SUM(a) + g / 3 * 1 + 0 FROM t GROUP BY g                             | 2.3333 | DECIMAL |
        | DISTINCT a + 1 FROM t WHERE id = 1                                   | 2      | BIGINT  |
        | a + 1 FROM t GROUP BY id LIMIT 1                                     | 2      | BIGINT  |
        | t.a + 1 FROM t JOIN t AS u ON u.id = t.k WHERE t.id = 1 ORDER BY u.a | 2      | BIGINT  |

      @until:8.0
      Examples: On 5.7 and 8.0
        | query                                                | result | type    |
        | SUM(a / 3) * 3 FROM t GROUP BY k                     | 2.0000 | DECIMAL |
        | SUM(a / 3) * 3 AS v FROM t GROUP BY k ORDER BY v     | 2.0001 | DECIMAL |
        | SUM(a / 3) * 3 FROM t WHERE g = 1 GROUP BY g         | 2.0000 | DECIMAL |
        | SUM(a / 3) * 3 + COUNT(DISTINCT a) FROM t GROUP BY g | 3.0000 | DECIMAL |

      @since:9.7
      Examples: On 9.7
        | query                                                | result | type    |
        | SUM(a / 3) * 3 FROM t GROUP BY k                     | 1.9998 | DECIMAL |
        | SUM(a / 3) * 3 AS v FROM t GROUP BY k ORDER BY v     | 1.9998 | DECIMAL |
        | SUM(a / 3) * 3 FROM t WHERE g = 1 GROUP BY g         | 1.9998 | DECIMAL |
        | SUM(a / 3) * 3 + COUNT(DISTINCT a) FROM t GROUP BY g | 2.9998 | DECIMAL |

  Rule: Warnings show how often a plan evaluates an expression

    @observed @incidental
    Scenario Outline: The warnings of SELECT <query>
      Given the setup "CREATE TABLE t (id INT PRIMARY KEY, k INT, g INT, a TINYINT, KEY (k))"
      And the setup "INSERT INTO t VALUES (1, 1, 1, 1), (2, 1, 1, 1)"
      When I execute "SELECT <query>"
      Then the outcome is "<outcome>"

      Examples:
        | query                                  | outcome                    |
        | a / 0 FROM t GROUP BY 1                | warning 1365, warning 1365 |
        | COUNT(DISTINCT 1 / 0) FROM t           | warning 1365               |
        | SUM(DISTINCT 1 / 0) FROM t WHERE FALSE | ok                         |
        | (SELECT MAX(a / 0) FROM t) FROM t      | warning 1365, warning 1365 |
        | a FROM t WHERE g / 0 AND id > 1        | warning 1365               |

      @until:5.7
      Examples: On 5.7
        | query                                          | outcome                                                |
        | t.a FROM t JOIN t AS u ON t.g = u.a / 0        | warning 1365, warning 1365, warning 1365, warning 1365 |
        | x FROM (SELECT 1 + '1x' AS x) AS d WHERE x > 0 | warning 1292                                           |
        | 1 / 0 UNION ALL SELECT 2 LIMIT 1 OFFSET 1      | ok                                                     |

      @since:8.0
      Examples: On 8.0 and 9.7
        | query                                          | outcome                    |
        | t.a FROM t JOIN t AS u ON t.g = u.a / 0        | warning 1365, warning 1365 |
        | x FROM (SELECT 1 + '1x' AS x) AS d WHERE x > 0 | warning 1292, warning 1292 |
        | 1 / 0 UNION ALL SELECT 2 LIMIT 1 OFFSET 1      | warning 1365               |
