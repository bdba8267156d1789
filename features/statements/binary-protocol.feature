Feature: Doubles and FLOATs in the binary protocol
  The binary protocol sends a number's bytes, so it shows some results that the text protocol writes differently.

  Rule: An infinite double is sent as infinity, where it should have been an error

    @observed @bug @needs:binary-protocol
    Scenario Outline: <expression> arrives as Infinity
      Given the setup "CREATE TABLE t (a DOUBLE); INSERT INTO t VALUES (1e308), (1e308)"
      When I execute "SELECT <expression> AS v FROM t LIMIT 1"
      Then the result is "Infinity"
      But the right answer is "error 1690"

      Examples:
        | expression           |
        | SUM(a)               |
        | ROUND(1.7e308, -308) |

  Rule: On 5.7, a computed result that is declared a FLOAT is narrowed to one before it is sent

    @observed @incidental @needs:binary-protocol @until:5.7
    Scenario Outline: <expression> arrives as <result>
      Given the setup "CREATE TABLE t (f FLOAT, tiny TINYINT); INSERT INTO t VALUES (1.1, 1)"
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "FLOAT"

      Examples:
        | expression      | result |
        | MAX(f)          | 1.1    |
        | IF(1, f, f)     | 1.1    |
        | IF(1, f, 1)     | 1.1    |
        | IFNULL(f, tiny) | 1.1    |
        | GREATEST(f, f)  | 1.1    |

  Rule: On 5.7, a FLOAT(M,D) silently stores infinity for a value that fits its digits but not a FLOAT

    @observed @bug @needs:binary-protocol @until:5.7
    Scenario: FLOAT(60,0) stores 1e50 as Infinity
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a FLOAT(60,0))"
      When I execute "INSERT INTO t VALUES (1e50)"
      Then the outcome is "ok"
      But the right answer is "warning 1264"
      Then table "t" holds "Infinity"
