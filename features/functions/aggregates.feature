Feature: MIN, MAX, SUM, AVG and COUNT

  Rule: Aggregates leave NULL out, and over no values only COUNT has a result

    @claim:aggregate.ignores-null
    Scenario Outline: Over <values> in <column>, <function> is <result>
      Given the setup:
        """
        CREATE TABLE t (a <column>);
        INSERT INTO t VALUES <values>;
        """
      When I execute "SELECT <function> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"

      Examples: NULL is left out
        | column  | values                     | function | result  | type    |
        | TINYINT | (127), (NULL), (-1), (127) | MIN(a)   | -1      | TINYINT |
        | TINYINT | (127), (NULL), (-1), (127) | MAX(a)   | 127     | TINYINT |
        | TINYINT | (127), (NULL), (-1), (127) | SUM(a)   | 253     | DECIMAL |
        | TINYINT | (127), (NULL), (-1), (127) | AVG(a)   | 84.3333 | DECIMAL |
        | TINYINT | (127), (NULL), (-1), (127) | COUNT(a) | 3       | BIGINT  |
        | TINYINT | (127), (NULL), (-1), (127) | COUNT(*) | 4       | BIGINT  |
        | INT     | (NULL)                     | MIN(a)   | NULL    | INT     |
        | INT     | (NULL)                     | SUM(a)   | NULL    | DECIMAL |
        | INT     | (NULL)                     | AVG(a)   | NULL    | DECIMAL |
        | INT     | (NULL)                     | COUNT(a) | 0       | BIGINT  |

    @claim:aggregate.ignores-null
    Scenario: Over no rows only COUNT has a value
      Given the setup "CREATE TABLE t (a INT)"
      When I execute "SELECT MIN(a), MAX(a), SUM(a), AVG(a), COUNT(a), COUNT(*) FROM t"
      Then the rows are:
        | NULL | NULL | NULL | NULL | 0 | 0 |
      And the column types are:
        | INT | INT | DECIMAL | DECIMAL | BIGINT | BIGINT |

  Rule: SUM and AVG of exact values are DECIMAL, so they do not overflow at the ends of the column's type

    @claim:sum.exact-type
    Scenario Outline: Over <values> in <column>, <function> is <result>
      Given the setup:
        """
        CREATE TABLE t (a <column>);
        INSERT INTO t VALUES <values>;
        """
      When I execute "SELECT <function> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"

      Examples: Integer sums are decimals and do not overflow
        | column          | values                                       | function | result                   | type    |
        | BIGINT          | (9223372036854775807), (9223372036854775807) | SUM(a)   | 18446744073709551614     | DECIMAL |
        | BIGINT          | (9223372036854775807), (9223372036854775807) | AVG(a)   | 9223372036854775807.0000 | DECIMAL |
        | BIGINT UNSIGNED | (18446744073709551615), (1)                  | SUM(a)   | 18446744073709551616     | DECIMAL |
        | BIGINT UNSIGNED | (18446744073709551615), (1)                  | AVG(a)   | 9223372036854775808.0000 | DECIMAL |

      Examples: Decimals
        | column       | values                                                                   | function | result                                                             | type    |
        | DECIMAL(5,2) | (999.99), (0.01), (-0.02)                                                | SUM(a)   | 999.98                                                             | DECIMAL |
        | DECIMAL(5,2) | (999.99), (0.01), (-0.02)                                                | AVG(a)   | 333.326667                                                         | DECIMAL |
        | DECIMAL(65)  | (99999999999999999999999999999999999999999999999999999999999999999), (1) | SUM(a)   | 100000000000000000000000000000000000000000000000000000000000000000 | DECIMAL |

  Rule: MIN and MAX have the type of their column

    @claim:min-max.value
    Scenario Outline: Over <values> in <column>, <function> is <result>
      Given the setup:
        """
        CREATE TABLE t (a <column>);
        INSERT INTO t VALUES <values>;
        """
      When I execute "SELECT <function> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"

      Examples: Integer sums are decimals and do not overflow
        | column          | values                      | function | result | type            |
        | BIGINT UNSIGNED | (18446744073709551615), (1) | MIN(a)   | 1      | BIGINT UNSIGNED |

      Examples: Decimals
        | column       | values                    | function | result | type    |
        | DECIMAL(5,2) | (999.99), (0.01), (-0.02) | MIN(a)   | -0.02  | DECIMAL |
        | DECIMAL(5,2) | (999.99), (0.01), (-0.02) | MAX(a)   | 999.99 | DECIMAL |

      Examples: Floating point
        | column | values       | function | result | type   |
        | DOUBLE | (0.1), (0.2) | MAX(a)   | 0.2    | DOUBLE |

      @since:8.0
      Examples: Floating point, on 8.0 and 9.7
        | column | values       | function | result | type  |
        | FLOAT  | (0.1), (0.2) | MAX(a)   | 0.2    | FLOAT |

  Rule: SUM and AVG of floating-point values are computed in doubles

    @claim:sum.approximate-type
    Scenario Outline: Over <values> in <column>, <function> is <result>
      Given the setup:
        """
        CREATE TABLE t (a <column>);
        INSERT INTO t VALUES <values>;
        """
      When I execute "SELECT <function> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"

      Examples: Floating point
        | column | values       | function | result              | type   |
        | FLOAT  | (0.1), (0.2) | SUM(a)   | 0.30000000447034836 | DOUBLE |
        | FLOAT  | (0.1), (0.2) | AVG(a)   | 0.15000000223517418 | DOUBLE |
        | DOUBLE | (0.1), (0.2) | SUM(a)   | 0.30000000000000004 | DOUBLE |
        | DOUBLE | (0.1), (0.2) | AVG(a)   | 0.15000000000000002 | DOUBLE |

  Rule: On 5.7, MAX of a FLOAT is shown with the digits of a double

    @observed @needs:text-protocol @incidental
    Scenario Outline: Over <values> in <column>, <function> is <result>
      Given the setup:
        """
        CREATE TABLE t (a <column>);
        INSERT INTO t VALUES <values>;
        """
      When I execute "SELECT <function> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"

      @until:5.7
      Examples: Floating point, on 5.7
        | column | values       | function | result              | type  |
        | FLOAT  | (0.1), (0.2) | MAX(a)   | 0.20000000298023224 | FLOAT |

  Rule: SUM and AVG read a BIT column as an integer

    @observed
    Scenario Outline: Over <values> in <column>, <function> is <result>
      Given the setup:
        """
        CREATE TABLE t (a <column>);
        INSERT INTO t VALUES <values>;
        """
      When I execute "SELECT <function> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"

      Examples: BIT
        | column | values   | function | result | type    |
        | BIT(4) | (1), (6) | SUM(a)   | 7      | DECIMAL |
        | BIT(4) | (1), (6) | AVG(a)   | 3.5000 | DECIMAL |

  Rule: Before 9.7 a quotient keeps hidden digits inside an aggregate; from 9.7 it is rounded to its scale first

    @observed
    Scenario Outline: Over 1, 2 and 2: <expression> gives <result> (<type>)
      Given the setup:
        """
        CREATE TABLE t (a INT);
        INSERT INTO t VALUES (1), (2), (2);
        """
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression        | result | type    | outcome |
        | AVG(a) * 3        | 5.0000 | DECIMAL | ok      |
        | SUM(a) / COUNT(a) | 1.6667 | DECIMAL | ok      |
        | SUM(a / 3)        | 1.6667 | DECIMAL | ok      |

      @until:8.0
      Examples: On 5.7 and 8.0
        | expression     | result     | type    | outcome |
        | AVG(a / 3)     | 0.55555556 | DECIMAL | ok      |
        | MAX(a / 3) * 3 | 2.0000     | DECIMAL | ok      |

      @since:9.7
      Examples: On 9.7
        | expression     | result     | type    | outcome |
        | AVG(a / 3)     | 0.55556667 | DECIMAL | ok      |
        | MAX(a / 3) * 3 | 2.0001     | DECIMAL | ok      |

  Rule: An aggregate evaluates its argument for each row, with that argument's type, warnings and errors

    @observed
    Scenario Outline: Over 1, 2 and 2: <expression> gives <result> (<type>)
      Given the setup:
        """
        CREATE TABLE t (a INT);
        INSERT INTO t VALUES (1), (2), (2);
        """
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression         | result | type    | outcome      |
        | SUM(a * 1e0)       | 5      | DOUBLE  | ok           |
        | SUM('1.5')         | 4.5    | DOUBLE  | ok           |
        | MAX(a) - MIN(a)    | 1      | BIGINT  | ok           |
        | MIN(CONCAT(a, 0))  | 10     | VARCHAR | ok           |
        | SUM(1 / (a - 1))   | 2.0000 | DECIMAL | warning 1365 |
        | COUNT(1 / (a - 1)) | 2      | BIGINT  | warning 1365 |

    @observed
    Scenario Outline: Over 1, 2 and 2: <expression> fails
      Given the setup:
        """
        CREATE TABLE t (a INT);
        INSERT INTO t VALUES (1), (2), (2);
        """
      When I execute "SELECT <expression> AS v FROM t"
      Then it fails with error 1690 (22003) "<message>"

      Examples:
        | expression                   | message                                                                  |
        | SUM(a * 9223372036854775807) | BIGINT value is out of range in '(`test`.`t`.`a` * 9223372036854775807)' |

  Rule: MAX(NULL) is declared a binary string on 5.7, and of the NULL type from 8.0

    @observed @incidental
    Scenario Outline: Over 1, 2 and 2: <expression> gives <result> (<type>)
      Given the setup:
        """
        CREATE TABLE t (a INT);
        INSERT INTO t VALUES (1), (2), (2);
        """
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      @until:5.7
      Examples: On 5.7
        | expression | result | type      | outcome |
        | MAX(NULL)  | NULL   | VARBINARY | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression | result | type | outcome |
        | MAX(NULL)  | NULL   | NULL | ok      |
