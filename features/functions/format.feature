@observed
Feature: FORMAT

  Rule: FORMAT rounds an exact number half away from zero and a double half to even, and groups the digits by three

    Scenario Outline: <expression> is <result>
      When I execute "SELECT <expression>"
      Then it gives "<result>"
      And the type is "<type>"

      Examples:
        | expression                      | result                        | type    |
        | FORMAT(1234567.891, 2)          | 1,234,567.89                  | VARCHAR |
        | FORMAT(-123456.5, 0)            | -123,457                      | VARCHAR |
        | FORMAT(-123, 1)                 | -123.0                        | VARCHAR |
        | FORMAT(999.995, 2)              | 1,000.00                      | VARCHAR |
        | FORMAT(2.5, 0)                  | 3                             | VARCHAR |
        | FORMAT(2.5e0, 0)                | 2                             | VARCHAR |
        | FORMAT('2.5', 0)                | 2                             | VARCHAR |
        | FORMAT(-0.001, 2)               | 0.00                          | VARCHAR |
        | FORMAT(-1e-10, 2)               | -0.00                         | VARCHAR |
        | FORMAT(1e20, 1)                 | 100,000,000,000,000,000,000.0 | VARCHAR |
        | FORMAT(18446744073709551615, 1) | 18,446,744,073,709,551,615.0  | VARCHAR |
        | FORMAT(0x41, 1)                 | 65.0                          | VARCHAR |
        | FORMAT(NULL, 1)                 | NULL                          | VARCHAR |
        | FORMAT(NULL + 1, 1)             | NULL                          | VARCHAR |
        | FORMAT(1 DIV 0, 1)              | NULL                          | VARCHAR |

      @since:9.7
      Examples:
        | expression        | result       | type    |
        | FORMAT(1 / 3, 10) | 0.3333000000 | VARCHAR |

      @until:8.0
      Examples:
        | expression        | result       | type    |
        | FORMAT(1 / 3, 10) | 0.3333333330 | VARCHAR |

  @incidental
  Rule: Only the low 32 bits of the places count

    Scenario Outline: <expression> is <result>
      When I execute "SELECT <expression>"
      Then it gives "<result>"

      Examples:
        | expression            | result |
        | FORMAT(1, 4294967297) | 1.0    |

  Rule: The places are rounded to an integer, and kept from 0 to 30

    Scenario Outline: <expression> is <result>
      When I execute "SELECT <expression>"
      Then it gives "<result>"

      Examples:
        | expression         | result                           |
        | FORMAT(1.25, 1.5)  | 1.25                             |
        | FORMAT(1234.5, -1) | 1,235                            |
        | FORMAT(1, 31)      | 1.000000000000000000000000000000 |
        | FORMAT(0.1e0, 30)  | 0.100000000000000000000000000000 |
        | FORMAT(1, NULL)    | NULL                             |

  Rule: A locale chooses the point and the grouping

    Scenario Outline: In <locale> the number is <result>
      When I execute "SELECT FORMAT(-1234567.891, 2, '<locale>')"
      Then it gives "<result>"
      And the outcome is "<outcome>"

      Examples:
        | locale | result        | outcome |
        | en_US  | -1,234,567.89 | ok      |
        | EN_gb  | -1,234,567.89 | ok      |
        | de_DE  | -1.234.567,89 | ok      |
        | fr_FR  | -1234567,89   | ok      |
        | ru_RU  | -1 234 567,89 | ok      |
        | de_CH  | -1'234'567.89 | ok      |
        | it_CH  | -1'234'567,89 | ok      |
        | en_IN  | -12,34,567.89 | ok      |
        | sr_RS  | -1234567.89   | ok      |
        | es_AR  | -1.234.567,89 | ok      |
        | es_US  | -1,234,567.89 | ok      |

      @until:5.7
      Examples:
        | locale | result      | outcome |
        | es_ES  | -1234567,89 | ok      |
        | es_MX  | -1234567.89 | ok      |
        | es_CR  | -1234567.89 | ok      |

      @since:8.0
      Examples:
        | locale | result        | outcome |
        | es_ES  | -1.234.567,89 | ok      |
        | es_MX  | -1,234,567.89 | ok      |
        | es_CR  | -1 234 567,89 | ok      |

    Scenario Outline: <expression> is <result>
      When I execute "SELECT <expression>"
      Then it gives "<result>"

      Examples:
        | expression                           | result     |
        | HEX(FORMAT(1234, 0, 'bg_BG'))        | 3100323334 |
        | FORMAT(1234, 1, CONCAT('de', '_DE')) | 1.234,0    |

  Rule: An unknown locale is taken for en_US, with warning 1649

    Scenario Outline: <expression> is <result>
      When I execute "SELECT <expression>"
      Then it gives "<result>"
      And the warnings are:
        | Warning | <code> | <message> |

      Examples:
        | expression                 | result  | code | message                |
        | FORMAT(1234.5, 1, 'xx')    | 1,234.5 | 1649 | Unknown locale: 'xx'   |
        | FORMAT(1234.5, 1, NULL)    | 1,234.5 | 1649 | Unknown locale: 'NULL' |
        | FORMAT(1234.5, NULL, 0x41) | NULL    | 1649 | Unknown locale: 'A'    |

  @incidental
  Rule: A locale that is a literal is looked up once, and any other for each row

    Scenario Outline: <locale> gives <outcome>
      Given the setup:
        """
        CREATE TABLE t (n INT);
        INSERT INTO t VALUES (1), (2);
        """
      When I execute "SELECT MAX(FORMAT(n, 0, <locale>)) FROM t"
      Then the outcome is "<outcome>"

      Examples:
        | locale       | outcome                    |
        | 'xx'         | warning 1649               |
        | CONCAT('xx') | warning 1649, warning 1649 |

  @bug
  Rule: FORMAT puts the point among the whole digits of a DECIMAL that has no room for its places

    Scenario Outline: The text of 73 digits with <places> place has <result> characters
      When I execute "SELECT LENGTH(FORMAT(1000000000000000000000000000000000000000000000000000000000000000000000000, <places>))"
      Then it gives "<result>"
      But the right answer is "<right>"

      Examples:
        | places | result | right |
        | 1      | 96     | 99    |
