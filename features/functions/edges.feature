Feature: Functions at the edges of their ranges

  Rule: A cast takes a value at the very end of its type; from 8.0, a computed double beyond it fails

    @observed
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression                                 | result               | type            | outcome |
        | CAST(-9223372036854775808e0 + 0 AS SIGNED) | -9223372036854775808 | BIGINT          | ok      |
        | CAST(GREATEST(-1, 0.5) AS SIGNED)          | 1                    | BIGINT          | ok      |
        | CAST('0' AS SIGNED)                        | 0                    | BIGINT          | ok      |
        | CAST(0.0 AS UNSIGNED)                      | 0                    | BIGINT UNSIGNED | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression                           | result     | type  | outcome |
        | CAST(3.4028234663852886e38 AS FLOAT) | 3.40282e38 | FLOAT | ok      |

    @observed
    Scenario Outline: <expression> fails with error <code>
      When I execute "SELECT <expression> AS v"
      Then it fails with error <code> (<state>) "<message>"

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression                                | code | state | message                                                       |
        | CAST(9223372036854775808e0 + 0 AS SIGNED) | 1690 | 22003 | BIGINT value is out of range in '(9223372036854775808e0 + 0)' |
        | CAST(GREATEST(-1, 1e19) AS UNSIGNED)      | 1690 | 22003 | BIGINT value is out of range in 'greatest(-(1),1e19)'         |

  Rule: A string that passes through COALESCE loses its trailing text without a warning

    @observed
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression         | result | type   | outcome |
        | COALESCE('1x') + 0 | 1      | DOUBLE | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression                     | result | type   | outcome |
        | CAST(COALESCE('1x') AS DOUBLE) | 1      | DOUBLE | ok      |

  Rule: A double that is read as text is written as a result would be, though 8.0 and 9.7 switch to an exponent where it would be too long

    @observed
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression                         | result                 | type    | outcome |
        | HEX(NULL + 0e0)                    | NULL                   | VARCHAR | ok      |
        | CONCAT(1e0 / 3000)                 | 0.0003333333333333333  | VARCHAR | ok      |
        | CONCAT(-1.2345678901234567e-3 + 0) | -0.0012345678901234567 | VARCHAR | ok      |

      @until:5.7
      Examples: On 5.7
        | expression                         | result                  | type    | outcome |
        | CONCAT(ROUND(1e0, 2))              | 1.00                    | VARCHAR | ok      |
        | CONCAT(-1.2345678901234567e-4 + 0) | -0.00012345678901234567 | VARCHAR | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression                         | result                 | type    | outcome |
        | HEX(-9223372036854775808e0)        | 8000000000000000       | VARCHAR | ok      |
        | CONCAT(ROUND(1e0, 2))              | 1                      | VARCHAR | ok      |
        | CONCAT(-1.2345678901234567e-4 + 0) | -1.2345678901234567e-4 | VARCHAR | ok      |

  Rule: ROUND and TRUNCATE work at the ends of their types, and fail only if the result does not fit

    @observed
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression                         | result              | type            | outcome |
        | ROUND(5e307, -308)                 | 0                   | DOUBLE          | ok      |
        | ROUND(1e-308, 308)                 | 1e-308              | DOUBLE          | ok      |
        | ROUND(18446744073709551615, -20)   | 0                   | BIGINT UNSIGNED | ok      |
        | TRUNCATE(0e0, 0)                   | 0                   | DOUBLE          | ok      |
        | TRUNCATE(9223372036854775806, -18) | 9000000000000000000 | BIGINT          | ok      |

      @until:5.7
      Examples: On 5.7
        | expression         | result                                                                   | type   | outcome |
        | ROUND(6e307, -308) | 100000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000 | DOUBLE | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression         | result | type   | outcome |
        | ROUND(6e307, -308) | 1e308  | DOUBLE | ok      |

    @observed
    Scenario Outline: <expression> fails with error <code>
      When I execute "SELECT <expression> AS v"
      Then it fails with error <code> (<state>) "<message>"

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression                       | code | state | message                                                                  |
        | ROUND(18446744073709551615, -19) | 1690 | 22003 | BIGINT UNSIGNED value is out of range in 'round(18446744073709551615,-(19))' |

  Rule: An unsigned integer beyond the signed range compares as large, not as negative

    @observed
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression               | result | type   | outcome |
        | 1 < CAST(-1 AS UNSIGNED) | 1      | BIGINT | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression                                          | result               | type            | outcome |
        | GREATEST(CAST(1 AS UNSIGNED), CAST(-1 AS UNSIGNED)) | 18446744073709551615 | BIGINT UNSIGNED | ok      |

  Rule: TRUNCATE of a large BIGINT to -19 places gives a wrapped value instead of 0

    @observed @bug
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      Examples:
        | expression                         | result              | type   | outcome | right |
        | TRUNCATE(9223372036854775806, -19) | 8446744073709551616 | BIGINT | ok      | 0     |

  Rule: How often an operand is evaluated or converted decides how often it warns, and whether it fails

    @observed @incidental
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression             | result | type   | outcome |
        | (0 >= HEX(-1)) IS NULL | 0      | BIGINT | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression                                    | result | type   | outcome |
        | (9223372036854775807 + 1) IN (NULL, SQRT(-1)) | NULL   | BIGINT | ok      |

    @observed @incidental
    Scenario Outline: <expression> fails with error <code>
      When I execute "SELECT <expression> AS v"
      Then it fails with error <code> (<state>) "<message>"

      @until:5.7
      Examples: On 5.7
        | expression                                    | code | state | message                                                     |
        | (9223372036854775807 + 1) IN (NULL, SQRT(-1)) | 1690 | 22003 | BIGINT value is out of range in '(9223372036854775807 + 1)' |

    @observed @incidental
    Scenario Outline: Over 1, 1, 2 and NULL, <expression> gives <result> (<type>)
      Given the setup "CREATE TABLE t (a INT, d DOUBLE)"
      And the setup "INSERT INTO t VALUES (1, 1), (1, 1), (2, 2), (NULL, NULL)"
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression             | result | type   | outcome                                                              |
        | SUM(DISTINCT '1x' + 0) | 1      | DOUBLE | warning 1292, warning 1292, warning 1292, warning 1292, warning 1292 |

    @observed @incidental
    Scenario Outline: Storing <value> in <column> gives <outcome>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <column>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<held>"

      Examples:
        | value                                                                    | column       | outcome              | held |
        | '0.123456789112345678911234567891123456789112345678911234567891123456789112345678911' | DECIMAL(5,2) | note 1265, note 1265 | 0.12 |

  Rule: Text in arithmetic is read as a number wherever it comes from, be it HEX, a cast or a variable

    @observed
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression                | result | type   | outcome                    |
        | '1\\t' + 0                 | 1      | DOUBLE | ok                         |
        | 1 DIV HEX('9.4730109402') | NULL   | BIGINT | warning 1366, warning 1365 |
        | @@sql_mode + 0            | 0      | DOUBLE | warning 1292               |

    @observed
    Scenario Outline: <expression> fails with error <code>
      When I execute "SELECT <expression> AS v"
      Then it fails with error <code> (<state>) "<message>"

      Examples:
        | expression                                         | code | state | message                                                                  |
        | CAST(1 AS CHAR(0)) DIV 1 + 9223372036854775807 + 1 | 1690 | 22003 | BIGINT value is out of range in '(((cast(1 as char(0) charset utf8mb4) DIV 1) + 9223372036854775807) + 1)' |
        | HEX('9.47301') DIV 1                               | 1690 | 22003 | BIGINT value is out of range in '(hex('9.47301') DIV 1)'                 |

  Rule: POW gives the nearest double to the true power

    @claim:pow.value
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression     | result             | type   | outcome |
        | POW(0, 2)      | 0                  | DOUBLE | ok      |
        | POW(-1, 1e300) | 1                  | DOUBLE | ok      |
        | POW(1.1, 64)   | 445.79156845259257 | DOUBLE | ok      |
        | POW(1.1, 65)   | 490.37072529785183 | DOUBLE | ok      |
        | POW(1.1, 2.5)  | 1.2690587062858836 | DOUBLE | ok      |
        | POW(1.1, -3)   | 0.7513148009015775 | DOUBLE | ok      |

  Rule: On 5.7, a computed double of 2^63 wraps around when it is cast to SIGNED

    @observed @bug
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      @until:5.7
      Examples: On 5.7
        | expression                                | result               | type   | outcome | right               |
        | CAST(9223372036854775808e0 + 0 AS SIGNED) | -9223372036854775808 | BIGINT | ok      | 9223372036854775807 |

  Rule: CAST to UNSIGNED clips a double at the largest signed BIGINT

    @observed @bug
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      @until:5.7
      Examples: On 5.7
        | expression                           | result              | type            | outcome | right                |
        | CAST(GREATEST(-1, 1e19) AS UNSIGNED) | 9223372036854775807 | BIGINT UNSIGNED | ok      | 10000000000000000000 |

  Rule: On 5.7, HEX of the double -2^63 is that of -1

    @observed @bug
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      @until:5.7
      Examples: On 5.7
        | expression                  | result           | type    | outcome | right            |
        | HEX(-9223372036854775808e0) | FFFFFFFFFFFFFFFF | VARCHAR | ok      | 8000000000000000 |

  Rule: On 5.7, ROUND wraps around at the ends of BIGINT

    @observed @bug
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      @until:5.7
      Examples: On 5.7
        | expression                       | result              | type            | outcome | right      |
        | ROUND(18446744073709551615, -19) | 1553255926290448384 | BIGINT UNSIGNED | ok      | error 1690 |

  Rule: On 5.7, GREATEST and LEAST take a large unsigned integer for a negative one

    @observed @bug
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      @until:5.7
      Examples: On 5.7
        | expression                                          | result | type   | outcome | right                |
        | GREATEST(CAST(1 AS UNSIGNED), CAST(-1 AS UNSIGNED)) | 1      | BIGINT | ok      | 18446744073709551615 |

  Rule: Before 9.7, a chain of long products is wrong in its last places

    @observed @bug
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      @until:8.0
      Examples: On 5.7 and 8.0
        | expression                                           | result                                 | type    | outcome | right                                  |
        | 1 * 5.6589851294453208207385453876809105709 * 922337 | 5219491.367337208869837527737237448012 | DECIMAL | ok      | 5219491.367337208869837527737237530497 |

  Rule: From 9.7, a chain of long products is right to its 30 places

    @observed
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      @since:9.7
      Examples: On 9.7
        | expression                                           | result                                 | type    | outcome |
        | 1 * 5.6589851294453208207385453876809105709 * 922337 | 5219491.367337208869837527737237530497 | DECIMAL | ok      |

  Rule: DISTINCT in an aggregate takes each different value once

    Scenario Outline: Over 1, 1, 2 and NULL, <expression> gives <result> (<type>)
      Given the setup "CREATE TABLE t (a INT, d DOUBLE)"
      And the setup "INSERT INTO t VALUES (1, 1), (1, 1), (2, 2), (NULL, NULL)"
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      @claim:count.distinct
      Examples:
        | expression        | result | type   | outcome |
        | COUNT(DISTINCT a) | 2      | BIGINT | ok      |

      @claim:sum.value
      Examples:
        | expression      | result | type    | outcome |
        | SUM(DISTINCT a) | 3      | DECIMAL | ok      |

      @claim:avg.value
      Examples:
        | expression      | result | type   | outcome |
        | AVG(DISTINCT d) | 1.5    | DOUBLE | ok      |

  Rule: An aggregate can be an operand, and then has its own type and its overflows

    @observed
    Scenario Outline: Over 1, 1, 2 and NULL, <expression> gives <result> (<type>)
      Given the setup "CREATE TABLE t (a INT, d DOUBLE)"
      And the setup "INSERT INTO t VALUES (1, 1), (1, 1), (2, 2), (NULL, NULL)"
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression   | result             | type    | outcome |
        | AVG(a) + 0e0 | 1.3333333333333333 | DOUBLE  | ok      |
        | SUM(a) + 0e0 | 4                  | DOUBLE  | ok      |
        | -MAX(-a)     | 1                  | BIGINT  | ok      |
        | SUM(0x02)    | 8                  | DECIMAL | ok      |

    @observed
    Scenario Outline: Over 1, 1, 2 and NULL, <expression> fails with error <code>
      Given the setup "CREATE TABLE t (a INT, d DOUBLE)"
      And the setup "INSERT INTO t VALUES (1, 1), (1, 1), (2, 2), (NULL, NULL)"
      When I execute "SELECT <expression> AS v FROM t"
      Then it fails with error <code> (<state>) "<message>"

      Examples:
        | expression                            | code | state | message                                                                  |
        | MAX(DISTINCT a) * 9223372036854775807 | 1690 | 22003 | BIGINT value is out of range in '(max(`test`.`t`.`a`) * 9223372036854775807)' |

  Rule: A column takes a zero of any scale silently, and notes a fraction that it drops, however small

    @observed
    Scenario Outline: Storing <value> in <column> gives <outcome>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <column>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<held>"

      Examples:
        | value   | column       | outcome   | held |
        | 0.0     | INT UNSIGNED | ok        | 0    |
        | '1e-82' | DECIMAL(5,2) | note 1265 | 0.00 |
