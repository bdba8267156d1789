Feature: Division by zero in a SELECT
  A SELECT never fails on division by zero. The sql_mode only decides whether it warns.

  Rule: With an empty sql_mode, division by zero stores NULL and does not warn

    @claim:division.no-mode
    Scenario Outline: With an empty sql_mode, SELECT <expression> is NULL, silently
      Given sql_mode is ""
      When I execute "SELECT <expression> AS v"
      Then the result is "NULL"
      And there are no warnings

      Examples:
        | expression |
        | 1/0        |
        | 1 DIV 0    |
        | 1 % 0      |

  Rule: With strict mode alone, division by zero stores NULL and does not warn

    @claim:division.strict-only
    Scenario Outline: Under strict mode alone, SELECT <expression> is NULL, silently
      Given sql_mode is "STRICT_ALL_TABLES"
      When I execute "SELECT <expression> AS v"
      Then the result is "NULL"
      And there are no warnings

      Examples:
        | expression |
        | 1/0        |
        | 1 DIV 0    |
        | 1 % 0      |

  Rule: With ERROR_FOR_DIVISION_BY_ZERO alone, division by zero stores NULL and warns

    @claim:division.flag-only
    Scenario Outline: Under ERROR_FOR_DIVISION_BY_ZERO alone, SELECT <expression> is NULL and warns
      Given sql_mode is "ERROR_FOR_DIVISION_BY_ZERO"
      When I execute "SELECT <expression> AS v"
      Then the result is "NULL"
      And the warnings are:
        | Warning | 1365 | Division by 0 |

      Examples:
        | expression |
        | 1/0        |
        | 1 DIV 0    |
        | 1 % 0      |

  Rule: With ERROR_FOR_DIVISION_BY_ZERO, /, DIV and % give NULL and warn for a zero of any type

    @claim:division.select-warns
    Scenario Outline: Under strict mode and ERROR_FOR_DIVISION_BY_ZERO: <expression> gives <result>
      Given sql_mode is "STRICT_ALL_TABLES,ERROR_FOR_DIVISION_BY_ZERO"
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples: Each operator
        | expression | result | type    | outcome      |
        | 1/0        | NULL   | DECIMAL | warning 1365 |
        | 1 DIV 0    | NULL   | BIGINT  | warning 1365 |
        | 1 % 0      | NULL   | BIGINT  | warning 1365 |
        | 1 MOD 0    | NULL   | BIGINT  | warning 1365 |
        | MOD(1, 0)  | NULL   | BIGINT  | warning 1365 |

      Examples: Each kind of zero
        | expression                | result | type            | outcome                    |
        | 0/0                       | NULL   | DECIMAL         | warning 1365               |
        | 1/0.0                     | NULL   | DECIMAL         | warning 1365               |
        | 1/0e0                     | NULL   | DOUBLE          | warning 1365               |
        | 1/-0e0                    | NULL   | DOUBLE          | warning 1365               |
        | 1/'0'                     | NULL   | DOUBLE          | warning 1365               |
        | 1/''                      | NULL   | DOUBLE          | warning 1365               |
        | 1/'x'                     | NULL   | DOUBLE          | warning 1292, warning 1365 |
        | 1.5 DIV 0.0               | NULL   | BIGINT          | warning 1365               |
        | 1e0 DIV 0e0               | NULL   | BIGINT          | warning 1365               |
        | 1.5 % 0.0                 | NULL   | DECIMAL         | warning 1365               |
        | 1e0 % 0e0                 | NULL   | DOUBLE          | warning 1365               |
        | CAST(1 AS UNSIGNED) DIV 0 | NULL   | BIGINT UNSIGNED | warning 1365               |
        | CAST(1 AS UNSIGNED) % 0   | NULL   | BIGINT UNSIGNED | warning 1365               |

  Rule: A division with a NULL operand is NULL without a warning

    @observed
    Scenario Outline: Under strict mode and ERROR_FOR_DIVISION_BY_ZERO: <expression> gives <result>
      Given sql_mode is "STRICT_ALL_TABLES,ERROR_FOR_DIVISION_BY_ZERO"
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples: NULL operands, and divisions that are never reached
        | expression | result | type   | outcome |
        | NULL/0     | NULL   | DOUBLE | ok      |
        | NULL DIV 0 | NULL   | BIGINT | ok      |
        | NULL % 0   | NULL   | DOUBLE | ok      |
        | NULL % 0e0 | NULL   | DOUBLE | ok      |
        | 1/NULL     | NULL   | DOUBLE | ok      |

  Rule: Once one operand of + is NULL, the other is not evaluated and cannot warn

    @observed @incidental
    Scenario Outline: Under strict mode and ERROR_FOR_DIVISION_BY_ZERO: <expression> gives <result>
      Given sql_mode is "STRICT_ALL_TABLES,ERROR_FOR_DIVISION_BY_ZERO"
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples: NULL operands, and divisions that are never reached
        | expression | result | type    | outcome      |
        | 1/0 + 1/0  | NULL   | DECIMAL | warning 1365 |

  Rule: A division by zero warns once if it is evaluated, and not at all in a branch that is not reached

    @observed
    Scenario Outline: Under strict mode and ERROR_FOR_DIVISION_BY_ZERO: <expression> gives <result>
      Given sql_mode is "STRICT_ALL_TABLES,ERROR_FOR_DIVISION_BY_ZERO"
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples: NULL operands, and divisions that are never reached
        | expression       | result | type    | outcome      |
        | (1/0)/0          | NULL   | DECIMAL | warning 1365 |
        | IF(1, 2, 1/0)    | 2      | DECIMAL | ok           |
        | COALESCE(1/0, 2) | 2.0000 | DECIMAL | warning 1365 |
        | 0 AND 1/0        | 0      | BIGINT  | ok           |
        | 1 OR 1/0         | 1      | BIGINT  | ok           |
