Feature: Statements that name the wrong thing

  Rule: An unknown or duplicate name fails with an error that gives the name, and the clause or schema

    @observed
    Scenario Outline: <statement> fails with error <code>
      Given the setup "CREATE TABLE t (a INT)"
      When I execute "<statement>"
      Then it fails with error <code> (<sqlstate>) "<message>"

      Examples:
        | statement                    | code | sqlstate | message                              |
        | SELECT b FROM t              | 1054 | 42S22    | Unknown column 'b' in 'field list'   |
        | SELECT a FROM t WHERE b = 1  | 1054 | 42S22    | Unknown column 'b' in 'where clause' |
        | SELECT a FROM t ORDER BY b   | 1054 | 42S22    | Unknown column 'b' in 'order clause' |
        | SELECT a FROM u              | 1146 | 42S02    | Table 'test.u' doesn't exist         |
        | CREATE TABLE t (a INT)       | 1050 | 42S01    | Table 't' already exists             |
        | DROP TABLE u                 | 1051 | 42S02    | Unknown table 'test.u'               |
        | INSERT INTO t (b) VALUES (1) | 1054 | 42S22    | Unknown column 'b' in 'field list'   |
        | UPDATE t SET b = 1           | 1054 | 42S22    | Unknown column 'b' in 'field list'   |
        | ALTER TABLE t MODIFY b INT   | 1054 | 42S22    | Unknown column 'b' in 't'            |

  Rule: A wrong number of values, columns or arguments is refused

    @observed
    Scenario Outline: <statement> fails with error <code>
      Given the setup "CREATE TABLE t (a INT)"
      When I execute "<statement>"
      Then it fails with error <code> (<sqlstate>) "<message>"

      Examples:
        | statement                   | code | sqlstate | message                                                        |
        | INSERT INTO t VALUES (1, 2) | 1136 | 21S01    | Column count doesn't match value count at row 1                |
        | SELECT 1 UNION SELECT 1, 2  | 1222 | 21000    | The used SELECT statements have a different number of columns  |
        | SELECT ABS(1, 2)            | 1582 | 42000    | Incorrect parameter count in the call to native function 'ABS' |

  Rule: An aggregate cannot stand in WHERE, nor beside a bare column without GROUP BY

    @observed
    Scenario Outline: <statement> fails with error <code>
      Given the setup "CREATE TABLE t (a INT)"
      When I execute "<statement>"
      Then it fails with error <code> (<sqlstate>) "<message>"

      Examples:
        | statement                        | code | sqlstate | message                                                                  |
        | SELECT a FROM t WHERE SUM(a) > 0 | 1111 | HY000    | Invalid use of group function                                            |
        | SELECT a, SUM(a) FROM t          | 1140 | 42000    | In aggregated query without GROUP BY, expression #1 of SELECT list contains nonaggregated column 'test.t.a'; this is incompatible with sql_mode=only_full_group_by |

  Rule: DROP TABLE frees the name, and with IF EXISTS only notes a missing table

    @observed
    Scenario: A dropped table can be created again with another type
      Given the setup:
        """
        CREATE TABLE t (a TINYINT);
        INSERT INTO t VALUES (1);
        """
      When I execute "DROP TABLE t"
      Then the outcome is "ok"
      When I execute "DROP TABLE IF EXISTS t"
      Then the warnings are:
        | Note | 1051 | Unknown table 'test.t' |
      When I execute "CREATE TABLE t (a INT)"
      Then table "t" is empty
