Feature: Powers and logarithms as documented
  The manual prints about 14 digits of a double, so "about" allows a difference of 1e-13.

  Rule: POW(X,Y), also called POWER, raises X to the power Y

    @claim:pow.value
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression  | result |
        | POW(2,2)    | 4      |
        | POW(2,-2)   | 0.25   |
        | POWER(2,10) | 1024   |

  Rule: SQRT gives the square root, and NULL for a negative number

    @claim:sqrt.value
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression | result |
        | SQRT(4)    | 2      |
        | SQRT(-16)  | NULL   |

    @claim:sqrt.value
    Scenario: SQRT(20) is about 4.4721359549996
      When I execute "SELECT ABS(SQRT(20) - 4.4721359549996) < 1e-13 AS near"
      Then the result is "1"

  Rule: EXP raises e to the power of its argument

    @claim:exp.value
    Scenario Outline: <expression> is about <value>
      When I execute "SELECT ABS(<expression> - <value>) < 1e-13 AS near"
      Then the result is "1"

      Examples:
        | expression | value            |
        | EXP(2)     | 7.3890560989307  |
        | EXP(-2)    | 0.13533528323661 |
        | EXP(0)     | 1                |

  Rule: LN, and LOG of one argument, give the natural logarithm, which undoes EXP

    @claim:ln.value
    Scenario Outline: <expression> is about <value>
      When I execute "SELECT ABS(<expression> - <value>) < 1e-13 AS near"
      Then the result is "1"

      Examples:
        | expression | value            |
        | LN(2)      | 0.69314718055995 |
        | LOG(2)     | 0.69314718055995 |
        | LN(EXP(3)) | 3                |

  Rule: LOG2 gives the logarithm to the base 2

    @claim:log2.value
    Scenario: LOG2(65536) gives 16
      When I execute "SELECT LOG2(65536) AS v"
      Then it gives "16"

  Rule: LOG10 gives the logarithm to the base 10

    @claim:log10.value
    Scenario Outline: <expression> is about <value>
      When I execute "SELECT ABS(<expression> - <value>) < 1e-13 AS near"
      Then the result is "1"

      Examples:
        | expression | value            |
        | LOG10(2)   | 0.30102999566398 |
        | LOG10(100) | 2                |

  Rule: LOG(B,X) gives the logarithm of X to the base B, which is LOG(X) / LOG(B)

    @claim:log.base
    Scenario Outline: <expression> is about <value>
      When I execute "SELECT ABS(<expression> - <value>) < 1e-13 AS near"
      Then the result is "1"

      Examples:
        | expression   | value           |
        | LOG(2,65536) | 16              |
        | LOG(10,100)  | 2               |
        | LOG(3,7)     | LOG(7) / LOG(3) |

  Rule: The logarithm of 0 or less is NULL, with a warning that the argument is invalid

    @claim:log.domain
    Scenario Outline: <expression> is NULL and warns
      When I execute "SELECT <expression> AS v"
      Then the result is "NULL"
      And the warnings are:
        | Warning | 3020 | Invalid argument for logarithm |

      Examples:
        | expression  |
        | LN(0)       |
        | LN(-2)      |
        | LOG(-2)     |
        | LOG2(-100)  |
        | LOG10(-100) |

  Rule: By the manual: LOG(B,X) is NULL if X is 0 or less, or if B is 1 or less

    @claim:log.base-domain
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression | result |
        | LOG(2,0)   | NULL   |
        | LOG(1,100) | NULL   |
        | LOG(0,100) | NULL   |

      @drift
      Examples: A base between 0 and 1
        | expression  | result |
        | LOG(0.5, 4) | NULL   |

  Rule: A logarithm can have a base between 0 and 1

    @observed
    Scenario: LOG(0.5, 4) gives -2
      When I execute "SELECT LOG(0.5, 4) AS v"
      Then it gives "-2"
