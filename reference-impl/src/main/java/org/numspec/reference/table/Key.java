package org.numspec.reference.table;

import java.util.Comparator;
import java.util.List;
import org.numspec.reference.column.Column;
import org.numspec.reference.syntax.KeyDefinition;
import org.numspec.reference.util.Lists;

/** A named key over columns, given by position. */
public record Key(KeyDefinition.Sort sort, String name, List<Integer> columns) {
  public boolean isUnique() {
    return sort != KeyDefinition.Sort.PLAIN;
  }

  boolean hasNull(Row row) {
    return Lists.any(columns, column -> row.get(column) == null);
  }

  Comparator<Row> order(List<Column> all) {
    Comparator<Row> order = (left, right) -> 0;
    for (int column : columns) {
      Comparator<Object> values = Comparator.nullsFirst(all.get(column).type()::compare);
      order =
          order.thenComparing((left, right) -> values.compare(left.get(column), right.get(column)));
    }
    return order;
  }
}
