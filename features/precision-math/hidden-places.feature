@observed
Feature: Places that a DECIMAL has but does not show

  @incidental
  Rule: A zero that is computed may lose its places, which a variable shows

    Scenario Outline: <expression> is held as <result>
      Given the setup "SET @v = <expression>"
      When I execute "SELECT @v"
      Then the result is "<result>"

      Examples:
        | expression | result |
        | 1.5 - 1.5  | 0      |
        | 0.0 + 0.00 | 0.00   |
        | -3.5 * 0   | 0      |
        | 0.0 % 1.5  | 0      |
        | 1.5 - 1.25 | 0.25   |

      @until:5.7
      Examples:
        | expression     | result      |
        | 0.0 * 5        | 0.0         |
        | 1.5 % 1.5      | 0.0         |
        | 1 / 1900874303 | 0.000000000 |

      @since:8.0
      Examples:
        | expression     | result |
        | 0.0 * 5        | 0      |
        | 1.5 % 1.5      | 0      |
        | 1 / 1900874303 | 0      |

  @incidental
  Rule: A warning quotes at most 31 places of a product

    Scenario Outline: <expression> is <result>
      When I execute "SELECT <expression>"
      Then it gives "<result>"
      And the warnings are:
        | Warning | <code> | <message> |

      Examples:
        | expression                                                                    | result              | code | message                                                                                   |
        | CAST(11111111111111111111.111111111111111111 * 1.11111111111111111 AS SIGNED) | 9223372036854775807 | 1292 | Truncated incorrect DECIMAL value: '12345679012345678999.9999999999999999998765432098765' |

  Rule: ROUND keeps more than 30 places where the places are not a constant

    Scenario Outline: <expression> is <result>
      Given the setup:
        """
        CREATE TABLE t (n INT);
        INSERT INTO t VALUES (0);
        """
      When I execute "SELECT <expression> FROM t"
      Then it gives "<result>"

      @since:8.0
      Examples:
        | expression                                  | result                             |
        | ROUND(9.9999999999999999999999999999999, n) | 10.0000000000000000000000000000000 |
        | ROUND(9.9999999999999999999999999999999, 0) | 10                                 |

  @incidental
  Rule: On 5.7 GREATEST of doubles is rounded to 31 places when it is read as a DECIMAL

    Scenario Outline: <expression> is <result>
      When I execute "SELECT <expression>"
      Then it gives "<result>"
      And the outcome is "<outcome>"

      @until:5.7
      Examples:
        | expression                     | result | outcome      |
        | 1e-30 DIV GREATEST(0, 1.5e-31) | 5      | ok           |
        | 1e-30 DIV GREATEST(0, 1.6e-32) | NULL   | warning 1365 |

      @since:8.0
      Examples:
        | expression                     | result | outcome |
        | 1e-30 DIV GREATEST(0, 1.5e-31) | 6      | ok      |
        | 1e-30 DIV GREATEST(0, 1.6e-32) | 62     | ok      |

  @incidental
  Rule: On 5.7 a choice of text or doubles counts as having 31 more digits, so ROUND takes its cast for a DECIMAL

    Scenario Outline: <expression> is <result>
      When I execute "SELECT <expression>"
      Then it gives "<result>"
      And the type is "<type>"

      Examples:
        | expression                                   | result | type            |
        | ROUND(CAST(COALESCE('1', 0) AS UNSIGNED), 1) | 1      | BIGINT UNSIGNED |

      @until:5.7
      Examples:
        | expression                                           | result | type             |
        | ROUND(CAST(IFNULL('1', 0) AS UNSIGNED), 1)           | 1.0    | DECIMAL UNSIGNED |
        | ROUND(CAST(IF(1, 1e0, 0) AS UNSIGNED), 1)            | 1.0    | DECIMAL UNSIGNED |
        | ROUND(CAST(IF(1, '1', NULL) AS UNSIGNED), 1)         | 1.0    | DECIMAL UNSIGNED |
        | ROUND(CAST(CASE WHEN 1 THEN '1' END AS UNSIGNED), 1) | 1.0    | DECIMAL UNSIGNED |

      @since:8.0
      Examples:
        | expression                                           | result | type            |
        | ROUND(CAST(IFNULL('1', 0) AS UNSIGNED), 1)           | 1      | BIGINT UNSIGNED |
        | ROUND(CAST(IF(1, 1e0, 0) AS UNSIGNED), 1)            | 1      | BIGINT UNSIGNED |
        | ROUND(CAST(IF(1, '1', NULL) AS UNSIGNED), 1)         | 1      | BIGINT UNSIGNED |
        | ROUND(CAST(CASE WHEN 1 THEN '1' END AS UNSIGNED), 1) | 1      | BIGINT UNSIGNED |
