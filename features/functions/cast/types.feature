Feature: The numeric types of CAST

  Rule: CAST to SIGNED or SIGNED INTEGER gives a signed BIGINT

    @claim:cast.signed
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"

      Examples:
        | expression                    | result | type   |
        | CAST('12' AS SIGNED)          | 12     | BIGINT |
        | CAST(-12.0 AS SIGNED INTEGER) | -12    | BIGINT |

  Rule: CAST to UNSIGNED or UNSIGNED INTEGER gives an unsigned BIGINT

    @claim:cast.unsigned
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"

      Examples:
        | expression                     | result | type            |
        | CAST('12' AS UNSIGNED)         | 12     | BIGINT UNSIGNED |
        | CAST(12.0 AS UNSIGNED INTEGER) | 12     | BIGINT UNSIGNED |

  Rule: Casting an integer between SIGNED and UNSIGNED keeps its 64 bits

    @claim:cast.reinterprets-sign
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression                              | result               |
        | CAST(1 - 2 AS UNSIGNED)                 | 18446744073709551615 |
        | CAST(CAST(1 - 2 AS UNSIGNED) AS SIGNED) | -1                   |

  Rule: An unsigned integer does not make a result unsigned if the other operand is a decimal or a floating-point number

    @claim:cast.unsigned-with-fraction
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression                | result |
        | CAST(1 AS UNSIGNED) - 2.0 | -1.0   |
        | CAST(1 AS UNSIGNED) - 2E0 | -1     |

  Rule: CAST to DECIMAL(M,D) gives at most M digits, with D after the point

    @claim:cast.decimal
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"

      Examples:
        | expression                 | result | type    |
        | CAST(1.5 AS DECIMAL(5,3))  | 1.500  | DECIMAL |
        | CAST(1000 AS DECIMAL(5,3)) | 99.999 | DECIMAL |

  Rule: In a CAST to DECIMAL, D defaults to 0 and M to 10

    @claim:cast.decimal-defaults
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression                   | result     |
        | CAST(1.25 AS DECIMAL(5))     | 1          |
        | CAST(12345678901 AS DECIMAL) | 9999999999 |

  @since:8.0
  Rule: CAST to DOUBLE gives a DOUBLE

    @claim:cast.double
    Scenario: CAST(1.50 AS DOUBLE) gives 1.5 (DOUBLE)
      When I execute "SELECT CAST(1.50 AS DOUBLE) AS v"
      Then the result is "1.5"
      And the type is "DOUBLE"

  @since:8.0
  Rule: CAST to FLOAT(p) gives a FLOAT for p up to 24 or left out, and a DOUBLE for p from 25 to 53

    @claim:cast.float
    Scenario Outline: <expression> is of type <type>
      When I execute "SELECT <expression> AS v"
      Then the type is "<type>"

      Examples:
        | expression             | type   |
        | CAST(1.5 AS FLOAT)     | FLOAT  |
        | CAST(1.5 AS FLOAT(24)) | FLOAT  |
        | CAST(1.5 AS FLOAT(25)) | DOUBLE |
        | CAST(1.5 AS FLOAT(53)) | DOUBLE |

  @since:8.0
  Rule: CAST to FLOAT(p) fails for p below 0 or above 53

    @claim:cast.float-limits
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression             | result     |
        | CAST(1.5 AS FLOAT(54)) | error 1426 |
        | CAST(1.5 AS FLOAT(-1)) | error 1064 |

  @since:8.0
  Rule: CAST to REAL gives a DOUBLE, or a FLOAT with REAL_AS_FLOAT set

    @claim:cast.real
    Scenario Outline: Under "<mode>", a cast to REAL is a <type>
      Given sql_mode is "<mode>"
      When I execute "SELECT CAST(1.5 AS REAL) AS v"
      Then the type is "<type>"

      Examples:
        | mode          | type   |
        |               | DOUBLE |
        | REAL_AS_FLOAT | FLOAT  |

  Rule: CAST to CHAR(N) keeps at most N characters, and pads nothing

    @claim:cast.char-length
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression                       | result |
        | CAST(12345 AS CHAR(3))           | 123    |
        | CONCAT(CAST(12 AS CHAR(5)), '!') | 12!    |

  Rule: CONVERT(expr, type) is the same as CAST(expr AS type)

    @claim:cast.convert
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"

      Examples:
        | expression                   | result               | type            |
        | CONVERT(-1, UNSIGNED)        | 18446744073709551615 | BIGINT UNSIGNED |
        | CONVERT('1.5', DECIMAL(4,2)) | 1.50                 | DECIMAL         |

  @since:8.0
  Rule: A cast of NULL is NULL

    @claim:cast.null
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression                 | result |
        | CAST(NULL AS SIGNED)       | NULL   |
        | CAST(NULL AS DECIMAL(5,2)) | NULL   |
        | CAST(NULL AS DOUBLE)       | NULL   |
