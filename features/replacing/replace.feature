Feature: REPLACE

  Rule: REPLACE removes each row whose key equals the value as it is stored, and counts those with the new one

    @observed
    Scenario Outline: REPLACE of (<row>) among (1, 10) and (127, 20)
      Given sql_mode is ""
      And the setup:
        """
        CREATE TABLE t (a TINYINT PRIMARY KEY, b DECIMAL(3,0) UNIQUE);
        INSERT INTO t VALUES (1, 10), (127, 20);
        """
      When I execute "REPLACE INTO t VALUES (<row>)"
      Then the outcome is "<outcome>"
      And it affects <affected> rows
      And table "t" holds "<rows>"

      Examples:
        | row     | outcome      | affected | rows                  |
        | 2, 30   | ok           | 1        | 1, 10; 127, 20; 2, 30 |
        | 300, 30 | warning 1264 | 2        | 1, 10; 127, 30        |
        | 0.5, 30 | ok           | 2        | 127, 20; 1, 30        |
        | 2, 10.4 | note 1265    | 2        | 2, 10; 127, 20        |
        | 1, 20   | ok           | 3        | 1, 20                 |

    @observed
    Scenario: Negative zero replaces zero
      Given the setup:
        """
        CREATE TABLE t (a DOUBLE PRIMARY KEY, n INT);
        INSERT INTO t VALUES (0, 1);
        """
      When I execute "REPLACE INTO t VALUES (-0e0, 2)"
      Then the outcome is "ok"
      And it affects 2 rows

    @observed
    Scenario Outline: A row that replaces its equal in a <engine> table
      Given the setup:
        """
        CREATE TABLE t (a INT PRIMARY KEY, b FLOAT) ENGINE = <engine>;
        INSERT INTO t VALUES (1, 16777216);
        """
      When I execute "REPLACE INTO t VALUES (1, 16777217)"
      Then the outcome is "ok"
      And it affects <affected> rows

      Examples:
        | engine | affected |
        | InnoDB | 1        |
        | MyISAM | 2        |
