@observed
Feature: The constants of a condition

  Rule: A constant under AND or OR is true unless it is zero

    Scenario Outline: <condition>
      Given the setup:
        """
        CREATE TABLE t (a INT);
        INSERT INTO t VALUES (1), (2);
        """
      When I execute "SELECT COUNT(*) FROM t WHERE <condition>"
      Then it gives "<result>"
      But the right answer is "<right>"

      Examples:
        | condition  | result | right |
        | 0.6 AND a  | 2      |       |
        | NULL AND 1 | 0      |       |

      @since:8.0
      Examples: On 8.0 and 9.7
        | condition        | result | right |
        | 0.4 AND 1        | 2      |       |
        | 0 OR 0.4         | 2      |       |
        | (0.4 OR 0) AND a | 2      |       |

      @until:5.7 @bug
      Examples: On 5.7, wrongly
        | condition        | result | right |
        | 0.4 AND 1        | 0      | 2     |
        | 0 OR 0.4         | 0      | 2     |
        | (0.4 OR 0) AND a | 0      | 2     |

  @incidental
  Rule: A constant part of WHERE is evaluated once, and its text is then read without a warning

    Scenario Outline: <condition>
      Given the setup:
        """
        CREATE TABLE t (a INT);
        INSERT INTO t VALUES (1), (2);
        """
      When I execute "SELECT COUNT(*) FROM t WHERE <condition>"
      Then it gives "<result>"
      And the outcome is "<outcome>"

      Examples:
        | condition                                       | result | outcome                    |
        | HEX(-1) IN (0, a)                               | 2      | ok                         |
        | CONCAT('1x') & a                                | 1      | ok                         |
        | CASE a WHEN '2x' + 0 THEN 1 END                 | 1      | warning 1292               |
        | CASE '2x' + 0 WHEN a THEN 1 END                 | 1      | warning 1292               |
        | CASE WHEN a > 1 THEN '2x' + 0 ELSE '0x' + 0 END | 1      | warning 1292, warning 1292 |
        | ('1x' % 1) XOR a                                | 2      | warning 1292               |
        | (('0x' + 0) OR a) + 1                           | 2      | warning 1292               |
        | a = 1 AND a >= '0x'                             | 1      | warning 1292               |
        | a <= 0.5 % 0                                    | 0      | warning 1365               |
        | a <=> 0.5 % 0                                   | 0      | warning 1365               |

      @since:8.0
      Examples: On 8.0 and 9.7
        | condition           | result | outcome      |
        | HEX(-1) = a         | 0      | warning 1292 |
        | a = 5 AND a >= '7x' | 0      | warning 1292 |

      @until:5.7
      Examples: On 5.7
        | condition           | result | outcome |
        | HEX(-1) = a         | 0      | ok      |
        | a = 5 AND a >= '7x' | 0      | ok      |

  @incidental
  Rule: Since 8.0, the constant terms are evaluated even if no row is asked for

    Scenario Outline: <condition>
      Given the setup:
        """
        CREATE TABLE t (a INT);
        INSERT INTO t VALUES (1);
        """
      When I execute "SELECT a FROM t WHERE <condition> LIMIT 0"
      Then the outcome is "<outcome>"

      Examples:
        | condition  | outcome |
        | '3x' + a   | ok      |
        | '3x' XOR a | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | condition | outcome      |
        | '3x'      | warning 1292 |
        | '3x' OR a | warning 1292 |

      @until:5.7
      Examples: On 5.7
        | condition | outcome |
        | '3x'      | ok      |
        | '3x' OR a | ok      |

  @incidental
  Rule: On 5.7, DELETE evaluates a constant condition twice

    Scenario Outline: <condition>
      Given sql_mode is ""
      And the setup:
        """
        CREATE TABLE t (a INT);
        INSERT INTO t VALUES (1), (2);
        """
      When I execute "DELETE FROM t WHERE <condition>"
      Then it affects <affected> rows
      And the outcome is "<outcome>"

      Examples:
        | condition | affected | outcome                    |
        | '9 x' + a | 2        | warning 1292, warning 1292 |

      @since:8.0
      Examples: On 8.0 and 9.7
        | condition   | affected | outcome      |
        | '9 x'       | 2        | warning 1292 |
        | '9 x' AND 1 | 2        | warning 1292 |

      @until:5.7
      Examples: On 5.7
        | condition | affected | outcome                    |
        | '9 x'     | 2        | warning 1292, warning 1292 |

      @until:5.7 @needs:text-protocol
      Examples: On 5.7, as text
        | condition   | affected | outcome                    |
        | '9 x' AND 1 | 2        | warning 1292, warning 1292 |

      @until:5.7 @needs:binary-protocol
      Examples: On 5.7, prepared
        | condition   | affected | outcome      |
        | '9 x' AND 2 | 2        | warning 1292 |
        | '9 x' OR 0  | 2        | warning 1292 |

  @incidental
  Rule: To IF, NULL is as good as false, so it ends an AND

    Scenario Outline: <condition>
      When I execute "SELECT IF(<condition>, 1, 0)"
      Then it gives "<result>"
      And the outcome is "<outcome>"

      Examples:
        | condition             | result | outcome      |
        | NULL AND '1x'         | 0      | ok           |
        | (NULL AND '1x') OR 1  | 1      | ok           |
        | 1 AND '1x'            | 1      | warning 1292 |
        | 0 OR '0x'             | 0      | warning 1292 |
        | (NULL AND '1x') XOR 1 | 0      | warning 1292 |

  Rule: Since 8.0, a constant beyond the type of its column is not compared as a double

    Scenario Outline: <type> <value> <test>
      Given the setup:
        """
        CREATE TABLE t (a <type>);
        INSERT INTO t VALUES (<value>);
        """
      When I execute "SELECT COUNT(*) FROM t WHERE a <test>"
      Then it gives "<result>"
      But the right answer is "<right>"

      Examples:
        | type        | value  | test                    | result | right |
        | BIGINT      | NULL   | < '9223372036854775808' | 0      |       |
        | DOUBLE(5,2) | 999.99 | < 1000                  | 1      |       |
        | DOUBLE(5,2) | 999.99 | > 999.98                | 1      |       |
        | DOUBLE(5,2) | 1.25   | = 1.251                 | 0      |       |

      @since:8.0
      Examples: On 8.0 and 9.7
        | type            | value                | test                     | result | right |
        | BIGINT          | 9223372036854775807  | < '9223372036854775808'  | 1      |       |
        | BIGINT          | 9223372036854775807  | <> '9223372036854775808' | 1      |       |
        | BIGINT UNSIGNED | 18446744073709551615 | < '18446744073709551616' | 1      |       |

      @until:5.7 @bug
      Examples: On 5.7, wrongly
        | type            | value                | test                     | result | right |
        | BIGINT          | 9223372036854775807  | < '9223372036854775808'  | 0      | 1     |
        | BIGINT          | 9223372036854775807  | <> '9223372036854775808' | 0      | 1     |
        | BIGINT UNSIGNED | 18446744073709551615 | < '18446744073709551616' | 0      | 1     |

  @incidental
  Rule: A term that its column cannot pass, or cannot fail, settles the terms beside it

    Scenario Outline: <condition>
      Given the setup:
        """
        CREATE TABLE t (a INT NOT NULL, b DOUBLE(5,2));
        INSERT INTO t VALUES (1, 1);
        """
      When I execute "SELECT COUNT(*) FROM t WHERE <condition>"
      Then it gives "<result>"
      And the outcome is "<outcome>"

      Examples:
        | condition                        | result | outcome      |
        | a BETWEEN '1x' AND 9 AND b > 999 | 0      | warning 1292 |
        | a = 0.5 AND '1x'                 | 0      | warning 1292 |
        | a >= 0x8000000000000000          | 0      | ok           |

      @since:8.0
      Examples: On 8.0 and 9.7
        | condition                                                                | result | outcome |
        | a BETWEEN '1x' AND 9 AND b > 1000                                        | 0      | ok      |
        | a NOT BETWEEN '1x' AND 9 OR a < 3000000000                               | 1      | ok      |
        | a >= b'1000000000000000000000000000000000000000000000000000000000000000' | 1      | ok      |

      @until:5.7
      Examples: On 5.7
        | condition                                                                | result | outcome      |
        | a BETWEEN '1x' AND 9 AND b > 1000                                        | 0      | warning 1292 |
        | a NOT BETWEEN '1x' AND 9 OR a < 3000000000                               | 1      | warning 1292 |
        | a >= b'1000000000000000000000000000000000000000000000000000000000000000' | 0      | ok           |

  @incidental
  Rule: A variable in WHERE is read as it is elsewhere

    Scenario Outline: <condition>
      Given the setup:
        """
        CREATE TABLE t (a INT);
        INSERT INTO t VALUES (1), (2);
        SET @half = 1.5e0, @exact = 3.0;
        """
      When I execute "SELECT COUNT(*) FROM t WHERE <condition>"
      Then it gives "<result>"
      And the outcome is "<outcome>"

      Examples:
        | condition     | result | outcome      |
        | a & @half     | 1      | ok           |
        | '3x' = @exact | 2      | warning 1292 |
        | a < @exact    | 2      | ok           |

  @incidental
  Rule: A hex literal in a derived table is a number to a condition that is pushed down to it

    Scenario Outline: <literal>
      When I execute "SELECT COUNT(*) FROM (SELECT <literal> AS x) AS d WHERE x > 0"
      Then it gives "<result>"
      And the outcome is "<outcome>"

      Examples:
        | literal | result | outcome |
        | '8'     | 1      | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | literal | result | outcome |
        | 0x08    | 1      | ok      |

      @until:5.7
      Examples: On 5.7
        | literal | result | outcome      |
        | 0x08    | 0      | warning 1292 |

  @incidental
  Rule: Since 8.0, a parameter that holds text is converted at every use

    Scenario Outline: a <operator> '1x'
      Given the setup:
        """
        CREATE TABLE t (a INT);
        INSERT INTO t VALUES (0), (1);
        SET @a = '1x';
        PREPARE q FROM 'SELECT COUNT(*) FROM t WHERE a <operator> ?';
        """
      When I execute "EXECUTE q USING @a"
      Then it gives "<result>"
      And the outcome is "<outcome>"

      @since:8.0
      Examples: On 8.0 and 9.7
        | operator | result | outcome                                                |
        | =        | 1      | warning 1292, warning 1292, warning 1292, warning 1292 |
        | >=       | 1      | warning 1292, warning 1292, warning 1292               |

      @until:5.7
      Examples: On 5.7
        | operator | result | outcome |
        | =        | 1      | ok      |
        | >=       | 1      | ok      |
