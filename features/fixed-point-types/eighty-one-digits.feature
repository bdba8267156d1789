Feature: DECIMAL results beyond 65 digits
  A server computes in nine groups of nine digits, shared between the two sides of the point. It drops
  fraction groups to make room, and overflows when there are none left.

  Rule: A sum has 81 digits in groups of nine, keeps one free for a possible carry, and drops fraction groups to make room

    @observed
    Scenario Outline: <case> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | case                                          | expression                                                               | result                                                                   | type    | outcome |
        | A sum of 81 digits                            | 100000000000000000000000000000000000000000000000000000000000000000000000000000000 + 100000000000000000000000000000000000000000000000000000000000000000000000000000000 | 200000000000000000000000000000000000000000000000000000000000000000000000000000000 | DECIMAL | ok      |
        | A sum that leaves one fraction group          | 123456789112345678911234567891123456789112345678911234567891123456789112 + 0.123456789112345678 | 123456789112345678911234567891123456789112345678911234567891123456789112.123456789 | DECIMAL | ok      |
        | A sum that may carry into the last free group | 999999999999999999999999999999999999999999999999999999999999999999999999 + 1.5 | 1000000000000000000000000000000000000000000000000000000000000000000000000 | DECIMAL | ok      |
        | A difference, which cannot carry              | 999999999999999999999999999999999999999999999999999999999999999999999999 - 1.5 | 999999999999999999999999999999999999999999999999999999999999999999999997.5 | DECIMAL | ok      |

    @observed
    Scenario Outline: <case> fails with error <code>
      When I execute "SELECT <expression> AS v"
      Then it fails with error <code> (<state>) "<message>"

      Examples:
        | case                                | expression                                                               | code | state | message                                                                  |
        | A sum that may carry past 81 digits | 999999999999999999999999999999999999999999999999999999999999999999999999999999999 + 1 | 1690 | 22003 | DECIMAL value is out of range in '(999999999999999999999999999999999999999999999999999999999999999999999999999999999 + 1)' |

  Rule: A product is exact if it fits nine groups of nine digits, and otherwise loses its last places

    @observed
    Scenario Outline: <case> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | case                         | expression                                                               | result                                                             | type    | outcome |
        | A product that just has room | 123456789112345678911234567.123456789112345678 * 123456789.123456789112345678911234567 | 15241578779301936554336230248300564.684578877765489424548613018135 | DECIMAL | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | case                             | expression                                                               | result                                                                   | type    | outcome |
        | A product with an integer factor | 3 * 1234567891123456789112345678911234567891123456789112345678911234.7   | 3703703673370370367337037036733703703673370370367337037036733704.1       | DECIMAL | ok      |
        | A product with a computed factor | (1.5 + 1) * 1234567891123456789112345678911234567891123456789112345.123456789112345678 | 3086419727808641972780864197278086419727808641972780862.808641972500000000 | DECIMAL | ok      |

  Rule: A product that needs more than 81 digits silently drops places of its factors, and is wrong even in its integer part

    @observed @bug
    Scenario Outline: <case> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      Examples:
        | case                              | expression                                                               | result                                                                   | type    | outcome | right                                                                    |
        | A product that lacks one group    | 123456789112345678911234567891123456.123456789112345678 * 123456789.123456789112345678911234567 | 15241578779301936554336230230576132740877915.606410015287861304340437435365 | DECIMAL | ok      | 15241578779301936554336230343074226510876544.683409878195561290024639081135 |
        | The same with the factors swapped | 123456789.123456789112345678911234567 * 123456789112345678911234567891123456.123456789112345678 | 15241578779301936554336230230576132740877915.606410015287861304340437435365 | DECIMAL | ok      | 15241578779301936554336230343074226510876544.683409878195561290024639081135 |
        | A product that lacks three groups | 123456789112345678911234567891123456789112345.123456789112345678911234567 * 123456789.123456789112345678911234567 | 15241578779301936540466393554046639355404663866965844.053262141427968299663907942 | DECIMAL | ok      | 15241578779301936554336230343074156593056815590731059.225638662995301138816788915905 |

    @observed @bug
    Scenario Outline: A DECIMAL(65,30) column times itself gives <result> (<type>)
      Given the setup "CREATE TABLE t (a DECIMAL(65,30))"
      And the setup "INSERT INTO t VALUES (<value>)"
      When I execute "SELECT a * a AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      @until:5.7
      Examples: On 5.7
        | value                                               | result                                                                 | type    | outcome | right                                                                  |
        | 12345678911234567891.123456789112345678911234567891 | 152415787779301945654336231251687243103.918914923515485455663907942000 | DECIMAL | ok      | 152415787779301945654336231253074226794.071483046280506025560409998887 |

      @since:8.0
      Examples: On 8.0 and 9.7
        | value                                               | result                                                                 | type    | outcome | right                                                                  |
        | 12345678911234567891.123456789112345678911234567891 | 152415787779301945654336231253074226771.571864270280780390340437435365 | DECIMAL | ok      | 152415787779301945654336231253074226794.071483046280506025560409998887 |

  Rule: A quotient drops fraction groups to fit 81 digits, and fails if its integer part does not fit

    @observed
    Scenario Outline: <case> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | case                                      | expression                                                               | result                                                                   | type    | outcome |
        | A quotient of 81 digits                   | 10000000000000000000000000000000000000000000000000000000000000000 / 0.0000000000000001 | 100000000000000000000000000000000000000000000000000000000000000000000000000000000 | DECIMAL | ok      |
        | A quotient that leaves one fraction group | 12345678911234567891123456789112345678911234567891123456789112345 / 0.0000007 | 17636684158906525558747795413017636684158906525558747795413017635714285.7143 | DECIMAL | ok      |
        | A quotient that leaves none               | 99999999999999999999999999999999999999999999999999999999999999999 / 0.00000001 | 9999999999999999999999999999999999999999999999999999999999999999900000000 | DECIMAL | ok      |

    @observed
    Scenario Outline: <case> fails with error <code>
      When I execute "SELECT <expression> AS v"
      Then it fails with error <code> (<state>) "<message>"

      Examples:
        | case                              | expression                                                               | code | state | message                                                                  |
        | A quotient of 82 digits           | 10000000000000000000000000000000000000000000000000000000000000000 / 0.00000000000000001 | 1690 | 22003 | DECIMAL value is out of range in '(10000000000000000000000000000000000000000000000000000000000000000 / 0.00000000000000001)' |
        | A whole quotient beyond 81 digits | 10000000000000000000000000000000000000000000000000000000000000000 DIV 0.00000000000000001 | 1690 | 22003 | BIGINT value is out of range in '(10000000000000000000000000000000000000000000000000000000000000000 DIV 0.00000000000000001)' |

  Rule: On 5.7, a long product drops the whole fraction of a short factor, so that 2.5 counts as 2

    @observed @bug
    Scenario Outline: <case> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      @until:5.7
      Examples: On 5.7
        | case                             | expression                                                               | result                                                                   | type    | outcome | right                                                                    |
        | A product with an integer factor | 3 * 1234567891123456789112345678911234567891123456789112345678911234.7   | 3703703673370370367337037036733703703673370370367337037036733702.0       | DECIMAL | ok      | 3703703673370370367337037036733703703673370370367337037036733704.1       |
        | A product with a computed factor | (1.5 + 1) * 1234567891123456789112345678911234567891123456789112345.123456789112345678 | 2469135782246913578224691357822469135782246913578224690.246913578000000000 | DECIMAL | ok      | 3086419727808641972780864197278086419727808641972780862.8086419727808641950 |

  Rule: A value that is too long for a DECIMAL warns at each step of its conversion

    @observed @incidental
    Scenario Outline: <case> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      @until:5.7
      Examples: On 5.7
        | case              | expression                                                | result | type   | outcome                    |
        | Text of 81 digits | CAST('1e80' AS DECIMAL(65)) = CAST('1e81' AS DECIMAL(65)) | 1      | BIGINT | warning 1264, warning 1292 |

      @since:8.0
      Examples: On 8.0 and 9.7
        | case              | expression                                                | result | type   | outcome                                  |
        | Text of 81 digits | CAST('1e80' AS DECIMAL(65)) = CAST('1e81' AS DECIMAL(65)) | 1      | BIGINT | warning 1264, warning 1292, warning 1292 |

    @observed @incidental
    Scenario: DIV warns before it overflows
      When I execute "SELECT 1e30 DIV 1 AS v"
      Then it fails with error 1690 (22003) "BIGINT value is out of range in '(1e30 DIV 1)'"
      When I execute "SHOW WARNINGS"
      Then the rows are:
        | Warning | 1292 | Truncated incorrect DECIMAL value: '1000000000000000000000000000000' |
        | Error   | 1690 | BIGINT value is out of range in '(1e30 DIV 1)'                       |

  Rule: Before 9.7 a quotient keeps hidden digits, in groups of nine; from 9.7 it is rounded to its scale

    @observed
    Scenario Outline: The hidden digits of <quotient> gives <result> (<type>)
      When I execute "SELECT CAST(<quotient> AS DECIMAL(40,30)) AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | quotient    | result                           | type    | outcome |
        | 1.12345 / 3 | 0.374483333000000000000000000000 | DECIMAL | ok      |

      @until:8.0
      Examples: On 5.7 and 8.0
        | quotient     | result                           | type    | outcome |
        | 1.123456 / 3 | 0.374485333333333333000000000000 | DECIMAL | ok      |
        | 1 / 3.123456 | 0.320158183755429882000000000000 | DECIMAL | ok      |
        | 1.1 / 3.1    | 0.354838709677419354000000000000 | DECIMAL | ok      |

      @since:9.7
      Examples: On 9.7
        | quotient     | result                           | type    | outcome |
        | 1.123456 / 3 | 0.374485333300000000000000000000 | DECIMAL | ok      |
        | 1 / 3.123456 | 0.320200000000000000000000000000 | DECIMAL | ok      |
        | 1.1 / 3.1    | 0.354840000000000000000000000000 | DECIMAL | ok      |

  Rule: The four basic operations on DECIMAL columns work to 65 digits

    @claim:decimal.calculation-precision @drift
    Scenario: The square of a DECIMAL(65,30) is right in its 39 integer digits
      Given the setup "CREATE TABLE t (a DECIMAL(65,30))"
      And the setup "INSERT INTO t VALUES (12345678911234567891.123456789112345678911234567891)"
      When I execute "SELECT TRUNCATE(a * a, 0) AS v FROM t"
      Then the result is "152415787779301945654336231253074226794"
