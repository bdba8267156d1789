Feature: Problems with floating-point values
  In groups 1 to 5, both columns add up to the same decimal number.

  Background:
    Given the setup:
      """
      CREATE TABLE t (i INT, d1 DECIMAL(9,2), d2 DECIMAL(9,2));
      INSERT INTO t VALUES (1, 101.40, 21.40), (1, -80.00, 0.00), (2, 0.00, 0.00), (2, -13.20, 0.00);
      INSERT INTO t VALUES (2, 59.60, 46.40), (2, 30.40, 30.40), (3, 37.00, 7.40), (3, -29.60, 0.00);
      INSERT INTO t VALUES (4, 60.00, 15.40), (4, -10.60, 0.00), (4, -34.00, 0.00), (5, 33.00, 0.00);
      INSERT INTO t VALUES (5, -25.80, 0.00), (5, 0.00, 7.20), (6, 0.00, 0.00), (6, -51.40, 0.00);
      CREATE TABLE doubles (i INT, d1 DOUBLE, d2 DOUBLE);
      INSERT INTO doubles SELECT * FROM t;
      """

  Rule: Sums of doubles that are equal on paper can differ in their last digits, and then compare as unequal

    @claim:float-problems.sums-differ
    Scenario: As doubles, the sums differ in all six groups
      When I execute "SELECT i FROM doubles GROUP BY i HAVING SUM(d1) <> SUM(d2) ORDER BY i"
      Then the rows are:
        | 1 |
        | 2 |
        | 3 |
        | 4 |
        | 5 |
        | 6 |

  Rule: Sums of DECIMAL columns that are equal on paper compare as equal

    @claim:float-problems.decimal-is-exact
    Scenario: As decimals, the sums differ only in group 6
      When I execute "SELECT i, SUM(d1) AS a, SUM(d2) AS b FROM t GROUP BY i HAVING a <> b"
      Then the rows are:
        | 6 | -51.40 | 0.00 |

  Rule: Comparing the difference of two doubles with a tolerance tells equal sums from unequal ones

    @claim:float-problems.tolerance
    Scenario: Only group 6 differs by more than 0.0001
      When I execute "SELECT i, SUM(d1) AS a, SUM(d2) AS b FROM doubles GROUP BY i HAVING ABS(a - b) > 0.0001"
      Then the rows are:
        | 6 | -51.4 | 0 |

    @claim:float-problems.tolerance
    Scenario: The other five agree to within 0.0001
      When I execute "SELECT i FROM doubles GROUP BY i HAVING ABS(SUM(d1) - SUM(d2)) <= 0.0001 ORDER BY i"
      Then the rows are:
        | 1 |
        | 2 |
        | 3 |
        | 4 |
        | 5 |
