Feature: INTERVAL as documented

  Rule: By the manual: INTERVAL(N, N1, N2, ...) gives 0 if N is at most N1, 1 if it is at most N2, and so on

    @claim:interval.position
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression                           | result |
        | INTERVAL(23, 1, 15, 17, 30, 44, 200) | 3      |
        | INTERVAL(22, 23, 30, 44, 200)        | 0      |

      @drift
      Examples: N equals a bound
        | expression                     | result |
        | INTERVAL(10, 1, 10, 100, 1000) | 1      |

  Rule: INTERVAL counts a bound that equals N as passed

    @observed
    Scenario: INTERVAL(10, 1, 10, 100, 1000) gives 2
      When I execute "SELECT INTERVAL(10, 1, 10, 100, 1000) AS v"
      Then it gives "2"

  Rule: INTERVAL gives -1 if its first argument is NULL

    @claim:interval.null
    Scenario: INTERVAL(NULL, 1, 2) gives -1
      When I execute "SELECT INTERVAL(NULL, 1, 2) AS v"
      Then it gives "-1"

  Rule: By the manual: INTERVAL treats all of its arguments as integers

    @claim:interval.integers @drift
    Scenario: INTERVAL(1.1, 1.2) = INTERVAL(1.2, 1.1) gives 1
      When I execute "SELECT INTERVAL(1.1, 1.2) = INTERVAL(1.2, 1.1) AS v"
      Then it gives "1"

  Rule: INTERVAL compares fractions too

    @observed
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression         | result |
        | INTERVAL(1.1, 1.2) | 0      |
        | INTERVAL(1.2, 1.1) | 1      |
