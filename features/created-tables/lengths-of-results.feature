@observed @incidental
Feature: The length that a result declares

  Rule: A narrow ZEROFILL column has room for every value of its type

    Scenario Outline: <expression>
      Given the setup:
        """
        CREATE TABLE t (a INT(2) ZEROFILL);
        INSERT INTO t VALUES (429);
        """
      When I execute "SELECT DISTINCT <expression> FROM t"
      Then it gives "<result>"
      And the type is "<result type>"

      Examples:
        | expression  | result | result type     |
        | a % 1000000 | 429    | BIGINT UNSIGNED |
        | CONCAT(a)   | 429    | VARCHAR         |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression     | result | result type |
        | COALESCE(a, 0) | 429    | BIGINT      |

      @until:5.7
      Examples: On 5.7
        | expression     | result | result type |
        | COALESCE(a, 0) | 429    | DECIMAL     |

  Rule: A function of a TEXT is announced by its length in bytes

    Scenario Outline: <expression>
      Given the setup:
        """
        CREATE TABLE t (a TEXT, b TEXT CHARACTER SET latin1, c BLOB, d VARCHAR(20), e VARBINARY(8)) CHARSET utf8mb4;
        INSERT INTO t VALUES ('1', '1', '1', '1', '1');
        SET @text = '1', @number = 1;
        """
      When I execute "SELECT <expression> FROM t"
      Then the type is "<result type>"

      Examples:
        | expression                                | result type |
        | CONCAT(a)                                 | MEDIUMTEXT  |
        | CONCAT(b)                                 | VARCHAR     |
        | CONCAT(b, 1)                              | MEDIUMTEXT  |
        | CAST(c AS BINARY)                         | VARBINARY   |
        | NULLIF(a, 0)                              | MEDIUMTEXT  |
        | COALESCE(@number, 0b1)                    | VARCHAR     |
        | (SELECT CONCAT(a, 1) AS v FROM t LIMIT 1) | MEDIUMTEXT  |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression               | result type |
        | LEAST(0, a)              | MEDIUMTEXT  |
        | COALESCE(LEAST(0, a), 0) | MEDIUMTEXT  |
        | MAX(@text)               | LONGTEXT    |

      @until:5.7
      Examples: On 5.7
        | expression               | result type |
        | LEAST(0, a)              | TINYBLOB    |
        | LEAST(0, @text)          | MEDIUMBLOB  |
        | COALESCE(LEAST(0, a), 0) | TINYBLOB    |
        | MAX(@text)               | MEDIUMTEXT  |

      @since:8.0 @until:8.0
      Examples: On 8.0
        | expression      | result type |
        | LEAST(0, @text) | VARCHAR     |

      @since:9.7
      Examples: On 9.7
        | expression      | result type |
        | LEAST(0, @text) | LONGTEXT    |

  Rule: CREATE TABLE ... SELECT makes room for the longer operand

    Scenario Outline: <expression>
      Given the setup "CREATE TABLE t (a TEXT, b TEXT CHARACTER SET latin1, c BLOB, d VARCHAR(20), e VARBINARY(8), f INT UNSIGNED, g DOUBLE(10,2), h CHAR(3)) CHARSET utf8mb4"
      When I execute "CREATE TABLE u AS SELECT <expression> AS v FROM t"
      Then it succeeds
      When I execute "DESCRIBE u"
      Then the rows are:
        | v | <column type> | <null> |  | <default> |  |

      Examples:
        | expression                                                                | column type    | null | default                          |
        | CONCAT(a, 1)                                                              | longtext       | YES  | NULL                             |
        | CONCAT(b)                                                                 | text           | YES  | NULL                             |
        | IFNULL(h, 1)                                                              | varchar(3)     | NO   |                                  |
        | -3.999999999999999999999999999999999999999999999999999999999999999999 + 0 | decimal(65,30) | NO   | 0.000000000000000000000000000000 |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression       | column type   | null | default |
        | COALESCE(d, e)   | varbinary(80) | YES  | NULL    |
        | IFNULL(f, 0)     | bigint        | NO   | 0       |
        | IFNULL(g, 1.005) | double(11,3)  | NO   | 0.000   |

      @until:5.7
      Examples: On 5.7
        | expression       | column type   | null | default |
        | COALESCE(d, e)   | varbinary(20) | YES  | NULL    |
        | IFNULL(f, 0)     | bigint(11)    | NO   | 0       |
        | IFNULL(g, 1.005) | double(10,3)  | NO   | 0.000   |

  Rule: On 5.7, a UNION's column may be too short for its first part

    Scenario Outline: <first>
      When I execute "SELECT MAX(v) FROM (SELECT <first> AS v UNION SELECT 0.5) AS u"
      Then it gives "<result>"
      But the right answer is "<right>"

      Examples:
        | first         | result | right |
        | IFNULL(16, 0) | 16.0   |       |
        | 16            | 16.0   |       |

      @since:8.0
      Examples: On 8.0 and 9.7
        | first           | result | right |
        | COALESCE(16, 0) | 16.0   |       |

      @until:5.7 @bug
      Examples: On 5.7, wrongly
        | first           | result | right |
        | COALESCE(16, 0) | 9.9    | 16.0  |

  Rule: On 5.7, NULL and then MEDIUMINT make a BIGINT

    Scenario Outline: <expression>
      Given the setup "CREATE TABLE t (a MEDIUMINT, b INT)"
      When I execute "SELECT <expression> FROM t"
      Then the type is "<result type>"

      Examples:
        | expression        | result type |
        | COALESCE(a, NULL) | MEDIUMINT   |
        | COALESCE(NULL, b) | INT         |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression        | result type |
        | COALESCE(NULL, a) | MEDIUMINT   |

      @until:5.7
      Examples: On 5.7
        | expression        | result type |
        | COALESCE(NULL, a) | BIGINT      |

  Rule: On 5.7, what is certain to be NULL can still decide a type

    Scenario Outline: <expression>
      When I execute "SELECT <expression>"
      Then the type is "<result type>"

      Examples:
        | expression                         | result type |
        | ROUND(IFNULL(NULL, 0), 0)          | BIGINT      |
        | -GREATEST(0, CAST(NULL AS SIGNED)) | BIGINT      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression                              | result type |
        | ROUND(IFNULL(IFNULL(NULL, NULL), 0), 0) | BIGINT      |
        | -GREATEST(-1, CAST(NULL AS SIGNED))     | BIGINT      |
        | -CAST(LEAST(-1, NULL) AS UNSIGNED)      | BIGINT      |

      @until:5.7
      Examples: On 5.7
        | expression                              | result type |
        | ROUND(IFNULL(IFNULL(NULL, NULL), 0), 0) | DOUBLE      |
        | -GREATEST(-1, CAST(NULL AS SIGNED))     | DECIMAL     |
        | -CAST(LEAST(-1, NULL) AS UNSIGNED)      | DECIMAL     |

  Rule: BIN sorts by all of its digits

    Scenario Outline: <rows>
      Given the setup:
        """
        CREATE TABLE t (a INT);
        INSERT INTO t VALUES <rows>;
        """
      When I execute "SELECT a FROM t ORDER BY BIN(a) DESC, a LIMIT 1"
      Then it gives "<result>"
      But the right answer is "<right>"

      Examples:
        | rows     | result | right |
        | (1), (3) | 3      |       |

      @since:8.0
      Examples: On 8.0 and 9.7
        | rows       | result | right |
        | (-1), (-3) | -1     |       |

      @until:5.7 @bug
      Examples: On 5.7, wrongly
        | rows       | result | right |
        | (-1), (-3) | -3     | -1    |

  Rule: An assignment shows the places that its value has, up to those of its type

    Scenario Outline: <expression>
      When I execute "SELECT <expression>"
      Then it gives "<result>"

      Examples:
        | expression           | result |
        | @a := IF(1, 1, 2.50) | 1      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression    | result |
        | @a := 0 * 0.5 | 0      |
        | @a := 1 / 3   | 0.3333 |

      @until:5.7
      Examples: On 5.7
        | expression    | result      |
        | @a := 0 * 0.5 | 0.0         |
        | @a := 1 / 3   | 0.333333333 |
