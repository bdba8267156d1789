Feature: Hexadecimal literals

  Rule: A hexadecimal literal is written X'01AF' or 0x01AF, and the case of its digits and of the X before a quote is free

    @claim:hex.notation
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression  | result |
        | X'01AF' + 0 | 431    |
        | X'01af' + 0 | 431    |
        | x'01AF' + 0 | 431    |
        | x'01af' + 0 | 431    |
        | 0x01AF + 0  | 431    |
        | 0x01af + 0  | 431    |

  Rule: The prefix 0X, or a letter beyond F, makes no hexadecimal literal

    @claim:hex.illegal
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression | result     |
        | 0X01AF     | error 1054 |
        | X'0G'      | error 1064 |

  Rule: An odd number of digits in X'...' is a syntax error

    @claim:hex.quoted-needs-pairs
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression  | result     |
        | X'FFF' + 0  | error 1064 |
        | X'0FFF' + 0 | 4095       |

  Rule: An odd number of digits after 0x is read with a leading zero

    @claim:hex.odd-digits-padded
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression     | result |
        | HEX(0xaaa)     | 0AAA   |
        | 0xaaa = 0x0aaa | 1      |

  Rule: Outside a numeric context, a hexadecimal literal is a binary string with one byte for each two digits

    @claim:hex.is-a-string
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"

      Examples:
        | expression    | result | type      |
        | X'4D7953514C' | MySQL  | VARBINARY |
        | 0x5461626c65  | Table  | VARBINARY |
        | X'636174'     | cat    | VARBINARY |

  Rule: In a numeric context, a hexadecimal literal is an unsigned integer of 64 bits

    @claim:hex.as-number
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression                           | result               |
        | X'41' + 0                            | 65                   |
        | CAST(X'41' AS UNSIGNED)              | 65                   |
        | CAST(0xFFFFFFFFFFFFFFFF AS UNSIGNED) | 18446744073709551615 |

  Rule: The empty literal X'' is 0 as a number

    @claim:hex.empty
    Scenario: X'' + 0 gives 0
      When I execute "SELECT X'' + 0 AS v"
      Then it gives "0"
