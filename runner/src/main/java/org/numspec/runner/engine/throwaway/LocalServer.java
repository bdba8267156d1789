package org.numspec.runner.engine.throwaway;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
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
  private final Path data;
  private final Process process;
  private final JdbcUrl url;

  private LocalServer(Workspace workspace, Path data, Process process, JdbcUrl url) {
    this.workspace = workspace;
    this.data = data;
    this.process = process;
    this.url = url;
  }

  public static LocalServer start(Path executable, Cache cache, Consumer<String> progress) {
    if (System.getProperty("os.name").startsWith("Windows")) {
      throw new TargetException("this does not work on Windows; use docker:IMAGE or a jdbc: URL");
    }
    try {
      Workspace workspace = Workspace.under(Path.of(System.getProperty("java.io.tmpdir")));
      try {
        ServerProgram program =
            ServerProgram.examine(executable, workspace, ServerProgram.LIBRARY_FOLDERS);
        DataDirectory data = new DataDirectory(program, workspace, cache);
        data.prepare(progress);
        return launch(data);
      } catch (IOException | RuntimeException e) {
        workspace.close();
        throw e;
      }
    } catch (IOException e) {
      throw new TargetException("cannot set up the server's temporary folder: " + e, e);
    }
  }

  private static LocalServer launch(DataDirectory data) throws IOException {
    Workspace workspace = data.workspace();
    String password = Throwaways.randomPassword();
    Path accounts = workspace.folder().resolve("accounts.sql");
    workspace.edit(() -> Files.writeString(accounts, ACCOUNTS.formatted(password)));
    for (int attempt = 1; ; attempt++) {
      int port = freePort();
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
      Process process = workspace.start(data.program().server(options));
      if (becomesReady(process, workspace)) {
        Files.delete(accounts);
        return new LocalServer(workspace, data.path(), process, Throwaways.url(port, password));
      }
      // Another process may take the port between our look and the server's.
      String output = workspace.output().replace(password, "***");
      if (attempt == PORT_ATTEMPTS || !output.contains("Bind on TCP/IP port")) {
        throw new TargetException("the server did not start: " + Logs.reason(output));
      }
    }
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      return socket.getLocalPort();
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
    return url;
  }

  @Override
  public String dataDirectory() {
    return data + "/";
  }

  @Override
  public void putFile(String schema, String name, String content) throws IOException {
    Path file = data.resolve(schema).resolve(name);
    workspace.edit(() -> Files.writeString(file, content, StandardOpenOption.CREATE_NEW));
    // 5.7 reads only files that everybody may read. The folders above it still keep them out.
    file.toFile().setReadable(true, false);
  }

  @Override
  public void removeFile(String schema, String name) throws IOException {
    Files.deleteIfExists(data.resolve(schema).resolve(name));
  }

  @Override
  public String causeOfDeath() {
    if (!Workspace.ended(process, 300)) {
      return "";
    }
    int status = process.exitValue();
    String cause =
        status > 128 ? "was killed by signal " + (status - 128) : "exited with status " + status;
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
