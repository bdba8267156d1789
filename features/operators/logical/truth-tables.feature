Feature: Truth tables of the logical operators

  Rule: Any number but 0 IS TRUE, even a negative one or a fraction

    @claim:logic.nonzero-is-true
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression  | result |
        | 10 IS TRUE  | 1      |
        | -10 IS TRUE | 1      |
        | 0.1 IS TRUE | 1      |
        | 0.0 IS TRUE | 0      |

  Rule: NOT gives 1 for 0, NULL for NULL, and 0 for anything else

    @claim:logic.not
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression | result |
        | NOT 10     | 0      |
        | NOT 0      | 1      |
        | NOT NULL   | NULL   |

  Rule: AND gives 0 if any operand is 0, else NULL if any is NULL, else 1

    @claim:logic.and
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression | result |
        | 1 AND 1    | 1      |
        | 2 AND -3   | 1      |
        | 1 AND 0    | 0      |
        | 1 AND NULL | NULL   |
        | 0 AND NULL | 0      |
        | NULL AND 0 | 0      |

  Rule: OR gives 1 if any operand is a number other than 0, else NULL if any is NULL, else 0

    @claim:logic.or
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression   | result |
        | 1 OR 1       | 1      |
        | 1 OR 0       | 1      |
        | 0 OR 0       | 0      |
        | 0 OR NULL    | NULL   |
        | 1 OR NULL    | 1      |
        | NULL OR NULL | NULL   |

  Rule: XOR gives NULL if any operand is NULL, and otherwise whether an odd number of them are true

    @claim:logic.xor
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression    | result |
        | 1 XOR 1       | 0      |
        | 1 XOR 0       | 1      |
        | 1 XOR NULL    | NULL   |
        | 1 XOR 1 XOR 1 | 1      |
        | 2 XOR 4       | 0      |

      @drift:5.7
      Examples: A fraction
        | expression | result |
        | 0.4 XOR 0  | 1      |

  Rule: The symbols !, && and || stand for NOT, AND and OR

    @claim:logic.symbols
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression | result |
        | !0         | 1      |
        | 2 && 4     | 1      |
        | 2 && 0     | 0      |
        | 2 \|\| 0   | 1      |
