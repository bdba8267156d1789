Feature: Comparing numbers

  Rule: Integers compare by value, whatever their signs

    @claim:compare.integers
    Scenario Outline: <left> against <right>: less <less>, equal <equal>, greater <greater>
      When I execute "SELECT <left> < <right>, <left> = <right>, <left> > <right>"
      Then the rows are:
        | <less> | <equal> | <greater> |

      Examples: Integers, whatever their signs
        | left                | right                | less | equal | greater |
        | 1                   | 1                    | 0    | 1     | 0       |
        | 1                   | 2                    | 1    | 0     | 0       |
        | -1                  | 18446744073709551615 | 1    | 0     | 0       |
        | -1                  | CAST(0 AS UNSIGNED)  | 1    | 0     | 0       |
        | 9223372036854775808 | 9223372036854775807  | 0    | 0     | 1       |
        | 9223372036854775808 | -9223372036854775808 | 0    | 0     | 1       |
        | 9223372036854775808 | 18446744073709551615 | 1    | 0     | 0       |

  Rule: A comparison with NULL is NULL

    @claim:compare.null
    Scenario Outline: <left> against <right>: less <less>, equal <equal>, greater <greater>
      When I execute "SELECT <left> < <right>, <left> = <right>, <left> > <right>"
      Then the rows are:
        | <less> | <equal> | <greater> |

      Examples: Integers, whatever their signs
        | left | right | less | equal | greater |
        | 1    | NULL  | NULL | NULL  | NULL    |

  Rule: Decimals compare exactly, with each other and with integers

    @claim:compare.decimal-with-exact
    Scenario Outline: <left> against <right>: less <less>, equal <equal>, greater <greater>
      When I execute "SELECT <left> < <right>, <left> = <right>, <left> > <right>"
      Then the rows are:
        | <less> | <equal> | <greater> |

      Examples: Decimals compare exactly
        | left                 | right                  | less | equal | greater |
        | 1.10                 | 1.1                    | 0    | 1     | 0       |
        | 1.10                 | 1                      | 0    | 0     | 1       |
        | 1.10                 | 1.101                  | 1    | 0     | 0       |
        | 18446744073709551615 | 18446744073709551615.0 | 0    | 1     | 0       |
        | 18446744073709551615 | 18446744073709551615.1 | 1    | 0     | 0       |

  Rule: An exact number and a double compare as doubles

    @claim:compare.decimal-with-float
    Scenario Outline: <left> against <right>: less <less>, equal <equal>, greater <greater>
      When I execute "SELECT <left> < <right>, <left> = <right>, <left> > <right>"
      Then the rows are:
        | <less> | <equal> | <greater> |

      Examples: A double or a string makes it approximate
        | left             | right              | less | equal | greater |
        | 9007199254740993 | 9007199254740992e0 | 0    | 1     | 0       |
        | 0.1              | 0.1e0              | 0    | 1     | 0       |
        | -0e0             | 0                  | 0    | 1     | 0       |

  Rule: A number and a string compare as doubles

    @claim:compare.string-with-number
    Scenario Outline: <left> against <right>: less <less>, equal <equal>, greater <greater>
      When I execute "SELECT <left> < <right>, <left> = <right>, <left> > <right>"
      Then the rows are:
        | <less> | <equal> | <greater> |

      Examples: A double or a string makes it approximate
        | left             | right              | less | equal | greater |
        | 9007199254740993 | '9007199254740992' | 0    | 1     | 0       |
        | 0.1              | '0.10'             | 0    | 1     | 0       |

      Examples: Two strings compare as text
        | left | right | less | equal | greater |
        | '10' | 9     | 0    | 0     | 1       |

  Rule: Two strings compare as text, even if both hold numbers

    @claim:compare.strings
    Scenario Outline: <left> against <right>: less <less>, equal <equal>, greater <greater>
      When I execute "SELECT <left> < <right>, <left> = <right>, <left> > <right>"
      Then the rows are:
        | <less> | <equal> | <greater> |

      Examples: Two strings compare as text
        | left | right  | less | equal | greater |
        | '10' | '9'    | 1    | 0     | 0       |
        | '10' | '10.0' | 1    | 0     | 0       |
        | 'a'  | 'A'    | 0    | 1     | 0       |

  Rule: The other comparison operators agree with < and =, and only <=> is never NULL

    @claim:comparison.order @claim:comparison.not-equal @claim:comparison.null-safe
    Scenario Outline: Each comparison operator on <left> and <right>
      When I execute "SELECT <left> <= <right>, <left> >= <right>, <left> <> <right>, <left> != <right>, <left> <=> <right>"
      Then the rows are:
        | <at most> | <at least> | <unequal> | <also unequal> | <null safe> |

      Examples:
        | left                 | right | at most | at least | unequal | also unequal | null safe |
        | 1                    | 0     | 0       | 1        | 1       | 1            | 0         |
        | 1                    | 1.0   | 1       | 1        | 0       | 0            | 1         |
        | 1                    | 2e0   | 1       | 0        | 1       | 1            | 0         |
        | 1                    | NULL  | NULL    | NULL     | NULL    | NULL         | 0         |
        | NULL                 | NULL  | NULL    | NULL     | NULL    | NULL         | 1         |
        | 18446744073709551615 | -1    | 0       | 1        | 1       | 1            | 0         |

  Rule: A bare BIGINT column is compared with a constant as an integer, where the manual says as doubles; an expression is not

    @observed
    Scenario Outline: With 9007199254740993 in a BIGINT column: <expression> gives <result>
      Given the setup:
        """
        CREATE TABLE t (a BIGINT);
        INSERT INTO t VALUES (9007199254740993);
        """
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression                                          | result | type   | outcome      |
        | a = 9007199254740992                                | 0      | BIGINT | ok           |
        | a = 9007199254740992e0                              | 0      | BIGINT | ok           |
        | a = '9007199254740992'                              | 0      | BIGINT | ok           |
        | a = '9007199254740993'                              | 1      | BIGINT | ok           |
        | '9007199254740992' < a                              | 1      | BIGINT | ok           |
        | a + 0 = '9007199254740992'                          | 1      | BIGINT | ok           |
        | a = 9007199254740993.1                              | 0      | BIGINT | ok           |
        | a < 1e30                                            | 1      | BIGINT | ok           |
        | a = 'x'                                             | 0      | BIGINT | warning 1292 |
        | a IN ('9007199254740992', '1')                      | 0      | BIGINT | ok           |
        | a BETWEEN '9007199254740992' AND '9007199254740992' | 0      | BIGINT | ok           |
