package org.numspec.runner.engine.throwaway;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.numspec.runner.engine.support.Timeouts;

/**
 * A process and all that it starts. Where {@code setsid} exists they form a process group, which
 * still holds the children of a process that has crashed.
 */
final class ProcessTree {
  private static final Optional<Path> SETSID =
      Stream.of("/usr/bin/setsid", "/bin/setsid")
          .map(Path::of)
          .filter(Files::isExecutable)
          .findFirst();
  private static final long GRACE_MILLIS = 2_000;

  private final Process leader;
  private final boolean wrapper;
  private final boolean group;
  private final Set<ProcessHandle> seen = new HashSet<>();
  private boolean ended;

  private ProcessTree(Process leader, boolean wrapper) {
    this.leader = leader;
    this.wrapper = wrapper;
    this.group = wrapper && SETSID.isPresent();
  }

  /** For a program that starts nothing which could outlive it. */
  static ProcessTree start(ProcessBuilder command) throws IOException {
    return new ProcessTree(command.start(), false);
  }

  static ProcessTree startGroup(ProcessBuilder command) throws IOException {
    List<String> words = new ArrayList<>(command.command());
    SETSID.ifPresent(setsid -> words.add(0, setsid.toString()));
    return new ProcessTree(command.command(words).start(), true);
  }

  Process leader() {
    return leader;
  }

  /** What {@code kill} takes to reach it, or the empty string once it has gone. */
  String id() {
    return leader.isAlive() ? (group ? "-" : "") + leader.pid() : "";
  }

  /** Notes the present children, so that they can be ended even if they are orphans by then. */
  synchronized void noteChildren() {
    leader.descendants().forEach(seen::add);
  }

  synchronized void end() {
    if (ended) {
      return;
    }
    ended = true;
    if (leader.isAlive()) {
      noteChildren();
      if (wrapper) {
        // A wrapper such as docker run has something of its own to stop.
        leader.destroy();
        Workspace.ended(leader, GRACE_MILLIS);
      }
    }
    leader.destroyForcibly();
    seen.forEach(ProcessHandle::destroyForcibly);
    if (group) {
      killGroup();
    }
    Workspace.ended(leader, Timeouts.FAREWELL.toMillis());
  }

  private void killGroup() {
    try {
      Process kill =
          new ProcessBuilder("/bin/sh", "-c", "kill -9 -" + leader.pid())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      Workspace.ended(kill, Timeouts.FAREWELL.toMillis());
    } catch (IOException e) {
      // The children that were seen have been ended one by one.
    }
  }

  /** How it ended, as in "was killed by signal 11". */
  String fate() {
    int status = leader.exitValue();
    return status > 128 && status < 192
        ? "was killed by signal " + (status - 128)
        : "exited with status " + status;
  }
}
