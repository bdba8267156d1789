Feature: Hex literals stored in number columns
  The literal has to fit a BIGINT of the column's signedness, whatever the column could hold.

  Rule: A numeric column takes a hexadecimal literal as an integer of up to 64 bits, and clips a longer one

    @observed
    Scenario Outline: Storing <value> in <column> gives <outcome>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <column>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<held>"

      Examples:
        | value                | column               | outcome      | held                 |
        | 0x7FFFFFFFFFFFFFFF   | DECIMAL(30)          | ok           | 9223372036854775807  |
        | 0x8000000000000000   | DECIMAL(30) UNSIGNED | ok           | 9223372036854775808  |
        | 0x010000000000000000 | DECIMAL(30) UNSIGNED | warning 1264 | 18446744073709551615 |
        | 0x010000000000000000 | INT                  | warning 1264 | 2147483647           |
        | x''                  | INT                  | ok           | 0                    |

  Rule: A hexadecimal literal is clipped to a signed BIGINT even for a column that could hold it

    @observed @bug
    Scenario Outline: Storing <value> in <column> gives <outcome>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <column>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<held>"
      But the right answer is "<right>"

      Examples:
        | value              | column      | outcome      | held                 | right                 |
        | 0x8000000000000000 | DECIMAL(30) | warning 1264 | 9223372036854775807  | 9223372036854775808   |
        | 0xFFFFFFFFFFFFFFFF | DOUBLE      | warning 1264 | 9.223372036854776e18 | 1.8446744073709552e19 |

  Rule: A hexadecimal literal of more than eight bytes is clipped to the maximum, even if its extra bytes are zeros

    @observed @bug
    Scenario Outline: Storing <value> in <column> gives <outcome>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <column>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<held>"
      But the right answer is "<right>"

      Examples:
        | value                | column | outcome      | held                | right |
        | 0x000000000000000001 | BIGINT | warning 1264 | 9223372036854775807 | 1     |

  Rule: BIT(64) cuts the fraction off a double, and clips a negative decimal to 0

    @observed
    Scenario Outline: Storing <value> in BIT(64) gives <outcome>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a BIT(64))"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<held>"

      Examples:
        | value | outcome      | held                                                                |
        | 1.9e0 | ok           | b'0000000000000000000000000000000000000000000000000000000000000001' |
        | -0.4  | warning 1264 | b'0000000000000000000000000000000000000000000000000000000000000000' |

      @until:5.7
      Examples: On 5.7
        | value                 | outcome | held                                                                |
        | 9223372036854775808e0 | ok      | b'1000000000000000000000000000000000000000000000000000000000000000' |

  Rule: BIT(64) takes a double beyond 64 bits without a warning

    @observed @bug
    Scenario Outline: Storing <value> in BIT(64) gives <outcome>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a BIT(64))"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      But the right answer is "<right>"
      And table "t" holds "<held>"

      Examples:
        | value | outcome | held                                                                | right        |
        | -1e30 | ok      | b'1000000000000000000000000000000000000000000000000000000000000000' | warning 1264 |

  Rule: BIT(64) silently stores a wrong value for a double between 2^63 and 2^64

    @observed @bug
    Scenario Outline: Storing <value> in BIT(64) gives <outcome>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a BIT(64))"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<held>"
      But the right answer is "<right>"

      @since:8.0
      Examples: On 8.0 and 9.7
        | value                 | outcome | held                                                                | right                                                               |
        | 9223372036854775808e0 | ok      | b'0111111111111111111111111111111111111111111111111111111111111111' | b'1000000000000000000000000000000000000000000000000000000000000000' |
