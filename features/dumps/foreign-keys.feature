Feature: Foreign keys on numbers

  Rule: A foreign key looks for the value as it is stored

    @observed
    Scenario Outline: <number> refers to a parent among 1 and 127
      Given sql_mode is ""
      And the setup:
        """
        CREATE TABLE p (id TINYINT PRIMARY KEY);
        INSERT INTO p VALUES (1), (127);
        CREATE TABLE c (id TINYINT, FOREIGN KEY (id) REFERENCES p (id));
        """
      When I execute "INSERT INTO c VALUES (<number>)"
      Then the outcome is "<outcome>"
      And table "c" holds "<rows>"

      Examples:
        | number | outcome      | rows |
        | 1.4    | ok           | 1    |
        | 1.5    | error 1452   |      |
        | 300    | warning 1264 | 127  |
        | NULL   | ok           | NULL |

    @observed
    Scenario Outline: With foreign_key_checks off, a child may come before its parent's table
      Given the setup:
        """
        SET foreign_key_checks = 0;
        CREATE TABLE c (id INT, FOREIGN KEY (id) REFERENCES p (id));
        INSERT INTO c VALUES (7);
        CREATE TABLE p (id INT PRIMARY KEY);
        SET foreign_key_checks = 1;
        """
      When I execute "INSERT INTO c VALUES (7)"
      Then it fails with error 1452 (23000) "Cannot add or update a child row: a foreign key constraint fails (`test`.`c`, CONSTRAINT `c_ibfk_1` FOREIGN KEY (`id`) REFERENCES `p` (`id`))"
      When I execute "DROP TABLE p"
      Then the outcome is "<outcome>"
      When I execute "TRUNCATE p"
      Then the outcome is "error 1701"

      @since:8.0
      Examples: On 8.0 and 9.7
        | outcome    |
        | error 3730 |

      @until:5.7
      Examples: On 5.7
        | outcome    |
        | error 1217 |

  Rule: The two integer columns of a foreign key need the same size and sign, but not the same display width

    @observed
    Scenario Outline: A column of <type> refers to an INT
      Given the setup "CREATE TABLE p (id INT PRIMARY KEY)"
      When I execute "CREATE TABLE c (id <type>, FOREIGN KEY (id) REFERENCES p (id))"
      Then the outcome is "<outcome>"

      @since:8.0
      Examples: On 8.0 and 9.7
        | type         | outcome      |
        | INT(3)       | warning 1681 |
        | INT UNSIGNED | error 3780   |
        | INT8         | error 3780   |

      @until:5.7
      Examples: On 5.7
        | type         | outcome    |
        | INT(3)       | ok         |
        | INT UNSIGNED | error 1215 |
        | INT8         | error 1215 |

  Rule: A parent that has children changes only as the key's action says

    @observed
    Scenario Outline: <statement>, with <action>
      Given the setup:
        """
        CREATE TABLE p (id INT PRIMARY KEY);
        CREATE TABLE c (id INT, FOREIGN KEY (id) REFERENCES p (id) <action>);
        INSERT INTO p VALUES (1);
        INSERT INTO c VALUES (1);
        """
      When I execute "<statement>"
      Then the outcome is "<outcome>"
      And table "c" holds "<rows>"

      Examples:
        | statement                  | action             | outcome      | rows |
        | DELETE FROM p              | ON UPDATE CASCADE  | error 1451   | 1    |
        | DELETE FROM p              | ON DELETE CASCADE  | ok           |      |
        | DELETE FROM p              | ON DELETE SET NULL | ok           | NULL |
        | UPDATE p SET id = 2.5      | ON UPDATE CASCADE  | ok           | 3    |
        | UPDATE p SET id = 1.4      | ON UPDATE RESTRICT | ok           | 1    |
        | UPDATE IGNORE p SET id = 2 | ON UPDATE RESTRICT | warning 1451 | 1    |
