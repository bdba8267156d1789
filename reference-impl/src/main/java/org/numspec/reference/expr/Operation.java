package org.numspec.reference.expr;

import java.util.List;
import org.jspecify.annotations.Nullable;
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

  protected static @Nullable Long flag(@Nullable Boolean truth) {
    return truth == null ? null : truth ? Long.valueOf(1) : Long.valueOf(0);
  }
}
