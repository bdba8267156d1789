package org.numspec.runner.engine.throwaway;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.engine.mysql.ServerHost;
import org.numspec.runner.engine.mysql.WireConnector;
import org.numspec.runner.engine.support.JdbcUrl;
import org.numspec.runner.engine.support.Timeouts;

/** An engine that is started by the user's own command, and again whenever it has died. */
public final class ExecServer implements ServerHost {
  private static final Duration START_LIMIT = Duration.ofMinutes(3);

  /** An engine may turn root away while it sets up its accounts, but not for long. */
  private static final Duration DENIAL_LIMIT = Duration.ofSeconds(10);

  private static final int LOG_TAIL = 4_096;

  private final EngineCommand command;
  private final Workspace workspace;
  private final Path log;
  private final boolean keepsLog;
  private volatile @Nullable ProcessTree engine;
  private volatile JdbcUrl url = Throwaways.url(0, "");

  private ExecServer(EngineCommand command, Workspace workspace, @Nullable Path log) {
    this.command = command;
    this.workspace = workspace;
    this.keepsLog = log != null;
    this.log = log == null ? workspace.folder().resolve("engine.log") : log;
  }

  /** The engine's output goes to {@code log}, or nowhere that lasts if that is null. */
  public static ExecServer start(EngineCommand command, @Nullable Path log) {
    Workspace workspace = Workspace.temporary();
    try {
      ExecServer server = new ExecServer(command, workspace, log);
      Files.createDirectories(server.log.toAbsolutePath().resolveSibling(""));
      Files.writeString(server.log, "");
      server.restart();
      return server;
    } catch (IOException e) {
      workspace.close();
      throw new TargetException("cannot write the engine's log: " + e, e);
    } catch (RuntimeException e) {
      workspace.close();
      throw e;
    }
  }

  /** On an empty folder again, since a crash may have damaged the last one. */
  @Override
  public synchronized void restart() {
    ProcessTree last = engine;
    Path data = workspace.folder().resolve("data");
    Map<String, String> values = new HashMap<>(Map.of(EngineCommand.FOLDER, data.toString()));
    try {
      if (last != null) {
        last.end();
        Files.writeString(
            log,
            "\n--- numspec: the engine " + last.fate() + "; starting it again\n",
            StandardOpenOption.APPEND);
      }
      workspace.edit(
          () -> {
            Files.createDirectories(data);
            Folders.delete(data);
            Files.createDirectory(data);
          });
      List<String> words =
          new ArrayList<>(
              command.filled(name -> values.computeIfAbsent(name, port -> unusedPort(values))));
      words.set(0, ServerProgram.locate(words.get(0), "the engine's program").toString());
      ProcessTree started =
          workspace.startGroup(
              new ProcessBuilder(words)
                  .redirectErrorStream(true)
                  .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile())));
      engine = started;
      awaitLogin(started, Integer.parseInt(values.get("{port}")));
    } catch (IOException e) {
      throw new TargetException("cannot start " + command.program() + ": " + e.getMessage(), e);
    }
  }

  private static String unusedPort(Map<String, String> taken) {
    String port;
    do {
      port = Integer.toString(Throwaways.freePort());
    } while (taken.containsValue(port));
    return port;
  }

  private void awaitLogin(ProcessTree started, int port) {
    String password = System.getenv().getOrDefault("NUMSPEC_PASSWORD", "");
    long deadline = System.nanoTime() + START_LIMIT.toNanos();
    for (int attempt = 0; ; attempt++) {
      // The variable may be meant for another target of the command, so try without it too.
      url = Throwaways.url(port, attempt % 2 == 0 ? "" : password);
      try {
        new WireConnector(url).connect(Timeouts.FAREWELL).close();
        started.noteChildren();
        return;
      } catch (TargetException refused) {
        started.noteChildren();
        if (String.valueOf(refused.getMessage()).contains("Access denied")) {
          deadline = Math.min(deadline, System.nanoTime() + DENIAL_LIMIT.toNanos());
        }
        if (Workspace.ended(started.leader(), 100)) {
          throw new TargetException(
              command.program()
                  + " "
                  + started.fate()
                  + " before root could log in"
                  + (started.leader().exitValue() == 0 ? " (it must stay in the foreground)" : "")
                  + ": "
                  + lastWords()
                  + whereLogIs());
        }
        if (System.nanoTime() - deadline > 0) {
          throw new TargetException(
              "root could not log in on port " + port + ": " + refused.getMessage() + whereLogIs());
        }
      }
    }
  }

  private String lastWords() {
    try (InputStream bytes = Files.newInputStream(log)) {
      bytes.skipNBytes(Math.max(0, Files.size(log) - LOG_TAIL));
      return command.withoutSecrets(
          Logs.reason(new String(bytes.readAllBytes(), StandardCharsets.UTF_8)));
    } catch (IOException e) {
      return "its log cannot be read";
    }
  }

  private String whereLogIs() {
    return keepsLog ? "; see " + log : "";
  }

  @Override
  public JdbcUrl url() {
    return url;
  }

  /** Without {@code {dir}}, the command may keep its data anywhere, or lead to somebody's. */
  @Override
  public boolean isDisposable() {
    return command.usesFolder();
  }

  @Override
  public boolean takesFiles() {
    return false;
  }

  @Override
  public String dataDirectory() {
    throw new UnsupportedOperationException();
  }

  @Override
  public void putFile(String schema, String name, String content) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void removeFile(String schema, String name) {
    throw new UnsupportedOperationException();
  }

  @Override
  public String causeOfDeath() {
    ProcessTree last = engine;
    return last != null && Workspace.ended(last.leader(), 300) ? "the engine " + last.fate() : "";
  }

  @Override
  public void close() {
    workspace.close();
  }
}
