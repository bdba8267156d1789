package org.numspec.reference.statement.query.temporary;

import org.jspecify.annotations.Nullable;
import org.numspec.reference.column.Assignment;
import org.numspec.reference.column.Column;
import org.numspec.reference.column.ColumnType;
import org.numspec.reference.column.ResultColumn;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Reference;
import org.numspec.reference.expr.StoredValue;
import org.numspec.reference.expr.aggregate.Aggregate;
import org.numspec.reference.release.QueryTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** An expression's column in a temporary table that a query makes for itself. */
public final class TemporaryColumn {
  /** A BIT that becomes a number needs a BIGINT from this many bits. */
  private static final int BIGINT_FROM = 10;

  private final Column column;
  private final Assignment assignment;
  private final boolean copies;

  /** A table's BIT column stays as it is, unless it is to be a number. */
  public TemporaryColumn(Context context, String name, Expr expr, boolean bitsAsNumber) {
    Expr origin = Reference.origin(expr);
    Column usual = ResultColumn.of(context, name, origin);
    Expr source =
        origin instanceof Aggregate bound && bound.fold().isExtreme() ? bound.argument() : origin;
    this.copies = Column.readBy(source) != null && !(bitsAsNumber && source == origin);
    DataType other = copies ? null : otherType(context, origin);
    this.column =
        other == null
            ? usual
            : new Column(
                name,
                ColumnType.holding(
                    origin
                        .type()
                        .withDataType(other)
                        .withUnsigned(other.kind() != Kind.REAL && origin.isUnsigned())),
                usual.nullable(),
                null,
                false);
    this.assignment = Assignment.to(context.silenced(), name, column.type());
  }

  /** The type, where it is not the one that any other table would give the expression. */
  private static @Nullable DataType otherType(Context context, Expr expr) {
    SqlType type = expr.type();
    if (expr instanceof Aggregate) {
      return type.kind() == Kind.REAL || type.kind() == Kind.INTEGER
          ? DataType.widest(type.kind())
          : null;
    }
    if (type.kind() == Kind.REAL && type.unsigned() && !(expr instanceof StoredValue)) {
      return ResultColumn.of(context, "", expr).type().dataType();
    }
    if (type.dataType() != DataType.BIT) {
      return null;
    }
    if (Column.readBy(expr) != null) {
      return type.length() < BIGINT_FROM ? DataType.INT : DataType.BIGINT;
    }
    return context.has(QueryTrait.TEMPORARY_BITS) ? DataType.BIT : null;
  }

  /** Whether it is a copy of a table's column, or of MIN or MAX of one. */
  public boolean isCopy() {
    return copies;
  }

  public Column column() {
    return column;
  }

  /** Evaluates the expression and gives what the column holds for it. Nothing is reported. */
  public @Nullable Object store(Expr value) {
    Expr read = Reference.target(value);
    DataType type = column.type().dataType();
    if (copies && read instanceof StoredValue stored) {
      return stored.source().reader().get();
    }
    // A DOUBLE's places only say how it is shown.
    return copies || type == DataType.DOUBLE ? read.read(type.kind()) : assignment.convert(read);
  }
}
