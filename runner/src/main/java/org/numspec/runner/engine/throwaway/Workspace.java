package org.numspec.runner.engine.throwaway;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.engine.support.ExitHook;
import org.numspec.runner.engine.support.Timeouts;

/**
 * A private temporary folder and the processes that work in it, one after another. Both are gone
 * after {@link #close}, after Ctrl-C, and even after {@code kill -9} of the JVM.
 */
final class Workspace implements AutoCloseable {
  /** Outlives the JVM, learns of its death by the end of its input, and tidies up in its place. */
  private static final String UNDERTAKER =
      """
      trap '' HUP INT TERM
      while read -r line; do pid=$line; done
      [ -z "$pid" ] || { kill -9 "$pid"; sleep 1; }
      rm -rf -- "$1"
      """;

  /** Work on the folder's files. */
  interface FileWork {
    void run() throws IOException;
  }

  private final ExitHook exit = new ExitHook(this::tidyUp);
  private final List<ProcessTree> processes = new ArrayList<>();
  private @Nullable Path folder;
  private @Nullable Process undertaker;
  private boolean closed;

  private Workspace() {}

  /** In the system's folder for temporary files. */
  static Workspace temporary() {
    if (System.getProperty("os.name").startsWith("Windows")) {
      throw new TargetException("this does not work on Windows; use docker:IMAGE or a jdbc: URL");
    }
    try {
      return under(Path.of(System.getProperty("java.io.tmpdir")));
    } catch (IOException e) {
      throw Throwaways.noFolder(e);
    }
  }

  static Workspace under(Path parent) throws IOException {
    Workspace workspace = new Workspace();
    workspace.exit.arm();
    try {
      workspace.edit(() -> workspace.create(parent));
      return workspace;
    } catch (IOException e) {
      workspace.close();
      throw e;
    }
  }

  private void create(Path parent) throws IOException {
    Path made = Files.createTempDirectory(parent.toRealPath(), "numspec-");
    folder = made;
    undertaker =
        new ProcessBuilder("/bin/sh", "-c", UNDERTAKER, "numspec-undertaker", made.toString())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
  }

  synchronized Path folder() {
    if (folder == null) {
      throw ExitHook.interrupted();
    }
    return folder;
  }

  /** Runs work that writes here. Ctrl-C waits for it, so nothing is written after the clean-up. */
  synchronized void edit(FileWork work) throws IOException {
    if (closed) {
      throw ExitHook.interrupted();
    }
    work.run();
  }

  /** Starts a process in the folder. Its output replaces that of the one before. */
  synchronized ProcessTree start(ProcessBuilder command) throws IOException {
    command
        .directory(folder().toFile())
        .redirectErrorStream(true)
        .redirectOutput(folder().resolve("output.log").toFile());
    return adopt(ProcessTree.start(command));
  }

  /** Starts somebody's own command as it is. Its children end when it does. */
  synchronized ProcessTree startGroup(ProcessBuilder command) throws IOException {
    folder();
    ProcessTree tree = adopt(ProcessTree.startGroup(command));
    tree.leader().onExit().thenRun(tree::end);
    return tree;
  }

  private ProcessTree adopt(ProcessTree tree) throws IOException {
    processes.add(tree);
    tree.leader().getOutputStream().close();
    tellUndertaker();
    // Once the process has gone, its id may become somebody else's.
    tree.leader().onExit().thenRun(this::tellUndertaker);
    return tree;
  }

  /** Runs a process to its end; true if it succeeded. */
  boolean run(ProcessBuilder command, String what, int minutes) throws IOException {
    Process process = start(command).leader();
    if (!ended(process, TimeUnit.MINUTES.toMillis(minutes))) {
      throw new TargetException(what + " did not finish within " + minutes + " min");
    }
    return process.exitValue() == 0;
  }

  static boolean ended(Process process, long millis) {
    try {
      return process.waitFor(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw ExitHook.interrupted();
    }
  }

  /** What the latest process has printed. */
  synchronized String output() throws IOException {
    return new String(Files.readAllBytes(folder().resolve("output.log")), StandardCharsets.UTF_8);
  }

  private synchronized void tellUndertaker() {
    String line = (processes.isEmpty() ? "" : processes.get(processes.size() - 1).id()) + "\n";
    try {
      if (undertaker != null) {
        OutputStream input = undertaker.getOutputStream();
        input.write(line.getBytes(StandardCharsets.US_ASCII));
        input.flush();
      }
    } catch (IOException gone) {
      // It is only the last resort; close and the exit hook do not need it.
    }
  }

  @Override
  public void close() {
    exit.close();
  }

  private synchronized void tidyUp() {
    closed = true;
    boolean interrupted = Thread.interrupted();
    processes.forEach(ProcessTree::end);
    tellUndertaker();
    try {
      if (folder != null) {
        Folders.delete(folder);
      }
    } catch (IOException e) {
      // A dying process may have written one more file. The undertaker tries again just below.
    }
    folder = null;
    dismissUndertaker();
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void dismissUndertaker() {
    try {
      if (undertaker != null) {
        undertaker.getOutputStream().close();
        ended(undertaker, Timeouts.FAREWELL.toMillis());
      }
    } catch (IOException gone) {
      // Somebody has killed it, so there is nobody to dismiss.
    }
  }
}
