Feature: Literals near and beyond 65 and 81 digits

  Rule: A DECIMAL literal longer than about 80 characters is misread, with warnings 1292 and 1264

    @claim:expression.long-literal @until:5.7
    Scenario: The manual's example: 80 leading zeros make 20.01 unreadable
      When I execute "SELECT CAST(0000000000000000000000000000000000000000000000000000000000000000000000000000000020.01 AS DECIMAL(15,2)) as val"
      Then the result is "9999999999999.99"
      And the warnings are:
        | Warning | 1292 | Truncated incorrect DECIMAL value: '20'      |
        | Warning | 1264 | Out of range value for column 'val' at row 1 |

  Rule: From 8.0.31, a DECIMAL literal is read correctly even if its text is longer than 80 characters

    @claim:expression.long-literal-fixed @since:8.0
    Scenario: From 8.0, leading zeros do no harm
      When I execute "SELECT CAST(0000000000000000000000000000000000000000000000000000000000000000000000000000000020.01 AS DECIMAL(15,2)) as val"
      Then the result is "20.01"
      And there are no warnings

  Rule: An exact literal of up to 65 digits is exact

    @claim:decimal.literal-digits
    Scenario Outline: The case of <case> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | case               | expression                                                            | result                                                            | type    | outcome |
        | 65 digits          | 99999999999999999999999999999999999999999999999999999999999999999     | 99999999999999999999999999999999999999999999999999999999999999999 | DECIMAL | ok      |
        | 60 leading zeros   | 00000000000000000000000000000000000000000000000000000000000020.01     | 20.01                                                             | DECIMAL | ok      |
        | 65 digits modulo 7 | 99999999999999999999999999999999999999999999999999999999999999999 % 7 | 4                                                                 | DECIMAL | ok      |

  Rule: A literal keeps up to 81 digits, in groups of nine on each side of the point

    @observed
    Scenario Outline: The case of <case> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | case             | expression                                                               | result                                                                   | type    | outcome |
        | 66 digits        | 100000000000000000000000000000000000000000000000000000000000000000       | 100000000000000000000000000000000000000000000000000000000000000000       | DECIMAL | ok      |
        | 81 digits        | 100000000000000000000000000000000000000000000000000000000000000000000000000000000 | 100000000000000000000000000000000000000000000000000000000000000000000000000000000 | DECIMAL | ok      |
        | 31 places        | 0.1111111111111111111111111111115                                        | 0.1111111111111111111111111111115                                        | DECIMAL | ok      |
        | 31 places plus 0 | 0.1111111111111111111111111111115 + 0                                    | 0.1111111111111111111111111111115                                        | DECIMAL | ok      |
        | 90 places        | 0.111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111 | 0.111111111111111111111111111111111111111111111111111111111111111111111111 | DECIMAL | ok      |

  Rule: A literal of more than 81 integer digits becomes 65 nines, with a warning

    @observed
    Scenario Outline: The case of <case> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | case            | expression                                                               | result                                                             | type    | outcome      |
        | 82 digits       | 1000000000000000000000000000000000000000000000000000000000000000000000000000000000 | 99999999999999999999999999999999999999999999999999999999999999999  | DECIMAL | warning 1292 |
        | minus 82 digits | -1000000000000000000000000000000000000000000000000000000000000000000000000000000000 | -99999999999999999999999999999999999999999999999999999999999999999 | DECIMAL | warning 1292 |

  Rule: A DECIMAL result may have up to 81 integer digits, and fails with error 1690 beyond that

    @observed
    Scenario Outline: The case of <case> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | case                   | expression                                                               | result                                                                   | type    | outcome |
        | 65 nines plus 1        | 99999999999999999999999999999999999999999999999999999999999999999 + 1    | 100000000000000000000000000000000000000000000000000000000000000000       | DECIMAL | ok      |
        | 40 digits squared      | 9999999999999999999999999999999999999999 * 9999999999999999999999999999999999999999 | 99999999999999999999999999999999999999980000000000000000000000000000000000000001 | DECIMAL | ok      |
        | 65 digits over a tenth | 99999999999999999999999999999999999999999999999999999999999999999 / 0.1  | 999999999999999999999999999999999999999999999999999999999999999990.0000  | DECIMAL | ok      |

    @observed
    Scenario Outline: The case of <case> fails
      When I execute "SELECT <expression> AS v"
      Then it fails with error 1690 (22003) "<message>"

      Examples:
        | case                     | expression                                                               | message                                                                  |
        | 81 nines plus 1          | 999999999999999999999999999999999999999999999999999999999999999999999999999999999 + 1 | DECIMAL value is out of range in '(999999999999999999999999999999999999999999999999999999999999999999999999999999999 + 1)' |
        | minus 81 nines minus 1   | -999999999999999999999999999999999999999999999999999999999999999999999999999999999 - 1 | DECIMAL value is out of range in '(-(999999999999999999999999999999999999999999999999999999999999999999999999999999999) - 1)' |
        | 41 digits squared        | 99999999999999999999999999999999999999999 * 99999999999999999999999999999999999999999 | DECIMAL value is out of range in '(99999999999999999999999999999999999999999 * 99999999999999999999999999999999999999999)' |
        | 65 digits over 30 places | 99999999999999999999999999999999999999999999999999999999999999999 / 0.000000000000000000000000000001 | DECIMAL value is out of range in '(99999999999999999999999999999999999999999999999999999999999999999 / 0.000000000000000000000000000001)' |

  Rule: A result's fraction is cut to 30 places, or to as many as its integer part leaves room for

    @observed
    Scenario Outline: The case of <case> gives <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | case                     | expression                                                               | result                                                                   | type    | outcome |
        | 20 places squared        | 0.33333333333333333333 * 0.33333333333333333333                          | 0.111111111111111111108888888889                                         | DECIMAL | ok      |
        | 65 digits plus 30 places | 99999999999999999999999999999999999999999999999999999999999999999 + 0.444444444444444444444444444444 | 99999999999999999999999999999999999999999999999999999999999999999.444444444 | DECIMAL | ok      |
