Feature: Logic and IS

  Rule: AND, OR and XOR take any number but 0 for true, and are NULL only if the NULL could decide them

    @claim:logic.and @claim:logic.or @claim:logic.xor
    Scenario Outline: <left> with <right>: AND <and>, OR <or>, XOR <xor>
      When I execute "SELECT <left> AND <right>, <left> OR <right>, <left> XOR <right>"
      Then the rows are:
        | <and> | <or> | <xor> |

      Examples:
        | left | right | and  | or   | xor  |
        | 0    | 0     | 0    | 0    | 0    |
        | 0    | -1    | 0    | 1    | 1    |
        | 0    | NULL  | 0    | NULL | NULL |
        | 2    | 0     | 0    | 1    | 1    |
        | 2    | -1    | 1    | 1    | 0    |
        | 2    | NULL  | NULL | 1    | NULL |
        | NULL | 0     | 0    | NULL | NULL |
        | NULL | -1    | NULL | 1    | NULL |
        | NULL | NULL  | NULL | NULL | NULL |
        | 0.4  | 1e-10 | 1    | 1    | 0    |

      @since:8.0
      Examples: On 8.0 and 9.7
        | left  | right | and | or | xor |
        | 0.4   | 0.0   | 0   | 1  | 1   |
        | '0.4' | 1     | 1   | 1  | 0   |

  Rule: On 5.7, XOR rounds a fraction to an integer, so 0.4 counts as false

    @observed @bug
    Scenario Outline: <left> with <right>: AND <and>, OR <or>, XOR <xor>
      When I execute "SELECT <left> AND <right>, <left> OR <right>, <left> XOR <right>"
      Then the rows are:
        | <and> | <or> | <xor> |
      But the right answer is "<right>"

      @until:5.7
      Examples: On 5.7
        | left  | right | and | or | xor | right   |
        | 0.4   | 0.0   | 0   | 1  | 0   | 0, 1, 1 |
        | '0.4' | 1     | 1   | 1  | 1   | 1, 1, 0 |

  Rule: NOT is NULL of NULL, but the IS tests always give 0 or 1

    @claim:logic.not @claim:is.boolean @claim:is.null
    Scenario Outline: The truth of <value>
      When I execute "SELECT NOT <value>, <value> IS TRUE, <value> IS FALSE, <value> IS UNKNOWN, <value> IS NULL"
      Then the rows are:
        | <not> | <true> | <false> | <unknown> | <null> |
      When I execute "SELECT <value> IS NOT TRUE, <value> IS NOT FALSE, <value> IS NOT NULL"
      Then the rows are:
        | <not true> | <not false> | <not null> |

      Examples:
        | value | not  | true | false | unknown | null | not true | not false | not null |
        | 0     | 1    | 0    | 1     | 0       | 0    | 1        | 0         | 1        |
        | 2     | 0    | 1    | 0     | 0       | 0    | 0        | 1         | 1        |
        | 0.1   | 0    | 1    | 0     | 0       | 0    | 0        | 1         | 1        |
        | -0e0  | 1    | 0    | 1     | 0       | 0    | 1        | 0         | 1        |
        | '0.0' | 1    | 0    | 1     | 0       | 0    | 1        | 0         | 1        |
        | NULL  | NULL | 0    | 0     | 1       | 1    | 1        | 1         | 0        |

  Rule: The symbols !, && and || stand for NOT, AND and OR

    @claim:logic.symbols
    Scenario Outline: The symbolic forms: <expression> gives <result> (<outcome>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      @until:5.7
      Examples: On 5.7
        | expression | result | type   | outcome |
        | !0         | 1      | BIGINT | ok      |
        | !1 + 1     | 1      | BIGINT | ok      |
        | 1 && 0     | 0      | BIGINT | ok      |
        | 0 \|\| 2   | 1      | BIGINT | ok      |

  Rule: From 8.0, the symbols !, && and || raise a deprecation warning

    @observed @incidental
    Scenario Outline: The symbolic forms: <expression> gives <result> (<outcome>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression | result | type   | outcome      |
        | !0         | 1      | BIGINT | warning 1287 |
        | !1 + 1     | 1      | BIGINT | warning 1287 |
        | 1 && 0     | 0      | BIGINT | warning 1287 |
        | 0 \|\| 2   | 1      | BIGINT | warning 1287 |
