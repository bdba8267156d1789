package org.numspec.runner.input;

import java.util.Collection;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.numspec.runner.api.Capabilities;

/** Reads from SQL the capabilities that a target needs to run it. */
public final class Needs {
  private static final Set<String> ENGINE_SETTINGS =
      Set.of("ENGINE", "DEFAULT_STORAGE_ENGINE", "DEFAULT_TMP_STORAGE_ENGINE");

  private Needs() {}

  public static SortedSet<String> of(Collection<String> statements) {
    SortedSet<String> needs = new TreeSet<>();
    statements.forEach(statement -> add(new SqlTokens(statement), needs));
    return needs;
  }

  private static void add(SqlTokens tokens, Set<String> needs) {
    String verb = tokens.get(0).word();
    if (tokens.at(0, "SHOW", "WARNINGS")
        || tokens.at(0, "SHOW", "COUNT", "(", "*", ")", "WARNINGS")) {
      needs.add(Capabilities.WARNINGS);
    }
    if (tokens.at(0, "LOAD", "DATA")) {
      boolean local = tokens.at(2, "LOCAL") || tokens.at(3, "LOCAL");
      needs.add(local ? Capabilities.LOCAL_FILES : Capabilities.SERVER_FILES);
    }
    boolean usesMode = verb.equals("SET") || verb.equals("SELECT");
    boolean choosesEngine = verb.equals("SET") || verb.equals("CREATE") || verb.equals("ALTER");
    for (int i = 1; (usesMode || choosesEngine) && tokens.has(i); i++) {
      if (usesMode && tokens.get(i).text().equalsIgnoreCase("sql_mode")) {
        needs.add(Capabilities.SQL_MODE);
      }
      if (choosesEngine && ENGINE_SETTINGS.contains(tokens.get(i).word())) {
        addEngine(tokens.get(tokens.at(i + 1, "=") ? i + 2 : i + 1).text(), needs);
      }
    }
  }

  private static void addEngine(String engine, Set<String> needs) {
    switch (engine.toUpperCase(Locale.ROOT)) {
      case "MYISAM" -> needs.add(Capabilities.MYISAM);
      case "MEMORY", "HEAP" -> needs.add(Capabilities.MEMORY);
      default -> {}
    }
  }
}
