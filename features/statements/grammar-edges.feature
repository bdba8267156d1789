Feature: Statements that are nearly right

  Rule: A statement that repeats a name, or puts a star or a column number where none can stand, is refused

    @observed
    Scenario: A star after another result column
      Given the setup "CREATE TABLE t (a INT)"
      When I execute "SELECT a, * FROM t"
      Then it fails with error 1064 (42000) "You have an error in your SQL syntax; check the manual that corresponds to your MySQL server version for the right syntax to use near '* FROM t' at line 1"

    @observed
    Scenario: UPDATE has no result columns to order by
      Given the setup "CREATE TABLE t (a INT)"
      When I execute "UPDATE t SET a = 1 ORDER BY 1"
      Then it fails with error 1054 (42S22) "Unknown column '1' in 'order clause'"

    @observed
    Scenario: One table dropped twice, and one column modified twice
      Given the setup "CREATE TABLE t (a INT)"
      When I execute "DROP TABLE t, t"
      Then it fails with error 1066 (42000) "Not unique table/alias: 't'"
      When I execute "ALTER TABLE t MODIFY a INT, MODIFY a BIGINT"
      Then it fails with error 1054 (42S22) "Unknown column 'a' in 't'"

  Rule: A bare column may stand beside an aggregate only if WHERE pins it, and ORDER BY alone cannot aggregate

    @observed
    Scenario: A column that WHERE pins may stand beside an aggregate
      Given the setup "CREATE TABLE t (a INT)"
      And the setup "INSERT INTO t VALUES (1), (1), (2)"
      When I execute "SELECT a, SUM(a) FROM t WHERE a = 1"
      Then the rows are:
        | 1 | 2 |
      And there are no warnings
      When I execute "SELECT a, SUM(a) FROM t WHERE a > 1"
      Then it fails with error 1140 (42000) "In aggregated query without GROUP BY, expression #1 of SELECT list contains nonaggregated column 'test.t.a'; this is incompatible with sql_mode=only_full_group_by"

    @observed
    Scenario: An aggregate in ORDER BY alone
      Given the setup "CREATE TABLE t (a INT)"
      When I execute "SELECT a FROM t ORDER BY SUM(a)"
      Then it fails with error 3029 (HY000) "Expression #1 of ORDER BY contains aggregate function and applies to the result of a non-aggregated query"

  Rule: Error 1690 quotes names as the sql_mode does, and prints nothing for a system variable

    @observed @incidental
    Scenario: With ANSI_QUOTES, a message quotes names that way
      Given sql_mode is "ANSI_QUOTES"
      And the setup "CREATE TABLE t (a INT UNSIGNED)"
      And the setup "INSERT INTO t VALUES (0)"
      When I execute "SELECT a - 1 FROM t"
      Then it fails with error 1690 (22003) "BIGINT UNSIGNED value is out of range in '("test"."t"."a" - 1)'"

    @observed @incidental
    Scenario: A message prints nothing for a variable
      When I execute "SELECT @@div_precision_increment - 5"
      Then it fails with error 1690 (22003) "BIGINT UNSIGNED value is out of range in '( - 5)'"

  Rule: A warning of INSERT ... SELECT counts the rows read on 5.7, and the rows written from 8.0

    @observed @incidental @until:5.7
    Scenario: The row that INSERT ... SELECT names, on 5.7
      Given sql_mode is ""
      And the setup "CREATE TABLE s (a INT)"
      And the setup "CREATE TABLE t (a TINYINT)"
      And the setup "INSERT INTO s VALUES (1), (300)"
      When I execute "INSERT INTO t SELECT a FROM s WHERE a > 1"
      Then it affects 1 row
      And the warnings are:
        | Warning | 1264 | Out of range value for column 'a' at row 2 |
      When I execute "INSERT INTO t SELECT a + 1 FROM t"
      Then it affects 1 row
      And the warnings are:
        | Warning | 1264 | Out of range value for column 'a' at row 2 |

    @observed @incidental @since:8.0
    Scenario: The row that INSERT ... SELECT names, on 8.0 and 9.7
      Given sql_mode is ""
      And the setup "CREATE TABLE s (a INT)"
      And the setup "CREATE TABLE t (a TINYINT)"
      And the setup "INSERT INTO s VALUES (1), (300)"
      When I execute "INSERT INTO t SELECT a FROM s WHERE a > 1"
      Then it affects 1 row
      And the warnings are:
        | Warning | 1264 | Out of range value for column 'a' at row 1 |
      When I execute "INSERT INTO t SELECT a + 1 FROM t"
      Then it affects 1 row
      And the warnings are:
        | Warning | 1264 | Out of range value for column 'a' at row 1 |

  Rule: Under IGNORE_SPACE, a result column's name keeps the blank after its last word

    @observed @incidental
    Scenario: Under IGNORE_SPACE, a column's name keeps the blank after its last word
      Given sql_mode is "IGNORE_SPACE"
      And the setup "CREATE TABLE t (a INT)"
      When I execute "SELECT a + a FROM t ORDER BY `a + a `"
      Then there are no rows
      And there are no warnings
