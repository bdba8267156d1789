Feature: Bit-value literals

  Rule: A bit literal can also be written B'01' or 0b01

    @claim:bit-literal.notation
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression | result |
        | B'01' + 0  | 1      |
        | 0b01 + 0   | 1      |

  Rule: The prefix 0B, or a digit beyond 1, makes no bit literal

    @claim:bit-literal.illegal
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression | result     |
        | 0B01       | error 1054 |
        | b'2'       | error 1064 |

  Rule: Outside a numeric context, a bit literal is a binary string

    @claim:bit-literal.is-a-string
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"

      Examples:
        | expression | result | type      |
        | b'1000001' | A      | VARBINARY |
        | 0b1100001  | a      | VARBINARY |

  Rule: In a numeric context, a bit literal is an integer

    @claim:bit-literal.as-number
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression                   | result |
        | b'1100001' + 0               | 97     |
        | CAST(b'1100001' AS UNSIGNED) | 97     |

  Rule: The empty literal b'' is 0 as a number

    @claim:bit-literal.empty
    Scenario: b'' + 0 gives 0
      When I execute "SELECT b'' + 0 AS v"
      Then it gives "0"

  Rule: Adding 0, BIN, OCT and HEX each show a BIT value without its leading zeros

    @claim:bit-literal.printable
    Scenario: Three values of a BIT(8) in four bases
      Given the setup "CREATE TABLE t (b BIT(8))"
      And the setup "INSERT INTO t VALUES (b'11111111'), (b'1010'), (b'0101')"
      When I execute "SELECT b+0, BIN(b), OCT(b), HEX(b) FROM t ORDER BY b DESC"
      Then the rows are:
        | 255 | 11111111 | 377 | FF |
        | 10  | 1010     | 12  | A  |
        | 5   | 101      | 5   | 5  |
