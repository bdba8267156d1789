Feature: Assigning other values to a BIT column

  Rule: In strict mode, inserting a value outside the column's range fails with an error

    @claim:range.strict-rejects
    Scenario Outline: <type> rejects <value>
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then it fails with error <error>
      And table "t" is empty

      Examples:
        | type   | value    | error |
        | BIT(1) | 2        | 1406  |
        | BIT(4) | b'10000' | 1406  |
        | BIT(8) | 256      | 1406  |

  Rule: A BIT(M) column stores an integer as its bits, and one that needs more than M bits as all ones, with a warning

    @observed
    Scenario Outline: Without strict mode, <type> stores <value> as <stored>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples:
        | type    | value                  | stored                                                              | outcome      |
        | BIT(4)  | 15                     | b'1111'                                                             | ok           |
        | BIT(4)  | 16                     | b'1111'                                                             | warning 1264 |
        | BIT(4)  | -1                     | b'1111'                                                             | warning 1264 |
        | BIT(4)  | 0x0F                   | b'1111'                                                             | ok           |
        | BIT(4)  | 0x000F                 | b'1111'                                                             | ok           |
        | BIT(4)  | 0x10                   | b'1111'                                                             | warning 1264 |
        | BIT(4)  | TRUE                   | b'0001'                                                             | ok           |
        | BIT(4)  | NULL                   | NULL                                                                | ok           |
        | BIT(64) | 18446744073709551616   | b'1111111111111111111111111111111111111111111111111111111111111111' | warning 1264 |
        | BIT(64) | 18446744073709551615.0 | b'1111111111111111111111111111111111111111111111111111111111111111' | ok           |

  Rule: A BIT column rounds a decimal, cuts the fraction off a double, and clips a negative decimal to 0

    @observed
    Scenario Outline: Without strict mode, <type> stores <value> as <stored>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples:
        | type    | value | stored                                                              | outcome      |
        | BIT(4)  | 2.5   | b'0011'                                                             | ok           |
        | BIT(4)  | 2.9e0 | b'0010'                                                             | ok           |
        | BIT(4)  | -0.4  | b'0000'                                                             | warning 1264 |
        | BIT(8)  | 255.5 | b'11111111'                                                         | warning 1264 |
        | BIT(64) | -1.0  | b'0000000000000000000000000000000000000000000000000000000000000000' | warning 1264 |

  Rule: A BIT column stores the bytes of a string, not the number that it spells

    @observed
    Scenario Outline: Without strict mode, <type> stores <value> as <stored>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples:
        | type    | value       | stored                                                              | outcome      |
        | BIT(4)  | ''          | b'0000'                                                             | ok           |
        | BIT(4)  | '1'         | b'1111'                                                             | warning 1264 |
        | BIT(8)  | '1'         | b'00110001'                                                         | ok           |
        | BIT(8)  | 'ab'        | b'11111111'                                                         | warning 1264 |
        | BIT(64) | '123456789' | b'1111111111111111111111111111111111111111111111111111111111111111' | warning 1264 |

  Rule: BIT(64) silently stores a negative integer or double in two's complement

    @observed
    Scenario Outline: Without strict mode, <type> stores <value> as <stored>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples:
        | type    | value                | stored                                                              | outcome |
        | BIT(64) | -1                   | b'1111111111111111111111111111111111111111111111111111111111111111' | ok      |
        | BIT(64) | -9223372036854775808 | b'1000000000000000000000000000000000000000000000000000000000000000' | ok      |
        | BIT(64) | -1e0                 | b'1111111111111111111111111111111111111111111111111111111111111111' | ok      |

  Rule: BIT(64) silently stores a wrong value for a double between 2^63 and 2^64

    @observed @bug
    Scenario Outline: Without strict mode, <type> stores <value> as <stored>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"
      But the right answer is "<right>"

      @until:5.7
      Examples: On 5.7
        | type    | value | stored                                                              | outcome | right                                                               |
        | BIT(64) | 1e19  | b'1000000000000000000000000000000000000000000000000000000000000000' | ok      | b'1000101011000111001000110000010010001001111010000000000000000000' |

      @since:8.0
      Examples: On 8.0 and 9.7
        | type    | value | stored                                                              | outcome | right                                                               |
        | BIT(64) | 1e19  | b'0111111111111111111111111111111111111111111111111111111111111111' | ok      | b'1000101011000111001000110000010010001001111010000000000000000000' |

  Rule: BIT(64) takes a double beyond 64 bits without a warning

    @observed @bug
    Scenario Outline: Without strict mode, <type> stores <value> as <stored>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      But the right answer is "<right>"
      And table "t" holds "<stored>"

      @until:5.7
      Examples: On 5.7
        | type    | value | stored                                                              | outcome | right        |
        | BIT(64) | 1e30  | b'1000000000000000000000000000000000000000000000000000000000000000' | ok      | warning 1264 |

      @since:8.0
      Examples: On 8.0 and 9.7
        | type    | value | stored                                                              | outcome | right        |
        | BIT(64) | 1e30  | b'0111111111111111111111111111111111111111111111111111111111111111' | ok      | warning 1264 |

  Rule: In strict mode, a value of too many bits fails as too long, and a negative decimal as out of range

    @observed
    Scenario Outline: In strict mode, BIT(4) rejects <value> as too long
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a BIT(4))"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then it fails with error <code> (<sqlstate>) "<message>"

      Examples:
        | value | code | sqlstate | message                                    |
        | 16    | 1406 | 22001    | Data too long for column 'a' at row 1      |
        | -1    | 1406 | 22001    | Data too long for column 'a' at row 1      |
        | '1'   | 1406 | 22001    | Data too long for column 'a' at row 1      |
        | -1.0  | 1264 | 22003    | Out of range value for column 'a' at row 1 |

  Rule: A BIT column is sent as bytes, and is a binary string where it is read as a string

    @observed
    Scenario Outline: With a BIT(8) of 65 and a BIT(64) of all ones: <expression> gives <result> (<type>)
      Given the setup:
        """
        CREATE TABLE t (a BIT(8), b BIT(64));
        INSERT INTO t VALUES (65, 18446744073709551615);
        """
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression | result      | type      |
        | a          | b'01000001' | BIT       |
        | CONCAT(a)  | A           | VARBINARY |

  Rule: In a numeric context, a BIT column is a BIGINT UNSIGNED

    @observed
    Scenario Outline: With a BIT(8) of 65 and a BIT(64) of all ones: <expression> gives <result> (<type>)
      Given the setup:
        """
        CREATE TABLE t (a BIT(8), b BIT(64));
        INSERT INTO t VALUES (65, 18446744073709551615);
        """
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      Examples:
        | expression              | result                 | type            |
        | a + 0                   | 65                     | BIGINT UNSIGNED |
        | -a                      | -65                    | BIGINT          |
        | a / 2                   | 32.5000                | DECIMAL         |
        | a * 1.5                 | 97.5                   | DECIMAL         |
        | a + 1e0                 | 66                     | DOUBLE          |
        | b + 0                   | 18446744073709551615   | BIGINT UNSIGNED |
        | b + 0.0                 | 18446744073709551615.0 | DECIMAL         |
        | a = 65                  | 1                      | BIGINT          |
        | a = b'1000001'          | 1                      | BIGINT          |
        | b > 0                   | 1                      | BIGINT          |
        | b = -1                  | 0                      | BIGINT          |
        | a & 1                   | 1                      | BIGINT UNSIGNED |
        | BIN(a)                  | 1000001                | VARCHAR         |
        | HEX(a)                  | 41                     | VARCHAR         |
        | CAST(b AS SIGNED)       | -1                     | BIGINT          |
        | CAST(a AS DECIMAL(5,1)) | 65.0                   | DECIMAL         |
        | ABS(a)                  | 65                     | BIGINT UNSIGNED |
        | ROUND(a)                | 65                     | BIGINT UNSIGNED |
        | FLOOR(a)                | 65                     | BIGINT UNSIGNED |
        | SUM(a)                  | 65                     | DECIMAL         |
        | MAX(a) + 0              | 65                     | BIGINT UNSIGNED |
        | IF(a, 1, 0)             | 1                      | BIGINT          |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression | result                | type   |
        | b + 0e0    | 1.8446744073709552e19 | DOUBLE |

    @observed
    Scenario Outline: With a BIT(8) of 65 and a BIT(64) of all ones: <expression> fails
      Given the setup:
        """
        CREATE TABLE t (a BIT(8), b BIT(64));
        INSERT INTO t VALUES (65, 18446744073709551615);
        """
      When I execute "SELECT <expression> AS v FROM t"
      Then it fails with error 1690 (22003) "<message>"

      Examples:
        | expression | message                                                          |
        | a - 66     | BIGINT UNSIGNED value is out of range in '(`test`.`t`.`a` - 66)' |
        | b + 1      | BIGINT UNSIGNED value is out of range in '(`test`.`t`.`b` + 1)'  |

  Rule: On 5.7, a BIT(64) with its top bit set turns negative when it is read as a double

    @observed @bug
    Scenario Outline: With a BIT(8) of 65 and a BIT(64) of all ones: <expression> gives <result> (<type>)
      Given the setup:
        """
        CREATE TABLE t (a BIT(8), b BIT(64));
        INSERT INTO t VALUES (65, 18446744073709551615);
        """
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings
      But the right answer is "<right>"

      @until:5.7
      Examples: On 5.7
        | expression | result | type   | right                 |
        | b + 0e0    | -1     | DOUBLE | 1.8446744073709552e19 |

  Rule: COALESCE of a BIT column and an integer is a binary string on 5.7, and a DECIMAL from 8.0

    @observed
    Scenario Outline: With a BIT(8) of 65 and a BIT(64) of all ones: <expression> gives <result> (<type>)
      Given the setup:
        """
        CREATE TABLE t (a BIT(8), b BIT(64));
        INSERT INTO t VALUES (65, 18446744073709551615);
        """
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And there are no warnings

      @until:5.7
      Examples: On 5.7
        | expression     | result | type      |
        | COALESCE(a, 1) | 65     | VARBINARY |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression     | result | type    |
        | COALESCE(a, 1) | 65     | DECIMAL |
