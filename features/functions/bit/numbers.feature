Feature: Bit operations on numbers

  Rule: The operator | sets the bits that are set in either operand

    @claim:bits.or
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression | result |
        | 29 \| 15   | 31     |
        | 127 \| 128 | 255    |
        | 64 \| 1    | 65     |

  Rule: The operator & keeps the bits that are set in both operands

    @claim:bits.and
    Scenario: 29 & 15 gives 13
      When I execute "SELECT 29 & 15 AS v"
      Then it gives "13"

  Rule: The operator ^ keeps the bits that are set in just one operand

    @claim:bits.xor
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression | result |
        | 1 ^ 1      | 0      |
        | 1 ^ 0      | 1      |
        | 11 ^ 3     | 8      |

  Rule: The operator ~ inverts all 64 bits

    @claim:bits.invert
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression | result               |
        | 5 & ~1     | 4                    |
        | ~0         | 18446744073709551615 |

  Rule: The operators << and >> shift bits to the left and to the right

    @claim:bits.shift
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression | result |
        | 1 << 2     | 4      |
        | 128 << 2   | 512    |
        | 64 << 2    | 256    |
        | 4 >> 2     | 1      |

  Rule: Bits that are shifted off either end are lost, so a shift by 64 or more gives 0

    @claim:bits.shifted-out
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression                 | result              |
        | 3 << 63                    | 9223372036854775808 |
        | 1 << 64                    | 0                   |
        | 18446744073709551615 >> 64 | 0                   |

      @drift:5.7
      Examples: A count beyond 32 bits
        | expression      | result |
        | 8 >> 4294967297 | 0      |

  Rule: A bit operation on numbers gives an unsigned integer of 64 bits

    @claim:bits.unsigned-result
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"

      Examples:
        | expression | result               | type            |
        | -1 \| 0    | 18446744073709551615 | BIGINT UNSIGNED |
        | -2 & -1    | 18446744073709551614 | BIGINT UNSIGNED |
        | -1 >> 1    | 9223372036854775807  | BIGINT UNSIGNED |

  Rule: A bit operation converts a character string or a fraction to an integer first

    @claim:bits.converts-operands
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression     | result |
        | '127' \| '128' | 255    |
        | '128' << 2     | 512    |
        | 2.2 \| 1       | 3      |

  Rule: A bit operation on bare hexadecimal, bit or NULL literals is numeric

    @claim:bits.literals-are-numbers
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"

      Examples:
        | expression                | result | type            |
        | X'7F' \| X'80'            | 255    | BIGINT UNSIGNED |
        | X'40' \| X'01'            | 65     | BIGINT UNSIGNED |
        | X'80' << 2                | 512    | BIGINT UNSIGNED |
        | X'0008' << 8              | 2048   | BIGINT UNSIGNED |
        | b'11110001' & b'01001111' | 65     | BIGINT UNSIGNED |
        | b'0001' \| b'0010'        | 3      | BIGINT UNSIGNED |
        | NULL & NULL               | NULL   | BIGINT UNSIGNED |
        | NULL >> 4                 | NULL   | BIGINT UNSIGNED |

    @claim:bits.literals-are-numbers
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression                        | result           |
        | HEX(X'000D' \| X'0BC0')           | BCD              |
        | HEX(b'000010101' \| b'000101010') | 3F               |
        | HEX(~X'0000FFFF1111EEEE')         | FFFF0000EEEE1111 |

  Rule: BIT_COUNT gives the number of bits that are set in a 64-bit integer, and NULL for NULL

    @claim:bit-count.value
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression           | result |
        | BIT_COUNT(29)        | 4      |
        | BIT_COUNT(64)        | 1      |
        | BIT_COUNT(127)       | 7      |
        | BIT_COUNT('15')      | 4      |
        | BIT_COUNT(X'0F')     | 4      |
        | BIT_COUNT(b'101010') | 3      |
        | BIT_COUNT(-1)        | 64     |
        | BIT_COUNT(NULL)      | NULL   |
