Feature: Division with /
  A quotient shows four more places than its dividend. Up to 8.0 it carries hidden digits beyond those
  into the next operation.

  Rule: A quotient of exact values has four more places than its dividend, rounded half away from zero

    @claim:divide.scale
    Scenario Outline: The scale of a quotient: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression                       | result                           | type    |
        | 2/3                              | 0.6667                           | DECIMAL |
        | -2/3                             | -0.6667                          | DECIMAL |
        | 1/7                              | 0.1429                           | DECIMAL |
        | 0/5                              | 0.0000                           | DECIMAL |
        | 1/32                             | 0.0313                           | DECIMAL |
        | 1/20000                          | 0.0001                           | DECIMAL |
        | 1/20001                          | 0.0000                           | DECIMAL |
        | -1/30000                         | 0.0000                           | DECIMAL |
        | 1.0/3                            | 0.33333                          | DECIMAL |
        | 1/3.000                          | 0.3333                           | DECIMAL |
        | 1.00000/3                        | 0.333333333                      | DECIMAL |
        | 1.000000/3                       | 0.3333333333                     | DECIMAL |
        | 100/0.3                          | 333.3333                         | DECIMAL |
        | 1.0000000000000000000000000000/3 | 0.333333333333333333333333333333 | DECIMAL |
        | 9223372036854775807/1            | 9223372036854775807.0000         | DECIMAL |
        | -9223372036854775808/-1          | 9223372036854775808.0000         | DECIMAL |
        | 18446744073709551615/2           | 9223372036854775807.5000         | DECIMAL |
        | CAST(1 AS UNSIGNED)/-2           | -0.5000                          | DECIMAL |

  Rule: A quotient with a double is a double, and fails if it is infinite

    @observed
    Scenario Outline: The scale of a quotient: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression | result             | type   |
        | 1e0/3      | 0.3333333333333333 | DOUBLE |
        | 1/NULL     | NULL               | DOUBLE |

    @observed
    Scenario Outline: The scale of a quotient: <expression> fails
      When I execute "SELECT <expression> AS v"
      Then it fails with error 1690 (22003) "<message>"

      Examples:
        | expression  | message                                           |
        | 1e308/1e-10 | DOUBLE value is out of range in '(1e308 / 1e-10)' |

  Rule: A quotient is never exact beyond its digits, so a third times 3 is less than 1

    @observed
    Scenario Outline: Hidden digits: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression                | result                 | type    |
        | 1.00000/3 * 1000000000000 | 333333333000.000000000 | DECIMAL |
        | 1/3*3 = 1                 | 0                      | BIGINT  |
        | CONCAT(2/3)               | 0.6667                 | VARCHAR |
        | FLOOR(1/3*3)              | 0                      | BIGINT  |
        | (1/3) % 0.1               | 0.0333                 | DECIMAL |
        | 1 DIV (1/3)               | 3                      | BIGINT  |

  Rule: Before 9.7, a quotient carries hidden digits, up to a multiple of nine, into the next operation

    @observed
    Scenario Outline: Hidden digits: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      @until:5.7
      Examples: On 5.7
        | expression    | result     | type    |
        | ROUND(1/3, 8) | 0.33333333 | DECIMAL |

      @until:8.0
      Examples: On 5.7 and 8.0
        | expression                           | result                          | type    |
        | 1/3*3                                | 1.0000                          | DECIMAL |
        | (1.0/3.0)*3.0                        | 1.000000                        | DECIMAL |
        | 2/3*3                                | 2.0000                          | DECIMAL |
        | 1/3 + 1/3 + 1/3                      | 1.0000                          | DECIMAL |
        | 1/3 * 1000000000000                  | 333333333000.0000               | DECIMAL |
        | 1.000000/3.0 * 100000000000000000000 | 33333333333333333300.0000000000 | DECIMAL |
        | 1/3/3                                | 0.11111111                      | DECIMAL |
        | 1/(1/3)                              | 3.0000                          | DECIMAL |
        | 1/3 = 0.3333                         | 0                               | BIGINT  |
        | 1/3 > 0.3333                         | 1                               | BIGINT  |
        | 1/3 + 0e0                            | 0.333333333                     | DOUBLE  |
        | TRUNCATE(2/3, 4)                     | 0.6666                          | DECIMAL |
        | CAST(1/3 AS DECIMAL(20,15))          | 0.333333333000000               | DECIMAL |
        | CEILING(1/100000)                    | 1                               | BIGINT  |
        | SIGN(1/100000)                       | 1                               | BIGINT  |
        | IF(1/100000, 1, 0)                   | 1                               | BIGINT  |
        | -(2/3) * 3                           | -2.0000                         | DECIMAL |
        | COALESCE(1/3) * 3                    | 1.0000                          | DECIMAL |

  Rule: From 9.7 a quotient is rounded to its scale before it is used, as it is by ROUND from 8.0

    @observed
    Scenario Outline: Hidden digits: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression    | result | type    |
        | ROUND(1/3, 8) | 0.3333 | DECIMAL |

      @since:9.7
      Examples: On 9.7
        | expression                           | result                          | type    |
        | 1/3*3                                | 0.9999                          | DECIMAL |
        | (1.0/3.0)*3.0                        | 0.999990                        | DECIMAL |
        | 2/3*3                                | 2.0001                          | DECIMAL |
        | 1/3 + 1/3 + 1/3                      | 0.9999                          | DECIMAL |
        | 1/3 * 1000000000000                  | 333300000000.0000               | DECIMAL |
        | 1.000000/3.0 * 100000000000000000000 | 33333333330000000000.0000000000 | DECIMAL |
        | 1/3/3                                | 0.11110000                      | DECIMAL |
        | 1/(1/3)                              | 3.0003                          | DECIMAL |
        | 1/3 = 0.3333                         | 1                               | BIGINT  |
        | 1/3 > 0.3333                         | 0                               | BIGINT  |
        | 1/3 + 0e0                            | 0.3333                          | DOUBLE  |
        | TRUNCATE(2/3, 4)                     | 0.6667                          | DECIMAL |
        | CAST(1/3 AS DECIMAL(20,15))          | 0.333300000000000               | DECIMAL |
        | CEILING(1/100000)                    | 0                               | BIGINT  |
        | SIGN(1/100000)                       | 0                               | BIGINT  |
        | IF(1/100000, 1, 0)                   | 0                               | BIGINT  |
        | -(2/3) * 3                           | -2.0001                         | DECIMAL |
        | COALESCE(1/3) * 3                    | 0.9999                          | DECIMAL |
