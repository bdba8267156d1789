package org.numspec.reference.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.diagnostics.TableCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.release.DefinitionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.Settings;
import org.numspec.reference.settings.SystemVariable;
import org.numspec.reference.syntax.Element;
import org.numspec.reference.text.Collation;
import org.numspec.reference.text.Encoding;

/**
 * A session's tables and views, its transaction and locks, and the files that LOAD DATA may read.
 */
public final class Schema {
  /** The name that messages give the scratch schema. */
  public static final String NAME = "test";

  private final Map<String, Table> tables = new TreeMap<>();
  private final Map<String, Table> temporaries = new HashMap<>();
  private final Map<String, View> views = new HashMap<>();
  private final Map<String, String> files = new HashMap<>();
  private final Map<String, String> unknown = new HashMap<>();
  private final Set<String> dropped = new TreeSet<>();
  private final Transaction transaction = new Transaction();
  private final Programs programs = new Programs();
  private Map<String, Boolean> locks = Map.of();
  private @Nullable String allUnknown;
  private @Nullable Collation collation;

  /** A foreign key, and the table that has it. */
  public record Referrer(Table table, Element.ForeignKey key) {}

  public static String qualified(String table) {
    return NAME + "." + table;
  }

  public EngineMix engineMix() {
    return transaction.engineMix();
  }

  public Transaction transaction() {
    return transaction;
  }

  public boolean inTransaction() {
    return transaction.isOpen();
  }

  public Programs programs() {
    return programs;
  }

  /** That of a table that names none. */
  public Collation collation(Context context) {
    Encoding usual =
        context.has(DefinitionTrait.LATIN1_BY_DEFAULT) ? Encoding.LATIN1 : Encoding.UTF8MB4;
    return collation == null ? Collation.defaultOf(usual, context.release()) : collation;
  }

  public void setCollation(Collation other) {
    collation = other;
  }

  /** Whether a table that is not temporary has this name. */
  public boolean has(String name) {
    return permanent(name) != null;
  }

  /** The table of this name, even if a temporary one hides it or it is not locked. */
  public @Nullable Table permanent(String name) {
    checkKnown(name);
    return tables.get(name);
  }

  public boolean hasTemporary(String name) {
    checkKnown(name);
    return temporaries.containsKey(name);
  }

  /** Whether a view or a table that is not temporary has this name. */
  public boolean isTaken(String name) {
    return has(name) || views.containsKey(name);
  }

  public @Nullable View view(String name) {
    View view = hasTemporary(name) ? null : views.get(name);
    if (view != null) {
      checkLock(name, false);
    }
    return view;
  }

  public void putView(View view) {
    views.put(view.name(), view);
  }

  public void dropView(String name) {
    views.remove(name);
  }

  /** The table, for a statement that reads its rows. */
  public Table table(String name) {
    Table table = open(name, false);
    if (table.warnsWhenRead()) {
      throw new UnsupportedSql("reading a table whose virtual column raises warnings");
    }
    return table;
  }

  /** The table, for a statement that changes its rows. */
  public Table tableToChange(String name) {
    Table table = open(name, true);
    if (!table.layout().details().temporary()) {
      transaction.checkWritable();
    }
    return table;
  }

  /** The table, for a statement about its definition. */
  public Table open(String name, boolean writes) {
    if (view(name) != null) {
      throw new UnsupportedSql("changing or describing the view '" + name + "'");
    }
    Table table = temporaries.get(name);
    if (table == null) {
      checkLock(name, writes);
      table = tables.get(name);
    }
    if (table == null) {
      throw StatementCondition.NO_SUCH_TABLE.error(qualified(name));
    }
    if (table.layout().engine().isTransactional()) {
      engineMix().commitAfterStatement();
    }
    return table;
  }

  public void put(Table table) {
    table.join(transaction);
    set(table.layout(), table);
  }

  public void drop(Table table) {
    set(table.layout(), null);
  }

  private void set(Layout layout, @Nullable Table table) {
    Map<String, Table> home = layout.details().temporary() ? temporaries : tables;
    Table before = home.get(layout.name());
    home.compute(layout.name(), (name, old) -> table);
    transaction.ifAbandoned(() -> home.compute(layout.name(), (name, old) -> before));
  }

