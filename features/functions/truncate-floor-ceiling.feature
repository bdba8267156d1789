Feature: TRUNCATE, FLOOR and CEILING

  Rule: TRUNCATE cuts toward zero, and keeps the kind of its argument

    @claim:truncate.places
    Scenario Outline: Towards zero: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression            | result | type    |
        | TRUNCATE(1.999, 0)    | 1      | DECIMAL |
        | TRUNCATE(1.999, 2)    | 1.99   | DECIMAL |
        | TRUNCATE(-1.999, 2)   | -1.99  | DECIMAL |
        | TRUNCATE(-0.9, 0)     | 0      | DECIMAL |
        | TRUNCATE(199, 1)      | 199    | BIGINT  |
        | TRUNCATE(1.999e0, 2)  | 1.99   | DOUBLE  |
        | TRUNCATE(-1.999e0, 2) | -1.99  | DOUBLE  |
        | TRUNCATE('1.99', 1)   | 1.9    | DOUBLE  |
        | TRUNCATE(NULL, 1)     | NULL   | DOUBLE  |

  Rule: With negative places, TRUNCATE zeroes digits before the point

    @claim:truncate.negative-places
    Scenario Outline: Towards zero: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression                          | result               | type            |
        | TRUNCATE(199.9, -2)                 | 100                  | DECIMAL         |
        | TRUNCATE(199.9, -100)               | 0                    | DECIMAL         |
        | TRUNCATE(-199, -1)                  | -190                 | BIGINT          |
        | TRUNCATE(-9223372036854775808, -1)  | -9223372036854775800 | BIGINT          |
        | TRUNCATE(18446744073709551615, -19) | 10000000000000000000 | BIGINT UNSIGNED |
        | TRUNCATE(18446744073709551615, -20) | 0                    | BIGINT UNSIGNED |
        | TRUNCATE(199e0, -2)                 | 100                  | DOUBLE          |

  Rule: TRUNCATE cuts a double's binary value, so 0.29e0 to two places is 0.28

    @observed
    Scenario Outline: Towards zero: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression          | result | type   |
        | TRUNCATE(0.29e0, 2) | 0.28   | DOUBLE |

  Rule: Asked for more places than a value has, TRUNCATE pads it with zeros on 5.7, and leaves it as it is from 8.0

    @observed
    Scenario Outline: Towards zero: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      @until:5.7
      Examples: On 5.7
        | expression          | result                                                                   | type    |
        | TRUNCATE(1.5, 3)    | 1.500                                                                    | DECIMAL |
        | TRUNCATE(1e308, 10) | 100000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000.0000000000 | DOUBLE  |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression          | result | type    |
        | TRUNCATE(1.5, 3)    | 1.5    | DECIMAL |
        | TRUNCATE(1e308, 10) | 1e308  | DOUBLE  |

  Rule: FLOOR goes down to a whole number: a BIGINT for a short exact argument, and a DOUBLE for an approximate one

    @claim:floor.value
    Scenario Outline: <function>(<value>) gives <result> (<type>)
      When I execute "SELECT <function>(<value>) AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | function | value  | result | type   |
        | FLOOR    | 7      | 7      | BIGINT |
        | FLOOR    | 1.5    | 1      | BIGINT |
        | FLOOR    | -1.5   | -2     | BIGINT |
        | FLOOR    | 2.0    | 2      | BIGINT |
        | FLOOR    | -0.5   | -1     | BIGINT |
        | FLOOR    | 1.5e0  | 1      | DOUBLE |
        | FLOOR    | -0.5e0 | -1     | DOUBLE |
        | FLOOR    | '1.5'  | 1      | DOUBLE |

  Rule: FLOOR and CEILING of a decimal with 18 integer digits or more give a DECIMAL, as on 5.7 do those of a BIGINT UNSIGNED

    @observed
    Scenario Outline: <function>(<value>) gives <result> (<type>)
      When I execute "SELECT <function>(<value>) AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | function | value                  | result               | type    |
        | FLOOR    | 9999999999999999.5     | 9999999999999999     | BIGINT  |
        | FLOOR    | 99999999999999999.5    | 99999999999999999    | BIGINT  |
        | FLOOR    | 999999999999999999.5   | 999999999999999999   | DECIMAL |
        | FLOOR    | -9223372036854775808.5 | -9223372036854775809 | DECIMAL |
        | CEILING  | 9999999999999999.5     | 10000000000000000    | BIGINT  |
        | CEILING  | 99999999999999999.5    | 100000000000000000   | BIGINT  |
        | CEILING  | 999999999999999999.5   | 1000000000000000000  | DECIMAL |
        | CEILING  | -9223372036854775808.5 | -9223372036854775808 | DECIMAL |

      @until:5.7
      Examples: On 5.7
        | function | value                | result               | type    |
        | FLOOR    | 18446744073709551615 | 18446744073709551615 | DECIMAL |
        | CEILING  | 18446744073709551615 | 18446744073709551615 | DECIMAL |

      @since:8.0
      Examples: On 8.0 and 9.7
        | function | value                | result               | type            |
        | FLOOR    | 18446744073709551615 | 18446744073709551615 | BIGINT UNSIGNED |
        | CEILING  | 18446744073709551615 | 18446744073709551615 | BIGINT UNSIGNED |

  Rule: FLOOR and CEILING of NULL or of a large double are a DOUBLE, which 5.7 writes without an exponent

    @observed
    Scenario Outline: <function>(<value>) gives <result> (<type>)
      When I execute "SELECT <function>(<value>) AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | function | value | result | type   |
        | FLOOR    | NULL  | NULL   | DOUBLE |
        | CEILING  | NULL  | NULL   | DOUBLE |

      @until:5.7
      Examples: On 5.7
        | function | value | result                | type   |
        | FLOOR    | 1e20  | 100000000000000000000 | DOUBLE |
        | CEILING  | 1e20  | 100000000000000000000 | DOUBLE |

      @since:8.0
      Examples: On 8.0 and 9.7
        | function | value | result | type   |
        | FLOOR    | 1e20  | 1e20   | DOUBLE |
        | CEILING  | 1e20  | 1e20   | DOUBLE |

  Rule: CEILING goes up to a whole number: a BIGINT for a short exact argument, and a DOUBLE for an approximate one

    @claim:ceiling.value
    Scenario Outline: <function>(<value>) gives <result> (<type>)
      When I execute "SELECT <function>(<value>) AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | function | value  | result | type   |
        | CEILING  | 7      | 7      | BIGINT |
        | CEILING  | 1.5    | 2      | BIGINT |
        | CEILING  | -1.5   | -1     | BIGINT |
        | CEILING  | 2.0    | 2      | BIGINT |
        | CEILING  | -0.5   | 0      | BIGINT |
        | CEILING  | 1.5e0  | 2      | DOUBLE |
        | CEILING  | -0.5e0 | -0     | DOUBLE |
        | CEILING  | '1.5'  | 2      | DOUBLE |
        | CEIL     | 0.001  | 1      | BIGINT |
