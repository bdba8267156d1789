Feature: What UNION and DISTINCT keep of their values

  Rule: A UNION's column has room for every value of its parts' types

    @observed @incidental
    Scenario Outline: The greatest of a <column> holding <value> and <other>
      Given the setup "CREATE TABLE t (a <column>)"
      And the setup "INSERT INTO t VALUES (<value>)"
      When I execute "SELECT <other> AS v UNION SELECT a FROM t ORDER BY v DESC LIMIT 1"
      Then it gives "<result>"
      And the type is "<type>"

      Examples:
        | column | value  | other | result     | type      |
        | DOUBLE | 4.8e-7 | 0x20  | 0.00000048 | VARBINARY |

      @until:5.7
      Examples: On 5.7
        | column              | value               | other  | result              | type    |
        | BIGINT(11) ZEROFILL | 9223372036854775807 | -1     | 9223372036854775807 | BIGINT  |
        | MEDIUMINT           | 8388607             | NULL   | 8388607             | BIGINT  |
        | FLOAT               | 3e38                | BIN(1) | 3.0000000055e38     | VARCHAR |

      @since:8.0
      Examples: On 8.0 and 9.7
        | column              | value               | other  | result                | type      |
        | BIGINT(11) ZEROFILL | 9223372036854775807 | -1     | 9223372036854775807   | DECIMAL   |
        | MEDIUMINT           | 8388607             | NULL   | 8388607               | MEDIUMINT |
        | FLOAT               | 3e38                | BIN(1) | 3.0000000054977558e38 | VARCHAR   |

  Rule: Bytes that are no characters do not go into a UNION's column of text

    @observed @incidental
    Scenario Outline: <bytes> beside a number as text
      When I execute "SELECT <bytes> AS v UNION SELECT CAST(0 AS CHAR)"
      Then the outcome is "<outcome>"

      Examples:
        | bytes | outcome |
        | 0x41  | ok      |

      @until:8.0
      Examples: On 5.7 and 8.0
        | bytes | outcome      |
        | 0x8D  | warning 1366 |

      @since:9.7
      Examples: On 9.7
        | bytes | outcome    |
        | 0x8D  | error 3854 |

  Rule: DISTINCT adds up doubles in an order of its own, not as the rows come

    @observed @incidental
    Scenario: A small value between two that cancel
      Given the setup "CREATE TABLE t (a DOUBLE)"
      And the setup "INSERT INTO t VALUES (1.7976931348623157e308), (-1.7976931348623157e308), (79)"
      When I execute "SELECT SUM(a), SUM(DISTINCT a) FROM t"
      Then the rows are:
        | 79 | 0 |
      And the column types are:
        | DOUBLE | DOUBLE |
      And the outcome is "ok"
