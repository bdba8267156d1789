package org.numspec.runner.engine.support;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.runner.api.Capabilities;
import org.numspec.runner.api.Parameter;
import org.numspec.runner.api.TargetSession;

/** Finds out what an engine can do by trying it, in a session that is thrown away. */
public final class ServerProbe {
  private ServerProbe() {}

  /** The capabilities that need no files. */
  public static Set<String> capabilities(TargetSession session) {
    Set<String> found = new HashSet<>();
    if (session.execute("SHOW WARNINGS") instanceof Answer.Rows rows
        && rows.columns().size() >= 3) {
      found.add(Capabilities.WARNINGS);
    }
    // Some engines accept any SET and ignore it, so read the value back.
    session.execute("SET sql_mode = 'NO_UNSIGNED_SUBTRACTION'");
    String mode = Answers.firstCell(session.execute("SELECT @@sql_mode"));
    if ("NO_UNSIGNED_SUBTRACTION".equalsIgnoreCase(mode)) {
      found.add(Capabilities.SQL_MODE);
    }
    if (session.execute("EXPLAIN FORMAT=TRADITIONAL SELECT 1") instanceof Answer.Rows plan
        && plan.columns().stream().anyMatch(column -> column.name().equals("possible_keys"))) {
      found.add(Capabilities.EXPLAIN);
    }
    if (session.execute("SHOW ENGINES") instanceof Answer.Rows engines
        && engines.rows().stream().anyMatch(ServerProbe::isUsableNdb)) {
      found.add(Capabilities.NDB);
    }
    if (Answers.succeeded(session.execute("CREATE TABLE p (a BIGINT)"))
        && Answers.succeeded(
            session.execute(
                "INSERT INTO p VALUES (?)", List.of(new Parameter(Parameter.Type.BIGINT, "7"))))
        && "7".equals(Answers.firstCell(session.execute("SELECT a FROM p")))) {
      found.add(Capabilities.PARAMETERS);
    }
    if (hasEngine(session, "MyISAM")) {
      found.add(Capabilities.MYISAM);
    }
    if (hasEngine(session, "MEMORY")) {
      found.add(Capabilities.MEMORY);
    }
    return found;
  }

  /** Many engines accept the word and make their own kind of table, which can roll back. */
  private static boolean hasEngine(TargetSession session, String engine) {
    String table = "t_" + engine;
    return Answers.succeeded(session.execute("CREATE TABLE " + table + " (a INT) ENGINE=" + engine))
        && Answers.succeeded(session.execute("BEGIN"))
        && Answers.succeeded(session.execute("INSERT INTO " + table + " VALUES (1)"))
        && Answers.succeeded(session.execute("ROLLBACK"))
        && "1".equals(Answers.firstCell(session.execute("SELECT a FROM " + table)));
  }

  private static boolean isUsableNdb(List<@Nullable String> engine) {
    return engine.size() > 1
        && "ndbcluster".equalsIgnoreCase(engine.get(0))
        && ("YES".equals(engine.get(1)) || "DEFAULT".equals(engine.get(1)));
  }

  /** The file capabilities; the server's own folders are tried only if it is a throwaway. */
  public static Set<String> fileCapabilities(TargetSession session, boolean throwaway) {
    Set<String> found = new HashSet<>();
    session.provideFile("probe.txt", "1\n");
    session.execute("CREATE TABLE t (a INT)");
    if (Answers.succeeded(session.execute("LOAD DATA LOCAL INFILE 'probe.txt' INTO TABLE t"))) {
      found.add(Capabilities.LOCAL_FILES);
    }
    if (throwaway
        && Answers.succeeded(session.execute("LOAD DATA INFILE 'probe.txt' INTO TABLE t"))) {
      found.add(Capabilities.SERVER_FILES);
    }
    return found;
  }
}
