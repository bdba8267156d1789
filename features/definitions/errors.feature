Feature: Column definitions that are refused

  Rule: A width, precision or scale beyond its type's limit is refused, each with its own error

    @observed
    Scenario Outline: (<columns>) is refused with error <code>
      When I execute "CREATE TABLE t (<columns>)"
      Then it fails with error <code> (<sqlstate>) "<message>"

      Examples: Width, precision and scale
        | columns          | code | sqlstate | message                                                                  |
        | a INT(256)       | 1439 | 42000    | Display width out of range for column 'a' (max = 255)                    |
        | a DECIMAL(66)    | 1426 | 42000    | Too-big precision 66 specified for 'a'. Maximum is 65.                   |
        | a DECIMAL(65,31) | 1425 | 42000    | Too big scale 31 specified for column 'a'. Maximum is 30.                |
        | a DECIMAL(66,31) | 1425 | 42000    | Too big scale 31 specified for column 'a'. Maximum is 30.                |
        | a DECIMAL(2,3)   | 1427 | 42000    | For float(M,D), double(M,D) or decimal(M,D), M must be >= D (column 'a'). |
        | a FLOAT(54)      | 1063 | 42000    | Incorrect column specifier for column 'a'                                |
        | a FLOAT(2,3)     | 1427 | 42000    | For float(M,D), double(M,D) or decimal(M,D), M must be >= D (column 'a'). |
        | a FLOAT(256,2)   | 1439 | 42000    | Display width out of range for column 'a' (max = 255)                    |
        | a DOUBLE(40,31)  | 1425 | 42000    | Too big scale 31 specified for column 'a'. Maximum is 30.                |
        | a DOUBLE(256,30) | 1439 | 42000    | Display width out of range for column 'a' (max = 255)                    |
        | a BIT(0)         | 3013 | HY000    | Invalid size for column 'a'.                                             |
        | a BIT(65)        | 1439 | 42000    | Display width out of range for column 'a' (max = 64)                     |

    @observed
    Scenario Outline: The largest legal definition <type> is accepted
      When I execute "CREATE TABLE t (a <type>)"
      Then it succeeds

      Examples:
        | type           |
        | DECIMAL(65,30) |
        | DECIMAL(30,30) |
        | FLOAT(255,30)  |
        | DOUBLE(255,30) |
        | DOUBLE(30,30)  |

  Rule: A default that does not fit its column is refused

    @observed
    Scenario Outline: (<columns>) is refused with error <code>
      When I execute "CREATE TABLE t (<columns>)"
      Then it fails with error <code> (<sqlstate>) "<message>"

      Examples: Defaults
        | columns                     | code | sqlstate | message                       |
        | a TINYINT DEFAULT 128       | 1067 | 42000    | Invalid default value for 'a' |
        | a INT UNSIGNED DEFAULT -1   | 1067 | 42000    | Invalid default value for 'a' |
        | a INT NOT NULL DEFAULT NULL | 1067 | 42000    | Invalid default value for 'a' |
        | a INT DEFAULT 'x'           | 1067 | 42000    | Invalid default value for 'a' |
        | a DECIMAL(3,1) DEFAULT 100  | 1067 | 42000    | Invalid default value for 'a' |
        | a FLOAT DEFAULT 1e39        | 1067 | 42000    | Invalid default value for 'a' |
        | a BIT(2) DEFAULT 4          | 1067 | 42000    | Invalid default value for 'a' |

  Rule: A table has at most one AUTO_INCREMENT column, which is a key, has no default and is no DECIMAL

    @observed
    Scenario Outline: (<columns>) is refused with error <code>
      When I execute "CREATE TABLE t (<columns>)"
      Then it fails with error <code> (<sqlstate>) "<message>"

      Examples: Keys and AUTO_INCREMENT
        | columns                                    | code | sqlstate | message                                                                  |
        | a INT AUTO_INCREMENT                       | 1075 | 42000    | Incorrect table definition; there can be only one auto column and it must be defined as a key |
        | a SERIAL, b SERIAL                         | 1075 | 42000    | Incorrect table definition; there can be only one auto column and it must be defined as a key |
        | a INT AUTO_INCREMENT DEFAULT 1 PRIMARY KEY | 1067 | 42000    | Invalid default value for 'a'                                            |
        | a DECIMAL AUTO_INCREMENT PRIMARY KEY       | 1063 | 42000    | Incorrect column specifier for column 'a'                                |

  Rule: A table has one primary key, on columns that exist and are not NULL, and no two columns of one name

    @observed
    Scenario Outline: (<columns>) is refused with error <code>
      When I execute "CREATE TABLE t (<columns>)"
      Then it fails with error <code> (<sqlstate>) "<message>"

      Examples: Keys and AUTO_INCREMENT
        | columns                              | code | sqlstate | message                                                                  |
        | a INT PRIMARY KEY, b INT PRIMARY KEY | 1068 | 42000    | Multiple primary key defined                                             |
        | a INT NULL PRIMARY KEY               | 1171 | 42000    | All parts of a PRIMARY KEY must be NOT NULL; if you need NULL in a key, use UNIQUE instead |
        | a INT, KEY (b)                       | 1072 | 42000    | Key column 'b' doesn't exist in table                                    |
        | a INT, A INT                         | 1060 | 42S21    | Duplicate column name 'A'                                                |
