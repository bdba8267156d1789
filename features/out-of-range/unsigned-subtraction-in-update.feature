Feature: Assigning a negative difference to an unsigned column

  Rule: By the manual: Without strict mode, an UPDATE that assigns a negative difference of unsigned integers to an unsigned column stores the column's maximum

    @claim:subtraction.update-clips-to-maximum @drift
    Scenario Outline: 0 - 1 is clipped to <maximum> in <type>
      Given sql_mode is ""
      And the setup:
        """
        CREATE TABLE t (a <type>);
        INSERT INTO t VALUES (0);
        """
      When I execute "UPDATE t SET a = a - 1"
      Then it succeeds
      And table "t" holds "<maximum>"

      Examples:
        | type               | maximum              |
        | TINYINT UNSIGNED   | 255                  |
        | SMALLINT UNSIGNED  | 65535                |
        | MEDIUMINT UNSIGNED | 16777215             |
        | INT UNSIGNED       | 4294967295           |
        | BIGINT UNSIGNED    | 18446744073709551615 |

  Rule: A negative difference of unsigned integers fails an UPDATE before anything is stored, whatever the mode

    @claim:subtraction.unsigned
    Scenario Outline: 0 - 1 in <type> fails even with an empty sql_mode
      Given sql_mode is ""
      And the setup:
        """
        CREATE TABLE t (a <type>);
        INSERT INTO t VALUES (0);
        """
      When I execute "UPDATE t SET a = a - 1"
      Then it fails with error 1690 (22003) "BIGINT UNSIGNED value is out of range in '(`test`.`t`.`a` - 1)'"
      And table "t" holds "0"

      Examples:
        | type               |
        | TINYINT UNSIGNED   |
        | SMALLINT UNSIGNED  |
        | MEDIUMINT UNSIGNED |
        | INT UNSIGNED       |
        | BIGINT UNSIGNED    |

  Rule: With NO_UNSIGNED_SUBTRACTION set, that UPDATE stores 0

    @claim:subtraction.update-clips-to-zero
    Scenario Outline: Under NO_UNSIGNED_SUBTRACTION, 1 - 2 is clipped to 0 in <type>
      Given sql_mode is "NO_UNSIGNED_SUBTRACTION"
      And the setup:
        """
        CREATE TABLE t (a <type>);
        INSERT INTO t VALUES (1);
        """
      When I execute "UPDATE t SET a = a - 2"
      Then the outcome is "warning 1264"
      And table "t" holds "0"

      Examples:
        | type               |
        | TINYINT UNSIGNED   |
        | SMALLINT UNSIGNED  |
        | MEDIUMINT UNSIGNED |
        | INT UNSIGNED       |
        | BIGINT UNSIGNED    |

  Rule: In strict mode that UPDATE fails and leaves the column as it was

    @claim:subtraction.update-strict
    Scenario Outline: Under <mode>, 1 - 2 fails and <type> keeps its value
      Given sql_mode is "<mode>"
      And the setup:
        """
        CREATE TABLE t (a <type>);
        INSERT INTO t VALUES (1);
        """
      When I execute "UPDATE t SET a = a - 2"
      Then it fails with error <error>
      And table "t" holds "1"

      Examples:
        | mode                                      | type             | error |
        | STRICT_ALL_TABLES                         | TINYINT UNSIGNED | 1690  |
        | STRICT_ALL_TABLES                         | INT UNSIGNED     | 1690  |
        | STRICT_ALL_TABLES                         | BIGINT UNSIGNED  | 1690  |
        | STRICT_ALL_TABLES,NO_UNSIGNED_SUBTRACTION | TINYINT UNSIGNED | 1264  |
        | STRICT_ALL_TABLES,NO_UNSIGNED_SUBTRACTION | INT UNSIGNED     | 1264  |
        | STRICT_ALL_TABLES,NO_UNSIGNED_SUBTRACTION | BIGINT UNSIGNED  | 1264  |

  Rule: An UPDATE fails if any step of unsigned arithmetic is negative, even with IGNORE

    @observed
    Scenario Outline: With an empty sql_mode, <statement> on <type>: <outcome>
      Given sql_mode is ""
      And the setup:
        """
        CREATE TABLE t (a <type>);
        INSERT INTO t VALUES (1);
        """
      When I execute "<statement>"
      Then the outcome is "<outcome>"
      And table "t" holds "<table>"

      Examples:
        | type         | statement                     | outcome    | table       |
        | INT UNSIGNED | UPDATE IGNORE t SET a = a - 2 | error 1690 | 1           |
        | INT UNSIGNED | UPDATE t SET a = a + -2       | error 1690 | 1           |
        | INT UNSIGNED | UPDATE t SET a = a - 2 + 5    | error 1690 | 1           |
        | INT UNSIGNED | UPDATE t SET a = a + 5 - 2    | ok         | 4           |
        | BIT(8)       | UPDATE t SET a = a - 2        | error 1690 | b'00000001' |

  Rule: A negative result that is not unsigned integer arithmetic is clipped to 0 by an unsigned column

    @observed
    Scenario Outline: With an empty sql_mode, <statement> on <type>: <outcome>
      Given sql_mode is ""
      And the setup:
        """
        CREATE TABLE t (a <type>);
        INSERT INTO t VALUES (1);
        """
      When I execute "<statement>"
      Then the outcome is "<outcome>"
      And table "t" holds "<table>"

      Examples:
        | type                  | statement                | outcome      | table |
        | INT UNSIGNED          | UPDATE t SET a = a - 2.0 | warning 1264 | 0     |
        | INT UNSIGNED          | UPDATE t SET a = -a      | warning 1264 | 0     |
        | DECIMAL(5,2) UNSIGNED | UPDATE t SET a = a - 2   | warning 1264 | 0.00  |
        | DOUBLE UNSIGNED       | UPDATE t SET a = a - 2   | warning 1264 | 0     |
