Feature: How a message names what a query has stored

  Rule: Error 1690 prints a merged column as its expression, and a stored one by its name

    @observed @incidental
    Scenario Outline: The overflow in <query>
      Given the setup "CREATE TABLE t (id INT PRIMARY KEY, g TINYINT, a BIGINT)"
      And the setup "INSERT INTO t VALUES (1, 1, 4), (2, 1, 7), (3, 2, 9223372036854775807)"
      And the setup "CREATE VIEW v AS SELECT a FROM t LIMIT 5"
      When I execute "<query>"
      Then it fails with error <code> (<state>) "<message>"

      Examples:
        | query                                                     | code | state | message                                                                                                                  |
        | SELECT x + 1 FROM (SELECT a * 1 AS x FROM t) AS d         | 1690 | 22003 | BIGINT value is out of range in '((`test`.`t`.`a` * 1) + 1)'                                                             |
        | SELECT x + 1 FROM (SELECT a AS x FROM t LIMIT 5) AS d     | 1690 | 22003 | BIGINT value is out of range in '(`d`.`x` + 1)'                                                                          |
        | SELECT MAX(a) + 1 FROM t GROUP BY id                      | 1690 | 22003 | BIGINT value is out of range in '(max(`test`.`t`.`a`) + 1)'                                                              |
        | SELECT MAX(a) AS m FROM t GROUP BY g HAVING m + 1         | 1690 | 22003 | BIGINT value is out of range in '(`m` + 1)'                                                                              |
        | SELECT AVG(a) * 1e300 FROM t GROUP BY g                   | 1690 | 22003 | DOUBLE value is out of range in '(??? * 1e300)'                                                                          |
        | SELECT (SELECT MAX(a) FROM t) + 1                         | 1690 | 22003 | BIGINT value is out of range in '((select max(`test`.`t`.`a`) from `test`.`t`) + 1)'                                     |
        | SELECT (SELECT a FROM t AS u ORDER BY a DESC LIMIT 1) + 1 | 1690 | 22003 | BIGINT value is out of range in '((select `test`.`u`.`a` from `test`.`t` `u` order by `test`.`u`.`a` desc limit 1) + 1)' |
        | SELECT EXISTS (SELECT * FROM t) + 9223372036854775807     | 1690 | 22003 | BIGINT value is out of range in '(exists(select 1 from `test`.`t`) + 9223372036854775807)'                               |

      @until:5.7
      Examples: On 5.7
        | query                                   | code | state | message                                                           |
        | SELECT a + 1 FROM v                     | 1690 | 22003 | BIGINT value is out of range in '(`v`.`a` + 1)'                   |
        | SELECT MAX(a) + g * 2 FROM t GROUP BY g | 1690 | 22003 | BIGINT value is out of range in '(`tmp_field_2` + `tmp_field_1`)' |

      @since:8.0
      Examples: On 8.0 and 9.7
        | query                                   | code | state | message                                                      |
        | SELECT a + 1 FROM v                     | 1690 | 22003 | BIGINT value is out of range in '(`test`.`v`.`a` + 1)'       |
        | SELECT MAX(a) + g * 2 FROM t GROUP BY g | 1690 | 22003 | BIGINT value is out of range in '(`max(t.a)` + `(t.g * 2)`)' |

  Rule: A message about grouping gives the place and the name of the column

    @observed @incidental
    Scenario Outline: The message for <query>
      Given the setup "CREATE TABLE t (id INT PRIMARY KEY, g TINYINT, a BIGINT)"
      And the setup "INSERT INTO t VALUES (1, 1, 4), (2, 1, 7), (3, 2, 9223372036854775807)"
      When I execute "<query>"
      Then it fails with error <code> (<state>) "<message>"

      Examples:
        | query                                                   | code | state | message                                                                                                                                                                                                                          |
        | SELECT g, a FROM t GROUP BY g                           | 1055 | 42000 | Expression #2 of SELECT list is not in GROUP BY clause and contains nonaggregated column 'test.t.a' which is not functionally dependent on columns in GROUP BY clause; this is incompatible with sql_mode=only_full_group_by     |
        | SELECT g FROM t GROUP BY g ORDER BY g, a                | 1055 | 42000 | Expression #2 of ORDER BY clause is not in GROUP BY clause and contains nonaggregated column 'test.t.a' which is not functionally dependent on columns in GROUP BY clause; this is incompatible with sql_mode=only_full_group_by |
        | SELECT x FROM (SELECT g, a AS x FROM t) AS d GROUP BY g | 1055 | 42000 | Expression #1 of SELECT list is not in GROUP BY clause and contains nonaggregated column 'd.x' which is not functionally dependent on columns in GROUP BY clause; this is incompatible with sql_mode=only_full_group_by          |
        | SELECT a AS x, g AS x FROM t ORDER BY x                 | 1052 | 23000 | Column 'x' in order clause is ambiguous                                                                                                                                                                                          |
        | SELECT a FROM t FORCE INDEX (g)                         | 1176 | 42000 | Key 'g' doesn't exist in table 't'                                                                                                                                                                                               |

      @until:5.7
      Examples: On 5.7
        | query                                          | code | state | message                                                                      |
        | SELECT a FROM t UNION SELECT 1 ORDER BY MAX(a) | 3028 | HY000 | Expression #1 of ORDER BY contains aggregate function and applies to a UNION |
        | SELECT a FROM t UNION SELECT 1 ORDER BY t.a    | 1250 | 42000 | Table 't' from one of the SELECTs cannot be used in field list               |

      @since:8.0
      Examples: On 8.0 and 9.7
        | query                                          | code | state | message                                                                                           |
        | SELECT a FROM t UNION SELECT 1 ORDER BY MAX(a) | 3028 | HY000 | Expression #1 of ORDER BY contains aggregate function and applies to a UNION, EXCEPT or INTERSECT |
        | SELECT a FROM t UNION SELECT 1 ORDER BY t.a    | 1250 | 42000 | Table 't' from one of the SELECTs cannot be used in global ORDER clause                           |

  Rule: After a subquery, a message counts on from the subquery's rows

    @observed @incidental
    Scenario Outline: The row named after <subquery>
      Given the setup "CREATE TABLE t (id INT PRIMARY KEY, g TINYINT, a BIGINT)"
      And the setup "INSERT INTO t VALUES (1, 1, 4), (2, 1, 7), (3, 2, 9223372036854775807)"
      And the setup "CREATE TABLE s (n TINYINT)"
      When I execute "INSERT INTO s VALUES (<subquery>)"
      Then it fails with error <code> (<state>) "<message>"

      @until:5.7
      Examples: On 5.7
        | subquery               | code | state | message                                    |
        | (SELECT MAX(a) FROM t) | 1264 | 22003 | Out of range value for column 'n' at row 4 |

      @since:8.0
      Examples: On 8.0 and 9.7
        | subquery               | code | state | message                                    |
        | (SELECT MAX(a) FROM t) | 1264 | 22003 | Out of range value for column 'n' at row 2 |

  Rule: On 5.7, an error during a sort is listed again as the reason that the sort ended

    @observed @incidental @until:5.7
    Scenario: An overflow in a key of ORDER BY
      Given the setup "CREATE TABLE t (a BIGINT)"
      And the setup "INSERT INTO t VALUES (9223372036854775807), (2)"
      When I execute "SELECT a FROM t ORDER BY a + 1"
      Then it fails with error 1690
      When I execute "SHOW WARNINGS"
      Then the rows are:
        | Error | 1690 | BIGINT value is out of range in '(`test`.`t`.`a` + 1)'               |
        | Error | 1028 | Sort aborted: BIGINT value is out of range in '(`test`.`t`.`a` + 1)' |
