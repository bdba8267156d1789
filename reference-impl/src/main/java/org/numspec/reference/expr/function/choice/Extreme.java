package org.numspec.reference.expr.function.choice;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Charsets;
import org.numspec.reference.expr.CommonType;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Literal;
import org.numspec.reference.expr.Ordering;
import org.numspec.reference.expr.ScalarFunction;
import org.numspec.reference.expr.StoredValue;
import org.numspec.reference.expr.TextFunction;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.number.Integers;
import org.numspec.reference.release.ConversionTrait;
import org.numspec.reference.release.FunctionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.text.Collation;
import org.numspec.reference.type.Charset;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;
import org.numspec.reference.util.Lists;

/** GREATEST and LEAST. */
public final class Extreme extends ScalarFunction {
  private final boolean least;
  private final Collation collation;
  private @Nullable Object bestSoFar;
  private @Nullable Expr winner;

  private Extreme(Context context, boolean least, List<Expr> operands) {
    super(context, least ? "least" : "greatest", resultType(context, least, operands), operands);
    this.least = least;
    checkJoined(name(), operands);
    this.collation =
        type().kind() == Kind.TEXT ? Ordering.collation(context, operands) : Collation.BINARY;
    if (type().kind() == Kind.DECIMAL) {
      rereads(operand(0), 2);
    }
  }

  public static Expr least(Context context, List<Expr> arguments) {
    return new Extreme(context, true, arguments);
  }

  public static Expr greatest(Context context, List<Expr> arguments) {
    return new Extreme(context, false, arguments);
  }

  /**
   * A client tells the size of such a TEXT from its type, and that of a column's from its length.
   */
  private static boolean isComputedText(Expr operand) {
    return operand.type().dataType() == DataType.TEXT
        && (operand instanceof TextFunction
            || operand.operands.isEmpty() && !(operand instanceof StoredValue));
  }

  private static SqlType resultType(Context context, boolean least, List<Expr> operands) {
    SqlType common = CommonType.ofAll(context, operands);
    if (context.has(FunctionTrait.EXTREMES_FOLLOW_RESULT_TYPE)) {
      return common;
    }
    SqlType type =
        CommonType.sized(
            context,
            Ordering.of(context, least ? "least" : "greatest", operands).kind(),
            common.dataType(),
            false,
            types(operands));
    return switch (type.kind()) {
      case INTEGER -> type.withLength(type.precision() + 1);
      case REAL ->
          type.withLength(
                  Lists.any(operands, Extreme::isComputedText)
                      ? common.length()
                      : SqlType.real(type.scale()).length())
              .withCharset(
                  context.has(ConversionTrait.SOME_NUMBERS_ARE_BINARY)
                      ? Charset.BYTES
                      : type.charset());
      default -> type;
    };
  }

  @Override
  public @Nullable Long integer() {
    return comparesAsRead() ? (Long) best(Kind.INTEGER) : super.integer();
  }

  @Override
  public @Nullable Double real() {
    if (comparesAsRead()) {
      return (Double) best(Kind.REAL);
    }
    Double value = super.real();
    Literal.rescaleForDouble(this);
    return value;
  }

  @Override
  public @Nullable BigDecimal decimal() {
    if (!comparesAsRead()) {
      return super.decimal();
    }
    BigDecimal best = (BigDecimal) best(Kind.DECIMAL);
    Literal.rescale(this);
    return best == null || type().kind() != Kind.DECIMAL && best.scale() <= type().scale()
        ? best
        : Decimals.round(best, type().scale(), RoundingMode.HALF_UP);
  }

  @Override
  protected @Nullable Object compute() {
    if (type().kind() == Kind.DECIMAL && !comparesAsRead()) {
      // The first operand is read once more, ahead of the comparisons.
      if (operand(0).decimal() == null && context.has(FunctionTrait.NULL_OPERAND_ENDS_FUNCTION)) {
        return null;
      }
    }
    return best(type().kind());
  }

  /** Whether the operands are compared in whatever representation the consumer reads. */
  private boolean comparesAsRead() {
    return !context.has(FunctionTrait.EXTREMES_FOLLOW_RESULT_TYPE);
  }

  /** Where operands are compared as read, that is the best before the NULL. */
  @Override
  public double behindNull() {
    return comparesAsRead() && bestSoFar instanceof Number number ? number.doubleValue() : 0;
  }

  private @Nullable Object best(Kind kind) {
    Ordering ordering = new Ordering(kind, collation);
    Object best = null;
    winner = null;
    for (Expr operand : operands) {
      Object value = operand.read(kind);
      if (value instanceof String text) {
        value = Charsets.chosen(this, operand, text);
      }
      if (value == null) {
        bestSoFar = best;
        return null;
      }
      int order =
          best == null
              ? 0
              : value instanceof Long bits
                  ? Integers.compare(bits, isUnsigned(), (Long) best, isUnsigned())
                  : ordering.compare(value, best);
      if (best == null || (least ? order < 0 : order >= 0)) {
        best = value;
        winner = operand;
      }
    }

    return best;
  }

  @Override
  public Expr passedOn() {
    return winner == null ? this : winner;
  }

  @Override
  protected String decimalToText(BigDecimal value) {
    Literal.rescale(this);
    return super.decimalToText(value);
  }
}
