Feature: More fraction digits than a DECIMAL column has

  Rule: A value with more fraction digits than the column's scale is converted to that scale

    @claim:decimal.excess-scale-converted
    Scenario Outline: <type> converts <value> to <stored>
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then table "t" holds "<stored>"

      Examples:
        | type         | value                               | stored |
        | DECIMAL(5,2) | 1.234                               | 1.23   |
        | DECIMAL(5,2) | 1.230000000000000000000000000000001 | 1.23   |
        | DECIMAL(5,1) | -1.234                              | -1.2   |

  Rule: By the manual: A value with more fraction digits than a DECIMAL column has generally loses the extra ones, with details left to the operating system

    @claim:decimal.excess-scale-truncated @drift
    Scenario Outline: <type> cuts <value> to <stored>
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then table "t" holds "<stored>"

      Examples:
        | type         | value  | stored |
        | DECIMAL(5,2) | 1.999  | 1.99   |
        | DECIMAL(5,2) | -1.235 | -1.23  |
        | DECIMAL(5,0) | 0.5    | 0      |

  Rule: A DECIMAL column rounds half away from zero, with a note

    @claim:insert.fraction-rounds
    Scenario Outline: <type> rounds <value> to <stored>
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples:
        | type         | value  | stored | outcome   |
        | DECIMAL(5,2) | 1.999  | 2.00   | note 1265 |
        | DECIMAL(5,2) | -1.235 | -1.24  | note 1265 |
        | DECIMAL(5,0) | 0.5    | 1      | note 1265 |

    @claim:insert.fraction-rounds
    Scenario Outline: In strict mode, <type> given <value>: <outcome> (<stored>)
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples: Rounding at the ends of the range
        | type         | value    | stored  | outcome   |
        | DECIMAL(5,2) | 999.994  | 999.99  | note 1265 |
        | DECIMAL(5,2) | -999.994 | -999.99 | note 1265 |

      Examples: Rounding towards zero, and digits that are only zeros
        | type         | value  | stored | outcome   |
        | DECIMAL(5,2) | 0.004  | 0.00   | note 1265 |
        | DECIMAL(5,2) | 0.005  | 0.01   | note 1265 |
        | DECIMAL(5,2) | -0.004 | 0.00   | note 1265 |
        | DECIMAL(5,2) | 1e-100 | 0.00   | note 1265 |

      Examples: Doubles and quotients
        | type         | value         | stored | outcome   |
        | DECIMAL(5,2) | 1.005e0       | 1.01   | note 1265 |
        | DECIMAL(5,2) | 2.675e0       | 2.68   | note 1265 |
        | DECIMAL(5,2) | 0.1e0 + 0.2e0 | 0.30   | note 1265 |
        | DECIMAL(5,2) | 1/3           | 0.33   | note 1265 |

  Rule: Rounding comes before the range check, so a value that rounds out of range fails in strict mode

    @observed
    Scenario Outline: In strict mode, <type> given <value>: <outcome> (<stored>)
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples: Rounding at the ends of the range
        | type         | value     | stored | outcome    |
        | DECIMAL(5,2) | 999.995   |        | error 1264 |
        | DECIMAL(5,2) | -999.995  |        | error 1264 |
        | DECIMAL(5,2) | '999.995' |        | error 1264 |
        | DECIMAL(5,2) | 999.995e0 |        | error 1264 |

  Rule: An unsigned DECIMAL refuses a negative value even if it would round to zero, but takes a negative zero

    @observed
    Scenario Outline: In strict mode, <type> given <value>: <outcome> (<stored>)
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples: Rounding at the ends of the range
        | type                  | value    | stored | outcome    |
        | DECIMAL(5,2) UNSIGNED | -0.001   |        | error 1264 |
        | DECIMAL(5,2) UNSIGNED | -0.0     | 0.00   | ok         |
        | DECIMAL(5,2) UNSIGNED | -1e-10   |        | error 1264 |
        | DECIMAL(5,2) UNSIGNED | '-0.001' |        | error 1264 |
        | DECIMAL(5,2) UNSIGNED | '-0'     | 0.00   | ok         |

  Rule: Dropping digits that are all zeros raises no note

    @observed
    Scenario Outline: In strict mode, <type> given <value>: <outcome> (<stored>)
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples: Rounding towards zero, and digits that are only zeros
        | type         | value    | stored | outcome |
        | DECIMAL(5,2) | 1.2300   | 1.23   | ok      |
        | DECIMAL(5,2) | '1.2300' | 1.23   | ok      |

      Examples: Doubles and quotients
        | type         | value | stored | outcome |
        | DECIMAL(5,2) | 1/4   | 0.25   | ok      |

  Rule: A DECIMAL column takes a double as its shortest text

    @claim:conversion.shortest-text
    Scenario Outline: In strict mode, <type> given <value>: <outcome> (<stored>)
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples: Doubles and quotients
        | type           | value | stored                 | outcome |
        | DECIMAL(30,20) | 0.1e0 | 0.10000000000000000000 | ok      |
        | DECIMAL(30,20) | 1e0/3 | 0.33333333333333330000 | ok      |

  Rule: A stored quotient shows its hidden digits before 9.7, and only its scale from 9.7

    @observed
    Scenario Outline: In strict mode, <type> given <value>: <outcome> (<stored>)
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      @until:8.0
      Examples: Doubles and quotients, on 5.7 and 8.0
        | type           | value   | stored                 | outcome |
        | DECIMAL(30,20) | 1/3     | 0.33333333300000000000 | ok      |
        | DECIMAL(30,20) | 2/3     | 0.66666666600000000000 | ok      |
        | DECIMAL(30,20) | 1.0/3.0 | 0.33333333333333333300 | ok      |

      @since:9.7
      Examples: Doubles and quotients, on 9.7
        | type           | value   | stored                 | outcome |
        | DECIMAL(30,20) | 1/3     | 0.33330000000000000000 | ok      |
        | DECIMAL(30,20) | 2/3     | 0.66670000000000000000 | ok      |
        | DECIMAL(30,20) | 1.0/3.0 | 0.33333000000000000000 | ok      |

  Rule: Without strict mode, a value that rounds out of range is clipped, with a warning and no note

    @claim:range.clips-decimal
    Scenario Outline: Without strict mode, <type> rounds and clips <value> to <stored>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples:
        | type                  | value     | stored  | outcome      |
        | DECIMAL(5,2)          | 999.995   | 999.99  | warning 1264 |
        | DECIMAL(5,2)          | -999.995  | -999.99 | warning 1264 |
        | DECIMAL(5,2)          | '999.995' | 999.99  | warning 1264 |
        | DECIMAL(5,2)          | 1000.001  | 999.99  | warning 1264 |
        | DECIMAL(5,2) UNSIGNED | -0.001    | 0.00    | warning 1264 |
        | DECIMAL(5,2) UNSIGNED | '-0.001'  | 0.00    | warning 1264 |
        | DECIMAL(5,2) UNSIGNED | -1e-10    | 0.00    | warning 1264 |
