Feature: ABS, SIGN, CEILING and FLOOR as documented

  Rule: ABS gives the absolute value, and loses no digits of a BIGINT

    @claim:abs.value
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression                | result              |
        | ABS(2)                    | 2                   |
        | ABS(-32)                  | 32                  |
        | ABS(-9223372036854775807) | 9223372036854775807 |
        | ABS(NULL)                 | NULL                |

  Rule: ABS takes its type from its argument, so it fails on the lowest BIGINT

    @claim:abs.type
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"

      Examples:
        | expression   | result | type    |
        | ABS(-1.50)   | 1.50   | DECIMAL |
        | ABS(-1.50E0) | 1.5    | DOUBLE  |

    @claim:abs.type
    Scenario: ABS(-9223372036854775808) gives error 1690
      When I execute "SELECT ABS(-9223372036854775808) AS v"
      Then it gives "error 1690"

  Rule: SIGN gives -1, 0 or 1 for a negative number, zero or a positive number

    @claim:sign.value
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression  | result |
        | SIGN(-32)   | -1     |
        | SIGN(0)     | 0      |
        | SIGN(234)   | 1      |
        | SIGN(0.001) | 1      |

  Rule: CEILING, also called CEIL, gives the smallest integer that is not below its argument

    @claim:ceiling.value
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression     | result |
        | CEILING(1.23)  | 2      |
        | CEILING(-1.23) | -1     |
        | CEIL(1.23)     | 2      |
        | CEIL(2)        | 2      |

  Rule: FLOOR gives the largest integer that is not above its argument

    @claim:floor.value
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression   | result |
        | FLOOR(1.23)  | 1      |
        | FLOOR(-1.23) | -2     |
        | FLOOR(-2)    | -2     |

  Rule: CEILING and FLOOR give an exact type for an exact argument, and a floating-point one for a string or a floating-point argument

    @claim:floor.type
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression                  | result           |
        | FLOOR(9007199254740993.5)   | 9007199254740993 |
        | CEILING(9007199254740992.5) | 9007199254740993 |

    @claim:floor.type
    Scenario Outline: <expression> is of type <type>
      When I execute "SELECT <expression> AS v"
      Then the type is "<type>"

      Examples:
        | expression     | type   |
        | FLOOR(1.5E0)   | DOUBLE |
        | CEILING('1.5') | DOUBLE |
