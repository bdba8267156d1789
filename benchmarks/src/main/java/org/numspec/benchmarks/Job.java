package org.numspec.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * A whole process to time.
 *
 * @param statuses the exit statuses that mean it did its work
 */
record Job(ProcessBuilder command, Set<Integer> statuses) {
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

  double seconds() throws IOException {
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

  /** Each job's median time. They take turns, so that a busy spell hits them alike. */
  static double[] race(int rounds, Job... jobs) throws IOException {
    double[][] times = new double[jobs.length][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < jobs.length; i++) {
        times[i][round] = jobs[i].seconds();
      }
    }
    return Arrays.stream(times)
        .mapToDouble(each -> Arrays.stream(each).sorted().toArray()[rounds / 2])
        .toArray();
  }
}
