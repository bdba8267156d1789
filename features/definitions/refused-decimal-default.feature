Feature: A DECIMAL default that strict mode refuses

  Rule: On 5.7 the table is created although the statement fails, with a default that is no number

    @observed @bug @until:5.7 @needs:no-binary-log
    Scenario: DECIMAL(9,3) DEFAULT '3.5.'
      When I execute "CREATE TABLE t (a DECIMAL(9,3) DEFAULT '3.5.')"
      Then the outcome is "error 1366"
      When I execute "DESCRIBE t"
      Then the outcome is "warning 1366"
      But the right answer is "error 1146"
      When I execute "INSERT INTO t VALUES ()"
      Then the outcome is "ok"
      When I execute "SELECT a FROM t"
      Then it gives "0"
