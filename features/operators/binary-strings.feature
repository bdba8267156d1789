Feature: Bit operators and comparisons on binary strings
  Since 8.0, a bit operator works on the bytes when its operands are binary strings and not all literals.

  Rule: A bit operator is numeric if an operand is a number or a character string, or if all are literals

    @observed
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT HEX(<expression>) AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression            | result | type    | outcome |
        | CONCAT(0x3132) \| 1   | D      | VARCHAR | ok      |
        | CONCAT(0x3132) \| '1' | D      | VARCHAR | ok      |
        | 0x3132 \| 0x4040      | 7172   | VARCHAR | ok      |

  Rule: On 5.7, a bit operator reads a binary string as the number it spells, and warns

    @claim:bits.binary-as-integer
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT HEX(<expression>) AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      @until:5.7
      Examples: On 5.7
        | expression                 | result           | type    | outcome      |
        | CONCAT(0x3132) \| 0x4040   | 404C             | VARCHAR | warning 1287 |
        | CONCAT(0x3132) & 0x0F0F    | C                | VARCHAR | warning 1287 |
        | CONCAT(0x3132) ^ 0x0101    | 10D              | VARCHAR | warning 1287 |
        | ~CONCAT(0x3132)            | FFFFFFFFFFFFFFF3 | VARCHAR | warning 1287 |
        | CONCAT(0x3132) << 4        | C0               | VARCHAR | warning 1287 |
        | CONCAT(0x3132) >> 4        | 0                | VARCHAR | warning 1287 |
        | CONCAT(0x3132) << 0        | C                | VARCHAR | warning 1287 |
        | CONCAT(0x3132) << 16       | C0000            | VARCHAR | warning 1287 |
        | CONCAT(0x3132) >> -1       | 0                | VARCHAR | warning 1287 |
        | CONCAT(0x3132) << NULL     | NULL             | VARCHAR | warning 1287 |
        | CONCAT(0x3132) \| 0x40     | 4C               | VARCHAR | warning 1287 |
        | CONCAT(0x31, NULL) \| 0x40 | NULL             | VARCHAR | warning 1287 |
        | 0x40 \| CONCAT(0x31, NULL) | NULL             | VARCHAR | warning 1287 |

  Rule: From 8.0, &, | and ^ combine binary strings byte by byte

    @claim:bits.binary-operands
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT HEX(<expression>) AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression                 | result | type    | outcome |
        | CONCAT(0x3132) \| 0x4040   | 7172   | VARCHAR | ok      |
        | CONCAT(0x3132) & 0x0F0F    | 0102   | VARCHAR | ok      |
        | CONCAT(0x3132) ^ 0x0101    | 3033   | VARCHAR | ok      |
        | CONCAT(0x31, NULL) \| 0x40 | NULL   | VARCHAR | ok      |
        | 0x40 \| CONCAT(0x31, NULL) | NULL   | VARCHAR | ok      |

  Rule: From 8.0, shifts and ~ keep the length of a binary string

    @claim:bits.binary-shift
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT HEX(<expression>) AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression             | result | type    | outcome |
        | ~CONCAT(0x3132)        | CECD   | VARCHAR | ok      |
        | CONCAT(0x3132) << 4    | 1320   | VARCHAR | ok      |
        | CONCAT(0x3132) >> 4    | 0313   | VARCHAR | ok      |
        | CONCAT(0x3132) << 0    | 3132   | VARCHAR | ok      |
        | CONCAT(0x3132) << 16   | 0000   | VARCHAR | ok      |
        | CONCAT(0x3132) >> -1   | 0000   | VARCHAR | ok      |
        | CONCAT(0x3132) << NULL | NULL   | VARCHAR | ok      |

  Rule: From 8.0, binary strings of different lengths cannot be combined

    @claim:bits.binary-lengths
    Scenario Outline: <expression> fails with error <code>
      When I execute "SELECT HEX(<expression>) AS v"
      Then it fails with error <code> (<state>) "<message>"

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression             | code | state | message                                                      |
        | CONCAT(0x3132) \| 0x40 | 3513 | HY000 | Binary operands of bitwise operators must be of equal length |

  Rule: Bytes that meet a character string are converted to its character set; from 8.0 they must be valid in it

    @observed
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression                   | result | type    | outcome |
        | CAST(1 AS CHAR) = 0x31       | 1      | BIGINT  | ok      |
        | 1 IN (0xFF, CAST(1 AS CHAR)) | 1      | BIGINT  | ok      |
        | IF(1, CAST(1 AS CHAR), 0xFF) | 1      | VARCHAR | ok      |

      @until:5.7
      Examples: On 5.7
        | expression                            | result | type   | outcome |
        | CONCAT(CAST(1 AS CHAR), 0xFF) IS NULL | 0      | BIGINT | ok      |
        | CAST(1 AS CHAR) = 0xFF                | 0      | BIGINT | ok      |
        | CAST(1 AS CHAR) = 0xFF313233343536    | 0      | BIGINT | ok      |
        | CAST(1 AS CHAR) = 0xFF3132333435      | 0      | BIGINT | ok      |
        | CAST(1 AS CHAR) IN (0xFF, 2)          | 0      | BIGINT | ok      |

    @observed
    Scenario Outline: <expression> fails with error <code>
      When I execute "SELECT <expression> AS v"
      Then it fails with error <code> (<state>) "<message>"

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression                            | code | state | message                                                     |
        | CONCAT(CAST(1 AS CHAR), 0xFF) IS NULL | 3854 | HY000 | Cannot convert string '\\xFF' from binary to utf8mb4         |
        | CAST(1 AS CHAR) = 0xFF                | 3854 | HY000 | Cannot convert string '\\xFF' from binary to utf8mb4         |
        | CAST(1 AS CHAR) = 0xFF313233343536    | 3854 | HY000 | Cannot convert string '\\xFF12345...' from binary to utf8mb4 |
        | CAST(1 AS CHAR) = 0xFF3132333435      | 3854 | HY000 | Cannot convert string '\\xFF12345' from binary to utf8mb4    |
        | CAST(1 AS CHAR) IN (0xFF, 2)          | 3854 | HY000 | Cannot convert string '\\xFF' from binary to utf8mb4         |

    @observed
    Scenario Outline: Under "<mode>", bytes that are not UTF-8 cast to CHAR gives <result> (<type>)
      Given sql_mode is "<mode>"
      When I execute "SELECT HEX(CAST(0x31FF323334 AS CHAR)) AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      @until:5.7
      Examples: On 5.7
        | mode              | result     | type    | outcome |
        | STRICT_ALL_TABLES | 31FF323334 | VARCHAR | ok      |
        | ANSI              | 31FF323334 | VARCHAR | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | mode              | result | type    | outcome      |
        | STRICT_ALL_TABLES | NULL   | VARCHAR | warning 1300 |
        | ANSI              | 31     | VARCHAR | warning 1300 |

  Rule: Strings compare by the default collation, which pads with spaces on 5.7 and not from 8.0

    @observed
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression                          | result | type   | outcome |
        | CASE 'a' WHEN 'A' THEN 1 ELSE 0 END | 1      | BIGINT | ok      |

      @until:5.7
      Examples: On 5.7
        | expression | result | type   | outcome |
        | '1' = '1 ' | 1      | BIGINT | ok      |
        | '-' < '+'  | 0      | BIGINT | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression | result | type   | outcome |
        | '1' = '1 ' | 0      | BIGINT | ok      |
        | '-' < '+'  | 1      | BIGINT | ok      |

  Rule: Leading zero bytes do not count against the 64 bits of a hexadecimal literal

    @observed
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression               | result | type            | outcome |
        | 0x000000000000000001 + 0 | 1      | BIGINT UNSIGNED | ok      |
        | 0x0000000000000001 + 0   | 1      | BIGINT UNSIGNED | ok      |

  Rule: LEAST of hexadecimal literals is still a number on 5.7, and a string from 8.0

    @observed @incidental
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      @until:5.7
      Examples: On 5.7
        | expression              | result | type   | outcome |
        | LEAST(0x61, 0x62) DIV 1 | 97     | BIGINT | ok      |

      @since:8.0 @until:8.0
      Examples: On 8.0
        | expression              | result | type            | outcome      |
        | LEAST(0x61, 0x62) DIV 1 | 0      | BIGINT UNSIGNED | warning 1366 |

      @since:9.7
      Examples: On 9.7
        | expression              | result | type   | outcome      |
        | LEAST(0x61, 0x62) DIV 1 | 0      | BIGINT | warning 1366 |
