Feature: How SHOW COLUMNS describes a column

  Rule: SHOW COLUMNS always shows the width of a TINYINT(1) and of a ZEROFILL column

    @observed
    Scenario Outline: <written> is shown as <shown>
      Given the setup "CREATE TABLE t (a <written>)"
      When I execute "SHOW COLUMNS FROM t"
      Then the rows are:
        | a | <shown> | YES | "" | NULL | "" |

      Examples: Integers
        | written             | shown                     |
        | TINYINT(1)          | tinyint(1)                |
        | BOOL                | tinyint(1)                |
        | INT ZEROFILL        | int(10) unsigned zerofill |
        | INT(4) ZEROFILL     | int(4) unsigned zerofill  |
        | INT SIGNED ZEROFILL | int(10) unsigned zerofill |

  Rule: On 5.7, SHOW COLUMNS shows every integer with its display width, by default that of the type's longest value

    @observed
    Scenario Outline: <written> is shown as <shown>
      Given the setup "CREATE TABLE t (a <written>)"
      When I execute "SHOW COLUMNS FROM t"
      Then the rows are:
        | a | <shown> | YES | "" | NULL | "" |

      @until:5.7
      Examples: Integers, on 5.7
        | written             | shown                 |
        | TINYINT             | tinyint(4)            |
        | TINYINT UNSIGNED    | tinyint(3) unsigned   |
        | SMALLINT            | smallint(6)           |
        | SMALLINT UNSIGNED   | smallint(5) unsigned  |
        | MEDIUMINT           | mediumint(9)          |
        | MEDIUMINT UNSIGNED  | mediumint(8) unsigned |
        | INT                 | int(11)               |
        | INT UNSIGNED        | int(10) unsigned      |
        | BIGINT              | bigint(20)            |
        | BIGINT UNSIGNED     | bigint(20) unsigned   |
        | INTEGER(4)          | int(4)                |
        | TINYINT(1) UNSIGNED | tinyint(1) unsigned   |
        | INT(0)              | int(11)               |

  Rule: From 8.0, SHOW COLUMNS shows no other display width

    @observed
    Scenario Outline: <written> is shown as <shown>
      Given the setup "CREATE TABLE t (a <written>)"
      When I execute "SHOW COLUMNS FROM t"
      Then the rows are:
        | a | <shown> | YES | "" | NULL | "" |

      @since:8.0
      Examples: Integers, on 8.0 and 9.7
        | written             | shown              |
        | TINYINT             | tinyint            |
        | TINYINT UNSIGNED    | tinyint unsigned   |
        | SMALLINT            | smallint           |
        | SMALLINT UNSIGNED   | smallint unsigned  |
        | MEDIUMINT           | mediumint          |
        | MEDIUMINT UNSIGNED  | mediumint unsigned |
        | INT                 | int                |
        | INT UNSIGNED        | int unsigned       |
        | BIGINT              | bigint             |
        | BIGINT UNSIGNED     | bigint unsigned    |
        | INTEGER(4)          | int                |
        | TINYINT(1) UNSIGNED | tinyint unsigned   |
        | INT(0)              | int                |

  Rule: SHOW COLUMNS shows a synonym as the type it stands for, with the default precision and scale filled in

    @observed
    Scenario Outline: <written> is shown as <shown>
      Given the setup "CREATE TABLE t (a <written>)"
      When I execute "SHOW COLUMNS FROM t"
      Then the rows are:
        | a | <shown> | YES | "" | NULL | "" |

      Examples: Other types
        | written                        | shown                          |
        | DECIMAL                        | decimal(10,0)                  |
        | NUMERIC(5)                     | decimal(5,0)                   |
        | FIXED(5,2) UNSIGNED            | decimal(5,2) unsigned          |
        | DECIMAL(0)                     | decimal(10,0)                  |
        | DEC(5,2) ZEROFILL              | decimal(5,2) unsigned zerofill |
        | FLOAT                          | float                          |
        | FLOAT(24)                      | float                          |
        | FLOAT(25)                      | double                         |
        | FLOAT(7,4)                     | float(7,4)                     |
        | REAL                           | double                         |
        | DOUBLE PRECISION(7,4) ZEROFILL | double(7,4) unsigned zerofill  |
        | BIT                            | bit(1)                         |
        | BIT(64)                        | bit(64)                        |

  Rule: SHOW COLUMNS shows keys, NOT NULL, and each default as the column would show that value

    @observed @until:5.7
    Scenario: Keys, NOT NULL and defaults (5.7)
      Given the setup:
        """
        CREATE TABLE t (a INT AUTO_INCREMENT PRIMARY KEY, b DECIMAL(5,2) NOT NULL DEFAULT 1.5, c FLOAT UNIQUE, d
          BIT(4) DEFAULT b'101', e INT(4) ZEROFILL DEFAULT 5, f DOUBLE DEFAULT 1e20, KEY (e));
        """
      When I execute "SHOW COLUMNS FROM t"
      Then the column names are:
        | Field | Type | Null | Key | Default | Extra |
      And the rows are:
        | a | int(11)                  | NO  | PRI | NULL   | auto_increment |
        | b | decimal(5,2)             | NO  | ""  | 1.50   | ""             |
        | c | float                    | YES | UNI | NULL   | ""             |
        | d | bit(4)                   | YES | ""  | b'101' | ""             |
        | e | int(4) unsigned zerofill | YES | MUL | 0005   | ""             |
        | f | double                   | YES | ""  | 1e20   | ""             |

    @observed @since:8.0
    Scenario: Keys, NOT NULL and defaults (8.0 and 9.7)
      Given the setup:
        """
        CREATE TABLE t (a INT AUTO_INCREMENT PRIMARY KEY, b DECIMAL(5,2) NOT NULL DEFAULT 1.5, c FLOAT UNIQUE, d
          BIT(4) DEFAULT b'101', e INT(4) ZEROFILL DEFAULT 5, f DOUBLE DEFAULT 1e20, KEY (e));
        """
      When I execute "SHOW COLUMNS FROM t"
      Then the column names are:
        | Field | Type | Null | Key | Default | Extra |
      And the rows are:
        | a | int                      | NO  | PRI | NULL   | auto_increment |
        | b | decimal(5,2)             | NO  | ""  | 1.50   | ""             |
        | c | float                    | YES | UNI | NULL   | ""             |
        | d | bit(4)                   | YES | ""  | b'101' | ""             |
        | e | int(4) unsigned zerofill | YES | MUL | 0005   | ""             |
        | f | double                   | YES | ""  | 1e20   | ""             |
