Feature: The operands decide the kind of arithmetic

  Rule: A comparison takes exact numbers just as they are written

    @claim:expression.exact-comparison
    Scenario Outline: <expression> is <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"

      Examples:
        | expression                                                               | result |
        | 0.1 + 0.2 = 0.3                                                          | 1      |
        | 1.0 = 1.000                                                              | 1      |
        | 1.000000000000000000000000000001 > 1                                     | 1      |
        | 18446744073709551615 > -1                                                | 1      |
        | 99999999999999999999999999999999999999999999999999999999999999999 > 99999999999999999999999999999999999999999999999999999999999999998 | 1      |
        | 9007199254740993 = 9007199254740992                                      | 0      |
        | 9007199254740993 = 9007199254740992.0                                    | 0      |
        | 18446744073709551615 = -1                                                | 0      |

  Rule: An expression with any approximate operand is computed in floating point

    @claim:expression.approximate
    Scenario Outline: <expression> is the double <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "DOUBLE"

      Examples:
        | expression                            | result              |
        | 0.1 + 0.2e0                           | 0.30000000000000004 |
        | 0.1e0 * 3                             | 0.30000000000000004 |
        | 1 / 3e0                               | 0.3333333333333333  |
        | 9007199254740993 - 9007199254740992e0 | 0                   |
        | 1 + 2.5 + 1e0                         | 4.5                 |

  Rule: An expression of exact operands, one with a fraction, is computed in DECIMAL to 65 digits

    @claim:expression.decimal
    Scenario Outline: <expression> is the decimal <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "DECIMAL"

      Examples:
        | expression                                                             | result                                                             |
        | 0.1 + 0.2                                                              | 0.3                                                                |
        | 0.1 * 3                                                                | 0.3                                                                |
        | 9007199254740993 - 0.5                                                 | 9007199254740992.5                                                 |
        | 10000000000000000000000000000000000 + 0.000000000000000000000000000001 | 10000000000000000000000000000000000.000000000000000000000000000001 |

  Rule: By the manual: An expression of integers alone is computed in 64-bit integer arithmetic

    @claim:expression.integer
    Scenario Outline: <expression> is a BIGINT
      When I execute "SELECT <expression> AS v"
      Then the type is "BIGINT"

      Examples:
        | expression        |
        | 2147483647 + 1    |
        | 1 - 3             |
        | 4294967296 * 1024 |
        | 7 DIV 2           |
        | 7 % 2             |

      @drift
      Examples: Division
        | expression |
        | 1/3        |
        | 4/2        |

  Rule: The operator / divides even two integers as decimals

    @claim:divide.scale
    Scenario Outline: Integers divide as decimals: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression | result | type    |
        | 1/3        | 0.3333 | DECIMAL |
        | 4/2        | 2.0000 | DECIMAL |

  Rule: A string in a numeric expression is read as a double, which makes the expression approximate

    @claim:expression.string-is-double
    Scenario Outline: <expression> is the double <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "DOUBLE"

      Examples:
        | expression                            | result              |
        | '1' + 1                               | 2                   |
        | '0.1' + 0.2                           | 0.30000000000000004 |
        | '1' / '3'                             | 0.3333333333333333  |
        | '9007199254740993' - 9007199254740992 | 0                   |
        | -'1.50'                               | -1.5                |

  Rule: The operands' types and the operation together decide the type of a result

    @claim:types.result-depends-on-operands
    Scenario Outline: <expression> is a <type>
      When I execute "SELECT <expression> AS v"
      Then the type is "<type>"

      Examples:
        | expression | type    |
        | 3 * 2      | BIGINT  |
        | 3 * 2.0    | DECIMAL |
        | 3 * 2e0    | DOUBLE  |

  Rule: (1.0/3.0)*3.0 does not come out as exactly 1.0

    @claim:expression.thirds
    Scenario: (1.0/3.0)*3.0 is not equal to 1.0
      When I execute "SELECT (1.0/3.0)*3.0 = 1.0 AS v"
      Then the result is "0"

  Rule: A result too small for its type becomes subnormal or zero, without a warning

    @observed
    Scenario Outline: Underflow passes silently: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression                                      | result                           | type    |
        | 1e-308 / 1e10                                   | 1e-318                           | DOUBLE  |
        | 1e-308 * 1e-308                                 | 0                                | DOUBLE  |
        | -1e-308 * 1e-308                                | -0                               | DOUBLE  |
        | 5e-324 / 2                                      | 0                                | DOUBLE  |
        | POW(10, -400)                                   | 0                                | DOUBLE  |
        | 0.00000000000000000001 * 0.00000000000000000001 | 0.000000000000000000000000000000 | DECIMAL |
