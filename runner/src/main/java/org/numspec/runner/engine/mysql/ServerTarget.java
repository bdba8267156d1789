package org.numspec.runner.engine.mysql;

import java.io.EOFException;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.api.TargetSession;
import org.numspec.runner.engine.support.Answers;
import org.numspec.runner.engine.support.Engine;
import org.numspec.runner.engine.support.ExitHook;
import org.numspec.runner.engine.support.JdbcUrl;
import org.numspec.runner.engine.support.ScratchName;
import org.numspec.runner.engine.support.ScratchSession;
import org.numspec.runner.engine.support.ServerProbe;
import org.numspec.runner.engine.support.Timeouts;

/**
 * A server that speaks the MySQL protocol. Once it has timed out or refused a connection it stays
 * broken, so that the rest of a run fails at once and not one timeout at a time.
 */
public final class ServerTarget implements Engine {
  private final WireConnector connector;
  private final @Nullable ServerHost host;
  private final Duration timeout;
  private final Duration housekeeping;
  private final Consumer<String> progress;
  private final ScratchSchemas schemas;
  private final Set<WireConnection> open = ConcurrentHashMap.newKeySet();
  private final Deque<PooledConnection> idle = new ConcurrentLinkedDeque<>();
  private final AtomicReference<@Nullable String> broken = new AtomicReference<>();
  private final ExitHook exit = new ExitHook(this::tidyUp);
  private String version = "";
  private Set<String> capabilities = Set.of();
  private boolean poolable;

  private ServerTarget(
      JdbcUrl url, @Nullable ServerHost host, Duration timeout, Consumer<String> progress) {
    this.connector = new WireConnector(url);
    this.host = host;
    this.timeout = timeout;
    this.housekeeping = Timeouts.housekeeping(timeout);
    this.progress = progress;
    this.schemas = new ScratchSchemas(housekeeping);
  }

  /** Somebody's running server. */
  public static ServerTarget connect(JdbcUrl url, Duration timeout, Consumer<String> progress) {
    return new ServerTarget(url, null, timeout, progress).start();
  }

  /** A throwaway server, which is closed with the target. */
  public static ServerTarget own(ServerHost host, Duration timeout, Consumer<String> progress) {
    return new ServerTarget(host.url(), host, timeout, progress).start();
  }

