package org.numspec.reference.expr;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.type.SqlType;

/** An operator or function applied to operands. */
abstract class Operation extends Computed {
  final Operator operator;

  Operation(Context context, Operator operator, SqlType type, List<Expr> operands) {
    super(context, type, operands);
    this.operator = operator;
  }

  @Override
  public String sql() {
    return SqlText.of(context, operator, operands);
  }

  static @Nullable Long flag(@Nullable Boolean truth) {
    return truth == null ? null : truth ? Long.valueOf(1) : Long.valueOf(0);
  }
}
