Feature: Defaults that only just fail

  Rule: A primary key column cannot be declared NULL or DEFAULT NULL

    @observed
    Scenario: A primary key whose default is NULL
      When I execute "CREATE TABLE t (a INT DEFAULT NULL, PRIMARY KEY (a))"
      Then it fails with error 1171 (42000) "All parts of a PRIMARY KEY must be NOT NULL; if you need NULL in a key, use UNIQUE instead"

    @observed
    Scenario: A primary key that says NULL
      When I execute "CREATE TABLE t (a INT NULL, PRIMARY KEY (a))"
      Then it fails with error 1171 (42000) "All parts of a PRIMARY KEY must be NOT NULL; if you need NULL in a key, use UNIQUE instead"

    @observed
    Scenario: An AUTO_INCREMENT primary key whose default is NULL
      When I execute "CREATE TABLE t (a INT DEFAULT NULL AUTO_INCREMENT, PRIMARY KEY (a))"
      Then it fails with error 1171 (42000) "All parts of a PRIMARY KEY must be NOT NULL; if you need NULL in a key, use UNIQUE instead"

  Rule: A DECIMAL default that is not wholly a number is refused; without strict mode, 8.0 and 9.7 only warn

    @observed
    Scenario: In strict mode, a DECIMAL default that is no number
      When I execute "CREATE TABLE t (a DECIMAL(3,1) DEFAULT 'x')"
      Then it fails with error 1067 (42000) "Invalid default value for 'a'"

    @observed @needs:no-binary-log
    Scenario: In strict mode, a DECIMAL default with text after it
      When I execute "CREATE TABLE t (a DECIMAL(3,1) DEFAULT '1x')"
      Then it fails with error 1366 (HY000) "Incorrect decimal value: '1x' for column 'a' at row 1"

    @observed @until:5.7
    Scenario: Without strict mode, a DECIMAL default that is no number, on 5.7
      Given sql_mode is ""
      When I execute "CREATE TABLE t (a DECIMAL(3,1) DEFAULT 'x')"
      Then it fails with error 1067 (42000) "Invalid default value for 'a'"

    @observed @since:8.0
    Scenario: Without strict mode, a DECIMAL default that is no number, on 8.0 and 9.7
      Given sql_mode is ""
      When I execute "CREATE TABLE t (a DECIMAL(3,1) DEFAULT 'x')"
      Then it affects 0 rows
      And the warnings are:
        | Warning | 1366 | Incorrect decimal value: 'x' for column 'a' at row 1 |

  Rule: A key that repeats another raises a deprecation warning

    @observed @incidental
    Scenario: A key that repeats another
      When I execute "CREATE TABLE t (a INT UNIQUE, UNIQUE (a))"
      Then it affects 0 rows
      And the warnings are:
        | Warning | 1831 | Duplicate index 'a_2' defined on the table 'test.t'. This is deprecated and will be disallowed in a future release. |
