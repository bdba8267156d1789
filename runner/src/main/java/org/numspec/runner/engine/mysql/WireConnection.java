package org.numspec.runner.engine.mysql;

import com.mysql.cj.NativeSession;
import com.mysql.cj.jdbc.JdbcConnection;
import com.mysql.cj.protocol.a.NativeProtocol;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.runner.api.Parameter;
import org.numspec.runner.engine.support.Timeouts;

/**
 * A connection that reads the server's own packets. Connector/J logs in, with its TLS and
 * authentication plugins, and then steps aside: through JDBC it would reformat numbers, rewrite
 * errors, hide the warning count and hand the server whichever local file it asked for.
 */
public final class WireConnection {
  private final JdbcConnection driverConnection;
  private final PacketStream packets;
  private final Commands commands;
  private final ResultReader results;
  private final long id;
  private volatile boolean waiting;
  private volatile boolean closed;

  /** Closed only when the next is prepared, so that closing cannot disturb its diagnostics. */
  private @Nullable Integer lastPrepared;

  WireConnection(JdbcConnection driverConnection) throws IOException {
    NativeSession session = (NativeSession) driverConnection.getSession();
    NativeProtocol protocol = session.getProtocol();
    this.driverConnection = driverConnection;
    id = session.getThreadId();
    packets = new PacketStream(protocol.getSocketConnection().getMysqlSocket());
    commands = new Commands(protocol.getServerSession().supportsQueryAttributes());
    boolean eofDeprecated = protocol.getServerSession().isEOFDeprecated();
    results = new ResultReader(packets, driverConnection.getPropertySet(), eofDeprecated);
  }

  /** The server's number for this connection. */
  long id() {
    return id;
  }

  /** Whether a statement was sent and not answered, so that the server may still be running it. */
  boolean waiting() {
    return waiting;
  }

  boolean isClosed() {
    return closed;
  }

  /** How many warnings the server counted for the last command. */
  int warningCount() {
    return results.warningCount();
  }

  public Answer query(String sql, Duration timeout) throws IOException {
    return query(sql, timeout, Map.of());
  }

  /**
   * Runs a statement. The answer has no warnings yet: see {@link #warningCount()}.
   *
   * @param files all that LOAD DATA LOCAL can read
   * @throws SocketTimeoutException if the answer takes longer than {@code timeout}
   */
  Answer query(String sql, Duration timeout, Map<String, String> files) throws IOException {
    return exchange(commands.query(sql), timeout, false, files);
  }

  /** Prepares a statement, which lasts until the next is prepared. */
  ResultReader.Prepared prepare(String sql, Duration timeout) throws IOException {
    waiting = true;
    if (lastPrepared != null) {
      packets.begin(commands.close(lastPrepared), timeout);
    }
    packets.begin(commands.prepare(sql), timeout);
    ResultReader.Prepared prepared = results.prepared();
    lastPrepared = prepared.refusal() == null ? prepared.id() : null;
    waiting = false;
    return prepared;
  }

  /** Runs a prepared statement, as {@link #query} runs any other. */
  Answer execute(
      int statement, List<Parameter> parameters, Duration timeout, Map<String, String> files)
      throws IOException {
    return exchange(commands.execute(statement, parameters), timeout, true, files);
  }

  /** Asks for the state of a new session. */
  Answer reset(Duration timeout) throws IOException {
    lastPrepared = null;
    return exchange(commands.reset(), timeout, false, Map.of());
  }

  private Answer exchange(
      byte[] command, Duration timeout, boolean binary, Map<String, String> files)
      throws IOException {
    waiting = true;
    packets.begin(command, timeout);
    Answer answer = results.answer(binary, files);
    waiting = false;
    return answer;
  }

  /** Hangs up. Any thread may call it; a statement in flight then fails. */
  public void close() {
    closed = true;
    try {
      try {
        if (!waiting) {
          packets.begin(commands.quit(), Timeouts.FAREWELL);
        }
      } finally {
        packets.close();
      }
    } catch (IOException gone) {
      // The server has hung up first.
    }
    try {
      driverConnection.abortInternal();
    } catch (SQLException gone) {
      // The socket is closed, which is all that matters.
    }
  }
}
