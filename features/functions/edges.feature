Feature: Functions at the edges of their ranges

  @observed
  Scenario Outline: <expression> gives <result> (<type>)
    When I execute "SELECT <expression> AS v"
    Then the result is "<result>"
    And the type is "<type>"
    And the outcome is "<outcome>"

    Examples:
      | expression                                 | result                 | type            | outcome                    |
      | CAST(-9223372036854775808e0 + 0 AS SIGNED) | -9223372036854775808   | BIGINT          | ok                         |
      | CAST(GREATEST(-1, 0.5) AS SIGNED)          | 1                      | BIGINT          | ok                         |
      | COALESCE('1x') + 0                         | 1                      | DOUBLE          | ok                         |
      | CAST('0' AS SIGNED)                        | 0                      | BIGINT          | ok                         |
      | CAST(0.0 AS UNSIGNED)                      | 0                      | BIGINT UNSIGNED | ok                         |
      | HEX(NULL + 0e0)                            | NULL                   | VARCHAR         | ok                         |
      | CONCAT(1e0 / 3000)                         | 0.0003333333333333333  | VARCHAR         | ok                         |
      | CONCAT(-1.2345678901234567e-3 + 0)         | -0.0012345678901234567 | VARCHAR         | ok                         |
      | ROUND(5e307, -308)                         | 0                      | DOUBLE          | ok                         |
      | ROUND(1e-308, 308)                         | 1e-308                 | DOUBLE          | ok                         |
      | ROUND(18446744073709551615, -20)           | 0                      | BIGINT UNSIGNED | ok                         |
      | TRUNCATE(0e0, 0)                           | 0                      | DOUBLE          | ok                         |
      | 1 < CAST(-1 AS UNSIGNED)                   | 1                      | BIGINT          | ok                         |
      | TRUNCATE(9223372036854775806, -19)         | 8446744073709551616    | BIGINT          | ok                         |
      | TRUNCATE(9223372036854775806, -18)         | 9000000000000000000    | BIGINT          | ok                         |
      | (0 >= HEX(-1)) IS NULL                     | 0                      | BIGINT          | ok                         |
      | '1\\t' + 0                                 | 1                      | DOUBLE          | ok                         |
      | 1 DIV HEX('9.4730109402')                  | NULL                   | BIGINT          | warning 1366, warning 1365 |
      | POW(0, 2)                                  | 0                      | DOUBLE          | ok                         |
      | POW(-1, 1e300)                             | 1                      | DOUBLE          | ok                         |
      | POW(1.1, 64)                               | 445.79156845259257     | DOUBLE          | ok                         |
      | POW(1.1, 65)                               | 490.37072529785183     | DOUBLE          | ok                         |
      | POW(1.1, 2.5)                              | 1.2690587062858836     | DOUBLE          | ok                         |
      | POW(1.1, -3)                               | 0.7513148009015775     | DOUBLE          | ok                         |
      | @@sql_mode + 0                             | 0                      | DOUBLE          | warning 1292               |

    @until:5.7
    Examples: On 5.7
      | expression                                          | result                                                                                                                                                                                                                                                                                                                | type            | outcome |
      | CAST(9223372036854775808e0 + 0 AS SIGNED)           | -9223372036854775808                                                                                                                                                                                                                                                                                                  | BIGINT          | ok      |
      | CAST(GREATEST(-1, 1e19) AS UNSIGNED)                | 9223372036854775807                                                                                                                                                                                                                                                                                                   | BIGINT UNSIGNED | ok      |
      | HEX(-9223372036854775808e0)                         | FFFFFFFFFFFFFFFF                                                                                                                                                                                                                                                                                                      | VARCHAR         | ok      |
      | CONCAT(ROUND(1e0, 2))                               | 1.00                                                                                                                                                                                                                                                                                                                  | VARCHAR         | ok      |
      | CONCAT(-1.2345678901234567e-4 + 0)                  | -0.00012345678901234567                                                                                                                                                                                                                                                                                               | VARCHAR         | ok      |
      | ROUND(6e307, -308)                                  | 100000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000 | DOUBLE          | ok      |
      | ROUND(18446744073709551615, -19)                    | 1553255926290448384                                                                                                                                                                                                                                                                                                   | BIGINT UNSIGNED | ok      |
      | GREATEST(CAST(1 AS UNSIGNED), CAST(-1 AS UNSIGNED)) | 1                                                                                                                                                                                                                                                                                                                     | BIGINT          | ok      |

    @until:8.0
    Examples: On 5.7 and 8.0
      | expression                                           | result                                 | type    | outcome |
      | 1 * 5.6589851294453208207385453876809105709 * 922337 | 5219491.367337208869837527737237448012 | DECIMAL | ok      |

    @since:8.0
    Examples: On 8.0 and 9.7
      | expression                                          | result                 | type            | outcome |
      | CAST(3.4028234663852886e38 AS FLOAT)                | 3.40282e38             | FLOAT           | ok      |
      | CAST(COALESCE('1x') AS DOUBLE)                      | 1                      | DOUBLE          | ok      |
      | HEX(-9223372036854775808e0)                         | 8000000000000000       | VARCHAR         | ok      |
      | CONCAT(ROUND(1e0, 2))                               | 1                      | VARCHAR         | ok      |
      | CONCAT(-1.2345678901234567e-4 + 0)                  | -1.2345678901234567e-4 | VARCHAR         | ok      |
      | ROUND(6e307, -308)                                  | 1e308                  | DOUBLE          | ok      |
      | GREATEST(CAST(1 AS UNSIGNED), CAST(-1 AS UNSIGNED)) | 18446744073709551615   | BIGINT UNSIGNED | ok      |
      | (9223372036854775807 + 1) IN (NULL, SQRT(-1))       | NULL                   | BIGINT          | ok      |

    @since:9.7
    Examples: On 9.7
      | expression                                           | result                                 | type    | outcome |
      | 1 * 5.6589851294453208207385453876809105709 * 922337 | 5219491.367337208869837527737237530497 | DECIMAL | ok      |

  @observed
  Scenario Outline: <expression> fails with error <code>
    When I execute "SELECT <expression> AS v"
    Then it fails with error <code> (<state>) "<message>"

    Examples:
      | expression                                         | code | state | message                                                                                                    |
      | CAST(1 AS CHAR(0)) DIV 1 + 9223372036854775807 + 1 | 1690 | 22003 | BIGINT value is out of range in '(((cast(1 as char(0) charset utf8mb4) DIV 1) + 9223372036854775807) + 1)' |
      | HEX('9.47301') DIV 1                               | 1690 | 22003 | BIGINT value is out of range in '(hex('9.47301') DIV 1)'                                                   |

    @until:5.7
    Examples: On 5.7
      | expression                                    | code | state | message                                                     |
      | (9223372036854775807 + 1) IN (NULL, SQRT(-1)) | 1690 | 22003 | BIGINT value is out of range in '(9223372036854775807 + 1)' |

    @since:8.0
    Examples: On 8.0 and 9.7
      | expression                                | code | state | message                                                                      |
      | CAST(9223372036854775808e0 + 0 AS SIGNED) | 1690 | 22003 | BIGINT value is out of range in '(9223372036854775808e0 + 0)'                |
      | CAST(GREATEST(-1, 1e19) AS UNSIGNED)      | 1690 | 22003 | BIGINT value is out of range in 'greatest(-(1),1e19)'                        |
      | ROUND(18446744073709551615, -19)          | 1690 | 22003 | BIGINT UNSIGNED value is out of range in 'round(18446744073709551615,-(19))' |

  @observed
  Scenario Outline: Over 1, 1, 2 and NULL, <expression> gives <result> (<type>)
    Given the setup "CREATE TABLE t (a INT, d DOUBLE)"
    And the setup "INSERT INTO t VALUES (1, 1), (1, 1), (2, 2), (NULL, NULL)"
    When I execute "SELECT <expression> AS v FROM t"
    Then the result is "<result>"
    And the type is "<type>"
    And the outcome is "<outcome>"

    Examples:
      | expression             | result             | type    | outcome                                                              |
      | COUNT(DISTINCT a)      | 2                  | BIGINT  | ok                                                                   |
      | SUM(DISTINCT a)        | 3                  | DECIMAL | ok                                                                   |
      | AVG(DISTINCT d)        | 1.5                | DOUBLE  | ok                                                                   |
      | AVG(a) + 0e0           | 1.3333333333333333 | DOUBLE  | ok                                                                   |
      | SUM(a) + 0e0           | 4                  | DOUBLE  | ok                                                                   |
      | -MAX(-a)               | 1                  | BIGINT  | ok                                                                   |
      | SUM(0x02)              | 8                  | DECIMAL | ok                                                                   |
      | SUM(DISTINCT '1x' + 0) | 1                  | DOUBLE  | warning 1292, warning 1292, warning 1292, warning 1292, warning 1292 |

  @observed
  Scenario Outline: Over 1, 1, 2 and NULL, <expression> fails with error <code>
    Given the setup "CREATE TABLE t (a INT, d DOUBLE)"
    And the setup "INSERT INTO t VALUES (1, 1), (1, 1), (2, 2), (NULL, NULL)"
    When I execute "SELECT <expression> AS v FROM t"
    Then it fails with error <code> (<state>) "<message>"

    Examples:
      | expression                            | code | state | message                                                                       |
      | MAX(DISTINCT a) * 9223372036854775807 | 1690 | 22003 | BIGINT value is out of range in '(max(`test`.`t`.`a`) * 9223372036854775807)' |

  @observed
  Scenario Outline: Storing <value> in <column> gives <outcome>
    Given sql_mode is ""
    And the setup "CREATE TABLE t (a <column>)"
    When I execute "INSERT INTO t VALUES (<value>)"
    Then the outcome is "<outcome>"
    And table "t" holds "<held>"

    Examples:
      | value                                                                                 | column       | outcome              | held |
      | 0.0                                                                                   | INT UNSIGNED | ok                   | 0    |
      | '0.123456789112345678911234567891123456789112345678911234567891123456789112345678911' | DECIMAL(5,2) | note 1265, note 1265 | 0.12 |
      | '1e-82'                                                                               | DECIMAL(5,2) | note 1265            | 0.00 |
