package org.numspec.reference.statement.query.temporary;

import org.jspecify.annotations.Nullable;
import org.numspec.reference.column.Assignment;
import org.numspec.reference.column.Column;
import org.numspec.reference.column.ColumnType;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Reference;
import org.numspec.reference.expr.StoredValue;
import org.numspec.reference.settings.Context;

/** The column that an expression gets in a temporary table that a query makes for itself. */
public final class TemporaryColumn {
  private final Column column;
  private final Assignment assignment;

  public TemporaryColumn(Context context, String name, Expr expr) {
    this.column = new Column(name, ColumnType.holding(expr.type()), expr.isNullable(), null, false);
    this.assignment = Assignment.to(context.silenced(), name, column.type());
  }

  public Column column() {
    return column;
  }

  /** Evaluates the expression and gives what the column holds for it. Nothing is reported. */
  public @Nullable Object store(Expr value) {
    Expr read = Reference.target(value);
    return read instanceof StoredValue && read.type().equals(column.type().sqlType())
        ? read.value()
        : assignment.convert(read);
  }
}
