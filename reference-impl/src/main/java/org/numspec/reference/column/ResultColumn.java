package org.numspec.reference.column;

import java.util.List;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.Charsets;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Reference;
import org.numspec.reference.expr.StoredValue;
import org.numspec.reference.expr.aggregate.Aggregate;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.release.DefinitionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.text.Collation;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** The column that an expression is given when its values are put in a table. */
public final class ResultColumn {
  /** The most characters of an integer that gets an INT column. */
  private static final int INT_LENGTH = 9;

  /** The same for a function's, in CREATE TABLE ... SELECT. */
  private static final int FUNCTION_INT_LENGTH = 11;

  private static final int LONGEST_VARCHAR = 512;

  private ResultColumn() {}

  /** In a table that the server makes for itself, as for a derived table or a group. */
  public static Column of(Context context, String name, Expr expr) {
    return column(context, name, Reference.origin(expr), false);
  }

  /** In CREATE TABLE ... SELECT. */
  public static Column created(Context context, String name, Expr expr) {
    return column(context, name, Reference.origin(expr), true);
  }

  private static Column column(Context context, String name, Expr expr, boolean created) {
    Column source = Column.readBy(expr);
    if (source != null
        && created
        && source.type().dataType() == DataType.BIT
        && context.has(DefinitionTrait.COPIED_BIT_LOSES_DEFAULT)) {
      return new Column(
          name, source.type(), expr.isNullable(), expr.isNullable() ? null : 0L, false);
    }
    if (source != null && !source.autoIncrement() && !source.isGenerated()) {
      return source.named(name).withNullable(expr.isNullable());
    }
    if (expr instanceof Aggregate aggregate && aggregate.fold().isExtreme()) {
      source = Column.readBy(aggregate.operand(0));
    }
    ColumnType type = source == null ? type(context, expr, created) : source.type();
    boolean counted = source != null && source.autoIncrement() && !(expr instanceof Aggregate);
    boolean hasDefault = counted || !expr.isNullable() && !type.isLarge();
    Column.Extras extras =
        new Column.Extras(null, false, source != null && source.lacksDefault(), "");
    return new Column(
        name, type, expr.isNullable(), hasDefault ? type.zero() : null, false, extras);
  }

  private static ColumnType type(Context context, Expr expr, boolean created) {
    SqlType type = expr.type();
    boolean declared = expr instanceof StoredValue || expr instanceof Aggregate;
    boolean asDeclared = declared || created && expr.sql().startsWith("ifnull(");
    if (asDeclared && type.dataType().kind() != Kind.TEXT && type.dataType() != DataType.DECIMAL) {
      return ColumnType.holding(type);
    }
    return switch (asDeclared ? type.dataType().kind() : type.kind()) {
      case INTEGER -> {
        boolean function = created && !expr.operands.isEmpty();
        boolean small = type.length() <= (function ? FUNCTION_INT_LENGTH : INT_LENGTH);
        yield new ColumnType(
            small ? DataType.INT : DataType.BIGINT, type.unsigned(), false, type.length(), 0);
      }
      case REAL -> {
        boolean newer = context.has(DefinitionTrait.REAL_RESULTS_KEEP_TYPE);
        boolean single = newer && type.dataType() == DataType.FLOAT;
        yield new ColumnType(
            single ? DataType.FLOAT : DataType.DOUBLE,
            newer && type.unsigned(),
            false,
            newer && created && !single ? ColumnType.DOUBLE_LENGTH : type.length(),
            type.scale());
      }
      case DECIMAL -> decimal(type);
      case TEXT -> text(context, type, declared, created);
    };
  }

  /** Where the digits outgrow the expression's length, places are given up first. */
  private static ColumnType decimal(SqlType type) {
    int places = Math.min(type.scale(), Decimals.MAX_SCALE);
    if (type.integerDigits() < 0) {
      // With more than 65 places the count of whole digits goes below zero, and wraps.
      return ColumnType.holding(SqlType.decimal(type.unsigned(), Decimals.MAX_PRECISION, places));
    }
    int length = type.length();
    if (places > 0) {
      int needed = SqlType.lengthOf(type.unsigned(), type.integerDigits() + places, places);
      places = Math.max(0, places - Math.max(0, needed - length));
      length = Math.min(length, needed);
    }
    return ColumnType.holding(
        SqlType.of(Kind.DECIMAL, DataType.DECIMAL, type.unsigned(), length, places));
  }

  private static ColumnType text(
      Context context, SqlType type, boolean asDeclared, boolean created) {
    DataType dataType = type.dataType();
    boolean timed = dataType.isCarried() && dataType.name().contains("TIME");
    if (dataType == DataType.ENUM
        || dataType == DataType.SET
        || timed && type.scale() == SqlType.FLOATING) {
      throw new UnsupportedSql("a column for an expression of type " + dataType);
    }
    if (dataType.isCarried()) {
      return TextTypes.carried(dataType, timed ? type.scale() : 0);
    }
    Collation collation = Charsets.ownCollation(context, type.charset());
    ColumnType.Text text = new ColumnType.Text(collation, false, List.of());
    if (type.length() > LONGEST_VARCHAR || dataType == DataType.TEXT && (asDeclared || created)) {
      long bytes =
          Math.min((long) type.length() * collation.encoding().maxBytes(), Integer.MAX_VALUE);
      // A function's result that outgrows a TEXT skips a size.
      return created
          ? TextTypes.large(
              !asDeclared && bytes > SqlType.TEXT_BYTES && type.length() >= SqlType.TEXT_BYTES
                  ? Integer.MAX_VALUE
                  : bytes,
              text)
          : new ColumnType(DataType.TEXT, false, false, (int) bytes, SqlType.FLOATING, text);
    }
    boolean fixed =
        type.length() == 0
            ? !context.has(DefinitionTrait.EMPTY_RESULT_VARIES)
            : asDeclared && dataType == DataType.CHAR;
    return new ColumnType(
        fixed ? DataType.CHAR : DataType.VARCHAR,
        false,
        false,
        type.length(),
        SqlType.FLOATING,
        text);
  }
}
