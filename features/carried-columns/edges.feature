@observed
Feature: The last values that a carried column takes as they are

  Rule: A date or a time at the end of its range is stored and shown

    Scenario Outline: <type> <value>
      Given the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES ('<value>')"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples:
        | type           | value                      | outcome | stored                     |
        | TIMESTAMP NULL | 1970-01-01 00:00:01        | ok      | 1970-01-01 00:00:01        |
        | TIMESTAMP NULL | 2038-01-19 03:14:07        | ok      | 2038-01-19 03:14:07        |
        | DATETIME       | 0001-01-01 00:00:00        | ok      | 0001-01-01 00:00:00        |
        | DATETIME       | 9999-12-31 23:59:59        | ok      | 9999-12-31 23:59:59        |
        | DATETIME       | 2000-02-29                 | ok      | 2000-02-29 00:00:00        |
        | DATETIME(2)    | 2024-03-01 10:20:30.5      | ok      | 2024-03-01 10:20:30.50     |
        | DATETIME(2)    | 2024-03-01 10:20:30.250000 | ok      | 2024-03-01 10:20:30.25     |
        | DATETIME(6)    | 2024-03-01 10:20:30.123456 | ok      | 2024-03-01 10:20:30.123456 |
        | DATE           | 0400-02-29                 | ok      | 0400-02-29                 |
        | TIME(1)        | -837:59:59.9               | ok      | -837:59:59.9               |
        | YEAR           | 2155                       | ok      | 2155                       |

  Rule: JSON is stored with its numbers as they are written, and its keys in order

    Scenario Outline: <document>
      Given the setup:
        """
        CREATE TABLE t (a JSON);
        INSERT INTO t VALUES ('<document>');
        """
      When I execute "SELECT a FROM t"
      Then it gives "<result>"

      Examples:
        | document                   | result                        |
        | [1,2.5,-0.25]              | [1, 2.5, -0.25]               |
        |  { "bb" : 1 , "a" : [ ] }  | {"a": [], "bb": 1}            |
        | {"b":{"c":null},"a":true}  | {"a": true, "b": {"c": null}} |
        | "1.50"                     | "1.50"                        |
        | 999999999999999999         | 999999999999999999            |
        | ["a\\\\nb"]                | ["a\\nb"]                     |
