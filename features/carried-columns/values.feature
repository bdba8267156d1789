Feature: Dates, times, ENUM, SET and JSON beside the numbers

  Rule: A value that is written plainly is stored, and shown in its type's canonical form

    @observed
    Scenario Outline: <written> in a <type>
      Given the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<written>)"
      Then the outcome is "ok"
      When I execute "SELECT a FROM t"
      Then it gives "<value>"

      Examples:
        | type                 | written                      | value                      |
        | DATE                 | '2024-02-29'                 | 2024-02-29                 |
        | DATE                 | '0001-01-01'                 | 0001-01-01                 |
        | DATE                 | '9999-12-31'                 | 9999-12-31                 |
        | DATETIME             | '2024-01-31 23:59:59'        | 2024-01-31 23:59:59        |
        | DATETIME             | '2024-01-31'                 | 2024-01-31 00:00:00        |
        | DATETIME             | '2024-01-31 10:00:00.000'    | 2024-01-31 10:00:00        |
        | DATETIME(3)          | '2024-01-31 10:00:00.5'      | 2024-01-31 10:00:00.500    |
        | DATETIME(6)          | '2024-01-31 10:00:00.123456' | 2024-01-31 10:00:00.123456 |
        | TIMESTAMP NULL       | '1970-01-01 00:00:01'        | 1970-01-01 00:00:01        |
        | TIMESTAMP NULL       | '2038-01-19 03:14:07'        | 2038-01-19 03:14:07        |
        | DATETIME             | '2040-01-01 00:00:00'        | 2040-01-01 00:00:00        |
        | TIME                 | '-100:30:00'                 | -100:30:00                 |
        | TIME(2)              | '08:00:00'                   | 08:00:00.00                |
        | YEAR                 | 2155                         | 2155                       |
        | YEAR                 | '1901'                       | 1901                       |
        | YEAR                 | 0                            | 0000                       |
        | ENUM('10', '20')     | '20'                         | 20                         |
        | ENUM('low ', 'high') | 'LOW'                        | low                        |
        | SET('a', 'b', 'c')   | 'c,a'                        | a,c                        |
        | JSON                 | '[1,-2.5,true,null,[]]'      | [1, -2.5, true, null, []]  |
        | JSON                 | ' 7 '                        | 7                          |

    @observed
    Scenario: A JSON object is shown with its shorter keys first
      Given the setup:
        """
        CREATE TABLE t (a JSON);
        INSERT INTO t VALUES ('{"id":1,"z":{},"b":"x y"}');
        """
      When I execute "SELECT a FROM t"
      Then the rows are:
        | {"b": "x y", "z": {}, "id": 1} |

    @observed
    Scenario: A JSON string keeps its escapes
      Given sql_mode is "NO_BACKSLASH_ESCAPES"
      And the setup:
        """
        CREATE TABLE t (a JSON);
        INSERT INTO t VALUES ('["1\"2"]');
        """
      When I execute "SELECT a FROM t"
      Then the rows are:
        | ["1\\"2"] |

  Rule: A number in an ENUM is the position of a member, even where the members look like numbers

    @observed
    Scenario Outline: <written> in an ENUM('2', '3', '1')
      Given the setup:
        """
        CREATE TABLE t (a ENUM('2', '3', '1'));
        INSERT INTO t VALUES (<written>);
        """
      Then table "t" holds "<rows>"

      Examples:
        | written | rows |
        | 1       | 2    |
        | 3       | 1    |
        | '1'     | 1    |

  Rule: A column that is NOT NULL and is given nothing holds the zero of its type

    @observed
    Scenario Outline: <type>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type> NOT NULL)"
      When I execute "INSERT INTO t VALUES ()"
      Then the outcome is "<outcome>"
      When I execute "SELECT a FROM t"
      Then it gives "<value>"

      Examples:
        | type           | outcome      | value                  |
        | DATE           | warning 1364 | 0000-00-00             |
        | DATETIME(2)    | warning 1364 | 0000-00-00 00:00:00.00 |
        | TIME           | warning 1364 | 00:00:00               |
        | YEAR           | warning 1364 | 0000                   |
        | ENUM('x', 'y') | ok           | x                      |

  Rule: NO_ZERO_DATE makes the zero date out of range, and strict mode then refuses it

    @observed
    Scenario Outline: <zero> in a <type>, with sql_mode "<mode>"
      Given sql_mode is "<mode>"
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<zero>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<rows>"

      Examples:
        | type     | zero                  | mode              | outcome      | rows                |
        | DATE     | '0000-00-00'          | STRICT_ALL_TABLES | ok           | 0000-00-00          |
        | DATE     | '0000-00-00'          | NO_ZERO_DATE      | warning 1264 | 0000-00-00          |
        | DATETIME | '0000-00-00 00:00:00' | NO_ZERO_DATE      | warning 1264 | 0000-00-00 00:00:00 |
        | TIME     | '00:00:00'            | TRADITIONAL       | ok           | 00:00:00            |

    @observed
    Scenario Outline: The error names the type of <type>
      Given the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES ('0000-00-00')"
      Then it fails with error 1292 (22007) "<message>"

      Examples:
        | type     | message                                                        |
        | DATE     | Incorrect date value: '0000-00-00' for column 'a' at row 1     |
        | DATETIME | Incorrect datetime value: '0000-00-00' for column 'a' at row 1 |

    @observed
    Scenario Outline: The zero date as a default, with sql_mode "<mode>"
      Given sql_mode is "<mode>"
      When I execute "CREATE TABLE t (a DATE DEFAULT '0000-00-00')"
      Then the outcome is "<outcome>"

      Examples:
        | mode         | outcome      |
        |              | ok           |
        | NO_ZERO_DATE | warning 1264 |
        | TRADITIONAL  | error 1067   |

  Rule: A value goes unchanged to another column that can hold its text

    @observed
    Scenario Outline: A <from> is copied to a <to>
      Given the setup:
        """
        CREATE TABLE s (a <from>);
        INSERT INTO s VALUES (<written>), (NULL);
        CREATE TABLE t (a <to>);
        """
      When I execute "INSERT INTO t SELECT a FROM s"
      Then the outcome is "ok"
      And table "t" holds "<rows>"
      When I execute "ALTER TABLE s MODIFY a <to>"
      Then the outcome is "ok"
      And table "s" holds "<rows 2>"

      Examples:
        | from           | written               | to             | rows                        | rows 2                      |
        | DATE           | '2024-02-29'          | DATE           | 2024-02-29; NULL            | 2024-02-29; NULL            |
        | DATE           | '2024-02-29'          | DATETIME(1)    | 2024-02-29 00:00:00.0; NULL | 2024-02-29 00:00:00.0; NULL |
        | TIMESTAMP NULL | '2024-02-29 10:00:00' | DATETIME       | 2024-02-29 10:00:00; NULL   | 2024-02-29 10:00:00; NULL   |
        | TIME           | '10:00:00'            | TIME(1)        | 10:00:00.0; NULL            | 10:00:00.0; NULL            |
        | DATE           | '2024-02-29'          | VARCHAR(20)    | 2024-02-29; NULL            | 2024-02-29; NULL            |
        | VARCHAR(20)    | '2024-02-29'          | DATE           | 2024-02-29; NULL            | 2024-02-29; NULL            |
        | ENUM('x', 'y') | 'y'                   | CHAR(3)        | y; NULL                     | y; NULL                     |
        | ENUM('x', 'y') | 'y'                   | ENUM('Y', 'x') | Y; NULL                     | Y; NULL                     |

  Rule: The numbers of a row can be read whatever time the clock gave it

    @observed
    Scenario: A default of CURRENT_TIMESTAMP, NOW() and ON UPDATE
      Given the setup:
        """
        CREATE TABLE t (n INT, made DATETIME DEFAULT CURRENT_TIMESTAMP, seen TIMESTAMP NULL ON UPDATE CURRENT_TIMESTAMP, KEY (made));
        INSERT INTO t (n) VALUES (1), (2);
        INSERT INTO t VALUES (3, NOW(), NULL);
        """
      When I execute "UPDATE t SET n = n * 10 WHERE n = 2"
      Then the outcome is "ok"
      And it affects 1 row
      When I execute "ALTER TABLE t MODIFY n BIGINT"
      Then the outcome is "ok"
      And it affects 3 rows
      When I execute "SELECT n, made IS NULL, seen IS NULL FROM t ORDER BY n"
      Then the rows are:
        | 1  | 0 | 1 |
        | 3  | 0 | 1 |
        | 20 | 0 | 0 |

    @observed
    Scenario: JSON that has to be rewritten does not keep the numbers beside it from being read
      Given the setup:
        """
        CREATE TABLE t (n DECIMAL(3,1), j JSON);
        INSERT INTO t VALUES (1.25, '[12.50, 1e3, 18446744073709551615]');
        SET sql_mode = 'NO_BACKSLASH_ESCAPES';
        INSERT INTO t VALUES (2, '["\u0031"]');
        """
      When I execute "SELECT SUM(n) FROM t WHERE j IS NOT NULL"
      Then it gives "3.3"

    @observed
    Scenario Outline: A key orders and tells apart the values of <type>
      Given the setup:
        """
        CREATE TABLE t (a <type> PRIMARY KEY, n INT);
        INSERT INTO t VALUES (<high>, 2), (<low>, 1);
        """
      When I execute "INSERT INTO t VALUES (<low>, 3)"
      Then the outcome is "error 1062"
      When I execute "SELECT n FROM t LIMIT 1"
      Then it gives "1"

      Examples:
        | type           | low          | high         |
        | DATE           | '2023-12-31' | '2024-01-01' |
        | ENUM('z', 'a') | 'z'          | 'a'          |
        | VARCHAR(5)     | '10'         | '9'          |
