package org.numspec.reference.expr;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.release.ArithmeticTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.type.SqlType;

/** An operator applied to operands. */
public abstract class Operation extends Computed {
  public final Operator operator;

  protected Operation(Context context, Operator operator, SqlType type, List<Expr> operands) {
    super(context, type, operands);
    this.operator = operator;
  }

  @Override
  public String sql() {
    return SqlText.of(context, operator, operands);
  }

  /** Whether the statement has failed, on a release that then skips the other operand. */
  protected final boolean isAbandoned() {
    return context.diagnostics().hasFailed()
        && context.has(ArithmeticTrait.FAILURE_ENDS_ARITHMETIC);
  }

  protected static @Nullable Long flag(@Nullable Boolean truth) {
    return truth == null ? null : truth ? Long.valueOf(1) : Long.valueOf(0);
  }
}
