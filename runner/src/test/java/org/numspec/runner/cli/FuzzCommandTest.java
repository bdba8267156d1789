package org.numspec.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FuzzCommandTest {
  private final StringWriter output = new StringWriter();

  private int numspec(String line, Path folder) {
    String[] args =
        Arrays.stream(line.split(" "))
            .map(word -> word.replace("DIR", folder.toString()))
            .toArray(String[]::new);
    return Main.execute(new PrintWriter(output), new PrintWriter(output), args);
  }

  @Test
  void isGreenWhenEveryCaseAgrees(@TempDir Path folder) {
    assertThat(numspec("fuzz --target reference:8.0 --cases 50 --out DIR", folder)).isZero();
    assertThat(output.toString()).contains("50 of 50 cases agree (100.000%), 0 differ, 0 unsup");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void writesDifferencesAsFeaturesThatHoldOnTheReference(@TempDir Path folder) {
    String fuzz = "fuzz --target reference:5.7 --release 8.0 --seed 5 --cases 400 --out DIR";
    assertThat(numspec(fuzz, folder)).isEqualTo(1);
    assertThat(folder).isDirectoryContaining("glob:**/seed-5-error-1064-instead-of-*.feature");

    String replay = "run --target reference:8.0 --features DIR --out DIR/report";
    assertThat(numspec(replay, folder)).as("%s", output).isZero();
  }

  @Test
  void replacesOnlyItsOwnEarlierFeatures(@TempDir Path folder) throws IOException {
    Path mine = Files.writeString(folder.resolve("seed-5-mine.feature"), "Feature: mine\n");
    String fuzz = "fuzz --target reference:5.7 --seed 5 --cases 100 --out DIR";
    assertThat(numspec(fuzz + " --release 9.7", folder)).isEqualTo(1);

    assertThat(numspec(fuzz, folder)).isZero();
    try (Stream<Path> left = Files.list(folder)) {
      assertThat(left).containsExactly(mine);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "fuzz, exactly one --target",
    "fuzz --target reference --cases 0, --cases 0: give 1 to",
    "fuzz --target reference --jobs -1, --jobs -1: give 1 to",
    "fuzz --target reference --ignore values, cannot ignore 'values'",
    "fuzz --target reference --ignore bugs, cannot ignore 'bugs'",
    "fuzz --target reference --oracle nothing, unknown target",
    "fuzz --target reference --kinds wid, choose from core"
  })
  void refusesBadUsage(String line, String message, @TempDir Path folder) {
    assertThat(numspec(line, folder)).isEqualTo(2);
    assertThat(output.toString()).contains(message);
  }
}
