Feature: Odd text stored in an integer column
  An integer column has a reader of its own, which forgives more than the DECIMAL and DOUBLE ones.

  Rule: An integer column silently accepts an exponent that has no digits

    @observed @bug
    Scenario Outline: Storing <text> in <column> gives <outcome>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <column>)"
      When I execute "INSERT INTO t VALUES (<text>)"
      Then the outcome is "<outcome>"
      But the right answer is "<right>"
      And table "t" holds "<held>"

      Examples:
        | text   | column | outcome | held | right        |
        | '3e'   | INT    | ok      | 3    | warning 1265 |
        | '3e+'  | INT    | ok      | 3    | warning 1265 |
        | '3e-'  | INT    | ok      | 3    | warning 1265 |
        | '1.5e' | INT    | ok      | 2    | warning 1265 |

  Rule: An integer column stores the number that a string starts with, and warns of the rest or of the range

    @claim:string.trailing-text
    Scenario Outline: Storing <text> in <column> gives <outcome>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <column>)"
      When I execute "INSERT INTO t VALUES (<text>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<held>"

      Examples:
        | text      | column           | outcome      | held |
        | '3ex'     | INT              | warning 1265 | 3    |
        | '3e+x'    | INT              | warning 1265 | 3    |
        | '3..'     | INT              | warning 1265 | 3    |
        | '1.2e2.5' | INT              | warning 1265 | 120  |
        | '127x'    | TINYINT          | warning 1265 | 127  |
        | '128x'    | TINYINT          | warning 1264 | 127  |
        | '-128x'   | TINYINT          | warning 1265 | -128 |
        | '-0.4x'   | TINYINT UNSIGNED | warning 1265 | 0    |

      @since:8.0
      Examples: On 8.0 and 9.7
        | text       | column | outcome      | held |
        | '1.25.3e2' | INT    | warning 1265 | 1    |

  Rule: An integer column misreads a number that ends in 'e+'

    @observed @bug
    Scenario Outline: Storing <text> in <column> gives <outcome>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <column>)"
      When I execute "INSERT INTO t VALUES (<text>)"
      Then the outcome is "<outcome>"
      But the right answer is "<right>"
      And table "t" holds "<held>"

      Examples:
        | text                      | column          | outcome | held                 | right               |
        | '1.5e+'                   | INT             | ok      | 15                   | 2                   |
        | '18446744073709551616e+'  | BIGINT UNSIGNED | ok      | 18446744073709551615 | warning 1264        |
        | '9223372036854775808.5e+' | BIGINT UNSIGNED | ok      | 9223372036854775808  | 9223372036854775809 |

  Rule: An integer column reads a string's fraction and exponent exactly, rounds half away from zero, and then clips

    @observed
    Scenario Outline: Storing <text> in <column> gives <outcome>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <column>)"
      When I execute "INSERT INTO t VALUES (<text>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<held>"

      Examples:
        | text                                  | column           | outcome      | held                 |
        | '5e-1'                                | INT              | ok           | 1                    |
        | '4e-1'                                | INT              | ok           | 0                    |
        | '5e-2'                                | INT              | ok           | 0                    |
        | '0e1000'                              | INT              | ok           | 0                    |
        | '1e-1000'                             | INT              | ok           | 0                    |
        | '-1e1000'                             | INT              | warning 1264 | -2147483648          |
        | '-0.5'                                | TINYINT UNSIGNED | warning 1264 | 0                    |
        | '18446744073709551615.4'              | BIGINT UNSIGNED  | ok           | 18446744073709551615 |
        | '18446744073709551615.5'              | BIGINT UNSIGNED  | warning 1264 | 18446744073709551615 |
        | '184467440737095516150e-1'            | BIGINT UNSIGNED  | ok           | 18446744073709551615 |
        | '0.000000000000000000000000000001e30' | BIGINT UNSIGNED  | ok           | 1                    |
        | '-18446744073709551615'               | BIGINT UNSIGNED  | warning 1264 | 0                    |
        | '100000000000000000000'               | BIGINT UNSIGNED  | warning 1264 | 18446744073709551615 |

      @since:8.0
      Examples: On 8.0 and 9.7
        | text                    | column          | outcome      | held |
        | '-18446744073709551616' | BIGINT UNSIGNED | warning 1264 | 0    |
        | '-1e30'                 | INT UNSIGNED    | warning 1264 | 0    |

  Rule: Text that does not start with a sign and digits, after any spaces, is stored as 0 with warning 1366

    @observed
    Scenario Outline: Storing <text> in <column> gives <outcome>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <column>)"
      When I execute "INSERT INTO t VALUES (<text>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<held>"

      Examples:
        | text  | column | outcome      | held |
        | '- 1' | INT    | warning 1366 | 0    |
        | '.e1' | INT    | warning 1366 | 0    |
        | '\\n3' | INT    | warning 1366 | 0    |

  Rule: An integer column ignores a tab after the number

    @observed
    Scenario Outline: Storing <text> in <column> gives <outcome>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <column>)"
      When I execute "INSERT INTO t VALUES (<text>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<held>"

      Examples:
        | text  | column | outcome | held |
        | '3\\t' | INT    | ok      | 3    |

  Rule: On 5.7, an integer column reads on past a second decimal point

    @observed @bug
    Scenario Outline: Storing <text> in <column> gives <outcome>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <column>)"
      When I execute "INSERT INTO t VALUES (<text>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<held>"
      But the right answer is "<right>"

      @until:5.7
      Examples: On 5.7
        | text       | column | outcome      | held | right |
        | '1.25.3e2' | INT    | warning 1265 | 125  | 1     |

  Rule: On 5.7, an unsigned column clips a very negative string to its maximum

    @observed @bug
    Scenario Outline: Storing <text> in <column> gives <outcome>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <column>)"
      When I execute "INSERT INTO t VALUES (<text>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<held>"
      But the right answer is "<right>"

      @until:5.7
      Examples: On 5.7
        | text                    | column          | outcome      | held                 | right |
        | '-18446744073709551616' | BIGINT UNSIGNED | warning 1264 | 18446744073709551615 | 0     |
        | '-1e30'                 | INT UNSIGNED    | warning 1264 | 4294967295           | 0     |
