package org.numspec.reference.statement.query.from;

import java.util.ArrayList;
import java.util.List;
import org.numspec.reference.column.Assignment;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Ordering;
import org.numspec.reference.type.Kind;
import org.numspec.reference.util.Lists;

/**
 * An equality between a key and a value of another type. If a server joins by the key, it finds
 * only the row that holds the converted value, though several BIGINTs may equal one DOUBLE.
 */
record KeyMatch(Relation.Cell key, Expr value, Assignment conversion) {
  static List<KeyMatch> among(List<EqualityIndex.Link> links) {
    List<KeyMatch> matches = new ArrayList<>();
    for (EqualityIndex.Link link : links) {
      add(matches, link.indexed(), link.sought());
      add(matches, link.sought(), link.indexed());
    }
    return matches;
  }

  private static void add(List<KeyMatch> matches, Expr column, Expr value) {
    Relation.Cell cell = Relation.Cell.of(column);
    if (cell != null
        && column.type().kind() != Kind.TEXT
        && !column.type().equals(value.type())
        && Ordering.common(column.type().kind(), value.type().kind()) == Kind.REAL
        && Lists.any(cell.relation().keys(), key -> key.columns().get(0) == cell.position())) {
      matches.add(
          new KeyMatch(
              cell, value, Assignment.to(column.context.silenced(), "", cell.column().type())));
    }
  }

  /** Refuses a current pair of rows that is equal, but that the key would not have found. */
  void check() {
    Object held = key.get();
    Object sought = conversion.convert(value);
    if (held != null && sought != null && key.column().type().compare(held, sought) != 0) {
      throw new UnsupportedSql("a join whose rows depend on whether it uses a key");
    }
  }
}
