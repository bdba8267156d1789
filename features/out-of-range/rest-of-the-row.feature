Feature: The rest of a row after a value is refused

  Rule: On 5.7 a statement that names its columns goes on to the end of the row, and lists each error

    @observed @incidental @until:5.7
    Scenario Outline: <statement>
      Given the setup:
        """
        CREATE TABLE t (a INT, b INT);
        INSERT INTO t VALUES (1, 1);
        """
      When I execute "<statement>"
      Then it fails with error 1264
      When I execute "SHOW WARNINGS"
      Then the rows are:
        | Error | 1264 | Out of range value for column 'a' at row 1 |
        | Error | 1264 | Out of range value for column 'b' at row 1 |

      Examples:
        | statement                                |
        | INSERT INTO t (a, b) VALUES (1e30, 1e30) |
        | UPDATE t SET a = 1e30, b = 1e30          |
