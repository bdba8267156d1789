@observed
Feature: CONV and OCT

  Rule: CONV reads the digits at the start of its text, and writes 64 unsigned bits unless the new base is negative

    Scenario Outline: <expression> is <result>
      When I execute "SELECT <expression>"
      Then it gives "<result>"
      And the outcome is "<outcome>"

      Examples:
        | expression                             | result                 | outcome |
        | CONV('zz', 36, 10)                     | 1295                   | ok      |
        | CONV(' +12x', 10, 2)                   | 1100                   | ok      |
        | CONV(1.9, 10, 10)                      | 1                      | ok      |
        | CONV(1e20, 10, 10)                     | 1                      | ok      |
        | CONV('-1', 10, 16)                     | FFFFFFFFFFFFFFFF       | ok      |
        | CONV('-ff', 16, -10)                   | -255                   | ok      |
        | CONV(18446744073709551615, 10, -36)    | -1                     | ok      |
        | CONV('-9223372036854775808', -10, -10) | -9223372036854775808   | ok      |
        | CONV('9223372036854775807', -10, 10)   | 9223372036854775807    | ok      |
        | CONV('', 10, 2)                        | NULL                   | ok      |
        | OCT(-1)                                | 1777777777777777777777 | ok      |
        | OCT(8.9)                               | 10                     | ok      |

      @until:5.7
      Examples:
        | expression         | result | outcome |
        | CONV('z', 10, 2)   | 0      | ok      |
        | CONV('- 1', 10, 2) | 0      | ok      |

      @since:8.0
      Examples:
        | expression         | result | outcome      |
        | CONV('z', 10, 2)   | 0      | warning 1292 |
        | CONV('- 1', 10, 2) | 0      | warning 1292 |

  Rule: A number beyond 64 bits, or beyond BIGINT if the old base is negative, becomes a limit of that range

    Scenario Outline: <expression> is <result>
      When I execute "SELECT <expression>"
      Then it gives "<result>"
      And the outcome is "<outcome>"

      @until:5.7
      Examples:
        | expression                             | result               | outcome |
        | CONV('18446744073709551616', 10, 10)   | 18446744073709551615 | ok      |
        | CONV('fffffffffffffffff', 16, 10)      | 18446744073709551615 | ok      |
        | CONV('9223372036854775808', -10, 10)   | 9223372036854775807  | ok      |
        | CONV('-9223372036854775809', -10, -10) | -9223372036854775808 | ok      |
        | CONV('-18446744073709551616', 10, 10)  | 18446744073709551615 | ok      |
        | CONV('-fffffffffffffffff', 16, 10)     | 18446744073709551615 | ok      |
        | CONV('-0fffffffffffffffff', 16, 10)    | 18446744073709551615 | ok      |

      @since:8.0
      Examples:
        | expression                             | result               | outcome      |
        | CONV('18446744073709551616', 10, 10)   | 18446744073709551615 | warning 1292 |
        | CONV('fffffffffffffffff', 16, 10)      | 18446744073709551615 | warning 1292 |
        | CONV('9223372036854775808', -10, 10)   | 9223372036854775807  | warning 1292 |
        | CONV('-9223372036854775809', -10, -10) | -9223372036854775808 | warning 1292 |
        | CONV('-18446744073709551616', 10, 10)  | 0                    | warning 1292 |
        | CONV('-fffffffffffffffff', 16, 10)     | 18446744073709551615 | warning 1292 |
        | CONV('-0fffffffffffffffff', 16, 10)    | 18446744073709551615 | warning 1292 |

  Rule: A base is from 2 to 36, with either sign; with any other the result is NULL

    Scenario Outline: <expression> is <result>
      When I execute "SELECT <expression>"
      Then it gives "<result>"

      Examples:
        | expression               | result |
        | CONV(1, 2, 36)           | 1      |
        | CONV(1, 1, 10)           | NULL   |
        | CONV(1, 10, -1)          | NULL   |
        | CONV(1, 37, 10)          | NULL   |
        | CONV(1, 10, -37)         | NULL   |
        | CONV(1, NULL, 10)        | NULL   |
        | CONV(12, 4294967306, 10) | 12     |

  Rule: Since 8.0, CONV reads a hex or bit literal as a number and not as text

    Scenario Outline: <expression> is <result>
      When I execute "SELECT <expression>"
      Then it gives "<result>"

      @until:5.7
      Examples:
        | expression         | result |
        | CONV(0x41, 16, 10) | 10     |
        | CONV(b'11', 2, 10) | 0      |

      @since:8.0
      Examples:
        | expression         | result |
        | CONV(0x41, 16, 10) | 65     |
        | CONV(b'11', 2, 10) | 3      |

  @incidental
  Rule: On 5.7 a warning quotes a binary literal only up to its first zero byte

    Scenario Outline: <expression> is <result>
      When I execute "SELECT <expression>"
      Then it gives "<result>"
      And the warnings are:
        | Warning | <code> | <message> |

      @until:5.7
      Examples:
        | expression                    | result | code | message                                |
        | CONV(8, 10, _binary 0x3200FF) | 1000   | 1292 | Truncated incorrect INTEGER value: '2' |

      @since:8.0
      Examples:
        | expression                    | result | code | message                                          |
        | CONV(8, 10, _binary 0x3200FF) | 1000   | 1292 | Truncated incorrect INTEGER value: '2\\x00\\xFF' |

  @incidental
  Rule: Since 8.0, CONV and STRCMP evaluate nothing after an operand that is NULL

    Scenario Outline: <expression> gives <outcome>
      When I execute "SELECT <expression>"
      Then the outcome is "<outcome>"

      @until:5.7
      Examples:
        | expression             | outcome                    |
        | CONV(NULL, '2x', '3x') | warning 1292, warning 1292 |
        | CONV(0, NULL, '3x')    | warning 1292               |
        | STRCMP(NULL, '1x' + 0) | warning 1292               |

      @since:8.0
      Examples:
        | expression             | outcome |
        | CONV(NULL, '2x', '3x') | ok      |
        | CONV(0, NULL, '3x')    | ok      |
        | STRCMP(NULL, '1x' + 0) | ok      |
