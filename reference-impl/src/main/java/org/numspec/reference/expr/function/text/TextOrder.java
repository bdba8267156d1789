package org.numspec.reference.expr.function.text;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Charsets;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Ordering;
import org.numspec.reference.expr.ScalarFunction;
import org.numspec.reference.release.ArithmeticTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** STRCMP, which compares numbers too as text. */
public final class TextOrder extends ScalarFunction {
  private final Ordering ordering;

  public TextOrder(Context context, List<Expr> arguments) {
    super(context, "strcmp", SqlType.integer(false, 2), arguments);
    Charsets.checkConvertible(context, arguments);
    this.ordering = new Ordering(Kind.TEXT, Ordering.collation(context, arguments));
  }

  @Override
  protected @Nullable Object compute() {
    Object left = ordering.key(operand(0));
    Object right =
        left == null && context.has(ArithmeticTrait.FAILURE_ENDS_ARITHMETIC)
            ? null
            : ordering.key(operand(1));
    return left == null || right == null
        ? null
        : (long) Integer.signum(ordering.compare(left, right));
  }
}
