Feature: Filtering, ordering and limiting numbers

  Rule: ORDER BY sorts every numeric type by value, with NULL first

    @observed
    Scenario Outline: <type> sorts <low>, <middle> and <high> by value, after NULL
      Given the setup:
        """
        CREATE TABLE t (a <type>);
        INSERT INTO t VALUES (<high>), (NULL), (<low>), (<middle>);
        """
      When I execute "SELECT a FROM t ORDER BY a"
      Then the rows are:
        | NULL     |
        | <low>    |
        | <middle> |
        | <high>   |
      When I execute "SELECT a FROM t ORDER BY a DESC LIMIT 2"
      Then the rows are:
        | <high>   |
        | <middle> |

      Examples:
        | type            | low                  | middle              | high                 |
        | BIGINT          | -9223372036854775808 | -1                  | 9223372036854775807  |
        | BIGINT UNSIGNED | 9                    | 9223372036854775808 | 18446744073709551615 |
        | DECIMAL(5,2)    | -0.01                | 9.99                | 10.00                |
        | DOUBLE          | -1e300               | 1e-300              | 2                    |
        | BIT(4)          | b'0001'              | b'0111'             | b'1000'              |

  Rule: WHERE keeps the rows whose condition is neither 0 nor NULL, even if a constant is outside the column's range

    @observed
    Scenario Outline: Among 0, 1, 255 and NULL in a TINYINT UNSIGNED, <condition> matches <count>
      Given the setup:
        """
        CREATE TABLE t (a TINYINT UNSIGNED);
        INSERT INTO t VALUES (0), (1), (255), (NULL);
        """
      When I execute "SELECT COUNT(*) FROM t WHERE <condition>"
      Then the result is "<count>"
      And the outcome is "<outcome>"

      Examples:
        | condition            | count | outcome |
        | a                    | 2     | ok      |
        | NOT a                | 1     | ok      |
        | a = 256              | 0     | ok      |
        | a < 256              | 3     | ok      |
        | a > -1               | 3     | ok      |
        | a = 0.4              | 0     | ok      |
        | a >= 0.5             | 2     | ok      |
        | a = 1e0              | 1     | ok      |
        | a = '1'              | 1     | ok      |
        | a <=> NULL           | 1     | ok      |
        | a IN (1, 300)        | 1     | ok      |
        | a NOT IN (1, NULL)   | 0     | ok      |
        | a BETWEEN -5 AND 1.5 | 2     | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | condition | count | outcome |
        | a / 10    | 2     | ok      |

  Rule: On 5.7, WHERE rounds a decimal to an integer, so 0.1 counts as false

    @observed @bug
    Scenario Outline: Among 0, 1, 255 and NULL in a TINYINT UNSIGNED, <condition> matches <count>
      Given the setup:
        """
        CREATE TABLE t (a TINYINT UNSIGNED);
        INSERT INTO t VALUES (0), (1), (255), (NULL);
        """
      When I execute "SELECT COUNT(*) FROM t WHERE <condition>"
      Then the result is "<count>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      @until:5.7
      Examples: On 5.7
        | condition | count | outcome | right |
        | a / 10    | 1     | ok      | 2     |

  Rule: ORDER BY takes expressions, aliases and positions, and LIMIT applies after it

    @observed
    Scenario Outline: <query> picks <result>
      Given the setup:
        """
        CREATE TABLE t (a INT, b DOUBLE);
        INSERT INTO t VALUES (-3, 0.5), (1, 0.5), (2, -1);
        """
      When I execute "<query>"
      Then the result is "<result>"

      Examples:
        | query                                           | result |
        | SELECT a FROM t ORDER BY ABS(a) LIMIT 1         | 1      |
        | SELECT -a AS n FROM t ORDER BY n LIMIT 1        | -2     |
        | SELECT a FROM t ORDER BY 1 DESC LIMIT 1         | 2      |
        | SELECT a FROM t ORDER BY b DESC, a DESC LIMIT 1 | 1      |
        | SELECT a FROM t ORDER BY a LIMIT 1, 1           | 1      |
        | SELECT t.a FROM t ORDER BY a LIMIT 1 OFFSET 2   | 2      |

  Rule: A result column is named by its alias, or else by its text

    @observed
    Scenario: A result column is named by its alias or by its text
      Given the setup "CREATE TABLE t (a INT)"
      When I execute "SELECT a, a  +  1, 1.50, -1, 'x', a AS b, a c FROM t"
      Then the column names are:
        | a | a  +  1 | 1.50 | -1 | x | b | c |

  Rule: WHERE compares a FLOAT's stored binary value, which equals 0.5 but not 0.1

    @observed
    Scenario: DELETE compares with the stored value
      Given the setup:
        """
        CREATE TABLE t (a FLOAT);
        INSERT INTO t VALUES (0.1), (0.5);
        """
      When I execute "DELETE FROM t WHERE a = 0.1 OR a = 0.5"
      Then it affects 1 row
      And table "t" holds "0.1"
