@needs:built-in-defaults
Feature: Division by zero with default settings
  The manual describes an empty default sql_mode. No modelled release has one.

  Rule: By the manual: The default sql_mode is empty, so division by zero gives NULL and no warning by default

    @claim:division.default-is-silent @drift
    Scenario Outline: By default, SELECT <expression> is NULL with no warning
      When I execute "SELECT <expression> AS v"
      Then the result is "NULL"
      And there are no warnings

      Examples:
        | expression |
        | 1/0        |
        | 1 DIV 0    |
        | 1 % 0      |

    @claim:division.default-is-silent @drift
    Scenario: By default, INSERT of 1/0 stores NULL with no warning
      Given the setup "CREATE TABLE t (i INT)"
      When I execute "INSERT INTO t SET i = 1/0"
      Then the outcome is "ok"
      And table "t" holds "NULL"

    @claim:division.default-is-silent @drift
    Scenario: The default sql_mode is empty
      When I execute "SELECT @@sql_mode"
      Then the result is ""

  Rule: The default sql_mode is strict and has ERROR_FOR_DIVISION_BY_ZERO, so a SELECT warns and an INSERT fails

    @claim:mode.default
    Scenario Outline: By default, SELECT <expression> is NULL and warns
      When I execute "SELECT <expression> AS v"
      Then the result is "NULL"
      And the warnings are:
        | Warning | 1365 | Division by 0 |

      Examples:
        | expression |
        | 1/0        |
        | 1 DIV 0    |
        | 1 % 0      |

    @claim:mode.default
    Scenario: By default, INSERT of 1/0 fails
      Given the setup "CREATE TABLE t (i INT)"
      When I execute "INSERT INTO t SET i = 1/0"
      Then it fails with error 1365 (22012) "Division by 0"
      And table "t" is empty

    @claim:mode.default @until:5.7
    Scenario: The default sql_mode is strict and reports division by zero (5.7)
      When I execute "SELECT @@sql_mode"
      Then the result is "ONLY_FULL_GROUP_BY,STRICT_TRANS_TABLES,NO_ZERO_IN_DATE,NO_ZERO_DATE,ERROR_FOR_DIVISION_BY_ZERO,NO_AUTO_CREATE_USER,NO_ENGINE_SUBSTITUTION"

    @claim:mode.default @since:8.0
    Scenario: The default sql_mode is strict and reports division by zero (8.0 and 9.7)
      When I execute "SELECT @@sql_mode"
      Then the result is "ONLY_FULL_GROUP_BY,STRICT_TRANS_TABLES,NO_ZERO_IN_DATE,NO_ZERO_DATE,ERROR_FOR_DIVISION_BY_ZERO,NO_ENGINE_SUBSTITUTION"
