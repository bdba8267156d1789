@observed
Feature: The range of a key that a condition needs

  Rule: A key finds the rows that a scan would

    Scenario Outline: <condition>
      Given the setup:
        """
        CREATE TABLE t (a INT, KEY (a));
        INSERT INTO t VALUES (1), (3), (9), (11), (NULL);
        """
      When I execute "SELECT COUNT(*) FROM t WHERE <condition>"
      Then it gives "<result>"

      Examples:
        | condition                | result |
        | 3 < a                    | 2      |
        | 9 >= a                   | 3      |
        | a > -1                   | 4      |
        | a > 3000000000           | 0      |
        | a < 3000000000           | 4      |
        | a > -3000000000          | 4      |
        | a < -3000000000          | 0      |
        | a IN (3, -5, 3000000000) | 1      |
        | a NOT IN (3, 9)          | 2      |
        | a = 1 OR a > 9           | 2      |
        | 3 BETWEEN a AND 5        | 2      |
        | 3 BETWEEN 0 AND a        | 3      |
        | a IS NULL                | 1      |
        | a <> 3                   | 3      |
        | a BETWEEN 2.5 AND 9.5    | 2      |

  @incidental
  Rule: Text is converted to find the range, and again for each row within it

    Scenario Outline: <condition>
      Given the setup:
        """
        CREATE TABLE t (a INT, KEY (a));
        INSERT INTO t VALUES (1), (3), (9), (11);
        """
      When I execute "SELECT COUNT(*) FROM t WHERE <condition>"
      Then it gives "<result>"
      And the outcome is "<outcome>"

      Examples:
        | condition                | result | outcome                                                                            |
        | a IN ('3x', -5)          | 1      | warning 1292                                                                       |
        | a IN ('9999999999x', -5) | 0      | ok                                                                                 |
        | a BETWEEN '3x' AND -1    | 0      | warning 1292                                                                       |
        | a NOT IN ('3x', 0)       | 3      | warning 1292, warning 1292, warning 1292, warning 1292, warning 1292, warning 1292 |

      @since:8.0
      Examples: On 8.0 and 9.7
        | condition            | result | outcome                                  |
        | a BETWEEN 0 AND '3x' | 2      | warning 1292, warning 1292, warning 1292 |
        | '3x' < a             | 2      | warning 1292                             |
        | a > '9999999999x'    | 0      | warning 1292                             |

      @until:5.7
      Examples: On 5.7
        | condition            | result | outcome                    |
        | a BETWEEN 0 AND '3x' | 2      | warning 1292, warning 1292 |
        | '3x' < a             | 2      | warning 1292, warning 1292 |
        | a > '9999999999x'    | 0      | ok                         |

  @incidental
  Rule: Text without digits is refused for a DECIMAL key

    Scenario Outline: <condition>
      Given the setup:
        """
        CREATE TABLE t (a DECIMAL(5,1), KEY (a));
        INSERT INTO t VALUES (1), (3), (9), (11);
        """
      When I execute "SELECT COUNT(*) FROM t WHERE <condition>"
      Then it gives "<result>"
      And the outcome is "<outcome>"

      @since:8.0
      Examples: On 8.0 and 9.7
        | condition           | result | outcome                    |
        | a = 'x'             | 0      | warning 1292               |
        | a <=> 'x'           | 0      | warning 1292               |
        | a BETWEEN 0 AND 'x' | 0      | warning 1366, warning 1292 |
        | a IN ('x', -5)      | 0      | warning 1366               |

      @until:5.7
      Examples: On 5.7
        | condition           | result | outcome                                                              |
        | a = 'x'             | 0      | warning 1366, warning 1366, warning 1366                             |
        | a <=> 'x'           | 0      | warning 1366, warning 1366                                           |
        | a BETWEEN 0 AND 'x' | 0      | warning 1366, warning 1292, warning 1292, warning 1292, warning 1292 |
        | a IN ('x', -5)      | 0      | warning 1366, warning 1292, warning 1292, warning 1292, warning 1292 |
