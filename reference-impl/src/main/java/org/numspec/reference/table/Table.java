package org.numspec.reference.table;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A table's rows, with its unique keys enforced and the current statement's changes undoable. */
public final class Table {
  private final Layout layout;
  private final TreeMap<Long, Row> slots = new TreeMap<>();
  private final Map<Row, Long> slotOf = new HashMap<>();
  private final Map<Key, TreeSet<Row>> uniqueKeys = new LinkedHashMap<>();
  private final Deque<Runnable> undo = new ArrayDeque<>();
  private final Deque<Long> freeSlots = new ArrayDeque<>();
  private long nextSlot;
  private BigInteger nextAutoValue;

  public Table(Layout layout, BigInteger nextAutoValue) {
    this.layout = layout;
    this.nextAutoValue = nextAutoValue;
    layout.keys().stream()
        .filter(Key::isUnique)
        .forEach(key -> uniqueKeys.put(key, new TreeSet<>(key.order(layout.columns()))));
  }

  public Layout layout() {
    return layout;
  }

  public int size() {
    return slots.size();
  }

  /** The rows in scan order: InnoDB's by its clustered key, the others' as they were stored. */
  public List<Row> rows() {
    return List.copyOf(
        layout.clusteredKey().<Collection<Row>>map(uniqueKeys::get).orElse(slots.values()));
  }

  /** The rows in the order of a key; those that tie in it stay in scan order. */
  public List<Row> rows(Key key) {
    return rows().stream().sorted(key.order(layout.columns())).toList();
  }

  /** The first unique key on which {@code row} collides with a row other than {@code replaced}. */
  public Optional<Key> conflict(Row row, @Nullable Row replaced) {
    for (Map.Entry<Key, TreeSet<Row>> entry : uniqueKeys.entrySet()) {
      if (entry.getValue().contains(row) && entry.getValue().floor(row) != replaced) {
        return Optional.of(entry.getKey());
      }
    }
    return Optional.empty();
  }

  public void insert(Row row) {
    put(freeSlots.isEmpty() ? nextSlot++ : freeSlots.pop(), row);
  }

  public void replace(Row old, Row row) {
    put(remove(old), row);
  }

  /** MyISAM and MEMORY put the next new row where the last deleted one was. */
  public void delete(Row row) {
    long slot = remove(row);
    if (layout.engine() != Engine.INNODB) {
      freeSlots.push(slot);
      undo.push(freeSlots::pop);
    }
  }

  /** After a DELETE of everything, the table is as new. */
  public void compact() {
    freeSlots.clear();
  }

  private long remove(Row row) {
    long slot = unlink(row);
    undo.push(() -> link(slot, row));
    return slot;
  }

  public BigInteger nextAutoValue() {
    return nextAutoValue;
  }

  /**
   * Moves the sequence on to this value, if it is not past it. A rollback does not move it back.
   */
  public void advanceAutoValue(BigInteger next) {
    nextAutoValue = nextAutoValue.max(next);
  }

  public void commit() {
    undo.clear();
  }

  public void rollBack() {
    while (!undo.isEmpty()) {
      undo.pop().run();
    }
  }

  private void put(long slot, Row row) {
    link(slot, row);
    undo.push(() -> unlink(row));
  }

  private void link(long slot, Row row) {
    slots.put(slot, row);
    slotOf.put(row, slot);
    uniqueKeys.forEach(
        (key, index) -> {
          if (!key.hasNull(row)) {
            index.add(row);
          }
        });
  }

  private long unlink(Row row) {
    long slot = Objects.requireNonNull(slotOf.remove(row));
    slots.remove(slot);
    uniqueKeys.values().forEach(index -> index.remove(row));
    return slot;
  }
}
