Feature: Comparisons whose representation is not the documented one

  @observed
  Scenario Outline: <expression> gives <result> (<type>)
    When I execute "SELECT <expression> AS v"
    Then the result is "<result>"
    And the type is "<type>"
    And the outcome is "<outcome>"

    Examples:
      | expression                         | result | type    | outcome |
      | 2 IN ('2.1', 1)                    | 0      | BIGINT  | ok      |
      | 2.0 IN ('2.1', '1')                | 0      | BIGINT  | ok      |
      | IF(GREATEST(0, NULL), 'yes', 'no') | no     | VARCHAR | ok      |

    @until:5.7
    Examples: On 5.7
      | expression                         | result | type    | outcome |
      | IF(GREATEST(1, NULL), 'yes', 'no') | yes    | VARCHAR | ok      |

    @until:8.0
    Examples: On 5.7 and 8.0
      | expression                                    | result | type   | outcome |
      | 2 IN ('2.1', '1')                             | 0      | BIGINT | ok      |
      | 2 IN (2.4e0, 1e0)                             | 0      | BIGINT | ok      |
      | 9007199254740993 IN ('9007199254740992', '1') | 1      | BIGINT | ok      |

    @since:8.0
    Examples: On 8.0 and 9.7
      | expression                         | result | type    | outcome |
      | IF(GREATEST(1, NULL), 'yes', 'no') | no     | VARCHAR | ok      |

    @since:9.7
    Examples: On 9.7
      | expression                                    | result | type   | outcome      |
      | 2 IN ('2.1', '1')                             | 1      | BIGINT | warning 1292 |
      | 2 IN (2.4e0, 1e0)                             | 1      | BIGINT | ok           |
      | 9007199254740993 IN ('9007199254740992', '1') | 0      | BIGINT | ok           |

  @observed
  Scenario Outline: <expression> fails with error <code>
    When I execute "SELECT <expression> AS v"
    Then it fails with error <code> (<state>) "<message>"

    Examples:
      | expression                                         | code | state | message                                                                                |
      | (1 NOT BETWEEN 2.0 AND 2.00) + 9223372036854775807 | 1690 | 22003 | BIGINT value is out of range in '((1 not between 2.0 and 2.00) + 9223372036854775807)' |
      | (1 BETWEEN 1.0 AND 2.0) + 9223372036854775807      | 1690 | 22003 | BIGINT value is out of range in '((1 between 1.0 and 2.0) + 9223372036854775807)'      |

    @until:5.7
    Examples: On 5.7
      | expression                                | code | state | message                                                                       |
      | (1 BETWEEN 1 AND 1) + 9223372036854775807 | 1690 | 22003 | BIGINT value is out of range in '((1 between 1 and 1) + 9223372036854775807)' |

    @since:8.0
    Examples: On 8.0 and 9.7
      | expression                                | code | state | message                                                           |
      | (1 BETWEEN 1 AND 1) + 9223372036854775807 | 1690 | 22003 | BIGINT value is out of range in '((1 = 1) + 9223372036854775807)' |

  @observed
  Scenario Outline: With 9007199254740993 in a <column> column, <expression> gives <result> (<type>)
    Given the setup "CREATE TABLE t (a <column>)"
    And the setup "INSERT INTO t VALUES (9007199254740993)"
    When I execute "SELECT <expression> AS v FROM t"
    Then the result is "<result>"
    And the type is "<type>"
    And the outcome is "<outcome>"

    Examples:
      | column          | expression                           | result | type   | outcome                    |
      | DECIMAL(20)     | a = '9007199254740992'               | 0      | BIGINT | ok                         |
      | DECIMAL(20)     | '9007199254740992' = a               | 0      | BIGINT | ok                         |
      | DECIMAL(20)     | a = CONCAT(a - 1)                    | 1      | BIGINT | ok                         |
      | DECIMAL(20)     | a = 9007199254740992e0               | 1      | BIGINT | ok                         |
      | BIGINT          | a = '9007199254740992x'              | 0      | BIGINT | warning 1292               |
      | BIGINT          | a = '9007199254740992.6'             | 1      | BIGINT | ok                         |
      | BIGINT          | a > '3.4x'                           | 1      | BIGINT | warning 1292, warning 1292 |
      | BIGINT          | a < 1e30                             | 1      | BIGINT | ok                         |
      | BIGINT          | a IN ('9007199254740992', '1')       | 0      | BIGINT | ok                         |
      | BIGINT          | a BETWEEN '1' AND '9007199254740992' | 0      | BIGINT | ok                         |
      | BIGINT          | a XOR 'abc'                          | 1      | BIGINT | warning 1292               |
      | BIGINT UNSIGNED | NULLIF(0, a)                         | 0      | BIGINT | ok                         |

    @until:5.7
    Examples: On 5.7
      | column      | expression | result | type   | outcome |
      | DECIMAL(20) | a > '3x'   | 1      | BIGINT | ok      |

    @since:8.0
    Examples: On 8.0 and 9.7
      | column      | expression | result | type   | outcome      |
      | DECIMAL(20) | a > '3x'   | 1      | BIGINT | warning 1292 |
