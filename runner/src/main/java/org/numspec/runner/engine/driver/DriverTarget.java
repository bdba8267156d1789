package org.numspec.runner.engine.driver;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.Driver;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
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
import org.numspec.runner.api.Parameter;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.engine.support.Answers;
import org.numspec.runner.engine.support.Daemons;
import org.numspec.runner.engine.support.Engine;
import org.numspec.runner.engine.support.ExitHook;
import org.numspec.runner.engine.support.JdbcUrl;
import org.numspec.runner.engine.support.Probe;
import org.numspec.runner.engine.support.ScratchName;
import org.numspec.runner.engine.support.ScratchSession;
import org.numspec.runner.engine.support.Timeouts;

/**
 * Any engine behind its own JDBC driver. Each session has a new connection, since JDBC cannot reset
 * one. Calls run on other threads, since an embedded engine need not heed a query timeout.
 */
public final class DriverTarget extends Engine {
  private final Driver driver;
  private final JdbcUrl url;
  private final @Nullable String emptySchema;
  private final Consumer<String> progress;
  private final ExecutorService threads = Executors.newCachedThreadPool(Daemons.named("driver"));

  /** Sessions take turns: some engines, H2 among them, fail when two run DDL at once. */
  private final Semaphore turn = new Semaphore(1, true);

  /** Makes and drops the schemas, and keeps an in-memory database alive between sessions. */
  private volatile @Nullable DriverConnection keeper;

  private DriverSchemas schemas = new DriverSchemas(DriverScratch.SHARED, null);

  /** The session whose schema has not been given back yet. */
  private volatile @Nullable DriverSession current;

  private DriverTarget(
      Driver driver,
      JdbcUrl url,
      Duration timeout,
      @Nullable String emptySchema,
      Consumer<String> progress) {
    super(timeout);
    this.driver = driver;
    this.url = url;
    this.emptySchema = emptySchema;
    this.progress = progress;
  }

  public static DriverTarget connect(
      Driver driver,
      JdbcUrl url,
      Duration timeout,
      @Nullable String emptySchema,
      Consumer<String> progress) {
    DriverTarget target = new DriverTarget(driver, url, timeout, emptySchema, progress);
    target.start();
    return target;
  }

  private DriverConnection connect() throws SQLException {
    Properties settings = new Properties();
    String password = url.extraPassword();
    if (password != null) {
      settings.setProperty("password", password);
    }
    Connection connection = driver.connect(url.textWithoutSchema(), settings);
    if (connection == null) {
      throw new SQLException("the driver refused the URL");
    }
    return new DriverConnection(connection);
  }

  private DriverConnection keeper() {
    return Objects.requireNonNull(keeper);
  }

  @Override
  protected String begin() {
    keeper = call("cannot connect", housekeeping(), this::connect);
    String version = call("cannot connect", housekeeping(), this::readVersion);
    schemas = call("cannot make a scratch schema", housekeeping(), this::chooseSchemas);
    return version;
  }

  private String readVersion() throws SQLException {
    DatabaseMetaData metadata = keeper().jdbc().getMetaData();
    String product = metadata.getDatabaseProductName();
    String reported = Answers.firstCell(keeper().execute("SELECT VERSION()", false));
    String number = reported == null ? metadata.getDatabaseProductVersion() : reported;
    // Another engine's number must not be taken for a MySQL release.
    boolean mysql = product.toLowerCase(Locale.ROOT).matches("mysql|mariadb");
    return mysql || number.contains(product) ? number : product + " " + number;
  }

  private synchronized DriverSchemas chooseSchemas() throws SQLException {
    if (emptySchema != null) {
      return DriverSchemas.borrow(keeper(), ScratchName.lent(emptySchema));
    }
    return DriverSchemas.choose(keeper(), this::connect, !url.isMySql());
  }

  @Override
  protected List<Probe> probes() {
    return Probe.WITHOUT_FILES;
  }

  @Override
  public boolean isThrowaway() {
    return false;
  }

