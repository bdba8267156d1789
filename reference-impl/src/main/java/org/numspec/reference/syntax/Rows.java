package org.numspec.reference.syntax;

import java.util.ArrayList;
import java.util.List;
import org.numspec.reference.diagnostics.ExpressionCondition;

/** Comparisons of rows of values. */
final class Rows {
  private Rows() {}

  /**
   * A comparison. One for equality of two rows is taken apart, as a server does while it parses.
   */
  static Node compared(Operator operator, Node left, Node right) {
    if (!(left instanceof Node.Row one && right instanceof Node.Row other)) {
      return new Node.Call(operator, left, right);
    }
    int size = one.children().size();
    if (other.children().size() != size) {
      throw ExpressionCondition.OPERAND_COLUMNS.error(size);
    }
    if (operator != Operator.EQUAL
        && operator != Operator.NULL_SAFE_EQUAL
        && operator != Operator.NOT_EQUAL) {
      return new Node.Call(operator, left, right);
    }
    List<Node> pairs = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      pairs.add(compared(operator, one.children().get(i), other.children().get(i)));
    }
    return new Node.Call(operator == Operator.NOT_EQUAL ? Operator.OR : Operator.AND, pairs);
  }
}
