Feature: Comparisons whose representation is not the documented one

  Rule: IN does not round its list to match an integer, and a NULL of GREATEST counts as false

    @observed
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression                         | result | type    | outcome |
        | 2 IN ('2.1', 1)                    | 0      | BIGINT  | ok      |
        | 2.0 IN ('2.1', '1')                | 0      | BIGINT  | ok      |
        | IF(GREATEST(0, NULL), 'yes', 'no') | no     | VARCHAR | ok      |

      @until:8.0
      Examples: On 5.7 and 8.0
        | expression        | result | type   | outcome |
        | 2 IN ('2.1', '1') | 0      | BIGINT | ok      |
        | 2 IN (2.4e0, 1e0) | 0      | BIGINT | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression                         | result | type    | outcome |
        | IF(GREATEST(1, NULL), 'yes', 'no') | no     | VARCHAR | ok      |

  Rule: On 5.7, GREATEST with a NULL argument can count as true

    @observed @bug
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      @until:5.7
      Examples: On 5.7
        | expression                         | result | type    | outcome | right |
        | IF(GREATEST(1, NULL), 'yes', 'no') | yes    | VARCHAR | ok      | no    |

  Rule: IN compares a large integer with strings as doubles before 9.7, and as integers from 9.7

    @observed
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      @until:8.0
      Examples: On 5.7 and 8.0
        | expression                                    | result | type   | outcome |
        | 9007199254740993 IN ('9007199254740992', '1') | 1      | BIGINT | ok      |

      @since:9.7
      Examples: On 9.7
        | expression                                    | result | type   | outcome |
        | 9007199254740993 IN ('9007199254740992', '1') | 0      | BIGINT | ok      |

  Rule: On 9.7, IN rounds a list of strings or doubles to match an integer, so 2 is found in (2.4e0, 1e0)

    @observed @bug
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      @since:9.7
      Examples: On 9.7
        | expression        | result | type   | outcome      | right |
        | 2 IN ('2.1', '1') | 1      | BIGINT | warning 1292 | 0     |
        | 2 IN (2.4e0, 1e0) | 1      | BIGINT | ok           | 0     |

  Rule: An error message shows the expression as the server rewrote it, so from 8.0 BETWEEN of equal integer bounds is an =

    @observed @incidental
    Scenario Outline: <expression> fails with error <code>
      When I execute "SELECT <expression> AS v"
      Then it fails with error <code> (<state>) "<message>"

      Examples:
        | expression                                         | code | state | message                                                                  |
        | (1 NOT BETWEEN 2.0 AND 2.00) + 9223372036854775807 | 1690 | 22003 | BIGINT value is out of range in '((1 not between 2.0 and 2.00) + 9223372036854775807)' |
        | (1 BETWEEN 1.0 AND 2.0) + 9223372036854775807      | 1690 | 22003 | BIGINT value is out of range in '((1 between 1.0 and 2.0) + 9223372036854775807)' |

      @until:5.7
      Examples: On 5.7
        | expression                                | code | state | message                                                                  |
        | (1 BETWEEN 1 AND 1) + 9223372036854775807 | 1690 | 22003 | BIGINT value is out of range in '((1 between 1 and 1) + 9223372036854775807)' |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression                                | code | state | message                                                           |
        | (1 BETWEEN 1 AND 1) + 9223372036854775807 | 1690 | 22003 | BIGINT value is out of range in '((1 = 1) + 9223372036854775807)' |

  Rule: A constant is converted to the type of the BIGINT or DECIMAL column that it is compared with, so no digits are lost

    @observed
    Scenario Outline: With 9007199254740993 in a <column> column, <expression> gives <result> (<type>)
      Given the setup "CREATE TABLE t (a <column>)"
      And the setup "INSERT INTO t VALUES (9007199254740993)"
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | column      | expression                           | result | type   | outcome      |
        | DECIMAL(20) | a = '9007199254740992'               | 0      | BIGINT | ok           |
        | DECIMAL(20) | '9007199254740992' = a               | 0      | BIGINT | ok           |
        | DECIMAL(20) | a = CONCAT(a - 1)                    | 1      | BIGINT | ok           |
        | DECIMAL(20) | a = 9007199254740992e0               | 1      | BIGINT | ok           |
        | BIGINT      | a = '9007199254740992x'              | 0      | BIGINT | warning 1292 |
        | BIGINT      | a < 1e30                             | 1      | BIGINT | ok           |
        | BIGINT      | a IN ('9007199254740992', '1')       | 0      | BIGINT | ok           |
        | BIGINT      | a BETWEEN '1' AND '9007199254740992' | 0      | BIGINT | ok           |

  Rule: A BIGINT column equals a string constant that merely rounds to its value

    @observed @bug
    Scenario Outline: With 9007199254740993 in a <column> column, <expression> gives <result> (<type>)
      Given the setup "CREATE TABLE t (a <column>)"
      And the setup "INSERT INTO t VALUES (9007199254740993)"
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      Examples:
        | column | expression               | result | type   | outcome | right |
        | BIGINT | a = '9007199254740992.6' | 1      | BIGINT | ok      | 0     |

  Rule: A string constant warns each time that a comparison converts it

    @observed @incidental
    Scenario Outline: With 9007199254740993 in a <column> column, <expression> gives <result> (<type>)
      Given the setup "CREATE TABLE t (a <column>)"
      And the setup "INSERT INTO t VALUES (9007199254740993)"
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | column          | expression   | result | type   | outcome                    |
        | BIGINT          | a > '3.4x'   | 1      | BIGINT | warning 1292, warning 1292 |
        | BIGINT          | a XOR 'abc'  | 1      | BIGINT | warning 1292               |
        | BIGINT UNSIGNED | NULLIF(0, a) | 0      | BIGINT | ok                         |

      @until:5.7
      Examples: On 5.7
        | column      | expression | result | type   | outcome |
        | DECIMAL(20) | a > '3x'   | 1      | BIGINT | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | column      | expression | result | type   | outcome      |
        | DECIMAL(20) | a > '3x'   | 1      | BIGINT | warning 1292 |
