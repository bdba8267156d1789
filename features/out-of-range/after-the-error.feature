Feature: What SHOW WARNINGS lists after a statement has failed
  A server finishes the value in hand before it looks for an error, so one statement can raise several.

  Rule: A server may finish the value in hand after an error, and list what that raises too

    @observed @incidental
    Scenario: A NULL from a refused division is refused too
      Given the setup "CREATE TABLE t (a INT NOT NULL)"
      When I execute "INSERT INTO t VALUES (1/0)"
      Then it fails with error 1365 (22012) "Division by 0"
      When I execute "SHOW WARNINGS"
      Then the rows are:
        | Error | 1365 | Division by 0             |
        | Error | 1048 | Column 'a' cannot be null |

    @observed @incidental @until:5.7
    Scenario: A second operand that is no number, on 5.7
      Given the setup "CREATE TABLE t (a INT)"
      When I execute "INSERT INTO t VALUES ('1x' + '2x')"
      Then it fails with error 1292 (22007) "Truncated incorrect DOUBLE value: '1x'"
      When I execute "SHOW WARNINGS"
      Then the rows are:
        | Error | 1292 | Truncated incorrect DOUBLE value: '1x' |
        | Error | 1292 | Truncated incorrect DOUBLE value: '2x' |

    @observed @incidental @since:8.0
    Scenario: A second operand that is no number, on 8.0 and 9.7
      Given the setup "CREATE TABLE t (a INT)"
      When I execute "INSERT INTO t VALUES ('1x' + '2x')"
      Then it fails with error 1292 (22007) "Truncated incorrect DOUBLE value: '1x'"
      When I execute "SHOW WARNINGS"
      Then the rows are:
        | Error | 1292 | Truncated incorrect DOUBLE value: '1x' |

    @observed @incidental
    Scenario: Later columns are not reached
      Given the setup "CREATE TABLE t (a INT, b INT)"
      When I execute "INSERT INTO t VALUES (1e30, 1e30)"
      Then it fails with error 1264 (22003) "Out of range value for column 'a' at row 1"
      When I execute "SHOW WARNINGS"
      Then the rows are:
        | Error | 1264 | Out of range value for column 'a' at row 1 |

    @observed @incidental @until:5.7
    Scenario: A sum goes on from zero after an overflow, on 5.7
      When I execute "SELECT CAST(-1 AS UNSIGNED) + 1 - 1 AS v"
      Then it fails with error 1690 (22003) "BIGINT UNSIGNED value is out of range in '(cast(-(1) as unsigned) + 1)'"
      When I execute "SHOW WARNINGS"
      Then the rows are:
        | Error | 1690 | BIGINT UNSIGNED value is out of range in '(cast(-(1) as unsigned) + 1)'       |
        | Error | 1690 | BIGINT UNSIGNED value is out of range in '((cast(-(1) as unsigned) + 1) - 1)' |

    @observed @incidental @since:8.0
    Scenario: A sum goes on from zero after an overflow, on 8.0 and 9.7
      When I execute "SELECT CAST(-1 AS UNSIGNED) + 1 - 1 AS v"
      Then it fails with error 1690 (22003) "BIGINT UNSIGNED value is out of range in '(cast(-(1) as unsigned) + 1)'"
      When I execute "SHOW WARNINGS"
      Then the rows are:
        | Error | 1690 | BIGINT UNSIGNED value is out of range in '(cast(-(1) as unsigned) + 1)' |

    @observed @incidental
    Scenario: An overflowing divisor counts as zero
      When I execute "SELECT 1 DIV (9223372036854775807 + 1) AS v"
      Then it fails with error 1690 (22003) "BIGINT value is out of range in '(9223372036854775807 + 1)'"
      When I execute "SHOW WARNINGS"
      Then the rows are:
        | Error   | 1690 | BIGINT value is out of range in '(9223372036854775807 + 1)' |
        | Warning | 1365 | Division by 0                                               |

    @observed @incidental @until:8.0
    Scenario: A DECIMAL division by an overflow, on 5.7 and 8.0
      When I execute "SELECT 1 / (9223372036854775807 + 1) AS v"
      Then it fails with error 1690 (22003) "BIGINT value is out of range in '(9223372036854775807 + 1)'"
      When I execute "SHOW WARNINGS"
      Then the rows are:
        | Error   | 1690 | BIGINT value is out of range in '(9223372036854775807 + 1)' |
        | Warning | 1365 | Division by 0                                               |

    @observed @incidental @since:9.7
    Scenario: A DECIMAL division by an overflow, on 9.7
      When I execute "SELECT 1 / (9223372036854775807 + 1) AS v"
      Then it fails with error 1690 (22003) "BIGINT value is out of range in '(9223372036854775807 + 1)'"
      When I execute "SHOW WARNINGS"
      Then the rows are:
        | Error | 1690 | BIGINT value is out of range in '(9223372036854775807 + 1)' |

    @observed @incidental @until:5.7
    Scenario: A DOUBLE division by an overflow, on 5.7
      When I execute "SELECT 1e0 / (9223372036854775807 + 1) AS v"
      Then it fails with error 1690 (22003) "BIGINT value is out of range in '(9223372036854775807 + 1)'"
      When I execute "SHOW WARNINGS"
      Then the rows are:
        | Error   | 1690 | BIGINT value is out of range in '(9223372036854775807 + 1)' |
        | Warning | 1365 | Division by 0                                               |

    @observed @incidental @since:8.0
    Scenario: A DOUBLE division by an overflow, on 8.0 and 9.7
      When I execute "SELECT 1e0 / (9223372036854775807 + 1) AS v"
      Then it fails with error 1690 (22003) "BIGINT value is out of range in '(9223372036854775807 + 1)'"
      When I execute "SHOW WARNINGS"
      Then the rows are:
        | Error | 1690 | BIGINT value is out of range in '(9223372036854775807 + 1)' |

  Rule: SHOW WARNINGS after an error lists every column without a default, and the cause of a bad default

    @observed
    Scenario: Every column without a default is named
      Given the setup "CREATE TABLE t (a INT NOT NULL, b INT NOT NULL)"
      When I execute "INSERT INTO t VALUES ()"
      Then it fails with error 1364 (HY000) "Field 'a' doesn't have a default value"
      When I execute "SHOW WARNINGS"
      Then the rows are:
        | Error | 1364 | Field 'a' doesn't have a default value |
        | Error | 1364 | Field 'b' doesn't have a default value |

    @observed
    Scenario: A bad default is reported with its cause
      When I execute "CREATE TABLE t (a TINYINT DEFAULT 300)"
      Then it fails with error 1067 (42000) "Invalid default value for 'a'"
      When I execute "SHOW WARNINGS"
      Then the rows are:
        | Error | 1264 | Out of range value for column 'a' at row 1 |
        | Error | 1067 | Invalid default value for 'a'              |
      When I execute "SHOW WARNINGS LIMIT 1, 1"
      Then the rows are:
        | Error | 1067 | Invalid default value for 'a' |
