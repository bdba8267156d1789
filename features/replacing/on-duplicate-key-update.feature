Feature: INSERT ... ON DUPLICATE KEY UPDATE

  Rule: The update computes and stores as UPDATE does, and VALUES() is the new value as it was stored

    @observed
    Scenario Outline: n = <expression> where n is 250 and the new value <new>, with sql_mode "<mode>"
      Given sql_mode is "<mode>"
      And the setup:
        """
        CREATE TABLE t (id INT PRIMARY KEY, n TINYINT UNSIGNED NOT NULL DEFAULT 9);
        INSERT INTO t VALUES (1, 250);
        """
      When I execute "INSERT INTO t VALUES (1, <new>) ON DUPLICATE KEY UPDATE n = <expression>"
      Then the outcome is "<outcome>"
      And table "t" holds "<rows>"

      Examples:
        | expression     | new  | mode        | outcome      | rows   |
        | n + 5          | 0    | TRADITIONAL | ok           | 1, 255 |
        | n + 6          | 0    | TRADITIONAL | error 1264   | 1, 250 |
        | n + 6          | 0    |             | warning 1264 | 1, 255 |
        | n - 251        | 0    |             | error 1690   | 1, 250 |
        | 1              | 1000 | TRADITIONAL | error 1264   | 1, 250 |
        | DEFAULT(n) + 1 | 0    |             | ok           | 1, 10  |
        | NULL           | 0    |             | error 1048   | 1, 250 |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression      | new  | mode | outcome                    | rows   |
        | VALUES(n) * 2   | 1.5  |      | warning 1287               | 1, 4   |
        | VALUES(n) - 100 | 1000 |      | warning 1287, warning 1264 | 1, 155 |

      @until:5.7
      Examples: On 5.7
        | expression      | new  | mode | outcome      | rows   |
        | VALUES(n) * 2   | 1.5  |      | ok           | 1, 4   |
        | VALUES(n) - 100 | 1000 |      | warning 1264 | 1, 155 |

    @observed
    Scenario Outline: A row alias names the new values: <clause>
      Given the setup:
        """
        CREATE TABLE t (id INT PRIMARY KEY, n DECIMAL(4,1));
        INSERT INTO t VALUES (1, 10);
        """
      When I execute "INSERT INTO t VALUES (1, 0.25) <clause>"
      Then the outcome is "<outcome>"
      And table "t" holds "<rows>"

      @since:8.0
      Examples: On 8.0 and 9.7
        | clause                                              | outcome    | rows    |
        | AS new ON DUPLICATE KEY UPDATE n = t.n + new.n * 10 | note 1265  | 1, 13.0 |
        | AS new (i, m) ON DUPLICATE KEY UPDATE n = n + m     | note 1265  | 1, 10.3 |
        | AS new ON DUPLICATE KEY UPDATE n = n + 1            | error 1052 | 1, 10.0 |

    @observed @incidental @since:8.0
    Scenario: An error quotes a row alias as VALUES()
      Given the setup:
        """
        CREATE TABLE t (id INT PRIMARY KEY, n INT UNSIGNED);
        INSERT INTO t VALUES (1, 1);
        """
      When I execute "INSERT INTO t VALUES (1, 0) AS new ON DUPLICATE KEY UPDATE n = new.n - 1"
      Then it fails with error 1690 (22003) "BIGINT UNSIGNED value is out of range in '(values(`test`.`t`.`n`) - 1)'"

    @observed
    Scenario Outline: The update reads the columns of the INSERT's query: n = <expression>
      Given the setup:
        """
        CREATE TABLE t (id INT PRIMARY KEY, n DECIMAL(4,1));
        INSERT INTO t VALUES (1, 10);
        CREATE TABLE s (k INT, n INT);
        INSERT INTO s VALUES (1, 7);
        """
      When I execute "INSERT INTO t SELECT k, n FROM s ON DUPLICATE KEY UPDATE n = <expression>"
      Then the outcome is "<outcome>"
      And table "t" holds "<rows>"

      Examples:
        | expression    | outcome    | rows    |
        | t.n + s.n / 2 | ok         | 1, 13.5 |
        | k             | ok         | 1, 1.0  |
        | n + 1         | error 1052 | 1, 10.0 |

  Rule: A new row counts 1, a changed row 2, and a row that keeps its stored value 0

    @observed
    Scenario Outline: (<row>) where (1, 1.0) is there
      Given the setup:
        """
        CREATE TABLE t (id INT PRIMARY KEY, n DECIMAL(4,1));
        INSERT INTO t VALUES (1, 1.0);
        """
      When I execute "INSERT INTO t VALUES (<row>) ON DUPLICATE KEY UPDATE n = n + <step>"
      Then the outcome is "<outcome>"
      And it affects <affected> rows

      Examples:
        | row  | step | outcome   | affected |
        | 2, 0 | 1    | ok        | 1        |
        | 1, 0 | 0.05 | note 1265 | 2        |
        | 1, 0 | 0.04 | note 1265 | 0        |

    @observed
    Scenario: An update of the AUTO_INCREMENT column to NULL stores 0, and counts as a change
      Given the setup:
        """
        CREATE TABLE t (id INT AUTO_INCREMENT PRIMARY KEY);
        INSERT INTO t VALUES (5);
        """
      When I execute "INSERT INTO t VALUES (5) ON DUPLICATE KEY UPDATE id = NULL"
      Then the outcome is "ok"
      And it affects 2 rows
      And table "t" holds "0"

    @observed
    Scenario Outline: An update uses up an AUTO_INCREMENT value in a <engine> table
      Given the setup:
        """
        CREATE TABLE t (id INT AUTO_INCREMENT PRIMARY KEY, k INT UNIQUE) ENGINE = <engine>;
        INSERT INTO t (k) VALUES (7);
        INSERT INTO t (k) VALUES (7) ON DUPLICATE KEY UPDATE k = 8;
        """
      When I execute "INSERT INTO t (k) VALUES (9)"
      Then the outcome is "ok"
      And table "t" holds "<rows>"

      Examples:
        | engine | rows       |
        | InnoDB | 1, 8; 3, 9 |
        | MyISAM | 1, 8; 2, 9 |

  Rule: A sequence that has run out gives a duplicate, even to REPLACE

    @observed
    Scenario: REPLACE does not make room for a value that the sequence repeats at its end
      Given the setup:
        """
        CREATE TABLE t (id TINYINT AUTO_INCREMENT PRIMARY KEY);
        INSERT INTO t VALUES (127);
        """
      When I execute "REPLACE INTO t VALUES (NULL)"
      Then the outcome is "error 1062"

  @observed @incidental
  Rule: Setting a NULL to NULL counts as one row on InnoDB, if the column's default is not zero

    Scenario Outline: With the column b <column>, b = NULL over a NULL affects <rows>
      Given the setup "CREATE TABLE t (a INT PRIMARY KEY, b <column>); INSERT INTO t VALUES (1, NULL)"
      When I execute "INSERT INTO t VALUES (1, 5) ON DUPLICATE KEY UPDATE b = NULL"
      Then it affects <rows> rows

      Examples:
        | column        | rows |
        | INT           | 0    |
        | INT DEFAULT 0 | 0    |
        | INT DEFAULT 1 | 1    |
