Feature: Rounding of exact and approximate values

  Rule: ROUND takes an exact half away from zero, and less than a half toward zero

    @claim:rounding.exact-half-away
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression                    | result |
        | ROUND(2.5)                    | 3      |
        | ROUND(-2.5)                   | -3     |
        | ROUND(2.4999999999999999999)  | 2      |
        | ROUND(-2.4999999999999999999) | -2     |

  Rule: ROUND leaves an approximate half to the C library, which on many systems takes the even neighbour

    @claim:rounding.approximate-half-even
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression    | result |
        | ROUND(25E-1)  | 2      |
        | ROUND(2.5E0)  | 2      |
        | ROUND(-2.5E0) | -2     |
        | ROUND(3.5E0)  | 4      |

  Rule: A DECIMAL column rounds both kinds of half away from zero, with a note for each

    @claim:rounding.insert-half-away
    Scenario: 2.5 and 2.5E0 both become 3
      Given the setup "CREATE TABLE t (d DECIMAL(10,0))"
      When I execute "INSERT INTO t VALUES(2.5),(2.5E0)"
      Then the warnings are:
        | Note | 1265 | Data truncated for column 'd' at row 1 |
        | Note | 1265 | Data truncated for column 'd' at row 2 |
      And table "t" holds "3; 3"
