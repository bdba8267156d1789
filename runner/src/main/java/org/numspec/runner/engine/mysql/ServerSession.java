package org.numspec.runner.engine.mysql;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.engine.support.Answers;
import org.numspec.runner.engine.support.ScratchSession;
import org.numspec.runner.engine.support.Statements;

/** One scenario's turn on a pooled connection. */
final class ServerSession implements ScratchSession {
  /** Shut down, packet too large, killed, idle too long: news of the server, not of the SQL. */
  private static final Set<Integer> NOT_ANSWERS = Set.of(1053, 1152, 1153, 1317, 1927, 3169, 4031);

  private final ServerTarget target;
  private final PooledConnection connection;
  private final @Nullable ServerHost host;
  private final Duration timeout;
  private final Map<String, String> files = new HashMap<>();
  private boolean over;

  ServerSession(
      ServerTarget target,
      PooledConnection connection,
      @Nullable ServerHost host,
      Duration timeout) {
    this.target = target;
    this.connection = connection;
    this.host = host;
    this.timeout = timeout;
  }

  @Override
  public String schema() {
    return connection.schema().toString();
  }

  @Override
  public void provideFile(String name, String content) {
    files.put(name, content);
  }

  @Override
  public Answer execute(String sql) {
    if (over) {
      throw new TargetException("the session has ended");
    }
    try {
      ServerHost fileHost = host != null && Statements.loadsServerFile(sql) ? host : null;
      Answer answer = fileHost == null ? ask(sql) : askWithServerFiles(sql, fileHost);
      connection.leftovers().note(sql);
      return connection.schema().hideIn(answer);
    } catch (IOException e) {
      over = true;
      throw target.lose(connection.wire(), e, timeout);
    }
  }

  private Answer ask(String sql) throws IOException {
    WireConnection wire = connection.wire();
    Answer answer = checked(wire.query(sql, timeout, files));
    // MariaDB keeps old warnings across a statement that uses no table, so the count decides.
    // SHOW WARNINGS clears nothing: the user's own still sees this statement's diagnostics.
    if (wire.warningCount() == 0 || Statements.showsDiagnostics(sql)) {
      return answer;
    }
    Answer shown = checked(wire.query("SHOW WARNINGS", timeout));
    return Answers.withWarnings(answer, Answers.listedWarnings(shown));
  }

  private static Answer checked(Answer answer) throws IOException {
    if (answer instanceof Answer.Failed failed && NOT_ANSWERS.contains(failed.code())) {
      throw new IOException(failed.message());
    }
    return answer;
  }

  /** The files stay for this one statement, since a stray file makes DROP DATABASE fail. */
  private Answer askWithServerFiles(String sql, ServerHost fileHost) throws IOException {
    String schema = connection.schema().toString();
    List<String> placed = new ArrayList<>();
    try {
      for (Map.Entry<String, String> file : files.entrySet()) {
        if (isBareName(file.getKey()) && sql.contains(file.getKey())) {
          fileHost.putFile(schema, file.getKey(), file.getValue());
          placed.add(file.getKey());
        }
      }
      Answer answer = ask(sql);
      // The path of a file that is not found would differ from run to run.
      return answer instanceof Answer.Failed failed
          ? new Answer.Failed(
              failed.code(),
              failed.sqlState(),
              failed.message().replace(fileHost.dataDirectory(), "./"))
          : answer;
    } finally {
      for (String name : placed) {
        fileHost.removeFile(schema, name);
      }
    }
  }

  /** Only such a name stays inside the schema's folder and clear of the server's own files. */
  private static boolean isBareName(String name) {
    return name.matches("[^./\\\\\\x00][^/\\\\\\x00]{0,63}")
        && !name.matches("(?i).*\\.(frm|ibd|myd|myi|mad|mai|sdi|opt)");
  }

  @Override
  public void close() {
    if (!over) {
      over = true;
      target.release(connection);
    }
  }
}
