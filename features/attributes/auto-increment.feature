Feature: AUTO_INCREMENT

  @claim:auto-increment.null @claim:auto-increment.integer
  Scenario Outline: In <type>, NULL takes 1, 2 and 3
    Given the setup "CREATE TABLE t (a <type> NOT NULL AUTO_INCREMENT PRIMARY KEY)"
    When I execute "INSERT INTO t VALUES (NULL), (NULL)"
    And I execute "INSERT INTO t VALUES (NULL)"
    Then table "t" holds "1; 2; 3"

    Examples:
      | type            |
      | TINYINT         |
      | SMALLINT        |
      | MEDIUMINT       |
      | INT             |
      | BIGINT          |
      | BIGINT UNSIGNED |

  @claim:auto-increment.zero
  Scenario Outline: Under "<mode>", inserting 0 and NULL stores <table>
    Given sql_mode is "<mode>"
    And the setup "CREATE TABLE t (a INT NOT NULL AUTO_INCREMENT PRIMARY KEY)"
    When I execute "INSERT INTO t VALUES (0), (NULL)"
    Then table "t" holds "<table>"

    Examples:
      | mode                  | table |
      |                       | 1; 2  |
      | TRADITIONAL           | 1; 2  |
      | NO_AUTO_VALUE_ON_ZERO | 0; 1  |

  @claim:auto-increment.after-largest
  Scenario Outline: In <engine>, the value after 5 and 20 is 21
    Given the setup:
      """
      CREATE TABLE t (a INT NOT NULL AUTO_INCREMENT PRIMARY KEY) ENGINE=<engine>;
      INSERT INTO t VALUES (5), (20);
      """
    When I execute "INSERT INTO t VALUES (NULL)"
    Then table "t" holds "5; 20; 21"

    Examples:
      | engine |
      | InnoDB |
      | MyISAM |
      | MEMORY |

  @claim:auto-increment.explicit
  Scenario Outline: After <first> and then <second>, the next value is <next>
    Given the setup:
      """
      CREATE TABLE t (a INT NOT NULL AUTO_INCREMENT PRIMARY KEY);
      INSERT INTO t VALUES (<first>);
      INSERT INTO t VALUES (<second>);
      """
    When I execute "INSERT INTO t VALUES (NULL)"
    Then table "t" holds "<first>; <second>; <next>"

    Examples:
      | first | second | next |
      | 3     | 10     | 11   |

    @drift
    Examples:
      | first | second | next |
      | 10    | 3      | 4    |

  @observed
  Scenario: The sequence does not move back: after 10 and then 3 comes 11
    Given the setup:
      """
      CREATE TABLE t (a INT NOT NULL AUTO_INCREMENT PRIMARY KEY);
      INSERT INTO t VALUES (10);
      INSERT INTO t VALUES (3);
      """
    When I execute "INSERT INTO t VALUES (NULL)"
    Then table "t" holds "3; 10; 11"

  @claim:auto-increment.nullable
  Scenario Outline: A column declared <definition> stores NULL
    Given the setup "CREATE TABLE t (a <definition>, KEY (a))"
    When I execute "INSERT INTO t VALUES (NULL)"
    Then table "t" holds "NULL"

    Examples:
      | definition              |
      | INT AUTO_INCREMENT NULL |

    @drift
    Examples:
      | definition              |
      | INT NULL AUTO_INCREMENT |

  @observed
  Scenario Outline: A column declared <definition> turns NULL and 0 into <table>
    Given the setup "CREATE TABLE t (a <definition>, KEY (a))"
    When I execute "INSERT INTO t VALUES (NULL), (0)"
    Then table "t" holds "<table>"

    Examples:
      | definition              | table   |
      | INT NULL AUTO_INCREMENT | 1; 2    |
      | INT AUTO_INCREMENT      | 1; 2    |
      | INT AUTO_INCREMENT NULL | NULL; 2 |

  @claim:auto-increment.float @drift:9.7
  Scenario Outline: A <type> column can be AUTO_INCREMENT
    When I execute "CREATE TABLE t (a <type> NOT NULL AUTO_INCREMENT PRIMARY KEY)"
    Then it succeeds
    When I execute "INSERT INTO t VALUES (NULL), (NULL)"
    Then table "t" holds "1; 2"

    Examples:
      | type   |
      | FLOAT  |
      | DOUBLE |

  @observed
  Scenario Outline: Declaring <type> AUTO_INCREMENT: <outcome>
    When I execute "CREATE TABLE t (a <type> NOT NULL AUTO_INCREMENT PRIMARY KEY)"
    Then the outcome is "<outcome>"

    Examples:
      | type       | outcome    |
      | DECIMAL(5) | error 1063 |
      | BIT(8)     | error 1063 |
      | BOOL       | ok         |

    @until:5.7
    Examples: On 5.7
      | type   | outcome |
      | FLOAT  | ok      |
      | DOUBLE | ok      |

    @since:8.0 @until:8.0
    Examples: On 8.0
      | type   | outcome      |
      | FLOAT  | warning 3856 |
      | DOUBLE | warning 3856 |

    @since:9.7
    Examples: On 9.7
      | type   | outcome    |
      | FLOAT  | error 1063 |
      | DOUBLE | error 1063 |
