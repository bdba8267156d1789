Feature: Subqueries

  Rule: A scalar subquery is its one value, or NULL if it has no row

    @observed
    Scenario Outline: <expression>
      Given the setup "CREATE TABLE t (id INT, a DECIMAL(5,2))"
      And the setup "CREATE TABLE s (id BIGINT UNSIGNED, n INT NOT NULL)"
      And the setup "INSERT INTO t VALUES (1, 1.5), (2, 2.25), (NULL, 3)"
      And the setup "INSERT INTO s VALUES (1, 10), (1, 20), (3, 30)"
      When I execute "SELECT <expression>"
      Then it gives "<result>"
      And the type is "<type>"

      Examples:
        | expression                                        | result   | type    |
        | (SELECT MAX(a) FROM t) * 2                        | 6.00     | DECIMAL |
        | (SELECT n FROM s WHERE id = 2)                    | NULL     | INT     |
        | (SELECT SUM(a) FROM t) / (SELECT COUNT(*) FROM s) | 2.250000 | DECIMAL |

    @observed
    Scenario: A correlated subquery is run for each row
      Given the setup "CREATE TABLE t (id INT, a DECIMAL(5,2))"
      And the setup "CREATE TABLE s (id BIGINT UNSIGNED, n INT NOT NULL)"
      And the setup "INSERT INTO t VALUES (1, 1.5), (2, 2.25), (NULL, 3)"
      And the setup "INSERT INTO s VALUES (1, 10), (1, 20), (3, 30)"
      When I execute "SELECT a, (SELECT SUM(n) FROM s WHERE s.id = t.id) / a FROM t ORDER BY a"
      Then the rows are:
        | 1.50 | 20.0000 |
        | 2.25 | NULL    |
        | 3.00 | NULL    |
      And the column types are:
        | DECIMAL | DECIMAL |
      And the outcome is "ok"

  Rule: A subquery must have the rows and columns that its place takes

    @observed
    Scenario Outline: The error of <expression>
      Given the setup "CREATE TABLE t (id INT, a DECIMAL(5,2))"
      And the setup "CREATE TABLE s (id BIGINT UNSIGNED, n INT NOT NULL)"
      And the setup "INSERT INTO t VALUES (1, 1.5), (2, 2.25), (NULL, 3)"
      And the setup "INSERT INTO s VALUES (1, 10), (1, 20), (3, 30)"
      When I execute "SELECT <expression>"
      Then the outcome is "<outcome>"

      Examples:
        | expression                     | outcome    |
        | (SELECT n FROM s)              | error 1242 |
        | (SELECT 1, 2)                  | error 1241 |
        | 1 IN (SELECT id, n FROM s)     | error 1241 |
        | 1 IN (SELECT n FROM s LIMIT 1) | error 1235 |

  Rule: IN, ANY and ALL are NULL where a NULL leaves them open, and EXISTS never is

    @observed
    Scenario Outline: The truth of <expression>
      Given the setup "CREATE TABLE t (id INT, a DECIMAL(5,2))"
      And the setup "CREATE TABLE s (id BIGINT UNSIGNED, n INT NOT NULL)"
      And the setup "INSERT INTO t VALUES (1, 1.5), (2, 2.25), (NULL, 3)"
      And the setup "INSERT INTO s VALUES (1, 10), (1, 20), (3, 30)"
      When I execute "SELECT <expression>"
      Then it gives "<result>"

      Examples:
        | expression                              | result |
        | 2 IN (SELECT id FROM t)                 | 1      |
        | 5 IN (SELECT id FROM t)                 | NULL   |
        | 5 NOT IN (SELECT id FROM t)             | NULL   |
        | 5 NOT IN (SELECT id FROM s)             | 1      |
        | NULL IN (SELECT id FROM s WHERE n > 99) | 0      |
        | -1 < ALL (SELECT id FROM s)             | 1      |
        | 2.25 > ANY (SELECT a FROM t)            | 1      |
        | (1, 20) IN (SELECT id, n FROM s)        | 1      |
        | EXISTS (SELECT 1 / 0 FROM s)            | 1      |

  Rule: A change may take its values and its rows from a subquery of another table

    @observed
    Scenario: UPDATE rounds a subquery's value as any other
      Given the setup "CREATE TABLE t (id INT, a DECIMAL(5,2))"
      And the setup "CREATE TABLE s (id BIGINT UNSIGNED, n INT NOT NULL)"
      And the setup "INSERT INTO t VALUES (1, 1.5), (2, 2.25), (NULL, 3)"
      And the setup "INSERT INTO s VALUES (1, 10), (1, 20), (3, 30)"
      When I execute "UPDATE t SET a = (SELECT AVG(n) / 7 FROM s WHERE s.id = t.id)"
      Then the outcome is "note 1265"
      And table "t" holds "1, 2.14; 2, NULL; NULL, NULL"

    @observed
    Scenario: DELETE by IN
      Given the setup "CREATE TABLE t (id INT, a DECIMAL(5,2))"
      And the setup "CREATE TABLE s (id BIGINT UNSIGNED, n INT NOT NULL)"
      And the setup "INSERT INTO t VALUES (1, 1.5), (2, 2.25), (NULL, 3)"
      And the setup "INSERT INTO s VALUES (1, 10), (1, 20), (3, 30)"
      When I execute "DELETE FROM t WHERE id IN (SELECT id FROM s)"
      Then the outcome is "ok"
      And table "t" holds "2, 2.25; NULL, 3.00"

    @observed
    Scenario: UPDATE refuses a subquery of its own table
      Given the setup "CREATE TABLE t (id INT, a DECIMAL(5,2))"
      And the setup "CREATE TABLE s (id BIGINT UNSIGNED, n INT NOT NULL)"
      And the setup "INSERT INTO t VALUES (1, 1.5), (2, 2.25), (NULL, 3)"
      And the setup "INSERT INTO s VALUES (1, 10), (1, 20), (3, 30)"
      When I execute "UPDATE t SET a = (SELECT MAX(a) FROM t)"
      Then it fails with error 1093

  Rule: On 5.7, a scalar subquery's large unsigned value turns negative when it is read as a double

    @observed @bug @until:5.7
    Scenario: The largest BIGINT UNSIGNED from a subquery, plus a double
      Given the setup "CREATE TABLE t (a BIGINT UNSIGNED)"
      And the setup "INSERT INTO t VALUES (18446744073709551615)"
      When I execute "SELECT (SELECT a FROM t) + 0e0"
      Then the rows are:
        | -1 |
      And the column types are:
        | DOUBLE |
      And the outcome is "ok"
      But the right answer is "1.8446744073709552e19"
