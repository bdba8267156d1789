package org.numspec.runner.engine.throwaway;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.engine.mysql.ServerHost;
import org.numspec.runner.engine.support.JdbcUrl;

/** A throwaway mysqld or mariadbd: on loopback, on a free port, with a random password. */
public final class LocalServer implements ServerHost {
  private static final int PORT_ATTEMPTS = 5;
  private static final Duration START_LIMIT = Duration.ofMinutes(3);

  /** Runs before the server takes its first connection, so it is never open without a password. */
  private static final String ACCOUNTS =
      """
      DROP USER IF EXISTS 'root'@'127.0.0.1', 'root'@'::1';
      ALTER USER 'root'@'localhost' IDENTIFIED BY '%1$s';
      CREATE USER 'root'@'127.0.0.1' IDENTIFIED BY '%1$s';
      GRANT ALL ON *.* TO 'root'@'127.0.0.1' WITH GRANT OPTION;
      """;

  private final Workspace workspace;
  private final DataDirectory data;
  private volatile Running running;

  private record Running(ProcessTree server, JdbcUrl url) {}

  private LocalServer(DataDirectory data) throws IOException {
    this.workspace = data.workspace();
    this.data = data;
    this.running = launch(data);
  }

  public static LocalServer start(Path executable, Cache cache, Consumer<String> progress) {
    Workspace workspace = Workspace.temporary();
    try {
      ServerProgram program =
          ServerProgram.examine(executable, workspace, ServerProgram.LIBRARY_FOLDERS);
      DataDirectory data = new DataDirectory(program, workspace, cache);
      data.prepare(progress);
      return new LocalServer(data);
    } catch (IOException e) {
      workspace.close();
      throw Throwaways.noFolder(e);
    } catch (RuntimeException e) {
      workspace.close();
      throw e;
    }
  }

  /** On fresh data: without durability, what a crash leaves cannot be trusted. */
  @Override
  public synchronized void restart() {
    running.server().end();
    try {
      workspace.edit(() -> Folders.delete(data.path()));
      data.prepare(line -> {});
      running = launch(data);
    } catch (IOException e) {
      throw Throwaways.noFolder(e);
    }
  }

  private static Running launch(DataDirectory data) throws IOException {
    Workspace workspace = data.workspace();
    String password = Throwaways.randomPassword();
    Path accounts = workspace.folder().resolve("accounts.sql");
    workspace.edit(() -> Files.writeString(accounts, ACCOUNTS.formatted(password)));
    for (int attempt = 1; ; attempt++) {
      int port = Throwaways.freePort();
      List<String> options = data.options();
      options.addAll(
          List.of(
              "--bind-address=127.0.0.1",
              "--port=" + port,
              "--skip-name-resolve",
              // Relative to the data directory, since a socket's path may be only 100 bytes long.
              "--socket=mysqld.sock",
              "--pid-file=" + workspace.folder().resolve("mysqld.pid"),
              "--tmpdir=" + workspace.folder(),
              "--init-file=" + accounts,
              "--max-connections=500",
              "--local-infile=1"));
      ProcessTree server = workspace.start(data.program().server(options));
      if (becomesReady(server.leader(), workspace)) {
        Files.delete(accounts);
        return new Running(server, Throwaways.url(port, password));
      }
      // Another process may take the port between our look and the server's.
      String output = workspace.output().replace(password, "***");
      if (attempt == PORT_ATTEMPTS || !output.contains("Bind on TCP/IP port")) {
        throw new TargetException("the server did not start: " + Logs.reason(output));
      }
    }
  }

  /** By its own log: whatever answers on the port need not be this server. */
  private static boolean becomesReady(Process process, Workspace workspace) throws IOException {
    long deadline = System.nanoTime() + START_LIMIT.toNanos();
    while (!Workspace.ended(process, 20)) {
      if (workspace.output().contains("ready for connections")) {
        return true;
      }
      if (System.nanoTime() - deadline > 0) {
        throw new TargetException(
            "the server was not ready after " + START_LIMIT.toMinutes() + " min");
      }
    }
    return false;
  }

  @Override
  public JdbcUrl url() {
    return running.url();
  }

  @Override
  public String dataDirectory() {
    return data.path() + "/";
  }

  @Override
  public void putFile(String schema, String name, String content) throws IOException {
    Path file = data.path().resolve(schema).resolve(name);
    workspace.edit(() -> Files.writeString(file, content, StandardOpenOption.CREATE_NEW));
    // 5.7 reads only files that everybody may read. The folders above it still keep them out.
    file.toFile().setReadable(true, false);
  }

  @Override
  public void removeFile(String schema, String name) throws IOException {
    Files.deleteIfExists(data.path().resolve(schema).resolve(name));
  }

  @Override
  public String causeOfDeath() {
    ProcessTree server = running.server();
    if (!Workspace.ended(server.leader(), 300)) {
      return "";
    }
    String cause = server.fate();
    try {
      String output = workspace.output();
      int crash = output.indexOf("got signal");
      return "the server "
          + (crash < 0 ? cause : "crashed: " + Logs.reason(output.substring(crash)));
    } catch (IOException | TargetException closed) {
      return "the server " + cause;
    }
  }

  @Override
  public void close() {
    workspace.close();
  }
}
