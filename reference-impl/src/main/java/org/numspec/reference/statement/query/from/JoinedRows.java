package org.numspec.reference.statement.query.from;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.syntax.QueryLimits;
import org.numspec.reference.table.Row;

/**
 * The rows of some of a frame's tables, joined. One flat array holds a row of each table in turn.
 */
public final class JoinedRows {
  private final List<Relation> relations;
  private final long tables;
  private final int width;
  private @Nullable Row[] cells;
  private int size;

  /** None yet, of the {@code tables} of this mask. */
  JoinedRows(Frame frame, long tables, int expected) {
    this.relations = frame.relations();
    this.tables = tables;
    this.width = relations.size();
    this.cells = new Row[Math.max(1, expected) * width];
  }

  /** The one row of no table, which every join begins with. */
  static JoinedRows unit(Frame frame) {
    JoinedRows unit = new JoinedRows(frame, 0, 1);
    unit.size = 1;
    return unit;
  }

  static JoinedRows of(Frame frame, Relation table, List<Row> rows) {
    JoinedRows all = new JoinedRows(frame, frame.mask(table), rows.size());
    int column = frame.index(table);
    for (Row row : rows) {
      all.cells[all.size++ * all.width + column] = row;
    }
    return all;
  }

  long tables() {
    return tables;
  }

  public int size() {
    return size;
  }

  /** Moves each of its tables to that table's part of a row. */
  public void moveTo(int row) {
    for (int i = 0; i < width; i++) {
      if ((tables >> i & 1) != 0) {
        relations.get(i).moveTo(cells[row * width + i]);
      }
    }
  }

  /** Adds the row that its tables are at, with nothing of those outside {@code present}. */
  void addCurrent(long present) {
    if (size == QueryLimits.JOINED_ROWS) {
      throw new UnsupportedSql("a join of more than " + QueryLimits.JOINED_ROWS + " rows");
    }
    if (size * width == cells.length) {
      cells = Arrays.copyOf(cells, 2 * cells.length);
    }
    for (int i = 0; i < width; i++) {
      cells[size * width + i] = (present >> i & 1) == 0 ? null : relations.get(i).row();
    }
    size++;
  }
}
