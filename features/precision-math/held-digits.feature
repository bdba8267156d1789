@observed
Feature: The room that an operand takes in the 81 digits of a DECIMAL

  @incidental
  Rule: On 5.7, a rounded or computed factor takes whole groups of nine digits, and places are lost sooner

    Scenario Outline: <factor> times 64 ones and a tenth
      When I execute "SELECT <factor> * 1111111111111111111111111111111111111111111111111111111111111111.1 % 10"
      Then it gives "<result>"

      Examples:
        | factor              | result   |
        | 3.5                 | 8.50     |
        | ABS(3.5)            | 8.50     |
        | IF(1, 3.5, 0.5)     | 8.50     |
        | COALESCE(NULL, 3.5) | 8.50     |
        | GREATEST(3.5, 0.1)  | 8.50     |
        | 0.5 / 1             | 5.500000 |
        | 3.5 / 1             | 8.500000 |

      @since:8.0
      Examples: On 8.0 and 9.7
        | factor                    | result |
        | 0x03                      | 3.3    |
        | ABS(3.5 + 0)              | 8.50   |
        | -(3.5 + 0)                | -8.50  |
        | ROUND(3.5, 1)             | 8.50   |
        | CAST(3.5 AS DECIMAL(9,1)) | 8.50   |
        | IF(1, 3, 0.5)             | 3.30   |
        | COALESCE(3, 0.5)          | 3.30   |
        | GREATEST(3, 0.1)          | 3.30   |

      @until:5.7
      Examples: On 5.7
        | factor                    | result |
        | 0x03                      | 3.0    |
        | ABS(3.5 + 0)              | 3.00   |
        | -(3.5 + 0)                | -3.00  |
        | ROUND(3.5, 1)             | 3.00   |
        | CAST(3.5 AS DECIMAL(9,1)) | 3.00   |
        | IF(1, 3, 0.5)             | 3.00   |
        | COALESCE(3, 0.5)          | 3.00   |
        | GREATEST(3, 0.1)          | 3.00   |

  @incidental
  Rule: A value that a cast has clipped takes only its own digits

    Scenario Outline: 99 as DECIMAL(<size>)
      When I execute "SELECT CAST(99 AS DECIMAL(<size>)) * 1111111111111111111111111111111111111111111111111111111111111111.1 % 10"
      Then it gives "<result>"

      Examples:
        | size | result |
        | 2,1  | 8.90   |
        | 3,1  | 9.00   |

  @incidental
  Rule: Subtracting needs no room for a carry

    Scenario Outline: <operation>
      When I execute "SELECT 999999999.1111111111111111111111111111111111111111111111111111111111111111 <operation>"
      Then it gives "<result>"

      Examples:
        | operation | result                                                                     |
        | - 0       | 999999999.1111111111111111111111111111111111111111111111111111111111111111 |
        | + 0       | 999999999.111111111111111111111111111111111111111111111111111111111111111  |
        | - -1      | 1000000000.111111111111111111111111111111111111111111111111111111111111111 |
        | + -1      | 999999998.1111111111111111111111111111111111111111111111111111111111111111 |

  @incidental
  Rule: Rounding up beyond 81 digits gives NULL

    Scenario Outline: <first> and 80 nines
      When I execute "SELECT ROUND(<first>99999999999999999999999999999999999999999999999999999999999999999999999999999999, -1)"
      Then it gives "<result>"
      And the outcome is "<outcome>"

      Examples:
        | first | result                                                                            | outcome      |
        | 9     | NULL                                                                              | warning 1292 |
        | 8     | 900000000000000000000000000000000000000000000000000000000000000000000000000000000 | ok           |

  @incidental
  Rule: A quotient of DIV beyond 81 digits is quoted by its first nine groups

    Scenario Outline: <dividend> goes on to list 1690
      When I execute "SELECT <dividend> DIV 3e-38"
      Then it fails with error 1690
      When I execute "SHOW WARNINGS LIMIT 1, 9"
      Then the rows are:
        | Error | 1690 | <message> |

      Examples:
        | dividend | message                                            |
        | 1e42     | BIGINT value is out of range in '(1e42 DIV 3e-38)' |

    Scenario Outline: <dividend> goes on to list 1292 and 1690 (2 rows)
      When I execute "SELECT <dividend> DIV 3e-38"
      Then it fails with error 1690
      When I execute "SHOW WARNINGS LIMIT 1, 9"
      Then the rows are:
        | Warning | 1292 | <message>   |
        | Error   | 1690 | <message 2> |

      Examples:
        | dividend | message                                                                                                 | message 2                                             |
        | 1e44     | Truncated incorrect DECIMAL value: '99999999999999999999999999999999999999999999999999999999999999999'  | BIGINT value is out of range in '(1e44 DIV 3e-38)'    |
        | -1e44    | Truncated incorrect DECIMAL value: '-99999999999999999999999999999999999999999999999999999999999999999' | BIGINT value is out of range in '(-(1e44) DIV 3e-38)' |

  @incidental
  Rule: An exponent of 19 digits is still an exponent, whatever its sign

    Scenario Outline: <exponent>
      When I execute "SELECT CAST('1.5e<exponent>' AS DECIMAL(5,1))"
      Then it gives "<result>"
      And the outcome is "<outcome>"

      Examples:
        | exponent              | result | outcome      |
        | +22222222222222222222 | 0.0    | warning 1292 |
        | -22222222222222222222 | 0.0    | warning 1292 |

      @since:8.0
      Examples: On 8.0 and 9.7
        | exponent             | result | outcome                                  |
        | +1111111111111111111 | 9999.9 | warning 1292, warning 1292, warning 1264 |
        | 1111111111111111111  | 9999.9 | warning 1292, warning 1292, warning 1264 |
        | -1111111111111111111 | 0.0    | warning 1292                             |

      @until:5.7
      Examples: On 5.7
        | exponent             | result | outcome                    |
        | +1111111111111111111 | 9999.9 | warning 1292, warning 1264 |
        | 1111111111111111111  | 9999.9 | warning 1292, warning 1264 |
        | -1111111111111111111 | 0.0    | ok                         |
