@observed
Feature: PREPARE and EXECUTE

  Rule: A variable given to EXECUTE keeps its value and its sign

    Scenario Outline: With @v = <value>, the prepared <expression> gives <result>
      Given the setup "SET @v = <value>; PREPARE q FROM 'SELECT <expression>'"
      When I execute "EXECUTE q USING @v"
      Then it gives "<result>"

      Examples:
        | value                    | expression              | result               |
        | 18446744073709551614     | ? + 1                   | 18446744073709551615 |
        | 9223372036854775807      | ? + 1                   | error 1690           |
        | -9223372036854775807 - 1 | ? = 9223372036854775808 | 0                    |
        | 2.5                      | CAST(? AS SIGNED)       | 3                    |
        | 2.5e0                    | ? + 1                   | 3.5                  |
        | NULL                     | ? + 1                   | NULL                 |

  Rule: A statement is run again with each execution's own values

    Scenario: One INSERT stores an integer, a fraction and a value that is out of range
      Given sql_mode is ""
      And the setup:
        """
        CREATE TABLE t (a TINYINT);
        PREPARE q FROM 'INSERT INTO t VALUES (?)';
        SET @a = 1, @b = 2.5, @c = 300;
        EXECUTE q USING @a;
        EXECUTE q USING @b
        """
      When I execute "EXECUTE q USING @c"
      Then the outcome is "warning 1264"
      And table "t" holds "1; 3; 127"

  @since:8.0 @incidental
  Rule: Once a value has not suited its marker, the marker keeps that value's type

    Scenario: After a double, an integer is added as a double too
      Given the setup "PREPARE q FROM 'SELECT ? + 1'; SET @i = 1, @r = 1e0"
      When I execute "EXECUTE q USING @i"
      Then the type is "BIGINT"
      When I execute "EXECUTE q USING @r; EXECUTE q USING @i"
      Then the type is "DOUBLE"

  Rule: Names are checked when a statement is prepared, and the count of values when it is executed

    Scenario Outline: <statements> fails with error <code>
      Given the setup "CREATE TABLE t (a INT); PREPARE q FROM 'SELECT ? + 1'; SET @v = 1"
      When I execute "<statements>"
      Then it fails with error <code>

      Examples:
        | statements                                   | code |
        | PREPARE r FROM 'SELECT b + ? FROM t'         | 1054 |
        | EXECUTE q                                    | 1210 |
        | EXECUTE q USING @v, @v                       | 1210 |
        | DEALLOCATE PREPARE q; EXECUTE q USING @v     | 1243 |
        | SELECT ? + 1                                 | 1064 |
