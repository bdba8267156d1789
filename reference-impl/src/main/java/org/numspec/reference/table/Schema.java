package org.numspec.reference.table;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.settings.Context;

/** A session's tables, and the files that LOAD DATA may read. */
public final class Schema {
  /** The name that messages give the scratch schema. */
  public static final String NAME = "test";

  private final Map<String, Table> tables = new HashMap<>();
  private final Map<String, String> files = new HashMap<>();

  private final EngineMix engineMix = new EngineMix();

  public EngineMix engineMix() {
    return engineMix;
  }

  public static String qualified(String table) {
    return NAME + "." + table;
  }

  public boolean has(String table) {
    return tables.containsKey(table);
  }

  public Table table(String name) {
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
