@observed
Feature: Functions whose NULL is overlooked

  Rule: LEAST and GREATEST of a NULL are NULL, wherever they are used

    Scenario Outline: <expression>
      Given the setup:
        """
        CREATE TABLE t (a INT, d DECIMAL(5,1));
        INSERT INTO t VALUES (NULL, NULL);
        """
      When I execute "SELECT <expression> FROM t"
      Then it gives "<result>"
      But the right answer is "<right>"

      Examples:
        | expression                   | result | right |
        | 1 AND FLOOR(LEAST(0.5e0, a)) | NULL   |       |
        | 1 AND LEAST(a, 1)            | NULL   |       |
        | 1 AND LEAST(1.5, d)          | NULL   |       |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression                   | result | right |
        | 1 AND CEILING(LEAST(1, a))   | NULL   |       |
        | 1 AND FLOOR(LEAST(1.5e0, a)) | NULL   |       |
        | 1 AND IF(1, LEAST(1, a), 0)  | NULL   |       |

      @until:5.7 @bug
      Examples: On 5.7, wrongly
        | expression                   | result | right |
        | 1 AND CEILING(LEAST(1, a))   | 1      | NULL  |
        | 1 AND FLOOR(LEAST(1.5e0, a)) | 1      | NULL  |
        | 1 AND IF(1, LEAST(1, a), 0)  | 1      | NULL  |

  Rule: A row for which LEAST or GREATEST is NULL is left out

    Scenario Outline: <query>
      Given the setup:
        """
        CREATE TABLE t (a DOUBLE, b INT);
        INSERT INTO t VALUES (2, 0), (NULL, 0);
        """
      When I execute "SELECT <query>"
      Then it gives "<result>"
      But the right answer is "<right>"

      Examples:
        | query                               | result | right |
        | COUNT(*) FROM t WHERE LEAST(0, a)   | 0      |       |
        | SUM(LEAST(10, a)) FROM t GROUP BY b | 2      |       |

      @since:8.0
      Examples: On 8.0 and 9.7
        | query                              | result | right |
        | COUNT(*) FROM t WHERE LEAST(10, a) | 1      |       |
        | SUM(LEAST(10, a)) FROM t           | 2      |       |

      @until:5.7 @bug
      Examples: On 5.7, wrongly
        | query                              | result | right |
        | COUNT(*) FROM t WHERE LEAST(10, a) | 2      | 1     |
        | SUM(LEAST(10, a)) FROM t           | 12     | 2     |

  Rule: What has a value is not NULL

    Scenario Outline: <expression>
      Given the setup:
        """
        CREATE TABLE t (a INT);
        INSERT INTO t VALUES (1);
        """
      When I execute "SELECT <expression> FROM t"
      Then it gives "<result>"
      But the right answer is "<right>"

      Examples:
        | expression             | result | right |
        | (a <=> NULL) IS NULL   | 0      |       |
        | (a = NULL) IS NOT NULL | 0      |       |
        | (a XOR NULL) IS NULL   | 1      |       |
        | (a XOR 1) IS NULL      | 0      |       |
        | VAR_SAMP(a) IS NULL    | 1      |       |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression               | result | right |
        | (a <=> NULL) IS NOT NULL | 1      |       |
        | STDDEV(a) IS NULL        | 0      |       |

      @until:5.7 @bug
      Examples: On 5.7, wrongly
        | expression               | result | right |
        | (a <=> NULL) IS NOT NULL | 0      | 1     |
        | STDDEV(a) IS NULL        | 1      | 0     |
