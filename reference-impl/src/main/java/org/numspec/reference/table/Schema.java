package org.numspec.reference.table;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.Settings;

/** A session's tables, and the files that LOAD DATA may read. */
public final class Schema {
  /** The name that messages give the scratch schema. */
  public static final String NAME = "test";

  private final Map<String, Table> tables = new HashMap<>();
  private final Map<String, String> files = new HashMap<>();

  private final Map<String, View> views = new HashMap<>();
  private final Map<String, String> unknown = new HashMap<>();
  private final Set<String> dropped = new TreeSet<>();
  private @Nullable String allUnknown;
  private final EngineMix engineMix = new EngineMix();

  public EngineMix engineMix() {
    return engineMix;
  }

  public static String qualified(String table) {
    return NAME + "." + table;
  }

  /** Whether a table has this name. */
  public boolean has(String name) {
    checkKnown(name);
    return tables.containsKey(name);
  }

  public @Nullable View view(String name) {
    checkKnown(name);
    return views.get(name);
  }

  public void putView(View view) {
    views.put(view.name(), view);
  }

  public void dropView(String name) {
    views.remove(name);
  }

  /** The names of the tables and views. */
  public Set<String> names() {
    Set<String> names = new TreeSet<>(tables.keySet());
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

  /** The name is known to be free again. */
  public void remember(String name) {
    unknown.remove(name);
    tables.remove(name);
    views.remove(name);
    dropped.add(name);
  }

  /** The tables that a change to this one may also change. */
  public Set<String> reachedFrom(String name) {
    return views.containsKey(name) ? names() : Set.of(name);
  }

  private void checkKnown(String name) {
    String reason = unknown.getOrDefault(name, dropped.contains(name) ? null : allUnknown);
    if (reason != null) {
      throw new UnsupportedSql("table " + name + " is unknown since " + reason);
    }
  }

  /** A statement that defines something commits the transaction first. */
  public void commitImplicitly() {
    engineMix.commitAfterStatement();
  }

  /** Call it after each statement that succeeded or failed. */
  public void endStatement(Settings settings) {
    engineMix.endStatement();
  }

  /** Call it after a statement that was unsupported. */
  public void abandonStatement() {}

  public Table table(String name) {
    if (view(name) != null) {
      throw new UnsupportedSql("this use of the view '" + name + "'");
    }
    Table table = tables.get(name);
    if (table == null) {
      throw StatementCondition.NO_SUCH_TABLE.error(qualified(name));
    }
    if (table.layout().engine().isTransactional()) {
      engineMix.commitAfterStatement();
    }
    return table;
  }

  /** The table, for a statement that changes its rows. */
  public Table tableToChange(Context context, String name) {
    Table table = table(name);
    engineMix.writing(context, table.layout());
    return table;
  }

  public void put(Table table) {
    tables.put(table.layout().name(), table);
  }

  public void drop(String table) {
    tables.remove(table);
  }

  public void provideFile(String name, String content) {
    files.put(name, content);
  }

  public Optional<String> file(String name) {
    return Optional.ofNullable(files.get(name));
  }
}
