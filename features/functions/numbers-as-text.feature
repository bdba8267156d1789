Feature: CAST to CHAR, CONCAT, BIN and HEX

  Rule: CAST to CHAR and CONCAT write a number as a result shows it

    @claim:conversion.number-to-string
    Scenario Outline: As text: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression                         | result               | type    | outcome |
        | CAST(-12 AS CHAR)                  | -12                  | VARCHAR | ok      |
        | CAST(18446744073709551615 AS CHAR) | 18446744073709551615 | VARCHAR | ok      |
        | CAST(1.50 AS CHAR)                 | 1.50                 | VARCHAR | ok      |
        | CAST(1e15 AS CHAR)                 | 1e15                 | VARCHAR | ok      |
        | CAST(2/3 AS CHAR)                  | 0.6667               | VARCHAR | ok      |
        | CONCAT(1, 2.50, 3e0)               | 12.503               | VARCHAR | ok      |
        | CONCAT(0.1e0 + 0.2e0)              | 0.30000000000000004  | VARCHAR | ok      |
        | CONCAT(TRUE, 'x')                  | 1x                   | VARCHAR | ok      |

  Rule: CAST to CHAR(N) cuts a longer number, with a warning

    @claim:cast.char-length
    Scenario Outline: As text: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression            | result | type    | outcome      |
        | CAST(123 AS CHAR(3))  | 123    | VARCHAR | ok           |
        | CAST(1.25 AS CHAR(3)) | 1.2    | VARCHAR | warning 1292 |

  Rule: CONCAT and CAST are NULL of NULL, and CONCAT with a hexadecimal literal is a binary string

    @observed
    Scenario Outline: As text: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression         | result | type      | outcome |
        | CAST(NULL AS CHAR) | NULL   | VARCHAR   | ok      |
        | CONCAT(1, NULL)    | NULL   | VARCHAR   | ok      |
        | CONCAT(0x41, 1)    | A1     | VARBINARY | ok      |

  Rule: BIN writes in 64 bits the integer that its argument's text starts with

    @observed
    Scenario Outline: In binary: <expression> gives <result> (<outcome>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression               | result                                                           | type    | outcome |
        | BIN(0)                   | 0                                                                | VARCHAR | ok      |
        | BIN(12)                  | 1100                                                             | VARCHAR | ok      |
        | BIN(-1)                  | 1111111111111111111111111111111111111111111111111111111111111111 | VARCHAR | ok      |
        | BIN(9223372036854775808) | 1000000000000000000000000000000000000000000000000000000000000000 | VARCHAR | ok      |
        | BIN(2.9)                 | 10                                                               | VARCHAR | ok      |
        | BIN(-2.9)                | 1111111111111111111111111111111111111111111111111111111111111110 | VARCHAR | ok      |
        | BIN(2.9e0)               | 10                                                               | VARCHAR | ok      |
        | BIN('12x')               | 1100                                                             | VARCHAR | ok      |
        | BIN('')                  | NULL                                                             | VARCHAR | ok      |
        | BIN(NULL)                | NULL                                                             | VARCHAR | ok      |

      @until:5.7
      Examples: On 5.7
        | expression                | result                                                           | type    | outcome |
        | BIN(18446744073709551616) | 1111111111111111111111111111111111111111111111111111111111111111 | VARCHAR | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression                | result                                                           | type    | outcome      |
        | BIN(18446744073709551616) | 1111111111111111111111111111111111111111111111111111111111111111 | VARCHAR | warning 1292 |
        | BIN(b'101')               | 101                                                              | VARCHAR | ok           |

  Rule: BIN reads a large double only as far as the e of its text, so 1e20 counts as 1

    @observed @bug
    Scenario Outline: In binary: <expression> gives <result> (<outcome>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      Examples:
        | expression | result | type    | outcome | right                                                            |
        | BIN(1e20)  | 1      | VARCHAR | ok      | 1111111111111111111111111111111111111111111111111111111111111111 |

  Rule: On 5.7, BIN reads a bit literal as text, and so as 0

    @observed @bug
    Scenario Outline: In binary: <expression> gives <result> (<outcome>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      @until:5.7
      Examples: On 5.7
        | expression  | result | type    | outcome | right |
        | BIN(b'101') | 0      | VARCHAR | ok      | 101   |

  Rule: HEX writes an integer's 64 bits, and a string's bytes

    @claim:hex.function
    Scenario Outline: In hexadecimal: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression                | result           | type    | outcome |
        | HEX(0)                    | 0                | VARCHAR | ok      |
        | HEX(255)                  | FF               | VARCHAR | ok      |
        | HEX(-1)                   | FFFFFFFFFFFFFFFF | VARCHAR | ok      |
        | HEX(-9223372036854775808) | 8000000000000000 | VARCHAR | ok      |
        | HEX(18446744073709551615) | FFFFFFFFFFFFFFFF | VARCHAR | ok      |
        | HEX('12')                 | 3132             | VARCHAR | ok      |
        | HEX(0x00FF)               | 00FF             | VARCHAR | ok      |
        | HEX(NULL)                 | NULL             | VARCHAR | ok      |

  Rule: HEX rounds a fraction and clips a value beyond 64 bits, each release in its own way

    @observed
    Scenario Outline: In hexadecimal: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression | result           | type    | outcome |
        | HEX(2.5)   | 3                | VARCHAR | ok      |
        | HEX(-2.5)  | FFFFFFFFFFFFFFFD | VARCHAR | ok      |

      @until:5.7
      Examples: On 5.7
        | expression                | result           | type    | outcome |
        | HEX(2.5e0)                | 3                | VARCHAR | ok      |
        | HEX(1e19)                 | 8AC7230489E80000 | VARCHAR | ok      |
        | HEX(1e30)                 | FFFFFFFFFFFFFFFF | VARCHAR | ok      |
        | HEX(-1e30)                | FFFFFFFFFFFFFFFF | VARCHAR | ok      |
        | HEX(18446744073709551616) | FFFFFFFFFFFFFFFF | VARCHAR | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression                | result           | type    | outcome      |
        | HEX(2.5e0)                | 2                | VARCHAR | ok           |
        | HEX(1e30)                 | 7FFFFFFFFFFFFFFF | VARCHAR | ok           |
        | HEX(18446744073709551616) | 7FFFFFFFFFFFFFFF | VARCHAR | warning 1292 |

    @observed
    Scenario Outline: In hexadecimal: <expression> fails
      When I execute "SELECT <expression> AS v"
      Then it fails with error 1690 (22003) "<message>"

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression | message                                   |
        | HEX(-1e30) | BIGINT value is out of range in '-(1e30)' |

  Rule: From 8.0, HEX clips a double at the largest signed BIGINT, although it fits in 64 bits

    @observed @bug
    Scenario Outline: In hexadecimal: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression | result           | type    | outcome | right            |
        | HEX(1e19)  | 7FFFFFFFFFFFFFFF | VARCHAR | ok      | 8AC7230489E80000 |
