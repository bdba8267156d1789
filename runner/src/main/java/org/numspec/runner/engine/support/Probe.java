package org.numspec.runner.engine.support;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Column;
import org.numspec.runner.api.Capabilities;
import org.numspec.runner.api.Parameter;
import org.numspec.runner.api.TargetSession;

/** Finds out whether an engine has a capability by trying it, in a session that is thrown away. */
public record Probe(String capability, Predicate<TargetSession> test) {
  private static final String TABLE = "CREATE TABLE t (a BIGINT)";

  /** The capabilities that need no files. */
  public static final List<Probe> WITHOUT_FILES =
      List.of(
          new Probe(Capabilities.WARNINGS, Probe::showsWarnings),
          new Probe(Capabilities.SQL_MODE, Probe::keepsSqlMode),
          new Probe(Capabilities.EXPLAIN, Probe::explains),
          new Probe(Capabilities.NDB, Probe::listsNdb),
          new Probe(Capabilities.PARAMETERS, Probe::binds),
          new Probe(Capabilities.MYISAM, session -> hasEngine(session, "MyISAM")),
          new Probe(Capabilities.MEMORY, session -> hasEngine(session, "MEMORY")));

  public static final Probe LOCAL_FILES =
      new Probe(Capabilities.LOCAL_FILES, session -> loads(session, "LOCAL INFILE"));

  /** Only for a throwaway server, since it writes to the server's own folders. */
  public static final Probe SERVER_FILES =
      new Probe(Capabilities.SERVER_FILES, session -> loads(session, "INFILE"));

  private static boolean showsWarnings(TargetSession session) {
    return session.execute("SHOW WARNINGS") instanceof Answer.Rows rows
        && rows.columns().size() >= 3;
  }

  /** Some engines accept any SET and ignore it, so the value is read back. */
  private static boolean keepsSqlMode(TargetSession session) {
    session.execute("SET sql_mode = 'NO_UNSIGNED_SUBTRACTION'");
    return "NO_UNSIGNED_SUBTRACTION"
        .equalsIgnoreCase(Answers.firstCell(session.execute("SELECT @@sql_mode")));
  }

  /** MariaDB has a table too, without these two columns. */
  private static boolean explains(TargetSession session) {
    return session.execute("EXPLAIN FORMAT=TRADITIONAL SELECT 1") instanceof Answer.Rows plan
        && plan.columns().stream()
            .map(Column::name)
            .toList()
            .containsAll(List.of("partitions", "filtered"));
  }

  private static boolean listsNdb(TargetSession session) {
    return session.execute("SHOW ENGINES") instanceof Answer.Rows engines
        && engines.rows().stream().anyMatch(Probe::isUsableNdb);
  }

  private static boolean isUsableNdb(List<@Nullable String> engine) {
    return engine.size() > 1
        && "ndbcluster".equalsIgnoreCase(engine.get(0))
        && ("YES".equals(engine.get(1)) || "DEFAULT".equals(engine.get(1)));
  }

  private static boolean binds(TargetSession session) {
    session.execute(TABLE);
    session.execute("INSERT INTO t VALUES (?)", List.of(new Parameter(Parameter.Type.BIGINT, "7")));
    return "7".equals(Answers.firstCell(session.execute("SELECT a FROM t")));
  }

  /**
   * Many engines accept the word and make their own kind of table. Some of those roll it back, some
   * roll nothing back, and some repeat the word when asked, so both are tried.
   */
  private static boolean hasEngine(TargetSession session, String engine) {
    for (String sql :
        List.of(TABLE + " ENGINE=" + engine, "BEGIN", "INSERT INTO t VALUES (7)", "ROLLBACK")) {
      if (!Answers.succeeded(session.execute(sql))) {
        return false;
      }
    }
    return "7".equals(Answers.firstCell(session.execute("SELECT a FROM t")))
        && session.execute("SHOW CREATE TABLE t") instanceof Answer.Rows shown
        && shown.rows().toString().contains("ENGINE=" + engine);
  }

  private static boolean loads(TargetSession session, String source) {
    session.provideFile("probe.txt", "1\n");
    session.execute(TABLE);
    return Answers.succeeded(session.execute("LOAD DATA " + source + " 'probe.txt' INTO TABLE t"));
  }
}
