Feature: IF, IFNULL, NULLIF, COALESCE and CASE
  The result has a type that fits every branch, whichever branch is taken.

  Rule: IF evaluates only the branch that its condition selects

    @claim:if.condition
    Scenario Outline: IF: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression                        | result | type   | outcome |
        | IF(1, 1, 2)                       | 1      | BIGINT | ok      |
        | IF(NULL, 1, 2)                    | 2      | BIGINT | ok      |
        | IF(1, 1, 9223372036854775807 + 1) | 1      | BIGINT | ok      |

  Rule: IF and CASE of decimals show the chosen value with its own scale, but pass on the larger scale

    @observed
    Scenario Outline: IF: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression             | result  | type    | outcome |
        | IF(1, 1, 2.50)         | 1       | DECIMAL | ok      |
        | IF(0, 1.125, 2.5)      | 2.5     | DECIMAL | ok      |
        | IF(1, 1, 2.5) / 3      | 0.33333 | DECIMAL | ok      |
        | CONCAT(IF(1, 1, 2.50)) | 1       | VARCHAR | ok      |

    @observed
    Scenario Outline: CASE: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression                       | result | type    |
        | CASE WHEN 1 THEN 1 ELSE 2.50 END | 1      | DECIMAL |

  Rule: IF is a string or a double if either branch is, and unsigned if both are

    @claim:if.type
    Scenario Outline: IF: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression                                       | result | type            | outcome |
        | IF(1, 1.50, 2e0)                                 | 1.5    | DOUBLE          | ok      |
        | IF(1, 1.50, 'x')                                 | 1.50   | VARCHAR         | ok      |
        | IF(1, CAST(1 AS UNSIGNED), 18446744073709551615) | 1      | BIGINT UNSIGNED | ok      |

  Rule: A NULL branch leaves the type of IF to the other

    @claim:if.null-branch
    Scenario Outline: IF: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression                        | result               | type            | outcome |
        | IF(1, NULL, 1.5)                  | NULL                 | DECIMAL         | ok      |
        | IF(0, NULL, 18446744073709551615) | 18446744073709551615 | BIGINT UNSIGNED | ok      |

  Rule: IF reads a string condition as a double

    @observed
    Scenario Outline: IF: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression    | result | type   | outcome      |
        | IF('x', 1, 2) | 2      | BIGINT | warning 1292 |

  Rule: A choice between a signed and a large unsigned integer is a BIGINT on 5.7, and a DECIMAL from 8.0

    @observed
    Scenario Outline: IF: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      @until:5.7
      Examples: On 5.7
        | expression                      | result | type   | outcome |
        | IF(1, -1, 18446744073709551615) | -1     | BIGINT | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression                      | result               | type    | outcome |
        | IF(1, -1, 18446744073709551615) | -1                   | DECIMAL | ok      |
        | IF(0, -1, 18446744073709551615) | 18446744073709551615 | DECIMAL | ok      |

    @observed
    Scenario Outline: IFNULL and COALESCE: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      @until:5.7
      Examples: On 5.7
        | expression                       | result | type   | outcome |
        | IFNULL(-1, 18446744073709551615) | -1     | BIGINT | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression                         | result               | type    | outcome |
        | IFNULL(-1, 18446744073709551615)   | -1                   | DECIMAL | ok      |
        | COALESCE(18446744073709551615, -1) | 18446744073709551615 | DECIMAL | ok      |

    @observed
    Scenario Outline: CASE: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      @until:5.7
      Examples: On 5.7
        | expression                                        | result | type   |
        | CASE WHEN 1 THEN -1 ELSE 18446744073709551615 END | -1     | BIGINT |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression                                        | result | type    |
        | CASE WHEN 1 THEN -1 ELSE 18446744073709551615 END | -1     | DECIMAL |

  Rule: On 5.7, a choice between a signed and a large unsigned integer changes the unsigned one's value

    @observed @bug
    Scenario Outline: IF: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      @until:5.7
      Examples: On 5.7
        | expression                      | result | type   | outcome | right                |
        | IF(0, -1, 18446744073709551615) | -1     | BIGINT | ok      | 18446744073709551615 |

    @observed @bug
    Scenario Outline: IFNULL and COALESCE: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      @until:5.7
      Examples: On 5.7
        | expression                         | result              | type   | outcome      | right                |
        | COALESCE(18446744073709551615, -1) | 9223372036854775807 | BIGINT | warning 1292 | 18446744073709551615 |

  Rule: A choice among nothing but NULL is declared a string or the NULL type, by function and release

    @observed @incidental
    Scenario Outline: IF: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      @until:5.7
      Examples: On 5.7
        | expression        | result | type   | outcome |
        | IF(1, NULL, NULL) | NULL   | BINARY | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression        | result | type | outcome |
        | IF(1, NULL, NULL) | NULL   | NULL | ok      |

    @observed @incidental
    Scenario Outline: IFNULL and COALESCE: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression         | result | type | outcome |
        | IFNULL(NULL, NULL) | NULL   | NULL | ok      |
        | COALESCE(NULL)     | NULL   | NULL | ok      |

    @observed @incidental
    Scenario Outline: NULLIF: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      @until:5.7
      Examples: On 5.7
        | expression      | result | type    |
        | NULLIF(NULL, 1) | NULL   | VARCHAR |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression      | result | type |
        | NULLIF(NULL, 1) | NULL   | NULL |

  Rule: IFNULL converts the chosen value to the type and scale that fit both arguments

    @claim:ifnull.type
    Scenario Outline: IFNULL and COALESCE: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression                         | result               | type            | outcome |
        | IFNULL(NULL, 2)                    | 2                    | BIGINT          | ok      |
        | IFNULL(1, 2.50)                    | 1.00                 | DECIMAL         | ok      |
        | IFNULL(NULL, 2.50)                 | 2.50                 | DECIMAL         | ok      |
        | IFNULL(1.50, 2e0)                  | 1.5                  | DOUBLE          | ok      |
        | IFNULL(1, 'x')                     | 1                    | VARCHAR         | ok      |
        | IFNULL(NULL, 18446744073709551615) | 18446744073709551615 | BIGINT UNSIGNED | ok      |

  Rule: COALESCE converts the chosen value to the type and scale that fit every argument

    @claim:coalesce.type
    Scenario Outline: IFNULL and COALESCE: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression               | result | type    | outcome |
        | COALESCE(NULL, NULL, 3)  | 3      | BIGINT  | ok      |
        | COALESCE(1, 2.5, 3.125)  | 1.000  | DECIMAL | ok      |
        | COALESCE(NULL, 0.1, 1e0) | 0.1    | DOUBLE  | ok      |
        | COALESCE(1.50, 'x')      | 1.50   | VARCHAR | ok      |

    @claim:coalesce.type
    Scenario Outline: IFNULL and COALESCE: <expression> fails
      When I execute "SELECT <expression> AS v"
      Then it fails with error 1690 (22003) "<message>"

      Examples:
        | expression                                             | message                                                                  |
        | COALESCE(CAST(1 AS UNSIGNED), CAST(2 AS UNSIGNED)) - 2 | BIGINT UNSIGNED value is out of range in '(coalesce(cast(1 as unsigned),cast(2 as unsigned)) - 2)' |

  Rule: NULLIF compares as = does, and keeps the type of its first argument

    @claim:nullif.value @claim:nullif.type
    Scenario Outline: NULLIF: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression                       | result               | type            |
        | NULLIF(1, 1)                     | NULL                 | BIGINT          |
        | NULLIF(1, 2)                     | 1                    | BIGINT          |
        | NULLIF(1, 1.0)                   | NULL                 | BIGINT          |
        | NULLIF(1.50, 2e0)                | 1.50                 | DECIMAL         |
        | NULLIF(18446744073709551615, -1) | 18446744073709551615 | BIGINT UNSIGNED |
        | NULLIF(1e0, '1')                 | NULL                 | DOUBLE          |
        | NULLIF('1.0', 2)                 | 1.0                  | VARCHAR         |
        | NULLIF(1, NULL)                  | 1                    | BIGINT          |

  Rule: CASE takes the first true WHEN, and converts its result to the type that fits every branch

    @claim:case.by-condition
    Scenario Outline: CASE: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression                                    | result | type    |
        | CASE WHEN 0 THEN 1 WHEN 0.1 THEN 2 ELSE 3 END | 2      | BIGINT  |
        | CASE WHEN NULL THEN 1 END                     | NULL   | BIGINT  |
        | CASE WHEN 0 THEN 1e0 ELSE 2.50 END            | 2.5    | DOUBLE  |
        | CASE WHEN 1 THEN 1.50 ELSE 'x' END            | 1.50   | VARCHAR |

  Rule: CASE with a value compares it with each WHEN as = does

    @claim:case.by-value
    Scenario Outline: CASE: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression                                 | result | type   |
        | CASE 2 WHEN 1 THEN 10 WHEN 2.0 THEN 20 END | 20     | BIGINT |
        | CASE 3 WHEN 1 THEN 10 ELSE 30 END          | 30     | BIGINT |
        | CASE 1 WHEN '1.0' THEN 10 END              | 10     | BIGINT |
        | CASE NULL WHEN NULL THEN 10 ELSE 20 END    | 20     | BIGINT |

  Rule: CASE takes -1 and 18446744073709551615 for equal

    @observed @bug
    Scenario Outline: CASE: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings
      But the right answer is "<right>"

      Examples:
        | expression                                            | result | type   | right |
        | CASE -1 WHEN 18446744073709551615 THEN 10 ELSE 20 END | 10     | BIGINT | 20    |
