Feature: CAST to SIGNED and UNSIGNED

  Rule: A cast between SIGNED and UNSIGNED keeps an integer's 64 bits

    @claim:cast.reinterprets-sign
    Scenario Outline: CAST(<value> AS <target>) gives <result> (<outcome>)
      When I execute "SELECT CAST(<value> AS <target>) AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples: Integers keep their 64 bits
        | value                | target         | result               | type            | outcome |
        | -1                   | SIGNED         | -1                   | BIGINT          | ok      |
        | -1                   | UNSIGNED       | 18446744073709551615 | BIGINT UNSIGNED | ok      |
        | -9223372036854775808 | SIGNED         | -9223372036854775808 | BIGINT          | ok      |
        | -9223372036854775808 | UNSIGNED       | 9223372036854775808  | BIGINT UNSIGNED | ok      |
        | 9223372036854775808  | SIGNED         | -9223372036854775808 | BIGINT          | ok      |
        | 9223372036854775808  | UNSIGNED       | 9223372036854775808  | BIGINT UNSIGNED | ok      |
        | 18446744073709551615 | SIGNED         | -1                   | BIGINT          | ok      |
        | 18446744073709551615 | UNSIGNED       | 18446744073709551615 | BIGINT UNSIGNED | ok      |
        | NULL                 | SIGNED         | NULL                 | BIGINT          | ok      |
        | NULL                 | UNSIGNED       | NULL                 | BIGINT UNSIGNED | ok      |
        | 0xFFFFFFFFFFFFFFFF   | SIGNED         | -1                   | BIGINT          | ok      |
        | 0xFFFFFFFFFFFFFFFF   | UNSIGNED       | 18446744073709551615 | BIGINT UNSIGNED | ok      |
        | 7                    | SIGNED INTEGER | 7                    | BIGINT          | ok      |
        | 7                    | UNSIGNED INT   | 7                    | BIGINT UNSIGNED | ok      |

  Rule: CAST to an integer rounds a decimal half away from zero, and clips it with a warning

    @observed
    Scenario Outline: CAST(<value> AS <target>) gives <result> (<outcome>)
      When I execute "SELECT CAST(<value> AS <target>) AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples: Decimals round half away from zero
        | value                  | target   | result               | type            | outcome      |
        | 2.5                    | SIGNED   | 3                    | BIGINT          | ok           |
        | 2.5                    | UNSIGNED | 3                    | BIGINT UNSIGNED | ok           |
        | -8.5                   | SIGNED   | -9                   | BIGINT          | ok           |
        | -0.4                   | SIGNED   | 0                    | BIGINT          | ok           |
        | -0.4                   | UNSIGNED | 0                    | BIGINT UNSIGNED | ok           |
        | 9223372036854775807.5  | SIGNED   | 9223372036854775807  | BIGINT          | warning 1292 |
        | 9223372036854775807.5  | UNSIGNED | 9223372036854775808  | BIGINT UNSIGNED | ok           |
        | -9223372036854775808.5 | SIGNED   | -9223372036854775808 | BIGINT          | warning 1292 |
        | 18446744073709551615.4 | SIGNED   | 9223372036854775807  | BIGINT          | warning 1292 |
        | 18446744073709551615.4 | UNSIGNED | 18446744073709551615 | BIGINT UNSIGNED | ok           |
        | 18446744073709551616   | SIGNED   | 9223372036854775807  | BIGINT          | warning 1292 |
        | 18446744073709551616   | UNSIGNED | 18446744073709551615 | BIGINT UNSIGNED | warning 1292 |

    @observed
    Scenario Outline: From a column: <expression> gives <result>
      Given the setup:
        """
        CREATE TABLE t (n DECIMAL(30,1), d DOUBLE, big DOUBLE);
        INSERT INTO t VALUES (-8.5, -8.5, 1e30);
        """
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression        | result | type   | outcome |
        | CAST(n AS SIGNED) | -9     | BIGINT | ok      |

  Rule: CAST to UNSIGNED clips a negative decimal to 0 on 5.7, and wraps it around from 8.0

    @observed
    Scenario Outline: CAST(<value> AS <target>) gives <result> (<outcome>)
      When I execute "SELECT CAST(<value> AS <target>) AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      @until:5.7
      Examples: Decimals round half away from zero, on 5.7
        | value                  | target   | result | type            | outcome      |
        | -8.5                   | UNSIGNED | 0      | BIGINT UNSIGNED | warning 1292 |
        | -9223372036854775808.5 | UNSIGNED | 0      | BIGINT UNSIGNED | warning 1292 |

      @since:8.0
      Examples: Decimals round half away from zero, on 8.0 and 9.7
        | value                  | target   | result               | type            | outcome      |
        | -8.5                   | UNSIGNED | 18446744073709551607 | BIGINT UNSIGNED | ok           |
        | -9223372036854775808.5 | UNSIGNED | 9223372036854775808  | BIGINT UNSIGNED | warning 1292 |

    @observed
    Scenario Outline: From a column: <expression> gives <result>
      Given the setup:
        """
        CREATE TABLE t (n DECIMAL(30,1), d DOUBLE, big DOUBLE);
        INSERT INTO t VALUES (-8.5, -8.5, 1e30);
        """
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      @until:5.7
      Examples: On 5.7
        | expression          | result | type            | outcome      |
        | CAST(n AS UNSIGNED) | 0      | BIGINT UNSIGNED | warning 1292 |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression          | result               | type            | outcome |
        | CAST(n AS UNSIGNED) | 18446744073709551607 | BIGINT UNSIGNED | ok      |

  Rule: CAST to an integer rounds a double half to even

    @observed
    Scenario Outline: CAST(<value> AS <target>) gives <result> (<outcome>)
      When I execute "SELECT CAST(<value> AS <target>) AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples: Doubles round half to even
        | value  | target   | result               | type            | outcome |
        | 2.5e0  | SIGNED   | 2                    | BIGINT          | ok      |
        | 2.5e0  | UNSIGNED | 2                    | BIGINT UNSIGNED | ok      |
        | 3.5e0  | SIGNED   | 4                    | BIGINT          | ok      |
        | 3.5e0  | UNSIGNED | 4                    | BIGINT UNSIGNED | ok      |
        | -8.5e0 | SIGNED   | -8                   | BIGINT          | ok      |
        | -8.5e0 | UNSIGNED | 18446744073709551608 | BIGINT UNSIGNED | ok      |

    @observed
    Scenario Outline: From a column: <expression> gives <result>
      Given the setup:
        """
        CREATE TABLE t (n DECIMAL(30,1), d DOUBLE, big DOUBLE);
        INSERT INTO t VALUES (-8.5, -8.5, 1e30);
        """
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression          | result               | type            | outcome |
        | CAST(d AS SIGNED)   | -8                   | BIGINT          | ok      |
        | CAST(d AS UNSIGNED) | 18446744073709551608 | BIGINT UNSIGNED | ok      |

  Rule: A double above the signed range is clipped, with a warning only from a column; from 8.0 one below it fails

    @observed
    Scenario Outline: CAST(<value> AS <target>) gives <result> (<outcome>)
      When I execute "SELECT CAST(<value> AS <target>) AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples: Doubles round half to even
        | value                 | target | result              | type   | outcome |
        | 9.3e18                | SIGNED | 9223372036854775807 | BIGINT | ok      |
        | 1e30                  | SIGNED | 9223372036854775807 | BIGINT | ok      |
        | 9223372036854775808e0 | SIGNED | 9223372036854775807 | BIGINT | ok      |

      @until:5.7
      Examples: Doubles round half to even, on 5.7
        | value   | target   | result               | type            | outcome |
        | -9.3e18 | SIGNED   | -9223372036854775808 | BIGINT          | ok      |
        | -9.3e18 | UNSIGNED | 9223372036854775808  | BIGINT UNSIGNED | ok      |

    @observed
    Scenario Outline: CAST(<value> AS <target>) fails
      When I execute "SELECT CAST(<value> AS <target>) AS v"
      Then it fails with error 1690 (22003) "<message>"

      @since:8.0
      Examples: Doubles round half to even, on 8.0 and 9.7
        | value   | target   | message                                     |
        | -9.3e18 | SIGNED   | BIGINT value is out of range in '-(9.3e18)' |
        | -9.3e18 | UNSIGNED | BIGINT value is out of range in '-(9.3e18)' |

    @observed
    Scenario Outline: From a column: <expression> gives <result>
      Given the setup:
        """
        CREATE TABLE t (n DECIMAL(30,1), d DOUBLE, big DOUBLE);
        INSERT INTO t VALUES (-8.5, -8.5, 1e30);
        """
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression          | result              | type            | outcome      |
        | CAST(big AS SIGNED) | 9223372036854775807 | BIGINT          | warning 1292 |
        | big \| 0            | 9223372036854775807 | BIGINT UNSIGNED | warning 1292 |

      @until:5.7
      Examples: On 5.7
        | expression           | result               | type   | outcome |
        | CAST(-big AS SIGNED) | -9223372036854775808 | BIGINT | ok      |

    @observed
    Scenario Outline: From a column: <expression> fails
      Given the setup:
        """
        CREATE TABLE t (n DECIMAL(30,1), d DOUBLE, big DOUBLE);
        INSERT INTO t VALUES (-8.5, -8.5, 1e30);
        """
      When I execute "SELECT <expression> AS v FROM t"
      Then it fails with error 1690 (22003) "<message>"

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression           | message                                               |
        | CAST(-big AS SIGNED) | BIGINT value is out of range in '-(`test`.`t`.`big`)' |

  Rule: CAST to UNSIGNED clips a double at the largest signed BIGINT

    @observed @bug
    Scenario Outline: CAST(<value> AS <target>) gives <result> (<outcome>)
      When I execute "SELECT CAST(<value> AS <target>) AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      Examples: Doubles round half to even
        | value                 | target   | result              | type            | outcome | right                |
        | 9.3e18                | UNSIGNED | 9223372036854775807 | BIGINT UNSIGNED | ok      | 9300000000000000000  |
        | 1e30                  | UNSIGNED | 9223372036854775807 | BIGINT UNSIGNED | ok      | 18446744073709551615 |
        | 9223372036854775808e0 | UNSIGNED | 9223372036854775807 | BIGINT UNSIGNED | ok      | 9223372036854775808  |

    @observed @bug
    Scenario Outline: From a column: <expression> gives <result>
      Given the setup:
        """
        CREATE TABLE t (n DECIMAL(30,1), d DOUBLE, big DOUBLE);
        INSERT INTO t VALUES (-8.5, -8.5, 1e30);
        """
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      Examples:
        | expression            | result              | type            | outcome      | right                |
        | CAST(big AS UNSIGNED) | 9223372036854775807 | BIGINT UNSIGNED | warning 1292 | 18446744073709551615 |

  Rule: CAST to an integer reads a string only as far as its digits go, and warns of the rest; 5.7 also warns of spaces

    @observed
    Scenario Outline: CAST(<value> AS <target>) gives <result> (<outcome>)
      When I execute "SELECT CAST(<value> AS <target>) AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples: Strings are cut at the first character that is not a digit
        | value | target   | result | type            | outcome      |
        | '+12' | SIGNED   | 12     | BIGINT          | ok           |
        | '+12' | UNSIGNED | 12     | BIGINT UNSIGNED | ok           |
        | '2.9' | SIGNED   | 2      | BIGINT          | warning 1292 |
        | '2.9' | UNSIGNED | 2      | BIGINT UNSIGNED | warning 1292 |
        | '1e2' | SIGNED   | 1      | BIGINT          | warning 1292 |
        | '1e2' | UNSIGNED | 1      | BIGINT UNSIGNED | warning 1292 |
        | ''    | SIGNED   | 0      | BIGINT          | warning 1292 |
        | ''    | UNSIGNED | 0      | BIGINT UNSIGNED | warning 1292 |
        | 'x'   | SIGNED   | 0      | BIGINT          | warning 1292 |
        | 'x'   | UNSIGNED | 0      | BIGINT UNSIGNED | warning 1292 |

      @until:5.7
      Examples: Strings are cut at the first character that is not a digit, on 5.7
        | value  | target   | result | type            | outcome      |
        | ' 12 ' | SIGNED   | 12     | BIGINT          | warning 1292 |
        | ' 12 ' | UNSIGNED | 12     | BIGINT UNSIGNED | warning 1292 |

      @since:8.0
      Examples: Strings are cut at the first character that is not a digit, on 8.0 and 9.7
        | value  | target   | result | type            | outcome |
        | ' 12 ' | SIGNED   | 12     | BIGINT          | ok      |
        | ' 12 ' | UNSIGNED | 12     | BIGINT UNSIGNED | ok      |

  Rule: CAST reads a string as up to 64 bits, and warns with 1105 if that changes its sign

    @observed
    Scenario Outline: CAST(<value> AS <target>) gives <result> (<outcome>)
      When I execute "SELECT CAST(<value> AS <target>) AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples: Strings are cut at the first character that is not a digit
        | value                  | target   | result               | type            | outcome      |
        | '-1'                   | SIGNED   | -1                   | BIGINT          | ok           |
        | '-1'                   | UNSIGNED | 18446744073709551615 | BIGINT UNSIGNED | warning 1105 |
        | '9223372036854775808'  | SIGNED   | -9223372036854775808 | BIGINT          | warning 1105 |
        | '9223372036854775808'  | UNSIGNED | 9223372036854775808  | BIGINT UNSIGNED | ok           |
        | '18446744073709551616' | SIGNED   | -1                   | BIGINT          | warning 1292 |
        | '18446744073709551616' | UNSIGNED | 18446744073709551615 | BIGINT UNSIGNED | warning 1292 |
        | '-9223372036854775808' | SIGNED   | -9223372036854775808 | BIGINT          | ok           |
        | '-9223372036854775808' | UNSIGNED | 9223372036854775808  | BIGINT UNSIGNED | warning 1105 |
        | '-9223372036854775809' | SIGNED   | -9223372036854775808 | BIGINT          | warning 1292 |
        | '-9223372036854775809' | UNSIGNED | 9223372036854775808  | BIGINT UNSIGNED | warning 1292 |
