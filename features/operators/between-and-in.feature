Feature: BETWEEN and IN

  Rule: BETWEEN includes both bounds, and never holds if they are reversed

    @claim:between.inclusive
    Scenario Outline: BETWEEN: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression                                              | result | type   |
        | 1 BETWEEN 1 AND 2                                       | 1      | BIGINT |
        | 2 BETWEEN 1 AND 2                                       | 1      | BIGINT |
        | 3 BETWEEN 1 AND 2                                       | 0      | BIGINT |
        | 0 BETWEEN 1 AND 2                                       | 0      | BIGINT |
        | 2 BETWEEN 3 AND 1                                       | 0      | BIGINT |
        | 9223372036854775808 BETWEEN -1 AND 18446744073709551615 | 1      | BIGINT |
        | -1 BETWEEN 0 AND 18446744073709551615                   | 0      | BIGINT |
        | 0 BETWEEN -1 AND 18446744073709551615                   | 1      | BIGINT |

  Rule: NOT BETWEEN is the negation of BETWEEN

    @claim:between.negated
    Scenario Outline: BETWEEN: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression            | result | type   |
        | 3 NOT BETWEEN 1 AND 2 | 1      | BIGINT |
        | 1 NOT BETWEEN 1 AND 2 | 0      | BIGINT |

  Rule: BETWEEN compares its three operands in one type, which is text only if all are strings

    @claim:between.converts-all
    Scenario Outline: BETWEEN: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression                | result | type   |
        | 1.5 BETWEEN 1 AND 2       | 1      | BIGINT |
        | 2.01 BETWEEN 1 AND 2      | 0      | BIGINT |
        | 2e0 BETWEEN 1.5 AND 2     | 1      | BIGINT |
        | '10' BETWEEN 9 AND 11     | 1      | BIGINT |
        | '10' BETWEEN '9' AND '11' | 0      | BIGINT |

  Rule: With a NULL bound, BETWEEN is 0 if the other bound rules the value out, and otherwise NULL

    @observed
    Scenario Outline: BETWEEN: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression               | result | type   |
        | NULL BETWEEN 1 AND 2     | NULL   | BIGINT |
        | 1 BETWEEN NULL AND 2     | NULL   | BIGINT |
        | 3 BETWEEN NULL AND 2     | 0      | BIGINT |
        | 0 BETWEEN 1 AND NULL     | 0      | BIGINT |
        | 1 BETWEEN 1 AND NULL     | NULL   | BIGINT |
        | 3 NOT BETWEEN NULL AND 2 | 1      | BIGINT |
        | 1 BETWEEN NULL AND NULL  | NULL   | BIGINT |

  Rule: IN holds if the value equals one in the list, each pair compared in its own type

    @claim:in.membership
    Scenario Outline: IN: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression                                         | result | type   | outcome |
        | 1 IN (1)                                           | 1      | BIGINT | ok      |
        | 2 IN (1, 2)                                        | 1      | BIGINT | ok      |
        | 3 IN (1, 2)                                        | 0      | BIGINT | ok      |
        | 1 IN (1.0, 2.5)                                    | 1      | BIGINT | ok      |
        | 0.1 IN (0.1e0, 2)                                  | 1      | BIGINT | ok      |
        | -1 IN (18446744073709551615, 0)                    | 0      | BIGINT | ok      |
        | 18446744073709551615 IN (-1, 18446744073709551615) | 1      | BIGINT | ok      |
        | 9007199254740993 IN (9007199254740992, 1e0)        | 0      | BIGINT | ok      |

  Rule: NOT IN is the negation of IN

    @claim:in.negated
    Scenario Outline: IN: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression      | result | type   | outcome |
        | 3 NOT IN (1, 2) | 1      | BIGINT | ok      |
        | 2 NOT IN (1, 2) | 0      | BIGINT | ok      |

  Rule: IN compares a number with a string as doubles, and two strings as text

    @claim:in.converts
    Scenario Outline: IN: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression          | result | type   | outcome      |
        | 1 IN ('1.0', 2)     | 1      | BIGINT | ok           |
        | '1' IN ('1.0', '2') | 0      | BIGINT | ok           |
        | 0 IN ('x', 1)       | 1      | BIGINT | warning 1292 |

  Rule: IN is NULL for a NULL value, or for no match in a list that has a NULL

    @claim:in.null
    Scenario Outline: IN: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression         | result | type   | outcome |
        | NULL IN (1, 2)     | NULL   | BIGINT | ok      |
        | 1 IN (NULL, 1)     | 1      | BIGINT | ok      |
        | 1 IN (NULL, 2)     | NULL   | BIGINT | ok      |
        | 1 NOT IN (NULL, 2) | NULL   | BIGINT | ok      |
