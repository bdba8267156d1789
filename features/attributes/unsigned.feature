Feature: UNSIGNED on DECIMAL, FLOAT and DOUBLE

  Rule: An UNSIGNED DECIMAL, FLOAT or DOUBLE refuses negative values and has the same top as the signed type

    @claim:unsigned.fraction-types
    Scenario Outline: <type> UNSIGNED holds <top> but not <negative>
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a <type> UNSIGNED)"
      When I execute "INSERT INTO t VALUES (<top>)"
      Then the outcome is "ok"
      When I execute "INSERT INTO t VALUES (<negative>)"
      Then it fails with error 1264
      And table "t" holds "<top>"

      Examples:
        | type         | top                    | negative |
        | DECIMAL(5,2) | 999.99                 | -0.01    |
        | FLOAT(5,2)   | 999.99                 | -0.01    |
        | DOUBLE(5,2)  | 999.99                 | -0.01    |
        | FLOAT        | 3.4e38                 | -1e-30   |
        | DOUBLE       | 1.7976931348623157e308 | -1e-300  |

    @claim:unsigned.fraction-types
    Scenario Outline: <type> UNSIGNED ends below <value>, like the signed type
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a <type> UNSIGNED)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then it fails with error 1264

      Examples:
        | type        | value |
        | DECIMAL(3)  | 1000  |
        | DOUBLE(3,0) | 1000  |
        | FLOAT       | 6e38  |

  Rule: A column, and a result made only of unsigned operands, is reported as unsigned

    @observed
    Scenario Outline: With unsigned DECIMAL, DOUBLE and INT columns that hold 1: <expression> gives <result> (<type>)
      Given the setup:
        """
        CREATE TABLE t (n DECIMAL(5,2) UNSIGNED, d DOUBLE UNSIGNED, i INT UNSIGNED);
        INSERT INTO t VALUES (1, 1, 1);
        """
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression     | result | type             |
        | n              | 1.00   | DECIMAL UNSIGNED |
        | d              | 1      | DOUBLE UNSIGNED  |
        | n + n          | 2.00   | DECIMAL UNSIGNED |
        | n * i          | 1.00   | DECIMAL UNSIGNED |
        | i / i          | 1.0000 | DECIMAL UNSIGNED |
        | n % i          | 0.00   | DECIMAL UNSIGNED |
        | ABS(n)         | 1.00   | DECIMAL UNSIGNED |
        | COALESCE(i, i) | 1      | INT UNSIGNED     |
        | MAX(n)         | 1.00   | DECIMAL UNSIGNED |

  Rule: Negation, SUM, and a difference with a signed operand are signed, even of an unsigned DECIMAL or DOUBLE

    @observed
    Scenario Outline: With unsigned DECIMAL, DOUBLE and INT columns that hold 1: <expression> gives <result> (<type>)
      Given the setup:
        """
        CREATE TABLE t (n DECIMAL(5,2) UNSIGNED, d DOUBLE UNSIGNED, i INT UNSIGNED);
        INSERT INTO t VALUES (1, 1, 1);
        """
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression | result | type    |
        | n - 2      | -1.00  | DECIMAL |
        | d - 2      | -1     | DOUBLE  |
        | -n         | -1.00  | DECIMAL |
        | SUM(i)     | 1      | DECIMAL |

  Rule: Whether FLOOR, ROUND and IF of an unsigned DECIMAL are reported as unsigned changes with the release

    @observed @incidental
    Scenario Outline: With unsigned DECIMAL, DOUBLE and INT columns that hold 1: <expression> gives <result> (<type>)
      Given the setup:
        """
        CREATE TABLE t (n DECIMAL(5,2) UNSIGNED, d DOUBLE UNSIGNED, i INT UNSIGNED);
        INSERT INTO t VALUES (1, 1, 1);
        """
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      @until:5.7
      Examples: On 5.7
        | expression  | result | type             |
        | FLOOR(n)    | 1      | BIGINT UNSIGNED  |
        | ROUND(n, 1) | 1.0    | DECIMAL UNSIGNED |

      @until:8.0
      Examples: On 5.7 and 8.0
        | expression  | result | type             |
        | IF(1, n, i) | 1.00   | DECIMAL UNSIGNED |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression  | result | type    |
        | FLOOR(n)    | 1      | BIGINT  |
        | ROUND(n, 1) | 1.0    | DECIMAL |

      @since:9.7
      Examples: On 9.7
        | expression  | result | type    |
        | IF(1, n, i) | 1.00   | DECIMAL |

  Rule: DIV of an unsigned DECIMAL is unsigned, so a negative quotient fails

    @observed
    Scenario Outline: With unsigned DECIMAL, DOUBLE and INT columns that hold 1: <expression> fails
      Given the setup:
        """
        CREATE TABLE t (n DECIMAL(5,2) UNSIGNED, d DOUBLE UNSIGNED, i INT UNSIGNED);
        INSERT INTO t VALUES (1, 1, 1);
        """
      When I execute "SELECT <expression> AS v FROM t"
      Then it fails with error 1690 (22003) "<message>"

      Examples:
        | expression | message                                                              |
        | n DIV -1   | BIGINT UNSIGNED value is out of range in '(`test`.`t`.`n` DIV -(1))' |
