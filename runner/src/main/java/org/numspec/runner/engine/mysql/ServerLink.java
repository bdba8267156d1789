package org.numspec.runner.engine.mysql;

import java.io.IOException;
import java.net.ConnectException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.engine.support.Answers;
import org.numspec.runner.engine.support.ExitHook;
import org.numspec.runner.engine.support.JdbcUrl;
import org.numspec.runner.engine.support.ScratchName;
import org.numspec.runner.engine.support.Timeouts;

/** One target's connections to its server, and the ways to get that server to answer again. */
final class ServerLink {
  private static final Duration TIME_TO_STOP = Duration.ofSeconds(3);

  private final @Nullable ServerHost host;
  private final Set<WireConnection> open = ConcurrentHashMap.newKeySet();
  private volatile WireConnector connector;
  private volatile boolean wedged;
  private volatile boolean closed;

  ServerLink(JdbcUrl url, @Nullable ServerHost host) {
    this.connector = new WireConnector(url);
    this.host = host;
  }

  WireConnection connect(Duration timeout) throws ConnectException {
    WireConnection wire = connectApart(timeout);
    open.add(wire);
    if (closed) {
      wire.close();
      throw ExitHook.interrupted();
    }
    return wire;
  }

  /** A connection that {@link #close()} leaves open. */
  WireConnection connectApart(Duration timeout) throws ConnectException {
    try {
      return connector.connect(timeout);
    } catch (TargetException e) {
      throw new ConnectException(e.getMessage());
    }
  }

  void hangUp(WireConnection wire) {
    open.remove(wire);
    wire.close();
  }

  /** Ends the statement of a connection that has been closed; false if it may still run. */
  boolean stop(WireConnection abandoned, ScratchName schema) {
    boolean stopped = false;
    try {
      WireConnection wire = connectApart(Timeouts.FAREWELL);
      try {
        stopped = stop(wire, abandoned, List.of(schema));
      } finally {
        wire.close();
      }
    } catch (IOException e) {
      // Reviving finds out what is wrong with the server.
    }
    if (!stopped) {
      wedged = true;
    }
    return stopped;
  }

  boolean stop(WireConnection wire, WireConnection abandoned, List<ScratchName> ours)
      throws IOException {
    String find = "SELECT DB FROM information_schema.PROCESSLIST WHERE ID = " + abandoned.id();
    long deadline = System.nanoTime() + TIME_TO_STOP.toNanos();
    while (wire.query(find, Timeouts.FAREWELL) instanceof Answer.Rows found) {
      if (found.rows().isEmpty()) {
        return true;
      }
      // A server that has restarted, or one behind a proxy, may have given the id to somebody else.
      String schema = Answers.firstCell(found);
      if (ours.stream().noneMatch(name -> name.is(schema)) || System.nanoTime() - deadline > 0) {
        return false;
      }
      wire.query("KILL " + abandoned.id(), Timeouts.FAREWELL);
      Timeouts.pause(Duration.ofMillis(20));
    }
    return false;
  }

  /** Has the next {@link #revive()} restart a throwaway server even if it answers. */
  void distrust() {
    wedged = true;
  }

  /**
   * Returns once the server answers. A throwaway one is restarted, and any other is given a moment
   * to come back.
   *
   * @throws TargetException if it stays down
   */
  synchronized void revive() {
    if (host == null) {
      Timeouts.untilBack(this::ping);
      return;
    }
    try {
      if (!wedged) {
        ping();
        return;
      }
    } catch (TargetException down) {
      // That is what a restart is for.
    }
    if (closed) {
      throw ExitHook.interrupted();
    }
    String cause = causeOfDeath();
    try {
      host.restart();
    } catch (TargetException e) {
      throw new TargetException("cannot restart the server: " + e.getMessage() + cause, e);
    }
    connector = new WireConnector(host.url());
    wedged = false;
    ping();
  }

  private void ping() {
    WireConnection wire = connector.connect(Timeouts.SIGN_OF_LIFE);
    try {
      wire.query("SELECT 1", Timeouts.SIGN_OF_LIFE);
    } catch (IOException e) {
      throw new TargetException("the server does not answer SELECT 1", e);
    } finally {
      wire.close();
    }
  }

  /** To append to a message: why a throwaway server no longer runs, or nothing. */
  String causeOfDeath() {
    String cause = host == null ? "" : host.causeOfDeath();
    return cause.isEmpty() ? "" : "; " + cause;
  }

  /** Hangs up everywhere, and returns the connections whose statements may still run. */
  List<WireConnection> close() {
    closed = true;
    List<WireConnection> waiting = open.stream().filter(WireConnection::waiting).toList();
    open.forEach(WireConnection::close);
    return waiting;
  }
}
