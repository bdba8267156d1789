Feature: AUTO_INCREMENT

  Rule: Inserting NULL stores the next value of a sequence that starts at 1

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

  Rule: Inserting 0 does the same as inserting NULL, except under NO_AUTO_VALUE_ON_ZERO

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

  Rule: The next value is typically one more than the largest in the column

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

  Rule: By the manual: An AUTO_INCREMENT column stores a value other than NULL and 0 as given, and the sequence continues from that value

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

  Rule: The sequence never moves back to follow a smaller value

    @claim:auto-increment.follows-largest
    Scenario: The sequence does not move back: after 10 and then 3 comes 11
      Given the setup:
        """
        CREATE TABLE t (a INT NOT NULL AUTO_INCREMENT PRIMARY KEY);
        INSERT INTO t VALUES (10);
        INSERT INTO t VALUES (3);
        """
      When I execute "INSERT INTO t VALUES (NULL)"
      Then table "t" holds "3; 10; 11"

  Rule: If an AUTO_INCREMENT column is declared NULL, inserting NULL stores NULL and generates nothing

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

  Rule: NULL before AUTO_INCREMENT is silently ignored, and the column becomes NOT NULL

    @observed @bug
    Scenario Outline: A column declared <definition> turns NULL and 0 into <table>
      Given the setup "CREATE TABLE t (a <definition>, KEY (a))"
      When I execute "INSERT INTO t VALUES (NULL), (0)"
      Then table "t" holds "<table>"
      But the right answer is "<right>"

      Examples:
        | definition              | table | right   |
        | INT NULL AUTO_INCREMENT | 1; 2  | NULL; 1 |

  Rule: AUTO_INCREMENT makes a column NOT NULL unless NULL is written after it

    @observed
    Scenario Outline: A column declared <definition> turns NULL and 0 into <table>
      Given the setup "CREATE TABLE t (a <definition>, KEY (a))"
      When I execute "INSERT INTO t VALUES (NULL), (0)"
      Then table "t" holds "<table>"

      Examples:
        | definition              | table   |
        | INT AUTO_INCREMENT      | 1; 2    |
        | INT AUTO_INCREMENT NULL | NULL; 2 |

  Rule: By the manual: A FLOAT or DOUBLE column can be AUTO_INCREMENT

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

  Rule: Only integer columns can be AUTO_INCREMENT, and before 9.7 floating-point ones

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

      @since:9.7
      Examples: On 9.7
        | type   | outcome    |
        | FLOAT  | error 1063 |
        | DOUBLE | error 1063 |

  Rule: 8.0 warns that AUTO_INCREMENT on FLOAT and DOUBLE is deprecated

    @observed @incidental
    Scenario Outline: Declaring <type> AUTO_INCREMENT: <outcome>
      When I execute "CREATE TABLE t (a <type> NOT NULL AUTO_INCREMENT PRIMARY KEY)"
      Then the outcome is "<outcome>"

      @since:8.0 @until:8.0
      Examples: On 8.0
        | type   | outcome      |
        | FLOAT  | warning 3856 |
        | DOUBLE | warning 3856 |
