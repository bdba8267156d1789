package org.numspec.runner.engine.mysql;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.runner.api.Parameter;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.engine.support.ScratchSession;
import org.numspec.runner.engine.support.Statements;

/** One scenario's turn on a pooled connection. */
final class ServerSession implements ScratchSession {
  private final ServerTarget target;
  private final PooledConnection connection;
  private final Duration timeout;
  private final Map<String, String> files = new HashMap<>();
  private boolean over;
  private boolean lost;

  ServerSession(ServerTarget target, PooledConnection connection, Duration timeout) {
    this.target = target;
    this.connection = connection;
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
    return send(sql, null);
  }

  @Override
  public Answer execute(String sql, List<Parameter> parameters) {
    return send(sql, parameters);
  }

  /** Without a list of parameters, as text. */
  private Answer send(String sql, @Nullable List<Parameter> parameters) {
    if (over || lost) {
      throw new TargetException("the session has ended");
    }
    connection.leftovers().note(sql);
    try {
      ServerHost fileHost = Statements.loadsServerFile(sql) ? target.fileHost() : null;
      Answer answer =
          fileHost == null ? ask(sql, parameters) : askWithServerFiles(sql, parameters, fileHost);
      return connection.schema().hideIn(sql, target.excuse(sql, answer));
    } catch (IOException e) {
      lost = true;
      throw target.lose(connection, e, timeout);
    }
  }

  private Answer ask(String sql, @Nullable List<Parameter> parameters) throws IOException {
    Exchange exchange = target.exchange(connection, timeout, files);
    return parameters == null ? exchange.text(sql) : exchange.prepared(sql, parameters);
  }

  /** The files stay for this one statement, since a stray file makes DROP DATABASE fail. */
  private Answer askWithServerFiles(
      String sql, @Nullable List<Parameter> parameters, ServerHost fileHost) throws IOException {
    String schema = connection.schema().toString();
    List<String> placed = new ArrayList<>();
    try {
      for (Map.Entry<String, String> file : files.entrySet()) {
        if (isBareName(file.getKey()) && sql.contains(file.getKey())) {
          fileHost.putFile(schema, file.getKey(), file.getValue());
          placed.add(file.getKey());
        }
      }
      Answer answer = ask(sql, parameters);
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
