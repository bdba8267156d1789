package org.numspec.reference.expr.function.choice;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Charsets;
import org.numspec.reference.expr.CommonType;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Literal;
import org.numspec.reference.expr.ScalarFunction;
import org.numspec.reference.release.ArithmeticTrait;
import org.numspec.reference.release.FunctionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;
import org.numspec.reference.util.Lists;

/** COALESCE and IFNULL, which convert the first value they find to their own type. */
public final class Coalesce extends ScalarFunction {
  private final boolean ifNull;
  private int found;

  private Coalesce(Context context, boolean ifNull, List<Expr> operands) {
    super(
        context,
        ifNull ? "ifnull" : "coalesce",
        ifNull ? CommonType.ofPair(context, operands) : typeOfFirst(context, operands),
        operands);
    this.ifNull = ifNull;
    checkJoined(name(), operands);
  }

  /** An older server counts an integer's digits from its length, of which a sign may take one. */
  private static SqlType typeOfFirst(Context context, List<Expr> operands) {
    SqlType type = CommonType.ofAll(context, operands);
    return type.kind() == Kind.INTEGER && !context.has(ArithmeticTrait.LENGTHS_FOLLOW_TYPES)
        ? type.withLength(type.length())
        : type;
  }

  public static Expr coalesce(Context context, List<Expr> operands) {
    return new Coalesce(context, false, operands);
  }

  public static Expr ifNull(Context context, List<Expr> operands) {
    return new Coalesce(context, true, operands);
  }

  @Override
  public boolean isNullable() {
    if (context.has(FunctionTrait.COALESCE_NULLABLE_IF_ALL_ARE)) {
      return Lists.all(operands, Expr::isNullable);
    }
    return ifNull ? operand(1).isNullable() : super.isNullable();
  }

  @Override
  protected @Nullable Object compute() {
    for (found = 0; found < operands.size(); found++) {
      Expr operand = operand(found);
      Object value = operand.read(type().kind());
      if (value == null && givesUp()) {
        return null;
      }
      if (value != null) {
        return value instanceof String text ? Charsets.chosen(this, operand, text) : value;
      }
    }
    return null;
  }

  @Override
  public Expr passedOn() {
    return found < operands.size() ? operand(found) : this;
  }

  @Override
  public @Nullable Double real() {
    Double value = super.real();
    Literal.rescaleForDouble(this);
    return value;
  }

  @Override
  protected String decimalToText(BigDecimal value) {
    Literal.rescale(this);
    return super.decimalToText(value);
  }
}
