package org.numspec.runner.guard;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.api.TargetSession;

/** Does to the scratch schema what a script does to its own database, short of dropping it. */
final class ScratchDatabase {
  private static final String TABLES =
      """
      SELECT IF(TABLE_TYPE = 'VIEW', 'VIEW', 'TABLE'), TABLE_NAME
        FROM information_schema.TABLES WHERE TABLE_SCHEMA = %s""";
  private static final List<String> PROGRAMS =
      List.of(
          "SELECT ROUTINE_TYPE, ROUTINE_NAME FROM information_schema.ROUTINES WHERE ROUTINE_SCHEMA = %s",
          "SELECT 'EVENT', EVENT_NAME FROM information_schema.EVENTS WHERE EVENT_SCHEMA = %s");

  private final TargetSession session;
  private final String name;
  private final String literal;
  private @Nullable String firstCollation;
  private boolean left;
  private boolean created;

  ScratchDatabase(TargetSession session, String schema) {
    this.session = session;
    this.name = Guard.quote(schema);
    this.literal =
        "_utf8 x'" + HexFormat.of().formatHex(schema.getBytes(StandardCharsets.UTF_8)) + "'";
  }

  /** Notes that the session was let into another database. */
  void leave() {
    left = true;
  }

  Answer run(DatabaseStatement statement, boolean introduces) {
    return switch (statement.verb()) {
      case USE -> left ? session.execute("USE " + name) : done(0);
      case CREATE -> create(statement);
      case ALTER -> alter(statement.charset());
      case DROP -> introduces ? done(0) : empty();
    };
  }

  /** The schema may serve another session, or be one that the user lent. */
  void restore() {
    if (firstCollation != null) {
      try {
        session.execute("UNLOCK TABLES");
        session.execute("ALTER DATABASE " + name + " COLLATE " + firstCollation);
      } catch (TargetException alreadyReported) {
        // The session broke, and whoever was using it has said so.
      }
    }
  }

  private Answer create(DatabaseStatement statement) {
    boolean exists = created && statement.conditional();
    created = true;
    return exists ? done(1) : alter(statement.charset());
  }

  private Answer alter(String charset) {
    if (charset.isEmpty()) {
      return done(1);
    }
    if (firstCollation == null) {
      firstCollation = cell(session.execute("SELECT @@collation_database"));
    }
    return session.execute("ALTER DATABASE " + name + charset);
  }

  private Answer empty() {
    created = false;
    Answer listed = session.execute(TABLES.formatted(literal));
    if (listed instanceof Answer.Unsupported) {
      // A model has no catalogue to ask, and no schema to lose.
      return session.execute("DROP DATABASE " + name);
    }
    if (!(listed instanceof Answer.Rows tables)) {
      return listed;
    }
    String checks = cell(session.execute("SELECT @@foreign_key_checks"));
    session.execute("SET foreign_key_checks = 0");
    Answer answer = drop(tables, done(tables.rows().size()));
    session.execute("SET foreign_key_checks = " + ("0".equals(checks) ? 0 : 1));
    for (String query : PROGRAMS) {
      if (session.execute(query.formatted(literal)) instanceof Answer.Rows programs) {
        answer = drop(programs, answer);
      }
    }
    return answer;
  }

  private Answer drop(Answer.Rows objects, Answer ifDone) {
    for (List<@Nullable String> row : objects.rows()) {
      String object = String.valueOf(row.get(1)).replace("`", "``");
      Answer answer = session.execute("DROP %s %s.`%s`".formatted(row.get(0), name, object));
      if (answer instanceof Answer.Failed) {
        return answer;
      }
    }
    return ifDone;
  }

  private static @Nullable String cell(Answer answer) {
    return answer instanceof Answer.Rows rows && rows.rows().size() == 1
        ? rows.rows().get(0).get(0)
        : null;
  }

  private static Answer done(long affected) {
    return new Answer.Done(affected, List.of());
  }
}
