Feature: ZEROFILL

  Rule: A ZEROFILL column is UNSIGNED as well

    @claim:zerofill.implies-unsigned
    Scenario Outline: <type> ZEROFILL is unsigned
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a <type> ZEROFILL)"
      When I execute "SELECT a FROM t"
      Then the type is "<type> UNSIGNED"
      When I execute "INSERT INTO t VALUES (-1)"
      Then it fails with error 1264

      Examples:
        | type      |
        | TINYINT   |
        | SMALLINT  |
        | MEDIUMINT |
        | INT       |
        | BIGINT    |
        | DECIMAL   |
        | FLOAT     |
        | DOUBLE    |

  Rule: A ZEROFILL value comes back with leading zeros up to the display width

    @claim:zerofill.pads
    Scenario Outline: <type> shows <value> as <stored>
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then table "t" holds "<stored>"

      Examples:
        | type                | value                | stored                 |
        | INT(4) ZEROFILL     | 5                    | 0005                   |
        | INT(4) ZEROFILL     | 0                    | 0000                   |
        | INT(4) ZEROFILL     | 999                  | 0999                   |
        | INT(4) ZEROFILL     | 1000                 | 1000                   |
        | TINYINT(5) ZEROFILL | 255                  | 00255                  |
        | BIGINT(22) ZEROFILL | 18446744073709551615 | 0018446744073709551615 |

  Rule: Without a width, ZEROFILL pads to the longest value of the type, counting a point or an exponent

    @observed
    Scenario Outline: With its own width, <type> shows <value> as <stored>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples:
        | type                  | value | stored                 | outcome      |
        | TINYINT ZEROFILL      | 5     | 005                    | ok           |
        | SMALLINT ZEROFILL     | 5     | 00005                  | ok           |
        | MEDIUMINT ZEROFILL    | 5     | 00000005               | ok           |
        | INT ZEROFILL          | 5     | 0000000005             | ok           |
        | BIGINT ZEROFILL       | 5     | 00000000000000000005   | ok           |
        | INT(0) ZEROFILL       | 5     | 0000000005             | ok           |
        | DECIMAL ZEROFILL      | 0.5   | 0000000001             | note 1265    |
        | DECIMAL(5,2) ZEROFILL | 0.5   | 000.50                 | ok           |
        | DECIMAL(2,2) ZEROFILL | 0.5   | 0.50                   | ok           |
        | FLOAT ZEROFILL        | 0.5   | 0000000000.5           | ok           |
        | DOUBLE ZEROFILL       | 0.5   | 00000000000000000000.5 | ok           |
        | FLOAT(7,2) ZEROFILL   | 0.5   | 0000.50                | ok           |
        | DOUBLE ZEROFILL       | 1e20  | 0000000000000000001e20 | ok           |
        | INT(4) ZEROFILL       | -1    | 0000                   | warning 1264 |
        | INT(4) ZEROFILL       | NULL  | NULL                   | ok           |

  Rule: By the manual: A column loses its ZEROFILL padding inside an expression

    @claim:zerofill.not-in-expressions
    Scenario Outline: With 5 in an INT(4) ZEROFILL, <expression> is 5
      Given the setup:
        """
        CREATE TABLE t (a INT(4) ZEROFILL);
        INSERT INTO t VALUES (5);
        """
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "5"

      Examples:
        | expression          |
        | a + 0               |
        | a * 1               |
        | ABS(a)              |
        | CAST(a AS UNSIGNED) |
        | COALESCE(a)         |
        | IF(1, a, a)         |
        | MAX(a)              |

      @drift
      Examples: Read as a string
        | expression      |
        | CONCAT(a)       |
        | CAST(a AS CHAR) |

  Rule: A ZEROFILL column keeps its zeros where it is read as a string

    @observed
    Scenario Outline: With 5 in an INT(4) ZEROFILL and 1.5 in a DECIMAL(5,2) ZEROFILL: <expression> gives <result>
      Given the setup:
        """
        CREATE TABLE t (a INT(4) ZEROFILL, n DECIMAL(5,2) ZEROFILL);
        INSERT INTO t VALUES (5, 1.5);
        """
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression       | result | type    |
        | CONCAT(a)        | 0005   | VARCHAR |
        | CAST(a AS CHAR)  | 0005   | VARCHAR |
        | CONCAT(n)        | 001.50 | VARCHAR |
        | IF(1, a, 'x')    | 0005   | VARCHAR |
        | COALESCE(a, 'x') | 0005   | VARCHAR |

  Rule: A ZEROFILL column has no zeros where it is read as a number

    @claim:zerofill.not-in-expressions
    Scenario Outline: With 5 in an INT(4) ZEROFILL and 1.5 in a DECIMAL(5,2) ZEROFILL: <expression> gives <result>
      Given the setup:
        """
        CREATE TABLE t (a INT(4) ZEROFILL, n DECIMAL(5,2) ZEROFILL);
        INSERT INTO t VALUES (5, 1.5);
        """
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression    | result | type    |
        | CONCAT(a + 0) | 5      | VARCHAR |
        | HEX(a)        | 5      | VARCHAR |
        | BIN(a)        | 101    | VARCHAR |
        | a = '5'       | 1      | BIGINT  |
        | n + 0         | 1.50   | DECIMAL |

  Rule: Parentheses and unary plus leave a ZEROFILL column as it is

    @observed
    Scenario Outline: With 5 in an INT(4) ZEROFILL and 1.5 in a DECIMAL(5,2) ZEROFILL: <expression> gives <result>
      Given the setup:
        """
        CREATE TABLE t (a INT(4) ZEROFILL, n DECIMAL(5,2) ZEROFILL);
        INSERT INTO t VALUES (5, 1.5);
        """
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression | result | type         |
        | +a         | 0005   | INT UNSIGNED |
        | (a)        | 0005   | INT UNSIGNED |

  Rule: A column loses its ZEROFILL padding in a UNION

    @claim:zerofill.not-in-union
    Scenario Outline: <query> drops the zeros
      Given the setup:
        """
        CREATE TABLE t (a INT(4) ZEROFILL);
        INSERT INTO t VALUES (5);
        """
      When I execute "<query>"
      Then the result is "5"

      Examples:
        | query                                                 |
        | SELECT a FROM t UNION SELECT a FROM t                 |
        | SELECT a FROM t UNION SELECT 5                        |
        | SELECT a FROM t UNION ALL SELECT a FROM t WHERE a = 0 |
