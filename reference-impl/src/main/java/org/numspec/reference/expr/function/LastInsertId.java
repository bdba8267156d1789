package org.numspec.reference.expr.function;

import java.util.List;
import org.numspec.reference.expr.Computed;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.settings.Context;
import org.numspec.reference.type.SqlType;

/** LAST_INSERT_ID(): the first value that the last statement to generate any gave a row. */
public final class LastInsertId extends Computed {
  public LastInsertId(Context context, List<Expr> none) {
    super(context, SqlType.integer(true, SqlType.BIGINT_LENGTH), none);
  }

  @Override
  protected Object compute() {
    return context.variables().lastInsertId();
  }

  @Override
  public boolean isLate() {
    return true;
  }

  @Override
  public String sql() {
    return "last_insert_id()";
  }
}
