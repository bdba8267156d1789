Feature: Operands that are evaluated more than once
  Each evaluation warns again, so the warnings count them.

  Rule: An operand warns each time that the server evaluates it, for its type or for its value

    @observed @incidental
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression                  | result | type    | outcome                    |
        | ROUND(0.5, '1x')            | 0.5    | DECIMAL | warning 1292, warning 1292 |
        | NULLIF(1, 1) IS NULL        | 1      | BIGINT  | ok                         |
        | NULLIF(1, 2) IS NULL        | 0      | BIGINT  | ok                         |
        | CASE WHEN 'x' THEN NULL END | NULL   | NULL    | warning 1292               |
        | -CAST('1x' AS SIGNED)       | -1     | BIGINT  | warning 1292, warning 1292 |

      @until:5.7
      Examples: On 5.7
        | expression                             | result | type    | outcome                                  |
        | ROUND(0.5, 1 + '1x')                   | 0.50   | DECIMAL | warning 1292, warning 1292, warning 1292 |
        | ROUND(5, 1 + '1x')                     | 5      | BIGINT  | warning 1292, warning 1292, warning 1292 |
        | ROUND(0.5, -99999999999999999999)      | 0      | DECIMAL | warning 1292, warning 1292, warning 1292 |
        | ROUND(0.5, 1/0)                        | NULL   | DOUBLE  | warning 1365, warning 1365, warning 1365 |
        | NULLIF(0/0, 0) <=> 0                   | 0      | BIGINT  | warning 1365, warning 1365               |
        | (1 + 99999999999999999999) IS NOT NULL | 1      | BIGINT  | warning 1292                             |
        | GREATEST(1/0, 1.5)                     | NULL   | DECIMAL | warning 1365                             |

      @since:8.0 @until:8.0
      Examples: On 8.0
        | expression         | result | type    | outcome                    |
        | GREATEST(1/0, 1.5) | NULL   | DECIMAL | warning 1365, warning 1365 |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression                             | result | type    | outcome                                  |
        | ROUND(0.5, 1 + '1x')                   | 0.5    | DECIMAL | warning 1292, warning 1292, warning 1292 |
        | ROUND(5, 1 + '1x')                     | 5      | BIGINT  | warning 1292                             |
        | ROUND(0.5, -99999999999999999999)      | 0      | DECIMAL | warning 1292, warning 1292               |
        | ROUND(0.5, 1/0)                        | NULL   | DECIMAL | warning 1365, warning 1365, warning 1365 |
        | NULLIF(0/0, 0) <=> 0                   | 0      | BIGINT  | warning 1365, warning 1365, warning 1365 |
        | (1 + 99999999999999999999) IS NOT NULL | 1      | BIGINT  | ok                                       |

      @since:9.7
      Examples: On 9.7
        | expression         | result | type    | outcome      |
        | GREATEST(1/0, 1.5) | NULL   | DECIMAL | warning 1365 |

    @observed @incidental
    Scenario Outline: Over two rows of <engine>, <expression> gives <result> (<type>)
      Given the setup "CREATE TABLE t (a INT) ENGINE=<engine>"
      And the setup "INSERT INTO t VALUES (1), (2)"
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | engine | expression    | result | type   | outcome                    |
        | InnoDB | MIN('1x' + 0) | 1      | DOUBLE | warning 1292, warning 1292 |
        | MyISAM | MIN('1x' + 0) | 1      | DOUBLE | warning 1292               |
        | MyISAM | SUM('1x' + 0) | 2      | DOUBLE | warning 1292, warning 1292 |

    @observed @incidental
    Scenario: An aggregate inside an expression is added up first
      Given the setup "CREATE TABLE t (a INT)"
      And the setup "INSERT INTO t VALUES (1)"
      When I execute "SELECT MIN(a + '1x') AS v, SUM(a + '2x') + 0 AS w FROM t"
      Then the rows are:
        | 2 | 3 |
      And the warnings are:
        | Warning | 1292 | Truncated incorrect DOUBLE value: '2x' |
        | Warning | 1292 | Truncated incorrect DOUBLE value: '1x' |
