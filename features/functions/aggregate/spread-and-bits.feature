Feature: Variance, deviation and bit aggregates as documented

  Background:
    Given the setup:
      """
      CREATE TABLE t (i INT);
      INSERT INTO t VALUES (3), (7), (NULL);
      """

  Rule: VAR_POP, also called VARIANCE, divides the squared deviations by the number of values

    @claim:variance.population
    Scenario Outline: Over 3, 7 and NULL, <expression> gives <result>
      When I execute "SELECT <expression> AS v FROM t"
      Then it gives "<result>"

      Examples:
        | expression      | result |
        | VAR_POP(i) = 4  | 1      |
        | VARIANCE(i) = 4 | 1      |

  Rule: VAR_SAMP divides the squared deviations by one less than the number of values

    @claim:variance.sample
    Scenario: Over 3, 7 and NULL, VAR_SAMP(i) = 8 gives 1
      When I execute "SELECT VAR_SAMP(i) = 8 AS v FROM t"
      Then it gives "1"

  Rule: STDDEV_POP, also called STD and STDDEV, is the square root of VAR_POP

    @claim:deviation.population
    Scenario Outline: Over 3, 7 and NULL, <expression> gives <result>
      When I execute "SELECT <expression> AS v FROM t"
      Then it gives "<result>"

      Examples:
        | expression        | result |
        | STDDEV_POP(i) = 2 | 1      |
        | STD(i) = 2        | 1      |
        | STDDEV(i) = 2     | 1      |

  Rule: STDDEV_SAMP is the square root of VAR_SAMP

    @claim:deviation.sample
    Scenario: Over 3, 7 and NULL, ABS(STDDEV_SAMP(i) - SQRT(8)) < 1e-4 gives 1
      When I execute "SELECT ABS(STDDEV_SAMP(i) - SQRT(8)) < 1e-4 AS v FROM t"
      Then it gives "1"

  Rule: A variance or a standard deviation is a DOUBLE, even of exact values

    @claim:variance.type
    Scenario Outline: Over 3, 7 and NULL, <expression> is of type <type>
      When I execute "SELECT <expression> AS v FROM t"
      Then the type is "<type>"

      Examples:
        | expression     | type   |
        | VAR_POP(i)     | DOUBLE |
        | STDDEV_SAMP(i) | DOUBLE |

  Rule: Over no rows, a variance or a standard deviation is NULL

    @claim:variance.no-rows
    Scenario: No row matches, so there is no spread
      When I execute "SELECT VAR_POP(i), VAR_SAMP(i), STDDEV_POP(i), STDDEV_SAMP(i) FROM t WHERE i > 9"
      Then the rows are:
        | NULL | NULL | NULL | NULL |

  Rule: BIT_AND, BIT_OR and BIT_XOR combine all values bit by bit, in 64 bits

    @claim:bit-aggregate.value
    Scenario Outline: Over 3, 7 and NULL, <expression> gives <result>
      When I execute "SELECT <expression> AS v FROM t"
      Then it gives "<result>"

      Examples:
        | expression | result               |
        | BIT_AND(i) | 3                    |
        | BIT_OR(i)  | 7                    |
        | BIT_XOR(i) | 4                    |
        | BIT_OR(-i) | 18446744073709551613 |

  Rule: Over no rows, BIT_AND has every bit set, and BIT_OR and BIT_XOR have none

    @claim:bit-aggregate.no-rows
    Scenario: No row matches, so each is neutral
      When I execute "SELECT BIT_AND(i), BIT_OR(i), BIT_XOR(i) FROM t WHERE i > 9"
      Then the rows are:
        | 18446744073709551615 | 0 | 0 |
