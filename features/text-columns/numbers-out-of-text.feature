Feature: Reading numbers out of text columns

  Rule: A CHAR or VARCHAR that is not wholly a number warns when it is read as one, and a TEXT does not

    @observed
    Scenario Outline: <expression> of a <type> that holds '<text>'
      Given the setup:
        """
        CREATE TABLE t (a <type>);
        INSERT INTO t VALUES ('<text>');
        """
      When I execute "SELECT <expression> FROM t"
      Then it gives "<value>"
      And the outcome is "<outcome>"

      Examples:
        | type          | text                 | expression              | value                  | outcome                    |
        | VARCHAR(30)   | 1.5                  | a + 1                   | 2.5                    | ok                         |
        | VARCHAR(30)   | 1.5x                 | a + 1                   | 2.5                    | warning 1292               |
        | CHAR(30)      | 5kg                  | a + 1                   | 6                      | warning 1292               |
        | VARCHAR(300)  | 5kg                  | a + 1                   | 6                      | warning 1292               |
        | VARCHAR(30)   |                      | a + 1                   | 1                      | ok                         |
        | VARCHAR(30)   | 1e999                | a + 0                   | 1.7976931348623157e308 | warning 1292               |
        | TEXT          | 1.5x                 | a + 1                   | 2.5                    | ok                         |
        | VARBINARY(30) | 1.5x                 | a + 1                   | 2.5                    | warning 1292               |
        | BINARY(4)     | 12                   | a + 1                   | 13                     | warning 1292               |
        | VARCHAR(30)   | 12                   | a << 1                  | 24                     | ok                         |
        | VARCHAR(30)   | 1.95                 | a << 1                  | 2                      | warning 1292               |
        | VARCHAR(30)   |                      | a << 1                  | 0                      | warning 1292               |
        | VARCHAR(30)   | 18446744073709551615 | a >> 0                  | 9223372036854775807    | warning 1292               |
        | TEXT          | 1.95                 | a << 1                  | 2                      | ok                         |
        | VARCHAR(30)   | 7.5                  | a DIV 2                 | 3                      | ok                         |
        | VARCHAR(30)   | 7.5x                 | a DIV 2                 | 3                      | warning 1292               |
        | VARCHAR(30)   | x                    | a DIV 2                 | 0                      | warning 1366, warning 1292 |
        | TEXT          | 7.5x                 | a DIV 2                 | 3                      | ok                         |
        | VARCHAR(30)   | -12                  | CAST(a AS UNSIGNED)     | 18446744073709551604   | warning 1105               |
        | VARCHAR(30)   | 1.25                 | CAST(a AS DECIMAL(3,1)) | 1.3                    | ok                         |
        | VARCHAR(30)   | 9007199254740993     | a = 9007199254740992    | 1                      | ok                         |

    @observed
    Scenario: NULL in a text column is NULL as any kind of number
      Given the setup:
        """
        CREATE TABLE t (a VARCHAR(5));
        INSERT INTO t VALUES (NULL);
        """
      When I execute "SELECT a + 1, a << 1, a DIV 1 FROM t"
      Then the rows are:
        | NULL | NULL | NULL |

    @observed @incidental
    Scenario Outline: The warning quotes a <type>
      Given the setup:
        """
        CREATE TABLE t (a <type>);
        INSERT INTO t VALUES ('1x');
        """
      When I execute "SELECT a + 0 FROM t"
      Then the warnings are:
        | Warning | 1292 | <message> |

      Examples:
        | type       | message                                     |
        | VARCHAR(4) | Truncated incorrect DOUBLE value: '1x'      |
        | BINARY(3)  | Truncated incorrect DOUBLE value: '1x\\x00' |

      @since:8.0
      Examples: On 8.0 and 9.7
        | type                          | message                                |
        | CHAR(4) CHARACTER SET latin1  | Truncated incorrect DOUBLE value: '1x' |
        | CHAR(2) CHARACTER SET utf8mb4 | Truncated incorrect DOUBLE value: '1x' |

      @until:5.7
      Examples: On 5.7
        | type                          | message                                      |
        | CHAR(4) CHARACTER SET latin1  | Truncated incorrect DOUBLE value: '1x  '     |
        | CHAR(2) CHARACTER SET utf8mb4 | Truncated incorrect DOUBLE value: '1x      ' |

  Rule: Before 9.7 a VARCHAR does not warn of exactly two bytes after its number, or of four if it is a long one

    @observed @bug
    Scenario Outline: '<text>' in a <type>
      Given the setup:
        """
        CREATE TABLE t (a <type> CHARACTER SET latin1);
        INSERT INTO t VALUES ('<text>');
        """
      When I execute "SELECT <expression> FROM t"
      Then the outcome is "ok"
      But the right answer is "warning 1292"

      @until:8.0
      Examples: On 5.7 and 8.0
        | type         | text  | expression |
        | VARCHAR(255) | 5kg   | a + 0      |
        | VARCHAR(255) | 5kg   | a << 0     |
        | VARCHAR(256) | 5feet | a + 0      |

  Rule: Spaces may follow a number in text, but not in a binary string

    @observed
    Scenario Outline: '2.5 ' from a <type> into an INT
      Given sql_mode is ""
      And the setup:
        """
        CREATE TABLE s (a <type>);
        INSERT INTO s VALUES ('2.5 ');
        CREATE TABLE t (a INT);
        """
      When I execute "INSERT INTO t SELECT a FROM s"
      Then the outcome is "<outcome>"
      And table "t" holds "3"

      Examples:
        | type         | outcome      |
        | VARCHAR(9)   | ok           |
        | VARBINARY(9) | warning 1265 |

  Rule: Text sorts as text, until an operator makes a number of it

    @observed
    Scenario Outline: <expression> of '9', '10' and '1e2'
      Given the setup:
        """
        CREATE TABLE t (a VARCHAR(5));
        INSERT INTO t VALUES ('9'), ('10'), ('1e2');
        """
      When I execute "SELECT <expression> FROM t"
      Then it gives "<value>"

      Examples:
        | expression   | value |
        | MAX(a)       | 9     |
        | MAX(a + 0)   | 100   |
        | SUM(a)       | 119   |
        | SUM(a > 9)   | 2     |
        | SUM(a > '9') | 0     |

  Rule: ALTER TABLE reads text as INSERT does, but for DECIMAL, which reads it as an expression does

    @observed
    Scenario Outline: A VARCHAR that holds '<text>' becomes a <type>
      Given sql_mode is ""
      And the setup:
        """
        CREATE TABLE t (a VARCHAR(30));
        INSERT INTO t VALUES ('<text>');
        """
      When I execute "ALTER TABLE t MODIFY a <type>"
      Then the outcome is "<outcome>"
      And it affects 1 row
      When I execute "SELECT a + 0 FROM t"
      Then it gives "<value>"

      Examples:
        | text  | type         | outcome      | value |
        | 12.5  | INT          | ok           | 13    |
        | 12.5x | INT          | warning 1265 | 13    |
        | 300   | TINYINT      | warning 1264 | 127   |
        | x     | INT          | warning 1366 | 0     |
        | 12.55 | DECIMAL(5,1) | note 1265    | 12.6  |
        | 12.5x | DECIMAL(5,1) | warning 1292 | 12.5  |
        | 1e3   | DOUBLE       | ok           | 1000  |
        | 1     | BIT(8)       | ok           | 1     |

      @until:8.0
      Examples: On 5.7 and 8.0
        | text  | type   | outcome      | value |
        | 12.5x | DOUBLE | warning 1265 | 12.5  |

      @since:9.7
      Examples: On 9.7
        | text  | type   | outcome      | value |
        | 12.5x | DOUBLE | warning 1366 | 12.5  |
