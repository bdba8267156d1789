@observed
Feature: Numbers in user variables

  Rule: A user variable keeps the kind and the sign of its number

    Scenario Outline: <value> in a variable is <shown> (<type>)
      Given the setup "SET @v = <value>"
      When I execute "SELECT @v"
      Then the result is "<shown>"
      And the type is "<type>"

      Examples:
        | value                    | shown                          | type            |
        | -9223372036854775807 - 1 | -9223372036854775808           | BIGINT          |
        | 9223372036854775807      | 9223372036854775807            | BIGINT          |
        | 18446744073709551615     | 18446744073709551615           | BIGINT UNSIGNED |
        | CAST(1 AS UNSIGNED)      | 1                              | BIGINT UNSIGNED |
        | 18446744073709551616     | 18446744073709551616           | DECIMAL         |
        | 1.50                     | 1.50                           | DECIMAL         |
        | 0.1e0 + 0.2e0            | 0.30000000000000004            | DOUBLE          |
        | 1e308                    | 1e308                          | DOUBLE          |
        | ROUND(1.5e0, 3)          | 1.5                            | DOUBLE          |
        | TRUE                     | 1                              | BIGINT          |

    Scenario Outline: A <column> holding <value> goes INTO a variable as <shown> (<type>)
      Given the setup "CREATE TABLE t (a <column>); INSERT INTO t VALUES (<value>)"
      When I execute "SELECT a INTO @v FROM t"
      Then it affects 1 row
      When I execute "SELECT @v"
      Then the result is "<shown>"
      And the type is "<type>"

      Examples:
        | column           | value                | shown                | type            |
        | TINYINT          | -128                 | -128                 | BIGINT          |
        | TINYINT UNSIGNED | 255                  | 255                  | BIGINT UNSIGNED |
        | BIGINT UNSIGNED  | 18446744073709551615 | 18446744073709551615 | BIGINT UNSIGNED |
        | DECIMAL(6,3)     | 1.5                  | 1.500                | DECIMAL         |
        | FLOAT            | 1.1                  | 1.100000023841858    | DOUBLE          |
        | BIT(8)           | 200                  | 200                  | BIGINT UNSIGNED |

  Rule: Arithmetic on a variable overflows as it does on a column

    Scenario Outline: With @v = <value>, <expression> gives <result>
      Given the setup "SET @v = <value>"
      When I execute "SELECT <expression>"
      Then it gives "<result>"

      Examples:
        | value                | expression         | result               |
        | 9223372036854775807  | @v + 1             | error 1690           |
        | 9223372036854775808  | @v + 1             | 9223372036854775809  |
        | 18446744073709551615 | @v + 1             | error 1690           |
        | CAST(0 AS UNSIGNED)  | @v - 1             | error 1690           |
        | 18446744073709551615 | @v > -1            | 1                    |
        | 18446744073709551615 | CAST(@v AS SIGNED) | -1                   |
        | 1e308                | @v * 10            | error 1690           |

    @incidental
    Scenario: The message of an overflow names the variable
      Given the setup "SET @Big = 18446744073709551615"
      When I execute "SELECT @big + 1"
      Then it fails with error 1690 (22003) "BIGINT UNSIGNED value is out of range in '((@`big`) + 1)'"

  Rule: A DECIMAL in a variable is declared with 30 places, which show as soon as it is computed with

    Scenario Outline: With @v = 1.50, <expression> gives <result>
      Given the setup "SET @v = 1.50"
      When I execute "SELECT <expression>"
      Then the result is "<result>"

      Examples:
        | expression   | result                           |
        | @v + 1       | 2.500000000000000000000000000000 |
        | @v / 3       | 0.500000000000000000000000000000 |
        | ROUND(@v, 1) | 1.5                              |
        | CONCAT(@v)   | 1.50                             |

  Rule: A variable holds the hidden digits of a quotient, where the release has any

    Scenario Outline: After SET @v = 1/3, @v is <shown>
      Given the setup "SET @v = 1/3"
      When I execute "SELECT @v"
      Then the result is "<shown>"

      @until:8.0
      Examples:
        | shown       |
        | 0.333333333 |

      @since:9.7
      Examples:
        | shown  |
        | 0.3333 |

  Rule: A double in a variable is cut, not rounded, when it is read as an integer

    Scenario Outline: With @v = <value>, CAST(@v AS SIGNED) gives <result>
      Given the setup "SET @v = <value>"
      When I execute "SELECT CAST(@v AS SIGNED)"
      Then the result is "<result>"

      Examples:
        | value  | result |
        | 1.9e0  | 1      |
        | -1.9e0 | -1     |
        | 1.9    | 2      |

  Rule: A variable is stored in a column as its number would be

    Scenario Outline: With sql_mode "<mode>", @v = <value> into <column> gives <outcome>
      Given sql_mode is "<mode>"
      And the setup "CREATE TABLE t (a <column>); SET @v = <value>"
      When I execute "INSERT INTO t VALUES (@v)"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples:
        | mode              | value                | column          | outcome      | stored               |
        |                   | 18446744073709551615 | BIGINT UNSIGNED | ok           | 18446744073709551615 |
        |                   | 18446744073709551615 | BIGINT          | warning 1264 | 9223372036854775807  |
        |                   | -1                   | BIGINT UNSIGNED | warning 1264 | 0                    |
        | STRICT_ALL_TABLES | 128                  | TINYINT         | error 1264   |                      |
        | STRICT_ALL_TABLES | 2.5                  | TINYINT         | ok           | 3                    |
        | STRICT_ALL_TABLES | 1.005                | DECIMAL(3,2)    | note 1265    | 1.01                 |

  @until:5.7
  Rule: An unsigned variable beyond BIGINT turns negative beside a DECIMAL or a double

    @bug
    Scenario Outline: With the highest unsigned number in @v, <expression> gives <result>
      Given the setup "SET @v = 18446744073709551615"
      When I execute "SELECT <expression>"
      Then the result is "<result>"
      But the right answer is "<right>"

      Examples:
        | expression | result | right                  |
        | @v + 0.0   | -1.0   | 18446744073709551615.0 |
        | @v + 0e0   | -1     | 1.8446744073709552e19  |
