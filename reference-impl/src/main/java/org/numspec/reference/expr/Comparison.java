package org.numspec.reference.expr;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** {@code = <> < <= > >= <=>}. */
final class Comparison extends Operation {
  private final Ordering ordering;

  /** Doubles with a fixed number of places are equal when they are closer than this. */
  private final double tolerance;

  Comparison(Context context, Operator operator, List<Expr> operands) {
    super(context, operator, SqlType.BOOLEAN, operands);
    this.ordering = Ordering.of(context, operands);
    int scale = Math.max(operands.get(0).type().scale(), operands.get(1).type().scale());
    this.tolerance =
        ordering.kind() == Kind.REAL && scale < SqlType.FLOATING
            ? 5 / Double.parseDouble("1e" + (scale + 1))
            : 0;
  }

  @Override
  public boolean isNullable() {
    return operator != Operator.NULL_SAFE_EQUAL && super.isNullable();
  }

  @Override
  @Nullable Object compute() {
    boolean nullSafe = operator == Operator.NULL_SAFE_EQUAL;
    Object left = ordering.key(operand(0));
    Object right = left == null && !nullSafe ? null : ordering.key(operand(1));
    if (left == null || right == null) {
      return nullSafe ? flag(left == right) : null;
    }
    boolean near =
        left instanceof Double first
            && right instanceof Double second
            && Math.abs(first - second) < tolerance;
    int order = near ? 0 : ordering.compare(left, right);
    return flag(
        switch (operator) {
          case NOT_EQUAL -> order != 0;
          case LESS -> order < 0;
          case LESS_OR_EQUAL -> order <= 0;
          case GREATER -> order > 0;
          case GREATER_OR_EQUAL -> order >= 0;
          default -> order == 0;
        });
  }
}
