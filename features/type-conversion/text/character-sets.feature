@observed
Feature: Text of several character sets in one expression

  Rule: A column's collation prevails over a literal's, a wider character set over a narrower, and _bin over the others of its set

    Scenario Outline: <expression> is <result>
      Given the setup:
        """
        CREATE TABLE t (l VARCHAR(5) CHARSET latin1, lb VARCHAR(5) COLLATE latin1_bin, a VARCHAR(5) CHARSET ascii, g VARCHAR(5) COLLATE utf8mb4_general_ci, n VARCHAR(5) COLLATE utf8mb4_unicode_ci, b VARBINARY(5));
        INSERT INTO t VALUES ('é', 'É', 'E', 'é', 'é', 0xE9);
        """
      When I execute "SELECT <expression> FROM t"
      Then it gives "<result>"

      Examples:
        | expression                         | result |
        | l = 'É'                            | 1      |
        | lb = 'é'                           | 0      |
        | 'é' = lb                           | 0      |
        | l = lb                             | 0      |
        | lb = l                             | 0      |
        | l = a                              | 1      |
        | a = l                              | 1      |
        | lb = g                             | 1      |
        | g = lb                             | 1      |
        | l = b                              | 1      |
        | g = b                              | 0      |
        | l = 0xE9                           | 1      |
        | lb COLLATE latin1_swedish_ci = l   | 1      |
        | a = lb COLLATE latin1_swedish_ci   | 1      |
        | lb = g COLLATE utf8mb4_bin         | 0      |
        | l IN ('x', 'E')                    | 1      |
        | CASE lb WHEN 'é' THEN 1 ELSE 2 END | 2      |
        | l BETWEEN 'E' AND 'e'              | 1      |
        | l = @@sql_mode                     | 0      |

  Rule: Text that is joined with other text or chosen among it is converted to the character set that prevails

    Scenario Outline: <expression> is <result>
      Given the setup:
        """
        CREATE TABLE t (l VARCHAR(5) CHARSET latin1, lb VARCHAR(5) COLLATE latin1_bin, a VARCHAR(5) CHARSET ascii, g VARCHAR(5) COLLATE utf8mb4_general_ci, n VARCHAR(5) COLLATE utf8mb4_unicode_ci, b VARBINARY(5));
        INSERT INTO t VALUES ('é', 'É', 'E', 'é', 'é', 0xE9);
        """
      When I execute "SELECT <expression> FROM t"
      Then it gives "<result>"

      Examples:
        | expression           | result   |
        | HEX(CONCAT(l, 'é'))  | E9E9     |
        | HEX(CONCAT(l, g))    | C3A9C3A9 |
        | HEX(CONCAT(l, b))    | E9E9     |
        | HEX(CONCAT(l, 0xE9)) | E9E9     |
        | HEX(CONCAT(l, 1.5))  | E9312E35 |
        | HEX(IF(1, l, b))     | E9       |
        | HEX(COALESCE(l, g))  | C3A9     |
        | HEX(GREATEST(l, b))  | E9       |
        | CONCAT(l, 0x80)      | é€       |

  Rule: Two collations of which neither prevails cannot be compared

    Scenario Outline: <expression> is refused
      Given the setup:
        """
        CREATE TABLE t (l VARCHAR(5) CHARSET latin1, lb VARCHAR(5) COLLATE latin1_bin, a VARCHAR(5) CHARSET ascii, g VARCHAR(5) COLLATE utf8mb4_general_ci, n VARCHAR(5) COLLATE utf8mb4_unicode_ci, b VARBINARY(5));
        INSERT INTO t VALUES ('é', 'É', 'E', 'é', 'é', 0xE9);
        """
      When I execute "SELECT <expression> FROM t"
      Then it fails with error <code> (<state>) "<message>"

      Examples:
        | expression                                           | code | state | message                                                                                                     |
        | g = n                                                | 1267 | HY000 | Illegal mix of collations (utf8mb4_general_ci,IMPLICIT) and (utf8mb4_unicode_ci,IMPLICIT) for operation '=' |
        | g COLLATE utf8mb4_bin = n COLLATE utf8mb4_general_ci | 1267 | HY000 | Illegal mix of collations (utf8mb4_bin,EXPLICIT) and (utf8mb4_general_ci,EXPLICIT) for operation '='        |
        | g = l COLLATE latin1_bin                             | 1267 | HY000 | Illegal mix of collations (utf8mb4_general_ci,IMPLICIT) and (latin1_bin,EXPLICIT) for operation '='         |
        | l COLLATE utf8mb4_bin                                | 1253 | 42000 | COLLATION 'utf8mb4_bin' is not valid for CHARACTER SET 'latin1'                                             |

      @until:5.7
      Examples:
        | expression          | code | state | message                                                                                                     |
        | n < CAST(1 AS CHAR) | 1267 | HY000 | Illegal mix of collations (utf8mb4_unicode_ci,IMPLICIT) and (utf8mb4_general_ci,IMPLICIT) for operation '<' |

      @since:8.0
      Examples:
        | expression          | code | state | message                                                                                                     |
        | n < CAST(1 AS CHAR) | 1267 | HY000 | Illegal mix of collations (utf8mb4_unicode_ci,IMPLICIT) and (utf8mb4_0900_ai_ci,IMPLICIT) for operation '<' |

  Rule: On 5.7 the digits that a function makes of a column cannot be compared with latin1 text

    Scenario Outline: <expression> is <result>
      Given the setup:
        """
        CREATE TABLE t (l VARCHAR(5) CHARSET latin1, lb VARCHAR(5) COLLATE latin1_bin, a VARCHAR(5) CHARSET ascii, g VARCHAR(5) COLLATE utf8mb4_general_ci, n VARCHAR(5) COLLATE utf8mb4_unicode_ci, b VARBINARY(5));
        INSERT INTO t VALUES ('é', 'É', 'E', 'é', 'é', 0xE9);
        """
      When I execute "SELECT <expression> FROM t"
      Then it gives "<result>"

      Examples:
        | expression            | result |
        | HEX(1) = l            | 0      |
        | HEX(b) = g            | 0      |
        | HEX(b) = b            | 0      |
        | CONCAT(LENGTH(b)) = l | 0      |

      @until:5.7
      Examples:
        | expression               | result     |
        | HEX(b) = l               | error 1267 |
        | l = BIN(b)               | error 1267 |
        | FORMAT(LENGTH(b), 0) < a | error 1267 |

      @since:8.0
      Examples:
        | expression               | result |
        | HEX(b) = l               | 0      |
        | l = BIN(b)               | 0      |
        | FORMAT(LENGTH(b), 0) < a | 1      |

  Rule: CAST and CONVERT change the character set, and an introducer says which one the bytes are in

    Scenario Outline: <expression> is <result>
      Given the setup:
        """
        CREATE TABLE t (l VARCHAR(5) CHARSET latin1, lb VARCHAR(5) COLLATE latin1_bin, a VARCHAR(5) CHARSET ascii, g VARCHAR(5) COLLATE utf8mb4_general_ci, n VARCHAR(5) COLLATE utf8mb4_unicode_ci, b VARBINARY(5));
        INSERT INTO t VALUES ('é', 'É', 'E', 'é', 'é', 0xE9);
        """
      When I execute "SELECT <expression> FROM t"
      Then it gives "<result>"
      And the type is "<type>"

      Examples:
        | expression                                | result | type      |
        | HEX(CAST(l AS CHAR))                      | C3A9   | VARCHAR   |
        | HEX(CAST(g AS CHAR CHARSET latin1))       | E9     | VARCHAR   |
        | HEX(CONVERT(CONCAT(g, '€') USING latin1)) | E980   | VARCHAR   |
        | CONVERT(b USING latin1)                   | é      | VARCHAR   |
        | CAST(l AS BINARY)                         | x'E9'  | VARBINARY |
        | CONVERT(1.50 USING ascii)                 | 1.50   | VARCHAR   |
        | _latin1 0xE9                              | é      | VARCHAR   |
        | _latin1 'é'                               | Ã©     | VARCHAR   |
        | _utf8mb4 0xC3A9                           | é      | VARCHAR   |
        | _binary 0x31 + 0                          | 1      | DOUBLE    |
        | _binary b'00110010' * 2                   | 4      | DOUBLE    |
        | CHAR_LENGTH(_binary 'é')                  | 2      | BIGINT    |

  Rule: CAST AS BINARY pads with zero bytes, and cuts with warning 1292

    Scenario Outline: <expression> is <result>
      When I execute "SELECT <expression>"
      Then it gives "<result>"
      And the outcome is "<outcome>"

      Examples:
        | expression                  | result   | outcome      |
        | HEX(CAST(12 AS BINARY(4)))  | 31320000 | ok           |
        | HEX(CAST(12 AS BINARY(2)))  | 3132     | ok           |
        | HEX(CAST(123 AS BINARY(2))) | 3132     | warning 1292 |
        | CAST('é' AS BINARY(1))      | x'C3'    | warning 1292 |
        | CAST(12 AS BINARY(0)) = ''  | 1        | warning 1292 |
        | CAST(NULL AS BINARY(1))     | NULL     | ok           |
        | CAST(-1.5 AS BINARY) + 1    | -0.5     | ok           |

  @incidental
  Rule: The BINARY operator and the three-byte UTF-8 are deprecated since 8.0

    Scenario Outline: <expression> is <result> with <outcome>
      When I execute "SELECT <expression>"
      Then it gives "<result>"
      And the outcome is "<outcome>"

      @until:5.7
      Examples:
        | expression                                    | result | outcome |
        | BINARY 1 + 1                                  | 2      | ok      |
        | _utf8'é'                                      | é      | ok      |
        | CONVERT(1 USING utf8mb3)                      | 1      | ok      |
        | HEX(CONVERT('é' USING utf8) COLLATE utf8_bin) | C3A9   | ok      |

      @since:8.0
      Examples:
        | expression                                    | result | outcome      |
        | BINARY 1 + 1                                  | 2      | warning 1287 |
        | _utf8'é'                                      | é      | warning 3719 |
        | CONVERT(1 USING utf8mb3)                      | 1      | warning 1287 |
        | HEX(CONVERT('é' USING utf8) COLLATE utf8_bin) | C3A9   | warning 3719 |

  @incidental
  Rule: A message prints a conversion with its character set

    Scenario Outline: <expression> overflows
      When I execute "SELECT <expression>"
      Then it fails with error <code> (<state>) "<message>"

      Examples:
        | expression                              | code | state | message                                                                     |
        | (_latin1'2' COLLATE latin1_bin) * 1e308 | 1690 | 22003 | DOUBLE value is out of range in '((_latin1'2' collate latin1_bin) * 1e308)' |

      @until:5.7
      Examples:
        | expression                                             | code | state | message                                                                                                 |
        | (CAST(1 AS BINARY(1)) + CONVERT(1 USING utf8)) * 1e308 | 1690 | 22003 | DOUBLE value is out of range in '((cast(1 as char(1) charset binary) + convert(1 using utf8)) * 1e308)' |

      @since:8.0
      Examples:
        | expression                                             | code | state | message                                                                                                    |
        | (CAST(1 AS BINARY(1)) + CONVERT(1 USING utf8)) * 1e308 | 1690 | 22003 | DOUBLE value is out of range in '((cast(1 as char(1) charset binary) + convert(1 using utf8mb3)) * 1e308)' |

  Rule: Text that may be longer than 65,535 bytes is a TEXT

    Scenario Outline: <expression> is a <type>
      Given the setup:
        """
        CREATE TABLE t (x TEXT) CHARSET utf8mb4;
        INSERT INTO t VALUES ('1');
        """
      When I execute "SELECT <expression> FROM t"
      Then the type is "<type>"

      Examples:
        | expression                     | type       |
        | CONCAT(x)                      | MEDIUMTEXT |
        | GREATEST(x, CAST(1 AS BINARY)) | MEDIUMBLOB |
        | CAST(1 AS CHAR(16383))         | VARCHAR    |
