Feature: Default values as documented

  Rule: A DEFAULT clause gives a column the value that it takes when a row names none

    @claim:default.literal
    Scenario: An INT and a DOUBLE take their defaults
      Given the setup "CREATE TABLE t (i INT DEFAULT -1, price DOUBLE(16,2) DEFAULT 0.00)"
      When I execute "INSERT INTO t VALUES ()"
      Then table "t" holds "-1, 0.00"

  @since:8.0
  Rule: A default of another type is converted to the column's type

    @claim:default.converted
    Scenario Outline: <type> DEFAULT <value> stores <stored>
      Given the setup "CREATE TABLE t (a <type> DEFAULT <value>)"
      When I execute "INSERT INTO t VALUES ()"
      Then table "t" holds "<stored>"

      Examples:
        | type         | value  | stored |
        | INT          | '12'   | 12     |
        | DECIMAL(5,2) | 1      | 1.00   |
        | DOUBLE       | '1.50' | 1.5    |

  Rule: A column that allows NULL and has no DEFAULT clause defaults to NULL

    @claim:default.nullable
    Scenario: Even in strict mode, a missing value is NULL
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (i INT)"
      When I execute "INSERT INTO t VALUES ()"
      Then the outcome is "ok"
      And table "t" holds "NULL"

  Rule: In strict mode, a NOT NULL column without a default must be given a value

    @claim:default.missing-strict
    Scenario Outline: In strict mode, <statement> fails
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (i INT NOT NULL)"
      When I execute "<statement>"
      Then it fails with error 1364
      And table "t" is empty

      Examples:
        | statement                     |
        | INSERT INTO t VALUES()        |
        | INSERT INTO t VALUES(DEFAULT) |

  Rule: Without strict mode, a numeric NOT NULL column without a default takes 0 when it is given no value or is updated to NULL

    @claim:default.implicit-zero
    Scenario Outline: Without strict mode, <statement> leaves <table> in <type>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (i <type> NOT NULL); INSERT INTO t VALUES (7)"
      When I execute "<statement>"
      Then table "t" holds "<table>"

      Examples:
        | type         | statement                     | table      |
        | INT          | INSERT INTO t VALUES()        | 7; 0       |
        | INT          | INSERT INTO t VALUES(DEFAULT) | 7; 0       |
        | INT          | UPDATE t SET i = NULL         | 0          |
        | DECIMAL(5,2) | INSERT INTO t VALUES()        | 7.00; 0.00 |
        | DOUBLE       | INSERT INTO t VALUES()        | 7; 0       |
