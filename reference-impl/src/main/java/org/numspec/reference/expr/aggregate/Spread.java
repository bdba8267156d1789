package org.numspec.reference.expr.aggregate;

import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.release.FunctionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.type.SqlType;

/** The variances and standard deviations, computed in doubles from a running mean. */
public final class Spread extends Aggregate {
  private long count;
  private double mean;
  private double squares;
  private boolean read;

  public Spread(Context context, Node.Aggregate node, Expr operand) {
    super(context, node, SqlType.DOUBLE, operand);
  }

  @Override
  public Aggregate fresh() {
    return new Spread(context, node, argument());
  }

  @Override
  public void accumulate() {
    Double value = argument().real();
    if (value == null) {
      return;
    }
    if (++count == 1) {
      mean = value;
      return;
    }
    double distance = value - mean;
    mean += distance / count;
    squares += distance * (value - mean);
    if (context.has(FunctionTrait.VARIANCE_OVERFLOWS)) {
      squares = finite(squares);
    }
  }

  @Override
  protected @Nullable Object compute() {
    read = true;
    boolean sample = fold() == Node.Fold.STDDEV_SAMP || fold() == Node.Fold.VAR_SAMP;
    long freedom = sample ? count - 1 : count;
    if (freedom <= 0) {
      return null;
    }
    double variance = squares / freedom;
    return fold() == Node.Fold.VAR_POP || fold() == Node.Fold.VAR_SAMP
        ? variance
        : Math.sqrt(variance);
  }

  @Override
  public boolean isNull() {
    return !read && context.has(FunctionTrait.UNREAD_VARIANCE_SEEMS_NULL) || super.isNull();
  }

  @Override
  String name() {
    return switch (fold()) {
      case VAR_POP -> "variance";
      case VAR_SAMP -> super.name();
      default ->
          fold() == Node.Fold.STDDEV_SAMP && context.has(FunctionTrait.SAMPLE_DEVIATION_NAMED)
              ? super.name()
              : "std";
    };
  }
}
