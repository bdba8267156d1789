Feature: Operands that cannot be NULL are not evaluated by IS NULL
  The operand warns each time that it is evaluated, and a server skips it if its type rules NULL out.

  Rule: IS NULL does not evaluate an operand whose type rules NULL out, so that operand raises no warning

    @observed @incidental
    Scenario Outline: With a nullable n and a NOT NULL k, <expression> IS NULL gives <result> (<type>)
      Given the setup "CREATE TABLE t (n INT, k INT NOT NULL)"
      And the setup "INSERT INTO t VALUES (1, 1)"
      When I execute "SELECT (<expression>) IS NULL AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression                           | result | type   | outcome      |
        | n + '1x'                             | 0      | BIGINT | warning 1292 |
        | k + '1x'                             | 0      | BIGINT | ok           |
        | IFNULL(n + '1x', k)                  | 0      | BIGINT | ok           |
        | COALESCE(n + '1x', n)                | 0      | BIGINT | warning 1292 |
        | IF(n + '1x', k, k)                   | 0      | BIGINT | ok           |
        | IF(k + '1x', n, k)                   | 0      | BIGINT | warning 1292 |
        | IF(k + '1x', k, n)                   | 0      | BIGINT | warning 1292 |
        | CASE WHEN k + '1x' THEN k END        | 0      | BIGINT | warning 1292 |
        | CASE WHEN k + '1x' THEN k ELSE k END | 0      | BIGINT | ok           |
        | CASE WHEN k + '1x' THEN n ELSE k END | 0      | BIGINT | warning 1292 |
        | (n = 1) + '1x'                       | 0      | BIGINT | warning 1292 |
        | (k = 1) + '1x'                       | 0      | BIGINT | ok           |
        | (n <=> 1) + '1x'                     | 0      | BIGINT | ok           |
        | (n IS TRUE) + '1x'                   | 0      | BIGINT | ok           |
        | SIGN(k + '1x')                       | 0      | BIGINT | ok           |
        | SIGN(n + '1x')                       | 0      | BIGINT | warning 1292 |
        | SQRT(k + '1x')                       | 0      | BIGINT | warning 1292 |
        | MAX(k) + '1x'                        | 0      | BIGINT | warning 1292 |
        | COUNT(n) + '1x'                      | 0      | BIGINT | ok           |
        | @@div_precision_increment + k + '1x' | 0      | BIGINT | warning 1292 |

      @until:5.7
      Examples: On 5.7
        | expression            | result | type   | outcome      |
        | IFNULL(k + '1x', n)   | 0      | BIGINT | warning 1292 |
        | COALESCE(k + '1x', n) | 0      | BIGINT | warning 1292 |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression            | result | type   | outcome |
        | IFNULL(k + '1x', n)   | 0      | BIGINT | ok      |
        | COALESCE(k + '1x', n) | 0      | BIGINT | ok      |

    @observed @incidental
    Scenario Outline: Under "<mode>", <expression> IS NULL gives <result> (<type>)
      Given sql_mode is "<mode>"
      When I execute "SELECT <expression> IS NULL AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | mode              | expression           | result | type   | outcome      |
        | STRICT_ALL_TABLES | CAST(123 AS CHAR(2)) | 0      | BIGINT | warning 1292 |
        | ANSI              | CAST(123 AS CHAR(2)) | 0      | BIGINT | ok           |
        | ANSI              | CAST(1/3 AS CHAR(2)) | 0      | BIGINT | warning 1292 |
        | ANSI              | BIN(1 + '1x')        | 0      | BIGINT | warning 1292 |

  Rule: Whether the operands after a NULL are still evaluated, and can warn, depends on the operator and the release

    @observed @incidental
    Scenario Outline: A NULL first operand and a second that warns: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression            | result | type            | outcome      |
        | NULL & '1x'           | NULL   | BIGINT UNSIGNED | ok           |
        | NULL IN (1, 'a')      | NULL   | BIGINT          | ok           |
        | 1 IN (2, NULL, 'a')   | NULL   | BIGINT          | warning 1292 |
        | 1 IN (NULL, '2', 1.5) | NULL   | BIGINT          | ok           |

      @until:5.7
      Examples: On 5.7
        | expression        | result | type            | outcome                    |
        | NULL << '1x'      | NULL   | BIGINT UNSIGNED | warning 1292               |
        | NULL ^ '1x'       | NULL   | BIGINT UNSIGNED | warning 1292               |
        | ROUND(NULL, '1x') | NULL   | DOUBLE          | warning 1292, warning 1292 |

      @until:8.0
      Examples: On 5.7 and 8.0
        | expression      | result | type   | outcome      |
        | POW(NULL, '1x') | NULL   | DOUBLE | warning 1292 |

      @since:8.0 @until:8.0
      Examples: On 8.0
        | expression        | result | type   | outcome      |
        | ROUND(NULL, '1x') | NULL   | DOUBLE | warning 1292 |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression   | result | type            | outcome |
        | NULL << '1x' | NULL   | BIGINT UNSIGNED | ok      |
        | NULL ^ '1x'  | NULL   | BIGINT UNSIGNED | ok      |

      @since:9.7
      Examples: On 9.7
        | expression        | result | type   | outcome |
        | POW(NULL, '1x')   | NULL   | DOUBLE | ok      |
        | ROUND(NULL, '1x') | NULL   | DOUBLE | ok      |

  Rule: XOR takes any number but 0 for true

    @claim:logic.xor
    Scenario Outline: A NULL first operand and a second that warns: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression | result | type   | outcome |
        | 1 XOR 0    | 1      | BIGINT | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression | result | type   | outcome |
        | 0.4 XOR 0  | 1      | BIGINT | ok      |

  Rule: On 5.7, XOR rounds a fraction to an integer, so 0.4 counts as false

    @observed @bug
    Scenario Outline: A NULL first operand and a second that warns: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      @until:5.7
      Examples: On 5.7
        | expression | result | type   | outcome | right |
        | 0.4 XOR 0  | 0      | BIGINT | ok      | 1     |
