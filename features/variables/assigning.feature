@observed
Feature: Assigning variables

  Rule: SET computes every value before it assigns any

    Scenario: A later assignment reads the old value of an earlier one
      Given the setup "SET @a = 1; SET @a = 7, @b = @a + 1"
      When I execute "SELECT @a, @b"
      Then the rows are:
        | 7 | 2 |

    Scenario: An overflow in one assignment leaves the others undone
      Given the setup "SET @a = 1"
      When I execute "SET @a = 9, @b = ~0 + 1"
      Then it fails with error 1690
      When I execute "SELECT @a"
      Then the result is "1"

  Rule: A variable that was never set is NULL

    Scenario Outline: Never set, @u + 1 is a NULL of type <type>
      When I execute "SELECT @u + 1"
      Then the result is "NULL"
      And the type is "<type>"

      @until:5.7
      Examples:
        | type   |
        | DOUBLE |

      @since:8.0
      Examples:
        | type   |
        | BIGINT |

  Rule: An assignment inside an expression is made again for each row

    Scenario: A running total
      Given the setup:
        """
        CREATE TABLE t (id INT PRIMARY KEY, a INT);
        INSERT INTO t VALUES (1, 2147483647), (2, 2147483647), (3, -4);
        SET @sum = 0
        """
      When I execute "SELECT @sum := @sum + a FROM t ORDER BY id"
      Then the rows are:
        | 2147483647 |
        | 4294967294 |
        | 4294967290 |

  Rule: SELECT ... INTO takes one row

    Scenario Outline: SELECT ... INTO over <rows> gives <outcome> and leaves <value>
      Given the setup "CREATE TABLE t (a INT PRIMARY KEY); INSERT INTO t VALUES (1), (2); SET @v = 0"
      When I execute "SELECT a FROM t WHERE a <= <rows> ORDER BY a INTO @v"
      Then the outcome is "<outcome>"
      When I execute "SELECT @v"
      Then the result is "<value>"

      Examples:
        | rows | outcome      | value |
        | 0    | warning 1329 | 0     |
        | 1    | ok           | 1     |
        | 2    | error 1172   | 1     |

  Rule: DO raises what its expressions raise

    Scenario Outline: DO <expressions> gives <outcome>
      When I execute "DO <expressions>"
      Then the outcome is "<outcome>"

      Examples:
        | expressions             | outcome                    |
        | 1 + 1                   | ok                         |
        | 1 / 0, '1x' + 1         | warning 1365, warning 1292 |
        | 9223372036854775807 + 1 | error 1690                 |

  Rule: A dump saves settings in variables and restores them, inside versioned comments

    Scenario: sql_mode is lenient only until it is restored
      Given the setup:
        """
        CREATE TABLE t (a TINYINT);
        /*!40101 SET @OLD_SQL_MODE=@@SQL_MODE, SQL_MODE='NO_AUTO_VALUE_ON_ZERO' */;
        INSERT INTO t VALUES (300);
        /*!40101 SET SQL_MODE=@OLD_SQL_MODE */
        """
      When I execute "INSERT INTO t VALUES (300)"
      Then it fails with error 1264
      And table "t" holds "127"

    Scenario: With sql_notes off, rounding on insert is silent
      Given the setup "CREATE TABLE t (a DECIMAL(2,1)); SET sql_notes = 0"
      When I execute "INSERT INTO t VALUES (1.25)"
      Then the outcome is "ok"
      And table "t" holds "1.3"

    Scenario Outline: A versioned comment counts from its release on, so the sum is <sum>
      When I execute "SELECT 1 /*!50700 + 10 */ /*!80000 + 100 */ /*!90000 + 1000 */ AS v"
      Then the result is "<sum>"

      @until:5.7
      Examples:
        | sum |
        | 11  |

      @since:8.0 @until:8.0
      Examples:
        | sum |
        | 111 |

      @since:9.7
      Examples:
        | sum  |
        | 1111 |
