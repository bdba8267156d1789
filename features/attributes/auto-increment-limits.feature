Feature: AUTO_INCREMENT at its edges

  Rule: A negative value is stored without moving the sequence, or generates a value if the column clips it to 0

    @observed
    Scenario Outline: Inserting <value> and then NULL into <type> leaves <table>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type> NOT NULL AUTO_INCREMENT PRIMARY KEY)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<first>"
      When I execute "INSERT INTO t VALUES (NULL)"
      Then the outcome is "<second>"
      And table "t" holds "<table>"

      Examples: Negative values
        | type         | value | first        | second | table |
        | INT          | -5    | ok           | ok     | -5; 1 |
        | INT UNSIGNED | -5    | warning 1264 | ok     | 1; 2  |

  Rule: A value is converted to the column's type first, and generates a value if it is then 0

    @observed
    Scenario Outline: Inserting <value> and then NULL into <type> leaves <table>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type> NOT NULL AUTO_INCREMENT PRIMARY KEY)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<first>"
      When I execute "INSERT INTO t VALUES (NULL)"
      Then the outcome is "<second>"
      And table "t" holds "<table>"

      Examples: Values that are not integers
        | type | value   | first        | second | table |
        | INT  | 0.4     | ok           | ok     | 1; 2  |
        | INT  | 2.5     | ok           | ok     | 3; 4  |
        | INT  | '0'     | ok           | ok     | 1; 2  |
        | INT  | 'x'     | warning 1366 | ok     | 1; 2  |
        | INT  | DEFAULT | ok           | ok     | 1; 2  |

  Rule: After a value that is inserted by hand, the sequence goes on from it, up to the top of the type

    @claim:auto-increment.follows-largest
    Scenario Outline: Inserting <value> and then NULL into <type> leaves <table>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type> NOT NULL AUTO_INCREMENT PRIMARY KEY)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<first>"
      When I execute "INSERT INTO t VALUES (NULL)"
      Then the outcome is "<second>"
      And table "t" holds "<table>"

      Examples: The top of the type
        | type            | value               | first | second | table                                    |
        | TINYINT         | 126                 | ok    | ok     | 126; 127                                 |
        | BIGINT UNSIGNED | 9223372036854775808 | ok    | ok     | 9223372036854775808; 9223372036854775809 |

  Rule: Generating a value after the top of the type fails

    @claim:auto-increment.runs-out
    Scenario Outline: Inserting <value> and then NULL into <type> leaves <table>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type> NOT NULL AUTO_INCREMENT PRIMARY KEY)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<first>"
      When I execute "INSERT INTO t VALUES (NULL)"
      Then the outcome is "<second>"
      And table "t" holds "<table>"

      Examples: The top of the type
        | type            | value                | first        | second     | table                |
        | TINYINT         | 127                  | ok           | error 1062 | 127                  |
        | TINYINT         | 300                  | warning 1264 | error 1062 | 127                  |
        | INT UNSIGNED    | 4294967295           | ok           | error 1062 | 4294967295           |
        | BIGINT          | 9223372036854775807  | ok           | error 1062 | 9223372036854775807  |
        | BIGINT UNSIGNED | 18446744073709551615 | ok           | error 1467 | 18446744073709551615 |

    @claim:auto-increment.runs-out
    Scenario Outline: In <engine>, after <statement>, the table grows to <table>
      Given the setup:
        """
        CREATE TABLE t (a TINYINT NOT NULL AUTO_INCREMENT PRIMARY KEY) ENGINE=<engine>;
        INSERT INTO t VALUES (1), (2);
        <statement>;
        """
      When I execute "INSERT INTO t VALUES (NULL)"
      Then the outcome is "<outcome>"
      And table "t" holds "<table>"

      Examples:
        | engine | statement                  | outcome    | table     |
        | InnoDB | INSERT INTO t VALUES (127) | error 1062 | 1; 2; 127 |
        | MyISAM | INSERT INTO t VALUES (127) | error 1264 | 1; 2; 127 |

  Rule: The value of a deleted row is not used again

    Scenario Outline: In <engine>, after <statement>, the table grows to <table>
      Given the setup:
        """
        CREATE TABLE t (a TINYINT NOT NULL AUTO_INCREMENT PRIMARY KEY) ENGINE=<engine>;
        INSERT INTO t VALUES (1), (2);
        <statement>;
        """
      When I execute "INSERT INTO t VALUES (NULL)"
      Then the outcome is "<outcome>"
      And table "t" holds "<table>"

      @observed
      Examples:
        | engine | statement                 | outcome | table |
        | InnoDB | DELETE FROM t WHERE a = 2 | ok      | 1; 3  |

      @claim:auto-increment.not-reused
      Examples:
        | engine | statement                 | outcome | table |
        | MyISAM | DELETE FROM t WHERE a = 2 | ok      | 1; 3  |

  Rule: Generated and explicit values can be mixed, and the sequence goes on from the largest

    @claim:auto-increment.follows-largest
    Scenario Outline: In <engine>, after <statement>, the table grows to <table>
      Given the setup:
        """
        CREATE TABLE t (a TINYINT NOT NULL AUTO_INCREMENT PRIMARY KEY) ENGINE=<engine>;
        INSERT INTO t VALUES (1), (2);
        <statement>;
        """
      When I execute "INSERT INTO t VALUES (NULL)"
      Then the outcome is "<outcome>"
      And table "t" holds "<table>"

      Examples:
        | engine | statement                                 | outcome | table               |
        | InnoDB | INSERT INTO t VALUES (NULL), (10), (NULL) | ok      | 1; 2; 3; 10; 11; 12 |
        | InnoDB | INSERT INTO t SELECT a + 2 FROM t         | ok      | 1; 2; 3; 4; 5       |
        | MyISAM | INSERT INTO t VALUES (NULL), (10), (NULL) | ok      | 1; 2; 3; 10; 11; 12 |
        | MyISAM | INSERT INTO t VALUES (10), (NULL), (5)    | ok      | 1; 2; 5; 10; 11; 12 |
        | MyISAM | INSERT INTO t SELECT a + 2 FROM t         | ok      | 1; 2; 3; 4; 5       |

  Rule: InnoDB loses the values that it reserved for a statement and did not use

    @observed @incidental
    Scenario Outline: In <engine>, after <statement>, the table grows to <table>
      Given the setup:
        """
        CREATE TABLE t (a TINYINT NOT NULL AUTO_INCREMENT PRIMARY KEY) ENGINE=<engine>;
        INSERT INTO t VALUES (1), (2);
        <statement>;
        """
      When I execute "INSERT INTO t VALUES (NULL)"
      Then the outcome is "<outcome>"
      And table "t" holds "<table>"

      Examples:
        | engine | statement                              | outcome | table               |
        | InnoDB | INSERT INTO t VALUES (10), (NULL), (5) | ok      | 1; 2; 5; 10; 11; 14 |

    @observed @incidental
    Scenario Outline: In <engine>, a row that fails may use up a value: the table ends as <table>
      Given the setup "CREATE TABLE t (a INT NOT NULL AUTO_INCREMENT PRIMARY KEY, b TINYINT) ENGINE=<engine>"
      When I execute "INSERT INTO t (b) VALUES (300)"
      Then it fails with error 1264
      When I execute "INSERT INTO t (b) VALUES (1), (300)"
      Then the outcome is "<outcome>"
      When I execute "INSERT INTO t (b) VALUES (2)"
      Then table "t" holds "<table>"

      Examples:
        | engine | outcome    | table |
        | InnoDB | error 1264 | 3, 2  |

  Rule: An UPDATE to a larger value moves the sequence, except in InnoDB on 5.7

    @observed
    Scenario Outline: In <engine>, after <statement>, the table grows to <table>
      Given the setup:
        """
        CREATE TABLE t (a TINYINT NOT NULL AUTO_INCREMENT PRIMARY KEY) ENGINE=<engine>;
        INSERT INTO t VALUES (1), (2);
        <statement>;
        """
      When I execute "INSERT INTO t VALUES (NULL)"
      Then the outcome is "<outcome>"
      And table "t" holds "<table>"

      Examples:
        | engine | statement                       | outcome | table     |
        | MyISAM | UPDATE t SET a = 10 WHERE a = 2 | ok      | 1; 10; 11 |

      @until:5.7
      Examples: On 5.7
        | engine | statement                       | outcome | table    |
        | InnoDB | UPDATE t SET a = 10 WHERE a = 2 | ok      | 1; 3; 10 |

      @since:8.0
      Examples: On 8.0 and 9.7
        | engine | statement                       | outcome | table     |
        | InnoDB | UPDATE t SET a = 10 WHERE a = 2 | ok      | 1; 10; 11 |

  Rule: In MyISAM, a row that fails uses up no value

    @observed
    Scenario Outline: In <engine>, a row that fails may use up a value: the table ends as <table>
      Given the setup "CREATE TABLE t (a INT NOT NULL AUTO_INCREMENT PRIMARY KEY, b TINYINT) ENGINE=<engine>"
      When I execute "INSERT INTO t (b) VALUES (300)"
      Then it fails with error 1264
      When I execute "INSERT INTO t (b) VALUES (1), (300)"
      Then the outcome is "<outcome>"
      When I execute "INSERT INTO t (b) VALUES (2)"
      Then table "t" holds "<table>"

      Examples:
        | engine | outcome      | table              |
        | MyISAM | warning 1264 | 1, 1; 2, 127; 3, 2 |

  Rule: A DOUBLE sequence goes on from its largest value, rounded to an integer

    @observed @until:8.0
    Scenario Outline: In a DOUBLE column, the value after <value> makes <table>
      Given the setup:
        """
        CREATE TABLE t (a DOUBLE NOT NULL AUTO_INCREMENT PRIMARY KEY);
        INSERT INTO t VALUES (<value>);
        """
      When I execute "INSERT INTO t VALUES (NULL)"
      Then table "t" holds "<table>"

      Examples:
        | value | table   |
        | 2.4   | 2.4; 3  |
        | 2.6   | 2.6; 4  |
        | -2.5  | -2.5; 1 |
