package org.numspec.runner.engine.throwaway;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.numspec.runner.api.TargetException;

/**
 * Gives a server a data directory that no server has used. Initialising one takes seconds, so a
 * pristine copy is cached for each executable; it holds no password and is never run in place.
 */
record DataDirectory(ServerProgram program, Workspace workspace, Cache cache) {

  Path path() {
    return workspace.folder().resolve("data");
  }

  /** The options that initialising and serving share. */
  List<String> options() throws IOException {
    List<String> options = new ArrayList<>(Throwaways.FAST_OPTIONS);
    options.add("--datadir=" + path());
    options.add("--secure-file-priv=" + path());
    options.addAll(userOption());
    return options;
  }

  /** A server refuses to run as root unless it is told to. */
  private List<String> userOption() throws IOException {
    boolean root = Files.getAttribute(workspace.folder(), "unix:uid").equals(0);
    return root ? List.of("--user=root") : List.of();
  }

  void prepare(Consumer<String> progress) throws IOException {
    if (!copyFromCache()) {
      progress.accept("initialising a data directory (first use only)");
      initialise();
      saveToCache();
    }
  }

  private boolean copyFromCache() throws IOException {
    try {
      Path pristine = cache.root().resolve("data").resolve(cacheKey());
      workspace.edit(() -> Folders.copy(pristine, path()));
    } catch (IOException absent) {
      // The seal of what has been copied decides.
    }
    boolean intact = Seal.isIntact(path());
    if (!intact) {
      Folders.delete(path());
    }
    return intact;
  }

  private void initialise() throws IOException {
    ProcessBuilder command;
    if (program.isMariaDb()) {
      // The script splits the options that it passes on at spaces, so paths are relative.
      List<String> options = new ArrayList<>(Throwaways.FAST_OPTIONS);
      options.addAll(userOption());
      options.addAll(
          List.of(
              "--datadir=./data",
              "--force",
              "--skip-test-db",
              "--auth-root-authentication-method=normal"));
      command = program.mariaDbInstaller(options);
    } else {
      List<String> options = options();
      options.add("--initialize-insecure");
      command = program.server(options);
    }
    command.environment().put("TMPDIR", workspace.folder().toString());
    workspace.edit(() -> Files.createDirectory(path()));
    if (!workspace.run(command, "initialising the server", 5)) {
      throw new TargetException(
          "cannot initialise a data directory: " + Logs.reason(workspace.output()));
    }
  }

  private void saveToCache() {
    try (Workspace staging = Workspace.under(cache.section("data"))) {
      Path copy = staging.folder().resolve("data");
      Path place = cache.section("data").resolve(cacheKey());
      staging.edit(
          () -> {
            Folders.copy(path(), copy);
            Seal.apply(copy);
            // Somebody who rebuilds their server all day should not collect a copy for each build.
            for (Path other : Folders.list(cache.section("data"))) {
              if (other.getFileName().toString().startsWith(executableKey())
                  && !(other.equals(place) && Seal.isIntact(other))) {
                Folders.delete(other);
              }
            }
            Folders.publish(copy, place);
          });
    } catch (IOException e) {
      // Another run was first, or the cache is read-only. This run has its directory either way.
    }
  }

  private String executableKey() {
    return digest(program.executable().toString()) + "-";
  }

  private String cacheKey() throws IOException {
    Path file = program.executable();
    return executableKey()
        + digest(
            List.of(
                    program.banner(),
                    Files.size(file),
                    Files.getLastModifiedTime(file).toMillis(),
                    Throwaways.FAST_OPTIONS)
                .toString());
  }

  private static String digest(String text) {
    return Cache.sha256(text.getBytes(StandardCharsets.UTF_8)).substring(0, 12);
  }
}
