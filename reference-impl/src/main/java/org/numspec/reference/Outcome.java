package org.numspec.reference;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.util.FixedList;
import org.numspec.reference.util.Lists;

/** Everything that one statement returned. Outcomes are immutable. */
public sealed interface Outcome {

  /** A result set. Cells are the text a server would send; {@code null} is SQL NULL. */
  record Rows(List<Column> columns, List<List<@Nullable String>> rows, List<Warning> warnings)
      implements Outcome {
    public Rows {
      columns = columns instanceof FixedList<?> ? columns : List.copyOf(columns);
      rows = fixed(rows);
      warnings = List.copyOf(warnings);
    }

    private static List<List<@Nullable String>> fixed(List<List<@Nullable String>> rows) {
      List<List<@Nullable String>> copy = FixedList.copyOf(rows);
      for (int i = 0; i < copy.size(); i++) {
        if (!(copy.get(i) instanceof FixedList<?>)) {
          return FixedList.copyOf(Lists.map(copy, FixedList::copyOf));
        }
      }
      return copy;
    }
  }

  /** Success without a result set. For UPDATE, {@code affected} counts the rows that changed. */
  record Done(long affected, List<Warning> warnings) implements Outcome {
    public Done {
      warnings = List.copyOf(warnings);
    }
  }

  /** An SQL error. As on a server, SHOW WARNINGS then lists whatever was raised before it. */
  record Failed(int code, String sqlState, String message) implements Outcome {}

  /**
   * The statement is outside the modelled subset. Whatever a server may have changed by it is
   * unknown from then on.
   */
  record Unsupported(String reason) implements Outcome {}

  /**
   * A result column.
   *
   * @param type such as {@code BIGINT UNSIGNED}, {@code DECIMAL} or {@code VARCHAR}
   * @param width the display width of an integer column read straight from a table, where it is not
   *     the type's default
   */
  record Column(String name, String type, @Nullable Integer width) {}

  /** A row of SHOW WARNINGS; {@code level} is {@code Note}, {@code Warning} or {@code Error}. */
  record Warning(String level, int code, String message) {}
}
