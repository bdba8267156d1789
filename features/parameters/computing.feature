@observed
Feature: Computing with parameters

  Rule: An integer parameter keeps its sign in arithmetic, and overflows as a literal does

    Scenario Outline: With the <type> parameter <value>, <expression> gives <result>
      When I execute "SELECT <expression>" with the parameters:
        | <type> | <value> |
      Then it gives "<result>"

      Examples:
        | type            | value                | expression        | result               |
        | BIGINT          | 9223372036854775806  | ? + 1             | 9223372036854775807  |
        | BIGINT          | 9223372036854775807  | ? + 1             | error 1690           |
        | BIGINT UNSIGNED | 9223372036854775807  | ? + 1             | 9223372036854775808  |
        | BIGINT UNSIGNED | 18446744073709551615 | ? + 1             | error 1690           |
        | BIGINT UNSIGNED | 0                    | ? - 1             | error 1690           |
        | BIGINT          | -7                   | ? DIV 2           | -3                   |
        | BIGINT          | -7                   | ? % 2             | -1                   |
        | BIGINT          | 2                    | ? / 3             | 0.6667               |
        | BIGINT          | 0                    | 1 / ?             | NULL                 |
        | BIGINT          | -1                   | CAST(? AS UNSIGNED) | 18446744073709551615 |
        | DECIMAL         | 2.5                  | CAST(? AS SIGNED) | 3                    |
        | DOUBLE          | 2.5                  | CAST(? AS SIGNED) | 2                    |
        | DECIMAL         | 2.45                 | ROUND(?, 1)       | 2.5                  |
        | DOUBLE          | 0.1                  | ? + 0.2           | 0.30000000000000004  |
        | DOUBLE          | 1e308                | ? * 10            | error 1690           |

  Rule: A parameter alone comes back as it was sent

    Scenario Outline: The <type> parameter <value> comes back unchanged
      When I execute "SELECT ?" with the parameters:
        | <type> | <value> |
      Then the result is "<value>"
      And the type is "<type>"

      Examples:
        | type            | value                |
        | BIGINT          | -9223372036854775808 |
        | BIGINT UNSIGNED | 18446744073709551615 |
        | DECIMAL         | -1.50                |
        | DOUBLE          | 5e-324               |
        | VARCHAR         | 1.50                 |

  Rule: On 5.7 a parameter has the type of its value; later, the type that its place suggests

    Scenario Outline: With the <type> parameter <value>, <expression> is <result> (<typed>)
      When I execute "SELECT <expression>" with the parameters:
        | <type> | <value> |
      Then the result is "<result>"
      And the type is "<typed>"

      @until:5.7
      Examples:
        | type    | value            | expression | result           | typed   |
        | BIGINT  | 9007199254740993 | ABS(?)     | 9007199254740993 | BIGINT  |
        | BIGINT  | 9007199254740993 | -?         | -9007199254740993 | BIGINT |
        | DECIMAL | 1.55             | ? + 1      | 2.55             | DECIMAL |
        | VARCHAR | 5                | ? + 1      | 6                | DOUBLE  |
        | VARCHAR | 2.50             | ? * 1.0    | 2.5              | DOUBLE  |

      @since:8.0
      Examples:
        | type    | value            | expression | result                           | typed   |
        | BIGINT  | 9007199254740993 | ABS(?)     | 9.007199254740992e15             | DOUBLE  |
        | BIGINT  | 9007199254740993 | -?         | -9.007199254740992e15            | DOUBLE  |
        | DECIMAL | 1.55             | ? + 1      | 2.550000000000000000000000000000 | DECIMAL |
        | VARCHAR | 5                | ? + 1      | 6                                | BIGINT  |
        | VARCHAR | 2.50             | ? * 1.0    | 2.500000000000000000000000000000 | DECIMAL |

  @until:5.7
  Rule: An unsigned parameter beyond BIGINT turns negative when it is read as a double or as text

    @bug
    Scenario Outline: With the highest unsigned parameter, <expression> gives -1
      When I execute "SELECT <expression>" with the parameters:
        | BIGINT UNSIGNED | 18446744073709551615 |
      Then the result is "-1"
      But the right answer is "<right>"

      Examples:
        | expression | right                 |
        | ? + 0e0    | 1.8446744073709552e19 |
        | CONCAT(?)  | 18446744073709551615  |
