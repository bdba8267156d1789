Feature: Conversion between strings and numbers

  Rule: A string is converted to a number where an operator needs one

    @claim:conversion.string-to-number
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression | result |
        | 1+'1'      | 2      |
        | '3' * '4'  | 12     |

  Rule: A number is converted to a character string where a function needs one, or by CAST to CHAR

    @claim:conversion.number-to-string
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"

      Examples:
        | expression             | result      | type    |
        | CONCAT(2,' test')      | 2 test      | VARCHAR |
        | CONCAT('hello you ',2) | hello you 2 | VARCHAR |
        | CONCAT(38.8)           | 38.8        | VARCHAR |
        | CAST(38.8 AS CHAR)     | 38.8        | VARCHAR |

  Rule: A double becomes the shortest text that reads back as the same double

    @claim:conversion.shortest-text
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression                    | result                      |
        | 0.1E0                         | 0.1                         |
        | 0.1E0 + 0.2E0                 | 0.30000000000000004         |
        | 1E0 / 3                       | 0.3333333333333333          |
        | CAST(0.1E0 AS DECIMAL(30,25)) | 0.1000000000000000000000000 |

  Rule: Text or a DECIMAL becomes the double that is nearest to it

    @claim:conversion.nearest-double
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression                  | result               |
        | '0.30000000000000002' + 0E0 | 0.30000000000000004  |
        | '0.30000000000000001' + 0E0 | 0.3                  |
        | 9007199254740993.1 + 0E0    | 9.007199254740994e15 |
        | 9007199254740992.9 + 0E0    | 9.007199254740992e15 |

  Rule: A number of up to 15 digits, unless subnormal, survives the trip to a double and back

    @claim:conversion.fifteen-digits
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression                                      | result               |
        | CAST(0.123456789012345 + 0E0 AS DECIMAL(16,15)) | 0.123456789012345    |
        | CAST(999999999999999 + 0E0 AS DECIMAL(15))      | 999999999999999      |
        | '1.23456789012345e300' + 0E0                    | 1.23456789012345e300 |

  Rule: FLOAT and DOUBLE have no infinity and no NaN

    @claim:conversion.no-infinity
    Scenario Outline: In strict mode, <type> refuses <value>
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then it fails with error <error>

      Examples:
        | type   | value   | error |
        | DOUBLE | '1e999' | 1264  |

      @until:8.0
      Examples: On 5.7 and 8.0
        | type   | value | error |
        | DOUBLE | 'inf' | 1265  |
        | FLOAT  | 'NaN' | 1265  |

      @since:9.7
      Examples: On 9.7
        | type   | value | error |
        | DOUBLE | 'inf' | 1366  |
        | FLOAT  | 'NaN' | 1366  |
