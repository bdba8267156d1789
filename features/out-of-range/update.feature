Feature: Out-of-range values in UPDATE

  Rule: UPDATE warns when it clips a value; in strict mode it fails

    @claim:range.update
    Scenario Outline: Without strict mode, SET a = <expression> clips <type> to <stored>
      Given sql_mode is ""
      And the setup:
        """
        CREATE TABLE t (a <type>);
        INSERT INTO t VALUES (100);
        """
      When I execute "UPDATE t SET a = <expression>"
      Then the warnings are:
        | Warning | 1264 | Out of range value for column 'a' at row 1 |
      And table "t" holds "<stored>"

      Examples:
        | type              | expression    | stored              |
        | TINYINT           | a + 28        | 127                 |
        | TINYINT           | -a - 29       | -128                |
        | SMALLINT UNSIGNED | a * 656       | 65535               |
        | MEDIUMINT         | a * a * a * a | 8388607             |
        | INT UNSIGNED      | -a            | 0                   |
        | BIGINT            | a * 1e17      | 9223372036854775807 |
        | DECIMAL(5,2)      | a * 10        | 999.99              |
        | DOUBLE(5,2)       | a * 10        | 999.99              |
        | DECIMAL(5,2)      | a / -0.1      | -999.99             |
        | FLOAT             | a * 1e37      | 3.40282e38          |

    @claim:range.update
    Scenario Outline: In strict mode, SET a = <expression> fails on <type>
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup:
        """
        CREATE TABLE t (a <type>);
        INSERT INTO t VALUES (100);
        """
      When I execute "UPDATE t SET a = <expression>"
      Then it fails with error 1264
      And table "t" holds "100"

      Examples:
        | type              | expression |
        | TINYINT           | a + 28     |
        | TINYINT           | -a - 29    |
        | SMALLINT UNSIGNED | a * 656    |
        | INT UNSIGNED      | -a         |
        | BIGINT            | a * 1e17   |
        | DECIMAL(3)        | a * 10     |
        | DOUBLE(3,0)       | a * 10     |
        | FLOAT             | a * 1e37   |

    @claim:range.update @drift:5.7
    Scenario Outline: In strict mode, copying <value> from <type> UNSIGNED to <type> fails
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup:
        """
        CREATE TABLE t (s <type>, u <type> UNSIGNED);
        INSERT INTO t VALUES (0, <value>);
        """
      When I execute "UPDATE t SET s = u"
      Then it fails with error 1264

      Examples:
        | type    | value                |
        | TINYINT | 128                  |
        | BIGINT  | 18446744073709551615 |

    @claim:range.update @drift
    Scenario: In strict mode, copying 12345.25 from a FLOAT(7,2) to a FLOAT(3,2) fails
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup:
        """
        CREATE TABLE t (a FLOAT(7,2), b FLOAT(3,2));
        INSERT INTO t VALUES (12345.25, 0);
        """
      When I execute "UPDATE t SET b = a"
      Then it fails with error 1264

  Rule: On 5.7, copying an unsigned column to a signed one of the same type wraps around silently

    @observed @bug
    Scenario Outline: Under "<mode>", copying <value> from <type> UNSIGNED to <type>: <outcome>
      Given sql_mode is "<mode>"
      And the setup:
        """
        CREATE TABLE t (s <type>, u <type> UNSIGNED);
        INSERT INTO t VALUES (0, <value>);
        """
      When I execute "UPDATE t SET s = u"
      Then the outcome is "<outcome>"
      But the right answer is "<right>"
      And table "t" holds "<table>"

      @until:5.7
      Examples: On 5.7
        | mode              | type    | value                | outcome | table                    | right        |
        |                   | TINYINT | 128                  | ok      | -128, 128                | warning 1264 |
        | STRICT_ALL_TABLES | TINYINT | 128                  | ok      | -128, 128                | error 1264   |
        |                   | BIGINT  | 18446744073709551615 | ok      | -1, 18446744073709551615 | warning 1264 |
        | STRICT_ALL_TABLES | BIGINT  | 18446744073709551615 | ok      | -1, 18446744073709551615 | error 1264   |

  Rule: From 8.0, copying an unsigned column to a signed one is checked as any assignment is

    @claim:range.update
    Scenario Outline: Under "<mode>", copying <value> from <type> UNSIGNED to <type>: <outcome>
      Given sql_mode is "<mode>"
      And the setup:
        """
        CREATE TABLE t (s <type>, u <type> UNSIGNED);
        INSERT INTO t VALUES (0, <value>);
        """
      When I execute "UPDATE t SET s = u"
      Then the outcome is "<outcome>"
      And table "t" holds "<table>"

      @since:8.0
      Examples: On 8.0 and 9.7
        | mode              | type    | value                | outcome      | table                                     |
        |                   | TINYINT | 128                  | warning 1264 | 127, 128                                  |
        | STRICT_ALL_TABLES | TINYINT | 128                  | error 1264   | 0, 128                                    |
        |                   | BIGINT  | 18446744073709551615 | warning 1264 | 9223372036854775807, 18446744073709551615 |
        | STRICT_ALL_TABLES | BIGINT  | 18446744073709551615 | error 1264   | 0, 18446744073709551615                   |

  Rule: UPDATE counts only the rows whose stored value changed, and warns of each row that it clips

    @observed
    Scenario: Each clipped row is named, and only changed rows are counted
      Given sql_mode is ""
      And the setup:
        """
        CREATE TABLE t (a TINYINT);
        INSERT INTO t VALUES (1), (127), (100);
        """
      When I execute "UPDATE t SET a = a + 28"
      Then the warnings are:
        | Warning | 1264 | Out of range value for column 'a' at row 2 |
        | Warning | 1264 | Out of range value for column 'a' at row 3 |
      And it affects 2 rows
      And table "t" holds "29; 127; 127"

    @observed
    Scenario Outline: <statement> leaves <table>
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup:
        """
        CREATE TABLE t (a TINYINT, b DECIMAL(4,1));
        INSERT INTO t VALUES (100, 1.5);
        """
      When I execute "<statement>"
      Then the outcome is "<outcome>"
      And it affects <changed> rows
      And table "t" holds "<table>"

      Examples:
        | statement                        | outcome   | changed | table    |
        | UPDATE t SET a = a + 27          | ok        | 1       | 127, 1.5 |
        | UPDATE t SET a = 100.4           | ok        | 0       | 100, 1.5 |
        | UPDATE t SET b = 1.54            | note 1265 | 0       | 100, 1.5 |
        | UPDATE t SET a = 300 WHERE b > 2 | ok        | 0       | 100, 1.5 |

  Rule: UPDATE assigns from left to right, and a later assignment sees the earlier one's stored value

    @observed
    Scenario Outline: <statement> leaves <table>
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup:
        """
        CREATE TABLE t (a TINYINT, b DECIMAL(4,1));
        INSERT INTO t VALUES (100, 1.5);
        """
      When I execute "<statement>"
      Then the outcome is "<outcome>"
      And it affects <changed> rows
      And table "t" holds "<table>"

      Examples:
        | statement                          | outcome      | changed | table      |
        | UPDATE t SET a = b, b = a          | ok           | 1       | 2, 2.0     |
        | UPDATE IGNORE t SET a = 300, b = a | warning 1264 | 1       | 127, 127.0 |
        | UPDATE IGNORE t SET b = a * 10     | warning 1264 | 1       | 100, 999.9 |
