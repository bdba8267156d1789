@observed @incidental
Feature: What is still evaluated once an operand has failed

  Rule: After a failed integer, later releases leave more of the expression alone

    Scenario Outline: <expression> goes on to list 1292
      Given the setup:
        """
        CREATE TABLE t (a INT NOT NULL);
        INSERT INTO t VALUES (1);
        """
      When I execute "SELECT <expression> FROM t"
      Then it fails with error 1690
      When I execute "SHOW WARNINGS LIMIT 1, 9"
      Then the rows are:
        | Warning | 1292 | <message> |

      Examples:
        | expression                 | message                                 |
        | (~0 + a) & '1x'            | Truncated incorrect INTEGER value: '1x' |
        | CONCAT((~0 + a), '1x' + a) | Truncated incorrect DOUBLE value: '1x'  |

      @until:8.0
      Examples: On 5.7 and 8.0
        | expression                         | message                                 |
        | (~0 + a) << '1x'                   | Truncated incorrect INTEGER value: '1x' |
        | POW((~0 + a), '1x')                | Truncated incorrect DOUBLE value: '1x'  |
        | CASE (~0 + a) WHEN '1x' THEN 1 END | Truncated incorrect DOUBLE value: '1x'  |

      @until:5.7
      Examples: On 5.7
        | expression                      | message                                 |
        | (~0 + a) % '1x'                 | Truncated incorrect DOUBLE value: '1x'  |
        | (~0 + a) % CAST('1x' AS SIGNED) | Truncated incorrect INTEGER value: '1x' |
        | (~0 + a) BETWEEN '1x' AND 5     | Truncated incorrect DOUBLE value: '1x'  |
        | IF((~0 + a), 1, '1x' + a)       | Truncated incorrect DOUBLE value: '1x'  |
        | (~0 + a) OR '1x'                | Truncated incorrect DOUBLE value: '1x'  |
        | (~0 + a) XOR '1x'               | Truncated incorrect INTEGER value: '1x' |
        | (~0 + a) = '1x'                 | Truncated incorrect DOUBLE value: '1x'  |

      @since:8.0 @until:8.0
      Examples: On 8.0
        | expression            | message                                 |
        | ROUND((~0 + a), '1x') | Truncated incorrect INTEGER value: '1x' |

    Scenario Outline: <expression> lists nothing more
      Given the setup:
        """
        CREATE TABLE t (a INT NOT NULL);
        INSERT INTO t VALUES (1);
        """
      When I execute "SELECT <expression> FROM t"
      Then it fails with error 1690
      When I execute "SHOW WARNINGS LIMIT 1, 9"
      Then there are no rows

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression                      |
        | (~0 + a) % '1x'                 |
        | (~0 + a) % CAST('1x' AS SIGNED) |
        | (~0 + a) IN ('1x', a)           |
        | (~0 + a) BETWEEN '1x' AND 5     |
        | IF((~0 + a), 1, '1x' + a)       |
        | (~0 + a) OR '1x'                |
        | (~0 + a) XOR '1x'               |
        | (~0 + a) = '1x'                 |

      @since:9.7
      Examples: On 9.7
        | expression                         |
        | (~0 + a) DIV 0.0                   |
        | (~0 + a) / 0                       |
        | (~0 + a) << '1x'                   |
        | POW((~0 + a), '1x')                |
        | ROUND((~0 + a), '1x')              |
        | CASE (~0 + a) WHEN '1x' THEN 1 END |

    Scenario Outline: <expression> goes on to list 1365
      Given the setup:
        """
        CREATE TABLE t (a INT NOT NULL);
        INSERT INTO t VALUES (1);
        """
      When I execute "SELECT <expression> FROM t"
      Then it fails with error 1690
      When I execute "SHOW WARNINGS LIMIT 1, 9"
      Then the rows are:
        | Warning | 1365 | <message> |

      Examples:
        | expression           | message       |
        | (~0 + a) DIV 0       | Division by 0 |
        | 0 DIV ((~0 + a) > 0) | Division by 0 |

      @until:8.0
      Examples: On 5.7 and 8.0
        | expression       | message       |
        | (~0 + a) DIV 0.0 | Division by 0 |
        | (~0 + a) / 0     | Division by 0 |

    Scenario Outline: <expression> goes on to list 1690 and 1292 (2 rows)
      Given the setup:
        """
        CREATE TABLE t (a INT NOT NULL);
        INSERT INTO t VALUES (1);
        """
      When I execute "SELECT <expression> FROM t"
      Then it fails with error 1690
      When I execute "SHOW WARNINGS LIMIT 1, 9"
      Then the rows are:
        | Error   | 1690 | <message>   |
        | Warning | 1292 | <message 2> |

      @until:5.7
      Examples: On 5.7
        | expression            | message                                                            | message 2                               |
        | ROUND((~0 + a), '1x') | BIGINT UNSIGNED value is out of range in '(~(0) + `test`.`t`.`a`)' | Truncated incorrect INTEGER value: '1x' |

    Scenario Outline: <expression> goes on to list 1292 and 1690 (2 rows)
      Given the setup:
        """
        CREATE TABLE t (a INT NOT NULL);
        INSERT INTO t VALUES (1);
        """
      When I execute "SELECT <expression> FROM t"
      Then it fails with error 1690
      When I execute "SHOW WARNINGS LIMIT 1, 9"
      Then the rows are:
        | Warning | 1292 | <message>   |
        | Error   | 1690 | <message 2> |

      @until:5.7
      Examples: On 5.7
        | expression            | message                                | message 2                                                          |
        | (~0 + a) IN ('1x', a) | Truncated incorrect DOUBLE value: '1x' | BIGINT UNSIGNED value is out of range in '(~(0) + `test`.`t`.`a`)' |

  Rule: A DECIMAL that overflows goes on as the largest one

    Scenario Outline: <expression> goes on to list 1292
      Given the setup:
        """
        CREATE TABLE t (a DECIMAL(65,0) NOT NULL);
        INSERT INTO t VALUES (99999999999999999999999999999999999999999999999999999999999999999);
        """
      When I execute "SELECT <expression> FROM t"
      Then it fails with error 1690
      When I execute "SHOW WARNINGS LIMIT 1, 9"
      Then the rows are:
        | Warning | 1292 | <message> |

      Examples:
        | expression                                | message                                                                                                |
        | a * a \| 0                                | Truncated incorrect DECIMAL value: '99999999999999999999999999999999999999999999999999999999999999999' |
        | a / 0.000000000000000000000000000001 \| 0 | Truncated incorrect DECIMAL value: '99999999999999999999999999999999999999999999999999999999999999999' |

      @until:5.7
      Examples: On 5.7
        | expression                   | message                                 |
        | a * a = CAST('1x' AS SIGNED) | Truncated incorrect INTEGER value: '1x' |

      @since:9.7
      Examples: On 9.7
        | expression                   | message                                 |
        | a * a = CAST('1x' AS SIGNED) | Truncated incorrect INTEGER value: '1x' |

    Scenario Outline: <expression> goes on to list 1365
      Given the setup:
        """
        CREATE TABLE t (a DECIMAL(65,0) NOT NULL);
        INSERT INTO t VALUES (99999999999999999999999999999999999999999999999999999999999999999);
        """
      When I execute "SELECT <expression> FROM t"
      Then it fails with error 1690
      When I execute "SHOW WARNINGS LIMIT 1, 9"
      Then the rows are:
        | Warning | 1365 | <message> |

      Examples:
        | expression | message       |
        | a * a / 0  | Division by 0 |

    Scenario Outline: <expression> lists nothing more
      Given the setup:
        """
        CREATE TABLE t (a DECIMAL(65,0) NOT NULL);
        INSERT INTO t VALUES (99999999999999999999999999999999999999999999999999999999999999999);
        """
      When I execute "SELECT <expression> FROM t"
      Then it fails with error 1690
      When I execute "SHOW WARNINGS LIMIT 1, 9"
      Then there are no rows

      Examples:
        | expression                            |
        | COALESCE(a * a, CAST('1x' AS SIGNED)) |

      @since:8.0 @until:8.0
      Examples: On 8.0
        | expression                   |
        | a * a = CAST('1x' AS SIGNED) |

  Rule: A failed statement that wrote to MyISAM and read InnoDB cannot be rolled back

    Scenario Outline: <target> from <source> goes on to list 1196
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup:
        """
        CREATE TABLE t (a TINYINT) ENGINE=<target>;
        CREATE TABLE s (a INT) ENGINE=<source>;
        INSERT INTO s VALUES (1), (999);
        """
      When I execute "INSERT INTO t SELECT a FROM s"
      Then it fails with error 1264
      When I execute "SHOW WARNINGS LIMIT 1, 9"
      Then the rows are:
        | Warning | 1196 | <message> |

      Examples:
        | target | source | message                                                       |
        | MyISAM | InnoDB | Some non-transactional changed tables couldn't be rolled back |

    Scenario Outline: <target> from <source> lists nothing more
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup:
        """
        CREATE TABLE t (a TINYINT) ENGINE=<target>;
        CREATE TABLE s (a INT) ENGINE=<source>;
        INSERT INTO s VALUES (1), (999);
        """
      When I execute "INSERT INTO t SELECT a FROM s"
      Then it fails with error 1264
      When I execute "SHOW WARNINGS LIMIT 1, 9"
      Then there are no rows

      Examples:
        | target | source |
        | InnoDB | InnoDB |

      @needs:no-binary-log
      Examples:
        | target | source |
        | MyISAM | MyISAM |

  Rule: On 5.7, a generated column is computed from a value that was refused

    Scenario Outline: <value> goes on to list 1264
      Given the setup "CREATE TABLE t (a INT, b INT AS (a + 1) STORED)"
      When I execute "INSERT INTO t (a) VALUES (<value>)"
      Then it fails with error 1264
      When I execute "SHOW WARNINGS LIMIT 1, 9"
      Then the rows are:
        | Error | 1264 | <message> |

      @until:5.7
      Examples: On 5.7
        | value      | message                                    |
        | 9999999999 | Out of range value for column 'b' at row 1 |

    Scenario Outline: <value> lists nothing more
      Given the setup "CREATE TABLE t (a INT, b INT AS (a + 1) STORED)"
      When I execute "INSERT INTO t (a) VALUES (<value>)"
      Then it fails with error 1264
      When I execute "SHOW WARNINGS LIMIT 1, 9"
      Then there are no rows

      @since:8.0
      Examples: On 8.0 and 9.7
        | value      |
        | 9999999999 |

  Rule: A choice pads the literal that it has passed on, and the error quotes that

    Scenario Outline: <expression>
      When I execute "SELECT <expression>"
      Then it fails with error <code> (<state>) "<message>"

      Examples:
        | expression                          | code | state | message                                                                 |
        | CONCAT(COALESCE(9.4, 2.75)) * 1e308 | 1690 | 22003 | DOUBLE value is out of range in '(concat(coalesce(9.40,2.75)) * 1e308)' |
        | COALESCE(9.4, 2.75e0) * 1e308       | 1690 | 22003 | DOUBLE value is out of range in '(coalesce(9.4,2.75e0) * 1e308)'        |
        | CONCAT(LEAST(9.75, 9.4)) * 1e308    | 1690 | 22003 | DOUBLE value is out of range in '(concat(least(9.75,9.40)) * 1e308)'    |

      @until:8.0
      Examples: On 5.7 and 8.0
        | expression                  | code | state | message                                                        |
        | COALESCE(9.4, 2.75) * 1e308 | 1690 | 22003 | DOUBLE value is out of range in '(coalesce(9.4,2.75) * 1e308)' |
        | LEAST(9.75, 9.4) * 1e308    | 1690 | 22003 | DOUBLE value is out of range in '(least(9.75,9.4) * 1e308)'    |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression                | code | state | message                                                      |
        | 1e19 DIV LEAST(2.00, 0.4) | 1690 | 22003 | BIGINT value is out of range in '(1e19 DIV least(2.00,0.4))' |

      @until:5.7
      Examples: On 5.7
        | expression                | code | state | message                                                       |
        | 1e19 DIV LEAST(2.00, 0.4) | 1690 | 22003 | BIGINT value is out of range in '(1e19 DIV least(2.00,0.40))' |

      @since:9.7
      Examples: On 9.7
        | expression                  | code | state | message                                                         |
        | COALESCE(9.4, 2.75) * 1e308 | 1690 | 22003 | DOUBLE value is out of range in '(coalesce(9.40,2.75) * 1e308)' |
        | LEAST(9.75, 9.4) * 1e308    | 1690 | 22003 | DOUBLE value is out of range in '(least(9.75,9.40) * 1e308)'    |
