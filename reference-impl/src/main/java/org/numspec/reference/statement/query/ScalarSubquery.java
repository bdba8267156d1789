package org.numspec.reference.statement.query;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.QueryCondition;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.StoredValue;
import org.numspec.reference.expr.plan.Subquery;
import org.numspec.reference.release.QueryTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;

/** A query that stands for its one value, which keeps its hidden digits. */
final class ScalarSubquery extends Subquery {
  private final RowSource source;
  private boolean known;
  private boolean found;
  private @Nullable Object value;

  ScalarSubquery(Context context, RowSource source, List<Expr> outerValues) {
    super(context, source.outputs().get(0).expr().type(), outerValues);
    this.source = source;
  }

  @Override
  protected @Nullable Object compute() {
    if (!known) {
      found = false;
      value = null;
      Subqueries.visit(context, source, this::take);
      known = operands.isEmpty();
    }
    return value;
  }

  private boolean take() {
    if (found) {
      throw QueryCondition.SEVERAL_ROWS.error();
    }
    found = true;
    value = source.outputs().get(0).expr().value();
    context.diagnostics().stopIfFailed();
    return true;
  }

  @Override
  public @Nullable String text() {
    if (type().dataType() != DataType.BIT
        || context.has(QueryTrait.SUBQUERY_FORGETS_INTEGER_TYPE)) {
      return super.text();
    }
    Long bits = integer();
    return bits == null ? null : StoredValue.bitBytes(bits, type().length());
  }

  @Override
  public @Nullable Double real() {
    if (type().kind() != Kind.INTEGER || !context.has(QueryTrait.SUBQUERY_FORGETS_INTEGER_TYPE)) {
      return super.real();
    }
    Long bits = integer();
    return bits == null ? null : Double.valueOf(bits);
  }

  @Override
  public boolean isNullable() {
    return true;
  }

  @Override
  public String sql() {
    return SubqueryText.of(context, source, true);
  }
}
