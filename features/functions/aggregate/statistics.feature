@observed
Feature: Edges of the bit and variance aggregates

  Rule: The bit aggregates round each value to an integer and give a BIGINT UNSIGNED

    Scenario Outline: <expression> is <result>
      Given the setup:
        """
        CREATE TABLE t (n BIGINT, d DECIMAL(5,2), x DOUBLE);
        INSERT INTO t VALUES (-1, 1.5, 1e9), (6, 2.25, 1000000001), (NULL, NULL, NULL), (12, 7, 1000000003);
        """
      When I execute "SELECT <expression> FROM t"
      Then it gives "<result>"
      And the type is "<type>"

      Examples:
        | expression         | result               | type            |
        | BIT_AND(n)         | 4                    | BIGINT UNSIGNED |
        | BIT_OR(n)          | 18446744073709551615 | BIGINT UNSIGNED |
        | BIT_XOR(n)         | 18446744073709551605 | BIGINT UNSIGNED |
        | BIT_OR(d)          | 7                    | BIGINT UNSIGNED |
        | BIT_XOR(x)         | 1000000002           | BIGINT UNSIGNED |
        | BIT_AND(NULL)      | 18446744073709551615 | BIGINT UNSIGNED |
        | BIT_OR(NULL)       | 0                    | BIGINT UNSIGNED |
        | BIT_AND(n) IS NULL | 0                    | BIGINT          |

  Rule: A variance is a DOUBLE, computed from a running mean so that a large mean costs few digits

    Scenario Outline: <expression> is <result>
      Given the setup:
        """
        CREATE TABLE t (n BIGINT, d DECIMAL(5,2), x DOUBLE);
        INSERT INTO t VALUES (-1, 1.5, 1e9), (6, 2.25, 1000000001), (NULL, NULL, NULL), (12, 7, 1000000003);
        """
      When I execute "SELECT <expression> FROM t"
      Then it gives "<result>"
      And the type is "<type>"

      Examples:
        | expression                  | result             | type   |
        | VAR_POP(n)                  | 28.222222222222225 | DOUBLE |
        | VAR_SAMP(d)                 | 8.895833333333334  | DOUBLE |
        | VARIANCE(x)                 | 1.555555522441864  | DOUBLE |
        | STD(d)                      | 2.435273199367076  | DOUBLE |
        | STDDEV(n)                   | 5.312459150169743  | DOUBLE |
        | STDDEV_SAMP(x)              | 1.5275252153934469 | DOUBLE |
        | VAR_POP(NULLIF(n > 10, 0))  | 0                  | DOUBLE |
        | VAR_SAMP(NULLIF(n > 10, 0)) | NULL               | DOUBLE |
        | STD(NULL)                   | NULL               | DOUBLE |

  Rule: Each group has an aggregate of its own

    Scenario Outline: The least <aggregate> of a group is <result>
      Given the setup:
        """
        CREATE TABLE t (n BIGINT, d DECIMAL(5,2), x DOUBLE);
        INSERT INTO t VALUES (-1, 1.5, 1e9), (6, 2.25, 1000000001), (NULL, NULL, NULL), (12, 7, 1000000003);
        """
      When I execute "SELECT <aggregate> AS v FROM t WHERE n IS NOT NULL GROUP BY n > 0 ORDER BY v DESC LIMIT 1"
      Then it gives "<result>"

      Examples:
        | aggregate  | result               |
        | BIT_OR(n)  | 18446744073709551615 |
        | VAR_POP(n) | 9                    |

  Rule: These aggregates take no DISTINCT

    Scenario Outline: <expression> is <result>
      Given the setup:
        """
        CREATE TABLE t (n BIGINT, d DECIMAL(5,2), x DOUBLE);
        INSERT INTO t VALUES (-1, 1.5, 1e9), (6, 2.25, 1000000001), (NULL, NULL, NULL), (12, 7, 1000000003);
        """
      When I execute "SELECT <expression> FROM t"
      Then it gives "<result>"

      Examples:
        | expression         | result               |
        | STD(DISTINCT n)    | error 1064           |
        | BIT_OR(DISTINCT n) | error 1064           |
        | BIT_OR(ALL n)      | 18446744073709551615 |

  @incidental
  Rule: Messages call the variance aggregates by one name each

    Scenario Outline: <expression> overflows
      Given the setup:
        """
        CREATE TABLE t (n BIGINT, d DECIMAL(5,2), x DOUBLE);
        INSERT INTO t VALUES (-1, 1.5, 1e9), (6, 2.25, 1000000001), (NULL, NULL, NULL), (12, 7, 1000000003);
        """
      When I execute "SELECT <expression> FROM t"
      Then it fails with error <code> (<state>) "<message>"

      Examples:
        | expression                                      | code | state | message                                                                                                                       |
        | (VAR_POP(n) + VAR_SAMP(n) + BIT_AND(n)) * 1e308 | 1690 | 22003 | DOUBLE value is out of range in '(((variance(`test`.`t`.`n`) + var_samp(`test`.`t`.`n`)) + bit_and(`test`.`t`.`n`)) * 1e308)' |

      @until:5.7
      Examples:
        | expression                               | code | state | message                                                                                 |
        | (STDDEV_POP(n) + STDDEV_SAMP(n)) * 1e308 | 1690 | 22003 | DOUBLE value is out of range in '((std(`test`.`t`.`n`) + std(`test`.`t`.`n`)) * 1e308)' |

      @since:8.0
      Examples:
        | expression                               | code | state | message                                                                                         |
        | (STDDEV_POP(n) + STDDEV_SAMP(n)) * 1e308 | 1690 | 22003 | DOUBLE value is out of range in '((std(`test`.`t`.`n`) + stddev_samp(`test`.`t`.`n`)) * 1e308)' |

  Rule: A variance beyond the largest double is error 1690

    Scenario Outline: <expression> is <result>
      Given the setup:
        """
        CREATE TABLE t (x DOUBLE);
        INSERT INTO t VALUES (0), (1.7e308);
        """
      When I execute "SELECT <expression> FROM t"
      Then it gives "<result>"

      @since:8.0
      Examples:
        | expression | result     |
        | VAR_POP(x) | error 1690 |
        | STD(x)     | error 1690 |

  @bug
  Rule: On 5.7 a variance beyond the largest double is sent as 0

    Scenario Outline: <expression> is <result>
      Given the setup:
        """
        CREATE TABLE t (x DOUBLE);
        INSERT INTO t VALUES (0), (1.7e308);
        """
      When I execute "SELECT <expression> FROM t"
      Then it gives "<result>"
      But the right answer is "<right>"

      @until:5.7 @needs:text-protocol
      Examples:
        | expression | result | right      |
        | VAR_POP(x) | 0      | error 1690 |

      @until:5.7 @needs:binary-protocol
      Examples:
        | expression | result   | right      |
        | VAR_POP(x) | Infinity | error 1690 |

  @bug
  Rule: On 5.7 a bit aggregate with its top bit set is negative as a double

    Scenario Outline: <expression> is <result>
      Given the setup:
        """
        CREATE TABLE t (n BIGINT, d DECIMAL(5,2), x DOUBLE);
        INSERT INTO t VALUES (-1, 1.5, 1e9), (6, 2.25, 1000000001), (NULL, NULL, NULL), (12, 7, 1000000003);
        """
      When I execute "SELECT <expression> FROM t"
      Then it gives "<result>"
      But the right answer is "<right>"

      @until:5.7
      Examples:
        | expression      | result | right                 |
        | BIT_OR(n) + 0e0 | -1     | 1.8446744073709552e19 |

  Rule: Since 8.0 the bit aggregates work on the bytes of binary strings, which must be of one length

    Scenario Outline: <expression> is <result>
      Given the setup:
        """
        CREATE TABLE t (n BIGINT, d DECIMAL(5,2), x DOUBLE);
        INSERT INTO t VALUES (-1, 1.5, 1e9), (6, 2.25, 1000000001), (NULL, NULL, NULL), (12, 7, 1000000003);
        """
      When I execute "SELECT <expression> FROM t"
      Then it gives "<result>"

      @since:8.0
      Examples:
        | expression                             | result     |
        | HEX(BIT_AND(UNHEX(HEX(n + 17))))       | 10         |
        | HEX(BIT_OR(UNHEX(HEX(n + 17))))        | 1F         |
        | HEX(BIT_XOR(UNHEX(HEX(n + 17))))       | 1A         |
        | HEX(BIT_AND(CAST(NULL AS BINARY(2))))  | FFFF       |
        | HEX(BIT_OR(CAST(NULL AS BINARY(2))))   | 0000       |
        | BIT_OR(CAST(n AS BINARY))              | error 3513 |
        | LENGTH(BIT_OR(CAST(n AS BINARY(511)))) | 511        |
        | BIT_OR(CAST(n AS BINARY(512)))         | error 3514 |

  Rule: COUNT(DISTINCT) of several values counts the combinations without a NULL

    Scenario Outline: <expression> is <result>
      Given the setup:
        """
        CREATE TABLE t (n BIGINT, d DECIMAL(5,2), x DOUBLE);
        INSERT INTO t VALUES (-1, 1.5, 1e9), (6, 2.25, 1000000001), (NULL, NULL, NULL), (12, 7, 1000000003);
        """
      When I execute "SELECT <expression> FROM t"
      Then it gives "<result>"

      Examples:
        | expression                                                                     | result |
        | COUNT(DISTINCT n > 0, d > 0)                                                   | 2      |
        | COUNT(DISTINCT 1, n)                                                           | 3      |
        | COUNT(DISTINCT n, NULL)                                                        | 0      |
        | COUNT(DISTINCT IF(n > 0, '1', '11'), IF(n > 0, '11', '1'))                     | 2      |
        | COUNT(DISTINCT IF(n > 0, 'a', 'A'), IF(n > 6, 1.0, 1.00), IF(n > 0, 0e0, 0e0)) | 1      |
