@observed
Feature: Edges of row comparisons and INTERVAL

  Rule: Rows are ordered by their first pair that differs, and a NULL before it makes the answer NULL

    Scenario Outline: <expression> is <result>
      When I execute "SELECT <expression>"
      Then it gives "<result>"

      Examples:
        | expression                  | result |
        | (1, 2) < (1, 3)             | 1      |
        | (1, 2) < (1, 2)             | 0      |
        | (1, 2) <= (1, 2)            | 1      |
        | (2, 0) > (1, 9)             | 1      |
        | (1, NULL) < (2, 1)          | 1      |
        | (1, NULL) < (1, 2)          | NULL   |
        | (1, 2) >= (NULL, 3)         | NULL   |
        | (NULL, 1) = (1, 2)          | 0      |
        | (1, NULL) <=> (1, NULL)     | 1      |
        | (1, 2) <> (1, 3)            | 1      |
        | (1, (2, 3)) = (1, (2, 3.0)) | 1      |

  Rule: A row is in a list if all its pairs are equal, and may be if none differs

    Scenario Outline: <expression> is <result>
      When I execute "SELECT <expression>"
      Then it gives "<result>"

      Examples:
        | expression                        | result |
        | (1, 2) IN ((3, 4), (1, 2))        | 1      |
        | (1, 2) IN ((1, 3), (2, 2))        | 0      |
        | (1, 2) IN ((1, 2))                | 1      |
        | (1, NULL) IN ((1, 2), (2, 2))     | NULL   |
        | (1, NULL) IN ((2, 2), (3, 2))     | 0      |
        | (1, 2) NOT IN ((1, NULL), (1, 2)) | 0      |
        | (1.5, 2) NOT IN ((1, 2), (2, 1))  | 1      |

  Rule: Rows of different sizes cannot be compared

    Scenario Outline: <expression> is refused
      When I execute "SELECT <expression>"
      Then it fails with error <code> (<state>) "<message>"

      Examples:
        | expression         | code | state | message                            |
        | (1, 2) = (1, 2, 3) | 1241 | 21000 | Operand should contain 2 column(s) |
        | (1, 2, 3) < (1, 2) | 1241 | 21000 | Operand should contain 3 column(s) |
        | (1, 2) IN (1, 2)   | 1241 | 21000 | Operand should contain 2 column(s) |

  @incidental
  Rule: A message prints an equality of rows pair by pair

    Scenario Outline: <expression> overflows
      When I execute "SELECT <expression>"
      Then it fails with error <code> (<state>) "<message>"

      Examples:
        | expression                                                 | code | state | message                                                                                      |
        | (((1, 2) < (1, 3)) + ((1, 2) IN ((1, 2), (2, 3)))) * 1e308 | 1690 | 22003 | DOUBLE value is out of range in '((((1,2) < (1,3)) + ((1,2) in ((1,2),(2,3)))) * 1e308)'     |
        | (((1, 2) <> (1, 3)) + (ROW(1, 2) = ROW(1, 2))) * 1e308     | 1690 | 22003 | DOUBLE value is out of range in '((((1 <> 1) or (2 <> 3)) + ((1 = 1) and (2 = 2))) * 1e308)' |

  Rule: INTERVAL compares exact numbers exactly, skips NULL bounds, and searches eight or more constant bounds by halves

    Scenario Outline: <expression> is <result>
      When I execute "SELECT <expression>"
      Then it gives "<result>"

      Examples:
        | expression                                     | result |
        | INTERVAL(9007199254740992, 9007199254740993)   | 0      |
        | INTERVAL(9007199254740992, 9007199254740993e0) | 1      |
        | INTERVAL(2e0, 1, 2, 3)                         | 2      |
        | INTERVAL(2.5, 1, 2.5, 3)                       | 2      |
        | INTERVAL(2, NULL, 1, 3)                        | 2      |
        | INTERVAL(NULL, 1) IS NULL                      | 0      |
        | INTERVAL(5, 9, 1, 1, 1, 1, 1, 9)               | 0      |
        | INTERVAL(5, 9, 1, 1, 1, 1, 1, 1, 9)            | 7      |
        | INTERVAL(5, 9, 1, 1, 1, 1, 1, NULL, 9)         | 0      |
        | INTERVAL(0, 1, 2, 3, 4, 5, 6, 7, 8)            | 0      |
        | INTERVAL(8, 1, 2, 3, 4, 5, 6, 7, 8)            | 8      |

  @incidental
  Rule: The constants of a row are evaluated in advance, on 5.7 only up to the first NULL

    Scenario Outline: <expression> gives <outcome>
      When I execute "SELECT <expression>"
      Then the outcome is "<outcome>"

      Examples:
        | expression               | outcome      |
        | (0, '1x' + 0) < (1, 0)   | warning 1292 |
        | INTERVAL(0, 1, '2x' + 0) | warning 1292 |

      @until:5.7
      Examples:
        | expression                      | outcome |
        | (0, NULL, '1x' + 0) < (1, 0, 0) | ok      |

      @since:8.0
      Examples:
        | expression                      | outcome      |
        | (0, NULL, '1x' + 0) < (1, 0, 0) | warning 1292 |

    Scenario Outline: <expression> is <result>
      When I execute "SELECT <expression>"
      Then it gives "<result>"

      @until:5.7
      Examples:
        | expression                             | result |
        | TRUNCATE('1.55', INTERVAL(0, NULL, 0)) | 1.55   |
        | TRUNCATE('1.5', INTERVAL(0, 0, NULL))  | 1.50   |
