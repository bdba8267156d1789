package org.numspec.reference.expr;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.release.ConversionTrait;

/** A constant part of a WHERE clause. Once the statement is planned, it is evaluated only once. */
public final class Cached extends Computed {
  private boolean started;
  private boolean known;
  private @Nullable Object value;

  public Cached(Expr constant) {
    super(constant.context, constant.type(), List.of(constant));
  }

  /** The expression itself, whether or not it is cached. */
  public static Expr unwrapped(Expr expr) {
    return expr instanceof Cached ? expr.operand(0) : expr;
  }

  public void start() {
    started = true;
  }

  @Override
  protected @Nullable Object compute() {
    if (!known) {
      value = operand(0).value();
      known = started;
    }
    return value;
  }

  @Override
  protected long realToInteger(double real) {
    return Conversions.uncheckedInteger(real);
  }

  @Override
  protected boolean textWarns() {
    return !started && context.has(ConversionTrait.ALL_TEXT_CONVERSIONS_WARN);
  }

  @Override
  public String sql() {
    return started ? "<cache>(" + operand(0).sql() + ")" : operand(0).sql();
  }
}
