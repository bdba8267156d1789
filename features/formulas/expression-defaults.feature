Feature: Defaults that are expressions

  Rule: From 8.0 a default in parentheses is computed for each row, and is out of range only when it is stored

    @observed
    Scenario Outline: TINYINT DEFAULT (<expression>) where a is 100
      Given the setup "CREATE TABLE t (a INT, b TINYINT NOT NULL DEFAULT (<expression>))"
      When I execute "INSERT INTO t (a) VALUES (100)"
      Then the outcome is "<outcome>"
      And table "t" holds "<rows>"

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression | outcome    | rows    |
        | a / 8      | ok         | 100, 13 |
        | a * 2      | error 1264 |         |
        | 1000       | error 1264 |         |

    @observed @since:8.0
    Scenario: The expression is described, and an AUTO_INCREMENT column cannot have one
      Given the setup "CREATE TABLE t (a INT DEFAULT (1 + 2))"
      When I execute "DESCRIBE t"
      Then the rows are:
        | a | int | YES |  | (1 + 2) | DEFAULT_GENERATED |
      When I execute "CREATE TABLE u (a INT AUTO_INCREMENT DEFAULT (1) PRIMARY KEY)"
      Then the outcome is "error 1067"
