Feature: Bit operations on binary strings in variables and columns

  @since:8.0
  Rule: A user variable that was given a hexadecimal or bit literal counts as a binary string in a bit operation

    @claim:bits.binary-variables
    Scenario Outline: With X'40' in @a, X'01' in @b and X'F0F0F0F0' in @c, <expression> gives <result>
      Given the setup "SET @a = X'40', @b = X'01', @c = X'F0F0F0F0'"
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression | result   |
        | @a \| @b   | A        |
        | HEX(~@c)   | 0F0F0F0F |
