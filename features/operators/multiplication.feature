Feature: Multiplication

  Rule: A product of signed integers is exact to both ends of BIGINT

    @claim:bigint.integer-operators
    Scenario Outline: At the ends of BIGINT: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression                | result               | type   |
        | -9223372036854775808 * 1  | -9223372036854775808 | BIGINT |
        | -9223372036854775808 * 0  | 0                    | BIGINT |
        | 9223372036854775807 * -1  | -9223372036854775807 | BIGINT |
        | -3037000499 * -3037000499 | 9223372030926249001  | BIGINT |

      @until:5.7
      Examples: On 5.7
        | expression               | result               | type   |
        | 4611686018427387904 * -2 | -9223372036854775808 | BIGINT |

  Rule: With an unsigned factor, a product is exact from 0 to the top of BIGINT UNSIGNED

    @claim:arithmetic.unsigned-result
    Scenario Outline: At the ends of BIGINT: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression                                | result               | type            |
        | CAST(4294967295 AS UNSIGNED) * 4294967297 | 18446744073709551615 | BIGINT UNSIGNED |
        | 18446744073709551615 * 1                  | 18446744073709551615 | BIGINT UNSIGNED |
        | 18446744073709551615 * 0                  | 0                    | BIGINT UNSIGNED |
        | CAST(0 AS UNSIGNED) * -1                  | 0                    | BIGINT UNSIGNED |
        | 9223372036854775807 * CAST(2 AS UNSIGNED) | 18446744073709551614 | BIGINT UNSIGNED |

  Rule: A product outside its type fails with error 1690

    @claim:overflow.is-an-error
    Scenario Outline: At the ends of BIGINT: <expression> fails
      When I execute "SELECT <expression> AS v"
      Then it fails with error 1690 (22003) "<message>"

      Examples:
        | expression                | message                                                                 |
        | 4611686018427387905 * -2  | BIGINT value is out of range in '(4611686018427387905 * -(2))'          |
        | -4611686018427387904 * -2 | BIGINT value is out of range in '(-(4611686018427387904) * -(2))'       |
        | -1 * 9223372036854775808  | BIGINT UNSIGNED value is out of range in '(-(1) * 9223372036854775808)' |

    @claim:overflow.is-an-error
    Scenario Outline: Scales add up: <expression> fails
      When I execute "SELECT <expression> AS v"
      Then it fails with error 1690 (22003) "<message>"

      Examples:
        | expression     | message                                              |
        | -1e200 * 1e200 | DOUBLE value is out of range in '(-(1e200) * 1e200)' |

  Rule: From 8.0, a product that is exactly the lowest BIGINT fails, unless a factor is 1

    @observed @bug
    Scenario Outline: At the ends of BIGINT: <expression> fails
      When I execute "SELECT <expression> AS v"
      Then it fails with error 1690 (22003) "<message>"
      But the right answer is "<right>"

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression               | message                                                        | right                |
        | 4611686018427387904 * -2 | BIGINT value is out of range in '(4611686018427387904 * -(2))' | -9223372036854775808 |

  Rule: The scale of a product is the sum of its factors' scales

    @claim:example.product-scale
    Scenario Outline: Scales add up: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression                                    | result                                    | type    |
        | 1.5 * 2                                       | 3.0                                       | DECIMAL |
        | 1.50 * 2.0                                    | 3.000                                     | DECIMAL |
        | -0.1 * 0.1                                    | -0.01                                     | DECIMAL |
        | -1.5 * 0                                      | 0.0                                       | DECIMAL |
        | 0.0 * -1.00                                   | 0.000                                     | DECIMAL |
        | 0.000000000000001 * 0.000000000000001         | 0.000000000000000000000000000001          | DECIMAL |
        | 18446744073709551615 * 18446744073709551615.0 | 340282366920938463426481119284349108225.0 | DECIMAL |

  Rule: A product is rounded to 30 places

    @observed
    Scenario Outline: Scales add up: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression                             | result                           | type    |
        | 0.000000000000005 * 0.0000000000000001 | 0.000000000000000000000000000001 | DECIMAL |

  Rule: A product with a double or with NULL is a DOUBLE

    @observed
    Scenario Outline: Scales add up: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression  | result             | type   |
        | 1.1e0 * 1.1 | 1.2100000000000002 | DOUBLE |
        | 2 * NULL    | NULL               | DOUBLE |
