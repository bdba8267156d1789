Feature: Bit operations on binary strings as documented

  @since:8.0
  Rule: If both operands of &, | or ^ are binary strings, and one is not a bare literal, the result is a binary string of their length

    @claim:bits.binary-operands
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression                                         | result   |
        | _binary X'40404040' \| X'01020304'                 | ABCD     |
        | _binary X'4040404040404040' \| X'0102030405060708' | ABCDEFGH |
        | b'11110001' & _binary b'01001111'                  | A        |
        | HEX(_binary X'FF' & b'11110000')                   | F0       |
        | HEX(_binary X'FEDC' ^ X'1111')                     | EFCD     |
        | HEX(_binary X'000D' \| X'0BC0')                    | 0BCD     |
        | HEX(_binary b'000010101' \| _binary b'000101010')  | 003F     |

  @since:8.0
  Rule: Binary strings of different lengths cannot be combined bit by bit

    @claim:bits.binary-lengths
    Scenario: One byte and two bytes
      When I execute "SELECT _binary X'40' | X'0001' AS v"
      Then it fails with error 3513 (HY000) "Binary operands of bitwise operators must be of equal length"

  @since:8.0
  Rule: Shifting or inverting a binary string that is not a bare literal gives a binary string of the same length

    @claim:bits.binary-shift
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression                             | result           |
        | HEX(_binary X'00FF00FF00FF' << 8)      | FF00FF00FF00     |
        | HEX(_binary X'00FF00FF00FF' >> 8)      | 0000FF00FF00     |
        | HEX(_binary X'1111000022220000' >> 16) | 0000111100002222 |
        | HEX(_binary X'1111000022220000' << 16) | 0000222200000000 |
        | HEX(_binary X'FFFF' << 16)             | 0000             |
        | HEX(~_binary X'F0F0F0F0')              | 0F0F0F0F         |

  @since:8.0
  Rule: BIT_COUNT of a binary string counts the bits of its bytes

    @claim:bit-count.binary
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression                   | result |
        | BIT_COUNT(BINARY 64)         | 7      |
        | BIT_COUNT(_binary '64')      | 7      |
        | BIT_COUNT(_binary X'40')     | 1      |
        | BIT_COUNT(_binary b'010101') | 3      |

  @until:5.7
  Rule: A bit operation converts a binary string to an integer, and warns that this will change

    @claim:bits.binary-as-integer
    Scenario Outline: <expression> gives <result> (<outcome>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the outcome is "<outcome>"

      Examples:
        | expression                                  | result | outcome      |
        | _binary '3' & _binary '1'                   | 1      | warning 1287 |
        | CAST(_binary '3' AS UNSIGNED) & _binary '1' | 1      | ok           |
