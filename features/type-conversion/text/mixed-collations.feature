@observed
Feature: A number's text beside text of another collation

  Rule: Texts of two collations can be joined, but not compared

    Scenario Outline: <expression>
      Given the setup:
        """
        CREATE TABLE t (a VARCHAR(9) COLLATE utf8mb4_general_ci, b VARCHAR(9) COLLATE utf8mb4_unicode_ci);
        INSERT INTO t VALUES ('1', '2');
        """
      When I execute "SELECT <expression> FROM t"
      Then it gives "<result>"

      Examples:
        | expression                                                         | result     |
        | CONCAT(a, 1, b)                                                    | 112        |
        | IF(1, a, b)                                                        | 1          |
        | CONCAT(a COLLATE utf8mb4_general_ci, b COLLATE utf8mb4_unicode_ci) | error 1267 |

      @until:8.0
      Examples: On 5.7 and 8.0
        | expression          | result     |
        | CONCAT(a, b) = '12' | error 1267 |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression       | result |
        | GREATEST(a, b)   | 2      |
        | REPLACE(a, b, 0) | 1      |

      @until:5.7
      Examples: On 5.7
        | expression       | result     |
        | GREATEST(a, b)   | error 1267 |
        | REPLACE(a, b, 0) | error 1270 |

      @since:9.7
      Examples: On 9.7
        | expression          | result |
        | CONCAT(a, b) = '12' | 1      |

  @incidental
  Rule: NULLIF has the character set of its first operand, unless 9.7 converts a literal

    Scenario Outline: <first>, <second>
      When I execute "SELECT NULLIF(<first>, <second>)"
      Then the type is "<result type>"

      @since:8.0
      Examples: On 8.0 and 9.7
        | first  | second          | result type |
        | BIN(3) | x'34'           | VARCHAR     |
        | x'33'  | CAST(4 AS CHAR) | VARBINARY   |

      @until:5.7
      Examples: On 5.7
        | first  | second          | result type |
        | '3'    | x'34'           | VARBINARY   |
        | BIN(3) | x'34'           | VARBINARY   |
        | x'33'  | CAST(4 AS CHAR) | VARCHAR     |

      @since:8.0 @until:8.0
      Examples: On 8.0
        | first | second | result type |
        | '3'   | x'34'  | VARCHAR     |

      @since:9.7
      Examples: On 9.7
        | first | second | result type |
        | '3'   | x'34'  | VARBINARY   |

  Rule: The error names up to three operands

    Scenario Outline: <expression>
      Given the setup:
        """
        CREATE TABLE t (a VARCHAR(9) COLLATE utf8mb4_general_ci, b VARCHAR(9) COLLATE utf8mb4_unicode_ci);
        INSERT INTO t VALUES ('1', '2');
        """
      When I execute "SELECT <expression> FROM t"
      Then it fails with error <code> (<state>) "<message>"

      Examples:
        | expression              | code | state | message                                                                                                                                       |
        | STRCMP(a, b)            | 1267 | HY000 | Illegal mix of collations (utf8mb4_general_ci,IMPLICIT) and (utf8mb4_unicode_ci,IMPLICIT) for operation 'strcmp'                              |
        | a IN (b, 2)             | 1270 | HY000 | Illegal mix of collations (utf8mb4_general_ci,IMPLICIT), (utf8mb4_unicode_ci,IMPLICIT), (latin1_swedish_ci,NUMERIC) for operation ' IN '      |
        | a IN (b, 2, 3)          | 1271 | HY000 | Illegal mix of collations for operation ' IN '                                                                                                |
        | a BETWEEN b AND b       | 1270 | HY000 | Illegal mix of collations (utf8mb4_general_ci,IMPLICIT), (utf8mb4_unicode_ci,IMPLICIT), (utf8mb4_unicode_ci,IMPLICIT) for operation 'between' |
        | a FROM t UNION SELECT b | 1271 | HY000 | Illegal mix of collations for operation 'UNION'                                                                                               |

      @until:8.0
      Examples: On 5.7 and 8.0
        | expression                                | code | state | message                                                                                                                         |
        | CASE a WHEN b THEN 1 WHEN NULL THEN 2 END | 1270 | HY000 | Illegal mix of collations (utf8mb4_general_ci,IMPLICIT), (utf8mb4_unicode_ci,IMPLICIT), (binary,IGNORABLE) for operation 'case' |

      @since:9.7
      Examples: On 9.7
        | expression                                | code | state | message                                                                                                                    |
        | CASE a WHEN b THEN 1 WHEN NULL THEN 2 END | 1270 | HY000 | Illegal mix of collations (utf8mb4_general_ci,IMPLICIT), (utf8mb4_unicode_ci,IMPLICIT), (binary,NULL) for operation 'case' |

  Rule: Until 8.0, the digits that some functions write do not mix with latin1

    Scenario Outline: <expression>
      Given the setup:
        """
        CREATE TABLE t (a VARCHAR(9) CHARACTER SET latin1, b INT);
        INSERT INTO t VALUES ('1', 1);
        """
      When I execute "SELECT <expression> FROM t"
      Then it gives "<result>"

      Examples:
        | expression              | result |
        | CONCAT(a, FORMAT(1, 0)) | 11     |

      @until:8.0
      Examples: On 5.7 and 8.0
        | expression        | result     |
        | IF(b, a, BIN(b))  | error 1267 |
        | CONCAT(a, BIN(b)) | error 1267 |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression                                        | result |
        | CONCAT(a, FORMAT(b, 0))                           | 11     |
        | IFNULL(a, HEX(b))                                 | 1      |
        | CASE WHEN b THEN a ELSE HEX(b) END                | 1      |
        | CASE FORMAT(b, 0) WHEN 0 THEN 0 WHEN a THEN 1 END | 1      |
        | LEAST(a, HEX(b))                                  | 1      |
        | NULLIF(a, HEX(b))                                 | NULL   |

      @until:5.7
      Examples: On 5.7
        | expression                                        | result     |
        | CONCAT(a, FORMAT(b, 0))                           | error 1267 |
        | IFNULL(a, HEX(b))                                 | error 1267 |
        | CASE WHEN b THEN a ELSE HEX(b) END                | error 1267 |
        | CASE FORMAT(b, 0) WHEN 0 THEN 0 WHEN a THEN 1 END | error 1270 |
        | LEAST(a, HEX(b))                                  | error 1267 |
        | NULLIF(a, HEX(b))                                 | error 1267 |

      @since:9.7
      Examples: On 9.7
        | expression        | result |
        | IF(b, a, BIN(b))  | 1      |
        | CONCAT(a, BIN(b)) | 11     |

  Rule: REPLACE works on the text of a number

    Scenario Outline: <value>, <old>, <new>
      When I execute "SELECT REPLACE(<value>, <old>, <new>)"
      Then it gives "<result>"

      Examples:
        | value             | old | new | result  |
        | 1234.50           | '.' | ',' | 1234,50 |
        | FORMAT(1234.5, 2) | ',' | ''  | 1234.50 |
        | 1001              | 0   | 9   | 1991    |
        | 1e20              | 'e' | 'E' | 1E20    |
        | NULL              | 1   | 2   | NULL    |

  @incidental
  Rule: The bytes of a BIT that IF passes on are latin1

    Scenario Outline: <expression>
      Given the setup:
        """
        CREATE TABLE t (a BIT(8));
        INSERT INTO t VALUES (255);
        """
      When I execute "SELECT <expression> FROM t"
      Then it gives "<result>"

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression              | result      |
        | CONCAT(IF(1, a, 0), '') | ÿ           |
        | MAX(IF(1, a, a))        | b'11111111' |

      @until:5.7
      Examples: On 5.7
        | expression              | result |
        | CONCAT(IF(1, a, 0), '') | x'FF'  |
        | MAX(IF(1, a, a))        | 255    |

  @incidental
  Rule: A message quotes text up to a character that its end cuts short

    Scenario Outline: <bytes> warns once
      When I execute "SELECT CAST(CAST(<bytes> AS CHAR) AS SIGNED)"
      Then the warnings are:
        | Warning | 1292 | <message> |

      @until:5.7
      Examples: On 5.7
        | bytes             | message                                      |
        | x'31E28231313131' | Truncated incorrect INTEGER value: '1??1111' |
        | x'31C3'           | Truncated incorrect INTEGER value: '1'       |
        | x'31F231'         | Truncated incorrect INTEGER value: '1'       |
        | x'31F2313131'     | Truncated incorrect INTEGER value: '1?111'   |
        | x'31F5'           | Truncated incorrect INTEGER value: '1?'      |
        | x'31C1'           | Truncated incorrect INTEGER value: '1?'      |

    Scenario Outline: <bytes> warns once
      When I execute "SELECT CAST(CAST(<bytes> AS CHAR) AS SIGNED)"
      Then the warnings are:
        | Warning | 1300 | <message> |

      @since:8.0
      Examples: On 8.0 and 9.7
        | bytes             | message                                    |
        | x'31E28231313131' | Invalid utf8mb4 character string: 'E28231' |
        | x'31C3'           | Invalid utf8mb4 character string: 'C3'     |
        | x'31F231'         | Invalid utf8mb4 character string: 'F231'   |
        | x'31F2313131'     | Invalid utf8mb4 character string: 'F23131' |
        | x'31F5'           | Invalid utf8mb4 character string: 'F5'     |
        | x'31C1'           | Invalid utf8mb4 character string: 'C1'     |

  Rule: CONVERT refuses bytes that are no characters

    Scenario Outline: <bytes>
      When I execute "SELECT CONVERT(<bytes> USING utf8mb4)"
      Then it gives "<result>"
      And the outcome is "<outcome>"

      Examples:
        | bytes     | result | outcome      |
        | x'31C3'   | NULL   | warning 1300 |
        | x'31C3A9' | 1é     | ok           |

  @incidental
  Rule: The bytes of a bit operation are read as a DECIMAL as any text is

    Scenario Outline: <bytes>
      Given the setup:
        """
        CREATE TABLE t (a VARBINARY(1));
        INSERT INTO t VALUES (<bytes>);
        """
      When I execute "SELECT CAST(~a AS DECIMAL(5,1)) FROM t"
      Then it gives "<result>"
      And the outcome is "<outcome>"

      @since:8.0
      Examples: On 8.0 and 9.7
        | bytes | result | outcome      |
        | x'CE' | 1.0    | ok           |
        | x'00' | 0.0    | warning 1292 |

      @until:5.7
      Examples: On 5.7
        | bytes | result | outcome                                  |
        | x'CE' | 9999.9 | warning 1287, warning 1292, warning 1264 |
        | x'00' | 9999.9 | warning 1287, warning 1292, warning 1264 |
