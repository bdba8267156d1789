Feature: Modes that change an operator

  Rule: With HIGH_NOT_PRECEDENCE, NOT binds as tightly as !

    @claim:precedence.high-not
    Scenario Outline: Under HIGH_NOT_PRECEDENCE, <expression> gives <result>
      Given sql_mode is "HIGH_NOT_PRECEDENCE"
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression             | result |
        | NOT 1 BETWEEN -5 AND 5 | 1      |
        | NOT 1 + 1              | 1      |

  Rule: With PIPES_AS_CONCAT, || joins strings instead of meaning OR, and binds tighter than ^ but not as tightly as unary minus

    @claim:precedence.pipes
    Scenario Outline: Under PIPES_AS_CONCAT, <expression> gives <result>
      Given sql_mode is "PIPES_AS_CONCAT"
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression    | result |
        | 1 \|\| 0      | 10     |
        | 2 * 1 \|\| 0  | 20     |
        | 1 ^ 1 \|\| 0  | 11     |
        | -1 \|\| '.50' | -1.50  |

  Rule: The ANSI mode includes REAL_AS_FLOAT and PIPES_AS_CONCAT

    @claim:mode.ansi
    Scenario: Under ANSI, REAL is FLOAT and || joins
      Given sql_mode is "ANSI"
      And the setup "CREATE TABLE t (a REAL)"
      When I execute "SELECT a FROM t"
      Then the type is "FLOAT"
      When I execute "SELECT 1 || 0 AS v"
      Then the result is "10"
