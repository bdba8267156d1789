Feature: Choosing a value with CASE, IF, IFNULL, NULLIF and COALESCE

  Rule: CASE with a value gives the result of the first WHEN that equals it

    @claim:case.by-value
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression                                                 | result |
        | CASE 1 WHEN 1 THEN 'one' WHEN 2 THEN 'two' ELSE 'more' END | one    |
        | CASE 2 WHEN 1 THEN 10 WHEN 2.0 THEN 20 WHEN 2 THEN 30 END  | 20     |

      @drift
      Examples: Signed and unsigned
        | expression                                            | result |
        | CASE -1 WHEN 18446744073709551615 THEN 10 ELSE 20 END | 20     |

  Rule: CASE without a value gives the result of the first WHEN that is true

    @claim:case.by-condition
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression                                             | result |
        | CASE WHEN 1>0 THEN 'true' ELSE 'false' END             | true   |
        | CASE WHEN 0 THEN 1 WHEN NULL THEN 2 WHEN -1 THEN 3 END | 3      |

  Rule: If no WHEN applies, CASE gives its ELSE, or NULL without one

    @claim:case.no-match
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression                        | result |
        | CASE 3 WHEN 1 THEN 10 ELSE 99 END | 99     |
        | CASE 3 WHEN 1 THEN 10 END         | NULL   |
        | CASE NULL WHEN NULL THEN 10 END   | NULL   |

  Rule: IF gives its second argument if the first is neither 0 nor NULL, and otherwise its third

    @claim:if.condition
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression         | result |
        | IF(1>2,2,3)        | 3      |
        | IF(1<2,'yes','no') | yes    |
        | IF(0.1, 2, 3)      | 2      |
        | IF(NULL, 2, 3)     | 3      |

      @drift:5.7
      Examples: Signed and unsigned
        | expression                      | result               |
        | IF(0, -1, 18446744073709551615) | 18446744073709551615 |

  Rule: IFNULL gives its first argument unless that is NULL, and then its second

    @claim:ifnull.value
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression        | result |
        | IFNULL(1,0)       | 1      |
        | IFNULL(NULL,10)   | 10     |
        | IFNULL(1/0,'yes') | yes    |

  Rule: By the manual: IFNULL(1/0,10) gives 10

    @claim:ifnull.example @drift
    Scenario: IFNULL(1/0,10) gives 10
      When I execute "SELECT IFNULL(1/0,10) AS v"
      Then it gives "10"

  Rule: IFNULL gives the chosen value the larger scale of its arguments

    @observed
    Scenario: IFNULL(1/0,10) gives 10.0000
      When I execute "SELECT IFNULL(1/0,10) AS v"
      Then it gives "10.0000"

  Rule: NULLIF gives NULL if its arguments are equal, and otherwise the first

    @claim:nullif.value
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression    | result |
        | NULLIF(1,1)   | NULL   |
        | NULLIF(1,1.0) | NULL   |
        | NULLIF(1,2)   | 1      |

  Rule: NULLIF evaluates its first argument twice if the arguments differ

    @claim:nullif.evaluates-twice
    Scenario: A division by zero inside NULLIF warns twice
      When I execute "SELECT NULLIF(IFNULL(1 DIV 0, 5), 2) AS v"
      Then the result is "5"
      And the outcome is "warning 1365, warning 1365"

  Rule: COALESCE gives its first argument that is not NULL, or NULL if there is none

    @claim:coalesce.value
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression               | result |
        | COALESCE(NULL,1)         | 1      |
        | COALESCE(NULL, 0, 1)     | 0      |
        | COALESCE(NULL,NULL,NULL) | NULL   |
