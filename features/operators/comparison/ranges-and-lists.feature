Feature: BETWEEN and IN as documented

  Rule: BETWEEN holds if a value is at least the first bound and at most the second

    @claim:between.inclusive
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression        | result |
        | 2 BETWEEN 1 AND 3 | 1      |
        | 2 BETWEEN 3 AND 1 | 0      |
        | 1 BETWEEN 2 AND 3 | 0      |
        | 3 BETWEEN 3 AND 3 | 1      |

      @drift:5.7
      Examples: Signed and unsigned
        | expression                            | result |
        | -1 BETWEEN 18446744073709551615 AND 5 | 0      |

  Rule: If the three operands of BETWEEN differ in type, all are converted to one

    @claim:between.converts-all
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression              | result |
        | 2 BETWEEN 2 AND '3'     | 1      |
        | 2 BETWEEN 2 AND 'x-3'   | 0      |
        | '10' BETWEEN '9' AND 11 | 1      |

  Rule: NOT BETWEEN is the negation of BETWEEN

    @claim:between.negated
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression               | result |
        | 2 NOT BETWEEN 1 AND 3    | 0      |
        | 4 NOT BETWEEN 1 AND 3    | 1      |
        | 2 NOT BETWEEN 1 AND NULL | NULL   |

  Rule: IN gives 1 if a value equals any in the list, and otherwise 0

    @claim:in.membership
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression     | result |
        | 2 IN (0,3,5,7) | 0      |
        | 5 IN (0,3,5,7) | 1      |
        | 5 IN (5.0, 7)  | 1      |

      @drift
      Examples: Signed and unsigned
        | expression                        | result |
        | -1 IN (18446744073709551615, 1.5) | 0      |

      @drift:9.7
      Examples: An integer among doubles
        | expression        | result |
        | 2 IN (2.4e0, 1e0) | 0      |

  Rule: IN compares a string with a number as doubles, so a word matches 0

    @claim:in.converts
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression | result |
        | 'a' IN (0) | 1      |
        | 0 IN ('b') | 1      |

  Rule: IN is NULL if its value is, or if nothing matches and the list has a NULL

    @claim:in.null
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression     | result |
        | NULL IN (1, 2) | NULL   |
        | 3 IN (1, NULL) | NULL   |
        | 1 IN (1, NULL) | 1      |

  Rule: NOT IN is the negation of IN

    @claim:in.negated
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression         | result |
        | 3 NOT IN (1, 2)    | 1      |
        | 1 NOT IN (1, 2)    | 0      |
        | 3 NOT IN (1, NULL) | NULL   |
