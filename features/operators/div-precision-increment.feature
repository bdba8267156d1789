Feature: div_precision_increment

  @observed
  Scenario Outline: With an increment of <increment>, <expression> is <result>
    Given the setup "SET div_precision_increment = <increment>"
    When I execute "SELECT <expression> AS v"
    Then the result is "<result>"

    Examples:
      | increment | expression | result                           |
      | 0         | 2/3        | 0                                |
      | 0         | 7/2        | 3                                |
      | 0         | 2.0/3      | 0.7                              |
      | 0         | 2/3*3      | 0                                |
      | 0         | 2e0/3      | 0.6666666666666666               |
      | 1         | 2/3        | 0.7                              |
      | 9         | 2/3        | 0.666666666                      |
      | 10        | 2/3        | 0.6666666667                     |
      | 30        | 2/3        | 0.666666666666666666666666666667 |
      | 9         | 2/3*3      | 1.999999998                      |
      | 30        | 2.00/3     | 0.666666666666666666666666666667 |

  @observed
  Scenario Outline: Setting it to <value>: <outcome>
    Given the setup "SET div_precision_increment = 8"
    When I execute "SET div_precision_increment = <value>"
    Then the outcome is "<outcome>"
    When I execute "SELECT @@div_precision_increment"
    Then the result is "<result>"

    Examples:
      | value   | outcome      | result |
      | DEFAULT | ok           | 4      |
      | 30      | ok           | 30     |
      | 31      | warning 1292 | 30     |
      | -1      | warning 1292 | 0      |
      | 1.5     | error 1232   | 8      |
      | '4'     | error 1232   | 8      |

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
