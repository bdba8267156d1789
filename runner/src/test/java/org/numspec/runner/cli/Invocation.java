package org.numspec.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.numspec.runner.engine.harness.Numspec;

/** One command line, run in this JVM. */
record Invocation(int status, String out, String err) {
  static Invocation execute(Object... words) {
    Numspec.Result result =
        Numspec.call(Stream.of(words).map(String::valueOf).toArray(String[]::new));
    return new Invocation(result.status(), result.out(), result.err());
  }

  /** Runs the features of a folder, with the reports in its {@code out}. */
  static Invocation run(Path folder, Object... options) {
    Stream<Object> start = Stream.of("run", "--features", folder, "--out", folder.resolve("out"));
    return execute(Stream.concat(start, Stream.of(options)).toArray());
  }

  void assertRefused(String... messageParts) {
    assertThat(err).contains(messageParts).doesNotContain("Exception", "\tat ");
    assertThat(status).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(out).isEmpty();
  }
}
