Feature: Bit aggregates of binary strings

  @since:8.0
  Rule: A bit aggregate of binary strings is a binary string, and a neutral one if every value is NULL

    @claim:bit-aggregate.binary
    Scenario: A group of NULLs and a group of two values
      Given the setup:
        """
        CREATE TABLE t (g INT, a VARBINARY(6));
        INSERT INTO t VALUES (1, NULL), (1, NULL), (2, NULL), (2, X'1234'), (2, X'FF34');
        """
      When I execute "SELECT HEX(BIT_AND(a)), HEX(BIT_OR(a)), HEX(BIT_XOR(a)) FROM t GROUP BY g ORDER BY g"
      Then the rows are:
        | FFFFFFFFFFFF | 000000000000 | 000000000000 |
        | 1234         | FF34         | ED00         |
