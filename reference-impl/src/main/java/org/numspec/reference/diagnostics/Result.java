package org.numspec.reference.diagnostics;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a statement returns inside the model. The API hands out an immutable copy, its Outcome. */
public sealed interface Result {
  record Rows(List<Column> columns, List<List<@Nullable String>> rows, List<Warning> warnings)
      implements Result {}

  record Done(long affected, List<Warning> warnings) implements Result {}

  record Failed(int code, String sqlState, String message) implements Result {}

  record Unsupported(String reason) implements Result {}

  record Column(String name, String type, @Nullable Integer width) {}

  record Warning(String level, int code, String message) {}
}
