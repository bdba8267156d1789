Feature: How a double is written
  A double is written with the fewest digits that read back as the same value.

  Rule: A whole double of 1e15 or more is written with an exponent, in the fewest digits that read back the same

    @observed
    Scenario Outline: The double <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples: Large values switch to an exponent
        | expression             | result                 | type   |
        | 1e0                    | 1                      | DOUBLE |
        | 1.50e1                 | 15                     | DOUBLE |
        | 1e14                   | 100000000000000        | DOUBLE |
        | 1e15                   | 1e15                   | DOUBLE |
        | 999999999999999e0      | 999999999999999        | DOUBLE |
        | 1234567890123456e0     | 1.234567890123456e15   | DOUBLE |
        | 1234567890123456.7e0   | 1234567890123456.8     | DOUBLE |
        | 12345678901234567e0    | 1.2345678901234568e16  | DOUBLE |
        | -1.5e15                | -1.5e15                | DOUBLE |
        | 1e22                   | 1e22                   | DOUBLE |
        | 1e23                   | 1e23                   | DOUBLE |
        | 1.7976931348623157e308 | 1.7976931348623157e308 | DOUBLE |

  Rule: A double is written without an exponent down to 1e-15

    @observed
    Scenario Outline: The double <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples: So do small values
        | expression              | result                             | type   |
        | 1e-4                    | 0.0001                             | DOUBLE |
        | 1e-5                    | 0.00001                            | DOUBLE |
        | 1.5e-14                 | 0.000000000000015                  | DOUBLE |
        | 1e-15                   | 0.000000000000001                  | DOUBLE |
        | 1e-16                   | 1e-16                              | DOUBLE |
        | 1.2345678901234567e-5   | 0.000012345678901234568            | DOUBLE |
        | 1.2345678901234567e-7   | 0.00000012345678901234566          | DOUBLE |
        | -1.2345678901234567e-15 | -0.0000000000000012345678901234568 | DOUBLE |
        | 5e-324                  | 5e-324                             | DOUBLE |

  Rule: A double has a negative zero, which is written -0 and equals 0

    @observed
    Scenario Outline: The double <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples: Negative zero
        | expression   | result | type    |
        | -0e0         | -0     | DOUBLE  |
        | 0e0 * -1     | -0     | DOUBLE  |
        | -0e0 + 0     | 0      | DOUBLE  |
        | -0e0 = 0     | 1      | BIGINT  |
        | ABS(-0e0)    | 0      | DOUBLE  |
        | SQRT(-0e0)   | -0     | DOUBLE  |
        | CONCAT(-0e0) | -0     | VARCHAR |
        | -1e0 % 1     | -0     | DOUBLE  |
