Feature: div_precision_increment

  Rule: A quotient whose scale is a multiple of nine has no hidden digit to round by, and is cut

    @observed
    Scenario Outline: With an increment of <increment>, <expression> is <result>
      Given the setup "SET div_precision_increment = <increment>"
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"

      Examples:
        | increment | expression | result      |
        | 0         | 2/3        | 0           |
        | 0         | 7/2        | 3           |
        | 0         | 2/3*3      | 0           |
        | 9         | 2/3        | 0.666666666 |
        | 9         | 2/3*3      | 1.999999998 |

  Rule: div_precision_increment is added to the scale of an exact dividend, up to 30

    @claim:divide.scale
    Scenario Outline: With an increment of <increment>, <expression> is <result>
      Given the setup "SET div_precision_increment = <increment>"
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"

      Examples:
        | increment | expression | result                           |
        | 0         | 2.0/3      | 0.7                              |
        | 0         | 2e0/3      | 0.6666666666666666               |
        | 1         | 2/3        | 0.7                              |
        | 10        | 2/3        | 0.6666666667                     |
        | 30        | 2/3        | 0.666666666666666666666666666667 |
        | 30        | 2.00/3     | 0.666666666666666666666666666667 |

  Rule: div_precision_increment takes an integer, and clips it to the range from 0 to 30 with a warning

    @observed
    Scenario Outline: Setting it to <value>: <outcome>
      Given the setup "SET div_precision_increment = 8"
      When I execute "SET div_precision_increment = <value>"
      Then the outcome is "<outcome>"
      When I execute "SELECT @@div_precision_increment"
      Then the result is "<result>"

      @needs:built-in-defaults
      Examples:
        | value   | outcome | result |
        | DEFAULT | ok      | 4      |

      Examples:
        | value   | outcome      | result |
        | 30      | ok           | 30     |
        | 31      | warning 1292 | 30     |
        | -1      | warning 1292 | 0      |
        | 1.5     | error 1232   | 8      |
        | '4'     | error 1232   | 8      |

  Rule: div_precision_increment also sets the scale of AVG

    @observed
    Scenario: The increment also sets the scale of AVG
      Given the setup:
        """
        SET div_precision_increment = 2;
        CREATE TABLE t (a INT);
        INSERT INTO t VALUES (1), (2), (2);
        """
      When I execute "SELECT AVG(a) FROM t"
      Then the result is "1.67"
