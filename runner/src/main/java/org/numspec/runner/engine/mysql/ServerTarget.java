package org.numspec.runner.engine.mysql;

import java.io.EOFException;
import java.io.IOException;
import java.net.ConnectException;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.Release;
import org.numspec.reports.model.Answer;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.engine.support.Answers;
import org.numspec.runner.engine.support.Engine;
import org.numspec.runner.engine.support.JdbcUrl;
import org.numspec.runner.engine.support.Probe;
import org.numspec.runner.engine.support.ScratchName;
import org.numspec.runner.engine.support.ScratchSession;
import org.numspec.runner.engine.support.SettingsPlan;
import org.numspec.runner.engine.support.Timeouts;

/** A server that speaks the MySQL protocol. A connection that fails costs its session alone. */
public final class ServerTarget extends Engine {
  private static final int ATTEMPTS_TO_OPEN = 3;

  private final ServerLink link;
  private final @Nullable ServerHost host;
  private final @Nullable String emptySchema;
  private final SettingsPlan plan;
  private final Consumer<String> progress;
  private final ScratchSchemas schemas;
  private final Deque<PooledConnection> idle = new ConcurrentLinkedDeque<>();

  /** A lent schema serves one session at a time. */
  private final Semaphore turn = new Semaphore(1, true);

  /** Holds the lock that keeps other runs out of a lent schema. */
  private volatile @Nullable WireConnection claim;

  private Privileges privileges = Privileges.ALL;
  private SettingsGap gap = SettingsGap.NONE;
  private boolean resets;
  private boolean resolvesAgain;

  private interface Trial<T> {
    T on(PooledConnection connection) throws IOException;
  }

  private ServerTarget(
      JdbcUrl url,
      @Nullable ServerHost host,
      Duration timeout,
      @Nullable String emptySchema,
      SettingsPlan plan,
      Consumer<String> progress) {
    super(timeout);
    this.link = new ServerLink(url, host);
    this.host = host;
    this.emptySchema = emptySchema;
    this.plan = plan;
    this.progress = progress;
    this.schemas = new ScratchSchemas(housekeeping());
  }

  /** Somebody's running server. */
  public static ServerTarget connect(
      JdbcUrl url,
      Duration timeout,
      @Nullable String emptySchema,
      SettingsPlan plan,
      Consumer<String> progress) {
    ServerTarget target = new ServerTarget(url, null, timeout, emptySchema, plan, progress);
    target.start();
    return target;
  }

  /** A throwaway server, which is closed with the target. It need not have the empty schema. */
  public static ServerTarget own(
      ServerHost host,
      Duration timeout,
      @Nullable String emptySchema,
      SettingsPlan plan,
      Consumer<String> progress) {
    ServerTarget target = new ServerTarget(host.url(), host, timeout, emptySchema, plan, progress);
    target.start();
    return target;
  }

  @Override
  protected String begin() {
    String version;
    try {
      WireConnection wire = link.connect(housekeeping());
      Answer reported = wire.query("SELECT VERSION()", housekeeping());
      version = Objects.requireNonNullElse(Answers.firstCell(reported), "unknown");
      ScratchName name = emptySchema == null ? null : borrow(wire, ScratchName.lent(emptySchema));
      if (host == null) {
        Privileges.require(wire, name == null ? ScratchName.random() : name, housekeeping());
      }
      link.hangUp(wire);
    } catch (IOException e) {
      throw describe(e, housekeeping());
    }
    Duration allowed = housekeeping();
    resets =
        tried(
            "resetting a connection", false, it -> Habits.resets(it.wire(), it.schema(), allowed));
    // That session may have outlived its reset.
    idle.forEach(connection -> connection.abandon(false));
    Release release = plan.release().apply(version);
    gap =
        tried(
            "a list of settings", gap, it -> SettingsGap.find(it, release, plan.stock(), allowed));
    gap.notes().forEach(this::note);
    resolvesAgain =
        tried(
            "warning of a prepared statement",
            false,
            it -> Habits.resolvesAgain(it.wire(), allowed));
    if (host == null) {
      privileges =
          tried(
              "a check of privileges",
              Privileges.ALL,
              it -> Privileges.optional(it.wire(), it.schema(), allowed));
    }
    String lacking = privileges.note();
    if (lacking != null) {
      note(lacking);
    }
    return version;
  }

  /** Returns the name, unless a throwaway server has no such schema and so makes its own. */
  private @Nullable ScratchName borrow(WireConnection wire, ScratchName name) throws IOException {
    ScratchSchema schema = new ScratchSchema(name, housekeeping());
    Answer.Failed refusal = schema.enter(wire);
    if (refusal != null) {
      if (host != null) {
        return null;
      }
      throw new TargetException("--empty-schema " + name + ": " + refusal.message());
    }
    WireConnection holder = link.connectApart(housekeeping());
    claim = holder;
    String lock = "SELECT GET_LOCK('numspec " + name.toString().hashCode() + "', 2)";
    schema.mustEnter(holder);
    if ("0".equals(Answers.firstCell(holder.query(lock, housekeeping())))) {
      throw new TargetException("--empty-schema " + name + " is in use by another target or run");
    }
    schemas.borrow(wire, schema);
    return name;
  }

