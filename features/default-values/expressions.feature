Feature: Defaults and expressions

  Rule: DEFAULT(column) fails in any mode if the column is NOT NULL and has no default

    @claim:default.function-needs-default
    Scenario Outline: Under "<mode>", DEFAULT(i) has no value to give
      Given sql_mode is "<mode>"
      And the setup "CREATE TABLE t (i INT NOT NULL)"
      When I execute "INSERT INTO t VALUES(DEFAULT(i))"
      Then it fails with error 1364

      Examples:
        | mode                   |
        | NO_ENGINE_SUBSTITUTION |
        | STRICT_ALL_TABLES      |

  @until:5.7
  Rule: The default of a numeric column must be a literal, not an expression

    @claim:default.only-literals
    Scenario: A sum is no default
      When I execute "CREATE TABLE t (i INT DEFAULT (1 + 2))"
      Then it fails with error 1064

  @since:8.0
  Rule: A default can be an expression in parentheses, which may use other columns

    @claim:default.expression
    Scenario: A default doubles another column
      Given the setup "CREATE TABLE t (a INT, b INT DEFAULT (a * 2))"
      When I execute "INSERT INTO t (a) VALUES (3)"
      And I execute "INSERT INTO t VALUES (4, DEFAULT)"
      Then table "t" holds "3, 6; 4, 8"
