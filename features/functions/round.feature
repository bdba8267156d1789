Feature: ROUND
  Exact numbers round half away from zero, doubles half to even.

  Rule: ROUND takes a decimal's half away from zero

    @claim:rounding.exact-half-away
    Scenario Outline: Exact numbers: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples: Decimals
        | expression      | result | type    |
        | ROUND(2.5)      | 3      | DECIMAL |
        | ROUND(-2.5)     | -3     | DECIMAL |
        | ROUND(2.49)     | 2      | DECIMAL |
        | ROUND(-0.4)     | 0      | DECIMAL |
        | ROUND(1.005, 2) | 1.01   | DECIMAL |
        | ROUND(9.99, 1)  | 10.0   | DECIMAL |

  Rule: With negative places, ROUND zeroes digits before the point, carrying if need be

    @claim:round.negative-places
    Scenario Outline: Exact numbers: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples: Decimals
        | expression                                                               | result                                                             | type    |
        | ROUND(155.5, -1)                                                         | 160                                                                | DECIMAL |
        | ROUND(155.5, -3)                                                         | 0                                                                  | DECIMAL |
        | ROUND(555.5, -3)                                                         | 1000                                                               | DECIMAL |
        | ROUND(1.5, -2000000000)                                                  | 0                                                                  | DECIMAL |
        | ROUND(99999999999999999999999999999999999999999999999999999999999999999, -1) | 100000000000000000000000000000000000000000000000000000000000000000 | DECIMAL |

      Examples: Integers
        | expression                       | result               | type            |
        | ROUND(14, -1)                    | 10                   | BIGINT          |
        | ROUND(15, -1)                    | 20                   | BIGINT          |
        | ROUND(-15, -1)                   | -20                  | BIGINT          |
        | ROUND(15, -30)                   | 0                    | BIGINT          |
        | ROUND(9223372036854775807, -18)  | 9000000000000000000  | BIGINT          |
        | ROUND(18446744073709551615, -2)  | 18446744073709551600 | BIGINT UNSIGNED |
        | ROUND(9223372036854775808, -19)  | 10000000000000000000 | BIGINT UNSIGNED |
        | ROUND(18446744073709551615, -20) | 0                    | BIGINT UNSIGNED |

  Rule: Asked for more places than a decimal has, ROUND pads it with zeros to at most 30 on 5.7, and leaves it as it is from 8.0

    @observed
    Scenario Outline: Exact numbers: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      @until:5.7
      Examples: Decimals, on 5.7
        | expression     | result                           | type    |
        | ROUND(1.5, 3)  | 1.500                            | DECIMAL |
        | ROUND(1.5, 30) | 1.500000000000000000000000000000 | DECIMAL |
        | ROUND(1.5, 31) | 1.500000000000000000000000000000 | DECIMAL |

      @since:8.0
      Examples: Decimals, on 8.0 and 9.7
        | expression     | result | type    |
        | ROUND(1.5, 3)  | 1.5    | DECIMAL |
        | ROUND(1.5, 30) | 1.5    | DECIMAL |
        | ROUND(1.5, 31) | 1.5    | DECIMAL |

    @observed
    Scenario Outline: Unusual places: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      @until:5.7
      Examples: On 5.7
        | expression                         | result                           | type    |
        | ROUND(1.255, 18446744073709551615) | 1.255000000000000000000000000000 | DECIMAL |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression                         | result | type    |
        | ROUND(1.255, 18446744073709551615) | 1.255  | DECIMAL |

  Rule: ROUND leaves an integer an integer

    @claim:round.keeps-type
    Scenario Outline: Exact numbers: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples: Integers
        | expression   | result | type   |
        | ROUND(15)    | 15     | BIGINT |
        | ROUND(15, 2) | 15     | BIGINT |

  Rule: On 5.7, ROUND wraps around at the ends of BIGINT

    @observed @bug
    Scenario Outline: Exact numbers: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings
      But the right answer is "<right>"

      @until:5.7
      Examples: Integers, on 5.7
        | expression                      | result               | type            | right      |
        | ROUND(-9223372036854775808, -1) | 9223372036854775806  | BIGINT          | error 1690 |
        | ROUND(9223372036854775807, -19) | -8446744073709551616 | BIGINT          | error 1690 |
        | ROUND(18446744073709551615, -1) | 4                    | BIGINT UNSIGNED | error 1690 |

  Rule: From 8.0, ROUND fails if an integer rounds beyond its type

    @claim:overflow.is-an-error
    Scenario Outline: Exact numbers: <expression> fails
      When I execute "SELECT <expression> AS v"
      Then it fails with error 1690 (22003) "<message>"

      @since:8.0
      Examples: Integers, on 8.0 and 9.7
        | expression                      | message                                                                  |
        | ROUND(-9223372036854775808, -1) | BIGINT value is out of range in 'round(-(9223372036854775808),-(1))'     |
        | ROUND(9223372036854775807, -19) | BIGINT value is out of range in 'round(9223372036854775807,-(19))'       |
        | ROUND(18446744073709551615, -1) | BIGINT UNSIGNED value is out of range in 'round(18446744073709551615,-(1))' |

  Rule: ROUND takes a double's half to the even neighbour

    @claim:rounding.approximate-half-even
    Scenario Outline: Doubles and strings: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression        | result | type   | outcome |
        | ROUND(2.5e0)      | 2      | DOUBLE | ok      |
        | ROUND(3.5e0)      | 4      | DOUBLE | ok      |
        | ROUND(-0.4e0)     | -0     | DOUBLE | ok      |
        | ROUND(0.125e0, 2) | 0.12   | DOUBLE | ok      |
        | ROUND(25e0, -1)   | 20     | DOUBLE | ok      |

  Rule: ROUND reads a string as a double, and takes any number of places for one

    @observed
    Scenario Outline: Doubles and strings: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression         | result | type   | outcome      |
        | ROUND(1e300, 100)  | 1e300  | DOUBLE | ok           |
        | ROUND(1.5e0, 400)  | 1.5    | DOUBLE | ok           |
        | ROUND(1.5e0, -400) | 0      | DOUBLE | ok           |
        | ROUND('2.5')       | 2      | DOUBLE | ok           |
        | ROUND('1.26x', 1)  | 1.3    | DOUBLE | warning 1292 |
        | ROUND(NULL)        | NULL   | DOUBLE | ok           |

  Rule: ROUND of a double that rounds to infinity is sent as 0

    @observed @bug @needs:text-protocol
    Scenario Outline: Doubles and strings: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      Examples:
        | expression           | result | type   | outcome | right      |
        | ROUND(1.7e308, -308) | 0      | DOUBLE | ok      | error 1690 |

  Rule: A rounded double is shown with the places asked for on 5.7, and as any other double from 8.0

    @observed
    Scenario Outline: Doubles and strings: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      @until:5.7
      Examples: On 5.7
        | expression        | result                | type   | outcome |
        | ROUND(1.005e0, 2) | 1.00                  | DOUBLE | ok      |
        | ROUND(1.5e0, 3)   | 1.500                 | DOUBLE | ok      |
        | ROUND(1e20)       | 100000000000000000000 | DOUBLE | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression        | result | type   | outcome |
        | ROUND(1.005e0, 2) | 1      | DOUBLE | ok      |
        | ROUND(1.5e0, 3)   | 1.5    | DOUBLE | ok      |
        | ROUND(1e20)       | 1e20   | DOUBLE | ok      |

  Rule: The places of ROUND are converted to an integer, and may be of any size

    @observed
    Scenario Outline: Unusual places: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression                           | result | type    |
        | ROUND(1.255, 1.5)                    | 1.26   | DECIMAL |
        | ROUND(1.255, '2')                    | 1.26   | DECIMAL |
        | ROUND(1.255, 2e0)                    | 1.26   | DECIMAL |
        | ROUND(1.255, 1 + 1)                  | 1.26   | DECIMAL |
        | ROUND(15, 18446744073709551615)      | 15     | BIGINT  |
        | ROUND(15, -9223372036854775808)      | 0      | BIGINT  |
        | ROUND(1.255e0, 18446744073709551615) | 1.255  | DOUBLE  |

  Rule: NULL places make ROUND NULL, of type DOUBLE on 5.7 and of the first argument's type from 8.0

    @observed
    Scenario Outline: Unusual places: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      @until:5.7
      Examples: On 5.7
        | expression         | result | type   |
        | ROUND(1.255, NULL) | NULL   | DOUBLE |
        | ROUND(15, NULL)    | NULL   | DOUBLE |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression         | result | type    |
        | ROUND(1.255, NULL) | NULL   | DECIMAL |
        | ROUND(15, NULL)    | NULL   | BIGINT  |

  Rule: With places that are not constant, a decimal keeps its scale, and on 5.7 an integer becomes a DOUBLE

    @observed
    Scenario Outline: With places 1 and -1 read from columns: <expression> gives <result> (<type>)
      Given the setup:
        """
        CREATE TABLE t (p INT, m INT);
        INSERT INTO t VALUES (1, -1);
        """
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression         | result | type    |
        | ROUND(1.255, p)    | 1.300  | DECIMAL |
        | ROUND(15.255, m)   | 20.000 | DECIMAL |
        | ROUND(1.26e0, p)   | 1.3    | DOUBLE  |
        | TRUNCATE(1.299, p) | 1.200  | DECIMAL |

      @until:5.7
      Examples: On 5.7
        | expression      | result | type   |
        | ROUND(15, p)    | 15     | DOUBLE |
        | ROUND(15, m)    | 20     | DOUBLE |
        | TRUNCATE(19, m) | 10     | DOUBLE |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression      | result | type   |
        | ROUND(15, p)    | 15     | BIGINT |
        | ROUND(15, m)    | 20     | BIGINT |
        | TRUNCATE(19, m) | 10     | BIGINT |
