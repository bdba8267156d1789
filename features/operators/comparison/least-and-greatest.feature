Feature: LEAST and GREATEST as documented

  Rule: LEAST gives the smallest of two or more arguments

    @claim:least.smallest
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression                | result |
        | LEAST(2,0)                | 0      |
        | LEAST(34.0,3.0,5.0,767.0) | 3.0    |

  Rule: GREATEST gives the largest of two or more arguments

    @claim:greatest.largest
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression                   | result |
        | GREATEST(2,0)                | 2      |
        | GREATEST(34.0,3.0,5.0,767.0) | 767.0  |

      @drift:5.7
      Examples: Beyond the signed range
        | expression                                          | result               |
        | GREATEST(CAST(1 AS UNSIGNED), CAST(-1 AS UNSIGNED)) | 18446744073709551615 |

  Rule: LEAST and GREATEST are NULL if any argument is

    @claim:least.null
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression           | result |
        | LEAST(1, NULL)       | NULL   |
        | GREATEST(NULL, 1, 2) | NULL   |

  Rule: LEAST and GREATEST work in doubles if any argument is one, else in decimals if any is one, else in integers

    @claim:least.kinds
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"

      Examples:
        | expression                                  | result             | type    |
        | LEAST(9007199254740993, 9007199254740994)   | 9007199254740993   | BIGINT  |
        | LEAST(9007199254740993, 9007199254740993.5) | 9007199254740993.0 | DECIMAL |
        | GREATEST(1, 2.50, 0E0)                      | 2.5                | DOUBLE  |

  @until:5.7
  Rule: LEAST and GREATEST compare a mix of numbers and strings as numbers

    @claim:least.mixed-as-numbers
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression        | result |
        | LEAST(10, '9')    | 9      |
        | GREATEST(10, '9') | 10     |

  @since:8.0
  Rule: LEAST and GREATEST compare a mix of numbers and strings as strings

    @claim:least.mixed-as-strings
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression        | result |
        | LEAST(10, '9')    | 10     |
        | GREATEST(10, '9') | 9      |

  @since:8.0
  Rule: LEAST compares strings as strings even if its result is then used as a number

    @claim:least.ignores-context
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression                 | result |
        | LEAST('11', '45', '2')     | 11     |
        | LEAST('11', '45', '2') + 0 | 11     |
