package org.numspec.runner.engine.mysql;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.numspec.reports.model.Answer;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.engine.support.Answers;
import org.numspec.runner.engine.support.ExitHook;
import org.numspec.runner.engine.support.ScratchName;

/**
 * The schemas that one target has made on its server. Only a schema whose CREATE succeeded here is
 * ever dropped, so other people's are safe whatever their names.
 */
final class ScratchSchemas {
  private static final int SCHEMA_EXISTS = 1007;
  private static final Set<Integer> DENIED = Set.of(1044, 1142, 1143, 1227);
  private static final String NEEDED = "CREATE, DROP, ALTER, SELECT, INSERT, UPDATE, DELETE";

  private final Duration timeout;
  private final Set<ScratchName> owned = new HashSet<>();
  private boolean closed;

  ScratchSchemas(Duration timeout) {
    this.timeout = timeout;
  }

  /**
   * Refuses an account that could not run the scenarios or tidy up after them. Servers check
   * privileges before they look for a table, so this needs no table and changes nothing.
   */
  void checkPrivileges(WireConnection wire) throws IOException {
    String table = ScratchName.random() + ".t" + UUID.randomUUID().toString().replace("-", "");
    List<String> missing = new ArrayList<>();
    for (String probe :
        List.of(
            "CREATE TABLE %s (a INT, a INT)",
            "DROP TABLE %s",
            "ALTER TABLE %s MODIFY a INT",
            "SELECT a FROM %s",
            "INSERT INTO %s VALUES (1)",
            "UPDATE %s SET a = 1",
            "DELETE FROM %s")) {
      if (wire.query(probe.formatted(table), timeout) instanceof Answer.Failed failed
          && DENIED.contains(failed.code())) {
        missing.add(probe.substring(0, probe.indexOf(' ')));
      }
    }
    if (!missing.isEmpty()) {
      String account =
          String.valueOf(Answers.firstCell(wire.query("SELECT CURRENT_USER()", timeout)));
      throw new TargetException(
          "%s lacks %s on the scratch schemas; run: GRANT %s ON `%s`.* TO '%s'"
              .formatted(
                  account,
                  String.join(", ", missing),
                  NEEDED,
                  ScratchName.GRANT_PATTERN,
                  account.replaceFirst("@(?=[^@]*$)", "'@'")));
    }
  }

  /** Makes an empty schema. Synchronized, so that Ctrl-C cannot miss one that is being made. */
  synchronized ScratchName create(WireConnection wire) throws IOException {
    for (int attempt = 0; attempt < ScratchName.ATTEMPTS; attempt++) {
      if (closed) {
        throw ExitHook.interrupted();
      }
      ScratchName name = ScratchName.random();
      if (!(wire.query("CREATE DATABASE " + name, timeout) instanceof Answer.Failed failed)) {
        owned.add(name);
        return name;
      }
      if (failed.code() != SCHEMA_EXISTS) {
        throw new TargetException("cannot create a scratch schema: " + failed.message());
      }
    }
    throw new TargetException(
        "every scratch schema name is taken; drop those from ns00 to ns9z that killed runs left");
  }

  synchronized void drop(WireConnection wire, ScratchName name) throws IOException {
    if (owned.contains(name)) {
      if (wire.query("DROP DATABASE IF EXISTS " + name, timeout) instanceof Answer.Failed failed) {
        throw new TargetException("cannot drop a scratch schema: " + failed.message());
      }
      owned.remove(name);
    }
  }

  /** Ends all creating, and returns the schemas that still exist. */
  synchronized List<ScratchName> close() {
    closed = true;
    return List.copyOf(owned);
  }
}
