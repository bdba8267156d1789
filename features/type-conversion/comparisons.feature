Feature: The type in which two values are compared

  Rule: A comparison with NULL is NULL, unless its operator is <=>

    @claim:compare.null
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression  | result |
        | 1 = NULL    | NULL   |
        | NULL = NULL | NULL   |
        | NULL < 1    | NULL   |
        | 1 <> NULL   | NULL   |

  Rule: Two strings are compared as strings, even if both hold numbers

    @claim:compare.strings
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression      | result |
        | '.01' <> '0.01' | 1      |
        | '10' < '9'      | 1      |

  Rule: Two integers are compared as integers

    @claim:compare.integers
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression                                  | result |
        | 9223372036854775807 > 9223372036854775806   | 1      |
        | 18446744073709551615 = 18446744073709551614 | 0      |
        | -1 < 18446744073709551615                   | 1      |

  Rule: A hexadecimal literal is compared as a binary string, unless the other operand is a number

    @claim:compare.hexadecimal
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression    | result |
        | 0x41 = 'A'    | 1      |
        | 0x41 = 65     | 1      |
        | 0x41 = '65'   | 0      |
        | 0x0041 = 0x41 | 0      |

  Rule: A decimal is compared with a decimal or an integer as a decimal

    @claim:compare.decimal-with-exact
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression                            | result |
        | 9007199254740993.0 = 9007199254740992 | 0      |
        | 0.10000000000000000001 > 0.1          | 1      |

  Rule: A decimal is compared with a floating-point number as a double

    @claim:compare.decimal-with-float
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression                              | result |
        | 0.10000000000000000001 = 0.1E0          | 1      |
        | 9007199254740993.0 = 9007199254740992E0 | 1      |

  Rule: A string and a number are compared as doubles

    @claim:compare.string-with-number
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression    | result |
        | 1 > '6x'      | 0      |
        | 7 > '6x'      | 1      |
        | 0 > 'x6'      | 0      |
        | 0 = 'x6'      | 1      |
        | '0' = 0       | 1      |
        | '0.0' = 0     | 1      |
        | '0.01' = 0    | 0      |
        | '.01' = 0.01  | 1      |
        | .01 <> '0.01' | 0      |

  Rule: A large integer that is compared as a double loses digits, so different values can be equal

    @claim:compare.large-integers
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression                                  | result |
        | 9007199254740993 = 9007199254740992E0       | 1      |
        | '9223372036854775807' = 9223372036854775807 | 1      |
        | '9223372036854775807' = 9223372036854775806 | 1      |

  Rule: Casting a string to an integer first makes its comparison with an integer exact

    @claim:compare.cast-avoids-double
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression                                                    | result |
        | CAST('9223372036854775807' AS UNSIGNED) = 9223372036854775806 | 0      |
        | CAST('9223372036854775807' AS UNSIGNED) = 9223372036854775807 | 1      |
