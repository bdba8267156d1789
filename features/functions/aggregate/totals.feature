Feature: COUNT, SUM, AVG, MIN and MAX as documented

  Background:
    Given the setup:
      """
      CREATE TABLE t (i INT, n DECIMAL(5,2), f FLOAT);
      INSERT INTO t VALUES (1, 1, 1), (1, 1, 1), (4, 4, 4), (NULL, NULL, NULL);
      """

  Rule: An aggregate skips NULL values, and without GROUP BY it takes all rows as one group

    @claim:aggregate.ignores-null
    Scenario Outline: Over 1, 1, 4 and NULL, <expression> gives <result>
      When I execute "SELECT <expression> AS v FROM t"
      Then it gives "<result>"

      Examples:
        | expression | result |
        | AVG(i)     | 2.0000 |
        | MIN(i)     | 1      |

  Rule: SUM adds the values, or with DISTINCT each different value once

    @claim:sum.value
    Scenario Outline: Over 1, 1, 4 and NULL, <expression> gives <result>
      When I execute "SELECT <expression> AS v FROM t"
      Then it gives "<result>"

      Examples:
        | expression      | result |
        | SUM(i)          | 6      |
        | SUM(DISTINCT i) | 5      |

  Rule: AVG gives the mean of the values, or with DISTINCT of the different ones

    @claim:avg.value
    Scenario Outline: Over 1, 1, 4 and NULL, <expression> gives <result>
      When I execute "SELECT <expression> AS v FROM t"
      Then it gives "<result>"

      Examples:
        | expression      | result |
        | AVG(f)          | 2      |
        | AVG(DISTINCT f) | 2.5    |

  Rule: SUM and AVG of integers or decimals are DECIMAL

    @claim:sum.exact-type
    Scenario Outline: Over 1, 1, 4 and NULL, <expression> is of type <type>
      When I execute "SELECT <expression> AS v FROM t"
      Then the type is "<type>"

      Examples:
        | expression | type    |
        | SUM(i)     | DECIMAL |
        | SUM(n)     | DECIMAL |
        | AVG(i)     | DECIMAL |
        | AVG(n)     | DECIMAL |

  Rule: SUM and AVG of floating-point values are DOUBLE

    @claim:sum.approximate-type
    Scenario Outline: Over 1, 1, 4 and NULL, <expression> is of type <type>
      When I execute "SELECT <expression> AS v FROM t"
      Then the type is "<type>"

      Examples:
        | expression | type   |
        | SUM(f)     | DOUBLE |
        | AVG(f)     | DOUBLE |

  Rule: SUM and AVG convert an argument that is not a number to one

    @claim:sum.converts
    Scenario Outline: Over 1, 1, 4 and NULL, <expression> gives <result>
      When I execute "SELECT <expression> AS v FROM t"
      Then it gives "<result>"

      Examples:
        | expression          | result |
        | SUM('1.5')          | 6      |
        | AVG(CONCAT(i, '0')) | 20     |

  Rule: MIN and MAX give the least and the greatest value, and DISTINCT makes no difference to them

    @claim:min-max.value
    Scenario Outline: Over 1, 1, 4 and NULL, <expression> gives <result>
      When I execute "SELECT <expression> AS v FROM t"
      Then it gives "<result>"

      Examples:
        | expression      | result |
        | MAX(i)          | 4      |
        | MAX(DISTINCT i) | 4      |
        | MIN(-n)         | -4.00  |
        | MIN(DISTINCT n) | 1.00   |

  Rule: COUNT of an expression gives, as a BIGINT, the number of its values that are not NULL

    @claim:count.values
    Scenario Outline: Over 1, 1, 4 and NULL, <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"

      Examples:
        | expression  | result | type   |
        | COUNT(i)    | 3      | BIGINT |
        | COUNT(NULL) | 0      | BIGINT |

  Rule: COUNT(*) counts rows, even those that hold only NULL

    @claim:count.rows
    Scenario: Over 1, 1, 4 and NULL, COUNT(*) gives 4
      When I execute "SELECT COUNT(*) AS v FROM t"
      Then it gives "4"

  Rule: COUNT(DISTINCT ...) counts the different values, or combinations of values, that have no NULL

    @claim:count.distinct
    Scenario Outline: Over 1, 1, 4 and NULL, <expression> gives <result>
      When I execute "SELECT <expression> AS v FROM t"
      Then it gives "<result>"

      Examples:
        | expression           | result |
        | COUNT(DISTINCT i)    | 2      |
        | COUNT(DISTINCT i, n) | 2      |

  Rule: Over no rows, SUM, AVG, MIN and MAX are NULL, and COUNT is 0

    @claim:aggregate.no-rows
    Scenario: No row matches
      When I execute "SELECT SUM(i), AVG(i), MIN(i), MAX(i), COUNT(i), COUNT(DISTINCT i) FROM t WHERE i > 9"
      Then the rows are:
        | NULL | NULL | NULL | NULL | 0 | 0 |
