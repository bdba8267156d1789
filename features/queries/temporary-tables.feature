Feature: What a temporary table makes of a value
  A server keeps groups, distinct rows and some derived tables in a table of its own.

  Rule: A quotient loses its hidden digits where it is stored, and keeps them where it is not

    @observed
    Scenario Outline: A third times three, <route>
      Given the setup "CREATE TABLE t (g INT, a TINYINT)"
      And the setup "INSERT INTO t VALUES (1, 1), (1, 1)"
      When I execute "<query>"
      Then it gives "<result>"
      And the type is "<type>"

      Examples:
        | route                          | query                                                     | result | type    |
        | in a stored derived table      | SELECT x * 3 FROM (SELECT a / 3 AS x FROM t LIMIT 1) AS d | 0.9999 | DECIMAL |
        | in a derived table of no table | SELECT x * 3 FROM (SELECT 1 / 3 AS x) AS d                | 0.9999 | DECIMAL |
        | summed in a group              | SELECT SUM(a / 3) * 3 FROM t GROUP BY g                   | 1.9998 | DECIMAL |
        | as a group's maximum           | SELECT MAX(a / 3) * 3 FROM t GROUP BY g                   | 0.9999 | DECIMAL |

      @until:8.0
      Examples: On 5.7 and 8.0
        | route                     | query                                                     | result | type    |
        | in a merged derived table | SELECT x * 3 FROM (SELECT a / 3 AS x FROM t) AS d LIMIT 1 | 1.0000 | DECIMAL |
        | from a scalar subquery    | SELECT (SELECT a / 3 FROM t LIMIT 1) * 3                  | 1.0000 | DECIMAL |
        | summed without groups     | SELECT SUM(a / 3) * 3 FROM t                              | 2.0000 | DECIMAL |

      @since:9.7
      Examples: On 9.7
        | route                     | query                                                     | result | type    |
        | in a merged derived table | SELECT x * 3 FROM (SELECT a / 3 AS x FROM t) AS d LIMIT 1 | 0.9999 | DECIMAL |
        | from a scalar subquery    | SELECT (SELECT a / 3 FROM t LIMIT 1) * 3                  | 0.9999 | DECIMAL |
        | summed without groups     | SELECT SUM(a / 3) * 3 FROM t                              | 1.9998 | DECIMAL |

    @observed
    Scenario Outline: A third times three, in a view with ALGORITHM=<algorithm>
      Given the setup "CREATE TABLE t (g INT, a TINYINT)"
      And the setup "INSERT INTO t VALUES (1, 1), (1, 1)"
      And the setup "CREATE ALGORITHM=<algorithm> VIEW v AS SELECT a / 3 AS x FROM t"
      When I execute "SELECT x * 3 FROM v LIMIT 1"
      Then it gives "<result>"
      And the type is "<type>"

      Examples:
        | algorithm | result | type    |
        | TEMPTABLE | 0.9999 | DECIMAL |

      @until:8.0
      Examples: On 5.7 and 8.0
        | algorithm | result | type    |
        | MERGE     | 1.0000 | DECIMAL |

      @since:9.7
      Examples: On 9.7
        | algorithm | result | type    |
        | MERGE     | 0.9999 | DECIMAL |

  Rule: A short integer expression is an INT once it is stored, and a BIGINT otherwise

    @observed @incidental
    Scenario Outline: The type of a + 1, <route>
      Given the setup "CREATE TABLE t (g INT, a TINYINT)"
      And the setup "INSERT INTO t VALUES (1, 1), (1, 1)"
      When I execute "<query>"
      Then it gives "<result>"
      And the type is "<type>"

      Examples:
        | route                     | query                                                 | result | type   |
        | read straight             | SELECT a + 1 FROM t LIMIT 1                           | 2      | BIGINT |
        | with DISTINCT             | SELECT DISTINCT a + 1 FROM t                          | 2      | INT    |
        | as a group's key          | SELECT a + 1 FROM t GROUP BY 1                        | 2      | INT    |
        | in a stored derived table | SELECT x FROM (SELECT a + 1 AS x FROM t LIMIT 1) AS d | 2      | INT    |
        | in a sorted join          | SELECT t.a + 1 FROM t, t AS u ORDER BY u.a LIMIT 1    | 2      | INT    |

  Rule: From 8.0, WHERE on a grouped derived table sees digits that the table does not keep

    @observed @incidental
    Scenario Outline: An average of 4/3 compared with <constant>
      Given the setup "CREATE TABLE t (g INT, a INT)"
      And the setup "INSERT INTO t VALUES (1, 1), (1, 1), (1, 2)"
      When I execute "SELECT COUNT(*) FROM (SELECT AVG(a) AS x FROM t GROUP BY g) AS d WHERE x = <constant>"
      Then it gives "<result>"

      @until:5.7
      Examples: On 5.7
        | constant | result |
        | 1.3333   | 1      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | constant | result |
        | 1.3333   | 0      |

  Rule: SELECT DISTINCT turns a BIT into an integer if it is also sorted by it

    @observed @bug @until:8.0
    Scenario: A sorted DISTINCT of a BIT column
      Given the setup "CREATE TABLE t (b BIT(4))"
      And the setup "INSERT INTO t VALUES (9), (9)"
      When I execute "SELECT DISTINCT b FROM t ORDER BY b"
      Then the rows are:
        | 9 |
      And the column types are:
        | INT UNSIGNED |
      And the outcome is "ok"
      But the right answer is "b'1001'"

  Rule: SUM(DISTINCT) clips each double to the length that its expression declares

    @observed @bug @until:8.0
    Scenario: A DOUBLE(40,2) beyond 17 digits, on 5.7 and 8.0
      Given the setup "CREATE TABLE t (a DOUBLE(40,2))"
      And the setup "INSERT INTO t VALUES (1e20)"
      When I execute "SELECT SUM(DISTINCT a * 1) FROM t"
      Then the rows are:
        | 100000000000000000.00 |
      And the column types are:
        | DOUBLE |
      And the outcome is "ok"
      But the right answer is "100000000000000000000.00"

    @observed @bug @since:9.7
    Scenario: A DOUBLE(40,2) beyond 17 digits, on 9.7
      Given the setup "CREATE TABLE t (a DOUBLE(40,2))"
      And the setup "INSERT INTO t VALUES (1e20)"
      When I execute "SELECT SUM(DISTINCT a * 1) FROM t"
      Then the rows are:
        | 100000000000000000.00 |
      And the column types are:
        | DOUBLE |
      And the outcome is "warning 1264"
      But the right answer is "100000000000000000000.00"
