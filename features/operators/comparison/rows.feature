Feature: Comparing rows of numbers

  Rule: Two rows are equal if each pair of their values is, and differ if any pair does

    @claim:rows.equal
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression              | result |
        | (1, 2) = (1, 2.0)       | 1      |
        | (1, 2) = (1, 3)         | 0      |
        | (1, NULL) = (1, 2)      | NULL   |
        | (1, NULL) <> (2, 2)     | 1      |
        | (1, NULL) <=> (1, NULL) | 1      |

  Rule: Rows are ordered by their first values, and by the next where those are equal

    @claim:rows.order
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression       | result |
        | (1, 9) < (2, 0)  | 1      |
        | (1, 2) < (1, 2)  | 0      |
        | (1, 2) <= (1, 2) | 1      |
        | (1, 3) > (1, 2)  | 1      |
        | (0, 9) >= (1, 2) | 0      |

  Rule: IN can look for a row in a list of rows

    @claim:rows.in
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression              | result |
        | (3,4) IN ((1,2), (3,4)) | 1      |
        | (3,4) IN ((1,2), (3,5)) | 0      |
