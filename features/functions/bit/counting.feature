@observed
Feature: BIT_COUNT of what is not an integer

  Rule: BIT_COUNT counts the bits of a BIGINT, and since 8.0 those of a binary string

    Scenario Outline: <expression> is <result>
      When I execute "SELECT <expression>"
      Then it gives "<result>"
      And the outcome is "<outcome>"

      Examples:
        | expression      | result | outcome      |
        | BIT_COUNT(-1)   | 64     | ok           |
        | BIT_COUNT(2.5)  | 2      | ok           |
        | BIT_COUNT(1e30) | 63     | ok           |
        | BIT_COUNT('7x') | 3      | warning 1292 |
        | BIT_COUNT(0xFF) | 8      | ok           |
        | BIT_COUNT(NULL) | NULL   | ok           |

      @until:5.7
      Examples:
        | expression                              | result | outcome                    |
        | BIT_COUNT(_binary '12')                 | 2      | warning 1287               |
        | BIT_COUNT(_binary 0xFFFFFFFFFFFFFFFFFF) | 0      | warning 1287, warning 1292 |
        | BIT_COUNT(UNHEX(NULL))                  | NULL   | warning 1287               |

      @since:8.0
      Examples:
        | expression                              | result | outcome |
        | BIT_COUNT(_binary '12')                 | 6      | ok      |
        | BIT_COUNT(_binary 0xFFFFFFFFFFFFFFFFFF) | 72     | ok      |
        | BIT_COUNT(UNHEX(NULL))                  | NULL   | ok      |
