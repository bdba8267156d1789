@observed
Feature: How text is compared with text

  Rule: utf8mb4_general_ci ignores case, accents and spaces at the end, and otherwise goes by code

    Scenario Outline: Under utf8mb4_general_ci, STRCMP(<texts>) is <result>
      When I execute "SELECT STRCMP(<texts> COLLATE utf8mb4_general_ci)"
      Then it gives "<result>"

      Examples:
        | texts      | result |
        | '10', '9'  | -1     |
        | 'a', 'A  ' | 0      |
        | 'a ', 'ab' | -1     |
        | 'a', 'a!'  | -1     |
        | '_', 'a'   | 1      |
        | 'é', 'E'   | 0      |
        | 'ß', 's'   | 0      |
        | 'ø', 'z'   | 1      |
        | 'Ž', 'z'   | 0      |
        | 'ș', 'S'   | 0      |
        | 'ệ', 'e'   | 0      |
        | 'ά', 'Α'   | 0      |
        | 'ё', 'Е'   | 0      |
        | 'й', 'и'   | 1      |
        | '€', 'z'   | 1      |
        | 'א', 'ב'   | -1     |
        | 'か', 'が'   | -1     |
        | '日', '本'   | -1     |
        | '😀', '😁'   | 0      |

  Rule: utf8mb4_0900_ai_ci ignores case and accents but not spaces at the end, and puts signs before digits

    Scenario Outline: Under utf8mb4_0900_ai_ci, STRCMP(<texts>) is <result>
      When I execute "SELECT STRCMP(<texts> COLLATE utf8mb4_0900_ai_ci)"
      Then it gives "<result>"

      @since:8.0
      Examples:
        | texts                  | result |
        | 'a', 'A'               | 0      |
        | 'a', 'a '              | -1     |
        | '-1', '+1'             | -1     |
        | '_', '0'               | -1     |
        | '€', '1'               | -1     |
        | 'é', 'E'               | 0      |
        | 'ß', 'ss'              | 0      |
        | 'æ', 'AE'              | 0      |
        | 'ø', 'o'               | 0      |
        | 'Ł', 'l'               | 0      |
        | 'þ', 'z'               | 1      |
        | 'й', 'и'               | 1      |
        | 'ї', 'і'               | 0      |
        | 'я', '日'               | -1     |
        | '本', '日'               | 1      |
        | 'か', '9'               | 1      |
        | '9', 'か'               | -1     |
        | '', 'か'                | -1     |
        | CONCAT('a', 0x01), 'a' | 0      |

  Rule: utf8mb4_unicode_ci ignores case, accents and spaces at the end

    Scenario Outline: Under utf8mb4_unicode_ci, STRCMP(<texts>) is <result>
      When I execute "SELECT STRCMP(<texts> COLLATE utf8mb4_unicode_ci)"
      Then it gives "<result>"

      Examples:
        | texts     | result |
        | 'a', 'A ' | 0      |
        | '^', '_'  | -1     |
        | 'ß', 'ss' | 0      |
        | 'œ', 'oe' | 0      |
        | 'ё', 'е'  | 0      |

  Rule: A _bin collation goes by code, and pads with spaces unless it is utf8mb4_0900_bin

    Scenario Outline: Under utf8mb4_bin, STRCMP(<texts>) is <result>
      When I execute "SELECT STRCMP(<texts> COLLATE utf8mb4_bin)"
      Then it gives "<result>"

      Examples:
        | texts     | result |
        | 'a', 'A'  | 1      |
        | 'a', 'a ' | 0      |
        | 'é', 'z'  | 1      |

    Scenario Outline: Under utf8mb4_0900_bin, STRCMP(<texts>) is <result>
      When I execute "SELECT STRCMP(<texts> COLLATE utf8mb4_0900_bin)"
      Then it gives "<result>"

      @since:8.0
      Examples:
        | texts     | result |
        | 'a', 'A'  | 1      |
        | 'a', 'a ' | -1     |

  Rule: latin1_swedish_ci ignores case and most accents, and puts å, ä and ö after z

    Scenario Outline: In latin1, STRCMP(<texts>) is <result>
      When I execute "SELECT STRCMP(<texts>)"
      Then it gives "<result>"

      Examples:
        | texts                           | result |
        | 'a', CONVERT('A ' USING latin1) | 0      |
        | 'À', CONVERT('a' USING latin1)  | 0      |
        | 'é', CONVERT('e' USING latin1)  | 0      |
        | 'ü', CONVERT('y' USING latin1)  | 0      |
        | 'å', CONVERT('z' USING latin1)  | 1      |
        | 'ä', CONVERT('å' USING latin1)  | 1      |
        | 'ö', CONVERT('ä' USING latin1)  | 1      |
        | '€', CONVERT('¡' USING latin1)  | -1     |
        | 'š', CONVERT('Š' USING latin1)  | 1      |

  Rule: Texts that a collation takes for equal are one value to DISTINCT

    Scenario Outline: <expression> is <result>
      Given the setup:
        """
        CREATE TABLE t (a VARCHAR(9)) CHARSET utf8mb4;
        INSERT INTO t VALUES ('s'), ('S'), ('s  '), ('ß'), ('ss'), (''), (' ');
        """
      When I execute "SELECT <expression> FROM t"
      Then it gives "<result>"

      Examples:
        | expression                                      | result |
        | COUNT(DISTINCT 1, a COLLATE utf8mb4_general_ci) | 3      |
        | COUNT(DISTINCT 1, a COLLATE utf8mb4_unicode_ci) | 3      |
        | COUNT(DISTINCT 1, a COLLATE utf8mb4_bin)        | 5      |
        | COUNT(DISTINCT 1, CAST(a AS BINARY))            | 7      |

      @until:5.7
      Examples:
        | expression                                      | result     |
        | COUNT(DISTINCT 1, a COLLATE utf8mb4_0900_ai_ci) | error 1273 |

      @since:8.0
      Examples:
        | expression                                      | result |
        | COUNT(DISTINCT 1, a COLLATE utf8mb4_0900_ai_ci) | 5      |
