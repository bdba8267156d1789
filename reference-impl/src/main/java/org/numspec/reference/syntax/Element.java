package org.numspec.reference.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of a table's definition, as it was written. Empty names are left for the table to choose.
 */
public sealed interface Element {
  /** A column. In ALTER TABLE, {@code after} names its neighbour, or is empty for FIRST. */
  record OfColumn(ColumnDefinition column, @Nullable String after) implements Element {}

  record OfKey(KeyDefinition key) implements Element {}

  /** A CHECK; {@code column} is the one that it was written with, if any. */
  record Check(String name, Node condition, boolean enforced, @Nullable String column)
      implements Element {}

  record ForeignKey(
      String name,
      List<String> columns,
      String parent,
      List<String> parentColumns,
      Action onDelete,
      Action onUpdate)
      implements Element {
    public ForeignKey with(String otherName, String otherParent) {
      return new ForeignKey(otherName, columns, otherParent, parentColumns, onDelete, onUpdate);
    }
  }

  /** What happens to the rows that refer to a changed one. */
  enum Action {
    UNSTATED,
    RESTRICT,
    NO_ACTION,
    CASCADE,
    SET_NULL;

    public boolean changesRows() {
      return this == CASCADE || this == SET_NULL;
    }
  }
}
