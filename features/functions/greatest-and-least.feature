Feature: GREATEST and LEAST

  Rule: GREATEST and LEAST convert every argument to the widest kind and scale among them

    @claim:least.kinds
    Scenario Outline: <function>(<arguments>) gives <result> (<type>)
      When I execute "SELECT <function>(<arguments>) AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | function | arguments | result | type    | outcome |
        | GREATEST | 1, 3, 2   | 3      | BIGINT  | ok      |
        | GREATEST | 1, 2.50   | 2.50   | DECIMAL | ok      |
        | GREATEST | 1.125, 2  | 2.000  | DECIMAL | ok      |
        | GREATEST | 1.50, 2e0 | 2      | DOUBLE  | ok      |
        | LEAST    | 1, 3, 2   | 1      | BIGINT  | ok      |
        | LEAST    | 1, 2.50   | 1.00   | DECIMAL | ok      |
        | LEAST    | 1.125, 2  | 1.125  | DECIMAL | ok      |
        | LEAST    | 1.50, 2e0 | 1.5    | DOUBLE  | ok      |

    @claim:least.kinds
    Scenario Outline: In an expression: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression             | result | type    |
        | CONCAT(LEAST(1, 2.50)) | 1.00   | VARCHAR |

  Rule: Of 0 and negative 0, GREATEST gives the later and LEAST the earlier

    @observed @incidental
    Scenario Outline: <function>(<arguments>) gives <result> (<type>)
      When I execute "SELECT <function>(<arguments>) AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | function | arguments | result | type   | outcome |
        | GREATEST | 0e0, -0e0 | -0     | DOUBLE | ok      |
        | LEAST    | 0e0, -0e0 | 0      | DOUBLE | ok      |

  Rule: GREATEST and LEAST compare two strings as strings

    @observed
    Scenario Outline: <function>(<arguments>) gives <result> (<type>)
      When I execute "SELECT <function>(<arguments>) AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | function | arguments | result | type    | outcome |
        | GREATEST | '10', '9' | 9      | VARCHAR | ok      |
        | LEAST    | '10', '9' | 10     | VARCHAR | ok      |

  Rule: GREATEST and LEAST are NULL if any argument is

    @claim:least.null
    Scenario Outline: <function>(<arguments>) gives <result> (<type>)
      When I execute "SELECT <function>(<arguments>) AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | function | arguments | result | type   | outcome |
        | GREATEST | 1, NULL   | NULL   | BIGINT | ok      |
        | LEAST    | 1, NULL   | NULL   | BIGINT | ok      |

  Rule: A quotient keeps its hidden digits through GREATEST only on 8.0

    @observed
    Scenario Outline: <function>(<arguments>) gives <result> (<type>)
      When I execute "SELECT <function>(<arguments>) AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | function | arguments   | result | type    | outcome |
        | GREATEST | 1/3, 0.3333 | 0.3333 | DECIMAL | ok      |
        | LEAST    | 1/3, 0.3333 | 0.3333 | DECIMAL | ok      |

    @observed
    Scenario Outline: In an expression: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      @until:5.7
      Examples: On 5.7
        | expression           | result | type    |
        | GREATEST(1/3, 0) * 3 | 0.9999 | DECIMAL |

      @since:8.0 @until:8.0
      Examples: On 8.0
        | expression           | result | type    |
        | GREATEST(1/3, 0) * 3 | 1.0000 | DECIMAL |

      @since:9.7
      Examples: On 9.7
        | expression           | result | type    |
        | GREATEST(1/3, 0) * 3 | 0.9999 | DECIMAL |

  Rule: On 5.7, GREATEST and LEAST take a large unsigned integer for a negative one

    @observed @bug
    Scenario Outline: <function>(<arguments>) gives <result> (<type>)
      When I execute "SELECT <function>(<arguments>) AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      @until:5.7
      Examples: On 5.7
        | function | arguments                                 | result | type   | outcome | right                |
        | GREATEST | -1, 18446744073709551615                  | -1     | BIGINT | ok      | 18446744073709551615 |
        | GREATEST | CAST(1 AS UNSIGNED), 18446744073709551615 | 1      | BIGINT | ok      | 18446744073709551615 |
        | LEAST    | CAST(1 AS UNSIGNED), 18446744073709551615 | -1     | BIGINT | ok      | 1                    |

  Rule: Of integers, the result is always signed on 5.7; from 8.0 it is unsigned if all are, and a DECIMAL if they are mixed

    @observed
    Scenario Outline: <function>(<arguments>) gives <result> (<type>)
      When I execute "SELECT <function>(<arguments>) AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      @until:5.7
      Examples: On 5.7
        | function | arguments                | result | type   | outcome |
        | GREATEST | CAST(1 AS UNSIGNED), 2   | 2      | BIGINT | ok      |
        | LEAST    | -1, 18446744073709551615 | -1     | BIGINT | ok      |
        | LEAST    | CAST(1 AS UNSIGNED), 2   | 1      | BIGINT | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | function | arguments                                 | result               | type            | outcome |
        | GREATEST | -1, 18446744073709551615                  | 18446744073709551615 | DECIMAL         | ok      |
        | GREATEST | CAST(1 AS UNSIGNED), 18446744073709551615 | 18446744073709551615 | BIGINT UNSIGNED | ok      |
        | GREATEST | CAST(1 AS UNSIGNED), 2                    | 2                    | DECIMAL         | ok      |
        | LEAST    | -1, 18446744073709551615                  | -1                   | DECIMAL         | ok      |
        | LEAST    | CAST(1 AS UNSIGNED), 18446744073709551615 | 1                    | BIGINT UNSIGNED | ok      |
        | LEAST    | CAST(1 AS UNSIGNED), 2                    | 1                    | DECIMAL         | ok      |

    @observed
    Scenario Outline: In an expression: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      @until:5.7
      Examples: On 5.7
        | expression                                          | result | type   |
        | LEAST(CAST(1 AS UNSIGNED), CAST(2 AS UNSIGNED)) - 2 | -1     | BIGINT |

    @observed
    Scenario Outline: In an expression: <expression> fails
      When I execute "SELECT <expression> AS v"
      Then it fails with error 1690 (22003) "<message>"

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression                                          | message                                                                  |
        | LEAST(CAST(1 AS UNSIGNED), CAST(2 AS UNSIGNED)) - 2 | BIGINT UNSIGNED value is out of range in '(least(cast(1 as unsigned),cast(2 as unsigned)) - 2)' |

  Rule: On 5.7, a number and a string are compared as numbers

    @claim:least.mixed-as-numbers
    Scenario Outline: <function>(<arguments>) gives <result> (<type>)
      When I execute "SELECT <function>(<arguments>) AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      @until:5.7
      Examples: On 5.7
        | function | arguments  | result | type      | outcome      |
        | GREATEST | 10, '9'    | 10     | VARBINARY | ok           |
        | GREATEST | 1.50, '2x' | 2      | VARBINARY | warning 1292 |
        | LEAST    | 10, '9'    | 9      | VARBINARY | ok           |
        | LEAST    | 1.50, '2x' | 1.5    | VARBINARY | warning 1292 |

    @claim:least.mixed-as-numbers
    Scenario Outline: In an expression: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      @until:5.7
      Examples: On 5.7
        | expression            | result | type   |
        | GREATEST(10, '9') + 0 | 10     | DOUBLE |

  Rule: From 8.0, a number and a string are compared as strings

    @claim:least.mixed-as-strings
    Scenario Outline: <function>(<arguments>) gives <result> (<type>)
      When I execute "SELECT <function>(<arguments>) AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      @since:8.0
      Examples: On 8.0 and 9.7
        | function | arguments  | result | type    | outcome |
        | GREATEST | 10, '9'    | 9      | VARCHAR | ok      |
        | GREATEST | 1.50, '2x' | 2x     | VARCHAR | ok      |
        | LEAST    | 10, '9'    | 10     | VARCHAR | ok      |
        | LEAST    | 1.50, '2x' | 1.50   | VARCHAR | ok      |

    @claim:least.mixed-as-strings
    Scenario Outline: In an expression: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression            | result | type   |
        | GREATEST(10, '9') + 0 | 9      | DOUBLE |
