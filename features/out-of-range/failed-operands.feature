@observed @incidental
Feature: A function whose operand has failed

  Rule: Since 8.0, NULLIF does not evaluate its first operand again once the statement has failed

    @since:8.0
    Scenario: The first operand warns once
      When I execute "SELECT NULLIF('1x' + 0, 1e308 * 10)"
      Then it fails with error 1690
      When I execute "SHOW WARNINGS"
      Then the rows are:
        | Warning | 1292 | Truncated incorrect DOUBLE value: '1x'         |
        | Error   | 1690 | DOUBLE value is out of range in '(1e308 * 10)' |

    @until:5.7
    Scenario: The first operand warns again after the error
      When I execute "SELECT NULLIF('1x' + 0, 1e308 * 10)"
      Then it fails with error 1690
      When I execute "SHOW WARNINGS"
      Then the rows are:
        | Warning | 1292 | Truncated incorrect DOUBLE value: '1x'         |
        | Error   | 1690 | DOUBLE value is out of range in '(1e308 * 10)' |
        | Warning | 1292 | Truncated incorrect DOUBLE value: '1x'         |
