Feature: CAST to DECIMAL

  Rule: CAST to DECIMAL silently rounds half away from zero, and clips with warning 1264

    @claim:cast.decimal
    Scenario Outline: CAST(<value> AS <target>) gives <result> (<outcome>)
      When I execute "SELECT CAST(<value> AS <target>) AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples: Rounding and clipping
        | value                | target       | result               | type    | outcome      |
        | 1                    | DECIMAL(5,2) | 1.00                 | DECIMAL | ok           |
        | 1.005                | DECIMAL(5,2) | 1.01                 | DECIMAL | ok           |
        | -1.005               | DECIMAL(5,2) | -1.01                | DECIMAL | ok           |
        | -0.004               | DECIMAL(5,2) | 0.00                 | DECIMAL | ok           |
        | 999.994              | DECIMAL(5,2) | 999.99               | DECIMAL | ok           |
        | 999.995              | DECIMAL(5,2) | 999.99               | DECIMAL | warning 1264 |
        | 1000                 | DECIMAL(5,2) | 999.99               | DECIMAL | warning 1264 |
        | -1000                | DECIMAL(5,2) | -999.99              | DECIMAL | warning 1264 |
        | NULL                 | DECIMAL(5,2) | NULL                 | DECIMAL | ok           |
        | 2.5                  | DECIMAL      | 3                    | DECIMAL | ok           |
        | 12345678901          | DECIMAL      | 9999999999           | DECIMAL | warning 1264 |
        | 1                    | DECIMAL(2,2) | 0.99                 | DECIMAL | warning 1264 |
        | 0.5                  | DECIMAL(2,2) | 0.50                 | DECIMAL | ok           |
        | 18446744073709551615 | DECIMAL(20)  | 18446744073709551615 | DECIMAL | ok           |
        | 18446744073709551615 | DECIMAL(19)  | 9999999999999999999  | DECIMAL | warning 1264 |

      Examples: The limits of the type
        | value | target         | result                           | type    | outcome |
        | 1     | DECIMAL(65,30) | 1.000000000000000000000000000000 | DECIMAL | ok      |

  Rule: CAST to DECIMAL takes a double as its shortest text

    @observed
    Scenario Outline: CAST(<value> AS <target>) gives <result> (<outcome>)
      When I execute "SELECT CAST(<value> AS <target>) AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples: From doubles
        | value   | target         | result                                             | type    | outcome      |
        | 1.005e0 | DECIMAL(5,2)   | 1.01                                               | DECIMAL | ok           |
        | 1e3     | DECIMAL(5,2)   | 999.99                                             | DECIMAL | warning 1264 |
        | 1e-100  | DECIMAL(5,2)   | 0.00                                               | DECIMAL | ok           |
        | 0.1e0   | DECIMAL(50,25) | 0.1000000000000000000000000                        | DECIMAL | ok           |
        | 1e23    | DECIMAL(50,25) | 100000000000000000000000.0000000000000000000000000 | DECIMAL | ok           |

  Rule: A value beyond 81 digits warns again for each step of its conversion to DECIMAL

    @observed @incidental
    Scenario Outline: CAST(<value> AS <target>) gives <result> (<outcome>)
      When I execute "SELECT CAST(<value> AS <target>) AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples: From doubles
        | value  | target       | result  | type    | outcome                    |
        | 1e100  | DECIMAL(5,2) | 999.99  | DECIMAL | warning 1292, warning 1264 |
        | -1e100 | DECIMAL(5,2) | -999.99 | DECIMAL | warning 1292, warning 1264 |

      @until:5.7
      Examples: From strings, on 5.7
        | value    | target       | result  | type    | outcome                    |
        | '1e100'  | DECIMAL(5,2) | 999.99  | DECIMAL | warning 1292, warning 1264 |
        | '-1e100' | DECIMAL(5,2) | -999.99 | DECIMAL | warning 1292, warning 1264 |

      @since:8.0
      Examples: From strings, on 8.0 and 9.7
        | value    | target       | result  | type    | outcome                                  |
        | '1e100'  | DECIMAL(5,2) | 999.99  | DECIMAL | warning 1292, warning 1292, warning 1264 |
        | '-1e100' | DECIMAL(5,2) | -999.99 | DECIMAL | warning 1292, warning 1292, warning 1264 |

  Rule: CAST to DECIMAL reads a string exactly, not through a double, and warns if it is not wholly a number

    @observed
    Scenario Outline: CAST(<value> AS <target>) gives <result> (<outcome>)
      When I execute "SELECT CAST(<value> AS <target>) AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples: From strings
        | value              | target       | result           | type    | outcome      |
        | '1.005'            | DECIMAL(5,2) | 1.01             | DECIMAL | ok           |
        | ' 1 '              | DECIMAL(5,2) | 1.00             | DECIMAL | ok           |
        | '1e2'              | DECIMAL(5,2) | 100.00           | DECIMAL | ok           |
        | 'x'                | DECIMAL(5,2) | 0.00             | DECIMAL | warning 1292 |
        | ''                 | DECIMAL(5,2) | 0.00             | DECIMAL | warning 1292 |
        | '9007199254740993' | DECIMAL(20)  | 9007199254740993 | DECIMAL | ok           |

      @until:5.7
      Examples: From strings, on 5.7
        | value    | target       | result | type    | outcome |
        | '1e-100' | DECIMAL(5,2) | 0.00   | DECIMAL | ok      |

      @since:8.0
      Examples: From strings, on 8.0 and 9.7
        | value    | target       | result | type    | outcome      |
        | '1x'     | DECIMAL(5,2) | 1.00   | DECIMAL | warning 1292 |
        | '1e-100' | DECIMAL(5,2) | 0.00   | DECIMAL | warning 1292 |

  Rule: On 5.7, CAST to DECIMAL drops the text after a number without a warning

    @observed @bug
    Scenario Outline: CAST(<value> AS <target>) gives <result> (<outcome>)
      When I execute "SELECT CAST(<value> AS <target>) AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      @until:5.7
      Examples: From strings, on 5.7
        | value | target       | result | type    | outcome | right        |
        | '1x'  | DECIMAL(5,2) | 1.00   | DECIMAL | ok      | warning 1292 |

  Rule: CAST to DECIMAL(0) uses the default precision

    @observed
    Scenario Outline: CAST(<value> AS <target>) gives <result> (<outcome>)
      When I execute "SELECT CAST(<value> AS <target>) AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples: The limits of the type
        | value | target     | result | type    | outcome |
        | 1     | DECIMAL(0) | 1      | DECIMAL | ok      |

  Rule: CAST to DECIMAL has the limits of a DECIMAL column

    @observed
    Scenario Outline: CAST(<value> AS <target>) fails
      When I execute "SELECT CAST(<value> AS <target>) AS v"
      Then it fails with error <code> (<sqlstate>) "<message>"

      Examples: The limits of the type
        | value | target         | code | sqlstate | message                                                                  |
        | 1     | DECIMAL(66)    | 1426 | 42000    | Too-big precision 66 specified for '1'. Maximum is 65.                   |
        | 1     | DECIMAL(40,31) | 1425 | 42000    | Too big scale 31 specified for column '1'. Maximum is 30.                |
        | 1     | DECIMAL(2,3)   | 1427 | 42000    | For float(M,D), double(M,D) or decimal(M,D), M must be >= D (column ''). |
