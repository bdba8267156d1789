Feature: Overflow in an expression
  An expression that leaves the range of its type fails, whatever the sql_mode.

  Rule: An expression that overflows fails with error 1690

    @claim:overflow.is-an-error
    Scenario Outline: Under "<mode>", the largest BIGINT plus 1 fails as in the manual
      Given sql_mode is "<mode>"
      When I execute "SELECT 9223372036854775807 + 1"
      Then it fails with error 1690 (22003) "BIGINT value is out of range in '(9223372036854775807 + 1)'"

      Examples:
        | mode        |
        |             |
        | TRADITIONAL |

    @claim:overflow.is-an-error
    Scenario Outline: <expression> overflows
      When I execute "SELECT <expression> AS v"
      Then it fails with error 1690

      Examples: Signed BIGINT
        | expression                  |
        | 1 + 9223372036854775807     |
        | -9223372036854775808 + -1   |
        | -9223372036854775808 - 1    |
        | 9223372036854775807 - -1    |
        | -2 - 9223372036854775807    |
        | 4611686018427387904 * 2     |
        | -9223372036854775808 * -1   |
        | -9223372036854775808 DIV -1 |
        | ABS(-9223372036854775808)   |

      Examples: Unsigned BIGINT
        | expression                                |
        | 18446744073709551615 + 1                  |
        | 9223372036854775808 + 9223372036854775808 |
        | 18446744073709551615 - -1                 |
        | 9223372036854775808 * 2                   |
        | CAST(4294967296 AS UNSIGNED) * 4294967296 |

      Examples: DOUBLE
        | expression     |
        | 1e308 + 1e308  |
        | -1e308 - 1e308 |
        | 1e308 * 2      |
        | 1e308 / 0.1    |
        | POW(10, 309)   |

      Examples: DECIMAL
        | expression                                                               |
        | 999999999999999999999999999999999999999999999 * 999999999999999999999999999999999999999999999 |

    @claim:overflow.is-an-error @drift:5.7
    Scenario: Rounding the largest BIGINT up overflows
      When I execute "SELECT ROUND(9223372036854775807, -1) AS v"
      Then it fails with error 1690

    @claim:overflow.is-an-error @drift:5.7
    Scenario: A product one below the lowest BIGINT overflows
      When I execute "SELECT -3 * 3074457345618258603 AS v"
      Then it fails with error 1690

    @claim:overflow.is-an-error @drift
    Scenario: A SUM beyond the largest DOUBLE overflows
      Given the setup:
        """
        CREATE TABLE t (a DOUBLE);
        INSERT INTO t VALUES (1e308), (1e308);
        """
      When I execute "SELECT SUM(a) AS v FROM t"
      Then it fails with error 1690

  Rule: On 5.7, ROUND wraps around at the ends of BIGINT

    @observed @bug @until:5.7
    Scenario: On 5.7, rounding the largest BIGINT up wraps around
      When I execute "SELECT ROUND(9223372036854775807, -1) AS v"
      Then the result is "-9223372036854775806"
      And there are no warnings
      But the right answer is "error 1690"

  Rule: A SUM beyond the largest DOUBLE is sent as 0

    @observed @bug @needs:text-protocol
    Scenario: A SUM beyond the largest DOUBLE is sent as 0
      Given the setup:
        """
        CREATE TABLE t (a DOUBLE);
        INSERT INTO t VALUES (1e308), (1e308);
        """
      When I execute "SELECT SUM(a) AS v FROM t"
      Then the result is "0"
      And there are no warnings
      But the right answer is "error 1690"

  Rule: The largest signed BIGINT plus 1 can be computed once an operand is cast to UNSIGNED

    @claim:overflow.unsigned-widens
    Scenario Outline: <expression> is <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And there are no warnings

      Examples:
        | expression                                                  | result               |
        | CAST(9223372036854775807 AS UNSIGNED) + 1                   | 9223372036854775808  |
        | 9223372036854775807 + CAST(1 AS UNSIGNED)                   | 9223372036854775808  |
        | CAST(4611686018427387904 AS UNSIGNED) * 2                   | 9223372036854775808  |
        | CAST(9223372036854775807 AS UNSIGNED) + 9223372036854775807 | 18446744073709551614 |

  Rule: It can also be computed with a DECIMAL operand, whose range is wider

    @claim:overflow.decimal-widens
    Scenario Outline: <expression> is <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And there are no warnings

      Examples:
        | expression                                   | result                 |
        | 9223372036854775807.0 + 1                    | 9223372036854775808.0  |
        | 9223372036854775807 + 1.0                    | 9223372036854775808.0  |
        | CAST(9223372036854775807 AS DECIMAL(19)) + 1 | 9223372036854775808    |
        | -9223372036854775808 - 1.0                   | -9223372036854775809.0 |
        | 18446744073709551615 + 1.0                   | 18446744073709551616.0 |
        | 9223372036854775807 * 10.0                   | 92233720368547758070.0 |

  Rule: An overflow fails any statement, even without strict mode and with IGNORE

    @claim:overflow.is-an-error
    Scenario Outline: Overflow in <statement> fails even with an empty sql_mode
      Given sql_mode is ""
      And the setup:
        """
        CREATE TABLE t (a BIGINT);
        INSERT INTO t VALUES (9223372036854775807);
        """
      When I execute "<statement>"
      Then it fails with error 1690 (22003) "<message>"
      And table "t" holds "9223372036854775807"

      Examples:
        | statement                                                  | message                                                     |
        | INSERT INTO t VALUES (9223372036854775807 + 1)             | BIGINT value is out of range in '(9223372036854775807 + 1)' |
        | INSERT IGNORE INTO t VALUES (1), (9223372036854775807 + 1) | BIGINT value is out of range in '(9223372036854775807 + 1)' |
        | UPDATE t SET a = a + 1                                     | BIGINT value is out of range in '(`test`.`t`.`a` + 1)'      |
        | UPDATE IGNORE t SET a = a * 2                              | BIGINT value is out of range in '(`test`.`t`.`a` * 2)'      |
        | DELETE FROM t WHERE a + 1 > 0                              | BIGINT value is out of range in '(`test`.`t`.`a` + 1)'      |
        | SELECT a FROM t ORDER BY a + 1                             | BIGINT value is out of range in '(`test`.`t`.`a` + 1)'      |
