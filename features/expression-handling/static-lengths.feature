Feature: The length that an expression is declared to have
  A UNION's text column is as long as its longest part is declared to be, and cuts a quotient's hidden
  digits off there. So the result below has as many characters as the expression is given.

  Rule: Each expression is declared a length from its operands, and a UNION cuts text to the longest declared

    @observed @incidental
    Scenario Outline: The room for <expression> gives <result> (<type>)
      Given the setup "SET div_precision_increment = 0"
      When I execute "SELECT CONCAT(<expression>) AS v FROM DUAL WHERE 0 UNION ALL SELECT 1.0 / 3.0"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      @until:5.7
      Examples: On 5.7
        | expression                   | result             | type    | outcome |
        | 1234567                      | 0.33333            | VARCHAR | ok      |
        | 0001234.5                    | 0.33333333         | VARCHAR | ok      |
        | 1234567 % 2.5                | 0.33333            | VARCHAR | ok      |
        | '1234567' DIV '12'           | 0.33333            | VARCHAR | ok      |
        | -CAST(1234567 AS DECIMAL(8)) | 0.33333333         | VARCHAR | ok      |
        | -(-1234567)                  | 0.3333333          | VARCHAR | ok      |
        | 0x010203 + 0                 | 0.333              | VARCHAR | ok      |
        | HEX(1234)                    | 0.333333           | VARCHAR | ok      |
        | CAST(1234567 AS CHAR)        | 0.33333            | VARCHAR | ok      |
        | CAST(1234567 AS SIGNED)      | 0.33333            | VARCHAR | ok      |
        | ROUND(1234567., 0)           | 0.333333           | VARCHAR | ok      |
        | ROUND(1234567, -1)           | 0.333333           | VARCHAR | ok      |
        | ROUND(1234567, 0)            | 0.33333            | VARCHAR | ok      |
        | TRUNCATE(1234567, -1)        | 0.33333            | VARCHAR | ok      |
        | FLOOR(1234567.89)            | 0.33333333         | VARCHAR | ok      |
        | FLOOR(1234567)               | 0.3333333          | VARCHAR | ok      |
        | IF(1, ROUND(1e0, 1), 1.25)   | 0.3333333333333333 | VARCHAR | ok      |

      @until:8.0
      Examples: On 5.7 and 8.0
        | expression             | result               | type    | outcome |
        | 0.123456               | 0.3333333            | VARCHAR | ok      |
        | 1234.56 + 1            | 0.3333333            | VARCHAR | ok      |
        | 123.45 * 12.3          | 0.33333333           | VARCHAR | ok      |
        | 1234.5 / 1.25          | 0.3333333            | VARCHAR | ok      |
        | 1234567.89 DIV 1.5     | 0.3333333            | VARCHAR | ok      |
        | -1234567               | 0.333333             | VARCHAR | ok      |
        | HEX('1234')            | 0.333333333333333333 | VARCHAR | ok      |
        | HEX(0x01020304)        | 0.333333             | VARCHAR | ok      |
        | CAST(1 AS CHAR(9))     | 0.3333333            | VARCHAR | ok      |
        | GREATEST(1234567, 1)   | 0.333333             | VARCHAR | ok      |
        | ROUND(12345.678, 1)    | 0.3333333            | VARCHAR | ok      |
        | ROUND(12345.678, 3)    | 0.33333333           | VARCHAR | ok      |
        | TRUNCATE(12345.678, 1) | 0.333333             | VARCHAR | ok      |

      @since:8.0 @until:8.0
      Examples: On 8.0
        | expression                   | result               | type    | outcome |
        | 1234567                      | 0.333333             | VARCHAR | ok      |
        | 0001234.5                    | 0.333333             | VARCHAR | ok      |
        | 1234567 % 2.5                | 0.3333333            | VARCHAR | ok      |
        | '1234567' DIV '12'           | 0.33333333           | VARCHAR | ok      |
        | -CAST(1234567 AS DECIMAL(8)) | 0.3333333            | VARCHAR | ok      |
        | -(-1234567)                  | 0.333333             | VARCHAR | ok      |
        | 0x010203 + 0                 | 0.3333333            | VARCHAR | ok      |
        | HEX(1234)                    | 0.33333333333333     | VARCHAR | ok      |
        | CAST(1234567 AS CHAR)        | 0.333333             | VARCHAR | ok      |
        | CAST(1234567 AS SIGNED)      | 0.333333333333333333 | VARCHAR | ok      |
        | ROUND(1234567., 0)           | 0.3333333            | VARCHAR | ok      |
        | ROUND(1234567, -1)           | 0.333333333333333333 | VARCHAR | ok      |
        | ROUND(1234567, 0)            | 0.333333333333333333 | VARCHAR | ok      |
        | TRUNCATE(1234567, -1)        | 0.333333333333333333 | VARCHAR | ok      |
        | FLOOR(1234567.89)            | 0.333333333333333333 | VARCHAR | ok      |
        | FLOOR(1234567)               | 0.333333333333333333 | VARCHAR | ok      |
        | IF(1, ROUND(1e0, 1), 1.25)   | 0.333333333333333333 | VARCHAR | ok      |

  Rule: FLOOR of a DECIMAL is a BIGINT if the argument is declared short enough, and otherwise a DECIMAL

    @observed @incidental
    Scenario Outline: FLOOR of <expression> gives <result> (<type>)
      When I execute "SELECT FLOOR(<expression>) AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression           | result              | type    | outcome |
        | 12345678901234567.5  | 12345678901234567   | BIGINT  | ok      |
        | 123456789012345678.5 | 123456789012345678  | DECIMAL | ok      |
        | 123456789012345678.  | 123456789012345678  | BIGINT  | ok      |
        | 1234567890123456789. | 1234567890123456789 | DECIMAL | ok      |
        | SUM(1.5)             | 1                   | DECIMAL | ok      |

      @until:5.7
      Examples: On 5.7
        | expression      | result | type   | outcome |
        | (1e0 DIV 1) / 1 | 1      | BIGINT | ok      |
        | (1 DIV 1e0) / 1 | 1      | BIGINT | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression      | result | type    | outcome |
        | (1e0 DIV 1) / 1 | 1      | DECIMAL | ok      |
        | (1 DIV 1e0) / 1 | 1      | DECIMAL | ok      |