  private <T> T tried(String what, T otherwise, Trial<T> trial) {
    PooledConnection connection = take(false);
    try {
      return trial.on(connection);
    } catch (IOException e) {
      brokeOn(what, lose(connection, e, housekeeping()));
    } catch (TargetException e) {
      brokeOn(what, e);
    } finally {
      release(connection);
    }
    return otherwise;
  }

  @Override
  protected List<Probe> probes() {
    List<Probe> probes = new ArrayList<>(Probe.WITHOUT_FILES);
    probes.add(Probe.LOCAL_FILES);
    if (fileHost() != null) {
      probes.add(Probe.SERVER_FILES);
    }
    return probes;
  }

  /** The host, if files can be put where the server reads them. */
  @Nullable ServerHost fileHost() {
    return host != null && host.takesFiles() ? host : null;
  }

  /** Turns a refusal that the account or the configuration causes into no answer. */
  Answer excuse(String sql, Answer answer) {
    return gap.excuse(privileges.excuse(sql, answer));
  }

  Exchange exchange(PooledConnection connection, Duration timeout, Map<String, String> files) {
    return new Exchange(connection.wire(), timeout, files, resolvesAgain);
  }

  @Override
  public boolean isThrowaway() {
    return host != null && host.isDisposable();
  }

  @Override
  public void revive() {
    failIfBroken();
    try {
      link.revive();
    } catch (TargetException e) {
      throw giveUp(e.getMessage());
    }
  }

  @Override
  protected ScratchSession openSession(Duration statementTimeout) {
    return new ServerSession(this, take(false), statementTimeout);
  }

  @Override
  protected ScratchSession openOnOwnDefaults(Duration statementTimeout) {
    return new ServerSession(this, take(true), statementTimeout);
  }

  @Override
  public Set<String> ruledOut() {
    return gap.ruledOut();
  }

  /** An idle connection may have died with an earlier session, so a failure here is tried again. */
  private PooledConnection take(boolean testsDefaults) {
    if (schemas.isLent()) {
      turn.acquireUninterruptibly();
    }
    PooledConnection connection =
        Objects.requireNonNullElseGet(
            idle.poll(), () -> new PooledConnection(link, schemas, housekeeping()));
    try {
      for (int attempt = 1; ; attempt++) {
        failIfBroken();
        try {
          connection.renew(resets, gap, testsDefaults);
          return connection;
        } catch (IOException e) {
          TargetException failure = lose(connection, e, housekeeping());
          if (attempt == ATTEMPTS_TO_OPEN) {
            throw failure;
          }
          if (attempt > 1) {
            link.distrust();
          }
          revive();
        }
      }
    } catch (TargetException e) {
      TargetException reason = giveUp(e.getMessage());
      release(connection);
      throw reason;
    }
  }

  /** Takes back a connection whose session has ended. */
  void release(PooledConnection connection) {
    idle.push(connection);
    if (schemas.isLent()) {
      turn.release();
    }
  }

  /** Deals with a connection that failed, and returns the exception to throw. */
  TargetException lose(PooledConnection connection, IOException failure, Duration allowed) {
    failIfBroken();
    // At once, so that a runaway statement does not go on while other scenarios run.
    connection.abandon(
        failure instanceof SocketTimeoutException || failure instanceof OddPacketException);
    return describe(failure, allowed);
  }

  private TargetException describe(IOException failure, Duration allowed) {
    if (failure instanceof SocketTimeoutException) {
      return new TargetException(Timeouts.expired(allowed));
    }
    if (failure instanceof ConnectException) {
      return new TargetException(failure.getMessage() + link.causeOfDeath());
    }
    // Whether a hang-up arrives as the end of the stream or as a reset is a matter of chance.
    boolean hungUp = failure instanceof EOFException || failure instanceof SocketException;
    String reason = hungUp ? "it hung up" : failure.getMessage();
    return new TargetException("lost the server: " + reason + link.causeOfDeath(), failure);
  }

  @Override
  protected void tidyUp() {
    // In this order, so that a CREATE DATABASE in flight gets its answer and is known.
    List<ScratchSchema> left = new ArrayList<>(schemas.close());
    List<WireConnection> running = link.close();
    try {
      if (!left.isEmpty() && (!isThrowaway() || schemas.isLent())) {
        giveBack(left, running);
      }
    } catch (IOException | TargetException e) {
      String what = schemas.isLent() ? "empty the schema " : "drop the scratch schemas ";
      progress.accept("could not " + what + left + ": " + e.getMessage());
    } finally {
      WireConnection holder = claim;
      if (holder != null) {
        holder.close();
      }
      if (host != null) {
        host.close();
      }
    }
  }

  /** Removes each schema from the list as it is given back. */
  private void giveBack(List<ScratchSchema> left, List<WireConnection> running) throws IOException {
    WireConnection wire = link.connectApart(Timeouts.FAREWELL);
    try {
      for (WireConnection abandoned : running) {
        link.stop(wire, abandoned, left.stream().map(ScratchSchema::name).toList());
      }
      while (!left.isEmpty()) {
        schemas.giveBack(wire, left.get(0));
        left.remove(0);
      }
    } finally {
      wire.close();
    }
  }
}
