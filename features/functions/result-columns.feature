@observed
Feature: The columns that CREATE TABLE ... SELECT makes for functions

  @incidental
  Rule: A function's column is sized from the types of its operands, and is NOT NULL if the function never gives NULL

    Scenario Outline: <expression> makes <type>
      Given the setup:
        """
        CREATE TABLE t (ti TINYINT NOT NULL, su SMALLINT UNSIGNED, bu BIGINT UNSIGNED, d DECIMAL(10,2) NOT NULL, du DECIMAL(5,0) UNSIGNED, f FLOAT, x DOUBLE, s VARCHAR(10), b VARBINARY(4)) CHARSET utf8mb4;
        CREATE TABLE u SELECT <expression> AS v FROM t;
        """
      When I execute "SHOW COLUMNS FROM u"
      Then the rows are:
        | v | <type> | <nullable> | "" | <default> | "" |

      Examples:
        | expression                      | type          | nullable | default |
        | HEX(s)                          | varchar(80)   | YES      | NULL    |
        | UNHEX(s)                        | varbinary(20) | YES      | NULL    |
        | UNHEX(ti)                       | varbinary(2)  | YES      | NULL    |
        | CONCAT(ti, x)                   | varchar(26)   | YES      | NULL    |
        | CAST(s AS BINARY)               | varbinary(40) | YES      | NULL    |
        | CAST(d AS BINARY)               | varbinary(12) | YES      | NULL    |
        | IF(ti, s, x)                    | varchar(22)   | YES      | NULL    |
        | SIN(ti)                         | double        | YES      | NULL    |
        | RADIANS(ti)                     | double        | NO       | 0       |
        | CASE WHEN su THEN ti ELSE d END | decimal(10,2) | NO       | 0.00    |

      @until:5.7
      Examples:
        | expression      | type                   | nullable | default |
        | FORMAT(d, 2)    | varchar(49)            | YES      | NULL    |
        | FORMAT(x, 2)    | varchar(62)            | YES      | NULL    |
        | FORMAT(f, 2)    | varchar(49)            | YES      | NULL    |
        | CONV(ti, 10, 2) | varchar(16)            | YES      | NULL    |
        | CONCAT(s, b)    | varbinary(14)          | YES      | NULL    |
        | LENGTH(ti)      | int(10)                | NO       | 0       |
        | ASCII(ti)       | int(3)                 | NO       | 0       |
        | CRC32(ti)       | int(10) unsigned       | NO       | 0       |
        | BIT_COUNT(ti)   | int(2)                 | NO       | 0       |
        | INTERVAL(su, 1) | int(2)                 | NO       | 0       |
        | BIT_OR(su)      | bigint(21) unsigned    | NO       | 0       |
        | bu % du         | decimal(20,0) unsigned | YES      | NULL    |
        | su % su         | int(5) unsigned        | YES      | NULL    |
        | ti DIV f        | int(4)                 | YES      | NULL    |
        | f DIV ti        | bigint(12)             | YES      | NULL    |

      @since:8.0
      Examples:
        | expression      | type                   | nullable | default |
        | FORMAT(d, 2)    | varchar(48)            | YES      | NULL    |
        | FORMAT(x, 2)    | varchar(61)            | YES      | NULL    |
        | FORMAT(f, 2)    | varchar(48)            | YES      | NULL    |
        | CONV(ti, 10, 2) | varchar(65)            | YES      | NULL    |
        | CONCAT(s, b)    | varbinary(44)          | YES      | NULL    |
        | LENGTH(ti)      | int                    | NO       | 0       |
        | ASCII(ti)       | int                    | NO       | 0       |
        | CRC32(ti)       | int unsigned           | NO       | 0       |
        | BIT_COUNT(ti)   | bigint                 | NO       | 0       |
        | INTERVAL(su, 1) | int                    | NO       | 0       |
        | BIT_OR(su)      | bigint unsigned        | NO       | 0       |
        | bu % du         | decimal(21,0) unsigned | YES      | NULL    |
        | su % su         | int unsigned           | YES      | NULL    |
        | ti DIV f        | bigint                 | YES      | NULL    |
        | f DIV ti        | bigint                 | YES      | NULL    |
