Feature: FLOAT and BIT values that pass through a function

  Rule: A FLOAT, BIT or MEDIUMINT keeps its value through IF, LEAST, MAX and CONCAT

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
        | CONCAT(MIN(m))  | 1                       | VARCHAR | ok      |

      @until:5.7
      Examples: On 5.7
        | expression    | result                  | type    | outcome |
        | CONCAT(big)   | 1000000000000           | VARCHAR | ok      |
        | CONCAT(d + 0) | -1.7976931348623157e308 | VARCHAR | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression             | result            | type    | outcome |
        | IF(1, f, 1)            | 1.1               | FLOAT   | ok      |
        | LEAST(f, b)            | 1.100000023841858 | DOUBLE  | ok      |
        | CONCAT(big)            | 1e12              | VARCHAR | ok      |
        | MAX(b)                 | b'1010111100'     | BIT     | ok      |
        | CONCAT(SUM(m))         | 1                 | VARCHAR | ok      |
        | CONCAT(GREATEST(f, 0)) | 1.100000023841858 | VARCHAR | ok      |

  Rule: A BIT value that passes through IF, or on 5.7 through MAX, is sent as its decimal digits but declared a BIT

    @observed @bug
    Scenario Outline: With FLOAT columns of 1.1 and 1e12, a MEDIUMINT and a BIT(10) of 700, <expression> gives <result> (<type>)
      Given the setup "CREATE TABLE t (f FLOAT, big FLOAT, m MEDIUMINT, b BIT(10), d DOUBLE)"
      And the setup "INSERT INTO t VALUES (1.1, 1e12, 1, 700, -1.7976931348623157e308)"
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      Examples:
        | expression  | result                | type | outcome | right         |
        | IF(1, b, b) | b'101100001010111100' | BIT  | ok      | b'1010111100' |

      @until:5.7
      Examples: On 5.7
        | expression | result                    | type | outcome | right         |
        | MAX(b)     | b'1101110011000000110000' | BIT  | ok      | b'1010111100' |

  Rule: The declared type of a choice or an aggregate of FLOAT, BIT and small integers changes with the release

    @observed @incidental
    Scenario Outline: With FLOAT columns of 1.1 and 1e12, a MEDIUMINT and a BIT(10) of 700, <expression> gives <result> (<type>)
      Given the setup "CREATE TABLE t (f FLOAT, big FLOAT, m MEDIUMINT, b BIT(10), d DOUBLE)"
      And the setup "INSERT INTO t VALUES (1.1, 1e12, 1, 700, -1.7976931348623157e308)"
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      @needs:text-protocol @until:5.7
      Examples: On 5.7
        | expression  | result            | type  | outcome |
        | IF(1, f, 1) | 1.100000023841858 | FLOAT | ok      |

      @until:5.7
      Examples: On 5.7
        | expression             | result            | type      | outcome |
        | IF(1, 1, m)            | 1                 | INT       | ok      |
        | LEAST(f, b)            | 1.100000023841858 | VARBINARY | ok      |
        | MAX(IF(1, m, m))       | 1                 | BIGINT    | ok      |
        | CONCAT(SUM(m))         | 1                 | VARBINARY | ok      |
        | CONCAT(GREATEST(f, 0)) | 1.100000023841858 | VARBINARY | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression       | result | type      | outcome |
        | IF(1, 1, m)      | 1      | BIGINT    | ok      |
        | MAX(IF(1, m, m)) | 1      | MEDIUMINT | ok      |

    @observed @incidental
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      @until:5.7
      Examples: On 5.7
        | expression        | result | type      | outcome |
        | NULLIF('1', b'1') | 1      | VARBINARY | ok      |

      @since:8.0 @until:8.0
      Examples: On 8.0
        | expression        | result | type    | outcome |
        | NULLIF('1', b'1') | 1      | VARCHAR | ok      |

      @since:9.7
      Examples: On 9.7
        | expression        | result | type      | outcome |
        | NULLIF('1', b'1') | 1      | VARBINARY | ok      |

  Rule: A quotient's hidden digits count when it is converted, except from 9.7

    @observed
    Scenario Outline: With FLOAT columns of 1.1 and 1e12, a MEDIUMINT and a BIT(10) of 700, <expression> gives <result> (<type>)
      Given the setup "CREATE TABLE t (f FLOAT, big FLOAT, m MEDIUMINT, b BIT(10), d DOUBLE)"
      And the setup "INSERT INTO t VALUES (1.1, 1e12, 1, 700, -1.7976931348623157e308)"
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      @until:8.0
      Examples: On 5.7 and 8.0
        | expression       | result      | type   | outcome |
        | AVG(m / 3) + 0e0 | 0.333333333 | DOUBLE | ok      |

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

  Rule: From 8.0, the lowest double loses a digit as text, and so leaves the range of DOUBLE

    @observed @bug
    Scenario Outline: With FLOAT columns of 1.1 and 1e12, a MEDIUMINT and a BIT(10) of 700, <expression> gives <result> (<type>)
      Given the setup "CREATE TABLE t (f FLOAT, big FLOAT, m MEDIUMINT, b BIT(10), d DOUBLE)"
      And the setup "INSERT INTO t VALUES (1.1, 1e12, 1, 700, -1.7976931348623157e308)"
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression    | result                 | type    | outcome | right                   |
        | CONCAT(d + 0) | -1.797693134862316e308 | VARCHAR | ok      | -1.7976931348623157e308 |

  Rule: On 5.7, a computed double beyond BIGINT wraps around when it is cast to SIGNED

    @observed @bug
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      @until:5.7
      Examples: On 5.7
        | expression                                                 | result               | type   | outcome | right               |
        | CAST(GREATEST(0.25, 99999999999999999999) * 1e0 AS SIGNED) | -9223372036854775808 | BIGINT | ok      | 9223372036854775807 |

  Rule: On 8.0, a cast to SIGNED cuts the fraction off a cast to DOUBLE instead of rounding it

    @observed @bug
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      @since:8.0 @until:8.0
      Examples: On 8.0
        | expression                          | result | type   | outcome | right |
        | CAST(CAST(3.5 AS DOUBLE) AS SIGNED) | 3      | BIGINT | ok      | 4     |

  Rule: From 8.0, a cast to SIGNED rounds a double, and fails on one that is computed beyond BIGINT

    @observed
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      @since:9.7
      Examples: On 9.7
        | expression                          | result | type   | outcome |
        | CAST(CAST(3.5 AS DOUBLE) AS SIGNED) | 4      | BIGINT | ok      |

    @observed
    Scenario Outline: <expression> fails with error <code>
      When I execute "SELECT <expression> AS v"
      Then it fails with error <code> (<state>) "<message>"

      @since:8.0 @until:8.0
      Examples: On 8.0
        | expression                                                 | code | state | message                                                                  |
        | CAST(GREATEST(0.25, 99999999999999999999) * 1e0 AS SIGNED) | 1690 | 22003 | BIGINT value is out of range in '(greatest(0.25,99999999999999999999) * 1e0)' |

      @since:9.7
      Examples: On 9.7
        | expression                                                 | code | state | message                                                                  |
        | CAST(GREATEST(0.25, 99999999999999999999) * 1e0 AS SIGNED) | 1690 | 22003 | BIGINT value is out of range in '(greatest(0.25,99999999999999999999.00) * 1e0)' |

  Rule: From 8.0, the double -2^63 fails to cast to SIGNED although it fits

    @observed @bug
    Scenario Outline: <expression> fails with error <code>
      When I execute "SELECT <expression> AS v"
      Then it fails with error <code> (<state>) "<message>"
      But the right answer is "<right>"

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression                                           | code | state | message                                                                  | right                |
        | CAST(CAST(-9223372036854775808 AS DOUBLE) AS SIGNED) | 1690 | 22003 | BIGINT value is out of range in 'cast(-(9223372036854775808) as double)' | -9223372036854775808 |
