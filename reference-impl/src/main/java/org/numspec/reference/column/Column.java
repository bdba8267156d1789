package org.numspec.reference.column;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.StoredValue;
import org.numspec.reference.expr.resolve.Resolver;
import org.numspec.reference.release.DefinitionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.ColumnDefinition;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.type.Kind;

/**
 * A table's column.
 *
 * @param defaultValue what DEFAULT stores; for a NOT NULL column, {@code null} means it has none
 */
public record Column(
    String name,
    ColumnType type,
    boolean nullable,
    @Nullable Object defaultValue,
    boolean autoIncrement) {

  /** Checks a definition. A column of the primary key is NOT NULL whatever it says. */
  public static Column define(Context context, ColumnDefinition definition, boolean inPrimaryKey) {
    String name = definition.name();
    ColumnType type = ColumnType.of(definition.type(), name);
    if (definition.autoIncrement()) {
      checkAutoIncrement(context, name, type);
    }

    Node written = definition.defaultValue();
    Object defaultValue = written == null ? null : defaultValue(context, written, name, type);
    if (written != null
        && (defaultValue == null
            ? !definition.nullable() && !definition.autoIncrement()
            : definition.autoIncrement())) {
      throw StatementCondition.INVALID_DEFAULT.error(name);
    }
    if (inPrimaryKey && (definition.saysNull() || written != null && defaultValue == null)) {
      throw StatementCondition.NULLABLE_PRIMARY_KEY.error();
    }
    return new Column(
        name,
        type,
        definition.nullable() && !inPrimaryKey,
        defaultValue,
        definition.autoIncrement());
  }

  private static void checkAutoIncrement(Context context, String name, ColumnType type) {
    boolean approximate = type.dataType().kind() == Kind.REAL;
    if (approximate
        ? context.has(DefinitionTrait.FLOAT_AUTO_INCREMENT_REFUSED)
        : !type.dataType().isInteger()) {
      throw StatementCondition.BAD_COLUMN_SPECIFIER.error(name);
    }
    if (approximate && context.has(DefinitionTrait.FLOAT_AUTO_INCREMENT_DEPRECATED)) {
      context.warn(StatementCondition.FLOAT_AUTO_INCREMENT, name);
    }
  }

  private static @Nullable Object defaultValue(
      Context context, Node literal, String name, ColumnType type) {
    Expr value =
        new Resolver(
                context,
                column -> {
                  throw StatementCondition.INVALID_DEFAULT.error(name);
                })
            .resolve(literal);
    context.enforceStrictMode();
    Assignment assignment = Assignment.to(context, name, type);
    Object stored = assignment.convert(value);
    if (assignment.wasMisfit()) {
      throw context.diagnostics().overrule(StatementCondition.INVALID_DEFAULT.error(name));
    }
    return stored;
  }

  /** An expression that reads this column's values from {@code reader}. */
  public StoredValue reader(Context context, String sql, Supplier<@Nullable Object> reader) {
    return new StoredValue(
        context, type.sqlType(), new StoredValue.Source(sql, nullable, type.zerofill(), reader));
  }
}
