package org.numspec.reference.expr.aggregate;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Ordering;
import org.numspec.reference.expr.StoredValue;
import org.numspec.reference.release.FunctionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.type.Charset;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** MIN and MAX, which keep their operand's type. */
public final class Bound extends Aggregate {
  private final Ordering ordering;
  private @Nullable Object best;

  public Bound(Context context, Node.Aggregate node, Expr operand) {
    super(context, node, resultType(context, operand), operand);
    this.ordering = Ordering.of(context, List.of(operand));
  }

  private Bound(Bound model) {
    super(model.context, model.node, model.type(), model.argument());
    this.ordering = model.ordering;
  }

  @Override
  public Aggregate fresh() {
    return new Bound(this);
  }

  private static SqlType resultType(Context context, Expr operand) {
    SqlType type =
        operand.type().dataType() == DataType.BIT
            ? operand.type().withCharset(Charset.FIRM_BYTES)
            : operand.type();
    return operand instanceof StoredValue || !context.has(FunctionTrait.EXTREME_AGGREGATES_WIDEN)
        ? type
        : type.widest();
  }

  @Override
  public void accumulate() {
    Object key = ordering.key(argument());
    if (key != null
        && (best == null
            || Integer.signum(ordering.compare(key, best)) == (fold() == Node.Fold.MIN ? -1 : 1))) {
      best = key;
    }
  }

  @Override
  protected @Nullable Object compute() {
    return type().kind() == Kind.INTEGER && best instanceof BigDecimal exact
        ? Long.valueOf(exact.longValue())
        : best;
  }

  @Override
  public @Nullable String text() {
    if (type().dataType() == DataType.BIT && context.has(FunctionTrait.BIT_EXTREMES_KEEP_BYTES)) {
      Long bits = integer();
      return bits == null ? null : StoredValue.bitBytes(bits, type().length());
    }
    return super.text();
  }

  @Override
  public @Nullable Double real() {
    return compute() instanceof Long bits && context.has(FunctionTrait.EXTREME_AGGREGATES_LOSE_SIGN)
        ? Double.valueOf(bits)
        : super.real();
  }
}
