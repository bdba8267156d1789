package org.numspec.reference.statement.query.from;

import org.jspecify.annotations.Nullable;
import org.numspec.reference.column.ColumnType;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.type.SqlType;

/**
 * A column that a query can name.
 *
 * @param label how a message about grouping names it
 * @param width its display width, if it is an integer column that has one of its own
 */
public record Field(String table, String name, String label, Expr expr, @Nullable Integer width) {
  /** The display width that a column of this type has, unless it is the default. */
  public static @Nullable Integer widthOf(SqlType type) {
    return type.dataType().isInteger() ? ColumnType.holding(type).customWidth() : null;
  }

  public Field withWidth(@Nullable Integer other) {
    return new Field(table, name, label, expr, other);
  }
}
