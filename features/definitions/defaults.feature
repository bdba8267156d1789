Feature: DEFAULT and NOT NULL

  Rule: A default is converted and rounded to the column's type as an inserted value is

    @observed
    Scenario Outline: <type> DEFAULT <default> stores <stored>
      When I execute "CREATE TABLE t (k INT, a <type> DEFAULT <default>)"
      Then the outcome is "<outcome>"
      When I execute "INSERT INTO t (k) VALUES (1)"
      And I execute "SELECT a FROM t"
      Then the result is "<stored>"

      Examples:
        | type         | default | outcome   | stored  |
        | INT          | -5      | ok        | -5      |
        | INT          | +5      | ok        | 5       |
        | INT          | 2.5     | ok        | 3       |
        | INT          | 2.5e0   | ok        | 2       |
        | INT          | '7'     | ok        | 7       |
        | INT          | TRUE    | ok        | 1       |
        | INT          | 0x10    | ok        | 16      |
        | INT          | NULL    | ok        | NULL    |
        | DECIMAL(5,2) | 1       | ok        | 1.00    |
        | DECIMAL(5,2) | 1.005   | note 1265 | 1.01    |
        | DOUBLE       | 1e-5    | ok        | 0.00001 |
        | BIT(4)       | b'11'   | ok        | b'0011' |

  Rule: Without strict mode, NULL for a NOT NULL column fails in an INSERT of one row, and otherwise becomes 0 with a warning

    @observed
    Scenario Outline: Under "<mode>", <statement> on a NOT NULL column: <outcome>
      Given sql_mode is "<mode>"
      And the setup:
        """
        CREATE TABLE t (a DECIMAL(3,1) NOT NULL);
        INSERT INTO t VALUES (7);
        """
      When I execute "<statement>"
      Then the outcome is "<outcome>"
      And table "t" holds "<table>"

      Examples:
        | mode | statement                        | outcome      | table         |
        |      | INSERT INTO t VALUES (NULL)      | error 1048   | 7.0           |
        |      | INSERT INTO t VALUES (1), (NULL) | warning 1048 | 7.0; 1.0; 0.0 |
        |      | INSERT INTO t SELECT NULL        | warning 1048 | 7.0; 0.0      |

  Rule: IGNORE turns NULL for a NOT NULL column into 0, with a warning

    @claim:ignore.null
    Scenario Outline: Under "<mode>", <statement> on a NOT NULL column: <outcome>
      Given sql_mode is "<mode>"
      And the setup:
        """
        CREATE TABLE t (a DECIMAL(3,1) NOT NULL);
        INSERT INTO t VALUES (7);
        """
      When I execute "<statement>"
      Then the outcome is "<outcome>"
      And table "t" holds "<table>"

      Examples:
        | mode              | statement                          | outcome      | table    |
        |                   | INSERT IGNORE INTO t VALUES (NULL) | warning 1048 | 7.0; 0.0 |
        | STRICT_ALL_TABLES | INSERT IGNORE INTO t VALUES (NULL) | warning 1048 | 7.0; 0.0 |

  Rule: Without strict mode, a NOT NULL column without a default takes zero, with a warning

    @claim:default.implicit-zero
    Scenario Outline: Under "<mode>", <statement> on a NOT NULL column: <outcome>
      Given sql_mode is "<mode>"
      And the setup:
        """
        CREATE TABLE t (a DECIMAL(3,1) NOT NULL);
        INSERT INTO t VALUES (7);
        """
      When I execute "<statement>"
      Then the outcome is "<outcome>"
      And table "t" holds "<table>"

      Examples:
        | mode | statement                      | outcome      | table    |
        |      | INSERT INTO t VALUES ()        | warning 1364 | 7.0; 0.0 |
        |      | INSERT INTO t VALUES (DEFAULT) | warning 1364 | 7.0; 0.0 |
        |      | UPDATE t SET a = NULL          | warning 1048 | 0.0      |
        |      | UPDATE t SET a = DEFAULT       | warning 1364 | 0.0      |

    @claim:default.implicit-zero
    Scenario: The implicit default of every numeric type is zero
      Given sql_mode is ""
      And the setup:
        """
        CREATE TABLE t (a INT NOT NULL, b DECIMAL(3,1) NOT NULL, c FLOAT NOT NULL, d DOUBLE(5,2) NOT NULL, e BIT(2)
          NOT NULL);
        """
      When I execute "INSERT INTO t VALUES ()"
      Then the warnings are:
        | Warning | 1364 | Field 'a' doesn't have a default value |
        | Warning | 1364 | Field 'b' doesn't have a default value |
        | Warning | 1364 | Field 'c' doesn't have a default value |
        | Warning | 1364 | Field 'd' doesn't have a default value |
        | Warning | 1364 | Field 'e' doesn't have a default value |
      And table "t" holds "0, 0.0, 0, 0.00, b'00'"

  Rule: In strict mode, NULL for a NOT NULL column always fails

    @observed
    Scenario Outline: Under "<mode>", <statement> on a NOT NULL column: <outcome>
      Given sql_mode is "<mode>"
      And the setup:
        """
        CREATE TABLE t (a DECIMAL(3,1) NOT NULL);
        INSERT INTO t VALUES (7);
        """
      When I execute "<statement>"
      Then the outcome is "<outcome>"
      And table "t" holds "<table>"

      Examples:
        | mode              | statement                        | outcome    | table |
        | STRICT_ALL_TABLES | INSERT INTO t VALUES (NULL)      | error 1048 | 7.0   |
        | STRICT_ALL_TABLES | INSERT INTO t VALUES (1), (NULL) | error 1048 | 7.0   |
        | STRICT_ALL_TABLES | INSERT INTO t SELECT NULL        | error 1048 | 7.0   |
        | STRICT_ALL_TABLES | UPDATE t SET a = NULL            | error 1048 | 7.0   |

  Rule: In strict mode, a NOT NULL column without a default must be given a value

    @claim:default.missing-strict
    Scenario Outline: Under "<mode>", <statement> on a NOT NULL column: <outcome>
      Given sql_mode is "<mode>"
      And the setup:
        """
        CREATE TABLE t (a DECIMAL(3,1) NOT NULL);
        INSERT INTO t VALUES (7);
        """
      When I execute "<statement>"
      Then the outcome is "<outcome>"
      And table "t" holds "<table>"

      Examples:
        | mode              | statement                      | outcome    | table |
        | STRICT_ALL_TABLES | INSERT INTO t VALUES ()        | error 1364 | 7.0   |
        | STRICT_ALL_TABLES | INSERT INTO t VALUES (DEFAULT) | error 1364 | 7.0   |
        | STRICT_ALL_TABLES | UPDATE t SET a = DEFAULT       | error 1364 | 7.0   |
