package org.numspec.runner.engine.driver;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.Driver;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.runner.api.Capabilities;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.api.TargetSession;
import org.numspec.runner.engine.support.Answers;
import org.numspec.runner.engine.support.Daemons;
import org.numspec.runner.engine.support.Engine;
import org.numspec.runner.engine.support.ExitHook;
import org.numspec.runner.engine.support.JdbcUrl;
import org.numspec.runner.engine.support.ScratchName;
import org.numspec.runner.engine.support.ScratchSession;
import org.numspec.runner.engine.support.ServerProbe;
import org.numspec.runner.engine.support.Timeouts;

/**
 * Any engine behind its own JDBC driver. Each session has a new connection, since JDBC cannot reset
 * one. Calls run on other threads, since an embedded engine need not heed a query timeout.
 */
public final class DriverTarget implements Engine {
  private final Driver driver;
  private final JdbcUrl url;
  private final Duration timeout;
  private final Consumer<String> progress;
  private final ExecutorService threads = Executors.newCachedThreadPool(Daemons.named("driver"));
  private final ExitHook exit = new ExitHook(this::tidyUp);

  /** Sessions take turns: some engines, H2 among them, fail when two run DDL at once. */
  private final Semaphore turn = new Semaphore(1, true);

  /** Makes and drops the schemas, and keeps an in-memory database alive between sessions. */
  private final DriverConnection keeper;

  private DriverScratch scratch = DriverScratch.SHARED;
  private String version = "";
  private Set<String> capabilities = Set.of();
  private volatile @Nullable String broken;

  /** The session whose schema has not been dropped yet. */
  private volatile @Nullable DriverSession current;

  private DriverTarget(Driver driver, JdbcUrl url, Duration timeout, Consumer<String> progress) {
    this.driver = driver;
    this.url = url;
    this.timeout = timeout;
    this.progress = progress;
    this.keeper = call("cannot connect", Timeouts.housekeeping(timeout), this::connect);
  }

  public static DriverTarget connect(
      Driver driver, JdbcUrl url, Duration timeout, Consumer<String> progress) {
    DriverTarget target = new DriverTarget(driver, url, timeout, progress);
    try {
      target.exit.arm();
      target.probe();
      return target;
    } catch (RuntimeException e) {
      target.close();
      throw e;
    }
  }

  private DriverConnection connect() throws SQLException {
    Properties settings = new Properties();
    String password = url.extraPassword();
    if (password != null) {
      settings.setProperty("password", password);
    }
    Connection connection = driver.connect(url.text(), settings);
    if (connection == null) {
      throw new SQLException("the driver refused the URL");
    }
    return new DriverConnection(connection);
  }

  private void probe() {
    Duration allowed = Timeouts.housekeeping(timeout);
    version = call("cannot connect", allowed, this::readVersion);
    scratch = call("cannot make a scratch schema", allowed, this::chooseScratch);
    try (TargetSession session = openSession(allowed)) {
      capabilities = Set.copyOf(ServerProbe.capabilities(session));
    }
  }

  private String readVersion() throws SQLException {
    DatabaseMetaData metadata = keeper.jdbc().getMetaData();
    String product = metadata.getDatabaseProductName();
    String reported = Answers.firstCell(keeper.execute("SELECT VERSION()", false));
    String number = reported == null ? metadata.getDatabaseProductVersion() : reported;
    // Another engine's number must not be taken for a MySQL release.
    boolean mysql = product.toLowerCase(Locale.ROOT).matches("mysql|mariadb");
    return mysql || number.contains(product) ? number : product + " " + number;
  }

  private synchronized DriverScratch chooseScratch() throws SQLException {
    for (DriverScratch way : new DriverScratch[] {DriverScratch.DATABASE, DriverScratch.SCHEMA}) {
      ScratchName name = create(way);
      if (name != null) {
        DriverConnection trial = connect();
        try {
          if (way.enter(trial, name)) {
            return way;
          }
        } finally {
          trial.close();
          way.drop(keeper, name);
        }
      }
    }
    return DriverScratch.SHARED;
  }

  /** JDBC has no portable way to tell a name that is taken from a refusal, so this tries a few. */
  private @Nullable ScratchName create(DriverScratch way) throws SQLException {
    for (int attempt = 0; attempt < 30; attempt++) {
      ScratchName name = ScratchName.random();
      if (way.create(keeper, name) == null) {
        return name;
      }
    }
    return null;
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
    return false;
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

  private ScratchSession openSession(Duration allowed) {
    turn.acquireUninterruptibly();
    try {
      return call("cannot open a session", Timeouts.housekeeping(timeout), () -> open(allowed));
    } catch (TargetException e) {
      broken = e.getMessage();
      turn.release();
      throw e;
    }
  }

  private synchronized DriverSession open(Duration allowed) throws SQLException {
    if (broken != null) {
      throw new TargetException(broken);
    }
    DriverConnection connection = connect();
    ScratchName name = create(scratch);
    if (name == null) {
      connection.close();
      throw new SQLException("CREATE " + scratch + " no longer works");
    }
    DriverSession session = new DriverSession(connection, name, allowed);
    current = session;
    if (!scratch.enter(connection, name)) {
      throw new SQLException("the driver did not move into the scratch schema");
    }
    return session;
  }

  private synchronized Boolean discard() throws SQLException {
    DriverSession session = current;
    if (session != null) {
      session.connection.cancel();
      session.connection.close();
      scratch.drop(keeper, session.schema);
      current = null;
    }
    return true;
  }

  private <T> T call(String complaint, Duration allowed, Callable<T> work) {
    try {
      return threads.submit(work).get(allowed.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      broken = Timeouts.expired(allowed);
      throw new TargetException(broken);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof TargetException refusal
          ? refusal
          : new TargetException(complaint + ": " + url.describe(e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw ExitHook.interrupted();
    }
  }

  @Override
  public void close() {
    exit.close();
  }

  private void tidyUp() {
    broken = "interrupted";
    try {
      call("cannot drop a scratch schema", Timeouts.FAREWELL, this::disconnect);
    } catch (TargetException e) {
      DriverSession left = current;
      if (left != null) {
        progress.accept("could not drop the scratch schema " + left.schema + ": " + e.getMessage());
      }
    }
  }

  private synchronized Boolean disconnect() throws SQLException {
    try {
      return discard();
    } finally {
      keeper.close();
    }
  }

  private final class DriverSession implements ScratchSession {
    private final DriverConnection connection;
    private final ScratchName schema;
    private final Duration allowed;
    private boolean closed;

    DriverSession(DriverConnection connection, ScratchName schema, Duration allowed) {
      this.connection = connection;
      this.schema = schema;
      this.allowed = allowed;
    }

    @Override
    public @Nullable String schema() {
      return scratch == DriverScratch.SHARED ? null : schema.toString();
    }

    @Override
    public Answer execute(String sql) {
      boolean warnings = capabilities.contains(Capabilities.WARNINGS);
      return schema.hideIn(
          call("lost the engine", allowed, () -> connection.execute(sql, warnings)));
    }

    @Override
    public void close() {
      if (closed) {
        return;
      }
      closed = true;
      try {
        Duration patience = broken == null ? Timeouts.housekeeping(timeout) : Timeouts.FAREWELL;
        call("cannot drop a scratch schema", patience, DriverTarget.this::discard);
      } catch (TargetException e) {
        // This session's answers stand; the next one hears of the trouble.
        broken = e.getMessage();
      } finally {
        turn.release();
      }
    }
  }
}
