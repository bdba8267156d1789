package org.numspec.reference.expr.function.choice;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Charsets;
import org.numspec.reference.expr.CollationMix;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Literal;
import org.numspec.reference.expr.SqlText;
import org.numspec.reference.expr.operator.BigintConstants;
import org.numspec.reference.expr.operator.Comparison;
import org.numspec.reference.release.ArithmeticTrait;
import org.numspec.reference.release.FunctionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.type.Charset;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;
import org.numspec.reference.util.Lists;

/** NULLIF, which evaluates its first operand once to compare it and again to return it. */
public final class NullIf extends Choice {
  private final Comparison equality;

  public static Expr of(Context context, List<Expr> operands) {
    return new NullIf(context, BigintConstants.inComparison(operands));
  }

  private NullIf(Context context, List<Expr> operands) {
    super(context, resultType(context, operands.get(0), operands.get(1).type()), operands);
    if (Lists.all(operands, operand -> operand.type().kind() == Kind.TEXT)) {
      CollationMix.checkCompared(context, "nullif", operands);
    }
    this.equality = new Comparison(context, Operator.EQUAL, operands);
    rereads(operand(0), 2);
  }

  private static SqlType resultType(Context context, Expr operand, SqlType second) {
    SqlType first = operand.type();
    if (context.has(ArithmeticTrait.LENGTHS_FOLLOW_TYPES)) {
      boolean merges =
          operand instanceof Literal
              && first.kind() == Kind.TEXT
              && second.kind() == Kind.TEXT
              && context.has(FunctionTrait.CHOICES_CONVERT_CHARSETS);
      return merges ? first.withCharset(Charsets.common(context, List.of(first, second))) : first;
    }
    return first
        .widest()
        .withCharset(
            first.kind() == Kind.TEXT
                ? Charsets.common(context, List.of(first, second))
                : Charset.NUMBER);
  }

  @Override
  @Nullable Expr choose() {
    boolean equal = Boolean.TRUE.equals(equality.truth());

    return equal || isAbandoned() ? null : operand(0);
  }

  /** The comparison has already seen whether the first operand is NULL. */
  @Override
  public boolean isNull() {
    return choose() == null || equality.leftWasNull();
  }

  @Override
  public boolean isNullable() {
    return true;
  }

  @Override
  public String sql() {
    return SqlText.call("nullif", operands);
  }
}
