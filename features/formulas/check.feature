Feature: CHECK constraints

  Rule: From 8.0 a CHECK judges the value as it is stored, and lets NULL pass

    @observed
    Scenario Outline: <number> in <type> CHECK (<condition>)
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>, CHECK (<condition>))"
      When I execute "INSERT INTO t VALUES (<number>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<rows>"

      Examples:
        | type    | condition | number | outcome      | rows |
        | INT     | a > 0     | 1      | ok           | 1    |
        | INT     | a > 0     | NULL   | ok           | NULL |
        | TINYINT | a < 200   | 300    | warning 1264 | 127  |

      @since:8.0
      Examples: On 8.0 and 9.7
        | type         | condition  | number | outcome    | rows |
        | INT          | a > 0      | 0.4    | error 3819 |      |
        | DECIMAL(3,1) | a < 10     | 9.96   | error 3819 |      |
        | FLOAT        | a = 0.1    | 0.1    | error 3819 |      |
        | INT UNSIGNED | a - 1 >= 0 | 0      | error 3819 |      |

      @until:5.7
      Examples: On 5.7
        | type         | condition  | number | outcome   | rows |
        | INT          | a > 0      | 0.4    | ok        | 0    |
        | DECIMAL(3,1) | a < 10     | 9.96   | note 1265 | 10.0 |
        | FLOAT        | a = 0.1    | 0.1    | ok        | 0.1  |
        | INT UNSIGNED | a - 1 >= 0 | 0      | ok        | 0    |

    @observed
    Scenario Outline: <statement> where a has to be below 3
      Given the setup:
        """
        CREATE TABLE t (a INT, CONSTRAINT small CHECK (a < 3));
        INSERT INTO t VALUES (1), (2);
        """
      When I execute "<statement>"
      Then the outcome is "<outcome>"
      And table "t" holds "<rows>"

      @since:8.0
      Examples: On 8.0 and 9.7
        | statement                                    | outcome      | rows    |
        | UPDATE t SET a = a + 1                       | error 3819   | 1; 2    |
        | UPDATE IGNORE t SET a = a + 1                | warning 3819 | 2; 2    |
        | INSERT IGNORE INTO t VALUES (3), (0)         | warning 3819 | 1; 2; 0 |
        | ALTER TABLE t ADD CHECK (a > 1)              | error 3819   | 1; 2    |
        | ALTER TABLE t ADD CHECK (a > 1) NOT ENFORCED | ok           | 1; 2    |
        | ALTER TABLE t ADD CHECK (a + 1)              | error 3812   | 1; 2    |
        | ALTER TABLE t DROP CHECK small               | ok           | 1; 2    |

    @observed @incidental @since:8.0
    Scenario: A row that IGNORE skips for its CHECK is not counted in later warnings
      Given the setup "CREATE TABLE t (a TINYINT, CONSTRAINT positive CHECK (a > 0))"
      When I execute "INSERT IGNORE INTO t VALUES (0), (300)"
      Then the warnings are:
        | Warning | 3819 | Check constraint 'positive' is violated.   |
        | Warning | 1264 | Out of range value for column 'a' at row 1 |
