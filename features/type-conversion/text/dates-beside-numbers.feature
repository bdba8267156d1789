@observed
Feature: Filtering numbers by a date

  Rule: A date compares with another of its type, and with a literal that spells one in full

    Scenario Outline: <expression> is <result>
      Given the setup:
        """
        CREATE TABLE t (n INT, d DATE, e DATE, m DATETIME(3));
        INSERT INTO t VALUES (1, '2024-01-31', '2024-02-01', '2024-01-31 23:59:59.500'), (2, '2024-02-29', NULL, '2024-03-01 00:00:00.000');
        """
      When I execute "SELECT <expression>"
      Then it gives "<result>"

      Examples:
        | expression                                                  | result     |
        | SUM(n) FROM t WHERE d >= '2024-02-29'                       | 2          |
        | SUM(n) FROM t WHERE d BETWEEN '2024-01-01' AND '2024-02-28' | 1          |
        | SUM(n) FROM t WHERE m = '2024-03-01'                        | 2          |
        | SUM(n) FROM t WHERE m > '2024-01-31 23:59:59'               | 3          |
        | SUM(n) FROM t WHERE d NOT IN ('2024-01-31', '2000-01-01')   | 2          |
        | SUM(n) FROM t WHERE d < e                                   | 1          |
        | SUM(n) FROM t WHERE e IS NULL                               | 2          |
        | COUNT(e) FROM t WHERE m IS NOT NULL                         | 1          |
        | MAX(d) FROM t                                               | 2024-02-29 |
