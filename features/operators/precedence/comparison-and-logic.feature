Feature: Precedence of comparisons and logical operators
  Each expression would give another result if it were grouped the other way.

  Rule: Arithmetic and bit operators bind tighter than comparisons

    @claim:precedence.comparison
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression | result |
        | 3 = 1 \| 2 | 1      |
        | 1 + 1 = 2  | 1      |

  Rule: By the manual: Comparisons and IN share one level, which binds tighter than BETWEEN

    @claim:precedence.between @drift
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression            | result |
        | 2 = 2 BETWEEN 1 AND 1 | 1      |
        | 2 = 2 IN (1)          | 1      |

  Rule: IN and BETWEEN bind tighter than a comparison

    @observed
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression            | result |
        | 2 = 2 BETWEEN 1 AND 1 | 0      |
        | 2 = 2 IN (1)          | 0      |

  Rule: NOT binds more loosely than comparisons and BETWEEN, and tighter than AND

    @claim:precedence.not
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression             | result |
        | NOT 1 BETWEEN -5 AND 5 | 0      |
        | NOT 1 = 2              | 1      |
        | NOT 0 AND 0            | 0      |

  Rule: AND binds tighter than XOR, and XOR tighter than OR

    @claim:precedence.logic
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression    | result |
        | 1 XOR 1 AND 0 | 1      |
        | 1 OR 1 XOR 1  | 1      |
        | 1 OR 1 AND 0  | 1      |
