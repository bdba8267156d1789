@observed
Feature: Arguments that a mathematical function does not take

  Rule: A logarithm of a number that is not positive, or to base 1, is NULL with warning 3020

    Scenario Outline: <expression> is <result> with <outcome>
      When I execute "SELECT <expression>"
      Then it gives "<result>"
      And the outcome is "<outcome>"

      Examples:
        | expression     | result | outcome      |
        | LN(0)          | NULL   | warning 3020 |
        | LOG(-1)        | NULL   | warning 3020 |
        | LOG2(0)        | NULL   | warning 3020 |
        | LOG10(-0.5)    | NULL   | warning 3020 |
        | LOG(0, 2)      | NULL   | warning 3020 |
        | LOG(1, 2)      | NULL   | warning 3020 |
        | LOG(2, 0)      | NULL   | warning 3020 |
        | LOG(2, 1)      | 0      | ok           |
        | LOG(-1, NULL)  | NULL   | warning 3020 |
        | LOG(2, NULL)   | NULL   | ok           |
        | LOG(NULL, 'x') | NULL   | ok           |

    Scenario Outline: Storing <expression> in strict mode gives <outcome>
      Given the setup "CREATE TABLE t (x DOUBLE)"
      When I execute "INSERT INTO t VALUES (<expression>)"
      Then the outcome is "<outcome>"

      Examples:
        | expression | outcome    |
        | LN(0)      | error 3020 |
        | SQRT(-1)   | ok         |
        | ASIN(2)    | ok         |

  Rule: An inverse sine or cosine beyond 1 is NULL without a warning

    Scenario Outline: <expression> is <result> with <outcome>
      When I execute "SELECT <expression>"
      Then it gives "<result>"
      And the outcome is "<outcome>"

      Examples:
        | expression       | result             | outcome      |
        | ASIN(1.0000001)  | NULL               | ok           |
        | ASIN(1)          | 1.5707963267948966 | ok           |
        | ACOS(-1.0000001) | NULL               | ok           |
        | ATAN(NULL, 'x')  | NULL               | ok           |
        | ATAN('x', NULL)  | NULL               | warning 1292 |
        | ASIN(2) IS NULL  | 1                  | ok           |

  Rule: A result beyond the largest double is error 1690, which names the call

    Scenario Outline: <expression> overflows
      When I execute "SELECT <expression>"
      Then it fails with error <code> (<state>) "<message>"

      Examples:
        | expression                                                         | code | state | message                                                                                                 |
        | EXP(710)                                                           | 1690 | 22003 | DOUBLE value is out of range in 'exp(710)'                                                              |
        | COT(0)                                                             | 1690 | 22003 | DOUBLE value is out of range in 'cot(0)'                                                                |
        | DEGREES(1e308)                                                     | 1690 | 22003 | DOUBLE value is out of range in 'degrees(1e308)'                                                        |
        | POWER(10, 309)                                                     | 1690 | 22003 | DOUBLE value is out of range in 'pow(10,309)'                                                           |
        | (LN(9) + LOG(9) + LOG(2, 9) + LOG2(9) + LOG10(9)) * 1e308          | 1690 | 22003 | DOUBLE value is out of range in '(((((ln(9) + log(9)) + log(2,9)) + log2(9)) + log10(9)) * 1e308)'      |
        | (ATAN2(1, 2) + SIN(1) + PI() + RADIANS(1) + CEIL(1)) * 1e308       | 1690 | 22003 | DOUBLE value is out of range in '(((((atan(1,2) + sin(1)) + pi()) + radians(1)) + ceiling(1)) * 1e308)' |
        | (BIT_COUNT(7) + CRC32(1) + OCTET_LENGTH(1) + OCT(9)) * 1e308       | 1690 | 22003 | DOUBLE value is out of range in '((((bit_count(7) + crc32(1)) + length(1)) + conv(9,10,8)) * 1e308)'    |
        | (FORMAT(2, 0) + STRCMP(1, 1) + INTERVAL(1, 2) + UNHEX(31)) * 1e308 | 1690 | 22003 | DOUBLE value is out of range in '((((format(2,0) + strcmp(1,1)) + interval(1,2)) + unhex(31)) * 1e308)' |

  Rule: A call with the wrong number of arguments is error 1582, or a syntax error if the grammar has the function

    Scenario Outline: <expression> is <result>
      When I execute "SELECT <expression>"
      Then it gives "<result>"

      Examples:
        | expression         | result     |
        | PI(1)              | error 1582 |
        | SIN()              | error 1582 |
        | ATAN(1, 2, 3)      | error 1582 |
        | CONV(1, 2)         | error 1582 |
        | ISNULL(1, 2)       | error 1582 |
        | FORMAT(1)          | error 1064 |
        | FORMAT(1, 2, 3, 4) | error 1064 |

      @since:9.7
      Examples:
        | expression   | result     |
        | LOG()        | error 1064 |
        | LOG(1, 2, 3) | error 1064 |

      @until:8.0
      Examples:
        | expression   | result     |
        | LOG()        | error 1582 |
        | LOG(1, 2, 3) | error 1582 |

    @incidental
    Scenario Outline: The message for <expression> quotes what follows the last argument
      When I execute "SELECT <expression>"
      Then it fails with error <code> (<state>) "<message>"

      @until:5.7
      Examples:
        | expression | code | state | message                                                                                                                                              |
        | MOD(1,2,3) | 1064 | 42000 | You have an error in your SQL syntax; check the manual that corresponds to your MySQL server version for the right syntax to use near '3)' at line 1 |

      @since:8.0
      Examples:
        | expression | code | state | message                                                                                                                                               |
        | MOD(1,2,3) | 1064 | 42000 | You have an error in your SQL syntax; check the manual that corresponds to your MySQL server version for the right syntax to use near ',3)' at line 1 |
