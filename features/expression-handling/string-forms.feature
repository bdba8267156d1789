Feature: The forms of number that an inserted string may take

  Rule: An inserted string may have leading spaces, a sign, a bare point on either side and an exponent

    @observed
    Scenario Outline: <type> reads <value> as <stored> (<outcome>)
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples: Integer columns
        | type            | value                             | stored               | outcome |
        | INT             | '  12'                            | 12                   | ok      |
        | INT             | '+12'                             | 12                   | ok      |
        | INT             | '012'                             | 12                   | ok      |
        | INT             | '12.'                             | 12                   | ok      |
        | INT             | '.5'                              | 1                    | ok      |
        | INT             | '1e2'                             | 100                  | ok      |
        | INT             | '1E+2'                            | 100                  | ok      |
        | INT             | '15e-1'                           | 2                    | ok      |
        | INT             | '1e-100'                          | 0                    | ok      |
        | INT             | '0e999'                           | 0                    | ok      |
        | INT             | '0000000000000000000000000000007' | 7                    | ok      |
        | BIGINT UNSIGNED | '-0'                              | 0                    | ok      |
        | BIGINT UNSIGNED | '1.8446744073709551615e19'        | 18446744073709551615 | ok      |

      Examples: DECIMAL columns
        | type         | value    | stored | outcome   |
        | DECIMAL(5,2) | '  1.5'  | 1.50   | ok        |
        | DECIMAL(5,2) | '+1.5'   | 1.50   | ok        |
        | DECIMAL(5,2) | '.5'     | 0.50   | ok        |
        | DECIMAL(5,2) | '5.'     | 5.00   | ok        |
        | DECIMAL(5,2) | '1e2'    | 100.00 | ok        |
        | DECIMAL(5,2) | '15e-1'  | 1.50   | ok        |
        | DECIMAL(5,2) | '1e-100' | 0.00   | note 1265 |

      Examples: Floating-point columns
        | type   | value   | stored | outcome |
        | DOUBLE | '  1.5' | 1.5    | ok      |
        | DOUBLE | '+1.5'  | 1.5    | ok      |
        | DOUBLE | '.5'    | 0.5    | ok      |
        | DOUBLE | '5.'    | 5      | ok      |
        | DOUBLE | '1E-2'  | 0.01   | ok      |
        | DOUBLE | '-0'    | -0     | ok      |

  Rule: A string that does not start with a number is stored as 0, with a warning

    @claim:string.not-a-number
    Scenario Outline: <type> reads <value> as <stored> (<outcome>)
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples: Integer columns
        | type | value  | stored | outcome      |
        | INT  | '- 12' | 0      | warning 1366 |
        | INT  | '--12' | 0      | warning 1366 |
        | INT  | '.'    | 0      | warning 1366 |
        | INT  | '-'    | 0      | warning 1366 |
        | INT  | ' '    | 0      | warning 1366 |
        | INT  | 'e1'   | 0      | warning 1366 |

      Examples: DECIMAL columns
        | type         | value | stored | outcome      |
        | DECIMAL(5,2) | '.'   | 0.00   | warning 1366 |
        | DECIMAL(5,2) | '-'   | 0.00   | warning 1366 |
        | DECIMAL(5,2) | ' '   | 0.00   | warning 1366 |

      @until:8.0
      Examples: Floating-point columns, on 5.7 and 8.0
        | type   | value | stored | outcome      |
        | DOUBLE | '.'   | 0      | warning 1265 |
        | DOUBLE | '-'   | 0      | warning 1265 |
        | DOUBLE | ' '   | 0      | warning 1265 |
        | DOUBLE | 'inf' | 0      | warning 1265 |
        | DOUBLE | 'NaN' | 0      | warning 1265 |

      @since:9.7
      Examples: Floating-point columns, on 9.7
        | type   | value | stored | outcome      |
        | DOUBLE | '.'   | 0      | warning 1366 |
        | DOUBLE | '-'   | 0      | warning 1366 |
        | DOUBLE | ' '   | 0      | warning 1366 |
        | DOUBLE | 'inf' | 0      | warning 1366 |
        | DOUBLE | 'NaN' | 0      | warning 1366 |

  Rule: An integer column silently accepts an exponent that has no digits

    @observed @bug
    Scenario Outline: <type> reads <value> as <stored> (<outcome>)
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      But the right answer is "<right>"
      And table "t" holds "<stored>"

      Examples: Integer columns
        | type | value | stored | outcome | right        |
        | INT  | '1e'  | 1      | ok      | warning 1265 |
        | INT  | '1e+' | 1      | ok      | warning 1265 |

  Rule: An integer or floating-point column stores the number that a string starts with, and warns

    @claim:string.trailing-text
    Scenario Outline: <type> reads <value> as <stored> (<outcome>)
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples: Integer columns
        | type | value   | stored | outcome      |
        | INT  | '1,000' | 1      | warning 1265 |
        | INT  | '0x10'  | 0      | warning 1265 |

      @since:8.0
      Examples: Integer columns, on 8.0 and 9.7
        | type | value   | stored | outcome      |
        | INT  | '1.2.3' | 1      | warning 1265 |

      @until:8.0
      Examples: Floating-point columns, on 5.7 and 8.0
        | type   | value   | stored | outcome      |
        | DOUBLE | '1e'    | 1      | warning 1265 |
        | DOUBLE | '1.2.3' | 1.2    | warning 1265 |

      @since:9.7
      Examples: Floating-point columns, on 9.7
        | type   | value   | stored | outcome      |
        | DOUBLE | '1e'    | 1      | warning 1366 |
        | DOUBLE | '1.2.3' | 1.2    | warning 1366 |

  Rule: A string whose exponent puts it out of range is clipped, with a warning

    @claim:insert.too-large-clips
    Scenario Outline: <type> reads <value> as <stored> (<outcome>)
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples: Integer columns
        | type            | value   | stored               | outcome      |
        | INT             | '1e100' | 2147483647           | warning 1264 |
        | BIGINT UNSIGNED | '1e20'  | 18446744073709551615 | warning 1264 |

      Examples: DECIMAL columns
        | type         | value    | stored  | outcome      |
        | DECIMAL(5,2) | '1e100'  | 999.99  | warning 1264 |
        | DECIMAL(5,2) | '-1e100' | -999.99 | warning 1264 |

  Rule: A string that has trailing text and must also be rounded or clipped raises one condition or two, by the column's type

    @observed @incidental
    Scenario Outline: <type> reads <value> as <stored> (<outcome>)
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples: Integer columns
        | type            | value                             | stored     | outcome      |
        | INT             | '999999999999999999999999999999x' | 2147483647 | warning 1264 |
        | BIGINT UNSIGNED | '-1x'                             | 0          | warning 1264 |

      Examples: DECIMAL columns
        | type         | value    | stored | outcome                 |
        | DECIMAL(5,2) | '1.005x' | 1.01   | note 1265, note 1265    |
        | DECIMAL(5,2) | '1000x'  | 999.99 | note 1265, warning 1264 |

      @until:8.0
      Examples: Floating-point columns, on 5.7 and 8.0
        | type  | value   | stored     | outcome                    |
        | FLOAT | '1e39x' | 3.40282e38 | warning 1265, warning 1264 |

      @since:9.7
      Examples: Floating-point columns, on 9.7
        | type  | value   | stored     | outcome                    |
        | FLOAT | '1e39x' | 3.40282e38 | warning 1366, warning 1264 |

  Rule: On 5.7, an integer column reads on past a second decimal point

    @observed @bug
    Scenario Outline: <type> reads <value> as <stored> (<outcome>)
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"
      But the right answer is "<right>"

      @until:5.7
      Examples: Integer columns, on 5.7
        | type | value   | stored | outcome      | right |
        | INT  | '1.2.3' | 12     | warning 1265 | 1     |

  Rule: A DECIMAL column drops the text after a number with only a note, where every other type warns

    @observed @bug
    Scenario Outline: <type> reads <value> as <stored> (<outcome>)
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      But the right answer is "<right>"
      And table "t" holds "<stored>"

      Examples: DECIMAL columns
        | type         | value   | stored | outcome   | right        |
        | DECIMAL(5,2) | '1e'    | 1.00   | note 1265 | warning 1265 |
        | DECIMAL(5,2) | '1.2.3' | 1.20   | note 1265 | warning 1265 |
        | DECIMAL(5,2) | '1,5'   | 1.00   | note 1265 | warning 1265 |

  Rule: A numeric column takes a hexadecimal or bit literal as an unsigned number, and clips it like any other

    @observed
    Scenario Outline: <type> reads <value> as <stored> (<outcome>)
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples: Hexadecimal and bit literals are numbers
        | type            | value                | stored               | outcome      |
        | INT             | 0x10                 | 16                   | ok           |
        | INT             | x'3132'              | 12594                | ok           |
        | INT             | b'1010'              | 10                   | ok           |
        | INT             | 0xFFFFFFFF           | 2147483647           | warning 1264 |
        | INT             | x''                  | 0                    | ok           |
        | BIGINT          | 0xFFFFFFFFFFFFFFFF   | 9223372036854775807  | warning 1264 |
        | BIGINT          | 0x010000000000000000 | 9223372036854775807  | warning 1264 |
        | BIGINT UNSIGNED | 0xFFFFFFFFFFFFFFFF   | 18446744073709551615 | ok           |
        | BIGINT UNSIGNED | 0x010000000000000000 | 18446744073709551615 | warning 1264 |
        | DECIMAL(5,2)    | 0x10                 | 16.00                | ok           |
        | DOUBLE          | 0x10                 | 16                   | ok           |
