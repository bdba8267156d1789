Feature: Using AUTO_INCREMENT

  Rule: Rows that give no value for an AUTO_INCREMENT column are numbered in turn

    @claim:auto-increment.omitted
    Scenario: Three rows without an id
      Given the setup "CREATE TABLE t (id MEDIUMINT NOT NULL AUTO_INCREMENT PRIMARY KEY, n INT)"
      When I execute "INSERT INTO t (n) VALUES (10), (20), (30)"
      Then table "t" holds "1, 10; 2, 20; 3, 30"

  Rule: After a value is inserted by hand, the sequence goes on from the largest in the column

    @claim:auto-increment.follows-largest
    Scenario: After 0, NULL, 100 and 50 comes 101
      Given the setup "CREATE TABLE t (id MEDIUMINT NOT NULL AUTO_INCREMENT PRIMARY KEY)"
      And the setup "INSERT INTO t VALUES (0); INSERT INTO t VALUES (NULL); INSERT INTO t VALUES (100), (50)"
      When I execute "INSERT INTO t VALUES (NULL)"
      Then table "t" holds "1; 2; 50; 100; 101"

  @since:8.0
  Rule: Updating an AUTO_INCREMENT column moves its sequence too

    @claim:auto-increment.update-moves
    Scenario: After an update to 10, InnoDB goes on with 11
      Given the setup "CREATE TABLE t (id INT AUTO_INCREMENT PRIMARY KEY) ENGINE=InnoDB"
      And the setup "INSERT INTO t VALUES (NULL); UPDATE t SET id = 10"
      When I execute "INSERT INTO t VALUES (NULL)"
      Then table "t" holds "10; 11"

  @until:5.7
  Rule: Updating an AUTO_INCREMENT column moves its sequence in MyISAM, but not in InnoDB

    @claim:auto-increment.update-by-engine
    Scenario Outline: After an update to 10, <engine> goes on with <next>
      Given the setup "CREATE TABLE t (id INT AUTO_INCREMENT PRIMARY KEY) ENGINE=<engine>"
      And the setup "INSERT INTO t VALUES (NULL); UPDATE t SET id = 10"
      When I execute "INSERT INTO t VALUES (NULL)"
      Then table "t" holds "10; <next>"

      Examples:
        | engine | next |
        | MyISAM | 11   |
        | InnoDB | 2    |

  Rule: Once the sequence reaches the top of the column's type, generating another value fails

    @claim:auto-increment.runs-out
    Scenario Outline: <type> has nothing after <top>
      Given the setup "CREATE TABLE t (id <type> AUTO_INCREMENT PRIMARY KEY); INSERT INTO t VALUES (<top> - 1), (NULL)"
      When I execute "INSERT INTO t VALUES (NULL)"
      Then it fails with error 1062
      When I execute "SELECT MAX(id) FROM t"
      Then the result is "<top>"

      Examples:
        | type             | top |
        | TINYINT          | 127 |
        | TINYINT UNSIGNED | 255 |

  Rule: A MyISAM table does not reuse the value of a deleted row

    @claim:auto-increment.not-reused
    Scenario: After 2 is deleted comes 3
      Given the setup "CREATE TABLE t (id INT AUTO_INCREMENT PRIMARY KEY) ENGINE=MyISAM"
      And the setup "INSERT INTO t VALUES (NULL), (NULL); DELETE FROM t WHERE id = 2"
      When I execute "INSERT INTO t VALUES (NULL)"
      Then table "t" holds "1; 3"
