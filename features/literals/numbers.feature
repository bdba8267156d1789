Feature: Numeric and boolean literals

  Rule: An exact literal has an integer part, a fraction or both, and may have a sign

    @claim:literal.exact
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"

      Examples:
        | expression | result | type    |
        | 1          | 1      | BIGINT  |
        | .2         | 0.2    | DECIMAL |
        | 3.4        | 3.4    | DECIMAL |
        | -5         | -5     | BIGINT  |
        | -6.78      | -6.78  | DECIMAL |
        | +9.10      | 9.10   | DECIMAL |

  Rule: A literal with an exponent is approximate, and both its mantissa and its exponent may have a sign

    @claim:literal.approximate
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"

      Examples:
        | expression | result  | type   |
        | 1.2E3      | 1200    | DOUBLE |
        | 1.2E-3     | 0.0012  | DOUBLE |
        | -1.2E3     | -1200   | DOUBLE |
        | -1.2E-3    | -0.0012 | DOUBLE |

    @claim:literal.approximate
    Scenario: 2.34 and 2.34E0 look alike but differ in type
      When I execute "SELECT 2.34 AS a, 2.34E0 AS b"
      Then the column types are:
        | DECIMAL | DOUBLE |

  Rule: Where a floating-point number is needed, an integer stands for the equal one

    @claim:literal.integer-as-float
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"

      Examples:
        | expression | result | type   |
        | 3 * 1E0    | 3      | DOUBLE |
        | SQRT(16)   | 4      | DOUBLE |

  Rule: TRUE and FALSE can be written in any mix of upper and lower case

    @claim:literal.boolean-case
    Scenario: Each spelling is 1 or 0
      When I execute "SELECT TRUE, true, tRuE, FALSE, false, fAlSe"
      Then the rows are:
        | 1 | 1 | 1 | 0 | 0 | 0 |
