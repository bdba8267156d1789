Feature: Unary signs and precedence

  Rule: Negating a constant that is negative, or beyond BIGINT, gives a DECIMAL

    @observed
    Scenario Outline: Negating a constant: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression              | result                | type    |
        | - -1                    | 1                     | DECIMAL |
        | -(1 - 2)                | 1                     | DECIMAL |
        | -(-9223372036854775808) | 9223372036854775808   | DECIMAL |
        | -18446744073709551615   | -18446744073709551615 | DECIMAL |

  Rule: Unary plus does nothing, not even to a string

    @observed
    Scenario Outline: Negating a constant: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression | result | type    |
        | +1         | 1      | BIGINT  |
        | +'1x'      | 1x     | VARCHAR |

  Rule: Unary minus changes the sign, and gives a signed result

    @claim:arithmetic.negate
    Scenario Outline: Negating a constant: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression             | result               | type    |
        | -(1 + 1)               | -2                   | BIGINT  |
        | -(9223372036854775807) | -9223372036854775807 | BIGINT  |
        | -(9223372036854775808) | -9223372036854775808 | BIGINT  |
        | -CAST(5 AS UNSIGNED)   | -5                   | BIGINT  |
        | -(-1.50)               | 1.50                 | DECIMAL |
        | -(0.0)                 | 0.0                  | DECIMAL |
        | -1e0                   | -1                   | DOUBLE  |
        | -NULL                  | NULL                 | DOUBLE  |
        | -TRUE                  | -1                   | BIGINT  |

  Rule: Negating an integer column gives a BIGINT, and fails if that cannot hold the result

    @claim:arithmetic.negate-bigint
    Scenario Outline: Negating a column cannot widen its type: <expression> gives <result>
      Given the setup:
        """
        CREATE TABLE t (low BIGINT, top BIGINT UNSIGNED, high BIGINT UNSIGNED, tiny TINYINT);
        INSERT INTO t VALUES (-9223372036854775808, 9223372036854775808, 18446744073709551615, -128);
        """
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression | result               | type   |
        | -(low + 1) | 9223372036854775807  | BIGINT |
        | -top       | -9223372036854775808 | BIGINT |
        | -tiny      | 128                  | BIGINT |

    @claim:arithmetic.negate-bigint
    Scenario Outline: Negating a column cannot widen its type: <expression> fails
      Given the setup:
        """
        CREATE TABLE t (low BIGINT, top BIGINT UNSIGNED, high BIGINT UNSIGNED, tiny TINYINT);
        INSERT INTO t VALUES (-9223372036854775808, 9223372036854775808, 18446744073709551615, -128);
        """
      When I execute "SELECT <expression> AS v FROM t"
      Then it fails with error 1690 (22003) "<message>"

      Examples:
        | expression | message                                                     |
        | -low       | BIGINT value is out of range in '-(`test`.`t`.`low`)'       |
        | -(top + 1) | BIGINT value is out of range in '-((`test`.`t`.`top` + 1))' |
        | -high      | BIGINT value is out of range in '-(`test`.`t`.`high`)'      |

  Rule: ABS, DIV and * fail on the lowest BIGINT where the result would be 2^63, but / and % do not

    @observed
    Scenario Outline: Negating a column cannot widen its type: <expression> gives <result>
      Given the setup:
        """
        CREATE TABLE t (low BIGINT, top BIGINT UNSIGNED, high BIGINT UNSIGNED, tiny TINYINT);
        INSERT INTO t VALUES (-9223372036854775808, 9223372036854775808, 18446744073709551615, -128);
        """
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression | result                   | type    |
        | ABS(tiny)  | 128                      | BIGINT  |
        | low % -1   | 0                        | BIGINT  |
        | low / -1   | 9223372036854775808.0000 | DECIMAL |

    @observed
    Scenario Outline: Negating a column cannot widen its type: <expression> fails
      Given the setup:
        """
        CREATE TABLE t (low BIGINT, top BIGINT UNSIGNED, high BIGINT UNSIGNED, tiny TINYINT);
        INSERT INTO t VALUES (-9223372036854775808, 9223372036854775808, 18446744073709551615, -128);
        """
      When I execute "SELECT <expression> AS v FROM t"
      Then it fails with error 1690 (22003) "<message>"

      Examples:
        | expression | message                                                       |
        | ABS(low)   | BIGINT value is out of range in 'abs(`test`.`t`.`low`)'       |
        | low DIV -1 | BIGINT value is out of range in '(`test`.`t`.`low` DIV -(1))' |
        | low * -1   | BIGINT value is out of range in '(`test`.`t`.`low` * -(1))'   |

  Rule: Operators bind in the documented order: signs, ^, products, sums, shifts, &, |, comparisons, NOT, AND, XOR and OR

    Scenario Outline: Precedence: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      @claim:precedence.multiplication
      Examples:
        | expression | result | type   |
        | 1 + 2 * 3  | 7      | BIGINT |

      @claim:precedence.parentheses
      Examples:
        | expression  | result | type   |
        | (1 + 2) * 3 | 9      | BIGINT |

      @claim:precedence.left-to-right
      Examples:
        | expression   | result | type   |
        | 10 - 3 - 2   | 5      | BIGINT |
        | 12 DIV 2 * 3 | 18     | BIGINT |
        | 7 % 4 * 2    | 6      | BIGINT |
        | 3 > 2 > 1    | 0      | BIGINT |

      @claim:precedence.bit-xor
      Examples:
        | expression | result | type            |
        | 2 * 3 ^ 1  | 4      | BIGINT UNSIGNED |

      @claim:precedence.addition
      Examples:
        | expression | result | type            |
        | 1 + 1 << 2 | 8      | BIGINT UNSIGNED |

      @claim:precedence.bit-operators
      Examples:
        | expression | result | type            |
        | 1 \| 2 & 4 | 1      | BIGINT UNSIGNED |
        | 4 & 1 << 2 | 4      | BIGINT UNSIGNED |

      @claim:precedence.not
      Examples:
        | expression | result | type   |
        | NOT 1 + 1  | 0      | BIGINT |
        | NOT 1 = 2  | 1      | BIGINT |

      @claim:precedence.logic
      Examples:
        | expression   | result | type   |
        | 1 OR 0 AND 0 | 1      | BIGINT |
        | 1 XOR 1 OR 1 | 1      | BIGINT |

      @claim:precedence.unary
      Examples:
        | expression | result               | type            |
        | -2 ^ 1     | 18446744073709551615 | BIGINT UNSIGNED |
