package org.numspec.reference.table;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.UnsupportedSql;

/** A table's rows, with its unique keys enforced and its changes undoable. */
public final class Table {
  private final Layout layout;
  private final List<@Nullable Row> slots = new ArrayList<>();
  private final Deque<Integer> freeSlots = new ArrayDeque<>();
  private final List<Unique> uniqueKeys = new ArrayList<>();
  private final Map<List<Integer>, Map<Object, Set<Row>>> lookups = new HashMap<>();
  private final Map<Key, List<Row>> sorted = new HashMap<>();
  private @Nullable List<Row> scanned;
  private @Nullable Transaction transaction;
  private BigInteger nextAutoValue;
  private long autoStep = 1;
  private int size;
  private boolean warnsWhenRead;

  private record Unique(Key key, Map<Object, Row> rows) {}

  public Table(Layout layout, BigInteger nextAutoValue) {
    this.layout = layout;
    this.nextAutoValue = nextAutoValue;
    for (Key key : layout.allKeys()) {
      if (key.isUnique()) {
        uniqueKeys.add(new Unique(key, new HashMap<>()));
      }
    }
  }

  /** From now on, each change can be undone. */
  void join(Transaction current) {
    transaction = current;
  }

  public Layout layout() {
    return layout;
  }

  public int size() {
    return size;
  }

  /** The rows in scan order: InnoDB's by its clustered key, the others' as they were stored. */
  public List<Row> rows() {
    if (scanned == null) {
      List<Row> stored = new ArrayList<>(size);
      for (Row row : slots) {
        if (row != null) {
          stored.add(row);
        }
      }
      scanned = layout.clusteredKey().map(key -> inOrder(stored, key)).orElse(stored);
    }
    return Collections.unmodifiableList(scanned);
  }

  /** The rows in the order of a key; those that tie in it stay in scan order. */
  public List<Row> rows(Key key) {
    return Collections.unmodifiableList(sorted.computeIfAbsent(key, same -> inOrder(rows(), key)));
  }

  /** No order is promised without ORDER BY, so a key whose order is unknown leaves them be. */
  private List<Row> inOrder(List<Row> rows, Key key) {
    List<Row> ordered = new ArrayList<>(rows);
    try {
      ordered.sort(key.order(layout.columns()));
      return ordered;
    } catch (UnsupportedSql unknownOrder) {
      return rows;
    }
  }

  /** A row that is in the way of another, and the key on which they collide. */
  public record Conflict(Key key, Row row, boolean onLastKey) {}

  /** The first collision of {@code row} with a row other than {@code replaced}. */
  public @Nullable Conflict conflict(Row row, @Nullable Row replaced) {
    for (int i = 0; i < uniqueKeys.size(); i++) {
      Unique unique = uniqueKeys.get(i);
      Row other = unique.rows().get(unique.key().identity(layout.columns(), row));
      if (other != null && other != replaced) {
        return new Conflict(unique.key(), other, i == uniqueKeys.size() - 1);
      }
    }
    return null;
  }

  /** The rows whose {@link #identity} in these columns is the one given. */
  public List<Row> find(List<Integer> columns, Object identity) {
    Map<Object, Set<Row>> lookup = lookups.get(columns);
    if (lookup == null) {
      lookup = new HashMap<>();
      for (Row row : rows()) {
        index(lookup, columns, row).add(row);
      }
      lookups.put(columns, lookup);
    }
    return List.copyOf(lookup.getOrDefault(identity, Set.of()));
  }

  /** What a foreign key compares of a row, or null if one of the columns is NULL. */
  public @Nullable Object identity(List<Integer> columns, Row row) {
    List<Object> parts = new ArrayList<>(columns.size());
    for (int column : columns) {
      Object value = row.get(column);
      if (value == null) {
        return null;
      }
      parts.add(layout.columns().get(column).type().identity(value));
    }
    return parts.size() == 1 ? parts.get(0) : parts;
  }

  public void insert(Row row) {
    if (freeSlots.isEmpty()) {
      link(slots.size(), row);
    } else {
      int slot = freeSlots.pop();
      onUndo(() -> freeSlots.push(slot));
      link(slot, row);
    }
    onUndo(() -> unlink(row));
  }

  public void replace(Row old, Row row) {
    remove(old);
    link(old.slot, row);
    onUndo(() -> unlink(row));
  }

  /** MyISAM and MEMORY put the next new row where the last deleted one was. */
  public void delete(Row row) {
    remove(row);
    if (layout.engine() != Engine.INNODB) {
      freeSlots.push(row.slot);
      onUndo(freeSlots::poll);
    }
  }

  /** After a DELETE of everything, the table is as new. */
  public void compact() {
    freeSlots.clear();
  }

  public BigInteger nextAutoValue() {
    return nextAutoValue;
  }

  /**
   * Moves the sequence on to this value, if it is not past it. A rollback does not move it back.
   */
  public void advanceAutoValue(BigInteger next) {
    BigInteger before = nextAutoValue;
    nextAutoValue = before.max(next);
    if (transaction != null) {
      transaction.ifAbandoned(() -> nextAutoValue = before);
    }
  }

  /** Notes the step in which the sequence is used, and gives the one in which it was last used. */
  public long stepBy(long step) {
    long last = autoStep;
    autoStep = step;
    if (transaction != null) {
      transaction.ifAbandoned(() -> autoStep = last);
    }
    return last;
  }

  /** A virtual column's expression raises a condition for some row, each time that it is read. */
  public void warnWhenRead() {
    boolean before = warnsWhenRead;
    warnsWhenRead = true;
    onUndo(() -> warnsWhenRead = before);
  }

  public boolean warnsWhenRead() {
    return warnsWhenRead && size > 0;
  }

  private void remove(Row row) {
    unlink(row);
    onUndo(() -> link(row.slot, row));
  }

  private void onUndo(Runnable undo) {
    if (transaction != null) {
      transaction.changed(layout.engine(), undo);
    }
  }

  private void link(int slot, Row row) {
    row.slot = slot;
    if (slot == slots.size()) {
      slots.add(row);
    } else {
      slots.set(slot, row);
    }
    for (Unique unique : uniqueKeys) {
      Object identity = unique.key().identity(layout.columns(), row);
      if (identity != null) {
        unique.rows().put(identity, row);
      }
    }
    lookups.forEach((columns, lookup) -> index(lookup, columns, row).add(row));
    resize(1);
  }

  private void unlink(Row row) {
    slots.set(row.slot, null);
    for (Unique unique : uniqueKeys) {
      unique.rows().remove(unique.key().identity(layout.columns(), row));
    }
    lookups.forEach((columns, lookup) -> index(lookup, columns, row).remove(row));
    resize(-1);
  }

  private Set<Row> index(Map<Object, Set<Row>> lookup, List<Integer> columns, Row row) {
    Object identity = identity(columns, row);
    return identity == null
        ? new HashSet<>()
        : lookup.computeIfAbsent(identity, same -> new LinkedHashSet<>(2));
  }

  private void resize(int change) {
    size += change;
    scanned = null;
    sorted.clear();
  }
}
