Feature: What a server works out about WHERE before it reads a row
  A constant's warnings show how often it is evaluated.

  Rule: The planner evaluates a constant once and drops a condition that it can decide, which changes how often they warn

    @observed @incidental
    Scenario Outline: Over <rows>, WHERE <condition> gives <result> (<type>)
      Given the setup "CREATE TABLE t (a INT, d DECIMAL(5,2), f FLOAT(5,2))"
      And the setup "INSERT INTO t SELECT 1, 0, 1.23 FROM DUAL WHERE <rows> > 0 UNION ALL SELECT 5, 2, 0 FROM DUAL WHERE <rows> > 0"
      When I execute "SELECT COUNT(*) FROM t WHERE <condition>"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | rows | condition                  | result | type   | outcome                                                |
        | 0    | a + 0 > '3x'               | 0      | BIGINT | ok                                                     |
        | 2    | a > 1 + '1x'               | 1      | BIGINT | warning 1292                                           |
        | 2    | a + '1x'                   | 2      | BIGINT | warning 1292, warning 1292                             |
        | 2    | a / 0 AND 0                | 0      | BIGINT | ok                                                     |
        | 2    | a / 0 OR 1                 | 2      | BIGINT | ok                                                     |
        | 2    | a / 0 AND a / 0            | 0      | BIGINT | warning 1365, warning 1365                             |
        | 2    | a / 0 OR a / 0             | 0      | BIGINT | warning 1365, warning 1365, warning 1365, warning 1365 |
        | 2    | a > 1 AND '1x'             | 1      | BIGINT | warning 1292                                           |
        | 2    | a / 0 AND a = 1.0          | 0      | BIGINT | warning 1365, warning 1365                             |
        | 2    | a / 0 AND a >= 2147483647  | 0      | BIGINT | warning 1365, warning 1365                             |
        | 2    | a / 0 AND -2147483648 >= a | 0      | BIGINT | warning 1365, warning 1365                             |

      @until:5.7
      Examples: On 5.7
        | rows | condition                 | result | type   | outcome                    |
        | 0    | a > '3x'                  | 0      | BIGINT | ok                         |
        | 0    | '3x' < a                  | 0      | BIGINT | ok                         |
        | 0    | d > '3x'                  | 0      | BIGINT | ok                         |
        | 2    | a / 0 AND a = 0.5         | 0      | BIGINT | warning 1365, warning 1365 |
        | 2    | a / 0 AND a > 2147483647  | 0      | BIGINT | warning 1365, warning 1365 |
        | 2    | a / 0 AND a < -2147483648 | 0      | BIGINT | warning 1365, warning 1365 |
        | 2    | a / 0 AND a = 1e30        | 0      | BIGINT | warning 1365, warning 1365 |

      @since:8.0
      Examples: On 8.0 and 9.7
        | rows | condition                 | result | type   | outcome      |
        | 0    | a > '3x'                  | 0      | BIGINT | warning 1292 |
        | 0    | '3x' < a                  | 0      | BIGINT | warning 1292 |
        | 0    | d > '3x'                  | 0      | BIGINT | warning 1292 |
        | 2    | a / 0 AND a = 0.5         | 0      | BIGINT | ok           |
        | 2    | a / 0 AND a > 2147483647  | 0      | BIGINT | ok           |
        | 2    | a / 0 AND a < -2147483648 | 0      | BIGINT | ok           |
        | 2    | a / 0 AND a = 1e30        | 0      | BIGINT | ok           |

    @observed @incidental
    Scenario Outline: Over <rows>, WHERE <condition> fails with error <code>
      Given the setup "CREATE TABLE t (a INT, d DECIMAL(5,2), f FLOAT(5,2))"
      And the setup "INSERT INTO t SELECT 1, 0, 1.23 FROM DUAL WHERE <rows> > 0 UNION ALL SELECT 5, 2, 0 FROM DUAL WHERE <rows> > 0"
      When I execute "SELECT COUNT(*) FROM t WHERE <condition>"
      Then it fails with error <code> (<state>) "<message>"

      Examples:
        | rows | condition                     | code | state | message                                                                  |
        | 2    | a * (9223372036854775807 - 1) | 1690 | 22003 | BIGINT value is out of range in '(`test`.`t`.`a` * <cache>((9223372036854775807 - 1)))' |

    @observed @incidental
    Scenario Outline: Over one row of <engine>, a condition that warns gives <result> (<type>)
      Given the setup "CREATE TABLE t (a INT) ENGINE=<engine>"
      And the setup "INSERT INTO t VALUES (5)"
      When I execute "SELECT COUNT(*) FROM t WHERE a + '1x'"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | engine | result | type   | outcome      |
        | InnoDB | 1      | BIGINT | warning 1292 |

      @until:5.7
      Examples: On 5.7
        | engine | result | type   | outcome                    |
        | MyISAM | 1      | BIGINT | warning 1292, warning 1292 |

      @since:8.0
      Examples: On 8.0 and 9.7
        | engine | result | type   | outcome      |
        | MyISAM | 1      | BIGINT | warning 1292 |

    @observed @incidental
    Scenario: UPDATE evaluates a constant for every row
      Given the setup "CREATE TABLE t (a INT)"
      And the setup "INSERT INTO t VALUES (1), (5)"
      When I execute "UPDATE IGNORE t SET a = 0 WHERE a > 1 + '1x'"
      Then it affects 1 row
      And the warnings are:
        | Warning | 1292 | Truncated incorrect DOUBLE value: '1x' |
        | Warning | 1292 | Truncated incorrect DOUBLE value: '1x' |

  Rule: A fraction counts as true in WHERE

    @observed
    Scenario Outline: Over <rows>, WHERE <condition> gives <result> (<type>)
      Given the setup "CREATE TABLE t (a INT, d DECIMAL(5,2), f FLOAT(5,2))"
      And the setup "INSERT INTO t SELECT 1, 0, 1.23 FROM DUAL WHERE <rows> > 0 UNION ALL SELECT 5, 2, 0 FROM DUAL WHERE <rows> > 0"
      When I execute "SELECT COUNT(*) FROM t WHERE <condition>"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | rows | condition    | result | type   | outcome |
        | 2    | a / 10 AND a | 2      | BIGINT | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | rows | condition    | result | type   | outcome |
        | 2    | a / 10 AND 1 | 2      | BIGINT | ok      |
        | 2    | 0.4          | 2      | BIGINT | ok      |

  Rule: WHERE compares a column with the constant as written, not as the column would store it

    @observed
    Scenario Outline: Over <rows>, WHERE <condition> gives <result> (<type>)
      Given the setup "CREATE TABLE t (a INT, d DECIMAL(5,2), f FLOAT(5,2))"
      And the setup "INSERT INTO t SELECT 1, 0, 1.23 FROM DUAL WHERE <rows> > 0 UNION ALL SELECT 5, 2, 0 FROM DUAL WHERE <rows> > 0"
      When I execute "SELECT COUNT(*) FROM t WHERE <condition>"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | rows | condition   | result | type   | outcome |
        | 2    | d <= -0.01  | 0      | BIGINT | ok      |
        | 2    | f = 1.231e0 | 0      | BIGINT | ok      |
        | 2    | a = NULL    | 0      | BIGINT | ok      |

      @until:5.7
      Examples: On 5.7
        | rows | condition   | result | type   | outcome |
        | 2    | d <= -0.001 | 0      | BIGINT | ok      |

      @since:9.7
      Examples: On 9.7
        | rows | condition   | result | type   | outcome |
        | 2    | d <= -0.001 | 0      | BIGINT | ok      |

  Rule: On 5.7, WHERE rounds a constant or a decimal to an integer, so 0.4 counts as false

    @observed @bug
    Scenario Outline: Over <rows>, WHERE <condition> gives <result> (<type>)
      Given the setup "CREATE TABLE t (a INT, d DECIMAL(5,2), f FLOAT(5,2))"
      And the setup "INSERT INTO t SELECT 1, 0, 1.23 FROM DUAL WHERE <rows> > 0 UNION ALL SELECT 5, 2, 0 FROM DUAL WHERE <rows> > 0"
      When I execute "SELECT COUNT(*) FROM t WHERE <condition>"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      @until:5.7
      Examples: On 5.7
        | rows | condition    | result | type   | outcome | right |
        | 2    | a / 10 AND 1 | 1      | BIGINT | ok      | 2     |
        | 2    | 0.4          | 0      | BIGINT | ok      | 2     |

  Rule: From 8.0, WHERE compares a FLOAT(M,D) with a constant to D places; 5.7 compares its binary value

    @observed
    Scenario Outline: Over <rows>, WHERE <condition> gives <result> (<type>)
      Given the setup "CREATE TABLE t (a INT, d DECIMAL(5,2), f FLOAT(5,2))"
      And the setup "INSERT INTO t SELECT 1, 0, 1.23 FROM DUAL WHERE <rows> > 0 UNION ALL SELECT 5, 2, 0 FROM DUAL WHERE <rows> > 0"
      When I execute "SELECT COUNT(*) FROM t WHERE <condition>"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      @until:5.7
      Examples: On 5.7
        | rows | condition  | result | type   | outcome |
        | 2    | f = 1.23e0 | 0      | BIGINT | ok      |
        | 2    | f > '1.23' | 1      | BIGINT | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | rows | condition  | result | type   | outcome |
        | 2    | f = 1.23e0 | 1      | BIGINT | ok      |
        | 2    | f > '1.23' | 0      | BIGINT | ok      |

  Rule: On 8.0, a constant is rounded to the column's scale the wrong way, so 0.00 <= -0.001 holds

    @observed @bug
    Scenario Outline: Over <rows>, WHERE <condition> gives <result> (<type>)
      Given the setup "CREATE TABLE t (a INT, d DECIMAL(5,2), f FLOAT(5,2))"
      And the setup "INSERT INTO t SELECT 1, 0, 1.23 FROM DUAL WHERE <rows> > 0 UNION ALL SELECT 5, 2, 0 FROM DUAL WHERE <rows> > 0"
      When I execute "SELECT COUNT(*) FROM t WHERE <condition>"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      @since:8.0 @until:8.0
      Examples: On 8.0
        | rows | condition   | result | type   | outcome | right |
        | 2    | d <= -0.001 | 1      | BIGINT | ok      | 0     |

  Rule: An overflow in WHERE fails the query

    @claim:overflow.is-an-error
    Scenario Outline: Over <rows>, WHERE <condition> fails with error <code>
      Given the setup "CREATE TABLE t (a INT, d DECIMAL(5,2), f FLOAT(5,2))"
      And the setup "INSERT INTO t SELECT 1, 0, 1.23 FROM DUAL WHERE <rows> > 0 UNION ALL SELECT 5, 2, 0 FROM DUAL WHERE <rows> > 0"
      When I execute "SELECT COUNT(*) FROM t WHERE <condition>"
      Then it fails with error <code> (<state>) "<message>"

      Examples:
        | rows | condition               | code | state | message                                                                  |
        | 2    | a * 9223372036854775807 | 1690 | 22003 | BIGINT value is out of range in '(`test`.`t`.`a` * 9223372036854775807)' |
