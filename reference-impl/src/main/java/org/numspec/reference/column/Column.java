package org.numspec.reference.column;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.StoredValue;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Formula;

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
    boolean autoIncrement,
    Extras extras) {
  /** A value that nothing may read: the clock's time, or JSON in a form that is not known. */
  public static final Object UNKNOWN = new Object();

  /**
   * What few columns have.
   *
   * @param formula that of a generated column, or a default that is an expression
   * @param stamped whether each UPDATE sets it to the clock's time
   * @param defaultDropped whether it lacks a default although it takes NULL
   */
  public record Extras(
      @Nullable Formula formula, boolean stamped, boolean defaultDropped, String comment) {
    static final Extras NONE = new Extras(null, false, false, "");
  }

  public Column(
      String name,
      ColumnType type,
      boolean nullable,
      @Nullable Object defaultValue,
      boolean autoIncrement) {
    this(name, type, nullable, defaultValue, autoIncrement, Extras.NONE);
  }

  /** The column that an expression merely reads, if it does. */
  public static @Nullable Column readBy(Expr expr) {
    return expr instanceof ColumnValue value ? value.column() : null;
  }

  public @Nullable Formula formula() {
    return extras.formula();
  }

  public boolean isGenerated() {
    return has(Formula.Role.VIRTUAL) || has(Formula.Role.STORED);
  }

  public boolean has(Formula.Role role) {
    Formula formula = formula();
    return formula != null && formula.role() == role;
  }

  public void checkFormulaKnown() {
    if (has(Formula.Role.UNKNOWN_DEFAULT)) {
      throw new UnsupportedSql("the default of '" + name + "'");
    }
  }

  /** Whether a statement that gives it no value raises condition 1364. */
  public boolean lacksDefault() {
    return (!nullable || extras.defaultDropped())
        && defaultValue == null
        && formula() == null
        && !autoIncrement;
  }

  /** What it holds in a row before a statement gives it a value. */
  public @Nullable Object blank() {
    return defaultValue == null && !nullable ? type.zero() : defaultValue;
  }

  public Column named(String other) {
    return new Column(other, type, nullable, defaultValue, autoIncrement, extras);
  }

  public Column withType(ColumnType other) {
    return new Column(name, other, nullable, defaultValue, autoIncrement, extras);
  }

  public Column withNullable(boolean other) {
    return new Column(name, type, other, defaultValue, autoIncrement, extras);
  }

  /** An expression that reads this column's values from {@code reader}. */
  public StoredValue reader(Context context, String sql, Supplier<@Nullable Object> reader) {
    return new ColumnValue(context, this, sql, reader);
  }
}
