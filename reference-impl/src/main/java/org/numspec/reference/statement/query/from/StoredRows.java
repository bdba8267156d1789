package org.numspec.reference.statement.query.from;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.table.Engine;
import org.numspec.reference.table.Key;
import org.numspec.reference.table.Row;
import org.numspec.reference.table.Table;

/** A table's rows as they were when the statement first read them. */
public final class StoredRows implements Relation.Content {
  private final Table table;
  private final Map<@Nullable Key, List<Row>> orders = new HashMap<>();

  public StoredRows(Table table) {
    this.table = table;
  }

  @Override
  public List<Row> rows(@Nullable Key key) {
    return orders.computeIfAbsent(key, unused -> key == null ? table.rows() : table.rows(key));
  }

  @Override
  public boolean isSingle() {
    return table.layout().engine() != Engine.INNODB && table.size() <= 1;
  }
}