  /** The definitions of the tables that are not temporary, but for this one. */
  public List<Layout> others(@Nullable Layout own) {
    return tables.values().stream().map(Table::layout).filter(layout -> layout != own).toList();
  }

  /** The foreign keys that refer to this table, in the order of their names. */
  public List<Referrer> referrers(Layout parent) {
    List<Referrer> referrers = new ArrayList<>();
    for (Table table : tables.values()) {
      for (Element.ForeignKey key : table.layout().details().foreignKeys()) {
        if (key.parent().equals(parent.name()) && !parent.details().temporary()) {
          referrers.add(new Referrer(table, key));
        }
      }
    }
    referrers.sort(Comparator.comparing(referrer -> referrer.key().name()));
    return referrers;
  }

  /** Whether each locked table may be written. With none, every table may be used. */
  public Map<String, Boolean> locks() {
    return locks;
  }

  public void setLocks(Map<String, Boolean> others) {
    Map<String, Boolean> before = locks;
    locks = others;
    transaction.ifAbandoned(() -> locks = before);
  }

  public void checkLock(String name, boolean writes) {
    Boolean writable = locks.isEmpty() ? Boolean.TRUE : locks.get(name);
    if (writable == null) {
      throw TableCondition.NOT_LOCKED.error(name);
    }
    if (writes && !writable) {
      throw TableCondition.READ_LOCKED.error(name);
    }
  }

  /** The names of the tables and views. */
  public Set<String> names() {
    Set<String> names = new TreeSet<>(tables.keySet());
    names.addAll(temporaries.keySet());
    names.addAll(views.keySet());
    return names;
  }

  /** From now on, whatever uses this name is unsupported, for this reason, until it is dropped. */
  public void forget(String name, String reason) {
    unknown.putIfAbsent(name, reason);
  }

  public void forgetAll(String reason) {
    names().forEach(name -> forget(name, reason));
    allUnknown = reason;
    dropped.clear();
  }

  /** Whether DROP TABLE, or else DROP VIEW, of a name that may be unknown surely leaves it free. */
  public boolean wouldDrop(Settings settings, String name, boolean asView) {
    Table table = tables.get(name);
    boolean kept =
        table != null
            && (asView
                || temporaries.containsKey(name)
                || settings.isOn(SystemVariable.FOREIGN_KEY_CHECKS)
                    && !referrers(table.layout()).isEmpty());
    return locks.isEmpty() && !kept && (asView || !views.containsKey(name));
  }

  /** The name is known to be free again. */
  public void remember(String name) {
    unknown.remove(name);
    tables.remove(name);
    temporaries.remove(name);
    views.remove(name);
    programs.triggersOn(name).forEach(programs::remove);
    dropped.add(name);
  }

  /** The tables that a change to this one, or a call of this routine, may change. */
  public Set<String> reachedFrom(String name) {
    Set<String> seen = new HashSet<>(Set.of(name));
    Deque<String> due = new ArrayDeque<>(seen);
    while (!due.isEmpty()) {
      String next = due.pop();
      if (views.containsKey(next)) {
        return names();
      }
      Set<String> behind = programs.wordsBehind(next);
      Table table = tables.get(next);
      for (Referrer child : table == null ? List.<Referrer>of() : referrers(table.layout())) {
        if (child.key().onDelete().changesRows() || child.key().onUpdate().changesRows()) {
          behind.add(child.table().layout().name());
        }
      }
      behind.stream().filter(seen::add).forEach(due::push);
    }
    seen.retainAll(names());
    return seen;
  }

  public void checkKnown(String name) {
    String reason = unknown.getOrDefault(name, dropped.contains(name) ? null : allUnknown);
    if (reason != null) {
      throw new UnsupportedSql("table " + name + " is unknown since " + reason);
    }
  }

  /** A statement that defines something commits the transaction. */
  public void commitImplicitly() {
    transaction.commitImplicitly();
  }

  /** Call it after each statement that succeeded or failed, with the settings that it left. */
  public void endStatement(Settings settings) {
    transaction.endStatement(settings.isOn(SystemVariable.AUTOCOMMIT));
  }

  /** Takes back all that an unsupported statement did. */
  public void abandonStatement() {
    transaction.abandonStatement();
  }

  public void provideFile(String name, String content) {
    files.put(name, content);
  }

  public Optional<String> file(String name) {
    return Optional.ofNullable(files.get(name));
  }
}
