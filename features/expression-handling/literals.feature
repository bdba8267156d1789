Feature: The type and text of a literal

  Rule: An integer literal is a BIGINT if it fits, else a BIGINT UNSIGNED, else a DECIMAL

    @observed
    Scenario Outline: The literal <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples: Integers grow into unsigned and then DECIMAL
        | expression           | result               | type            | outcome |
        | 0                    | 0                    | BIGINT          | ok      |
        | -0                   | 0                    | BIGINT          | ok      |
        | 007                  | 7                    | BIGINT          | ok      |
        | 9223372036854775807  | 9223372036854775807  | BIGINT          | ok      |
        | 9223372036854775808  | 9223372036854775808  | BIGINT UNSIGNED | ok      |
        | 18446744073709551615 | 18446744073709551615 | BIGINT UNSIGNED | ok      |
        | 18446744073709551616 | 18446744073709551616 | DECIMAL         | ok      |
        | -9223372036854775808 | -9223372036854775808 | BIGINT          | ok      |
        | -9223372036854775809 | -9223372036854775809 | DECIMAL         | ok      |

  Rule: A decimal literal keeps its scale, and has no negative zero

    @claim:literal.exact
    Scenario Outline: The literal <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples: Decimals keep their scale
        | expression | result | type    | outcome |
        | 1.         | 1      | DECIMAL | ok      |
        | .5         | 0.5    | DECIMAL | ok      |
        | 1.500      | 1.500  | DECIMAL | ok      |
        | 00.10      | 0.10   | DECIMAL | ok      |
        | -0.0       | 0.0    | DECIMAL | ok      |

  Rule: TRUE is a BIGINT, NULL has a type of its own, and a hexadecimal or bit literal is a binary string

    @observed
    Scenario Outline: The literal <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples: Others
        | expression | result | type      | outcome |
        | TRUE       | 1      | BIGINT    | ok      |
        | NULL       | NULL   | NULL      | ok      |
        | '1.50'     | 1.50   | VARCHAR   | ok      |
        | 0x41       | A      | VARBINARY | ok      |
        | b'1000001' | A      | VARBINARY | ok      |

  Rule: In arithmetic, a hexadecimal literal is a BIGINT UNSIGNED

    @claim:hex.as-number
    Scenario Outline: The literal <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples: Hexadecimal and bit literals as numbers
        | expression                 | result               | type            | outcome |
        | 0x41 + 0                   | 65                   | BIGINT UNSIGNED | ok      |
        | x'0100' + 0                | 256                  | BIGINT UNSIGNED | ok      |
        | 0xFFFFFFFFFFFFFFFF + 0     | 18446744073709551615 | BIGINT UNSIGNED | ok      |
        | 0x10 * 1.5                 | 24.0                 | DECIMAL         | ok      |
        | 0x10 / 3                   | 5.3333               | DECIMAL         | ok      |
        | 0x10 + 1e0                 | 17                   | DOUBLE          | ok      |
        | 0x10 DIV 3                 | 5                    | BIGINT UNSIGNED | ok      |
        | CAST(0x10 AS DECIMAL(5,1)) | 16.0                 | DECIMAL         | ok      |

    @claim:hex.as-number
    Scenario Outline: The literal <expression> fails
      When I execute "SELECT <expression> AS v"
      Then it fails with error <code> (<sqlstate>) "<message>"

      Examples: Hexadecimal and bit literals as numbers
        | expression | code | sqlstate | message                                                |
        | 0x10 - 17  | 1690 | 22003    | BIGINT UNSIGNED value is out of range in '(0x10 - 17)' |

  Rule: In arithmetic, a bit literal is a BIGINT

    @claim:bit-literal.as-number
    Scenario Outline: The literal <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples: Hexadecimal and bit literals as numbers
        | expression | result | type   | outcome |
        | 0b101 + 0  | 5      | BIGINT | ok      |
        | b'' + 0    | 0      | BIGINT | ok      |

  Rule: Unary minus and ABS take a hexadecimal literal for a double

    @observed @incidental
    Scenario Outline: The literal <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples: Hexadecimal and bit literals as numbers
        | expression | result | type            | outcome |
        | -0x10      | -16    | DOUBLE          | ok      |
        | ABS(0x10)  | 16     | DOUBLE UNSIGNED | ok      |

  Rule: A hexadecimal literal compares as a number with a number, and as a string with a string

    @claim:compare.hexadecimal
    Scenario Outline: The literal <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples: Hexadecimal and bit literals as numbers
        | expression | result | type   | outcome |
        | 0x41 = 65  | 1      | BIGINT | ok      |
        | 0x41 = 'A' | 1      | BIGINT | ok      |

  Rule: A hexadecimal literal beyond 64 bits warns as a number, and is the largest integer on 5.7 and 0 from 8.0

    @observed
    Scenario Outline: The literal <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      @until:5.7
      Examples: Hexadecimal and bit literals as numbers, on 5.7
        | expression               | result               | type            | outcome      |
        | 0x010000000000000001 + 0 | 18446744073709551615 | BIGINT UNSIGNED | warning 1292 |

      @since:8.0
      Examples: Hexadecimal and bit literals as numbers, on 8.0 and 9.7
        | expression               | result | type            | outcome      |
        | 0x010000000000000001 + 0 | 0      | BIGINT UNSIGNED | warning 1292 |

  Rule: A literal beyond the range of a double is refused when it is parsed

    @observed
    Scenario Outline: The literal <expression> fails
      When I execute "SELECT <expression> AS v"
      Then it fails with error <code> (<sqlstate>) "<message>"

      Examples: Others
        | expression | code | sqlstate | message                                           |
        | 1e309      | 1367 | 22007    | Illegal double '1e309' value found during parsing |
