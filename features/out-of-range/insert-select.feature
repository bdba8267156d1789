Feature: Copying a value from one column to another

  Rule: INSERT ... SELECT converts and rounds a column's value as INSERT does a literal of its type

    @observed
    Scenario Outline: Copying <value> from <from> to <to> stores <stored>
      Given sql_mode is ""
      And the setup:
        """
        CREATE TABLE u (a <from>);
        INSERT INTO u VALUES (<value>);
        CREATE TABLE t (a <to>);
        """
      When I execute "INSERT INTO t SELECT a FROM u"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples:
        | from            | value                | to               | stored                                                              | outcome   |
        | BIGINT UNSIGNED | 18446744073709551615 | DECIMAL(20)      | 18446744073709551615                                                | ok        |
        | BIGINT UNSIGNED | 18446744073709551615 | DOUBLE           | 1.8446744073709552e19                                               | ok        |
        | BIGINT UNSIGNED | 18446744073709551615 | FLOAT            | 1.84467e19                                                          | ok        |
        | BIGINT UNSIGNED | 18446744073709551615 | BIT(64)          | b'1111111111111111111111111111111111111111111111111111111111111111' | ok        |
        | DECIMAL(5,1)    | 127.5                | TINYINT UNSIGNED | 128                                                                 | ok        |
        | DECIMAL(5,1)    | 127.5                | DECIMAL(3)       | 128                                                                 | note 1265 |
        | DOUBLE          | 126.5                | TINYINT          | 126                                                                 | ok        |
        | DOUBLE          | 126.5                | DECIMAL(3)       | 127                                                                 | note 1265 |
        | FLOAT           | 1.1                  | DOUBLE           | 1.100000023841858                                                   | ok        |
        | FLOAT           | 1.1                  | DECIMAL(12,10)   | 1.1000000238                                                        | note 1265 |
        | BIT(64)         | 18446744073709551615 | BIGINT UNSIGNED  | 18446744073709551615                                                | ok        |
        | BIT(64)         | 18446744073709551615 | DECIMAL(20)      | 18446744073709551615                                                | ok        |
        | BIT(64)         | 18446744073709551615 | DOUBLE           | 1.8446744073709552e19                                               | ok        |

  Rule: INSERT ... SELECT clips a value that is out of range, and warns

    @claim:range.multi-row-insert
    Scenario Outline: Copying <value> from <from> to <to> stores <stored>
      Given sql_mode is ""
      And the setup:
        """
        CREATE TABLE u (a <from>);
        INSERT INTO u VALUES (<value>);
        CREATE TABLE t (a <to>);
        """
      When I execute "INSERT INTO t SELECT a FROM u"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples:
        | from         | value                | to                    | stored              | outcome      |
        | BIGINT       | -1                   | BIGINT UNSIGNED       | 0                   | warning 1264 |
        | BIGINT       | -1                   | DECIMAL(5,2) UNSIGNED | 0.00                | warning 1264 |
        | BIGINT       | -1                   | FLOAT UNSIGNED        | 0                   | warning 1264 |
        | DECIMAL(5,1) | 127.5                | TINYINT               | 127                 | warning 1264 |
        | BIT(64)      | 18446744073709551615 | BIGINT                | 9223372036854775807 | warning 1264 |

      @since:8.0
      Examples: On 8.0 and 9.7
        | from            | value                | to     | stored              | outcome      |
        | BIGINT UNSIGNED | 18446744073709551615 | BIGINT | 9223372036854775807 | warning 1264 |

  Rule: INSERT ... SELECT clips a large double to any narrower type, and warns

    @claim:range.multi-row-insert
    Scenario Outline: Copying <value> from <from> to <to> stores <stored>
      Given sql_mode is ""
      And the setup:
        """
        CREATE TABLE u (a <from>);
        INSERT INTO u VALUES (<value>);
        CREATE TABLE t (a <to>);
        """
      When I execute "INSERT INTO t SELECT a FROM u"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples:
        | from   | value | to          | stored              | outcome      |
        | DOUBLE | 1e300 | FLOAT       | 3.40282e38          | warning 1264 |
        | DOUBLE | 1e300 | DECIMAL(10) | 9999999999          | warning 1264 |
        | DOUBLE | 1e300 | BIGINT      | 9223372036854775807 | warning 1264 |

  Rule: On 5.7, copying an unsigned column to a signed one of the same type wraps around silently

    @observed @bug
    Scenario Outline: Copying <value> from <from> to <to> stores <stored>
      Given sql_mode is ""
      And the setup:
        """
        CREATE TABLE u (a <from>);
        INSERT INTO u VALUES (<value>);
        CREATE TABLE t (a <to>);
        """
      When I execute "INSERT INTO t SELECT a FROM u"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"
      But the right answer is "<right>"

      @until:5.7
      Examples: On 5.7
        | from            | value                | to     | stored | outcome | right               |
        | BIGINT UNSIGNED | 18446744073709551615 | BIGINT | -1     | ok      | 9223372036854775807 |
