Feature: Strings in a numeric expression

  Rule: A string is read as a double, silently if it is a number between spaces, or blank

    @claim:expression.string-is-double
    Scenario Outline: Read as a double: <expression> gives <result> (<outcome>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression       | result | type   | outcome |
        | ' 1' + 0         | 1      | DOUBLE | ok      |
        | '1 ' + 0         | 1      | DOUBLE | ok      |
        | '' + 0           | 0      | DOUBLE | ok      |
        | ' ' + 0          | 0      | DOUBLE | ok      |
        | '+1.5' + 0       | 1.5    | DOUBLE | ok      |
        | '.5' + 0         | 0.5    | DOUBLE | ok      |
        | '5.' + 0         | 5      | DOUBLE | ok      |
        | '1e3' + 0        | 1000   | DOUBLE | ok      |
        | '1E-3' + 0       | 0.001  | DOUBLE | ok      |
        | '1e-400' + 0     | 0      | DOUBLE | ok      |
        | CONCAT(1, 2) + 1 | 13     | DOUBLE | ok      |

  Rule: A string that is not wholly a number is read as the number it starts with, or 0, with warning 1292

    @observed
    Scenario Outline: Read as a double: <expression> gives <result> (<outcome>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression  | result | type   | outcome                    |
        | '1e' + 0    | 1      | DOUBLE | warning 1292               |
        | '1e+' + 0   | 1      | DOUBLE | warning 1292               |
        | '-' + 0     | 0      | DOUBLE | warning 1292               |
        | '.' + 0     | 0      | DOUBLE | warning 1292               |
        | '1x' + 0    | 1      | DOUBLE | warning 1292               |
        | 'x1' + 0    | 0      | DOUBLE | warning 1292               |
        | '0x10' + 0  | 0      | DOUBLE | warning 1292               |
        | '1,5' + 0   | 1      | DOUBLE | warning 1292               |
        | '1.2.3' + 0 | 1.2    | DOUBLE | warning 1292               |
        | '1x' + '2y' | 3      | DOUBLE | warning 1292, warning 1292 |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression         | result | type   | outcome      |
        | CONCAT(1, 'x') + 1 | 2      | DOUBLE | warning 1292 |

  Rule: A string beyond the range of a double is read as the largest double, with a warning

    @observed
    Scenario Outline: Read as a double: <expression> gives <result> (<outcome>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression   | result                  | type   | outcome      |
        | '1e309' + 0  | 1.7976931348623157e308  | DOUBLE | warning 1292 |
        | '-1e309' + 0 | -1.7976931348623157e308 | DOUBLE | warning 1292 |

  Rule: On 5.7, a string that a function computed loses its text without a warning

    @observed @bug
    Scenario Outline: Read as a double: <expression> gives <result> (<outcome>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      @until:5.7
      Examples: On 5.7
        | expression         | result | type   | outcome | right        |
        | CONCAT(1, 'x') + 1 | 2      | DOUBLE | ok      | warning 1292 |

  Rule: A warning about a conversion names the type that was wanted and the value

    @observed
    Scenario Outline: <expression> warns "<message>"
      When I execute "SELECT <expression> AS v"
      Then the warnings are:
        | Warning | <code> | <message> |

      Examples:
        | expression                             | code | message                                                   |
        | '1x' + 0                               | 1292 | Truncated incorrect DOUBLE value: '1x'                    |
        | '1x' & 1                               | 1292 | Truncated incorrect INTEGER value: '1x'                   |
        | '1x' = 1                               | 1292 | Truncated incorrect DOUBLE value: '1x'                    |
        | NOT 'x'                                | 1292 | Truncated incorrect DOUBLE value: 'x'                     |
        | CAST('1.5' AS SIGNED)                  | 1292 | Truncated incorrect INTEGER value: '1.5'                  |
        | CAST(100 AS DECIMAL(2))                | 1264 | Out of range value for column 'v' at row 1                |
        | CAST(123 AS CHAR(2))                   | 1292 | Truncated incorrect CHAR(2) value: '123'                  |
        | CAST(18446744073709551616 AS UNSIGNED) | 1292 | Truncated incorrect DECIMAL value: '18446744073709551616' |

      @until:5.7
      Examples: On 5.7
        | expression                             | code | message                                                                  |
        | CAST('-1' AS UNSIGNED)                 | 1105 | Cast to unsigned converted negative integer to it's positive complement  |
        | CAST('18446744073709551615' AS SIGNED) | 1105 | Cast to signed converted positive out-of-range integer to it's negative complement |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression                             | code | message                                                                  |
        | CAST('-1' AS UNSIGNED)                 | 1105 | Cast to unsigned converted negative integer to its positive complement   |
        | CAST('18446744073709551615' AS SIGNED) | 1105 | Cast to signed converted positive out-of-range integer to its negative complement |

  Rule: In strict mode, an INSERT fails on a warning of truncation or range inside its expressions, but not on one of sign

    @observed
    Scenario Outline: In strict mode, a warning inside INSERT of <expression> becomes <outcome>
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a INT)"
      When I execute "INSERT INTO t VALUES (<expression>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<table>"

      Examples:
        | expression                 | outcome      | table |
        | '1x' + 0                   | error 1292   |       |
        | CAST('1.5' AS SIGNED)      | error 1292   |       |
        | CAST(100 AS DECIMAL(2))    | error 1264   |       |
        | CAST('-1' AS UNSIGNED) > 0 | warning 1105 | 1     |
