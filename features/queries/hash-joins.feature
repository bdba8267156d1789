Feature: The keys of a hash join
  From 8.0, exact numbers of two types are hashed as one DECIMAL with the larger precision and the larger scale.

  Rule: A hash join clips a value that does not fit its key, and then matches it with a different number

    @observed @bug @since:8.0
    Scenario Outline: 1 and 7 match 0.9999 in <test>
      Given the setup "CREATE TABLE t (a TINYINT)"
      And the setup "CREATE TABLE s (a DECIMAL(4,4))"
      And the setup "INSERT INTO t VALUES (1), (7)"
      And the setup "INSERT INTO s VALUES (0.9999), (0.5)"
      When I execute "SELECT COUNT(*) FROM <test>"
      Then it gives "<result>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      Examples:
        | test                                                 | result | outcome                    | right |
        | t JOIN s ON t.a = s.a                                | 2      | warning 1264, warning 1264 | 0     |
        | t WHERE a IN (SELECT a FROM s)                       | 2      | warning 1264, warning 1264 | 0     |
        | t WHERE EXISTS (SELECT * FROM s WHERE s.a = t.a)     | 2      | warning 1264, warning 1264 | 0     |
        | t WHERE NOT EXISTS (SELECT * FROM s WHERE s.a = t.a) | 0      | warning 1264, warning 1264 | 2     |

  Rule: A comparison that is not hashed matches only equal numbers

    @observed
    Scenario Outline: 1 and 7 do not match 0.9999 in <test>
      Given the setup "CREATE TABLE t (a TINYINT)"
      And the setup "CREATE TABLE s (a DECIMAL(4,4))"
      And the setup "INSERT INTO t VALUES (1), (7)"
      And the setup "INSERT INTO s VALUES (0.9999), (0.5)"
      When I execute "SELECT COUNT(*) FROM <test>"
      Then it gives "<result>"
      And the outcome is "<outcome>"

      Examples:
        | test                                    | result | outcome |
        | t JOIN s ON t.a BETWEEN s.a AND s.a + 0 | 0      | ok      |
        | t WHERE a = (SELECT MAX(a) FROM s)      | 0      | ok      |
        | t WHERE a <= ANY (SELECT a FROM s)      | 0      | ok      |
        | t WHERE a IN (SELECT MAX(a) FROM s)     | 0      | ok      |
