Feature: Defining text columns

  Rule: A text type is shown by its usual name, and TEXT(n) is the smallest TEXT that holds n characters

    @observed
    Scenario Outline: <type>
      Given the setup "CREATE TABLE t (a <type>) CHARACTER SET utf8mb4"
      When I execute "DESCRIBE t"
      Then the rows are:
        | a | <column type> | YES |  | <default> |  |

      Examples:
        | type                            | column type  | default |
        | CHAR                            | char(1)      | NULL    |
        | CHARACTER VARYING(5)            | varchar(5)   | NULL    |
        | CHAR(255)                       | char(255)    | NULL    |
        | VARCHAR(5) CHARACTER SET binary | varbinary(5) | NULL    |
        | BINARY(2)                       | binary(2)    | NULL    |
        | TINYTEXT                        | tinytext     | NULL    |
        | TEXT                            | text         | NULL    |
        | MEDIUMBLOB                      | mediumblob   | NULL    |
        | LONGTEXT                        | longtext     | NULL    |
        | TEXT(63)                        | tinytext     | NULL    |
        | TEXT(64)                        | text         | NULL    |
        | BLOB(255)                       | tinyblob     | NULL    |
        | BLOB(65536)                     | mediumblob   | NULL    |
        | VARCHAR(5) DEFAULT 1.50         | varchar(5)   | 1.50    |
        | VARCHAR(5) DEFAULT 1e3          | varchar(5)   | 1000    |
        | TEXT DEFAULT NULL               | text         | NULL    |

  Rule: From 8.0 utf8mb3 and its collations are deprecated

    @observed @incidental
    Scenario Outline: <attribute>
      When I execute "CREATE TABLE t (a CHAR(3) <attribute>)"
      Then the outcome is "<outcome>"

      @since:8.0
      Examples: On 8.0 and 9.7
        | attribute          | outcome      |
        | CHARACTER SET utf8 | warning 3719 |
        | COLLATE utf8_bin   | warning 3778 |

      @until:5.7
      Examples: On 5.7
        | attribute          | outcome |
        | CHARACTER SET utf8 | ok      |
        | COLLATE utf8_bin   | ok      |

  Rule: A text column that cannot be is refused

    @observed
    Scenario Outline: <definition>
      When I execute "CREATE TABLE t (<definition>) CHARACTER SET utf8mb4"
      Then it fails with error <code> (<state>) "<message>"

      Examples:
        | definition                   | code | state | message                      |
        | a CHAR(256)                  | 1074 | 42000 | Column length too big for column 'a' (max = 255); use BLOB or TEXT instead |
        | a VARCHAR(16384)             | 1074 | 42000 | Column length too big for column 'a' (max = 16383); use BLOB or TEXT instead |
        | a VARCHAR(10000), b VARCHAR(10000) | 1118 | 42000 | Row size too large. The maximum row size for the used table type, not counting BLOBs, is 65535. This includes storage overhead, check the manual. You have to change some columns to TEXT or BLOBs |
        | a VARCHAR(2) DEFAULT 123     | 1067 | 42000 | Invalid default value for 'a' |
        | a TEXT DEFAULT ''            | 1101 | 42000 | BLOB, TEXT, GEOMETRY or JSON column 'a' can't have a default value |
        | a CHAR(3) AUTO_INCREMENT PRIMARY KEY | 1063 | 42000 | Incorrect column specifier for column 'a' |
        | a CHAR(3) CHARACTER SET latin1 COLLATE utf8mb4_bin | 1253 | 42000 | COLLATION 'utf8mb4_bin' is not valid for CHARACTER SET 'latin1' |
        | a TEXT, KEY (a)              | 1170 | 42000 | BLOB/TEXT column 'a' used in key specification without a key length |
        | a INT, KEY (a(2))            | 1089 | HY000 | Incorrect prefix key; the used key part isn't a string, the used length is longer than the key part, or the storage engine doesn't support unique prefix keys |
        | a VARCHAR(769), KEY (a)      | 1071 | 42000 | Specified key was too long; max key length is 3072 bytes |

    @observed
    Scenario Outline: Without strict mode, the default <default> of a TEXT
      Given sql_mode is ""
      When I execute "CREATE TABLE t (a TEXT DEFAULT <default>)"
      Then the outcome is "<outcome>"

      Examples:
        | default | outcome      |
        | ''      | warning 1101 |
        | '1'     | error 1101   |
        | 0       | error 1101   |

  Rule: A text column that is NOT NULL and is given nothing holds the empty string

    @observed
    Scenario Outline: <type>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type> NOT NULL)"
      When I execute "INSERT INTO t VALUES ()"
      Then the outcome is "warning 1364"
      When I execute "SELECT CONCAT('x', HEX(a)) FROM t"
      Then it gives "<value>"

      Examples:
        | type      | value |
        | CHAR(2)   | x     |
        | BINARY(2) | x0000 |
        | TEXT      | x     |

  Rule: A unique key compares text by its collation and its prefix, never as a number

    @observed
    Scenario Outline: <first> and <second> in a <type> with the key (<key>)
      Given the setup:
        """
        CREATE TABLE t (a <type>, UNIQUE (<key>)) CHARACTER SET utf8mb4;
        INSERT INTO t VALUES (<first>);
        """
      When I execute "INSERT INTO t VALUES (<second>)"
      Then the outcome is "<outcome>"

      Examples:
        | type                           | key  | first | second | outcome    |
        | VARCHAR(9)                     | a    | 1     | 1.0    | ok         |
        | VARCHAR(9)                     | a    | 1     | '1'    | error 1062 |
        | VARCHAR(9)                     | a    | '1e3' | '1E3'  | error 1062 |
        | VARCHAR(9) COLLATE utf8mb4_bin | a    | '1e3' | '1E3'  | ok         |
        | VARCHAR(9)                     | a(2) | 123   | 124    | error 1062 |
        | VARCHAR(9)                     | a(2) | '€1'  | '€2'   | ok         |
        | BLOB                           | a(2) | 123   | 124    | error 1062 |
        | BLOB                           | a(2) | 1     | 12     | ok         |

      @since:8.0
      Examples: On 8.0 and 9.7
        | type       | key | first | second | outcome |
        | VARCHAR(9) | a   | '1'   | '1 '   | ok      |

      @until:5.7
      Examples: On 5.7
        | type       | key | first | second | outcome    |
        | VARCHAR(9) | a   | '1'   | '1 '   | error 1062 |

  Rule: ALTER TABLE copies the rows of a text column unless their bytes stay as they are

    @observed
    Scenario Outline: <before> becomes <after>
      Given the setup:
        """
        CREATE TABLE t (a <before>) CHARACTER SET latin1;
        INSERT INTO t VALUES ('1');
        """
      When I execute "ALTER TABLE t MODIFY a <after>"
      Then the outcome is "ok"
      And it affects <affected> rows

      Examples:
        | before      | after                          | affected |
        | VARCHAR(10) | VARCHAR(10)                    | 0        |
        | VARCHAR(10) | VARCHAR(255)                   | 0        |
        | VARCHAR(10) | VARCHAR(256)                   | 1        |
        | VARCHAR(10) | VARCHAR(9)                     | 1        |
        | VARCHAR(10) | CHAR(10)                       | 1        |
        | CHAR(10)    | CHAR(11)                       | 1        |
        | CHAR(10)    | CHAR(10) CHARACTER SET utf8mb4 | 1        |
        | ENUM('1')   | ENUM('1', '2')                 | 0        |
        | ENUM('1')   | ENUM('2', '1')                 | 1        |

      @since:8.0
      Examples: On 8.0 and 9.7
        | before   | after                       | affected |
        | CHAR(10) | CHAR(10) COLLATE latin1_bin | 0        |

      @until:5.7
      Examples: On 5.7
        | before   | after                       | affected |
        | CHAR(10) | CHAR(10) COLLATE latin1_bin | 1        |

    @observed
    Scenario Outline: A <before> that holds <text> is shortened to a <after>
      Given the setup:
        """
        CREATE TABLE t (a <before>) CHARACTER SET latin1;
        INSERT INTO t VALUES (<text>);
        """
      When I execute "ALTER TABLE t MODIFY a <after>"
      Then the outcome is "<outcome>"

      Examples:
        | before       | text | after      | outcome    |
        | VARCHAR(255) | 1234 | VARCHAR(3) | error 1265 |
        | VARCHAR(255) | 123  | VARCHAR(3) | ok         |
        | VARCHAR(256) | 1234 | VARCHAR(3) | error 1406 |
        | CHAR(9)      | 1234 | CHAR(3)    | error 1265 |
        | CHAR(9)      | 1234 | VARCHAR(3) | error 1406 |

    @observed
    Scenario Outline: CONVERT TO keeps the number of characters that a <type> holds
      Given the setup:
        """
        CREATE TABLE t (a <type>) CHARACTER SET <from>;
        ALTER TABLE t CONVERT TO CHARACTER SET <to>;
        """
      When I execute "DESCRIBE t"
      Then the rows are:
        | a | <column type> | YES |  | NULL |  |

      Examples:
        | type       | from    | to      | column type |
        | TEXT       | latin1  | utf8mb4 | mediumtext  |
        | TEXT       | utf8mb4 | latin1  | text        |
        | VARCHAR(5) | latin1  | utf8mb4 | varchar(5)  |
