Feature: Gaps in an AUTO_INCREMENT sequence
  InnoDB hands each statement a block of values, and those that it does not use are lost.

  Rule: InnoDB reserves AUTO_INCREMENT values for a statement in blocks, and loses those that it does not use

    @observed @incidental
    Scenario Outline: With <engine>, inserting <rows> and then one more row gives <outcome>
      Given the setup "CREATE TABLE t (a INT AUTO_INCREMENT PRIMARY KEY) ENGINE=<engine>"
      And the setup "INSERT IGNORE INTO t <rows>"
      When I execute "INSERT INTO t VALUES (0)"
      Then the outcome is "<outcome>"
      And table "t" holds "<held>"

      Examples:
        | engine | rows                                                              | outcome | held               |
        | InnoDB | VALUES (0), (-1), (-2)                                            | ok      | -2; -1; 1; 4       |
        | InnoDB | VALUES (0), (10), (0), (-1)                                       | ok      | -1; 1; 10; 11; 13  |
        | InnoDB | VALUES (0), (2), (0), (-1), (-2)                                  | ok      | -2; -1; 1; 2; 3; 6 |
        | InnoDB | SELECT 0 UNION ALL SELECT 0                                       | ok      | 1; 2; 4            |
        | InnoDB | SELECT 0 UNION ALL SELECT 0 UNION ALL SELECT 0 UNION ALL SELECT 0 | ok      | 1; 2; 3; 4; 8      |

    @observed @incidental
    Scenario Outline: With <engine>, a skipped duplicate passes its value on, and the next row gives <outcome>
      Given the setup "CREATE TABLE t (a INT AUTO_INCREMENT PRIMARY KEY, b INT UNIQUE) ENGINE=<engine>"
      And the setup "INSERT IGNORE INTO t VALUES (0, 1), (0, 1), (0, 2)"
      When I execute "INSERT INTO t VALUES (0, 3)"
      Then the outcome is "<outcome>"
      And table "t" holds "<held>"

      Examples:
        | engine | outcome | held             |
        | InnoDB | ok      | 1, 1; 2, 2; 4, 3 |

  Rule: MyISAM leaves no gap in its sequence for explicit values or skipped duplicates

    @observed
    Scenario Outline: With <engine>, inserting <rows> and then one more row gives <outcome>
      Given the setup "CREATE TABLE t (a INT AUTO_INCREMENT PRIMARY KEY) ENGINE=<engine>"
      And the setup "INSERT IGNORE INTO t <rows>"
      When I execute "INSERT INTO t VALUES (0)"
      Then the outcome is "<outcome>"
      And table "t" holds "<held>"

      Examples:
        | engine | rows                        | outcome | held         |
        | MyISAM | VALUES (0), (-1), (-2)      | ok      | -2; -1; 1; 2 |
        | MyISAM | SELECT 0 UNION ALL SELECT 0 | ok      | 1; 2; 3      |

    @observed
    Scenario Outline: With <engine>, a skipped duplicate passes its value on, and the next row gives <outcome>
      Given the setup "CREATE TABLE t (a INT AUTO_INCREMENT PRIMARY KEY, b INT UNIQUE) ENGINE=<engine>"
      And the setup "INSERT IGNORE INTO t VALUES (0, 1), (0, 1), (0, 2)"
      When I execute "INSERT INTO t VALUES (0, 3)"
      Then the outcome is "<outcome>"
      And table "t" holds "<held>"

      Examples:
        | engine | outcome | held             |
        | MyISAM | ok      | 1, 1; 2, 2; 3, 3 |

  Rule: At the top of its type, a sequence repeats the top value once or fails, depending on the engine and on how many values it needs

    @observed
    Scenario Outline: With <engine>, inserting <rows> after <last> in <column> gives <outcome>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <column> AUTO_INCREMENT, KEY (a)) ENGINE=<engine>"
      And the setup "INSERT INTO t VALUES (<last>)"
      When I execute "INSERT INTO t VALUES <rows>"
      Then the outcome is "<outcome>"
      And table "t" holds "<held>"

      Examples:
        | engine | rows     | last                 | column          | outcome      | held                 |
        | InnoDB | (0), (0) | 125                  | TINYINT         | ok           | 125; 126; 127        |
        | InnoDB | (0), (0) | 126                  | TINYINT         | error 1467   | 126                  |
        | InnoDB | (0)      | 127                  | TINYINT         | ok           | 127; 127             |
        | MyISAM | (0)      | 127                  | TINYINT         | warning 1264 | 127; 127             |
        | MyISAM | (0), (0) | 127                  | TINYINT         | error 1467   | 127; 127             |
        | MyISAM | (0)      | 18446744073709551614 | BIGINT UNSIGNED | error 1467   | 18446744073709551614 |
        | MyISAM | (0)      | 18446744073709551615 | BIGINT UNSIGNED | error 1467   | 18446744073709551615 |
        | MEMORY | (0)      | 18446744073709551615 | BIGINT UNSIGNED | error 1264   | 18446744073709551615 |

  Rule: On a floating-point column, each engine rounds the last value its own way before it counts on

    @observed @incidental
    Scenario Outline: With <engine>, inserting <rows> after <last> in <column> gives <outcome>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <column> AUTO_INCREMENT, KEY (a)) ENGINE=<engine>"
      And the setup "INSERT INTO t VALUES (<last>)"
      When I execute "INSERT INTO t VALUES <rows>"
      Then the outcome is "<outcome>"
      And table "t" holds "<held>"

      @until:8.0
      Examples: On 5.7 and 8.0
        | engine | rows | last | column      | outcome                    | held       |
        | InnoDB | (0)  | 5.5  | FLOAT       | ok                         | 5.5; 7     |
        | MyISAM | (0)  | 5.5  | FLOAT       | ok                         | 5.5; 6     |
        | InnoDB | (0)  | 1e30 | FLOAT       | ok                         | 1; 1e30    |
        | InnoDB | (0)  | 99.4 | DOUBLE(3,1) | warning 1264, warning 1264 | 99.4; 99.9 |

  Rule: ALTER TABLE numbers the zeros of a new AUTO_INCREMENT column from 1, and fails if that collides with another row

    @observed @until:5.7
    Scenario: ALTER TABLE numbers the zeros, and may collide, on 5.7
      Given the setup "CREATE TABLE t (a INT)"
      And the setup "INSERT INTO t VALUES (0), (1)"
      When I execute "ALTER TABLE t MODIFY a INT AUTO_INCREMENT PRIMARY KEY"
      Then it fails with error 1062 (23000) "ALTER TABLE causes auto_increment resequencing, resulting in duplicate entry '1' for key 'PRIMARY'"

    @observed @since:8.0
    Scenario: ALTER TABLE numbers the zeros, and may collide, on 8.0 and 9.7
      Given the setup "CREATE TABLE t (a INT)"
      And the setup "INSERT INTO t VALUES (0), (1)"
      When I execute "ALTER TABLE t MODIFY a INT AUTO_INCREMENT PRIMARY KEY"
      Then it fails with error 1062 (23000) "ALTER TABLE causes auto_increment resequencing, resulting in duplicate entry '1' for key 't.PRIMARY'"

  Rule: ALTER TABLE keeps a zero in a column that was AUTO_INCREMENT already

    @observed
    Scenario: ALTER TABLE keeps a zero in a column that was numbered before
      Given the setup "CREATE TABLE t (a INT AUTO_INCREMENT PRIMARY KEY, b INT)"
      And the setup "INSERT INTO t VALUES (1, 1)"
      And the setup "UPDATE t SET a = 0"
      When I execute "ALTER TABLE t MODIFY b FLOAT"
      Then it affects 1 row
      And there are no warnings
      When I execute "SELECT * FROM t"
      Then the rows are:
        | 0 | 1 |
