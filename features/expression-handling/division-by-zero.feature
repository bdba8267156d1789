Feature: Division by zero under each sql_mode

  Rule: Division by zero gives NULL; ERROR_FOR_DIVISION_BY_ZERO adds a warning, which strict mode makes an error when data changes

    Scenario Outline: Under "<mode>", dividing by zero: SELECT <select>, INSERT <insert>, UPDATE <update>
      Given sql_mode is "<mode>"
      And the setup "CREATE TABLE t (i INT); INSERT INTO t VALUES (7)"
      When I execute "SELECT 1/0 AS v"
      Then the result is "NULL"
      And the outcome is "<select>"
      When I execute "UPDATE t SET i = i/0"
      Then the outcome is "<update>"
      When I execute "INSERT INTO t SET i = 1/0"
      Then the outcome is "<insert>"
      And table "t" holds "<table>"

      @claim:division.no-mode
      Examples: Neither
        | mode                                           | select       | insert       | update       | table      |
        |                                                | ok           | ok           | ok           | NULL; NULL |

      @claim:division.strict-only
      Examples: Strict mode alone
        | mode                                           | select       | insert       | update       | table      |
        | STRICT_ALL_TABLES                              | ok           | ok           | ok           | NULL; NULL |
        | STRICT_TRANS_TABLES                            | ok           | ok           | ok           | NULL; NULL |

      @claim:division.flag-only
      Examples: ERROR_FOR_DIVISION_BY_ZERO alone
        | mode                                           | select       | insert       | update       | table      |
        | ERROR_FOR_DIVISION_BY_ZERO                     | warning 1365 | warning 1365 | warning 1365 | NULL; NULL |

      @claim:division.strict-and-flag
      Examples: Both
        | mode                                           | select       | insert       | update       | table      |
        | STRICT_ALL_TABLES,ERROR_FOR_DIVISION_BY_ZERO   | warning 1365 | error 1365   | error 1365   | 7          |
        | STRICT_TRANS_TABLES,ERROR_FOR_DIVISION_BY_ZERO | warning 1365 | error 1365   | error 1365   | 7          |
        | TRADITIONAL                                    | warning 1365 | error 1365   | error 1365   | 7          |

  Rule: In each sql_mode, INSERT and UPDATE treat a zero divisor alike for /, DIV and %

    @claim:division.no-mode
    Scenario Outline: With an empty sql_mode, INSERT of <expression> stores NULL silently
      Given sql_mode is ""
      And the setup "CREATE TABLE t (i INT)"
      When I execute "INSERT INTO t SET i = <expression>"
      Then there are no warnings
      And table "t" holds "NULL"

      Examples:
        | expression |
        | 1/0        |
        | 1 DIV 0    |
        | 1 % 0      |

    @claim:division.no-mode
    Scenario Outline: With an empty sql_mode, UPDATE to <expression> stores NULL silently
      Given sql_mode is ""
      And the setup:
        """
        CREATE TABLE t (i INT);
        INSERT INTO t VALUES (7);
        """
      When I execute "UPDATE t SET i = <expression>"
      Then there are no warnings
      And table "t" holds "NULL"

      Examples:
        | expression |
        | i/0        |
        | i DIV 0    |
        | i % 0      |

    @claim:division.strict-only
    Scenario Outline: Under <mode> alone, <statement> stores NULL silently
      Given sql_mode is "<mode>"
      And the setup:
        """
        CREATE TABLE t (i INT);
        INSERT INTO t VALUES (7);
        """
      When I execute "<statement>"
      Then there are no warnings
      And table "t" holds "<table>"

      Examples:
        | mode                | statement                     | table   |
        | STRICT_ALL_TABLES   | INSERT INTO t SET i = 1/0     | 7; NULL |
        | STRICT_ALL_TABLES   | INSERT INTO t SET i = 1 DIV 0 | 7; NULL |
        | STRICT_ALL_TABLES   | INSERT INTO t SET i = 1 % 0   | 7; NULL |
        | STRICT_TRANS_TABLES | INSERT INTO t SET i = 1/0     | 7; NULL |
        | STRICT_TRANS_TABLES | INSERT INTO t SET i = 1 DIV 0 | 7; NULL |
        | STRICT_TRANS_TABLES | INSERT INTO t SET i = 1 % 0   | 7; NULL |
        | STRICT_ALL_TABLES   | UPDATE t SET i = i/0          | NULL    |
        | STRICT_ALL_TABLES   | UPDATE t SET i = i DIV 0      | NULL    |
        | STRICT_ALL_TABLES   | UPDATE t SET i = i % 0        | NULL    |
        | STRICT_TRANS_TABLES | UPDATE t SET i = i/0          | NULL    |
        | STRICT_TRANS_TABLES | UPDATE t SET i = i DIV 0      | NULL    |
        | STRICT_TRANS_TABLES | UPDATE t SET i = i % 0        | NULL    |

    @claim:division.flag-only
    Scenario Outline: Under ERROR_FOR_DIVISION_BY_ZERO alone, <statement> stores NULL and warns
      Given sql_mode is "ERROR_FOR_DIVISION_BY_ZERO"
      And the setup:
        """
        CREATE TABLE t (i INT);
        INSERT INTO t VALUES (7);
        """
      When I execute "<statement>"
      Then the warnings are:
        | Warning | 1365 | Division by 0 |
      And table "t" holds "<table>"

      Examples:
        | statement                     | table   |
        | INSERT INTO t SET i = 1/0     | 7; NULL |
        | INSERT INTO t SET i = 1 DIV 0 | 7; NULL |
        | INSERT INTO t SET i = 1 % 0   | 7; NULL |
        | UPDATE t SET i = i/0          | NULL    |
        | UPDATE t SET i = i DIV 0      | NULL    |
        | UPDATE t SET i = i % 0        | NULL    |

    @claim:division.strict-and-flag
    Scenario Outline: Under <mode>, <statement> fails
      Given sql_mode is "<mode>"
      And the setup:
        """
        CREATE TABLE t (i INT);
        INSERT INTO t VALUES (7);
        """
      When I execute "<statement>"
      Then it fails with error 1365 (22012) "Division by 0"
      And table "t" holds "7"

      Examples:
        | mode                                           | statement                     |
        | STRICT_ALL_TABLES,ERROR_FOR_DIVISION_BY_ZERO   | INSERT INTO t SET i = 1/0     |
        | STRICT_ALL_TABLES,ERROR_FOR_DIVISION_BY_ZERO   | INSERT INTO t SET i = 1 DIV 0 |
        | STRICT_ALL_TABLES,ERROR_FOR_DIVISION_BY_ZERO   | INSERT INTO t SET i = 1 % 0   |
        | STRICT_ALL_TABLES,ERROR_FOR_DIVISION_BY_ZERO   | UPDATE t SET i = i/0          |
        | STRICT_ALL_TABLES,ERROR_FOR_DIVISION_BY_ZERO   | UPDATE t SET i = i DIV 0      |
        | STRICT_ALL_TABLES,ERROR_FOR_DIVISION_BY_ZERO   | UPDATE t SET i = i % 0        |
        | STRICT_TRANS_TABLES,ERROR_FOR_DIVISION_BY_ZERO | INSERT INTO t SET i = 1/0     |
        | STRICT_TRANS_TABLES,ERROR_FOR_DIVISION_BY_ZERO | INSERT INTO t SET i = 1 DIV 0 |
        | STRICT_TRANS_TABLES,ERROR_FOR_DIVISION_BY_ZERO | INSERT INTO t SET i = 1 % 0   |
        | STRICT_TRANS_TABLES,ERROR_FOR_DIVISION_BY_ZERO | UPDATE t SET i = i/0          |
        | STRICT_TRANS_TABLES,ERROR_FOR_DIVISION_BY_ZERO | UPDATE t SET i = i DIV 0      |
        | STRICT_TRANS_TABLES,ERROR_FOR_DIVISION_BY_ZERO | UPDATE t SET i = i % 0        |
        | TRADITIONAL                                    | INSERT INTO t SET i = 1/0     |
        | TRADITIONAL                                    | INSERT INTO t SET i = 1 DIV 0 |
        | TRADITIONAL                                    | INSERT INTO t SET i = 1 % 0   |
        | TRADITIONAL                                    | UPDATE t SET i = i/0          |
        | TRADITIONAL                                    | UPDATE t SET i = i DIV 0      |
        | TRADITIONAL                                    | UPDATE t SET i = i % 0        |
