Feature: Edge values in WHERE, on a column with a key
  An engine turns the constant into a bound of the key, in code of its own. The result is 1 where the row is found.

  Rule: A key finds the rows that a comparison with the constant would

    @observed
    Scenario Outline: WHERE <condition> for a <column> holding <value>, with a key
      Given the setup "CREATE TABLE t (a <column>, KEY (a))"
      And the setup "INSERT INTO t VALUES (<value>)"
      When I execute "SELECT COUNT(*) FROM t WHERE <condition>"
      Then it gives "<result>"

      Examples:
        | column                | value                | condition                 | result |
        | TINYINT               | 127                  | a < 128                   | 1      |
        | TINYINT               | 127                  | a = 383                   | 0      |
        | TINYINT UNSIGNED      | 255                  | a = -1                    | 0      |
        | INT UNSIGNED          | 0                    | a > -1                    | 1      |
        | INT UNSIGNED          | 0                    | a BETWEEN -5 AND 5        | 1      |
        | INT                   | 2                    | a > 1.5                   | 1      |
        | INT                   | 2                    | a <= 1.5                  | 0      |
        | INT                   | 2                    | a = 2.0                   | 1      |
        | INT                   | -2                   | a < -1.5                  | 1      |
        | INT                   | 2                    | a IN (1.6, 2.4)           | 0      |
        | BIGINT                | -3                   | a = 18446744073709551613  | 0      |
        | BIGINT                | 9223372036854775807  | a < 9223372036854775808   | 1      |
        | BIGINT                | -9223372036854775808 | a <= -9223372036854775808 | 1      |
        | BIGINT                | 9007199254740993     | a = 9007199254740992      | 0      |
        | BIGINT                | 9007199254740993     | a = '9007199254740993'    | 1      |
        | BIGINT UNSIGNED       | 18446744073709551600 | a = 18446744073709551600  | 1      |
        | BIGINT UNSIGNED       | 18446744073709551615 | a IN (-1, 5)              | 0      |
        | BIGINT UNSIGNED       | 9223372036854775808  | a > 9223372036854775807   | 1      |
        | DECIMAL(7,1) UNSIGNED | 0                    | a IN (-8, 2.5)            | 0      |
        | DECIMAL(5,2)          | 999.99               | a < 1000                  | 1      |
        | DECIMAL(5,2)          | 999.99               | a = 1000                  | 0      |
        | DECIMAL(5,2)          | 1.23                 | a = 1.234                 | 0      |
        | DECIMAL(5,2)          | 1.23                 | a < 1.234                 | 1      |
        | FLOAT                 | 0.1                  | a = 0.1                   | 0      |
        | FLOAT                 | 0.5                  | a = 0.5                   | 1      |
        | DOUBLE                | 0.1                  | a = 0.1                   | 1      |
        | DOUBLE                | 0                    | a = -0e0                  | 1      |

  Rule: A primary key finds a row only by its exact value

    @observed
    Scenario Outline: WHERE a = <constant> for a <column> primary key holding <value>
      Given the setup "CREATE TABLE t (a <column> PRIMARY KEY)"
      And the setup "INSERT INTO t VALUES (<value>)"
      When I execute "SELECT COUNT(*) FROM t WHERE a = <constant>"
      Then it gives "<result>"

      Examples:
        | column          | value                | constant             | result |
        | INT             | 2                    | 2.4                  | 0      |
        | INT             | 2                    | SQRT(5)              | 0      |
        | INT             | 2                    | '2.0'                | 1      |
        | TINYINT         | 127                  | 128                  | 0      |
        | INT UNSIGNED    | 0                    | -1                   | 0      |
        | BIGINT UNSIGNED | 18446744073709551615 | 18446744073709551615 | 1      |
        | BIGINT UNSIGNED | 18446744073709551615 | -1                   | 0      |
        | BIGINT UNSIGNED | 18446744073709551615 | 18446744073709551616 | 0      |
        | DECIMAL(5,2)    | 1.5                  | 1.5000               | 1      |
        | DECIMAL(5,2)    | 1.5                  | 1.504                | 0      |
