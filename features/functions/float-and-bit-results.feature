Feature: FLOAT and BIT values that pass through a function

  @observed
  Scenario Outline: With FLOAT columns of 1.1 and 1e12, a MEDIUMINT and a BIT(10) of 700, <expression> gives <result> (<type>)
    Given the setup "CREATE TABLE t (f FLOAT, big FLOAT, m MEDIUMINT, b BIT(10), d DOUBLE)"
    And the setup "INSERT INTO t VALUES (1.1, 1e12, 1, 700, -1.7976931348623157e308)"
    When I execute "SELECT <expression> AS v FROM t"
    Then the result is "<result>"
    And the type is "<type>"
    And the outcome is "<outcome>"

    Examples:
      | expression      | result                  | type    | outcome |
      | IF(1, 1, f)     | 1                       | DOUBLE  | ok      |
      | CONCAT(d)       | -1.7976931348623157e308 | VARCHAR | ok      |
      | HEX(MAX(b) + 0) | 2BC                     | VARCHAR | ok      |
      | IF(1, b, b)     | b'101100001010111100'   | BIT     | ok      |
      | CONCAT(MIN(m))  | 1                       | VARCHAR | ok      |

    @until:5.7
    Examples: On 5.7
      | expression             | result                    | type      | outcome |
      | IF(1, f, 1)            | 1.100000023841858         | FLOAT     | ok      |
      | IF(1, 1, m)            | 1                         | INT       | ok      |
      | LEAST(f, b)            | 1.100000023841858         | VARBINARY | ok      |
      | CONCAT(big)            | 1000000000000             | VARCHAR   | ok      |
      | CONCAT(d + 0)          | -1.7976931348623157e308   | VARCHAR   | ok      |
      | MAX(b)                 | b'1101110011000000110000' | BIT       | ok      |
      | MAX(IF(1, m, m))       | 1                         | BIGINT    | ok      |
      | CONCAT(SUM(m))         | 1                         | VARBINARY | ok      |
      | CONCAT(GREATEST(f, 0)) | 1.100000023841858         | VARBINARY | ok      |

    @until:8.0
    Examples: On 5.7 and 8.0
      | expression       | result      | type   | outcome |
      | AVG(m / 3) + 0e0 | 0.333333333 | DOUBLE | ok      |

    @since:8.0
    Examples: On 8.0 and 9.7
      | expression             | result                 | type      | outcome |
      | IF(1, f, 1)            | 1.1                    | FLOAT     | ok      |
      | IF(1, 1, m)            | 1                      | BIGINT    | ok      |
      | LEAST(f, b)            | 1.100000023841858      | DOUBLE    | ok      |
      | CONCAT(big)            | 1e12                   | VARCHAR   | ok      |
      | CONCAT(d + 0)          | -1.797693134862316e308 | VARCHAR   | ok      |
      | MAX(b)                 | b'1010111100'          | BIT       | ok      |
      | MAX(IF(1, m, m))       | 1                      | MEDIUMINT | ok      |
      | CONCAT(SUM(m))         | 1                      | VARCHAR   | ok      |
      | CONCAT(GREATEST(f, 0)) | 1.100000023841858      | VARCHAR   | ok      |

    @since:9.7
    Examples: On 9.7
      | expression       | result | type   | outcome |
      | AVG(m / 3) + 0e0 | 0.3333 | DOUBLE | ok      |

  @observed
  Scenario Outline: <expression> gives <result> (<type>)
    When I execute "SELECT <expression> AS v"
    Then the result is "<result>"
    And the type is "<type>"
    And the outcome is "<outcome>"

    Examples:
      | expression                     | result | type   | outcome |
      | CAST(49999 / 100000 AS SIGNED) | 0      | BIGINT | ok      |

    @until:5.7
    Examples: On 5.7
      | expression                                                 | result               | type      | outcome |
      | NULLIF('1', b'1')                                          | 1                    | VARBINARY | ok      |
      | CAST(GREATEST(0.25, 99999999999999999999) * 1e0 AS SIGNED) | -9223372036854775808 | BIGINT    | ok      |

    @since:8.0 @until:8.0
    Examples: On 8.0
      | expression                          | result | type    | outcome |
      | CAST(CAST(3.5 AS DOUBLE) AS SIGNED) | 3      | BIGINT  | ok      |
      | NULLIF('1', b'1')                   | 1      | VARCHAR | ok      |

    @since:9.7
    Examples: On 9.7
      | expression                          | result | type      | outcome |
      | CAST(CAST(3.5 AS DOUBLE) AS SIGNED) | 4      | BIGINT    | ok      |
      | NULLIF('1', b'1')                   | 1      | VARBINARY | ok      |

  @observed
  Scenario Outline: <expression> fails with error <code>
    When I execute "SELECT <expression> AS v"
    Then it fails with error <code> (<state>) "<message>"

    @since:8.0 @until:8.0
    Examples: On 8.0
      | expression                                                 | code | state | message                                                                       |
      | CAST(GREATEST(0.25, 99999999999999999999) * 1e0 AS SIGNED) | 1690 | 22003 | BIGINT value is out of range in '(greatest(0.25,99999999999999999999) * 1e0)' |

    @since:8.0
    Examples: On 8.0 and 9.7
      | expression                                           | code | state | message                                                                  |
      | CAST(CAST(-9223372036854775808 AS DOUBLE) AS SIGNED) | 1690 | 22003 | BIGINT value is out of range in 'cast(-(9223372036854775808) as double)' |

    @since:9.7
    Examples: On 9.7
      | expression                                                 | code | state | message                                                                          |
      | CAST(GREATEST(0.25, 99999999999999999999) * 1e0 AS SIGNED) | 1690 | 22003 | BIGINT value is out of range in '(greatest(0.25,99999999999999999999.00) * 1e0)' |
