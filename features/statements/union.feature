Feature: The common type of a UNION

  Rule: A UNION has the narrowest type and the largest scale that hold all of its parts

    @observed
    Scenario Outline: <first> with <second> gives <type>: <low> and <high>
      When I execute "SELECT <first> AS v UNION ALL SELECT <second>"
      Then the rows are:
        | <low>  |
        | <high> |
      And the type is "<type>"

      Examples:
        | first               | second               | type            | low    | high                 |
        | 1                   | 2                    | BIGINT          | 1      | 2                    |
        | 1                   | 2.50                 | DECIMAL         | 1.00   | 2.50                 |
        | 1                   | 2e0                  | DOUBLE          | 1      | 2                    |
        | 1                   | '2'                  | VARCHAR         | 1      | 2                    |
        | 1                   | NULL                 | BIGINT          | 1      | NULL                 |
        | 1                   | 1/3                  | DECIMAL         | 1.0000 | 0.3333               |
        | CAST(1 AS UNSIGNED) | 18446744073709551615 | BIGINT UNSIGNED | 1      | 18446744073709551615 |
        | 1.5                 | 100.125              | DECIMAL         | 1.500  | 100.125              |
        | 1.5                 | 1e20                 | DOUBLE          | 1.5    | 1e20                 |
        | NULL                | 1.5                  | DECIMAL         | NULL   | 1.5                  |

    @observed
    Scenario Outline: A <first> column with a <second> column gives <type>
      Given the setup:
        """
        CREATE TABLE t (a <first>, b <second>);
        INSERT INTO t VALUES (1.1, 2.2);
        """
      When I execute "SELECT a FROM t UNION ALL SELECT b FROM t"
      Then the rows are:
        | <one> |
        | <two> |
      And the type is "<type>"

      Examples:
        | first        | second           | type         | one               | two               |
        | TINYINT      | TINYINT          | TINYINT      | 1                 | 2                 |
        | TINYINT      | SMALLINT         | SMALLINT     | 1                 | 2                 |
        | TINYINT      | MEDIUMINT        | MEDIUMINT    | 1                 | 2                 |
        | TINYINT      | BIGINT           | BIGINT       | 1                 | 2                 |
        | TINYINT      | FLOAT            | FLOAT        | 1                 | 2.2               |
        | INT UNSIGNED | TINYINT UNSIGNED | INT UNSIGNED | 1                 | 2                 |
        | INT          | DECIMAL(5,2)     | DECIMAL      | 1.00              | 2.20              |
        | INT          | FLOAT            | DOUBLE       | 1                 | 2.200000047683716 |
        | INT          | DOUBLE(5,2)      | DOUBLE       | 1.00              | 2.20              |
        | FLOAT        | FLOAT            | FLOAT        | 1.1               | 2.2               |
        | FLOAT        | DOUBLE           | DOUBLE       | 1.100000023841858 | 2.2               |
        | FLOAT        | DECIMAL(5,2)     | DOUBLE       | 1.100000023841858 | 2.2               |
        | FLOAT(5,2)   | FLOAT(7,4)       | FLOAT        | 1.1000            | 2.2000            |
        | DECIMAL(3,1) | DECIMAL(10,4)    | DECIMAL      | 1.1000            | 2.2000            |
        | BIT(4)       | BIT(4)           | BIT          | b'0001'           | b'0010'           |

  Rule: A UNION of decimals that needs more than 65 digits silently clips the integer part to keep the fraction

    @observed @bug
    Scenario Outline: <first> with <second> gives <type>: <low> and <high>
      When I execute "SELECT <first> AS v UNION ALL SELECT <second>"
      Then the rows are:
        | <low>  |
        | <high> |
      And the type is "<type>"
      But the right answer is "<right>"

      Examples:
        | first                                                        | second       | type    | low                                                                | high         | right        |
        | 999999999999999999999999999999999999999999999999999999999999 | 0.1111111111 | DECIMAL | 9999999999999999999999999999999999999999999999999999999.9999999999 | 0.1111111111 | warning 1264 |

  Rule: On 5.7, a UNION takes its sign from the first part, and silently clips the others to it

    @observed @bug
    Scenario Outline: <first> with <second> gives <type>: <low> and <high>
      When I execute "SELECT <first> AS v UNION ALL SELECT <second>"
      Then the rows are:
        | <low>  |
        | <high> |
      And the type is "<type>"
      But the right answer is "<right>"

      @until:5.7
      Examples: On 5.7
        | first | second               | type   | low | high                | right                   |
        | 1     | 18446744073709551615 | BIGINT | 1   | 9223372036854775807 | 1; 18446744073709551615 |

  Rule: A UNION of signed and unsigned integers, or of BIT and an integer, is widened to hold both only from 8.0

    @observed
    Scenario Outline: <first> with <second> gives <type>: <low> and <high>
      When I execute "SELECT <first> AS v UNION ALL SELECT <second>"
      Then the rows are:
        | <low>  |
        | <high> |
      And the type is "<type>"

      @until:5.7
      Examples: On 5.7
        | first | second              | type   | low | high |
        | -1    | CAST(2 AS UNSIGNED) | BIGINT | -1  | 2    |

      @since:8.0
      Examples: On 8.0 and 9.7
        | first | second               | type    | low | high                 |
        | 1     | 18446744073709551615 | DECIMAL | 1   | 18446744073709551615 |
        | -1    | CAST(2 AS UNSIGNED)  | DECIMAL | -1  | 2                    |

    @observed
    Scenario Outline: A <first> column with a <second> column gives <type>
      Given the setup:
        """
        CREATE TABLE t (a <first>, b <second>);
        INSERT INTO t VALUES (1.1, 2.2);
        """
      When I execute "SELECT a FROM t UNION ALL SELECT b FROM t"
      Then the rows are:
        | <one> |
        | <two> |
      And the type is "<type>"

      @until:5.7
      Examples: On 5.7
        | first           | second           | type            | one | two |
        | TINYINT         | TINYINT UNSIGNED | TINYINT         | 1   | 2   |
        | INT UNSIGNED    | INT              | INT UNSIGNED    | 1   | 2   |
        | BIGINT UNSIGNED | TINYINT          | BIGINT UNSIGNED | 1   | 2   |
        | BIT(4)          | INT              | VARBINARY       | 1   | 2   |

      @since:8.0
      Examples: On 8.0 and 9.7
        | first           | second           | type     | one | two |
        | TINYINT         | TINYINT UNSIGNED | SMALLINT | 1   | 2   |
        | INT UNSIGNED    | INT              | BIGINT   | 1   | 2   |
        | BIGINT UNSIGNED | TINYINT          | DECIMAL  | 1   | 2   |
        | BIT(4)          | INT              | DECIMAL  | 1   | 2   |

  Rule: A UNION of nothing but NULL is declared a different type on each release

    @observed @incidental
    Scenario Outline: <first> with <second> gives <type>: <low> and <high>
      When I execute "SELECT <first> AS v UNION ALL SELECT <second>"
      Then the rows are:
        | <low>  |
        | <high> |
      And the type is "<type>"

      @until:5.7
      Examples: On 5.7
        | first | second | type | low  | high |
        | NULL  | NULL   | NULL | NULL | NULL |

      @since:8.0 @until:8.0
      Examples: On 8.0
        | first | second | type   | low  | high |
        | NULL  | NULL   | BINARY | NULL | NULL |

      @since:9.7
      Examples: On 9.7
        | first | second | type      | low  | high |
        | NULL  | NULL   | VARBINARY | NULL | NULL |

  Rule: UNION removes values that are equal once they are converted to its type

    @observed
    Scenario: UNION removes values that are equal in the common type
      When I execute "SELECT 1 AS v UNION SELECT 1.0 UNION SELECT 1.00 UNION SELECT 0.5 ORDER BY v"
      Then the rows are:
        | 0.50 |
        | 1.00 |

    @observed
    Scenario: UNION merges integers that become the same double
      When I execute "SELECT 9007199254740993 AS v UNION SELECT 9007199254740992e0"
      Then the rows are:
        | 9.007199254740992e15 |
