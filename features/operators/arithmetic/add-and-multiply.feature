Feature: Addition, subtraction and multiplication as documented

  Rule: The operators + and - give the sum and the difference

    @claim:arithmetic.add-subtract
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression | result |
        | 3+5        | 8      |
        | 3-5        | -2     |
        | 1 - 2      | -1     |

  Rule: The operator * gives the product, which for two integers must fit in 64 bits

    @claim:arithmetic.multiply
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression                            | result                              |
        | 3*5                                   | 15                                  |
        | 18014398509481984*18014398509481984.0 | 324518553658426726783156020576256.0 |
        | 18014398509481984*18014398509481984   | error 1690                          |

  Rule: Arithmetic on two integers is unsigned if either of them is

    @claim:arithmetic.unsigned-result
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"

      Examples:
        | expression                | result | type            |
        | CAST(3 AS UNSIGNED) + -1  | 2      | BIGINT UNSIGNED |
        | 3 * CAST(2 AS UNSIGNED)   | 6      | BIGINT UNSIGNED |
        | 7 DIV CAST(2 AS UNSIGNED) | 3      | BIGINT UNSIGNED |

  Rule: With a real or a string operand, the result has the precision of the most precise operand

    @claim:arithmetic.widest-precision
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"

      Examples:
        | expression              | result            | type   |
        | 1 + 0.123456789012345E0 | 1.123456789012345 | DOUBLE |
        | 1.5 - '0.25'            | 1.25              | DOUBLE |
        | 5.5E0 % 2               | 1.5               | DOUBLE |

  Rule: Unary minus changes the sign of its operand

    @claim:arithmetic.negate
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression | result |
        | - 2        | -2     |
        | -(-2.5)    | 2.5    |

  Rule: Unary minus of a BIGINT is a BIGINT, so it cannot negate the lowest one

    @claim:arithmetic.negate-bigint
    Scenario Outline: Negating a BIGINT column that holds <value> gives <result>
      Given the setup "CREATE TABLE t (a BIGINT); INSERT INTO t VALUES (<value>)"
      When I execute "SELECT -a AS v FROM t"
      Then it gives "<result>"

      Examples:
        | value                | result              |
        | -9223372036854775807 | 9223372036854775807 |
        | -9223372036854775808 | error 1690          |
