@observed
Feature: Lengths and checksums of numbers and text

  Rule: LENGTH, CRC32 and their like work on the text of a number

    Scenario Outline: <expression> is <result>
      When I execute "SELECT <expression>"
      Then it gives "<result>"
      And the type is "<type>"

      Examples:
        | expression               | result     | type            |
        | LENGTH(-1.50)            | 5          | BIGINT          |
        | LENGTH(1e20)             | 4          | BIGINT          |
        | LENGTH(1 / 3)            | 6          | BIGINT          |
        | BIT_LENGTH(12)           | 16         | BIGINT          |
        | CHARACTER_LENGTH(0x4142) | 2          | BIGINT          |
        | ASCII(-1)                | 45         | BIGINT          |
        | ASCII('')                | 0          | BIGINT          |
        | CRC32(1.0)               | 4147539765 | BIGINT UNSIGNED |
        | CRC32('')                | 0          | BIGINT UNSIGNED |
        | CRC32(NULL)              | NULL       | BIGINT UNSIGNED |

  Rule: They see the bytes of the character set that the text is in

    Scenario Outline: <expression> is <result>
      Given the setup:
        """
        CREATE TABLE t (l VARCHAR(5) CHARSET latin1, u VARCHAR(5) CHARSET utf8mb4);
        INSERT INTO t VALUES ('é€1', 'é€1');
        """
      When I execute "SELECT <expression> FROM t"
      Then it gives "<result>"

      Examples:
        | expression                     | result       |
        | LENGTH(l)                      | 3            |
        | LENGTH(u)                      | 6            |
        | CHAR_LENGTH(l)                 | 3            |
        | CHAR_LENGTH(u)                 | 3            |
        | CHAR_LENGTH(CAST(u AS BINARY)) | 6            |
        | ASCII(l)                       | 233          |
        | ASCII(u)                       | 195          |
        | CRC32(l)                       | 858761804    |
        | HEX(l)                         | E98031       |
        | HEX(u)                         | C3A9E282AC31 |

  Rule: STRCMP compares bytes if either operand is a number

    Scenario Outline: <expression> is <result>
      When I execute "SELECT <expression>"
      Then it gives "<result>"

      Examples:
        | expression             | result |
        | STRCMP(10, 9)          | -1     |
        | STRCMP(1e20, '1E20')   | 1      |
        | STRCMP('1e20', '1E20') | 0      |
        | STRCMP('+2', -1)       | -1     |
        | STRCMP(1, NULL)        | NULL   |

  Rule: UNHEX gives bytes, or NULL with warning 1411 for what is no hex digit

    Scenario Outline: <expression> is <result>
      When I execute "SELECT <expression>"
      Then it gives "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression         | result  | type      | outcome      |
        | UNHEX(3132)        | 12      | VARBINARY | ok           |
        | UNHEX('fff')       | x'0FFF' | VARBINARY | ok           |
        | UNHEX(NULL)        | NULL    | VARBINARY | ok           |
        | UNHEX(1.5)         | NULL    | VARBINARY | warning 1411 |
        | UNHEX('g') IS NULL | 1       | BIGINT    | warning 1411 |

  Rule: REPLACE changes every match in a text, whatever the collation

    Scenario Outline: <expression> is <result>
      When I execute "SELECT <expression>"
      Then it gives "<result>"
      And the type is "<type>"

      Examples:
        | expression                        | result  | type    |
        | REPLACE('1,234,567', ',', '') + 1 | 1234568 | DOUBLE  |
        | REPLACE('aAa', 'a', 'bc')         | bcAbc   | VARCHAR |
        | REPLACE('a', '', 'b')             | a       | VARCHAR |
        | REPLACE('a', 'a', NULLIF('', '')) | NULL    | VARCHAR |
        | REPLACE('a', NULLIF('', ''), 'b') | NULL    | VARCHAR |
        | REPLACE(NULLIF('', ''), 'a', 'b') | NULL    | VARCHAR |
