@observed
Feature: Text with an exponent of ten digits

  Rule: Since 8.0, an exponent that does not fit 32 bits warns even where the value is zero

    Scenario Outline: <expression> is <result> with <outcome>
      When I execute "SELECT <expression>"
      Then it gives "<result>"
      And the outcome is "<outcome>"

      Examples:
        | expression          | result | outcome |
        | '1e-1999999999' + 0 | 0      | ok      |

      @until:5.7
      Examples:
        | expression           | result | outcome |
        | '1e-2147483647' + 0  | 0      | ok      |
        | ' 1e-3092233720' + 0 | 0      | ok      |

      @since:8.0
      Examples:
        | expression           | result | outcome      |
        | '1e-2147483647' + 0  | 0      | warning 1292 |
        | ' 1e-3092233720' + 0 | 0      | warning 1292 |