  private ServerTarget start() {
    try {
      exit.arm();
      WireConnection wire = connect();
      try {
        schemas.checkPrivileges(wire);
        poolable = resetWorks(wire);
        release(new PooledConnection(wire, schemas, housekeeping));
      } catch (IOException e) {
        throw lose(wire, e, housekeeping);
      }
      try (TargetSession session = openSession(housekeeping)) {
        String reported = Answers.firstCell(session.execute("SELECT VERSION()"));
        version = Objects.requireNonNullElse(reported, "unknown");
        Set<String> found = ServerProbe.capabilities(session);
        found.addAll(ServerProbe.fileCapabilities(session, host != null && host.takesFiles()));
        capabilities = Set.copyOf(found);
      }
      return this;
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Some engines acknowledge a reset and do nothing; they get a new connection each time. */
  private boolean resetWorks(WireConnection wire) throws IOException {
    wire.query("SET sql_mode = 'NO_UNSIGNED_SUBTRACTION,PIPES_AS_CONCAT'", housekeeping);
    String before = Answers.firstCell(wire.query("SELECT @@sql_mode", housekeeping));
    return Answers.succeeded(wire.reset(housekeeping))
        && !Objects.equals(
            before, Answers.firstCell(wire.query("SELECT @@sql_mode", housekeeping)));
  }

  @Override
  public String version() {
    return version;
  }

  @Override
  public Set<String> capabilities() {
    return capabilities;
  }

  @Override
  public boolean isThrowaway() {
    return host != null;
  }

  @Override
  public List<String> notes() {
    return List.of();
  }

  @Override
  public void revive() {
    openSession().close();
  }

  @Override
  public ScratchSession openSession() {
    return openSession(timeout);
  }

  private ScratchSession openSession(Duration statementTimeout) {
    failIfBroken();
    PooledConnection connection = idle.poll();
    WireConnection wire = connection == null ? connect() : connection.wire();
    try {
      if (connection == null) {
        connection = new PooledConnection(wire, schemas, housekeeping);
      }
      connection.renew();
      return new ServerSession(this, connection, host, statementTimeout);
    } catch (IOException e) {
      throw lose(wire, e, housekeeping);
    } catch (TargetException e) {
      throw giveUp(String.valueOf(e.getMessage()));
    }
  }

  private WireConnection connect() {
    WireConnection wire;
    try {
      wire = connector.connect(housekeeping);
    } catch (TargetException e) {
      throw giveUp(e.getMessage() + causeOfDeath());
    }
    open.add(wire);
    if (broken.get() != null) {
      wire.close();
      failIfBroken();
    }
    return wire;
  }

  /** Takes back a connection whose session has ended. */
  void release(PooledConnection connection) {
    if (poolable) {
      idle.push(connection);
      return;
    }
    WireConnection wire = connection.wire();
    try {
      wire.query("ROLLBACK", housekeeping);
      wire.query("UNLOCK TABLES", housekeeping);
      schemas.drop(wire, connection.schema());
    } catch (IOException | TargetException e) {
      // The session's answers stand. Closing the target tries the schema again, and reports it.
    }
    open.remove(wire);
    wire.close();
  }

  /** Deals with a connection that failed, and returns the exception to throw. */
  TargetException lose(WireConnection wire, IOException failure, Duration allowed) {
    wire.close();
    if (failure instanceof SocketTimeoutException) {
      return giveUp(Timeouts.expired(allowed));
    }
    String reason = failure instanceof EOFException ? "it hung up" : failure.getMessage();
    String earlier = broken.get();
    return new TargetException(
        earlier != null ? earlier : "lost the server: " + reason + causeOfDeath(), failure);
  }

  /** Closes at once, so that a runaway statement does not go on while other targets finish. */
  private TargetException giveUp(String reason) {
    broken.compareAndSet(null, reason);
    close();
    return new TargetException(String.valueOf(broken.get()));
  }

  private void failIfBroken() {
    String reason = broken.get();
    if (reason != null) {
      throw new TargetException(reason);
    }
  }

  private String causeOfDeath() {
    String cause = host == null ? "" : host.causeOfDeath();
    return cause.isEmpty() ? "" : "; " + cause;
  }

  @Override
  public void close() {
    exit.close();
  }

  private void tidyUp() {
    broken.compareAndSet(null, "interrupted");
    if (host != null) {
      open.forEach(WireConnection::close);
      host.close();
      return;
    }
    List<ScratchName> left = new ArrayList<>(schemas.close());
    open.forEach(WireConnection::close);
    try {
      if (!left.isEmpty()) {
        dropAll(left);
      }
    } catch (IOException | TargetException e) {
      progress.accept("could not drop the scratch schemas " + left + ": " + e.getMessage());
    }
  }

  /** Removes each schema from the list as it is dropped. */
  private void dropAll(List<ScratchName> left) throws IOException {
    WireConnection wire = connector.connect(Timeouts.FAREWELL);
    try {
      String ours = left.stream().map(name -> "'" + name + "'").collect(Collectors.joining(", "));
      for (WireConnection abandoned : open) {
        // A server that has restarted may have given the id to somebody else.
        String find = "SELECT ID FROM information_schema.PROCESSLIST WHERE ID = %s AND DB IN (%s)";
        if (abandoned.waiting()
            && Answers.firstCell(wire.query(find.formatted(abandoned.id(), ours), housekeeping))
                != null) {
          wire.query("KILL " + abandoned.id(), housekeeping);
        }
      }
      while (!left.isEmpty()) {
        schemas.drop(wire, left.get(0));
        left.remove(0);
      }
    } finally {
      wire.close();
    }
  }
}
