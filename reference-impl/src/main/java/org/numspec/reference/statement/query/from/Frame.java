package org.numspec.reference.statement.query.from;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.syntax.QueryLimits;
import org.numspec.reference.table.Row;
import org.numspec.reference.util.Lists;

/** The tables of one SELECT. A set of them is a mask of bits, and a position a row of each. */
public final class Frame {
  /** The bit for the tables of any query around this one. */
  public static final long OUTSIDE = Long.MIN_VALUE;

  private final List<Relation> relations;

  public Frame(List<Relation> relations) {
    if (relations.size() > QueryLimits.TABLES) {
      throw new UnsupportedSql("more than " + QueryLimits.TABLES + " tables");
    }
    this.relations = relations;
  }

  /** The columns that an expression reads, in the order that they are written. */
  public static List<Relation.Cell> cells(Expr expr) {
    List<Relation.Cell> cells = new ArrayList<>();
    collect(expr, cells);
    return cells;
  }

  private static void collect(Expr expr, List<Relation.Cell> cells) {
    Relation.Cell cell = Relation.Cell.of(expr);
    if (cell != null) {
      cells.add(cell);
    }
    for (Expr operand : expr.operands) {
      collect(operand, cells);
    }
  }

  public List<Relation> relations() {
    return relations;
  }

  int index(Relation relation) {
    return relations.indexOf(relation);
  }

  public long mask(Relation relation) {
    int index = index(relation);
    return index < 0 ? OUTSIDE : 1L << index;
  }

  public long mask(List<Relation> some) {
    return some.stream().mapToLong(this::mask).reduce(0, (left, right) -> left | right);
  }

  public long readBy(Expr expr) {
    return mask(Lists.map(cells(expr), Relation.Cell::relation));
  }

  public @Nullable Row[] position() {
    @Nullable Row[] rows = nowhere();
    for (int i = 0; i < rows.length; i++) {
      rows[i] = relations.get(i).row();
    }
    return rows;
  }

  /** The position at which every column is NULL. */
  public @Nullable Row[] nowhere() {
    return new Row[relations.size()];
  }

  public void moveTo(@Nullable Row[] position) {

    for (int i = 0; i < position.length; i++) {
      relations.get(i).moveTo(position[i]);
    }
  }
}
