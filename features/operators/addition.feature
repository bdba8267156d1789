Feature: Addition and subtraction

  Rule: A sum or difference of signed integers is exact to both ends of BIGINT

    @claim:bigint.integer-operators
    Scenario Outline: At the ends of BIGINT: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples: Signed with signed
        | expression                                  | result               | type   |
        | 9223372036854775806 + 1                     | 9223372036854775807  | BIGINT |
        | 9223372036854775807 + -9223372036854775808  | -1                   | BIGINT |
        | -9223372036854775807 + -1                   | -9223372036854775808 | BIGINT |
        | -1 - -9223372036854775808                   | 9223372036854775807  | BIGINT |
        | -9223372036854775808 - -9223372036854775808 | 0                    | BIGINT |
        | -1 - 9223372036854775807                    | -9223372036854775808 | BIGINT |

  Rule: On 5.7, 0 minus the lowest BIGINT wraps around

    @observed @bug
    Scenario Outline: At the ends of BIGINT: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings
      But the right answer is "<right>"

      @until:5.7
      Examples: Signed with signed, on 5.7
        | expression               | result               | type   | right      |
        | 0 - -9223372036854775808 | -9223372036854775808 | BIGINT | error 1690 |

  Rule: With an unsigned operand, a sum or difference is exact from 0 to the top of BIGINT UNSIGNED

    @claim:arithmetic.unsigned-result
    Scenario Outline: At the ends of BIGINT: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples: Unsigned with signed
        | expression                                 | result               | type            |
        | 18446744073709551615 + 0                   | 18446744073709551615 | BIGINT UNSIGNED |
        | 18446744073709551615 + -1                  | 18446744073709551614 | BIGINT UNSIGNED |
        | 9223372036854775808 + -9223372036854775808 | 0                    | BIGINT UNSIGNED |
        | -9223372036854775808 + 9223372036854775808 | 0                    | BIGINT UNSIGNED |
        | 9223372036854775807 + 9223372036854775808  | 18446744073709551615 | BIGINT UNSIGNED |
        | -1 + CAST(1 AS UNSIGNED)                   | 0                    | BIGINT UNSIGNED |
        | 9223372036854775808 - -9223372036854775807 | 18446744073709551615 | BIGINT UNSIGNED |

  Rule: A sum or difference outside its type fails with error 1690, which names the type and the expression

    @claim:overflow.is-an-error
    Scenario Outline: At the ends of BIGINT: <expression> fails
      When I execute "SELECT <expression> AS v"
      Then it fails with error 1690 (22003) "<message>"

      Examples: Signed with signed
        | expression                                  | message                                                                  |
        | 9223372036854775807 + 9223372036854775807   | BIGINT value is out of range in '(9223372036854775807 + 9223372036854775807)' |
        | -9223372036854775808 + -9223372036854775808 | BIGINT value is out of range in '(-(9223372036854775808) + -(9223372036854775808))' |
        | -9223372036854775808 - 9223372036854775807  | BIGINT value is out of range in '(-(9223372036854775808) - 9223372036854775807)' |

      @since:8.0
      Examples: Signed with signed, on 8.0 and 9.7
        | expression               | message                                                        |
        | 0 - -9223372036854775808 | BIGINT value is out of range in '(0 - -(9223372036854775808))' |

      Examples: Unsigned with signed
        | expression                                 | message                                                                  |
        | -2 + CAST(1 AS UNSIGNED)                   | BIGINT UNSIGNED value is out of range in '(-(2) + cast(1 as unsigned))'  |
        | 1 + 18446744073709551615                   | BIGINT UNSIGNED value is out of range in '(1 + 18446744073709551615)'    |
        | 9223372036854775808 - -9223372036854775808 | BIGINT UNSIGNED value is out of range in '(9223372036854775808 - -(9223372036854775808))' |

  Rule: A sum or difference of decimals is exact, with the larger of their scales

    @claim:expression.decimal
    Scenario Outline: The wider scale wins: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression                 | result                 | type    |
        | 1.5 + 1.25                 | 2.75                   | DECIMAL |
        | 1.50 - 1.5                 | 0.00                   | DECIMAL |
        | 1 - 1.000                  | 0.000                  | DECIMAL |
        | 999.99 + 0.01              | 1000.00                | DECIMAL |
        | -0.1 + 0.1                 | 0.0                    | DECIMAL |
        | 18446744073709551616 - 1   | 18446744073709551615   | DECIMAL |
        | 18446744073709551615 + 0.5 | 18446744073709551615.5 | DECIMAL |

  Rule: A sum with NULL is a NULL of type DOUBLE

    @observed
    Scenario Outline: The wider scale wins: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression | result | type   |
        | 1 + NULL   | NULL   | DOUBLE |
        | NULL - 1.5 | NULL   | DOUBLE |

  Rule: A sum with a double is rounded to the nearest double

    @claim:expression.approximate
    Scenario Outline: The wider scale wins: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression                 | result                 | type   |
        | 1e16 + 1                   | 1e16                   | DOUBLE |
        | 0.3e0 - 0.1                | 0.19999999999999998    | DOUBLE |
        | 1.7976931348623157e308 + 1 | 1.7976931348623157e308 | DOUBLE |
