Feature: Joins

  Rule: An inner join gives each pair of rows that its condition holds for

    @observed
    Scenario: JOIN with ON
      Given the setup "CREATE TABLE t (id INT, a DECIMAL(5,2))"
      And the setup "CREATE TABLE s (id BIGINT UNSIGNED, n INT NOT NULL)"
      And the setup "INSERT INTO t VALUES (1, 1.5), (2, 2.25), (NULL, 3)"
      And the setup "INSERT INTO s VALUES (1, 10), (1, 20), (3, 30)"
      When I execute "SELECT t.a * s.n FROM t JOIN s ON t.id = s.id ORDER BY 1"
      Then the rows are:
        | 15.00 |
        | 30.00 |
      And the column types are:
        | DECIMAL |
      And the outcome is "ok"

    @observed
    Scenario Outline: The pairs of <join>
      Given the setup "CREATE TABLE t (id INT, a DECIMAL(5,2))"
      And the setup "CREATE TABLE s (id BIGINT UNSIGNED, n INT NOT NULL)"
      And the setup "INSERT INTO t VALUES (1, 1.5), (2, 2.25), (NULL, 3)"
      And the setup "INSERT INTO s VALUES (1, 10), (1, 20), (3, 30)"
      When I execute "SELECT COUNT(*) FROM <join>"
      Then it gives "<result>"

      Examples:
        | join                             | result |
        | t, s                             | 9      |
        | t CROSS JOIN s WHERE t.id < s.id | 2      |
        | t JOIN s USING (id)              | 2      |
        | t NATURAL JOIN s                 | 2      |
        | t, s, t AS u WHERE t.id <=> u.id | 9      |

  Rule: An outer join keeps a row without a partner, with NULL even for a NOT NULL column

    @observed
    Scenario: LEFT JOIN
      Given the setup "CREATE TABLE t (id INT, a DECIMAL(5,2))"
      And the setup "CREATE TABLE s (id BIGINT UNSIGNED, n INT NOT NULL)"
      And the setup "INSERT INTO t VALUES (1, 1.5), (2, 2.25), (NULL, 3)"
      And the setup "INSERT INTO s VALUES (1, 10), (1, 20), (3, 30)"
      When I execute "SELECT t.a, s.n, s.n IS NULL, IFNULL(s.n, -1) FROM t LEFT JOIN s ON t.id = s.id ORDER BY t.a, s.n"
      Then the rows are:
        | 1.50 | 10   | 0 | 10 |
        | 1.50 | 20   | 0 | 20 |
        | 2.25 | NULL | 1 | -1 |
        | 3.00 | NULL | 1 | -1 |
      And the column types are:
        | DECIMAL | INT | INT | BIGINT |
      And the outcome is "ok"

    @observed
    Scenario: RIGHT JOIN with USING takes the common column from the right
      Given the setup "CREATE TABLE t (id INT, a DECIMAL(5,2))"
      And the setup "CREATE TABLE s (id BIGINT UNSIGNED, n INT NOT NULL)"
      And the setup "INSERT INTO t VALUES (1, 1.5), (2, 2.25), (NULL, 3)"
      And the setup "INSERT INTO s VALUES (1, 10), (1, 20), (3, 30)"
      When I execute "SELECT * FROM t RIGHT JOIN s USING (id) ORDER BY n"
      Then the rows are:
        | 1 | 10 | 1.50 |
        | 1 | 20 | 1.50 |
        | 3 | 30 | NULL |
      And the column types are:
        | BIGINT UNSIGNED | INT | DECIMAL |
      And the outcome is "ok"

    @observed
    Scenario: Aggregates leave out the missing partners
      Given the setup "CREATE TABLE t (id INT, a DECIMAL(5,2))"
      And the setup "CREATE TABLE s (id BIGINT UNSIGNED, n INT NOT NULL)"
      And the setup "INSERT INTO t VALUES (1, 1.5), (2, 2.25), (NULL, 3)"
      And the setup "INSERT INTO s VALUES (1, 10), (1, 20), (3, 30)"
      When I execute "SELECT t.a, COUNT(s.n), SUM(s.n) FROM t LEFT JOIN s ON t.id = s.id GROUP BY t.a ORDER BY t.a"
      Then the rows are:
        | 1.50 | 2 | 30   |
        | 2.25 | 0 | NULL |
        | 3.00 | 0 | NULL |
      And the column types are:
        | DECIMAL | BIGINT | DECIMAL |
      And the outcome is "ok"

    @observed @since:8.0
    Scenario: A constant of a derived table is NULL too
      Given the setup "CREATE TABLE t (id INT, a DECIMAL(5,2))"
      And the setup "CREATE TABLE s (id BIGINT UNSIGNED, n INT NOT NULL)"
      And the setup "INSERT INTO t VALUES (1, 1.5), (2, 2.25), (NULL, 3)"
      And the setup "INSERT INTO s VALUES (1, 10), (1, 20), (3, 30)"
      When I execute "SELECT t.a, d.one FROM t LEFT JOIN (SELECT id, 1 AS one FROM s) AS d ON t.id = d.id ORDER BY t.a"
      Then the rows are:
        | 1.50 | 1    |
        | 1.50 | 1    |
        | 2.25 | NULL |
        | 3.00 | NULL |
      And the column types are:
        | DECIMAL | INT |
      And the outcome is "ok"

  Rule: On 5.7, a sorted join drops the places of IFNULL of an integer and a DECIMAL

    @observed @bug @until:5.7
    Scenario: 0.5 in place of a missing INT
      Given the setup "CREATE TABLE t (id INT, a DECIMAL(5,2))"
      And the setup "CREATE TABLE s (id BIGINT UNSIGNED, n INT NOT NULL)"
      And the setup "INSERT INTO t VALUES (1, 1.5), (2, 2.25), (NULL, 3)"
      And the setup "INSERT INTO s VALUES (1, 10), (1, 20), (3, 30)"
      When I execute "SELECT IFNULL(s.n, 0.5) FROM t LEFT JOIN s ON t.id = s.id ORDER BY t.a, s.n"
      Then the rows are:
        | 10 |
        | 20 |
        | 1  |
        | 1  |
      And the column types are:
        | DECIMAL |
      And the outcome is "ok"
      But the right answer is "10.0; 20.0; 0.5; 0.5"

  Rule: A name in a join must mean exactly one column

    @observed
    Scenario Outline: The error of <query>
      Given the setup "CREATE TABLE t (id INT, a DECIMAL(5,2))"
      And the setup "CREATE TABLE s (id BIGINT UNSIGNED, n INT NOT NULL)"
      And the setup "INSERT INTO t VALUES (1, 1.5), (2, 2.25), (NULL, 3)"
      And the setup "INSERT INTO s VALUES (1, 10), (1, 20), (3, 30)"
      When I execute "<query>"
      Then the outcome is "<outcome>"

      Examples:
        | query                                         | outcome    |
        | SELECT id FROM t, s                           | error 1052 |
        | SELECT * FROM t, t                            | error 1066 |
        | SELECT * FROM t JOIN s USING (a)              | error 1054 |
        | SELECT * FROM t, s JOIN t AS u ON t.id = u.id | error 1054 |

  Rule: A hash join warns of a value that does not fit the DECIMAL that it makes its key

    @observed @incidental
    Scenario Outline: An INT of <value> joined with a DECIMAL(3,2)
      Given the setup "CREATE TABLE t (a INT)"
      And the setup "CREATE TABLE s (a DECIMAL(3,2))"
      And the setup "INSERT INTO t VALUES (<value>), (1)"
      And the setup "INSERT INTO s VALUES (1), (2)"
      When I execute "SELECT COUNT(*) FROM t JOIN s USING (a)"
      Then it gives "<result>"
      And the outcome is "<outcome>"

      Examples:
        | value    | result | outcome |
        | 99999999 | 1      | ok      |

      @until:5.7
      Examples: On 5.7
        | value     | result | outcome |
        | 100000000 | 1      | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | value     | result | outcome      |
        | 100000000 | 1      | warning 1264 |
