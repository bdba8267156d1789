Feature: Exactness of BIGINT
  The manual warns that arithmetic is signed or in DOUBLE, and then exempts operators on two integers.

  Rule: BIGINT UNSIGNED keeps every digit of an integer that needs all 64 bits

    @claim:bigint.stores-unsigned
    Scenario Outline: BIGINT UNSIGNED keeps every digit of <value>
      Given the setup "CREATE TABLE t (a BIGINT UNSIGNED)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "ok"
      And table "t" holds "<value>"

      Examples:
        | value                |
        | 9223372036854775808  |
        | 9223372036854775809  |
        | 12345678901234567891 |

  Rule: A string of digits is stored in a BIGINT exactly, with no detour through a double

    @claim:bigint.from-string
    Scenario Outline: <type> keeps every digit of the string '<digits>'
      Given the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES ('<digits>')"
      Then the outcome is "ok"
      And table "t" holds "<digits>"

      Examples:
        | type            | digits               |
        | BIGINT          | 9007199254740993     |
        | BIGINT          | -9007199254740993    |
        | BIGINT          | 9223372036854775807  |
        | BIGINT          | -9223372036854775808 |
        | BIGINT UNSIGNED | 9223372036854775809  |
        | BIGINT UNSIGNED | 18446744073709551615 |

  Rule: MIN and MAX of a BIGINT column lose no digits

    @claim:bigint.min-max
    Scenario Outline: MIN and MAX tell <low> from <high>
      Given the setup:
        """
        CREATE TABLE t (a <type>);
        INSERT INTO t VALUES (<high>), (<low>);
        """
      When I execute "SELECT MIN(a), MAX(a) FROM t"
      Then the rows are:
        | <low> | <high> |

      Examples:
        | type            | low                  | high                 |
        | BIGINT          | 9223372036854775806  | 9223372036854775807  |
        | BIGINT          | -9223372036854775808 | -9223372036854775807 |
        | BIGINT UNSIGNED | 18446744073709551614 | 18446744073709551615 |
        | BIGINT UNSIGNED | 9223372036854775807  | 9223372036854775808  |

  Rule: Adding, subtracting or multiplying two integers is done in BIGINT arithmetic

    @claim:bigint.integer-operators
    Scenario Outline: <expression> is exactly <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "BIGINT"

      Examples:
        | expression               | result               |
        | 9007199254740992 + 1     | 9007199254740993     |
        | 9223372036854775807 - 1  | 9223372036854775806  |
        | -9223372036854775807 - 1 | -9223372036854775808 |
        | 3037000499 * 3037000499  | 9223372030926249001  |

    @claim:bigint.integer-operators @drift:8.0 @drift:9.7
    Scenario: A product can be the lowest BIGINT
      When I execute "SELECT -4611686018427387904 * 2 AS v"
      Then the result is "-9223372036854775808"

  Rule: Bit operations are safe on unsigned integers that need all 64 bits

    @claim:bigint.bit-functions
    Scenario Outline: <expression> is exactly <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"

      Examples:
        | expression                                  | result               |
        | 18446744073709551615 & 18446744073709551613 | 18446744073709551613 |
        | 18446744073709551615 ^ 2                    | 18446744073709551613 |
        | 9223372036854775808 \| 1                    | 9223372036854775809  |
        | 18446744073709551615 >> 1                   | 9223372036854775807  |

  Rule: An integer product above 9223372036854775807 may not give the result one expects

    @claim:bigint.large-product
    Scenario Outline: <expression> does not give the true product
      When I execute "SELECT <expression> AS v"
      Then it fails with error 1690

      Examples:
        | expression                    |
        | 3037000500 * 3037000500       |
        | ABS(-4294967296) * 4294967296 |

  Rule: By the manual: All arithmetic is done in signed BIGINT or in DOUBLE, so an unsigned operand of 64 bits can lose its last digits

    @claim:bigint.arithmetic-is-signed @drift
    Scenario Outline: <expression> is beyond signed BIGINT, so it is computed as a DOUBLE
      When I execute "SELECT <expression> AS v"
      Then the type is "DOUBLE"

      Examples:
        | expression               |
        | 18446744073709551614 + 1 |
        | 18446744073709551615 - 2 |
        | 9223372036854775809 * 1  |

  Rule: Arithmetic with an unsigned operand is exact, in BIGINT UNSIGNED

    @claim:arithmetic.unsigned-result
    Scenario Outline: Unsigned arithmetic is exact: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression               | result               | type            |
        | 18446744073709551614 + 1 | 18446744073709551615 | BIGINT UNSIGNED |
        | 18446744073709551615 - 2 | 18446744073709551613 | BIGINT UNSIGNED |
        | 9223372036854775809 * 1  | 9223372036854775809  | BIGINT UNSIGNED |
