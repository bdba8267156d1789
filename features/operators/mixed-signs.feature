Feature: Signed against unsigned integers, and the lowest BIGINT

  Rule: IN and BETWEEN compare signed and unsigned integers by value

    @claim:compare.integers
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression                           | result | type   | outcome |
        | -1 IN (18446744073709551615, 1)      | 0      | BIGINT | ok      |
        | 5 BETWEEN 1 AND 18446744073709551615 | 1      | BIGINT | ok      |
        | CAST(1 AS UNSIGNED) BETWEEN -1 AND 1 | 1      | BIGINT | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression                            | result | type   | outcome |
        | -1 BETWEEN 18446744073709551615 AND 5 | 0      | BIGINT | ok      |
        | CAST(1 AS UNSIGNED) BETWEEN 0 AND -1  | 0      | BIGINT | ok      |

  Rule: IN takes -1 and 18446744073709551615 for equal if its list also has a decimal

    @observed @bug
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      Examples:
        | expression                        | result | type   | outcome | right |
        | -1 IN (18446744073709551615, 1.5) | 1      | BIGINT | ok      | 0     |

  Rule: The lowest BIGINT can be an operand and a result

    @claim:bigint.integer-operators
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression                 | result               | type   | outcome |
        | -9223372036854775808 * 1   | -9223372036854775808 | BIGINT | ok      |
        | 1 * -9223372036854775808   | -9223372036854775808 | BIGINT | ok      |
        | -9223372036854775808 DIV 2 | -4611686018427387904 | BIGINT | ok      |

      @until:5.7
      Examples: On 5.7
        | expression               | result               | type   | outcome |
        | -4611686018427387904 * 2 | -9223372036854775808 | BIGINT | ok      |

  Rule: A shift by 64 or more, or by a negative count, gives 0

    @claim:bits.shifted-out
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression | result              | type            | outcome |
        | 1 << 63    | 9223372036854775808 | BIGINT UNSIGNED | ok      |
        | 1 << 64    | 0                   | BIGINT UNSIGNED | ok      |
        | 1 << -1    | 0                   | BIGINT UNSIGNED | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression      | result | type            | outcome |
        | 8 >> 4294967297 | 0      | BIGINT UNSIGNED | ok      |

  Rule: Text of up to 64 bits is read as an integer's bits; beyond that the releases differ, and warn from 8.0

    @observed
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression                 | result | type    | outcome |
        | BIN(-18446744073709551615) | 1      | VARCHAR | ok      |

      @until:5.7
      Examples: On 5.7
        | expression                 | result                                                           | type    | outcome |
        | BIN(-18446744073709551616) | 1111111111111111111111111111111111111111111111111111111111111111 | VARCHAR | ok      |
        | TRUNCATE(11, BIN(-1))      | 11                                                               | BIGINT  | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression                          | result               | type            | outcome      |
        | 0 \| CONCAT('18446744073709551615') | 18446744073709551615 | BIGINT UNSIGNED | warning 1105 |
        | 0 \| BIN(1000000)                   | 11110100001001000000 | BIGINT UNSIGNED | ok           |
        | BIN(-18446744073709551616)          | 0                    | VARCHAR         | warning 1292 |
        | TRUNCATE(11, BIN(-1))               | 11                   | BIGINT          | warning 1292 |

  Rule: On 5.7, BETWEEN confuses signed and unsigned bounds

    @observed @bug
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      @until:5.7
      Examples: On 5.7
        | expression                            | result | type   | outcome | right |
        | -1 BETWEEN 18446744073709551615 AND 5 | 1      | BIGINT | ok      | 0     |
        | CAST(1 AS UNSIGNED) BETWEEN 0 AND -1  | 1      | BIGINT | ok      | 0     |

  Rule: On 5.7, a shift reads only the low 32 bits of its count

    @observed @bug
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      @until:5.7
      Examples: On 5.7
        | expression      | result | type            | outcome | right |
        | 8 >> 4294967297 | 4      | BIGINT UNSIGNED | ok      | 0     |

  Rule: On 5.7, a bit operator clips a computed string at the largest signed BIGINT

    @observed @bug
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      @until:5.7
      Examples: On 5.7
        | expression                          | result              | type            | outcome | right                |
        | 0 \| CONCAT('18446744073709551615') | 9223372036854775807 | BIGINT UNSIGNED | ok      | 18446744073709551615 |
        | 0 \| BIN(1000000)                   | 9223372036854775807 | BIGINT UNSIGNED | ok      | 11110100001001000000 |

  Rule: From 8.0, a product that is exactly the lowest BIGINT fails, unless a factor is 1

    @observed @bug
    Scenario Outline: <expression> fails with error <code>
      When I execute "SELECT <expression> AS v"
      Then it fails with error <code> (<state>) "<message>"
      But the right answer is "<right>"

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression               | code | state | message                                                        | right                |
        | -4611686018427387904 * 2 | 1690 | 22003 | BIGINT value is out of range in '(-(4611686018427387904) * 2)' | -9223372036854775808 |

  Rule: A difference of two unsigned decimals is unsigned, and from 8.0 fails if it is negative

    @observed
    Scenario Outline: With unsigned DECIMAL columns of 1 and 2, <expression> gives <result> (<type>)
      Given the setup "CREATE TABLE t (a DECIMAL(3,1) UNSIGNED, b DECIMAL(3,1) UNSIGNED)"
      And the setup "INSERT INTO t VALUES (1, 2)"
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression | result | type             | outcome |
        | b - a      | 1.0    | DECIMAL UNSIGNED | ok      |
        | a - a      | 0.0    | DECIMAL UNSIGNED | ok      |
        | a - 2      | -1.0   | DECIMAL          | ok      |
        | a + b      | 3.0    | DECIMAL UNSIGNED | ok      |

      @until:5.7
      Examples: On 5.7
        | expression | result | type             | outcome |
        | a - b      | -1.0   | DECIMAL UNSIGNED | ok      |

    @observed
    Scenario Outline: With unsigned DECIMAL columns of 1 and 2, <expression> fails with error <code>
      Given the setup "CREATE TABLE t (a DECIMAL(3,1) UNSIGNED, b DECIMAL(3,1) UNSIGNED)"
      And the setup "INSERT INTO t VALUES (1, 2)"
      When I execute "SELECT <expression> AS v FROM t"
      Then it fails with error <code> (<state>) "<message>"

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression | code | state | message                                                                  |
        | a - b      | 1690 | 22003 | DECIMAL UNSIGNED value is out of range in '(`test`.`t`.`a` - `test`.`t`.`b`)' |

  Rule: On 5.7, a product one below the lowest BIGINT wraps around

    @observed @bug
    Scenario Outline: A product of one less than the lowest BIGINT gives <result>
      When I execute "SELECT -3 * 3074457345618258603 AS v"
      Then it gives "<result>"
      But the right answer is "<right>"

      @until:5.7
      Examples: On 5.7
        | result              | right      |
        | 9223372036854775807 | error 1690 |

  Rule: From 8.0, a product one below the lowest BIGINT fails

    @claim:overflow.is-an-error
    Scenario Outline: A product of one less than the lowest BIGINT gives <result>
      When I execute "SELECT -3 * 3074457345618258603 AS v"
      Then it gives "<result>"

      @since:8.0
      Examples: On 8.0 and 9.7
        | result     |
        | error 1690 |
