Feature: Bit operators
  Operands become 64-bit integers, and the result is always unsigned.

  Rule: A bit operator takes integers as 64 bits in two's complement, and gives a BIGINT UNSIGNED

    @claim:bits.unsigned-result
    Scenario Outline: On integers: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression               | result               | type            |
        | 12 & 10                  | 8                    | BIGINT UNSIGNED |
        | 12 \| 10                 | 14                   | BIGINT UNSIGNED |
        | 12 ^ 10                  | 6                    | BIGINT UNSIGNED |
        | ~0                       | 18446744073709551615 | BIGINT UNSIGNED |
        | ~-1                      | 0                    | BIGINT UNSIGNED |
        | ~18446744073709551615    | 0                    | BIGINT UNSIGNED |
        | -1 & -1                  | 18446744073709551615 | BIGINT UNSIGNED |
        | -2 \| 0                  | 18446744073709551614 | BIGINT UNSIGNED |
        | -9223372036854775808 ^ 0 | 9223372036854775808  | BIGINT UNSIGNED |
        | 1 & NULL                 | NULL                 | BIGINT UNSIGNED |
        | NULL \| 1                | NULL                 | BIGINT UNSIGNED |
        | ~NULL                    | NULL                 | BIGINT UNSIGNED |
        | 0x0F & 0x3C              | 12                   | BIGINT UNSIGNED |

    @claim:bits.unsigned-result
    Scenario Outline: On integers: <expression> fails
      When I execute "SELECT <expression> AS v"
      Then it fails with error 1690 (22003) "<message>"

      Examples:
        | expression   | message                                                   |
        | (0 \| 0) - 1 | BIGINT UNSIGNED value is out of range in '((0 \| 0) - 1)' |

  Rule: A shift moves the 64 bits and fills with zeros, even for a negative number

    @claim:bits.shift
    Scenario Outline: Shifts: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression | result              | type            |
        | 1 << 0     | 1                   | BIGINT UNSIGNED |
        | 1 << 63    | 9223372036854775808 | BIGINT UNSIGNED |
        | 8 >> 2     | 2                   | BIGINT UNSIGNED |
        | -1 >> 1    | 9223372036854775807 | BIGINT UNSIGNED |
        | -1 >> 63   | 1                   | BIGINT UNSIGNED |

  Rule: Bits that are shifted out are lost

    @claim:bits.shifted-out
    Scenario Outline: Shifts: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression | result              | type            |
        | 1 << 64    | 0                   | BIGINT UNSIGNED |
        | 3 << 63    | 9223372036854775808 | BIGINT UNSIGNED |
        | -1 >> 64   | 0                   | BIGINT UNSIGNED |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression      | result | type            |
        | 1 << 4294967296 | 0      | BIGINT UNSIGNED |

  Rule: A shift count is rounded and read as unsigned, so a negative one gives 0

    @observed
    Scenario Outline: Shifts: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression | result | type            |
        | 1 << -1    | 0      | BIGINT UNSIGNED |
        | 8 >> -1    | 0      | BIGINT UNSIGNED |
        | 1 << 1.5   | 4      | BIGINT UNSIGNED |
        | 1 << NULL  | NULL   | BIGINT UNSIGNED |

  Rule: On 5.7, a shift reads only the low 32 bits of its count

    @observed @bug
    Scenario Outline: Shifts: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings
      But the right answer is "<right>"

      @until:5.7
      Examples: On 5.7
        | expression      | result | type            | right |
        | 1 << 4294967296 | 1      | BIGINT UNSIGNED | 0     |

  Rule: A bit operator rounds a decimal half away from zero and a double half to even, and cuts a string at its point

    @claim:bits.converts-operands
    Scenario Outline: On other kinds of number: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression                  | result               | type            | outcome      |
        | 2.5 \| 0                    | 3                    | BIGINT UNSIGNED | ok           |
        | -2.5 \| 0                   | 18446744073709551613 | BIGINT UNSIGNED | ok           |
        | 2.5e0 \| 0                  | 2                    | BIGINT UNSIGNED | ok           |
        | 3.5e0 \| 0                  | 4                    | BIGINT UNSIGNED | ok           |
        | '2.9' \| 0                  | 2                    | BIGINT UNSIGNED | warning 1292 |
        | '-1' \| 0                   | 18446744073709551615 | BIGINT UNSIGNED | ok           |
        | '18446744073709551615' \| 0 | 18446744073709551615 | BIGINT UNSIGNED | ok           |
        | ~1.5                        | 18446744073709551613 | BIGINT UNSIGNED | ok           |
        | (5/2) \| 0                  | 3                    | BIGINT UNSIGNED | ok           |

  Rule: A bit operator clips a decimal or a double at the largest signed BIGINT, although it fits in 64 bits

    @observed @bug
    Scenario Outline: On other kinds of number: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      Examples:
        | expression                  | result              | type            | outcome      | right                |
        | 18446744073709551615.0 \| 0 | 9223372036854775807 | BIGINT UNSIGNED | warning 1292 | 18446744073709551615 |
        | 1e19 \| 0                   | 9223372036854775807 | BIGINT UNSIGNED | ok           | 10000000000000000000 |

  Rule: An operand beyond 64 bits is clipped to the signed range; from 8.0 a double below that range fails

    @observed
    Scenario Outline: On other kinds of number: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression                 | result              | type            | outcome      |
        | 18446744073709551616 \| 0  | 9223372036854775807 | BIGINT UNSIGNED | warning 1292 |
        | -18446744073709551616 \| 0 | 9223372036854775808 | BIGINT UNSIGNED | warning 1292 |

      @until:5.7
      Examples: On 5.7
        | expression | result              | type            | outcome |
        | -1e19 \| 0 | 9223372036854775808 | BIGINT UNSIGNED | ok      |

    @observed
    Scenario Outline: On other kinds of number: <expression> fails
      When I execute "SELECT <expression> AS v"
      Then it fails with error 1690 (22003) "<message>"

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression | message                                   |
        | -1e19 \| 0 | BIGINT value is out of range in '-(1e19)' |
