Feature: CAST to FLOAT and DOUBLE
  5.7 has neither cast.

  @observed @since:8.0
  Scenario Outline: CAST(<value> AS <target>) gives <result>
    When I execute "SELECT CAST(<value> AS <target>) AS v"
    Then the result is "<result>"
    And the type is "<type>"
    And the outcome is "<outcome>"

    Examples:
      | value                | target    | result                | type   | outcome      |
      | 1.23456789           | FLOAT     | 1.23457               | FLOAT  | ok           |
      | 1.23456789           | DOUBLE    | 1.23456789            | DOUBLE | ok           |
      | 1.23456789           | REAL      | 1.23456789            | DOUBLE | ok           |
      | 1.23456789           | FLOAT(24) | 1.23457               | FLOAT  | ok           |
      | 1.23456789           | FLOAT(25) | 1.23456789            | DOUBLE | ok           |
      | 16777217             | FLOAT     | 16777200              | FLOAT  | ok           |
      | 16777217             | DOUBLE    | 16777217              | DOUBLE | ok           |
      | 18446744073709551615 | FLOAT     | 1.84467e19            | FLOAT  | ok           |
      | 18446744073709551615 | DOUBLE    | 1.8446744073709552e19 | DOUBLE | ok           |
      | 1e39                 | DOUBLE    | 1e39                  | DOUBLE | ok           |
      | -1e39                | DOUBLE    | -1e39                 | DOUBLE | ok           |
      | 1e-46                | FLOAT     | 0                     | FLOAT  | ok           |
      | 1e-46                | DOUBLE    | 1e-46                 | DOUBLE | ok           |
      | '1.5x'               | FLOAT     | 1.5                   | FLOAT  | warning 1292 |
      | '1.5x'               | DOUBLE    | 1.5                   | DOUBLE | warning 1292 |
      | NULL                 | FLOAT     | NULL                  | FLOAT  | ok           |
      | NULL                 | DOUBLE    | NULL                  | DOUBLE | ok           |

  @observed @since:8.0
  Scenario Outline: CAST(<value> AS <target>) fails
    When I execute "SELECT CAST(<value> AS <target>) AS v"
    Then it fails with error <code> (<sqlstate>) "<message>"

    Examples:
      | value      | target    | code | sqlstate | message                                                   |
      | 1.23456789 | FLOAT(54) | 1426 | 42000    | Too-big precision 54 specified for 'CAST'. Maximum is 53. |
      | 1e39       | FLOAT     | 1690 | 22003    | DOUBLE value is out of range in 'cast(1e39 as float)'     |
      | -1e39      | FLOAT     | 1690 | 22003    | DOUBLE value is out of range in 'cast(-(1e39) as float)'  |

  @observed @since:8.0
  Scenario Outline: A cast value in an expression: <expression> gives <result>
    When I execute "SELECT <expression> AS v"
    Then the result is "<result>"
    And the type is "<type>"
    And there are no warnings

    Examples:
      | expression                          | result | type    |
      | CAST(0.1 AS DOUBLE) = 0.1           | 1      | BIGINT  |
      | CONCAT(CAST(0.1 AS FLOAT))          | 0.1    | VARCHAR |
      | CAST(CAST(2.5 AS DOUBLE) AS SIGNED) | 2      | BIGINT  |

    @until:8.0
    Examples: On 8.0
      | expression               | result      | type   |
      | CAST(0.1 AS FLOAT) + 0   | 0.1         | DOUBLE |
      | CAST(0.1 AS FLOAT) = 0.1 | 1           | BIGINT |
      | CAST(1/3 AS DOUBLE)      | 0.333333333 | DOUBLE |

    @since:9.7
    Examples: On 9.7
      | expression               | result              | type   |
      | CAST(0.1 AS FLOAT) + 0   | 0.10000000149011612 | DOUBLE |
      | CAST(0.1 AS FLOAT) = 0.1 | 0                   | BIGINT |
      | CAST(1/3 AS DOUBLE)      | 0.3333              | DOUBLE |

  @observed @since:8.0
  Scenario Outline: A cast value in an expression: <expression> fails
    When I execute "SELECT <expression> AS v"
    Then it fails with error 1690 (22003) "<message>"

    Examples:
      | expression                | message                                                       |
      | CAST(2 AS DOUBLE) * 1e308 | DOUBLE value is out of range in '(cast(2 as double) * 1e308)' |
      | CAST(2 AS FLOAT) * 1e308  | DOUBLE value is out of range in '(cast(2 as float) * 1e308)'  |

  @observed @until:5.7
  Scenario Outline: CAST to <target> is a syntax error
    When I execute "SELECT CAST(1 AS <target>)"
    Then it fails with error <error>

    Examples:
      | target | error |
      | FLOAT  | 1064  |
      | DOUBLE | 1064  |
