Feature: SERIAL and SERIAL DEFAULT VALUE

  Rule: SERIAL is short for BIGINT UNSIGNED NOT NULL AUTO_INCREMENT UNIQUE

    @claim:serial.alias
    Scenario: SERIAL is an unsigned BIGINT that counts up and refuses duplicates
      Given the setup:
        """
        CREATE TABLE t (a SERIAL);
        INSERT INTO t VALUES (NULL), (NULL);
        """
      When I execute "SELECT a FROM t ORDER BY a"
      Then the type is "BIGINT UNSIGNED"
      And the rows are:
        | 1 |
        | 2 |
      When I execute "INSERT INTO t VALUES (2)"
      Then it fails with error 1062
      When I execute "UPDATE t SET a = NULL"
      Then it fails with error 1048

  Rule: On an integer column, SERIAL DEFAULT VALUE is short for NOT NULL AUTO_INCREMENT UNIQUE

    @claim:serial.default-value
    Scenario Outline: <type> SERIAL DEFAULT VALUE keeps its type, counts up and refuses duplicates
      Given the setup:
        """
        CREATE TABLE t (a <type> SERIAL DEFAULT VALUE);
        INSERT INTO t VALUES (NULL), (NULL);
        """
      When I execute "SELECT a FROM t ORDER BY a"
      Then the type is "<type>"
      And the rows are:
        | 1 |
        | 2 |
      When I execute "INSERT INTO t VALUES (2)"
      Then it fails with error 1062
      When I execute "UPDATE t SET a = NULL"
      Then it fails with error 1048

      Examples:
        | type         |
        | TINYINT      |
        | INT UNSIGNED |

  Rule: SHOW COLUMNS shows a SERIAL as an unsigned BIGINT that is NOT NULL, a key and AUTO_INCREMENT

    @claim:serial.alias @until:5.7
    Scenario: SHOW COLUMNS spells out SERIAL (5.7)
      Given the setup "CREATE TABLE t (a SERIAL)"
      When I execute "SHOW COLUMNS FROM t"
      Then the rows are:
        | a | bigint(20) unsigned | NO | PRI | NULL | auto_increment |

    @claim:serial.alias @since:8.0
    Scenario: SHOW COLUMNS spells out SERIAL (8.0 and 9.7)
      Given the setup "CREATE TABLE t (a SERIAL)"
      When I execute "SHOW COLUMNS FROM t"
      Then the rows are:
        | a | bigint unsigned | NO | PRI | NULL | auto_increment |
