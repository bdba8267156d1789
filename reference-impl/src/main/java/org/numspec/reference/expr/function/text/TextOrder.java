package org.numspec.reference.expr.function.text;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Ordering;
import org.numspec.reference.expr.ScalarFunction;
import org.numspec.reference.expr.operator.BigintConstants;
import org.numspec.reference.release.FunctionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.text.Collation;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;
import org.numspec.reference.util.Lists;

/** STRCMP, which compares numbers too as text. */
public final class TextOrder extends ScalarFunction {
  private final Ordering ordering;

  public TextOrder(Context context, List<Expr> arguments) {
    super(context, "strcmp", SqlType.integer(false, 2), BigintConstants.inComparison(arguments));
    // Where either argument is a number, no collation is settled, and bytes are compared.
    this.ordering =
        Lists.all(operands, argument -> argument.type().kind() == Kind.TEXT)
            ? Ordering.of(context, "strcmp", operands)
            : new Ordering(Kind.TEXT, Collation.BINARY);
  }

  @Override
  protected @Nullable Object compute() {
    Object left = ordering.key(operand(0));
    Object right =
        left == null && context.has(FunctionTrait.NULL_OPERAND_ENDS_TEXT_FUNCTION)
            ? null
            : ordering.key(operand(1));
    return left == null || right == null
        ? null
        : (long) Integer.signum(ordering.compare(left, right));
  }
}
