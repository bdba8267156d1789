Feature: The column that CREATE TABLE ... SELECT gives an expression

  Rule: A constant gets an INT if it is short, and otherwise the smallest column of its kind

    @observed
    Scenario Outline: <expression>
      Given the setup "CREATE TABLE t AS SELECT <expression> AS v"
      When I execute "DESCRIBE t"
      Then the rows are:
        | v | <column type> | <null> |  | <default> |  |

      Examples:
        | expression                           | column type    | null | default                          |
        | 99999999999999999999                 | decimal(20,0)  | NO   | 0                                |
        | 1.50                                 | decimal(3,2)   | NO   | 0.00                             |
        | 1e0                                  | double         | NO   | 0                                |
        | 1/4                                  | decimal(5,4)   | YES  | NULL                             |
        | 0.1234567890123456789012345678901234 | decimal(31,30) | NO   | 0.000000000000000000000000000000 |
        | '1.5'                                | varchar(3)     | NO   |                                  |

      @until:8.0
      Examples: On 5.7 and 8.0
        | expression | column type | null | default |
        | ''         | char(0)     | NO   |         |
        | NULL       | binary(0)   | YES  | NULL    |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression           | column type     | null | default |
        | 1                    | int             | NO   | 0       |
        | 12345678             | int             | NO   | 0       |
        | 123456789            | bigint          | NO   | 0       |
        | 1234567890           | bigint          | NO   | 0       |
        | 18446744073709551615 | bigint unsigned | NO   | 0       |
        | CAST(1 AS UNSIGNED)  | bigint unsigned | NO   | 0       |

      @until:5.7
      Examples: On 5.7
        | expression           | column type         | null | default |
        | 1                    | int(1)              | NO   | 0       |
        | 12345678             | int(8)              | NO   | 0       |
        | 123456789            | int(9)              | NO   | 0       |
        | 1234567890           | bigint(10)          | NO   | 0       |
        | 18446744073709551615 | bigint(20) unsigned | NO   | 0       |
        | CAST(1 AS UNSIGNED)  | int(1) unsigned     | NO   | 0       |

      @since:9.7
      Examples: On 9.7
        | expression | column type  | null | default |
        | ''         | varchar(0)   | NO   |         |
        | NULL       | varbinary(0) | YES  | NULL    |

  Rule: A computed column is as wide as its operands allow the result to be, and a copied one stays as it was

    @observed
    Scenario Outline: <expression> of <type>
      Given the setup:
        """
        CREATE TABLE s (a <type>);
        CREATE TABLE t AS SELECT <expression> AS v FROM s;
        """
      When I execute "DESCRIBE t"
      Then the rows are:
        | v | <column type> | <null> |  | <default> |  |

      Examples:
        | type                               | expression  | column type              | null | default |
        | INT(5) ZEROFILL                    | a           | int(5) unsigned zerofill | YES  | NULL    |
        | INT                                | a / 2       | decimal(14,4)            | YES  | NULL    |
        | DECIMAL(6,2)                       | a * a       | decimal(12,4)            | YES  | NULL    |
        | DECIMAL(6,2)                       | ROUND(a, 1) | decimal(6,1)             | YES  | NULL    |
        | FLOAT                              | a + 0       | double                   | YES  | NULL    |
        | VARCHAR(10)                        | a + 0       | double                   | YES  | NULL    |
        | VARCHAR(512)                       | COALESCE(a) | varchar(512)             | YES  | NULL    |
        | VARCHAR(513) CHARACTER SET utf8mb4 | COALESCE(a) | text                     | YES  | NULL    |
        | INT                                | CONCAT(a)   | varchar(11)              | YES  | NULL    |

      @since:8.0
      Examples: On 8.0 and 9.7
        | type                           | expression   | column type      | null | default |
        | TINYINT UNSIGNED DEFAULT 3     | a            | tinyint unsigned | YES  | 3       |
        | INT NOT NULL                   | a            | int              | NO   | NULL    |
        | INT AUTO_INCREMENT PRIMARY KEY | a            | int              | NO   | 0       |
        | TINYINT UNSIGNED               | a + 0        | int unsigned     | YES  | NULL    |
        | INT NOT NULL                   | a + 0        | bigint           | NO   | 0       |
        | INT                            | a DIV 2      | int              | YES  | NULL    |
        | INT                            | a & 1        | bigint unsigned  | YES  | NULL    |
        | TINYINT                        | COALESCE(a)  | int              | YES  | NULL    |
        | TINYINT                        | IFNULL(a, a) | tinyint          | YES  | NULL    |
        | FLOAT                          | COALESCE(a)  | float            | YES  | NULL    |
        | FLOAT(7,2)                     | a + 0        | double(22,2)     | YES  | NULL    |

      @until:5.7
      Examples: On 5.7
        | type                           | expression   | column type         | null | default |
        | TINYINT UNSIGNED DEFAULT 3     | a            | tinyint(3) unsigned | YES  | 3       |
        | INT NOT NULL                   | a            | int(11)             | NO   | NULL    |
        | INT AUTO_INCREMENT PRIMARY KEY | a            | int(11)             | NO   | 0       |
        | TINYINT UNSIGNED               | a + 0        | int(4) unsigned     | YES  | NULL    |
        | INT NOT NULL                   | a + 0        | bigint(12)          | NO   | 0       |
        | INT                            | a DIV 2      | int(11)             | YES  | NULL    |
        | INT                            | a & 1        | bigint(21) unsigned | YES  | NULL    |
        | TINYINT                        | COALESCE(a)  | int(4)              | YES  | NULL    |
        | TINYINT                        | IFNULL(a, a) | tinyint(4)          | YES  | NULL    |
        | FLOAT                          | COALESCE(a)  | double              | YES  | NULL    |
        | FLOAT(7,2)                     | a + 0        | double(19,2)        | YES  | NULL    |

  Rule: MIN and MAX keep their column's type, and the other aggregates widen it

    @observed
    Scenario Outline: <expression> of <type>
      Given the setup:
        """
        CREATE TABLE s (a <type>);
        CREATE TABLE t AS SELECT <expression> AS v FROM s;
        """
      When I execute "DESCRIBE t"
      Then the rows are:
        | v | <column type> | <null> |  | <default> |  |

      Examples:
        | type            | expression | column type              | null | default |
        | INT(5) ZEROFILL | MIN(a)     | int(5) unsigned zerofill | YES  | NULL    |
        | INT             | SUM(a)     | decimal(32,0)            | YES  | NULL    |
        | INT             | AVG(a)     | decimal(14,4)            | YES  | NULL    |
        | DECIMAL(6,2)    | SUM(a)     | decimal(28,2)            | YES  | NULL    |
        | FLOAT           | SUM(a)     | double                   | YES  | NULL    |
        | DATE            | MAX(a)     | date                     | YES  | NULL    |

      @since:8.0
      Examples: On 8.0 and 9.7
        | type                           | expression | column type | null | default |
        | TINYINT NOT NULL               | MAX(a)     | tinyint     | YES  | NULL    |
        | TINYINT                        | MAX(a + 1) | bigint      | YES  | NULL    |
        | INT                            | COUNT(a)   | bigint      | NO   | 0       |
        | INT AUTO_INCREMENT PRIMARY KEY | MAX(a)     | int         | YES  | NULL    |

      @until:5.7
      Examples: On 5.7
        | type                           | expression | column type | null | default |
        | TINYINT NOT NULL               | MAX(a)     | tinyint(4)  | YES  | NULL    |
        | TINYINT                        | MAX(a + 1) | bigint(5)   | YES  | NULL    |
        | INT                            | COUNT(a)   | bigint(21)  | NO   | 0       |
        | INT AUTO_INCREMENT PRIMARY KEY | MAX(a)     | int(11)     | YES  | NULL    |

    @observed
    Scenario Outline: MIN of a column that has no default has none either, so giving only <given>
      Given the setup:
        """
        CREATE TABLE s (a INT NOT NULL, b INT NOT NULL DEFAULT 3);
        CREATE TABLE t AS SELECT MIN(a) AS v, MIN(b) AS w FROM s;
        """
      When I execute "INSERT INTO t (<given>) VALUES (1)"
      Then the outcome is "<outcome>"

      Examples:
        | given | outcome    |
        | v     | ok         |
        | w     | error 1364 |

  Rule: From 8.0 a computed DOUBLE with fixed places gets 22 digits in all, so many places leave no room for the value

    @observed @bug @since:8.0
    Scenario: a + 0 where a DOUBLE(30,20) holds 123456
      Given sql_mode is ""
      And the setup:
        """
        CREATE TABLE s (a DOUBLE(30,20));
        INSERT INTO s VALUES (123456);
        CREATE TABLE t AS SELECT a + 0 AS v FROM s;
        """
      When I execute "SELECT ROUND(v) FROM t"
      Then it gives "100"
      But the right answer is "123456"

  Rule: A computed DOUBLE with more than 22 places keeps its value

    @observed
    Scenario: a + 0 where a DOUBLE(30,23) holds 123456
      Given the setup:
        """
        CREATE TABLE s (a DOUBLE(30,23));
        INSERT INTO s VALUES (123456);
        CREATE TABLE t AS SELECT a + 0 AS v FROM s;
        """
      When I execute "SELECT ROUND(v) FROM t"
      Then it gives "123456"

  Rule: On 9.7 a copied BIT column loses its default

    @observed @bug
    Scenario Outline: BIT(3) <nulls> DEFAULT 5
      Given the setup:
        """
        CREATE TABLE s (a BIT(3) <nulls> DEFAULT 5);
        CREATE TABLE t AS SELECT a FROM s;
        INSERT INTO t VALUES ();
        """
      When I execute "SELECT a + 0 FROM t"
      Then it gives "<value>"
      But the right answer is "5"

      @since:9.7
      Examples: On 9.7
        | nulls    | value |
        | NULL     | NULL  |
        | NOT NULL | 0     |

  Rule: A UNION's column holds the values of each part

    @observed
    Scenario Outline: <first> with <second>
      Given the setup:
        """
        CREATE TABLE s (a <first>, b <second>);
        CREATE TABLE t AS SELECT a FROM s UNION SELECT b FROM s;
        """
      When I execute "DESCRIBE t"
      Then the rows are:
        | a | <column type> | YES |  | NULL |  |

      Examples:
        | first       | second       | column type   |
        | INT         | DECIMAL(4,2) | decimal(12,2) |
        | FLOAT       | FLOAT        | float         |
        | CHAR(2)     | CHAR(3)      | char(3)       |
        | DATE        | DATE         | date          |
        | DATETIME(2) | DATETIME(2)  | datetime(2)   |

      @since:8.0
      Examples: On 8.0 and 9.7
        | first   | second   | column type |
        | TINYINT | SMALLINT | smallint    |
        | TEXT    | TEXT     | mediumtext  |

      @until:5.7
      Examples: On 5.7
        | first   | second   | column type |
        | TINYINT | SMALLINT | smallint(6) |
        | TEXT    | TEXT     | text        |
