Feature: FLOAT(M,D) and DOUBLE(M,D)

  Rule: FLOAT(M,D) and DOUBLE(M,D) have room for M digits and show D of them after the point

    @claim:float.m-d-digits
    Scenario Outline: <type> shows <value> as <stored>
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "ok"
      And table "t" holds "<stored>"

      Examples:
        | type        | value     | stored    |
        | FLOAT(7,4)  | -999.9999 | -999.9999 |
        | DOUBLE(7,4) | -999.9999 | -999.9999 |
        | FLOAT(7,4)  | 1.5       | 1.5000    |
        | DOUBLE(7,4) | 1.5       | 1.5000    |
        | DOUBLE(3,0) | 999       | 999       |

  Rule: FLOAT(M,D) and DOUBLE(M,D) round a value to D places when storing it, so FLOAT(7,4) turns 999.00009 into 999.0001

    @claim:float.m-d-rounds
    Scenario Outline: <type> rounds <value> to <stored>
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then it succeeds
      And table "t" holds "<stored>"

      Examples:
        | type        | value     | stored   |
        | FLOAT(7,4)  | 999.00009 | 999.0001 |
        | DOUBLE(7,4) | 999.00009 | 999.0001 |
        | REAL(7,4)   | 999.00009 | 999.0001 |
        | FLOAT(5,2)  | 1.234     | 1.23     |
        | DOUBLE(5,2) | 1.234     | 1.23     |
        | FLOAT(5,2)  | -1.236    | -1.24    |
        | DOUBLE(5,2) | -1.236    | -1.24    |

  Rule: A tie is rounded by the fraction above the next lower integer alone, to even, so 1.5 becomes 1 and -0.5 becomes -1

    @observed @incidental
    Scenario Outline: <type> stores <value> as <stored>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples: Ties
        | type        | value  | stored | outcome |
        | DOUBLE(5,0) | 0.5    | 0      | ok      |
        | DOUBLE(5,0) | 1.5    | 1      | ok      |
        | DOUBLE(5,0) | 2.5    | 2      | ok      |
        | DOUBLE(5,0) | -0.5   | -1     | ok      |
        | DOUBLE(5,0) | -1.5   | -2     | ok      |
        | DOUBLE(5,2) | 0.125  | 0.12   | ok      |
        | DOUBLE(5,2) | 0.375  | 0.38   | ok      |
        | DOUBLE(5,2) | 1.005  | 1.00   | ok      |
        | DOUBLE(5,2) | -0.125 | -0.12  | ok      |

  Rule: FLOAT(M,D) and DOUBLE(M,D) round first, and then clip to M digits

    @claim:range.clips-float
    Scenario Outline: <type> stores <value> as <stored>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples: The ends of the range
        | type                 | value    | stored  | outcome      |
        | DOUBLE(5,2)          | 999.994  | 999.99  | ok           |
        | DOUBLE(5,2)          | 999.996  | 999.99  | warning 1264 |
        | DOUBLE(5,2)          | -999.996 | -999.99 | warning 1264 |
        | DOUBLE(5,2)          | -0.001   | 0.00    | ok           |
        | FLOAT(5,2)           | 999.994  | 999.99  | ok           |
        | FLOAT(5,2)           | 999.996  | 999.99  | warning 1264 |
        | FLOAT(5,2)           | -999.996 | -999.99 | warning 1264 |
        | FLOAT(5,2)           | -0.001   | 0.00    | ok           |
        | DOUBLE(5,2) UNSIGNED | -0.001   | 0.00    | warning 1264 |

  Rule: M and D add no precision: the column shows the nearest FLOAT or DOUBLE to D places

    @observed
    Scenario Outline: <type> stores <value> as <stored>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples: More digits than the type can keep
        | type          | value       | stored                           | outcome      |
        | FLOAT(10,2)   | 99999999.99 | 100000000.00                     | ok           |
        | FLOAT(10,2)   | 1234567.89  | 1234567.88                       | ok           |
        | FLOAT(20,15)  | 0.1         | 0.100000001490116                | ok           |
        | DOUBLE(40,30) | 0.1         | 0.100000000000000000000000000000 | ok           |
        | DOUBLE(30,2)  | 1e25        | 10000000000000000000000000.00    | ok           |
        | DOUBLE(30,2)  | 1e30        | 10000000000000000000000000000.00 | warning 1264 |

      @since:8.0
      Examples: More digits than the type can keep, on 8.0 and 9.7
        | type        | value | stored                                  | outcome      |
        | FLOAT(60,0) | 1e50  | 340282346638528860000000000000000000000 | warning 1264 |

  Rule: On 5.7, a value that fits the digits of a FLOAT(M,D) but not a FLOAT is silently shown as 0

    @observed @bug @needs:text-protocol
    Scenario Outline: <type> stores <value> as <stored>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      But the right answer is "<right>"
      And table "t" holds "<stored>"

      @until:5.7
      Examples: More digits than the type can keep, on 5.7
        | type        | value | stored | outcome | right        |
        | FLOAT(60,0) | 1e50  | 0      | ok      | warning 1264 |

  Rule: A result of FLOAT(M,D) or DOUBLE(M,D) operands is shown with fixed places, derived as for decimals

    @observed
    Scenario Outline: With a FLOAT(5,2) of 1.1 and a DOUBLE(7,3) of 2.2: <expression> gives <result>
      Given the setup:
        """
        CREATE TABLE t (f FLOAT(5,2), d DOUBLE(7,3));
        INSERT INTO t VALUES (1.1, 2.2);
        """
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression                | result            | type    |
        | f + 0                     | 1.10              | DOUBLE  |
        | f + 0e0                   | 1.100000023841858 | DOUBLE  |
        | f + 0.00001               | 1.10001           | DOUBLE  |
        | f + d                     | 3.300             | DOUBLE  |
        | f * d                     | 2.420             | DOUBLE  |
        | f / d                     | 0.5000000         | DOUBLE  |
        | d % f                     | 1.100             | DOUBLE  |
        | -f                        | -1.10             | DOUBLE  |
        | ABS(f)                    | 1.10              | DOUBLE  |
        | FLOOR(d)                  | 2                 | DOUBLE  |
        | CONCAT(f)                 | 1.10              | VARCHAR |
        | IF(1, f, d)               | 1.100             | DOUBLE  |
        | COALESCE(f, 1)            | 1.10              | FLOAT   |
        | GREATEST(f, d)            | 2.200             | DOUBLE  |
        | SUM(f)                    | 1.10              | DOUBLE  |
        | AVG(d)                    | 2.2000000         | DOUBLE  |
        | MAX(f)                    | 1.10              | FLOAT   |
        | CAST(f AS DECIMAL(12,10)) | 1.1000000238      | DECIMAL |

      @until:5.7
      Examples: On 5.7
        | expression  | result | type   |
        | ROUND(f, 4) | 1.1000 | DOUBLE |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression  | result | type   |
        | ROUND(f, 4) | 1.1    | DOUBLE |

  Rule: Values of fixed places are equal if they differ by less than half the last place, but not in IN, nor in BETWEEN on 5.7

    @observed
    Scenario Outline: With a FLOAT(5,2) of 1.1 and a DOUBLE(7,3) of 2.2: <expression> gives <result>
      Given the setup:
        """
        CREATE TABLE t (f FLOAT(5,2), d DOUBLE(7,3));
        INSERT INTO t VALUES (1.1, 2.2);
        """
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression    | result | type   |
        | f = 1.1       | 1      | BIGINT |
        | f = 1.1e0     | 0      | BIGINT |
        | f = 1.104     | 0      | BIGINT |
        | f < 1.1       | 0      | BIGINT |
        | f > 1.09      | 1      | BIGINT |
        | f <=> 1.1     | 1      | BIGINT |
        | f * 2 = d     | 1      | BIGINT |
        | f IN (1.1, 5) | 0      | BIGINT |

      @until:5.7
      Examples: On 5.7
        | expression            | result | type   |
        | f BETWEEN 1.1 AND 1.1 | 0      | BIGINT |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression            | result | type   |
        | f BETWEEN 1.1 AND 1.1 | 1      | BIGINT |
