Feature: Transactions of one session

  Rule: ROLLBACK takes back what is not yet committed, and a failed statement takes back only itself

    @observed
    Scenario Outline: ROLLBACK after <between>
      Given the setup:
        """
        CREATE TABLE t (a TINYINT);
        BEGIN;
        INSERT INTO t VALUES (1);
        """
      When I execute "<between>"
      Then the outcome is "ok"
      When I execute "INSERT INTO t VALUES (2)"
      Then the outcome is "ok"
      When I execute "ROLLBACK"
      Then the outcome is "<outcome 3>"
      And table "t" holds "<rows>"

      Examples:
        | between                          | outcome 3    | rows |
        | UPDATE t SET a = 5               | ok           |      |
        | COMMIT                           | ok           | 1; 2 |
        | COMMIT AND CHAIN                 | ok           | 1    |
        | BEGIN                            | ok           | 1    |
        | CREATE TABLE u (a INT)           | ok           | 1; 2 |
        | CREATE TEMPORARY TABLE u (a INT) | warning 1751 |      |

    @observed
    Scenario: A value out of range undoes its statement and leaves the transaction open
      Given the setup:
        """
        CREATE TABLE t (a TINYINT);
        SET autocommit = 0;
        INSERT INTO t VALUES (1);
        """
      When I execute "INSERT INTO t VALUES (2), (300)"
      Then the outcome is "error 1264"
      And table "t" holds "1"
      When I execute "ROLLBACK"
      Then the outcome is "ok"
      And table "t" holds ""

    @observed
    Scenario: ROLLBACK TO keeps what came before the savepoint
      Given the setup:
        """
        CREATE TABLE t (a INT);
        BEGIN;
        INSERT INTO t VALUES (1);
        SAVEPOINT p;
        UPDATE t SET a = a * 10;
        SAVEPOINT q;
        """
      When I execute "ROLLBACK TO p"
      Then the outcome is "ok"
      And table "t" holds "1"
      When I execute "ROLLBACK TO q"
      Then the outcome is "error 1305"

  Rule: ROLLBACK gives back no AUTO_INCREMENT value, and no row of a MyISAM table

    @observed
    Scenario Outline: A row that was rolled back in a <engine> table
      Given the setup:
        """
        CREATE TABLE t (id INT AUTO_INCREMENT PRIMARY KEY) ENGINE = <engine>;
        BEGIN;
        INSERT INTO t VALUES ();
        """
      When I execute "ROLLBACK"
      Then the outcome is "<outcome>"
      When I execute "INSERT INTO t VALUES ()"
      Then the outcome is "ok"
      And table "t" holds "<rows>"

      Examples:
        | engine | outcome      | rows |
        | InnoDB | ok           | 2    |
        | MyISAM | warning 1196 | 1; 2 |
