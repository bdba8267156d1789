Feature: The type of a chosen value
  Columns are named for their types: ti is a TINYINT, tu a TINYINT UNSIGNED, and so on.

  Background:
    Given the setup:
      """
      CREATE TABLE t (ti TINYINT, tu TINYINT UNSIGNED, i INT, iu INT UNSIGNED, bu BIGINT UNSIGNED, n DECIMAL(5,2), d DOUBLE, b BIT(4));
      INSERT INTO t VALUES (1, 1, 1, 1, 1, 1, 1, 1);
      """

  Rule: The type of CASE is aggregated from all of its results, not taken from the chosen one

    @claim:case.aggregated-type
    Scenario: CASE WHEN 1 THEN i ELSE n END is of type DECIMAL
      When I execute "SELECT CASE WHEN 1 THEN i ELSE n END AS v FROM t"
      Then the type is "DECIMAL"

  @since:8.0
  Rule: Numeric results of CASE make a DOUBLE if any is one, and otherwise a DECIMAL if any is one

    @claim:case.double-wins
    Scenario Outline: <expression> is of type <type>
      When I execute "SELECT <expression> AS v FROM t"
      Then the type is "<type>"

      Examples:
        | expression                     | type    |
        | CASE WHEN 1 THEN n ELSE d END  | DOUBLE  |
        | CASE WHEN 1 THEN i ELSE d END  | DOUBLE  |
        | CASE WHEN 1 THEN n ELSE bu END | DECIMAL |

  @since:8.0
  Rule: Integer results of CASE that agree in sign make the widest of their types

    @claim:case.same-sign
    Scenario Outline: <expression> is of type <type>
      When I execute "SELECT <expression> AS v FROM t"
      Then the type is "<type>"

      Examples:
        | expression                      | type         |
        | CASE WHEN 1 THEN ti ELSE i END  | INT          |
        | CASE WHEN 1 THEN tu ELSE iu END | INT UNSIGNED |

  @since:8.0
  Rule: Signed and unsigned results of CASE make a signed type, wider if need be

    @claim:case.mixed-sign
    Scenario Outline: <expression> is of type <type>
      When I execute "SELECT <expression> AS v FROM t"
      Then the type is "<type>"

      Examples:
        | expression                     | type   |
        | CASE WHEN 1 THEN i ELSE iu END | BIGINT |
        | CASE WHEN 1 THEN i ELSE tu END | INT    |

  @since:8.0
  Rule: A BIGINT UNSIGNED and a signed integer as results of CASE make a DECIMAL of scale 0

    @claim:case.unsigned-bigint
    Scenario: CASE WHEN 1 THEN bu ELSE ti END gives 1 (DECIMAL)
      When I execute "SELECT CASE WHEN 1 THEN bu ELSE ti END AS v FROM t"
      Then the result is "1"
      And the type is "DECIMAL"

  @since:8.0
  Rule: Results of CASE that are all BIT make a BIT; among other types, a BIT counts as a BIGINT

    @claim:case.bit
    Scenario Outline: <expression> is of type <type>
      When I execute "SELECT <expression> AS v FROM t"
      Then the type is "<type>"

      Examples:
        | expression                     | type            |
        | CASE WHEN 1 THEN b ELSE b END  | BIT             |
        | CASE WHEN 1 THEN b ELSE iu END | BIGINT UNSIGNED |

  @since:8.0
  Rule: A number and a string as results of CASE make a VARCHAR

    @claim:case.number-and-string
    Scenario: CASE WHEN 1 THEN i ELSE 'x' END is of type VARCHAR
      When I execute "SELECT CASE WHEN 1 THEN i ELSE 'x' END AS v FROM t"
      Then the type is "VARCHAR"

  @since:8.0
  Rule: A literal NULL among the results of CASE does not affect its type

    @claim:case.null-ignored
    Scenario Outline: <expression> is of type <type>
      When I execute "SELECT <expression> AS v FROM t"
      Then the type is "<type>"

      Examples:
        | expression                        | type    |
        | CASE WHEN 1 THEN NULL ELSE n END  | DECIMAL |
        | CASE WHEN 1 THEN ti ELSE NULL END | TINYINT |

  Rule: IF gives a string if either branch is one, else a floating-point number if either is one, and of two integers an integer

    @claim:if.type
    Scenario Outline: <expression> is of type <type>
      When I execute "SELECT <expression> AS v FROM t"
      Then the type is "<type>"

      Examples:
        | expression    | type    |
        | IF(1, 1, 'x') | VARCHAR |
        | IF(1, 1, d)   | DOUBLE  |
        | IF(1, 1, 2)   | BIGINT  |

  Rule: If one branch of IF is a literal NULL, the other gives the type

    @claim:if.null-branch
    Scenario Outline: <expression> is of type <type>
      When I execute "SELECT <expression> AS v FROM t"
      Then the type is "<type>"

      Examples:
        | expression     | type    |
        | IF(1, NULL, d) | DOUBLE  |
        | IF(0, n, NULL) | DECIMAL |

  Rule: IFNULL has the more general type of its arguments: a string before a real, and a real before an integer

    @claim:ifnull.type
    Scenario Outline: <expression> is of type <type>
      When I execute "SELECT <expression> AS v FROM t"
      Then the type is "<type>"

      Examples:
        | expression     | type    |
        | IFNULL(d, 'x') | VARCHAR |
        | IFNULL(i, d)   | DOUBLE  |

  Rule: NULLIF has the type of its first argument

    @claim:nullif.type
    Scenario Outline: <expression> is of type <type>
      When I execute "SELECT <expression> AS v FROM t"
      Then the type is "<type>"

      Examples:
        | expression   | type    |
        | NULLIF(n, d) | DECIMAL |
        | NULLIF(d, n) | DOUBLE  |

  Rule: The type of COALESCE is aggregated from all of its arguments

    @claim:coalesce.type
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"

      Examples:
        | expression     | result | type    |
        | COALESCE(i, n) | 1.00   | DECIMAL |
        | COALESCE(n, d) | 1      | DOUBLE  |
