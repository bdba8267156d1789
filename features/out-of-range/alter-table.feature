Feature: Changing a column's type with ALTER TABLE

  Rule: ALTER TABLE warns when it clips a value; in strict mode it fails

    @claim:range.alter-table
    Scenario Outline: Without strict mode, changing <value> from <from> to <to> clips it to <stored>
      Given sql_mode is ""
      And the setup:
        """
        CREATE TABLE t (a <from>);
        INSERT INTO t VALUES (<value>);
        """
      When I execute "ALTER TABLE t MODIFY a <to>"
      Then the outcome is "warning 1264"
      And table "t" holds "<stored>"

      Examples:
        | from            | value               | to           | stored              |
        | INT             | 128                 | TINYINT      | 127                 |
        | INT             | -129                | TINYINT      | -128                |
        | INT             | -1                  | INT UNSIGNED | 0                   |
        | BIGINT UNSIGNED | 9223372036854775808 | BIGINT       | 9223372036854775807 |
        | INT             | 1000                | DECIMAL(5,2) | 999.99              |
        | DECIMAL(6,2)    | -1000               | DECIMAL(5,2) | -999.99             |
        | DECIMAL(6,2)    | 1000                | TINYINT      | 127                 |
        | DOUBLE          | 1e39                | FLOAT        | 3.40282e38          |
        | DOUBLE          | 1e10                | INT          | 2147483647          |

    @claim:range.alter-table
    Scenario Outline: In strict mode, changing <value> from <from> to <to> fails
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup:
        """
        CREATE TABLE t (a <from>);
        INSERT INTO t VALUES (<value>);
        """
      When I execute "ALTER TABLE t MODIFY a <to>"
      Then it fails with error 1264
      When I execute "SELECT a = <value> AS unchanged FROM t"
      Then the result is "1"

      Examples:
        | from            | value               | to           |
        | INT             | 128                 | TINYINT      |
        | INT             | -129                | TINYINT      |
        | INT             | -1                  | INT UNSIGNED |
        | BIGINT UNSIGNED | 9223372036854775808 | BIGINT       |
        | INT             | 1000                | DECIMAL(5,2) |
        | DECIMAL(6,2)    | -1000               | DECIMAL(5,2) |
        | DECIMAL(6,2)    | 1000                | TINYINT      |
        | DOUBLE          | 1e39                | FLOAT        |
        | DOUBLE          | 1e10                | INT          |

    @claim:range.alter-table @drift
    Scenario Outline: In strict mode, a <from> of <value> does not fit <to>, so changing the column fails
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup:
        """
        CREATE TABLE t (a <from>);
        INSERT INTO t VALUES (<value>);
        """
      When I execute "ALTER TABLE t MODIFY a <to>"
      Then it fails with error 1264

      Examples:
        | from        | value    | to          |
        | FLOAT       | 1e19     | BIGINT      |
        | DOUBLE(7,2) | 12345.25 | DOUBLE(3,1) |

  Rule: ALTER TABLE silently turns a FLOAT beyond BIGINT into the lowest BIGINT

    @observed @bug
    Scenario Outline: Even in strict mode, changing a <from> of <value> to <to> leaves <stored>
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup:
        """
        CREATE TABLE t (a <from>);
        INSERT INTO t VALUES (<value>);
        """
      When I execute "ALTER TABLE t MODIFY a <to>"
      Then it succeeds
      But the right answer is "<right>"
      And table "t" holds "<stored>"

      Examples:
        | from  | value | to     | stored               | right      |
        | FLOAT | 1e19  | BIGINT | -9223372036854775808 | error 1264 |

  Rule: ALTER TABLE does not check the values of a DOUBLE(M,D) that it makes narrower

    @observed @bug
    Scenario Outline: Even in strict mode, changing a <from> of <value> to <to> leaves <stored>
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup:
        """
        CREATE TABLE t (a <from>);
        INSERT INTO t VALUES (<value>);
        """
      When I execute "ALTER TABLE t MODIFY a <to>"
      Then it succeeds
      But the right answer is "<right>"
      And table "t" holds "<stored>"

      Examples:
        | from        | value    | to          | stored  | right      |
        | DOUBLE(7,2) | 12345.25 | DOUBLE(3,1) | 12345.2 | error 1264 |

  Rule: ALTER TABLE rounds as INSERT does, even in strict mode, and notes it only for a DECIMAL

    @observed
    Scenario Outline: In strict mode, changing <value> from <from> to <to> leaves <stored> (<outcome>)
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup:
        """
        CREATE TABLE t (a <from>);
        INSERT INTO t VALUES (<value>);
        """
      When I execute "ALTER TABLE t MODIFY a <to>"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples:
        | from         | value            | to             | stored               | outcome   |
        | INT          | 127              | TINYINT        | 127                  | ok        |
        | INT          | 127              | DECIMAL(5,2)   | 127.00               | ok        |
        | INT          | 127              | BIT(8)         | b'01111111'          | ok        |
        | DECIMAL(5,2) | 2.5              | INT            | 3                    | ok        |
        | DECIMAL(5,2) | -2.5             | INT            | -3                   | ok        |
        | DECIMAL(5,2) | 1.25             | DECIMAL(5,1)   | 1.3                  | note 1265 |
        | DECIMAL(5,2) | 1.25             | DECIMAL(7,4)   | 1.2500               | ok        |
        | DECIMAL(5,2) | 1.25             | DOUBLE         | 1.25                 | ok        |
        | DOUBLE       | 2.5              | INT            | 2                    | ok        |
        | DOUBLE       | 3.5              | INT            | 4                    | ok        |
        | DOUBLE       | 0.123456789      | FLOAT          | 0.123457             | ok        |
        | DOUBLE       | 0.123456789      | DECIMAL(5,2)   | 0.12                 | note 1265 |
        | FLOAT        | 0.1              | DOUBLE         | 0.10000000149011612  | ok        |
        | FLOAT        | 0.1              | DECIMAL(20,15) | 0.100000001490116    | note 1265 |
        | BIGINT       | 9007199254740993 | DOUBLE         | 9.007199254740992e15 | ok        |
        | BIT(8)       | 200              | INT            | 200                  | ok        |

      @until:5.7
      Examples: On 5.7
        | from   | value       | to           | stored     | outcome |
        | INT    | 127         | INT ZEROFILL | 0000000127 | ok      |
        | DOUBLE | 0.123456789 | DOUBLE(5,2)  | 0.12       | ok      |

  Rule: In strict mode, ALTER TABLE fails and changes nothing if a value or a NULL does not fit

    @observed
    Scenario Outline: In strict mode, changing <value> from <from> to <to> leaves <stored> (<outcome>)
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup:
        """
        CREATE TABLE t (a <from>);
        INSERT INTO t VALUES (<value>);
        """
      When I execute "ALTER TABLE t MODIFY a <to>"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples:
        | from   | value | to           | stored      | outcome    |
        | INT    | 127   | BIT(4)       | 127         | error 1406 |
        | BIT(8) | 200   | TINYINT      | b'11001000' | error 1264 |
        | INT    | NULL  | INT NOT NULL | NULL        | error 1138 |

  Rule: From 8.0, ALTER TABLE warns of a deprecated attribute while it converts

    @observed @incidental
    Scenario Outline: In strict mode, changing <value> from <from> to <to> leaves <stored> (<outcome>)
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup:
        """
        CREATE TABLE t (a <from>);
        INSERT INTO t VALUES (<value>);
        """
      When I execute "ALTER TABLE t MODIFY a <to>"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      @since:8.0
      Examples: On 8.0 and 9.7
        | from   | value       | to           | stored     | outcome      |
        | INT    | 127         | INT ZEROFILL | 0000000127 | warning 1681 |
        | DOUBLE | 0.123456789 | DOUBLE(5,2)  | 0.12       | warning 1681 |

  Rule: ALTER TABLE clips without strict mode, and with it fails whole, even on MyISAM

    @claim:range.alter-table
    Scenario Outline: Under "<mode>", narrowing a <engine> column with a bad second row: <outcome>
      Given sql_mode is "<mode>"
      And the setup:
        """
        CREATE TABLE t (a INT) ENGINE=<engine>;
        INSERT INTO t VALUES (1), (300), (NULL);
        """
      When I execute "ALTER TABLE t MODIFY a TINYINT NOT NULL"
      Then the outcome is "<outcome>"
      And table "t" holds "<table>"

      Examples:
        | mode                | engine | outcome                    | table        |
        |                     | InnoDB | warning 1264, warning 1265 | 1; 127; 0    |
        |                     | MyISAM | warning 1264, warning 1265 | 1; 127; 0    |
        | STRICT_TRANS_TABLES | InnoDB | error 1264                 | 1; 300; NULL |
        | STRICT_TRANS_TABLES | MyISAM | error 1264                 | 1; 300; NULL |
        | STRICT_ALL_TABLES   | InnoDB | error 1264                 | 1; 300; NULL |
        | STRICT_ALL_TABLES   | MyISAM | error 1264                 | 1; 300; NULL |

  Rule: ALTER TABLE reports the rows that it copied, and none for a change in place

    @observed @incidental
    Scenario Outline: Changing INT to <to> affects <count> rows
      Given the setup:
        """
        CREATE TABLE t (a INT);
        INSERT INTO t VALUES (1), (2);
        """
      When I execute "ALTER TABLE t MODIFY a <to>"
      Then it affects <count> rows

      Examples:
        | to            | count |
        | INT           | 0     |
        | INT DEFAULT 5 | 0     |
        | INT NOT NULL  | 0     |
        | INT UNSIGNED  | 2     |
        | BIGINT        | 2     |
