package org.numspec.reference.statement.query.from;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.column.Assignment;
import org.numspec.reference.column.Column;
import org.numspec.reference.column.ColumnType;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Literal;
import org.numspec.reference.expr.operator.Comparison;
import org.numspec.reference.expr.plan.Subquery;
import org.numspec.reference.number.NumberReader;
import org.numspec.reference.number.Reading;
import org.numspec.reference.release.QueryTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.table.Key;
import org.numspec.reference.table.Row;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;

/**
 * {@code column = constant} on a key. A server converts the constant as if to store it, and looks
 * that up. If the conversion reported nothing it may not compare again, so an INT of 2 is found by
 * 2.236.
 */
public final class KeyLookup {
  private final Relation.Cell cell;
  private final Comparison term;
  private final @Nullable Object sought;
  private final boolean fits;
  private final boolean trusted;

  private KeyLookup(Relation.Cell cell, Key key, Comparison term, Expr constant) {
    Context silent = term.context.silenced();
    ColumnType type = cell.column().type();
    Assignment assignment = Assignment.to(silent, "", type);
    this.cell = cell;
    this.term = term;
    this.sought = assignment.convert(constant);
    boolean clips =
        term.context.has(QueryTrait.CLIPPED_VALUE_LOOKED_UP)
            && (key.isUnique() || type.dataType() == DataType.DECIMAL);
    this.fits = (clips || !assignment.wasOutOfRange()) && !isRefused(key, constant);
    this.trusted =
        silent.diagnostics().count() == 0
            && term.operator == Operator.EQUAL
            && type.dataType() != DataType.FLOAT
            && !Subquery.isIn(constant);
  }

  /** A DECIMAL key is not searched for text that is more than a number. */
  private boolean isRefused(Key key, Expr constant) {
    Column column = cell.column();
    if (column.type().dataType() != DataType.DECIMAL
        || !(constant instanceof Literal && constant.value() instanceof String text)) {
      return false;
    }
    Reading<Double> reading = NumberReader.real(text);
    boolean refused = reading.flaw() == Reading.Flaw.NO_DIGITS || reading.hasTrailingText();
    // For a key that is not unique, planning tries text without digits more than once.
    boolean repeats = !key.isUnique() && reading.flaw() == Reading.Flaw.NO_DIGITS;
    int tries = !repeats ? 1 : term.operator == Operator.EQUAL ? 3 : 2;
    for (int i = 0; refused && i < tries; i++) {
      term.context.warn(
          ExpressionCondition.INCORRECT_VALUE,
          "decimal",
          Bytes.quoted(text, false),
          column.name(),
          1);
    }
    return refused;
  }

  /** The lookups for the leading columns of a key. */
  public static List<KeyLookup> of(Relation table, Key key, List<Expr> terms) {
    List<KeyLookup> lookups = new ArrayList<>();
    for (int column : key.columns()) {
      KeyLookup lookup = of(new Relation.Cell(table, column), key, terms);
      if (lookup == null) {
        break;
      }
      lookups.add(lookup);
    }
    return lookups;
  }

  private static @Nullable KeyLookup of(Relation.Cell cell, Key key, List<Expr> terms) {
    if (cell.column().type().dataType().kind() == Kind.TEXT) {
      return null;
    }
    for (Expr term : terms) {
      if (term instanceof Comparison test
          && (test.operator == Operator.EQUAL || test.operator == Operator.NULL_SAFE_EQUAL)) {
        for (int side = 0; side < 2; side++) {
          if (cell.equals(Relation.Cell.of(test.operand(side)))
              && test.operand(1 - side).isConstant()) {
            return new KeyLookup(cell, key, test, test.operand(1 - side));
          }
        }
      }
    }
    return null;
  }

  public boolean finds(Row row) {
    Object value = row.get(cell.position());
    if (value == null || sought == null) {
      return value == sought && term.operator == Operator.NULL_SAFE_EQUAL;
    }
    return fits && cell.column().type().compare(value, sought) == 0;
  }

  /** The term, if a server takes the lookup's word for it. */
  public @Nullable Expr settledTerm() {
    return trusted ? term : null;
  }
}
