Feature: Equality and order

  Rule: The operator = gives 1 for equal numbers and 0 for others

    @claim:comparison.equal
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression | result |
        | 1 = 0      | 0      |
        | 1 = 1      | 1      |
        | 1 = 1.0    | 1      |

  Rule: The operator <=> is like =, but gives 1 for two NULLs and 0 for one

    @claim:comparison.null-safe
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression    | result |
        | 1 <=> 1       | 1      |
        | 1 <=> 2       | 0      |
        | NULL <=> NULL | 1      |
        | 1 <=> NULL    | 0      |

  Rule: Both <> and != test that two numbers differ

    @claim:comparison.not-equal
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression | result |
        | 1 <> 2     | 1      |
        | 1 != 2     | 1      |
        | 1 <> 1.0   | 0      |
        | 1 != 1.0   | 0      |

  Rule: The operators <= and >= hold for equal numbers, and < and > do not

    @claim:comparison.order
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression | result |
        | 0.1 <= 2   | 1      |
        | 2 <= 2     | 1      |
        | 2 < 2      | 0      |
        | 2 >= 2     | 1      |
        | 2 > 2      | 0      |
        | 2 > -2     | 1      |

  Rule: IS and IS NOT test a value against TRUE, FALSE or UNKNOWN

    @claim:is.boolean
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression          | result |
        | 1 IS TRUE           | 1      |
        | 0 IS FALSE          | 1      |
        | NULL IS UNKNOWN     | 1      |
        | NULL IS FALSE       | 0      |
        | 1 IS NOT UNKNOWN    | 1      |
        | 0 IS NOT UNKNOWN    | 1      |
        | NULL IS NOT UNKNOWN | 0      |

  Rule: IS NULL and IS NOT NULL test for NULL, which 0 is not

    @claim:is.null
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression       | result |
        | 1 IS NULL        | 0      |
        | 0 IS NULL        | 0      |
        | NULL IS NULL     | 1      |
        | 1 IS NOT NULL    | 1      |
        | 0 IS NOT NULL    | 1      |
        | NULL IS NOT NULL | 0      |

  Rule: ISNULL gives 1 for NULL and 0 for anything else

    @claim:isnull.function
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression  | result |
        | ISNULL(1+1) | 0      |
        | ISNULL(1/0) | 1      |
