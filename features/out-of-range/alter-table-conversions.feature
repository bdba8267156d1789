Feature: How ALTER TABLE converts a value
  Unlike INSERT, it reads the old column in the new one's representation, and then stores that.

  Rule: ALTER TABLE converts a value to the new kind of number first, so a fraction is rounded before its range is checked

    @observed
    Scenario Outline: Changing <value> from <old> to <new> gives <outcome>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <old>)"
      And the setup "INSERT INTO t VALUES (<value>)"
      When I execute "ALTER TABLE t MODIFY a <new>"
      Then the outcome is "<outcome>"
      And table "t" holds "<held>"

      Examples:
        | value                 | old                    | new             | outcome      | held                  |
        | -0.2                  | DECIMAL(30,2)          | BIGINT UNSIGNED | ok           | 0                     |
        | 1e19                  | DECIMAL(30,2) UNSIGNED | BIGINT UNSIGNED | ok           | 10000000000000000000  |
        | 9223372036854775808e0 | DOUBLE                 | BIGINT          | warning 1292 | 9223372036854775807   |
        | 1.9                   | DOUBLE                 | BIT(2)          | ok           | b'10'                 |
        | 1e-100                | DOUBLE                 | DECIMAL(5,2)    | ok           | 0.00                  |
        | 18446744073709551615  | BIT(64)                | DOUBLE          | ok           | 1.8446744073709552e19 |
        | 1.25                  | DECIMAL(5,2)           | DECIMAL(5,1)    | note 1265    | 1.3                   |
        | NULL                  | DOUBLE                 | FLOAT           | ok           | NULL                  |

  Rule: ALTER TABLE clips a value that is out of the new range, and warns

    @claim:range.alter-table
    Scenario Outline: Changing <value> from <old> to <new> gives <outcome>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <old>)"
      And the setup "INSERT INTO t VALUES (<value>)"
      When I execute "ALTER TABLE t MODIFY a <new>"
      Then the outcome is "<outcome>"
      And table "t" holds "<held>"

      Examples:
        | value | old           | new             | outcome      | held  |
        | -0.6  | DECIMAL(30,2) | BIGINT UNSIGNED | warning 1264 | 0     |
        | 100   | DECIMAL(5,2)  | DECIMAL(4,2)    | warning 1264 | 99.99 |

      @until:5.7
      Examples: On 5.7
        | value    | old         | new                  | outcome      | held |
        | 12345.25 | DOUBLE(7,2) | DOUBLE(3,1) UNSIGNED | warning 1264 | 99.9 |
        | 12345.25 | DOUBLE(7,2) | FLOAT(3,2)           | warning 1264 | 9.99 |

  Rule: ALTER TABLE clips a signed DECIMAL or a DOUBLE at the largest signed BIGINT, even for an unsigned column

    @observed @bug
    Scenario Outline: Changing <value> from <old> to <new> gives <outcome>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <old>)"
      And the setup "INSERT INTO t VALUES (<value>)"
      When I execute "ALTER TABLE t MODIFY a <new>"
      Then the outcome is "<outcome>"
      And table "t" holds "<held>"
      But the right answer is "<right>"

      Examples:
        | value | old           | new             | outcome      | held                | right                |
        | 1e19  | DECIMAL(30,2) | BIGINT UNSIGNED | warning 1292 | 9223372036854775807 | 10000000000000000000 |
        | 1e19  | DOUBLE        | BIGINT UNSIGNED | warning 1292 | 9223372036854775807 | 10000000000000000000 |

  Rule: ALTER TABLE silently turns a FLOAT beyond BIGINT into the lowest BIGINT

    @observed @bug
    Scenario Outline: Changing <value> from <old> to <new> gives <outcome>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <old>)"
      And the setup "INSERT INTO t VALUES (<value>)"
      When I execute "ALTER TABLE t MODIFY a <new>"
      Then the outcome is "<outcome>"
      And table "t" holds "<held>"
      But the right answer is "<right>"

      Examples:
        | value | old   | new    | outcome | held                 | right               |
        | 1e19  | FLOAT | BIGINT | ok      | -9223372036854775808 | 9223372036854775807 |

  Rule: ALTER TABLE adds its warnings of deprecation and conversion to that of the range

    @observed @incidental
    Scenario Outline: Changing <value> from <old> to <new> gives <outcome>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <old>)"
      And the setup "INSERT INTO t VALUES (<value>)"
      When I execute "ALTER TABLE t MODIFY a <new>"
      Then the outcome is "<outcome>"
      And table "t" holds "<held>"

      Examples:
        | value | old    | new          | outcome                    | held   |
        | 1e100 | DOUBLE | DECIMAL(5,2) | warning 1292, warning 1264 | 999.99 |

      @since:8.0
      Examples: On 8.0 and 9.7
        | value    | old         | new                  | outcome                                  | held |
        | 12345.25 | DOUBLE(7,2) | DOUBLE(3,1) UNSIGNED | warning 1681, warning 1681, warning 1264 | 99.9 |
        | 12345.25 | DOUBLE(7,2) | FLOAT(3,2)           | warning 1681, warning 1264               | 9.99 |

  Rule: ALTER TABLE does not check the values of a DOUBLE(M,D) that it makes narrower

    @observed @bug
    Scenario Outline: Changing <value> from <old> to <new> gives <outcome>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <old>)"
      And the setup "INSERT INTO t VALUES (<value>)"
      When I execute "ALTER TABLE t MODIFY a <new>"
      Then the outcome is "<outcome>"
      And table "t" holds "<held>"
      But the right answer is "<right>"

      @until:5.7
      Examples: On 5.7
        | value    | old         | new         | outcome | held    | right |
        | 12345.25 | DOUBLE(7,2) | DOUBLE(3,1) | ok      | 12345.2 | 99.9  |

      @since:8.0
      Examples: On 8.0 and 9.7
        | value    | old         | new         | outcome      | held    | right |
        | 12345.25 | DOUBLE(7,2) | DOUBLE(3,1) | warning 1681 | 12345.2 | 99.9  |

  Rule: ALTER TABLE reports the rows that it copied, and none for a change in place

    @observed @incidental
    Scenario: A change made in place reports no rows
      Given the setup "CREATE TABLE t (a FLOAT(7,2), b INT) ENGINE=MyISAM"
      And the setup "INSERT INTO t VALUES (12345.25, 1)"
      When I execute "ALTER TABLE t MODIFY a FLOAT"
      Then it affects 0 rows
      And there are no warnings
      When I execute "ALTER TABLE t MODIFY b INT UNIQUE"
      Then it affects 1 row
      And there are no warnings

  Rule: UPDATE does not check a FLOAT(M,D) that it copies to a narrower one

    @observed @bug
    Scenario: A FLOAT is copied to a narrower FLOAT unchecked
      Given the setup "CREATE TABLE t (a FLOAT(7,2), b FLOAT(3,2))"
      And the setup "INSERT INTO t VALUES (12345.25, 0)"
      When I execute "UPDATE t SET b = a"
      Then it affects 1 row
      And there are no warnings
      When I execute "SELECT * FROM t"
      Then the rows are:
        | 12345.25 | 12345.25 |
      But the right answer is "12345.25, 9.99"
