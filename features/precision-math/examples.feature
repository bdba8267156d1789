Feature: The examples of Precision Math

  Rule: .1 + .2 equals .3 in exact values, but not in approximate ones

    @claim:example.tenths
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression           | result |
        | (.1 + .2) = .3       | 1      |
        | (.1E0 + .2E0) = .3E0 | 0      |

  Rule: The scale of a product is the sum of its operands' scales

    @claim:example.product-scale
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression | result |
        | .01 * .01  | 0.0001 |
        | 1.50 * 2.0 | 3.000  |

  Rule: By the manual: In strict mode, 128 for a TINYINT fails with the message "Out of range value adjusted for column 'i' at row 1"

    @claim:example.strict-message @drift
    Scenario: The error says that the value was adjusted
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (i TINYINT)"
      When I execute "INSERT INTO t SET i = 128"
      Then it fails with error 1264 (22003) "Out of range value adjusted for column 'i' at row 1"

  Rule: The error for a value out of range names the column and the row

    @observed
    Scenario: The error does not say that the value was adjusted
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (i TINYINT)"
      When I execute "INSERT INTO t SET i = 128"
      Then it fails with error 1264 (22003) "Out of range value for column 'i' at row 1"

  Rule: Strict mode decides between an adjusted value and an error

    @claim:insert.too-large-clips
    Scenario: Without strict mode, a TINYINT takes 128 as 127
      Given sql_mode is ""
      And the setup "CREATE TABLE t (i TINYINT)"
      When I execute "INSERT INTO t SET i = 128"
      Then the outcome is "warning 1264"
      And table "t" holds "127"

    @claim:insert.too-large-strict
    Scenario: In strict mode, a TINYINT refuses 128
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (i TINYINT)"
      When I execute "INSERT INTO t SET i = 128"
      Then it fails with error 1264
      And table "t" is empty
