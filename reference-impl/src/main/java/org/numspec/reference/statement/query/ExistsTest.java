package org.numspec.reference.statement.query;

import java.util.List;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.plan.Subquery;
import org.numspec.reference.settings.Context;
import org.numspec.reference.type.SqlType;

/** EXISTS, which never evaluates its query's select list. */
final class ExistsTest extends Subquery {
  private final RowSource source;
  private boolean known;
  private boolean found;

  ExistsTest(Context context, RowSource source, List<Expr> outerValues) {
    super(context, SqlType.BOOLEAN, outerValues);
    this.source = source;
  }

  RowSource source() {
    return source;
  }

  @Override
  protected Object compute() {
    if (!known) {
      found = false;
      Subqueries.visit(
          context,
          source,
          () -> {
            found = true;
            return false;
          });
      known = operands.isEmpty();
    }
    return found ? 1L : 0L;
  }

  @Override
  public boolean isNullable() {
    return false;
  }

  @Override
  public String sql() {
    return "exists" + SubqueryText.of(context, source, false);
  }
}
