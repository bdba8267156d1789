Feature: The type of a function of columns

  Rule: Arithmetic widens integer columns to BIGINT and FLOAT columns to DOUBLE; % takes its sign from the dividend

    @observed
    Scenario Outline: With columns of each type that hold 1 or 1.1: <expression> gives <result> (<type>)
      Given the setup:
        """
        CREATE TABLE t (tiny TINYINT, small SMALLINT UNSIGNED, i INT, big BIGINT UNSIGNED, n DECIMAL(5,2), f FLOAT, d
          DOUBLE);
        INSERT INTO t VALUES (1, 1, 1, 1, 1.1, 1.1, 1.1);
        """
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples: Arithmetic
        | expression   | result             | type            |
        | tiny + tiny  | 2                  | BIGINT          |
        | tiny * small | 1                  | BIGINT UNSIGNED |
        | i - tiny     | 0                  | BIGINT          |
        | i DIV tiny   | 1                  | BIGINT          |
        | i % small    | 0                  | BIGINT          |
        | small % i    | 0                  | BIGINT UNSIGNED |
        | i / tiny     | 1.0000             | DECIMAL         |
        | n * n        | 1.2100             | DECIMAL         |
        | n / n        | 1.000000           | DECIMAL         |
        | n + f        | 2.200000023841858  | DOUBLE          |
        | -tiny        | -1                 | BIGINT          |
        | -f           | -1.100000023841858 | DOUBLE          |

  Rule: A function of a column gives a BIGINT, a DECIMAL or a DOUBLE, never a narrower type

    @observed
    Scenario Outline: With columns of each type that hold 1 or 1.1: <expression> gives <result> (<type>)
      Given the setup:
        """
        CREATE TABLE t (tiny TINYINT, small SMALLINT UNSIGNED, i INT, big BIGINT UNSIGNED, n DECIMAL(5,2), f FLOAT, d
          DOUBLE);
        INSERT INTO t VALUES (1, 1, 1, 1, 1.1, 1.1, 1.1);
        """
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples: Functions
        | expression                | result            | type    |
        | ABS(tiny)                 | 1                 | BIGINT  |
        | ABS(f)                    | 1.100000023841858 | DOUBLE  |
        | SIGN(n)                   | 1                 | BIGINT  |
        | ROUND(tiny)               | 1                 | BIGINT  |
        | ROUND(n)                  | 1                 | DECIMAL |
        | FLOOR(tiny)               | 1                 | BIGINT  |
        | FLOOR(n)                  | 1                 | BIGINT  |
        | CEILING(f)                | 2                 | DOUBLE  |
        | CONCAT(f)                 | 1.1               | VARCHAR |
        | CAST(f AS DECIMAL(12,10)) | 1.1000000238      | DECIMAL |

      @until:5.7
      Examples: Functions, on 5.7
        | expression   | result | type    |
        | ROUND(f, 3)  | 1.100  | DOUBLE  |
        | CEILING(big) | 1      | DECIMAL |

      @since:8.0
      Examples: Functions, on 8.0 and 9.7
        | expression   | result | type            |
        | ROUND(f, 3)  | 1.1    | DOUBLE          |
        | CEILING(big) | 1      | BIGINT UNSIGNED |

  Rule: A choice between columns has the narrowest type that holds them all

    @observed
    Scenario Outline: With columns of each type that hold 1 or 1.1: <expression> gives <result> (<type>)
      Given the setup:
        """
        CREATE TABLE t (tiny TINYINT, small SMALLINT UNSIGNED, i INT, big BIGINT UNSIGNED, n DECIMAL(5,2), f FLOAT, d
          DOUBLE);
        INSERT INTO t VALUES (1, 1, 1, 1, 1.1, 1.1, 1.1);
        """
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples: A choice between columns
        | expression                | result            | type              |
        | IF(1, tiny, tiny)         | 1                 | TINYINT           |
        | IFNULL(tiny, i)           | 1                 | INT               |
        | IFNULL(f, i)              | 1.100000023841858 | DOUBLE            |
        | COALESCE(small, small)    | 1                 | SMALLINT UNSIGNED |
        | COALESCE(small, big)      | 1                 | BIGINT UNSIGNED   |
        | COALESCE(i, n)            | 1.00              | DECIMAL           |
        | COALESCE(f, d)            | 1.100000023841858 | DOUBLE            |
        | COALESCE(f, n)            | 1.100000023841858 | DOUBLE            |
        | CASE WHEN 1 THEN tiny END | 1                 | TINYINT           |
        | GREATEST(tiny, i)         | 1                 | INT               |

      @since:8.0
      Examples: A choice between columns, on 8.0 and 9.7
        | expression         | result | type      |
        | IF(1, tiny, small) | 1      | MEDIUMINT |
        | IF(1, i, big)      | 1      | DECIMAL   |
        | IF(1, f, f)        | 1.1    | FLOAT     |
        | IFNULL(f, tiny)    | 1.1    | FLOAT     |
        | NULLIF(tiny, 0)    | 1      | TINYINT   |
        | NULLIF(f, 0)       | 1.1    | FLOAT     |
        | GREATEST(f, f)     | 1.1    | FLOAT     |
        | LEAST(i, big)      | 1      | DECIMAL   |

  Rule: On 5.7, a choice between columns may be declared a type that does not hold both

    @observed @incidental
    Scenario Outline: With columns of each type that hold 1 or 1.1: <expression> gives <result> (<type>)
      Given the setup:
        """
        CREATE TABLE t (tiny TINYINT, small SMALLINT UNSIGNED, i INT, big BIGINT UNSIGNED, n DECIMAL(5,2), f FLOAT, d
          DOUBLE);
        INSERT INTO t VALUES (1, 1, 1, 1, 1.1, 1.1, 1.1);
        """
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      @until:5.7
      Examples: A choice between columns, on 5.7
        | expression         | result            | type     |
        | IF(1, tiny, small) | 1                 | SMALLINT |
        | IF(1, i, big)      | 1                 | BIGINT   |
        | NULLIF(tiny, 0)    | 1                 | BIGINT   |
        | NULLIF(f, 0)       | 1.100000023841858 | DOUBLE   |
        | LEAST(i, big)      | 1                 | BIGINT   |

  Rule: On 5.7, a chosen FLOAT is shown with the digits of a double

    @observed @needs:text-protocol @incidental
    Scenario Outline: With columns of each type that hold 1 or 1.1: <expression> gives <result> (<type>)
      Given the setup:
        """
        CREATE TABLE t (tiny TINYINT, small SMALLINT UNSIGNED, i INT, big BIGINT UNSIGNED, n DECIMAL(5,2), f FLOAT, d
          DOUBLE);
        INSERT INTO t VALUES (1, 1, 1, 1, 1.1, 1.1, 1.1);
        """
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      @until:5.7
      Examples: A choice between columns, on 5.7
        | expression      | result            | type  |
        | IF(1, f, f)     | 1.100000023841858 | FLOAT |
        | IFNULL(f, tiny) | 1.100000023841858 | FLOAT |
        | GREATEST(f, f)  | 1.100000023841858 | FLOAT |
