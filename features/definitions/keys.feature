Feature: Unique keys see the value as it is stored

  Rule: A unique key compares values after they are rounded and clipped, and its error shows the stored value

    @observed
    Scenario Outline: In a unique <type>, <second> collides with <first> (<message>)
      Given sql_mode is ""
      And the setup:
        """
        CREATE TABLE t (a <type>, UNIQUE KEY k (a));
        INSERT INTO t VALUES (<first>);
        """
      When I execute "INSERT INTO t VALUES (<second>)"
      Then it fails with error 1062 (23000) "<message>"

      @until:5.7
      Examples: On 5.7
        | type            | first    | second   | message                                |
        | TINYINT         | 127      | 300      | Duplicate entry '127' for key 'k'      |
        | INT             | 2        | 1.5      | Duplicate entry '2' for key 'k'        |
        | DECIMAL(5,2)    | 1.5      | 1.504    | Duplicate entry '1.50' for key 'k'     |
        | FLOAT           | 16777216 | 16777217 | Duplicate entry '16777200' for key 'k' |
        | INT(4) ZEROFILL | 5        | '5'      | Duplicate entry '0005' for key 'k'     |

      @since:8.0
      Examples: On 8.0 and 9.7
        | type            | first    | second   | message                                  |
        | TINYINT         | 127      | 300      | Duplicate entry '127' for key 't.k'      |
        | INT             | 2        | 1.5      | Duplicate entry '2' for key 't.k'        |
        | DECIMAL(5,2)    | 1.5      | 1.504    | Duplicate entry '1.50' for key 't.k'     |
        | FLOAT           | 16777216 | 16777217 | Duplicate entry '16777200' for key 't.k' |
        | INT(4) ZEROFILL | 5        | '5'      | Duplicate entry '0005' for key 't.k'     |

    @observed
    Scenario Outline: With a primary key on 1 and 127, <statement>: <outcome>
      Given sql_mode is ""
      And the setup:
        """
        CREATE TABLE t (a TINYINT PRIMARY KEY);
        INSERT INTO t VALUES (1), (127);
        """
      When I execute "<statement>"
      Then the outcome is "<outcome>"
      And table "t" holds "<table>"

      Examples:
        | statement                              | outcome                                  | table     |
        | INSERT IGNORE INTO t VALUES (300), (2) | warning 1264, warning 1062               | 1; 2; 127 |
        | INSERT INTO t VALUES (2), (300)        | error 1062                               | 1; 127    |
        | UPDATE t SET a = a + 200               | error 1062                               | 1; 127    |
        | UPDATE IGNORE t SET a = a + 200        | warning 1264, warning 1062, warning 1264 | 1; 127    |
        | INSERT INTO t VALUES (NULL)            | error 1048                               | 1; 127    |

  Rule: A unique key allows any number of NULLs

    @observed
    Scenario: A unique column takes any number of NULLs
      Given the setup "CREATE TABLE t (a INT UNIQUE)"
      When I execute "INSERT INTO t VALUES (NULL), (NULL)"
      Then the outcome is "ok"
      And table "t" holds "NULL; NULL"
