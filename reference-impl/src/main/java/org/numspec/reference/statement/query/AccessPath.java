package org.numspec.reference.statement.query;

import org.jspecify.annotations.Nullable;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.table.Table;

/** The table that a change scans. */
public record AccessPath(Table table) {
  public static AccessPath of(Table table, @Nullable Node where) {
    return new AccessPath(table);
  }
}
