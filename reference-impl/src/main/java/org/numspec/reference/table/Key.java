package org.numspec.reference.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.column.Column;
import org.numspec.reference.syntax.KeyDefinition;
import org.numspec.reference.util.Lists;

/** A named key, with the position of the column of each of its parts. */
public record Key(KeyDefinition definition, List<Integer> columns) {
  public KeyDefinition.Sort sort() {
    return definition.sort();
  }

  public String name() {
    return definition.name();
  }

  public boolean isUnique() {
    return sort() == KeyDefinition.Sort.PRIMARY || sort() == KeyDefinition.Sort.UNIQUE;
  }

  /** Whether it holds only the start of some column's text. */
  public boolean isPrefixed() {
    return Lists.any(definition.parts(), part -> part.prefix() > 0);
  }

  public boolean isDescending(int part) {
    return definition.parts().get(part).descending();
  }

  /** Whether a foreign key over these columns can use it. */
  public boolean startsWith(List<Integer> wanted) {
    return sort() != KeyDefinition.Sort.FULLTEXT
        && columns.size() >= wanted.size()
        && columns.subList(0, wanted.size()).equals(wanted)
        && Lists.all(definition.parts().subList(0, wanted.size()), part -> part.prefix() == 0);
  }

  /** What the key holds of a row in one of its parts. */
  public @Nullable Object value(List<Column> all, Row row, int part) {
    Object value = row.get(columns.get(part));
    int prefix = definition.parts().get(part).prefix();
    return prefix > 0 && value instanceof String text
        ? all.get(columns.get(part)).type().prefix(text, prefix)
        : value;
  }

  /** Equal for two rows that collide; null for a row with a NULL, which collides with none. */
  @Nullable Object identity(List<Column> all, Row row) {
    List<Object> parts = new ArrayList<>(columns.size());
    for (int i = 0; i < columns.size(); i++) {
      Object value = value(all, row, i);
      if (value == null) {
        return null;
      }
      parts.add(all.get(columns.get(i)).type().identity(value));
    }
    // A list's hash is the same for many pairs of small numbers, and a string's rarely is.
    return parts.size() == 1 ? parts.get(0) : joined(parts);
  }

  private static String joined(List<Object> parts) {
    StringBuilder joined = new StringBuilder();
    for (Object part : parts) {
      String text = part.toString();
      joined.append(text.length()).append(':').append(text);
    }
    return joined.toString();
  }

  Comparator<Row> order(List<Column> all) {
    List<Comparator<Object>> orders =
        Lists.map(columns, column -> Comparator.nullsFirst(all.get(column).type()::compare));
    return (left, right) -> {
      for (int i = 0; i < orders.size(); i++) {
        int order = orders.get(i).compare(value(all, left, i), value(all, right, i));
        if (order != 0) {
          return isDescending(i) ? -order : order;
        }
      }
      return 0;
    };
  }
}
