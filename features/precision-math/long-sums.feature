Feature: Adding a small number many times
  The manual loops in a stored procedure. Here a join of four tables of ten rows gives the 10,000 terms.

  Background:
    Given the setup:
      """
      CREATE TABLE t (i INT);
      INSERT INTO t VALUES (0), (1), (2), (3), (4), (5), (6), (7), (8), (9);
      """

  Rule: Adding the exact value .0001 ten thousand times gives exactly 1

    @claim:precision.exact-sum
    Scenario: The exact sum is 1
      When I execute "SELECT SUM(.0001) AS v FROM t a, t b, t c, t d"
      Then the result is "1.0000"

  Rule: Adding the approximate value .0001E0 ten thousand times misses 1 by a small error

    @claim:example.approximate-sum
    Scenario: The approximate sum falls short of 1
      When I execute "SELECT CAST(SUM(.0001E0) AS DECIMAL(15,14)) AS v FROM t a, t b, t c, t d"
      Then the result is "0.99999999999991"
