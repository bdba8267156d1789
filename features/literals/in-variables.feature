Feature: Hexadecimal and bit literals in user variables

  Rule: A user variable takes a hexadecimal literal as a string, unless the assignment uses it as a number

    @claim:hex.in-variable
    Scenario: X'41' assigned bare, plus 0, and cast
      Given the setup "SET @v1 = X'41', @v2 = X'41'+0, @v3 = CAST(X'41' AS UNSIGNED)"
      When I execute "SELECT @v1, @v2, @v3"
      Then the rows are:
        | A | 65 | 65 |

  Rule: A user variable takes a bit literal as a string, unless the assignment uses it as a number

    @claim:bit-literal.in-variable
    Scenario: b'1100001' assigned bare, plus 0, and cast
      Given the setup "SET @v1 = b'1100001', @v2 = b'1100001'+0, @v3 = CAST(b'1100001' AS UNSIGNED)"
      When I execute "SELECT @v1, @v2, @v3"
      Then the rows are:
        | a | 97 | 97 |