  @Override
  public void revive() {
    failIfBroken();
    try {
      Timeouts.untilBack(() -> call("cannot connect", Timeouts.SIGN_OF_LIFE, this::reconnect));
    } catch (TargetException e) {
      throw giveUp(e.getMessage());
    }
  }

  private synchronized Boolean reconnect() throws SQLException {
    DriverConnection old = keeper();
    if (!old.jdbc().isValid((int) Timeouts.FAREWELL.toSeconds())) {
      keeper = connect();
      old.close();
    }
    return true;
  }

  @Override
  protected ScratchSession openSession(Duration allowed) {
    turn.acquireUninterruptibly();
    try {
      failIfBroken();
      if (current != null) {
        revive();
      }
      return call("cannot open a session", housekeeping(), () -> open(allowed));
    } catch (TargetException e) {
      TargetException reason = giveUp(e.getMessage());
      turn.release();
      throw reason;
    }
  }

  private synchronized DriverSession open(Duration allowed) throws SQLException {
    failIfBroken();
    discard();
    DriverConnection connection = connect();
    DriverSession session;
    try {
      session = new DriverSession(connection, schemas.take(keeper()), allowed);
    } catch (SQLException | TargetException e) {
      connection.close();
      throw e;
    }
    current = session;
    schemas.enter(connection, session.schema);
    return session;
  }

  private synchronized Boolean discard() throws SQLException {
    DriverSession session = current;
    if (session != null) {
      session.connection.cancel();
      session.connection.close();
      schemas.giveBack(keeper(), session.schema);
      current = null;
    }
    return true;
  }

  private <T> T call(String complaint, Duration allowed, Callable<T> work) {
    try {
      return threads.submit(work).get(allowed.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      throw new TargetException(Timeouts.expired(allowed));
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
  protected void tidyUp() {
    try {
      call("cannot drop a scratch schema", Timeouts.FAREWELL, this::disconnect);
    } catch (TargetException e) {
      DriverSession left = current;
      if (left != null) {
        String what = Objects.requireNonNullElse(left.schema(), "of the connection");
        progress.accept("could not clear away the scratch schema " + what + ": " + e.getMessage());
      }
    }
  }

  private synchronized Boolean disconnect() throws SQLException {
    try {
      return discard();
    } finally {
      DriverConnection last = keeper;
      if (last != null) {
        last.close();
      }
    }
  }

  private final class DriverSession implements ScratchSession {
    private final DriverConnection connection;
    private final @Nullable ScratchName schema;
    private final Duration allowed;
    private boolean lost;
    private boolean closed;

    DriverSession(DriverConnection connection, @Nullable ScratchName schema, Duration allowed) {
      this.connection = connection;
      this.schema = schema;
      this.allowed = allowed;
    }

    @Override
    public @Nullable String schema() {
      return schema == null ? null : schema.toString();
    }

    @Override
    public Answer execute(String sql) {
      return ask(sql, () -> connection.execute(sql, hasWarnings()));
    }

    @Override
    public Answer execute(String sql, List<Parameter> parameters) {
      return ask(sql, () -> connection.execute(sql, parameters, hasWarnings()));
    }

    private boolean hasWarnings() {
      return capabilities().contains(Capabilities.WARNINGS);
    }

    private Answer ask(String sql, Callable<Answer> work) {
      // A driver that reconnects by itself would go on in another schema.
      if (lost || closed) {
        throw new TargetException("the session has ended");
      }
      lost = true;
      Answer answer = call("lost the engine", allowed, work);
      lost = false;
      return schema == null ? answer : schema.hideIn(sql, answer);
    }

    @Override
    public void close() {
      if (closed) {
        return;
      }
      closed = true;
      try {
        Duration patience = lost ? Timeouts.FAREWELL : housekeeping();
        call("cannot drop a scratch schema", patience, DriverTarget.this::discard);
      } catch (TargetException e) {
        // This session's answers stand. The next one tries again, and hears of the trouble.
      } finally {
        turn.release();
      }
    }
  }
}
