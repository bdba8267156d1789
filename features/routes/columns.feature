Feature: Edge values as columns
  An engine folds literals in its planner. Read from a table, the same values reach its executor.

  Rule: A column gives back the edge value that it was given, with its own type

    @observed
    Scenario Outline: <column> holding <value>
      Given the setup "CREATE TABLE t (a <column>)"
      And the setup "INSERT INTO t VALUES (<value>)"
      When I execute "SELECT a FROM t"
      Then it gives "<result>"
      And the type is "<type>"

      Examples:
        | column           | value                           | result                          | type             |
        | TINYINT          | -128                            | -128                            | TINYINT          |
        | TINYINT UNSIGNED | 255                             | 255                             | TINYINT UNSIGNED |
        | INT UNSIGNED     | 4294967295                      | 4294967295                      | INT UNSIGNED     |
        | BIGINT           | -9223372036854775808            | -9223372036854775808            | BIGINT           |
        | BIGINT           | 9007199254740993                | 9007199254740993                | BIGINT           |
        | BIGINT UNSIGNED  | 18446744073709551615            | 18446744073709551615            | BIGINT UNSIGNED  |
        | INT(5) ZEROFILL  | 42                              | 00042                           | INT UNSIGNED     |
        | DECIMAL(5,2)     | -1.5                            | -1.50                           | DECIMAL          |
        | DECIMAL(30,10)   | 99999999999999999999.9999999999 | 99999999999999999999.9999999999 | DECIMAL          |
        | FLOAT            | 0.1                             | 0.1                             | FLOAT            |
        | DOUBLE           | 1.7976931348623157e308          | 1.7976931348623157e308          | DOUBLE           |
        | DOUBLE(6,3)      | 2.5                             | 2.500                           | DOUBLE           |
        | BIT(4)           | 9                               | b'1001'                         | BIT              |

  Rule: Two integer columns are computed in 64 bits, unsigned if either is

    @observed
    Scenario Outline: <expression> for <a> and <b> (<first>, <second>)
      Given the setup "CREATE TABLE t (a <first>, b <second>)"
      And the setup "INSERT INTO t VALUES (<a>, <b>)"
      When I execute "SELECT <expression> FROM t"
      Then it gives "<result>"
      And the type is "<type>"

      Examples:
        | first           | a                    | second          | b                    | expression | result               | type            |
        | TINYINT         | 127                  | TINYINT         | 127                  | a * b      | 16129                | BIGINT          |
        | INT             | -2147483648          | INT             | -1                   | a DIV b    | 2147483648           | BIGINT          |
        | INT UNSIGNED    | 4294967295           | INT             | -1                   | a + b      | 4294967294           | BIGINT UNSIGNED |
        | BIGINT          | -9223372036854775808 | BIGINT          | -1                   | a MOD b    | 0                    | BIGINT          |
        | BIGINT          | -1                   | BIGINT UNSIGNED | 18446744073709551615 | a + b      | 18446744073709551614 | BIGINT UNSIGNED |
        | BIGINT UNSIGNED | 18446744073709551615 | BIGINT          | -10                  | a MOD b    | 5                    | BIGINT UNSIGNED |
        | BIGINT          | -7                   | BIGINT UNSIGNED | 2                    | a MOD b    | -1                   | BIGINT          |
        | BIGINT          | -1                   | BIGINT          | 1                    | a >> b     | 9223372036854775807  | BIGINT UNSIGNED |

  Rule: A result of two columns that leaves its type is an error

    @observed
    Scenario Outline: <expression> overflows for <a> and <b> (<first>, <second>)
      Given the setup "CREATE TABLE t (a <first>, b <second>)"
      And the setup "INSERT INTO t VALUES (<a>, <b>)"
      When I execute "SELECT <expression> FROM t"
      Then it gives "<result>"

      Examples:
        | first             | a                    | second            | b          | expression | result     |
        | SMALLINT UNSIGNED | 2                    | SMALLINT UNSIGNED | 9          | a - b >= 1 | error 1690 |
        | BIGINT            | -9223372036854775808 | BIGINT            | -1         | a DIV b    | error 1690 |
        | BIGINT            | 4294967296           | BIGINT            | 2147483648 | a * b      | error 1690 |
        | INT UNSIGNED      | 1                    | INT               | -1         | a * b      | error 1690 |
        | DOUBLE            | 1e308                | DOUBLE            | 1e308      | a + b      | error 1690 |

  Rule: Columns are compared exactly, unless one of them is a FLOAT or a DOUBLE

    @observed
    Scenario Outline: <a> as <first> against <b> as <second>
      Given the setup "CREATE TABLE t (a <first>, b <second>)"
      And the setup "INSERT INTO t VALUES (<a>, <b>)"
      When I execute "SELECT a = b FROM t"
      Then it gives "<result>"

      Examples:
        | first        | a                   | second           | b                    | result |
        | BIGINT       | -1                  | BIGINT UNSIGNED  | 18446744073709551615 | 0      |
        | BIGINT       | 9223372036854775807 | BIGINT UNSIGNED  | 9223372036854775807  | 1      |
        | TINYINT      | -1                  | TINYINT UNSIGNED | 255                  | 0      |
        | BIGINT       | 9007199254740993    | DECIMAL(20,0)    | 9007199254740992     | 0      |
        | BIGINT       | 9007199254740993    | DOUBLE           | 9007199254740992     | 1      |
        | INT          | 2                   | DECIMAL(5,2)     | 2                    | 1      |
        | INT          | 2                   | DECIMAL(5,2)     | 2.4                  | 0      |
        | DECIMAL(5,1) | 1.5                 | DECIMAL(9,4)     | 1.5                  | 1      |
        | DECIMAL(5,1) | 0.1                 | DOUBLE           | 0.1                  | 1      |
        | FLOAT        | 0.1                 | DOUBLE           | 0.1                  | 0      |
        | FLOAT        | 0.5                 | DOUBLE           | 0.5                  | 1      |
        | BIT(4)       | 9                   | INT              | 9                    | 1      |
