Feature: Precedence of arithmetic and bit operators
  Each expression would give another result if it were grouped the other way.

  Rule: The operator ! binds tighter than arithmetic

    @claim:precedence.bang
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression | result |
        | ! 1+1      | 1      |
        | ! (1+1)    | 0      |

  Rule: Unary minus and ~ bind tighter than any operator of two numbers

    @claim:precedence.unary
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression | result               |
        | -1 ^ 1     | 18446744073709551614 |
        | ~1 & 3     | 2                    |
        | -2 + 3     | 1                    |

  Rule: The operator ^ binds tighter than multiplication

    @claim:precedence.bit-xor
    Scenario: 2 * 3 ^ 1 gives 4
      When I execute "SELECT 2 * 3 ^ 1 AS v"
      Then it gives "4"

  Rule: The operators *, /, DIV, % and MOD bind tighter than + and -

    @claim:precedence.multiplication
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression  | result |
        | 1+2*3       | 7      |
        | 1 + 6 / 2   | 4.0000 |
        | 9 - 7 DIV 2 | 6      |
        | 9 - 7 % 2   | 8      |

  Rule: The operators + and - bind tighter than the shifts

    @claim:precedence.addition
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression  | result |
        | 1 << 2 + 1  | 8      |
        | 16 >> 3 - 1 | 4      |

  Rule: The shifts bind tighter than &, and & tighter than |

    @claim:precedence.bit-operators
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression | result |
        | 6 & 1 << 1 | 2      |
        | 4 \| 2 & 1 | 4      |

  Rule: Operators of one level are applied from left to right

    @claim:precedence.left-to-right
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression   | result |
        | 10 - 3 - 2   | 5      |
        | 12 DIV 2 * 3 | 18     |
        | 16 >> 2 << 1 | 8      |
        | 3 > 2 > 1    | 0      |

  Rule: Parentheses override precedence

    @claim:precedence.parentheses
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression   | result |
        | (1+2)*3      | 9      |
        | 10 - (3 - 2) | 9      |
