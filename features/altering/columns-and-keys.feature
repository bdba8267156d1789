Feature: Adding, dropping and renaming columns and keys

  Rule: A new column holds its default, or else zero if it is NOT NULL, and a changed one converts its values

    @observed
    Scenario Outline: ALTER TABLE t <change>
      Given the setup:
        """
        CREATE TABLE t (a DECIMAL(4,1), b INT);
        INSERT INTO t VALUES (1.4, 300), (0.5, NULL);
        """
      When I execute "ALTER TABLE t <change>"
      Then the outcome is "<outcome>"
      And table "t" holds "<rows>"

      Examples:
        | change                                       | outcome    | rows                            |
        | ADD c DECIMAL(3,2) NOT NULL                  | ok         | 1.4, 300, 0.00; 0.5, NULL, 0.00 |
        | ADD c TINYINT DEFAULT 1.5 FIRST              | ok         | 2, 1.4, 300; 2, 0.5, NULL       |
        | ADD c TINYINT DEFAULT 300                    | error 1067 | 1.4, 300; 0.5, NULL             |
        | ADD c INT AUTO_INCREMENT PRIMARY KEY AFTER a | ok         | 1.4, 1, 300; 0.5, 2, NULL       |
        | DROP a                                       | ok         | 300; NULL                       |
        | DROP a, DROP b                               | error 1090 | 1.4, 300; 0.5, NULL             |
        | DROP c                                       | error 1091 | 1.4, 300; 0.5, NULL             |
        | CHANGE a c INT AFTER b                       | ok         | 300, 1; NULL, 1                 |
        | CHANGE b c TINYINT                           | error 1264 | 1.4, 300; 0.5, NULL             |
        | CHANGE a c INT UNIQUE                        | error 1062 | 1.4, 300; 0.5, NULL             |
        | ADD PRIMARY KEY (b)                          | error 1138 | 1.4, 300; 0.5, NULL             |

      @since:8.0
      Examples: On 8.0 and 9.7
        | change               | outcome | rows                |
        | RENAME COLUMN a TO c | ok      | 1.4, 300; 0.5, NULL |

      @until:5.7
      Examples: On 5.7
        | change               | outcome    | rows                |
        | RENAME COLUMN a TO c | error 1064 | 1.4, 300; 0.5, NULL |

    @observed
    Scenario Outline: The default after <change>
      Given the setup:
        """
        CREATE TABLE t (n INT, a DECIMAL(3,1) DEFAULT 1);
        ALTER TABLE t <change>;
        """
      When I execute "INSERT INTO t (n) VALUES (0)"
      Then the outcome is "<outcome>"
      And table "t" holds "<rows>"

      Examples:
        | change                   | outcome    | rows    |
        | ALTER a SET DEFAULT 2.25 | ok         | 0, 2.3  |
        | ALTER a DROP DEFAULT     | error 1364 |         |
        | MODIFY a DECIMAL(3,1)    | ok         | 0, NULL |

    @observed
    Scenario: A unique index refuses a duplicate until it is dropped
      Given the setup:
        """
        CREATE TABLE t (a FLOAT);
        INSERT INTO t VALUES (16777216);
        CREATE UNIQUE INDEX i ON t (a);
        """
      When I execute "INSERT INTO t VALUES (16777217)"
      Then the outcome is "error 1062"
      When I execute "DROP INDEX i ON t"
      Then the outcome is "ok"
      When I execute "INSERT INTO t VALUES (16777217)"
      Then the outcome is "ok"
      When I execute "CREATE UNIQUE INDEX i ON t (a)"
      Then the outcome is "error 1062"

  Rule: A change of type needs a copy of the table, but a change of a DOUBLE's places does not, and rounds nothing

    @observed
    Scenario Outline: MODIFY a <type>, <method>
      Given the setup:
        """
        CREATE TABLE t (a DOUBLE(10,4));
        INSERT INTO t VALUES (0.0126);
        """
      When I execute "ALTER TABLE t MODIFY a <type>, <method>"
      Then the outcome is "<outcome>"
      When I execute "SELECT a * 1e4 FROM t"
      Then it gives "<value>"

      Examples:
        | type          | method              | outcome    | value |
        | DECIMAL(10,3) | ALGORITHM = INPLACE | error 1846 | 126   |
        | DECIMAL(10,3) | LOCK = NONE         | error 1846 | 126   |

      @since:8.0
      Examples: On 8.0 and 9.7
        | type          | method              | outcome      | value |
        | DOUBLE(10,3)  | ALGORITHM = INPLACE | warning 1681 | 126   |
        | DOUBLE(10,3)  | ALGORITHM = INSTANT | warning 1681 | 126   |
        | DOUBLE(10,3)  | ALGORITHM = COPY    | warning 1681 | 130   |
        | DECIMAL(10,3) | ALGORITHM = INSTANT | error 1846   | 126   |

      @until:5.7
      Examples: On 5.7
        | type          | method              | outcome    | value |
        | DOUBLE(10,3)  | ALGORITHM = INPLACE | ok         | 126   |
        | DOUBLE(10,3)  | ALGORITHM = INSTANT | error 1800 | 126   |
        | DOUBLE(10,3)  | ALGORITHM = COPY    | ok         | 130   |
        | DECIMAL(10,3) | ALGORITHM = INSTANT | error 1800 | 126   |

  Rule: TRUNCATE starts the sequence again, and AUTO_INCREMENT = n moves it no lower than the rows allow

    @observed
    Scenario Outline: The next value after <statement>
      Given the setup:
        """
        CREATE TABLE t (id INT AUTO_INCREMENT PRIMARY KEY);
        INSERT INTO t VALUES (5), (9);
        DELETE FROM t WHERE id = 9;
        <statement>;
        INSERT INTO t VALUES ();
        """
      When I execute "SELECT MAX(id) FROM t"
      Then it gives "<value>"

      Examples:
        | statement                                                    | value |
        | DELETE FROM t                                                | 10    |
        | TRUNCATE t                                                   | 1     |
        | ALTER TABLE t AUTO_INCREMENT = 1                             | 6     |
        | ALTER TABLE t AUTO_INCREMENT = 100                           | 100   |
        | SET auto_increment_increment = 10, auto_increment_offset = 3 | 13    |

    @observed
    Scenario: Dropping the AUTO_INCREMENT column of a MyISAM table drops its sequence
      Given the setup:
        """
        CREATE TABLE t (id INT AUTO_INCREMENT PRIMARY KEY, n INT) ENGINE = MyISAM;
        INSERT INTO t VALUES (1000, 7);
        ALTER TABLE t DROP id;
        """
      When I execute "ALTER TABLE t ADD id INT AUTO_INCREMENT PRIMARY KEY"
      Then the outcome is "ok"
      And table "t" holds "7, 1"
