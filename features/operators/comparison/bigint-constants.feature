@observed
Feature: A constant beside a BIGINT column

  Rule: BETWEEN compares exactly only if both bounds are fitted to the column

    Scenario Outline: The largest BIGINT between <low> and <high>
      Given the setup:
        """
        CREATE TABLE t (a BIGINT);
        INSERT INTO t VALUES (9223372036854775807);
        """
      When I execute "SELECT a BETWEEN <low> AND <high> FROM t"
      Then it gives "<result>"

      Examples:
        | low | high                    | result |
        | '1' | '9223372036854775806'   | 0      |
        | -1  | '9223372036854775806'   | 0      |
        | 1   | 9223372036854775806     | 0      |
        | 1   | '9223372036854775806'   | 1      |
        | '1' | 9223372036854775806     | 1      |
        | 1   | 9223372036854775806.0   | 0      |
        | 1   | 9223372036854775807 - 1 | 0      |
        | -1  | 1e19                    | 1      |

  Rule: A bound above the largest signed BIGINT is positive

    Scenario Outline: 1 between 0 and <high>
      Given the setup:
        """
        CREATE TABLE t (a BIGINT UNSIGNED);
        INSERT INTO t VALUES (1);
        """
      When I execute "SELECT a BETWEEN 0 AND <high> FROM t"
      Then it gives "<result>"
      But the right answer is "<right>"

      Examples:
        | high                  | result | right |
        | 9223372036854775808.0 | 1      |       |
        | 9223372036854775808   | 1      |       |
        | CAST(-1 AS UNSIGNED)  | 1      |       |
        | '9223372036854775807' | 1      |       |

      @bug
      Examples: Wrongly
        | high                  | result | right |
        | '9223372036854775808' | 0      | 1     |

  Rule: IN compares as doubles unless its whole list fits the column

    Scenario Outline: The largest BIGINT in <list>
      Given the setup:
        """
        CREATE TABLE t (a BIGINT);
        INSERT INTO t VALUES (9223372036854775807);
        """
      When I execute "SELECT a IN (<list>) FROM t"
      Then it gives "<result>"

      Examples:
        | list                         | result |
        | '9223372036854775806', '1'   | 0      |
        | '9223372036854775806', '0.5' | 1      |

  @incidental
  Rule: A computed constant takes the column's signedness, and a literal keeps its own

    Scenario Outline: <constant>
      Given the setup:
        """
        CREATE TABLE t (a BIGINT UNSIGNED);
        INSERT INTO t VALUES (5);
        """
      When I execute "SELECT NULLIF(<constant>, a) FROM t"
      Then it gives "<result>"
      And the type is "<result type>"

      Examples:
        | constant | result | result type     |
        | 2        | 2      | BIGINT          |
        | 1 + 1    | 2      | BIGINT UNSIGNED |
        | TRUE     | 1      | BIGINT          |
        | -1       | -1     | BIGINT          |

  Rule: STRCMP fits its constant too

    Scenario Outline: <type> 7 and <text>
      Given the setup:
        """
        CREATE TABLE t (a <type>);
        INSERT INTO t VALUES (7);
        """
      When I execute "SELECT STRCMP(a, <text>) FROM t"
      Then it gives "<result>"
      But the right answer is "<right>"

      Examples:
        | type | text  | result | right |
        | INT  | '007' | 1      |       |

      @bug
      Examples: Wrongly
        | type   | text  | result | right |
        | BIGINT | '007' | 0      | 1     |

  @incidental
  Rule: A hex literal of nine bytes warns whenever it is read

    Scenario Outline: <type>
      Given the setup:
        """
        CREATE TABLE t (a <type>);
        INSERT INTO t VALUES (1);
        """
      When I execute "SELECT COUNT(*) FROM t WHERE a <> 0x010000000000000000"
      Then it gives "<result>"
      And the outcome is "<outcome>"

      Examples:
        | type  | result | outcome      |
        | FLOAT | 1      | warning 1292 |

      @since:8.0
      Examples: On 8.0 and 9.7
        | type            | result | outcome                                  |
        | BIGINT          | 1      | warning 1292, warning 1292, warning 1292 |
        | BIGINT UNSIGNED | 1      | warning 1292, warning 1292, warning 1292 |

      @until:5.7
      Examples: On 5.7
        | type            | result | outcome                    |
        | BIGINT          | 1      | warning 1292, warning 1292 |
        | BIGINT UNSIGNED | 1      | warning 1292               |
