Feature: CONV, CRC32, FORMAT and HEX as documented

  Rule: CONV rewrites an integer, given as a number or a string, from one base to another

    @claim:conv.value
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression                     | result |
        | CONV('a',16,2)                 | 1010   |
        | CONV('6E',18,8)                | 172    |
        | CONV(10+'10'+'10'+X'0a',10,10) | 40     |

  Rule: The bases of CONV run from 2 to 36

    @claim:conv.bases
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression     | result |
        | CONV('z',36,2) | 100011 |
        | CONV(35,10,36) | Z      |

  Rule: CONV works in 64 bits, unsigned unless a base is negative

    @claim:conv.sign
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression                     | result               |
        | CONV(-17,10,-18)               | -H                   |
        | CONV(-17,-10,-10)              | -17                  |
        | CONV(-1,10,16)                 | FFFFFFFFFFFFFFFF     |
        | CONV('FFFFFFFFFFFFFFFF',16,10) | 18446744073709551615 |

  Rule: CONV is NULL if any argument is

    @claim:conv.null
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression      | result |
        | CONV(NULL,10,2) | NULL   |
        | CONV(1,NULL,2)  | NULL   |
        | CONV(1,10,NULL) | NULL   |

  Rule: CRC32 gives the unsigned 32-bit checksum of a string, and NULL for NULL

    @claim:crc32.value
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression     | result     |
        | CRC32('MySQL') | 3259397556 |
        | CRC32('mysql') | 2501908538 |
        | CRC32(NULL)    | NULL       |

  Rule: CRC32 treats a number as its text

    @claim:crc32.number
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression                  | result |
        | CRC32(1.50) = CRC32('1.50') | 1      |
        | CRC32(1.50) = CRC32('1.5')  | 0      |

  Rule: FORMAT(X,D) rounds to D places and writes commas between the thousands

    @claim:format.value
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression             | result       |
        | FORMAT(1234567.891, 2) | 1,234,567.89 |
        | FORMAT(999.995, 2)     | 1,000.00     |

  Rule: HEX writes a number's value, or a string's bytes, in hexadecimal

    @claim:hex.function
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression | result |
        | HEX(255)   | FF     |
        | HEX('255') | 323535 |
        | HEX('cat') | 636174 |
