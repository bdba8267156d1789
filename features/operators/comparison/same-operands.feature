@observed
Feature: A WHERE clause that compares an expression with itself

  @bug
  Rule: Planning takes two casts of one value to DECIMAL for equal, whatever their sizes

    Scenario Outline: <condition> finds <result> rows
      Given the setup:
        """
        CREATE TABLE t (x DOUBLE, y DOUBLE NOT NULL);
        INSERT INTO t VALUES (0.7123456789012345, 0.7123456789012345);
        """
      When I execute "SELECT COUNT(*) FROM t WHERE <condition>"
      Then it gives "<result>"
      But the right answer is "<right>"

      Examples:
        | condition                                                 | result | right |
        | CAST(y AS DECIMAL(5,2)) > CAST(y AS DECIMAL(5,1))         | 0      | 1     |
        | CAST(y AS DECIMAL(5,2)) + 1 = CAST(y AS DECIMAL(5,1)) + 1 | 1      | 0     |

    Scenario Outline: <condition> finds <result> rows where the value may be NULL
      Given the setup:
        """
        CREATE TABLE t (x DOUBLE, y DOUBLE NOT NULL);
        INSERT INTO t VALUES (0.7123456789012345, 0.7123456789012345);
        """
      When I execute "SELECT COUNT(*) FROM t WHERE <condition>"
      Then it gives "<result>"
      But the right answer is "<right>"

      @since:8.0
      Examples:
        | condition                                                              | result | right |
        | CAST(x AS DECIMAL(5,2)) > CAST(x AS DECIMAL(5,1))                      | 0      | 1     |
        | 0.74 BETWEEN CAST(0.74 AS DECIMAL(5,1)) AND CAST(0.74 AS DECIMAL(5,2)) | 0      | 1     |

  @bug
  Rule: On 9.7 planning takes casts of one value to FLOAT and to DOUBLE for equal

    Scenario Outline: <condition> finds <result> rows
      Given the setup:
        """
        CREATE TABLE t (x DOUBLE, y DOUBLE NOT NULL);
        INSERT INTO t VALUES (0.7123456789012345, 0.7123456789012345);
        """
      When I execute "SELECT COUNT(*) FROM t WHERE <condition>"
      Then it gives "<result>"
      But the right answer is "<right>"

      @since:9.7
      Examples:
        | condition                              | result | right |
        | CAST(x AS DOUBLE) > CAST(x AS FLOAT)   | 0      | 1     |
        | CAST(x AS DOUBLE) <=> CAST(x AS FLOAT) | 1      | 0     |
        | CAST(y AS DOUBLE) = CAST(y AS FLOAT)   | 1      | 0     |

  Rule: Expressions that differ in anything else are compared as usual

    Scenario Outline: <condition> finds <result> rows
      Given the setup:
        """
        CREATE TABLE t (x DOUBLE, y DOUBLE NOT NULL);
        INSERT INTO t VALUES (0.7123456789012345, 0.7123456789012345);
        """
      When I execute "SELECT COUNT(*) FROM t WHERE <condition>"
      Then it gives "<result>"

      Examples:
        | condition                                         | result |
        | y + 1 > y - 1                                     | 1      |
        | y + 2 > y + 1                                     | 1      |
        | y + 1.5 > y + 1.25                                | 1      |
        | CEILING(y) > FLOOR(y)                             | 1      |
        | ROUND(y, 2) > ROUND(y) - 1                        | 1      |
        | COALESCE(y, 1) = COALESCE(y, 1, 2)                | 1      |
        | CAST(-y AS UNSIGNED) > CAST(-y AS SIGNED)         | 1      |
        | CAST(x AS DECIMAL(5,2)) = CAST(x AS DECIMAL(5,1)) | 0      |
        | CASE WHEN y THEN 2 END > CASE y WHEN y THEN 1 END | 1      |
        | NULLIF(y, y) = NULLIF(y, y)                       | 0      |

  @incidental
  Rule: A comparison of an expression with itself is settled without evaluating it

    Scenario Outline: <condition> gives <outcome>
      Given the setup:
        """
        CREATE TABLE t (x DOUBLE, y DOUBLE NOT NULL);
        INSERT INTO t VALUES (0.7123456789012345, 0.7123456789012345);
        """
      When I execute "SELECT COUNT(*) FROM t WHERE <condition>"
      Then it gives "<result>"
      And the outcome is "<outcome>"

      Examples:
        | condition                                           | result | outcome |
        | y + '1x' = y + '1x'                                 | 1      | ok      |
        | POW(y, '1x') <=> POW(y, '1x')                       | 1      | ok      |
        | CAST(y + '1x' AS SIGNED) > CAST(y + '1x' AS SIGNED) | 0      | ok      |

      @until:5.7
      Examples:
        | condition           | result | outcome                    |
        | x + '1x' < x + '1x' | 0      | warning 1292, warning 1292 |

      @since:8.0
      Examples:
        | condition           | result | outcome |
        | x + '1x' < x + '1x' | 0      | ok      |
