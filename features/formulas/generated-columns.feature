Feature: Generated columns

  Rule: A generated value is rounded and clipped to its column like any other

    @observed
    Scenario Outline: <type> AS (<expression>) <storage> where a is <a>, with sql_mode "<mode>"
      Given sql_mode is "<mode>"
      And the setup "CREATE TABLE t (a INT UNSIGNED, g <type> AS (<expression>) <storage>)"
      When I execute "INSERT INTO t (a) VALUES (<a>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<rows>"

      Examples:
        | type         | expression | storage         | a    | mode        | outcome      | rows    |
        | TINYINT      | a * 2      | STORED          | 63   | TRADITIONAL | ok           | 63, 126 |
        | TINYINT      | a * 2      | STORED          | 64   | TRADITIONAL | error 1264   |         |
        | TINYINT      | a * 2      | VIRTUAL         | 64   | TRADITIONAL | error 1264   |         |
        | TINYINT      | a * 2      | VIRTUAL         | 64   |             | warning 1264 | 64, 127 |
        | INT          | a / 2      | VIRTUAL         | 5    |             | ok           | 5, 3    |
        | INT          | a * 10     | STORED          | 1.5  |             | ok           | 2, 20   |
        | DECIMAL(4,1) | a / 3      | STORED          | 2    |             | note 1265    | 2, 0.7  |
        | INT          | a - 1      | STORED          | 0    |             | error 1690   |         |
        | DOUBLE       | 1 / a      | STORED          | 0    | TRADITIONAL | error 1365   |         |
        | DOUBLE       | 1 / a      | VIRTUAL         | 0    | TRADITIONAL | error 1365   |         |
        | INT          | a + 1      | STORED NOT NULL | NULL |             | error 1048   |         |
        | VARCHAR(2)   | a + 1      | STORED          | 99   |             | warning 1265 | 99, 10  |

    @observed
    Scenario: A virtual column that overflows or divides by zero leaves the table as it was
      Given the setup:
        """
        CREATE TABLE t (a INT UNSIGNED, g INT AS (6 / (a - 1)));
        INSERT INTO t (a) VALUES (2);
        """
      When I execute "INSERT INTO t (a) VALUES (4), (0)"
      Then the outcome is "error 1690"
      When I execute "INSERT INTO t (a) VALUES (4), (1)"
      Then the outcome is "error 1365"
      And table "t" holds "2, 6"

    @observed
    Scenario: An error quotes the expression as the table keeps it
      Given the setup "CREATE TABLE t (a BIGINT, g INT AS (a DIV '1e-25') STORED)"
      When I execute "INSERT INTO t (a) VALUES (1)"
      Then it fails with error 1292 (22007) "Truncated incorrect DECIMAL value: '10000000000000000000000000'"

    @observed
    Scenario Outline: An UPDATE computes again the columns that read the changed one
      Given the setup:
        """
        CREATE TABLE t (a INT, b INT AS (a + 1), c TINYINT AS (b * 2) STORED);
        INSERT INTO t (a) VALUES (1);
        """
      When I execute "UPDATE t SET a = <a>"
      Then the outcome is "<outcome>"
      And table "t" holds "<rows>"

      Examples:
        | a  | outcome    | rows        |
        | 62 | ok         | 62, 63, 126 |
        | 63 | error 1264 | 1, 2, 4     |

    @observed
    Scenario Outline: A generated column that is added is computed for each row
      Given sql_mode is ""
      And the setup:
        """
        CREATE TABLE t (a INT);
        INSERT INTO t VALUES (1), (200);
        """
      When I execute "ALTER TABLE t ADD g TINYINT AS (a) <storage>"
      Then the outcome is "<outcome>"
      And it affects <affected> rows
      And table "t" holds "1, 1; 200, 127"

      Examples:
        | storage | outcome      | affected |
        | STORED  | warning 1264 | 2        |
        | VIRTUAL | ok           | 0        |

  Rule: A generated column takes no value, and reads only what is known before it

    @observed
    Scenario Outline: <statement>
      Given the setup "CREATE TABLE t (a INT, g INT AS (a + 1))"
      When I execute "<statement>"
      Then it fails with error <code> (HY000) "<message>"

      Examples:
        | statement                                   | code | message                                                                   |
        | INSERT INTO t VALUES (1, 2)                 | 3105 | The value specified for generated column 'g' in table 't' is not allowed. |
        | UPDATE t SET g = 1                          | 3105 | The value specified for generated column 'g' in table 't' is not allowed. |
        | ALTER TABLE t DROP a                        | 3108 | Column 'a' has a generated column dependency.                             |
        | CREATE TABLE u (g INT AS (h), h INT AS (1)) | 3107 | Generated column can refer only to generated columns defined prior to it. |
        | CREATE TABLE u (id SERIAL, g INT AS (id))   | 3109 | Generated column 'g' cannot refer to auto-increment column.               |

  Rule: Text that a BIGINT is compared with is read as the table is created, and has to be a number

    @observed
    Scenario: a < '1x' in a generated column, without strict mode
      Given sql_mode is ""
      When I execute "CREATE TABLE t (a BIGINT, g INT AS (a < '1x') STORED)"
      Then the outcome is "error 1292"
