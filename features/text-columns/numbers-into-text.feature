Feature: Storing numbers in text columns

  Rule: An exact number is stored as its digits, and those that do not fit are cut off, not rounded

    @observed
    Scenario Outline: <number> in a <type>, with sql_mode "<mode>"
      Given sql_mode is "<mode>"
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<number>)"
      Then the outcome is "<outcome>"
      When I execute "SELECT MAX(a) FROM t"
      Then it gives "<value>"

      Examples:
        | type         | number               | mode              | outcome      | value                |
        | VARCHAR(3)   | 123                  |                   | ok           | 123                  |
        | VARCHAR(3)   | 1299                 |                   | warning 1265 | 129                  |
        | VARCHAR(3)   | 1299                 | STRICT_ALL_TABLES | error 1406   | NULL                 |
        | CHAR(4)      | -1.99                |                   | warning 1265 | -1.9                 |
        | CHAR         | 75                   |                   | warning 1265 | 7                    |
        | VARCHAR(20)  | 18446744073709551615 |                   | ok           | 18446744073709551615 |
        | VARCHAR(10)  | 1.50                 |                   | ok           | 1.50                 |
        | VARCHAR(10)  | TRUE                 |                   | ok           | 1                    |
        | VARCHAR(10)  | 0x3132               |                   | ok           | 12                   |
        | VARBINARY(2) | 123                  |                   | warning 1265 | 12                   |
        | TINYTEXT     | -0.001               |                   | ok           | -0.001               |

      @until:8.0
      Examples: On 5.7 and 8.0
        | type        | number | mode | outcome | value       |
        | VARCHAR(20) | 1/3    |      | ok      | 0.333333333 |

      @since:9.7
      Examples: On 9.7
        | type        | number | mode | outcome | value  |
        | VARCHAR(20) | 1/3    |      | ok      | 0.3333 |

  Rule: A DOUBLE gives up digits, or takes an exponent, until it fits the column

    @observed
    Scenario Outline: <number> in a VARCHAR(<width>)
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a VARCHAR(<width>))"
      When I execute "INSERT INTO t VALUES (<number>)"
      Then the outcome is "<outcome>"
      When I execute "SELECT a FROM t"
      Then it gives "<value>"

      Examples:
        | number                  | width | outcome      | value                              |
        | 1e0/3                   | 40    | ok           | 0.3333333333333333                 |
        | 1e0/3                   | 18    | ok           | 0.3333333333333333                 |
        | 2e0/3                   | 5     | ok           | 0.667                              |
        | -2e0/3                  | 5     | ok           | -0.67                              |
        | 2e0/3                   | 2     | ok           | 1                                  |
        | 2e0/3                   | 1     | warning 1265 | 1                                  |
        | 0e0                     | 1     | ok           | 0                                  |
        | 12.345e0                | 4     | ok           | 12.3                               |
        | 12.345e0                | 3     | ok           | 12                                 |
        | 12.345e0                | 2     | ok           | 12                                 |
        | 12.345e0                | 1     | warning 1265 | 1                                  |
        | 999.9e0                 | 3     | ok           | 1e3                                |
        | 1234e0                  | 4     | ok           | 1234                               |
        | 1234e0                  | 3     | warning 1265 | 1e3                                |
        | 123456789e0             | 6     | ok           | 1.23e8                             |
        | -123456789e0            | 6     | ok           | -1.2e8                             |
        | 123456789e0             | 4     | ok           | 1e8                                |
        | 1e14                    | 20    | ok           | 100000000000000                    |
        | 1e15                    | 20    | ok           | 1e15                               |
        | 1e10                    | 4     | ok           | 1e10                               |
        | 1e10                    | 3     | warning 1265 | 1e1                                |
        | 1.5e100                 | 7     | ok           | 1.5e100                            |
        | 1.5e100                 | 6     | ok           | 1e100                              |
        | 0.04e0                  | 3     | ok           | 0                                  |
        | -0.5e0                  | 3     | ok           | 0                                  |
        | 0.0123e0                | 4     | ok           | 0.01                               |
        | 0.00123e0               | 5     | ok           | 0.001                              |
        | 0.001e0                 | 4     | ok           | 1e-3                               |
        | 0.000123e0              | 7     | ok           | 1.23e-4                            |
        | 0.0001e0                | 3     | warning 1265 | 1e-                                |
        | 1e-15                   | 20    | ok           | 0.000000000000001                  |
        | 4.9e-324                | 14    | ok           | 4.9406565e-324                     |
        | 4.9e-324                | 15    | ok           | 5e-324                             |
        | 1e-16                   | 20    | ok           | 1e-16                              |
        | -1.2345678901234567e-15 | 34    | ok           | -0.0000000000000012345678901234568 |
        | -1.2345678901234567e-15 | 33    | ok           | -1.2345678901234568e-15            |

    @observed
    Scenario Outline: Only a DOUBLE of which no digit fits is too long in strict mode
      Given the setup "CREATE TABLE t (a CHAR(3))"
      When I execute "INSERT INTO t VALUES (<number>)"
      Then the outcome is "<outcome>"

      Examples:
        | number  | outcome    |
        | 1.234e0 | ok         |
        | 1234e0  | error 1406 |
        | 1.234   | error 1406 |

  Rule: INSERT gives a VARCHAR a column's value, and gives a TEXT the column as it shows itself

    @observed
    Scenario Outline: A <type> that holds <number> is copied by INSERT
      Given the setup:
        """
        CREATE TABLE s (a <type>);
        INSERT INTO s VALUES (<number>);
        CREATE TABLE t (v VARCHAR(30), x TEXT);
        """
      When I execute "INSERT INTO t SELECT a, a FROM s"
      Then the outcome is "ok"
      And table "t" holds "<rows>"

      Examples:
        | type            | number | rows                   |
        | FLOAT           | 1.1    | 1.100000023841858, 1.1 |
        | DOUBLE(8,3)     | 1.5    | 1.5, 1.500             |
        | INT(5) ZEROFILL | 12     | 12, 00012              |
        | BIT(16)         | 0x4142 | 16706, AB              |
        | DECIMAL(5,2)    | 1.5    | 1.50, 1.50             |

  Rule: ALTER TABLE turns a number into the text that the column showed, but a BIT into its digits

    @observed
    Scenario Outline: A <type> that holds <number> becomes a <text>
      Given sql_mode is ""
      And the setup:
        """
        CREATE TABLE t (a <type>);
        INSERT INTO t VALUES (<number>), (NULL);
        """
      When I execute "ALTER TABLE t MODIFY a <text>"
      Then the outcome is "<outcome>"
      And it affects 2 rows
      And table "t" holds "<rows>"

      Examples:
        | type            | number | text        | outcome      | rows        |
        | FLOAT           | 1.1    | VARCHAR(30) | ok           | 1.1; NULL   |
        | DOUBLE(8,3)     | 1.5    | VARCHAR(30) | ok           | 1.500; NULL |
        | INT(5) ZEROFILL | 12     | CHAR(10)    | ok           | 00012; NULL |
        | INT             | 12345  | CHAR(3)     | warning 1265 | 123; NULL   |
        | BIT(16)         | 0x4142 | VARCHAR(10) | ok           | 16706; NULL |
        | BIT(16)         | 0x4142 | TEXT        | ok           | AB; NULL    |
