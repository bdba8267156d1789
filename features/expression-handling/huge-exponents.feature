@observed
Feature: Huge exponents in text for an integer column

  Rule: An integer column reads only the low 32 bits of a string's exponent

    @bug
    Scenario Outline: INT stores <text> as <stored>
      Given the setup "CREATE TABLE t (a INT)"
      When I execute "INSERT INTO t VALUES ('<text>')"
      Then the outcome is "ok"
      But the right answer is "<right>"
      And table "t" holds "<stored>"

      Examples:
        | text         | stored | right      |
        | 1E4294967297 | 10     | error 1264 |
        | 1E4294967296 | 1      | error 1264 |
