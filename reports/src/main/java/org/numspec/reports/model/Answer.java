package org.numspec.reports.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a target returned for one statement. */
public sealed interface Answer {

  /** The statement's warnings, in order. A server sends none beside an error. */
  default List<Warning> warnings() {
    return List.of();
  }

  /** A result set. Cells are the server's own text; {@code null} is SQL NULL. */
  record Rows(List<Column> columns, List<List<@Nullable String>> rows, List<Warning> warnings)
      implements Answer {
    public Rows {
      columns = List.copyOf(columns);
      rows = rows.stream().map(row -> Collections.unmodifiableList(new ArrayList<>(row))).toList();
      warnings = List.copyOf(warnings);
    }
  }

  /** Success without a result set. For UPDATE, {@code affected} counts the rows that changed. */
  record Done(long affected, List<Warning> warnings) implements Answer {
    public Done {
      warnings = List.copyOf(warnings);
    }
  }

  /** An SQL error, which is an answer and not a fault of the target. */
  record Failed(int code, String sqlState, String message) implements Answer {}

  /** The target does not model this statement. */
  record Unsupported(String reason) implements Answer {}
}
