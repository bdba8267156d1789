package org.numspec.reference.column;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.diagnostics.TableCondition;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.resolve.Resolver;
import org.numspec.reference.release.DefinitionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.ColumnDefinition;
import org.numspec.reference.syntax.Formula;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.text.Collation;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;
import org.numspec.reference.util.Lists;

/** Checks the definition of a column, and its default. */
public final class ColumnRules {
  private final Context context;
  private final Collation inherited;

  /** For the columns of a table with this collation. */
  public ColumnRules(Context context, Collation inherited) {
    this.context = context;
    this.inherited = inherited;
  }

  /** A column of the primary key is NOT NULL whatever it says. */
  public Column define(ColumnDefinition definition, boolean inPrimaryKey, boolean firstTimestamp) {
    String name = definition.name();
    ColumnType type = ColumnType.of(context, definition.type(), name, inherited);
    if (definition.autoIncrement()) {
      checkAutoIncrement(name, type);
    }
    Formula formula = definition.formula();
    if (Lists.any(
        List.copyOf(definition.clockDigits()),
        digits -> !type.followsClock() || digits != type.scale())) {
      throw formula != null && formula.node() == Formula.NOW
          ? StatementCondition.INVALID_DEFAULT.error(name)
          : TableCondition.BAD_ON_UPDATE.error(name);
    }
    boolean implicit =
        type.dataType() == DataType.TIMESTAMP
            && !definition.saysNull()
            && context.has(DefinitionTrait.IMPLICIT_TIMESTAMPS);
    boolean stamped = definition.stamped();
    if (implicit && formula == null) {
      boolean follows = firstTimestamp && !stamped;
      stamped |= follows;
      formula =
          follows
              ? new Formula(Formula.Role.CLOCK_DEFAULT, Formula.NOW)
              : new Formula(
                  Formula.Role.LITERAL_DEFAULT,
                  new Node.Literal(Node.Form.STRING, Moments.zero(type)));
    }
    Column column =
        new Column(
            name,
            type,
            definition.nullable() && !implicit,
            null,
            definition.autoIncrement(),
            new Column.Extras(null, stamped, false, definition.comment()));
    column = formula == null ? column : withFormula(column, formula);
    boolean defaultsToNull =
        formula != null && column.formula() == null && column.defaultValue() == null;
    if (inPrimaryKey && (definition.saysNull() || defaultsToNull)) {
      throw StatementCondition.NULLABLE_PRIMARY_KEY.error();
    }
    return inPrimaryKey ? column.withNullable(false) : column;
  }

  /** The column with this default or generating expression, or else with no default at all. */
  public Column withFormula(Column column, @Nullable Formula formula) {
    Object value = null;
    Formula kept = formula;
    if (formula != null && formula.role() == Formula.Role.CLOCK_DEFAULT) {
      value = Column.UNKNOWN;
      kept = null;
    } else if (formula != null && formula.role() == Formula.Role.LITERAL_DEFAULT) {
      value = literalDefault(column, formula.node());
      kept = null;
    }
    if (column.autoIncrement() && (value != null || kept != null)) {
      throw StatementCondition.INVALID_DEFAULT.error(column.name());
    }
    Column.Extras extras = column.extras();
    return new Column(
        column.name(),
        column.type(),
        column.nullable(),
        value,
        column.autoIncrement(),
        new Column.Extras(kept, extras.stamped(), formula == null, extras.comment()));
  }

  /** ALTER TABLE stores each default again, and a FLOAT may have rounded its own out of range. */
  public void recheckDefault(Column column) {
    if (column.defaultValue() instanceof Double value && !context.diagnostics().hasFailed()) {
      Assignment.to(context, column.name(), column.type()).fromReal(value);
      if (context.diagnostics().hasFailed()) {
        throw context
            .diagnostics()
            .overrule(StatementCondition.INVALID_DEFAULT.error(column.name()));
      }
    }
  }

  private void checkAutoIncrement(String name, ColumnType type) {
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

  private @Nullable Object literalDefault(Column column, Node literal) {
    String name = column.name();
    Expr value =
        new Resolver(
                context,
                other -> {
                  throw StatementCondition.INVALID_DEFAULT.error(name);
                })
            .resolve(literal);
    if (column.type().isLarge() && !value.type().isNull()) {
      if (context.settings().isStrict()
          || value.type().kind() != Kind.TEXT
          || value.type().length() > 0) {
        throw TableCondition.LARGE_DEFAULT.error(name);
      }
      context.warn(TableCondition.LARGE_DEFAULT, name);
      return null;
    }
    context.enforceStrictMode();
    Assignment assignment = Assignment.to(context, name, column.type());
    Object stored = assignment.convert(value);
    if (stored instanceof BigDecimal && context.diagnostics().hasFailed()) {
      // Where a CREATE TABLE that failed leaves its table, the default was never written.
      stored = ColumnValue.UNWRITTEN;
    }
    boolean tolerated = column.type().hasDate() && !context.settings().isStrict();
    if (assignment.wasUnfitDefault() && !tolerated) {
      throw context.diagnostics().overrule(StatementCondition.INVALID_DEFAULT.error(name));
    }
    if (stored == null && !column.nullable() && !column.autoIncrement()) {
      throw StatementCondition.INVALID_DEFAULT.error(name);
    }
    return stored;
  }
}
