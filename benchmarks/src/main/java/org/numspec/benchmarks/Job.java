package org.numspec.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A whole process to time.
 *
 * @param statuses the exit statuses that mean it did its work
 */
record Job(ProcessBuilder command, Set<Integer> statuses) implements Race.Entrant {
  private static final Path ERRORS = Benchmarks.WORK.resolve("stderr.txt");

  static Job of(List<String> words) {
    return new Job(new ProcessBuilder(words), Set.of(0));
  }

  static Job numspec(String... args) {
    List<String> words = new ArrayList<>(List.of("bin/numspec"));
    words.addAll(List.of(args));
    return of(words);
  }

  Job withHeap(String size) {
    command.environment().put("NUMSPEC_JAVA_OPTS", "-Xmx" + size);
    return this;
  }

  Job reading(Path file) {
    command.redirectInput(file.toFile());
    return this;
  }

  /** For work that is whole even if it ends in exit status 1. */
  Job mayFindDifferences() {
    return new Job(command, Set.of(0, 1));
  }

  @Override
  public double seconds() throws IOException {
    command.redirectOutput(Benchmarks.WORK.resolve("stdout.txt").toFile());
    command.redirectError(ERRORS.toFile());
    long start = System.nanoTime();
    int status = command.start().onExit().join().exitValue();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (!statuses.contains(status)) {
      throw new IOException("exit status " + status + ": " + Files.readString(ERRORS));
    }
    return seconds;
  }
}
