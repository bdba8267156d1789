Feature: A text column compared with a number

  Background:
    Given the setup:
      """
      CREATE TABLE t (id INT, s VARCHAR(25));
      INSERT INTO t VALUES (1, 'grape'), (2, 'apple'), (3, '1'), (4, ' 1'), (5, '1a');
      """

  Rule: Many different strings in a column equal the number 1

    @claim:compare.column-many-strings
    Scenario: '1', ' 1' and '1a' all match 1
      When I execute "SELECT id FROM t WHERE s = 1 ORDER BY id"
      Then the rows are:
        | 3 |
        | 4 |
        | 5 |

  Rule: Even in strict mode, a SELECT finds every word in a text column equal to 0, and none equal to '0'

    @claim:compare.column-with-zero
    Scenario: The words match 0
      Given sql_mode is "STRICT_ALL_TABLES"
      When I execute "SELECT s FROM t WHERE s = 0 ORDER BY id"
      Then the rows are:
        | grape |
        | apple |

    @claim:compare.column-with-zero
    Scenario: Nothing matches '0'
      When I execute "SELECT s FROM t WHERE s = '0'"
      Then there are no rows

  Rule: In strict mode, CREATE TABLE ... SELECT fails if it compares a word with a number

    @claim:compare.create-select-is-strict
    Scenario: Comparing with 0 fails
      Given sql_mode is "STRICT_ALL_TABLES"
      When I execute "CREATE TABLE u SELECT * FROM t WHERE s = 0"
      Then it fails with error 1292 (22007) "Truncated incorrect DOUBLE value: 'grape'"

    @claim:compare.create-select-is-strict
    Scenario: Comparing with '0' makes an empty table
      Given sql_mode is "STRICT_ALL_TABLES"
      When I execute "CREATE TABLE u SELECT * FROM t WHERE s = '0'"
      Then the outcome is "ok"
      And table "u" is empty
