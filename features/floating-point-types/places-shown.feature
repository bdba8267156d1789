@observed
Feature: A double that has more places than its type shows

  Rule: A fraction that is shown without places is zero

    Scenario Outline: <value> copied to a DOUBLE(5,0)
      Given the setup:
        """
        CREATE TABLE s (a DOUBLE);
        INSERT INTO s VALUES (<value>);
        CREATE TABLE t (a DOUBLE(5,0));
        INSERT INTO t SELECT a FROM s;
        """
      When I execute "SELECT a FROM t"
      Then it gives "<result>"
      But the right answer is "<right>"

      Examples:
        | value | result | right |
        | 0.6   | 1      |       |
        | 0     | 0      |       |

      @bug @needs:text-protocol
      Examples: Wrongly, as text
        | value | result | right |
        | 0.3   | 0.     | 0     |
        | -0.3  | -0.    | 0     |

      @needs:binary-protocol
      Examples: In a binary row
        | value | result | right |
        | 0.4   | 0      |       |

  @incidental
  Rule: Between DOUBLE columns of one signedness the bytes are copied unchecked

    Scenario Outline: <source> into <target>
      Given sql_mode is ""
      And the setup:
        """
        CREATE TABLE s (a <source>);
        INSERT INTO s VALUES (123456);
        CREATE TABLE t (a <target>);
        """
      When I execute "INSERT INTO t SELECT a FROM s"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples:
        | source          | target               | outcome      | stored   |
        | DOUBLE UNSIGNED | DOUBLE(5,1) UNSIGNED | ok           | 123456.0 |
        | DOUBLE          | DOUBLE(5,1) UNSIGNED | warning 1264 | 9999.9   |

      @since:8.0
      Examples: On 8.0 and 9.7
        | source          | target      | outcome      | stored |
        | DOUBLE UNSIGNED | DOUBLE(5,1) | warning 1264 | 9999.9 |

      @until:5.7
      Examples: On 5.7
        | source          | target      | outcome | stored   |
        | DOUBLE UNSIGNED | DOUBLE(5,1) | ok      | 123456.0 |

  @incidental
  Rule: A UNION's DOUBLE has room for the sum of a wide column

    Scenario Outline: <type>
      Given the setup:
        """
        CREATE TABLE t (a <type>);
        INSERT INTO t VALUES (1e20);
        """
      When I execute "SELECT MAX(v) FROM (SELECT a + 0 AS v FROM t UNION SELECT 0) AS u"
      Then it gives "<result>"

      @until:5.7
      Examples: On 5.7
        | type         | result |
        | DOUBLE(40,2) | 1e20   |

      @since:8.0 @until:8.0
      Examples: On 8.0
        | type         | result                |
        | DOUBLE(40,2) | 100000000000000000.00 |

      @since:9.7
      Examples: On 9.7
        | type         | result                   |
        | DOUBLE(40,2) | 100000000000000000000.00 |

  Rule: On 9.7, the text of a cast to FLOAT has at most twelve characters

    Scenario Outline: <value>
      When I execute "SELECT CONCAT(CAST(<value> AS FLOAT))"
      Then it gives "<result>"

      @until:5.7
      Examples: On 5.7
        | value         | result     |
        | 9298432843623 | error 1064 |
        | 929843284362  | error 1064 |

      @since:8.0 @until:8.0
      Examples: On 8.0
        | value         | result        |
        | 9298432843623 | 9298432843623 |
        | 929843284362  | 929843284362  |

      @since:9.7
      Examples: On 9.7
        | value         | result       |
        | 9298432843623 | 9.29843e12   |
        | 929843284362  | 929843000000 |

  Rule: A computed FLOAT is sent as one

    Scenario Outline: <number>
      Given the setup:
        """
        CREATE TABLE t (a FLOAT);
        INSERT INTO t VALUES (0);
        """
      When I execute "SELECT GREATEST(a, <number>) FROM t"
      Then it gives "<result>"
      And the type is "<result type>"

      Examples:
        | number   | result    | result type |
        | 99999999 | 100000000 | FLOAT       |
        | 1        | 1         | FLOAT       |
