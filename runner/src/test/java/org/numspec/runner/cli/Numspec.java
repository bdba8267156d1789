package org.numspec.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;

/** One command line, run in this JVM. */
record Numspec(int status, String out, String err) {
  static Numspec execute(Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] args = Stream.of(words).map(String::valueOf).toArray(String[]::new);
    int status = Main.execute(new PrintWriter(out), new PrintWriter(err), args);
    return new Numspec(status, out.toString(), err.toString());
  }

  /** Runs the features of a folder, with the reports in its {@code out}. */
  static Numspec run(Path folder, Object... options) {
    Stream<Object> start = Stream.of("run", "--features", folder, "--out", folder.resolve("out"));
    return execute(Stream.concat(start, Stream.of(options)).toArray());
  }

  void assertRefused(String... messageParts) {
    assertThat(err).contains(messageParts).doesNotContain("Exception", "\tat ");
    assertThat(status).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(out).isEmpty();
  }
}
