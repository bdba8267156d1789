Feature: Signed against unsigned integers, and the lowest BIGINT

  @observed
  Scenario Outline: <expression> gives <result> (<type>)
    When I execute "SELECT <expression> AS v"
    Then the result is "<result>"
    And the type is "<type>"
    And the outcome is "<outcome>"

    Examples:
      | expression                           | result               | type            | outcome |
      | -1 IN (18446744073709551615, 1)      | 0                    | BIGINT          | ok      |
      | -1 IN (18446744073709551615, 1.5)    | 1                    | BIGINT          | ok      |
      | 5 BETWEEN 1 AND 18446744073709551615 | 1                    | BIGINT          | ok      |
      | CAST(1 AS UNSIGNED) BETWEEN -1 AND 1 | 1                    | BIGINT          | ok      |
      | -9223372036854775808 * 1             | -9223372036854775808 | BIGINT          | ok      |
      | 1 * -9223372036854775808             | -9223372036854775808 | BIGINT          | ok      |
      | -9223372036854775808 DIV 2           | -4611686018427387904 | BIGINT          | ok      |
      | 1 << 63                              | 9223372036854775808  | BIGINT UNSIGNED | ok      |
      | 1 << 64                              | 0                    | BIGINT UNSIGNED | ok      |
      | 1 << -1                              | 0                    | BIGINT UNSIGNED | ok      |
      | BIN(-18446744073709551615)           | 1                    | VARCHAR         | ok      |

    @until:5.7
    Examples: On 5.7
      | expression                            | result                                                           | type            | outcome |
      | -1 BETWEEN 18446744073709551615 AND 5 | 1                                                                | BIGINT          | ok      |
      | CAST(1 AS UNSIGNED) BETWEEN 0 AND -1  | 1                                                                | BIGINT          | ok      |
      | -4611686018427387904 * 2              | -9223372036854775808                                             | BIGINT          | ok      |
      | 8 >> 4294967297                       | 4                                                                | BIGINT UNSIGNED | ok      |
      | 0 \| CONCAT('18446744073709551615')   | 9223372036854775807                                              | BIGINT UNSIGNED | ok      |
      | 0 \| BIN(1000000)                     | 9223372036854775807                                              | BIGINT UNSIGNED | ok      |
      | BIN(-18446744073709551616)            | 1111111111111111111111111111111111111111111111111111111111111111 | VARCHAR         | ok      |
      | TRUNCATE(11, BIN(-1))                 | 11                                                               | BIGINT          | ok      |

    @since:8.0
    Examples: On 8.0 and 9.7
      | expression                            | result               | type            | outcome      |
      | -1 BETWEEN 18446744073709551615 AND 5 | 0                    | BIGINT          | ok           |
      | CAST(1 AS UNSIGNED) BETWEEN 0 AND -1  | 0                    | BIGINT          | ok           |
      | 8 >> 4294967297                       | 0                    | BIGINT UNSIGNED | ok           |
      | 0 \| CONCAT('18446744073709551615')   | 18446744073709551615 | BIGINT UNSIGNED | warning 1105 |
      | 0 \| BIN(1000000)                     | 11110100001001000000 | BIGINT UNSIGNED | ok           |
      | BIN(-18446744073709551616)            | 0                    | VARCHAR         | warning 1292 |
      | TRUNCATE(11, BIN(-1))                 | 11                   | BIGINT          | warning 1292 |

  @observed
  Scenario Outline: <expression> fails with error <code>
    When I execute "SELECT <expression> AS v"
    Then it fails with error <code> (<state>) "<message>"

    @since:8.0
    Examples: On 8.0 and 9.7
      | expression               | code | state | message                                                        |
      | -4611686018427387904 * 2 | 1690 | 22003 | BIGINT value is out of range in '(-(4611686018427387904) * 2)' |

  @observed
  Scenario Outline: With unsigned DECIMAL columns of 1 and 2, <expression> gives <result> (<type>)
    Given the setup "CREATE TABLE t (a DECIMAL(3,1) UNSIGNED, b DECIMAL(3,1) UNSIGNED)"
    And the setup "INSERT INTO t VALUES (1, 2)"
    When I execute "SELECT <expression> AS v FROM t"
    Then the result is "<result>"
    And the type is "<type>"
    And the outcome is "<outcome>"

    Examples:
      | expression | result | type             | outcome |
      | b - a      | 1.0    | DECIMAL UNSIGNED | ok      |
      | a - a      | 0.0    | DECIMAL UNSIGNED | ok      |
      | a - 2      | -1.0   | DECIMAL          | ok      |
      | a + b      | 3.0    | DECIMAL UNSIGNED | ok      |

    @until:5.7
    Examples: On 5.7
      | expression | result | type             | outcome |
      | a - b      | -1.0   | DECIMAL UNSIGNED | ok      |

  @observed
  Scenario Outline: With unsigned DECIMAL columns of 1 and 2, <expression> fails with error <code>
    Given the setup "CREATE TABLE t (a DECIMAL(3,1) UNSIGNED, b DECIMAL(3,1) UNSIGNED)"
    And the setup "INSERT INTO t VALUES (1, 2)"
    When I execute "SELECT <expression> AS v FROM t"
    Then it fails with error <code> (<state>) "<message>"

    @since:8.0
    Examples: On 8.0 and 9.7
      | expression | code | state | message                                                                       |
      | a - b      | 1690 | 22003 | DECIMAL UNSIGNED value is out of range in '(`test`.`t`.`a` - `test`.`t`.`b`)' |

  @observed
  Scenario Outline: A product of one less than the lowest BIGINT gives <result>
    When I execute "SELECT -3 * 3074457345618258603 AS v"
    Then it gives "<result>"

    @until:5.7
    Examples: On 5.7
      | result              |
      | 9223372036854775807 |

    @since:8.0
    Examples: On 8.0 and 9.7
      | result     |
      | error 1690 |
