Feature: What a text column has room for

  Rule: Spaces that do not fit are dropped quietly from a CHAR, with a note from a VARCHAR, and are data in a binary string

    @observed
    Scenario Outline: <text> in a <type>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<text>)"
      Then the outcome is "<outcome>"
      When I execute "SELECT HEX(a) FROM t"
      Then it gives "<value>"

      Examples:
        | type         | text     | outcome      | value  |
        | CHAR(3)      | '12    ' | ok           | 3132   |
        | CHAR(3)      | ' '      | ok           |        |
        | VARCHAR(3)   | '12    ' | note 1265    | 313220 |
        | VARCHAR(3)   | '123 4'  | warning 1265 | 313233 |
        | VARBINARY(3) | '12    ' | warning 1265 | 313220 |
        | BINARY(3)    | '1'      | ok           | 310000 |
        | CHAR(0)      | '1'      | warning 1265 |        |

    @observed
    Scenario Outline: PAD_CHAR_TO_FULL_LENGTH shows the padding of <type>
      Given the setup:
        """
        CREATE TABLE t (a <type>);
        INSERT INTO t VALUES ('½');
        SET sql_mode = 'PAD_CHAR_TO_FULL_LENGTH';
        """
      When I execute "SELECT CONCAT(a, '.') FROM t"
      Then it gives "<value>"

      Examples:
        | type                             | value |
        | CHAR(3) CHARACTER SET utf8mb4    | ½  .  |
        | VARCHAR(3) CHARACTER SET utf8mb4 | ½.    |

  Rule: A length counts characters, and a character that the column's set lacks becomes a question mark

    @observed
    Scenario Outline: <text> in a <type> of <set>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type> CHARACTER SET <set>)"
      When I execute "INSERT INTO t VALUES (<text>)"
      Then the outcome is "<outcome>"
      When I execute "SELECT HEX(a) FROM t"
      Then it gives "<value>"

      Examples:
        | type       | set     | text                      | outcome      | value        |
        | VARCHAR(2) | utf8mb4 | '5€'                      | ok           | 35E282AC     |
        | VARCHAR(2) | utf8mb4 | '€€5'                     | warning 1265 | E282ACE282AC |
        | VARCHAR(2) | latin1  | '5€'                      | ok           | 3580         |
        | VARCHAR(3) | latin1  | '5₽0'                     | warning 1366 | 353F30       |
        | VARCHAR(1) | latin1  | '5₽'                      | warning 1265 | 35           |
        | VARCHAR(3) | ascii   | '5€'                      | warning 1366 | 353F         |
        | VARCHAR(3) | binary  | '5€'                      | warning 1265 | 35E282       |
        | VARCHAR(3) | latin1  | 0x35FF                    | ok           | 35FF         |
        | VARCHAR(3) | utf8mb4 | 0x35FF36                  | warning 1366 | 35           |
        | VARCHAR(1) | utf8mb4 | 0x35FF36                  | warning 1265 | 35           |
        | VARCHAR(3) | utf8mb4 | 0x35E282AC                | ok           | 35E282AC     |
        | VARCHAR(3) | binary  | CONVERT('€' USING latin1) | ok           | 80           |

    @observed
    Scenario Outline: Strict mode refuses <text> in <set>, and quotes it from the first such character
      Given the setup "CREATE TABLE t (a VARCHAR(20) CHARACTER SET <set>)"
      When I execute "INSERT INTO t VALUES (<text>)"
      Then it fails with error 1366 (HY000) "<message>"

      Examples:
        | set     | text     | message                                                                          |
        | latin1  | '€5₽₽'   | Incorrect string value: '\\xE2\\x82\\xBD\\xE2\\x82\\xBD' for column 'a' at row 1 |
        | latin1  | '₽1234'  | Incorrect string value: '\\xE2\\x82\\xBD123...' for column 'a' at row 1          |
        | latin1  | '₽1₽'    | Incorrect string value: '\\xE2\\x82\\xBD1\\xE2\\x82...' for column 'a' at row 1  |
        | utf8mb4 | 0x35FF36 | Incorrect string value: '\\xFF6' for column 'a' at row 1                         |

    @observed
    Scenario Outline: A TINYTEXT of <set> has room for 255 bytes
      Given sql_mode is ""
      And the setup:
        """
        CREATE TABLE t (a TINYTEXT CHARACTER SET <set>);
        SET @digits = HEX(HEX(HEX(HEX('1234567890123456'))));
        """
      When I execute "INSERT INTO t VALUES (CONCAT(CAST(@digits AS CHAR(<digits>)), '€'))"
      Then the outcome is "<outcome>"
      When I execute "SELECT LENGTH(a) FROM t"
      Then it gives "<value>"

      Examples:
        | set     | digits | outcome                    | value |
        | utf8mb4 | 252    | warning 1292               | 255   |
        | latin1  | 254    | warning 1292               | 255   |
        | latin1  | 255    | warning 1292, warning 1265 | 255   |

      @since:8.0
      Examples: On 8.0 and 9.7
        | set     | digits | outcome                    | value |
        | utf8mb4 | 253    | warning 1292, warning 1265 | 253   |

      @until:5.7
      Examples: On 5.7
        | set     | digits | outcome                    | value |
        | utf8mb4 | 253    | warning 1292, warning 1366 | 253   |

    @observed
    Scenario: A BIT takes the bytes that a latin1 column has
      Given the setup:
        """
        CREATE TABLE s (a CHAR CHARACTER SET latin1);
        INSERT INTO s VALUES ('½');
        CREATE TABLE t (b BIT(16));
        INSERT INTO t SELECT a FROM s;
        """
      When I execute "SELECT b + 0 FROM t"
      Then it gives "189"
