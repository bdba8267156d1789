Feature: NOT is pushed inwards before anything is evaluated
  The expression that error 1690 prints shows the result.

  Rule: The server pushes NOT inwards and flattens AND, and from 8.0 compares each truth value with 0, as its messages show

    @observed @incidental
    Scenario Outline: <expression> fails with error <code>
      When I execute "SELECT (<expression>) - 9223372036854775807 - 3 AS v"
      Then it fails with error <code> (<state>) "<message>"

      Examples:
        | expression      | code | state | message                                                                  |
        | NOT NOT (1 < 2) | 1690 | 22003 | BIGINT value is out of range in '(((1 < 2) - 9223372036854775807) - 3)'  |
        | NOT (5 IS NULL) | 1690 | 22003 | BIGINT value is out of range in '(((5 is not null) - 9223372036854775807) - 3)' |

      @until:5.7
      Examples: On 5.7
        | expression           | code | state | message                                                                  |
        | NOT 5                | 1690 | 22003 | BIGINT value is out of range in '(((not(5)) - 9223372036854775807) - 3)' |
        | NOT NOT 5            | 1690 | 22003 | BIGINT value is out of range in '(((5 <> 0) - 9223372036854775807) - 3)' |
        | NOT (5 IS TRUE)      | 1690 | 22003 | BIGINT value is out of range in '(((not((5 is true))) - 9223372036854775807) - 3)' |
        | NOT (5 IS NOT FALSE) | 1690 | 22003 | BIGINT value is out of range in '(((not((5 is not false))) - 9223372036854775807) - 3)' |
        | NOT (1 < 2 AND 3)    | 1690 | 22003 | BIGINT value is out of range in '((((1 >= 2) or (not(3))) - 9223372036854775807) - 3)' |
        | NOT (1 XOR 2)        | 1690 | 22003 | BIGINT value is out of range in '((((not(1)) xor 2) - 9223372036854775807) - 3)' |
        | NOT NOT TRUE         | 1690 | 22003 | BIGINT value is out of range in '(((TRUE <> 0) - 9223372036854775807) - 3)' |
        | 1 AND (2 AND 3)      | 1690 | 22003 | BIGINT value is out of range in '(((1 and 2 and 3) - 9223372036854775807) - 3)' |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression           | code | state | message                                                                  |
        | NOT 5                | 1690 | 22003 | BIGINT value is out of range in '(((0 = 5) - 9223372036854775807) - 3)'  |
        | NOT NOT 5            | 1690 | 22003 | BIGINT value is out of range in '(((0 <> 5) - 9223372036854775807) - 3)' |
        | NOT (5 IS TRUE)      | 1690 | 22003 | BIGINT value is out of range in '((((0 <> 5) is not true) - 9223372036854775807) - 3)' |
        | NOT (5 IS NOT FALSE) | 1690 | 22003 | BIGINT value is out of range in '((((0 <> 5) is false) - 9223372036854775807) - 3)' |
        | NOT (1 < 2 AND 3)    | 1690 | 22003 | BIGINT value is out of range in '((((1 >= 2) or (0 = 3)) - 9223372036854775807) - 3)' |
        | NOT (1 XOR 2)        | 1690 | 22003 | BIGINT value is out of range in '((((0 = 1) xor (0 <> 2)) - 9223372036854775807) - 3)' |
        | NOT NOT TRUE         | 1690 | 22003 | BIGINT value is out of range in '((true - 9223372036854775807) - 3)'     |
        | 1 AND (2 AND 3)      | 1690 | 22003 | BIGINT value is out of range in '((((0 <> 1) and (0 <> 2) and (0 <> 3)) - 9223372036854775807) - 3)' |
