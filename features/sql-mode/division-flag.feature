Feature: ERROR_FOR_DIVISION_BY_ZERO as documented

  Rule: ERROR_FOR_DIVISION_BY_ZERO makes a SELECT that divides by zero warn, whether or not the mode is strict

    @claim:division.select-warns
    Scenario Outline: Under <mode>, SELECT 1/0 is NULL and warns
      Given sql_mode is "<mode>"
      When I execute "SELECT 1/0 AS v"
      Then the result is "NULL"
      And the outcome is "warning 1365"

      Examples:
        | mode                                         |
        | ERROR_FOR_DIVISION_BY_ZERO                   |
        | STRICT_ALL_TABLES,ERROR_FOR_DIVISION_BY_ZERO |

  Rule: MOD(N,0) counts as a division by zero

    @claim:division.includes-mod
    Scenario: Under TRADITIONAL, inserting MOD(7,0) fails
      Given sql_mode is "TRADITIONAL"
      And the setup "CREATE TABLE t (i INT)"
      When I execute "INSERT INTO t VALUES (MOD(7,0))"
      Then it fails with error 1365
