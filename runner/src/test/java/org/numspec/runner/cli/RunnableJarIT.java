package org.numspec.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, away from the build. */
class RunnableJarIT {
  private static final int OUTLINES = 200;
  private static final int ROWS = 100;

  @TempDir Path folder;

  @BeforeEach
  void copyJar() throws IOException {
    Files.copy(Path.of("target", "numspec.jar"), folder.resolve("a copy.jar"));
  }

  @Test
  void runsTheBundledFeatures() throws Exception {
    assertThat(java("run"))
        .containsPattern("\\d,\\d{3} conforms")
        .containsPattern("at odds with its manual in \\d+ claims");
    assertThat(folder.resolve("target/numspec/index.html")).isNotEmptyFile();
  }

  @Test
  void twentyThousandScenariosOnTwoTargetsFitAGigabyte() throws Exception {
    Path many = Files.createDirectory(folder.resolve("many"));
    for (int outline = 0; outline < OUTLINES; outline++) {
      StringBuilder feature = new StringBuilder("Feature: Many\n");
      feature.append(
          """
          Scenario Outline: <n> is clipped
            Given sql_mode is ""
            And the setup "CREATE TABLE t (a TINYINT)"
            When I execute "INSERT INTO t VALUES (<n>)"
            Then the outcome is "warning 1264"
            And table "t" holds "127"
            Examples:
              | n |
          """);
      for (int row = 0; row < ROWS; row++) {
        feature.append('|').append(128 + outline * ROWS + row).append("|\n");
      }
      Files.writeString(many.resolve(outline + ".feature"), feature);
    }

    assertThat(java("run", "--features=many", "--target=reference:8.0", "--target=reference"))
        .contains("20,000 scenarios on 2 targets");
    assertThat(java("report", "target/numspec", "--out=again")).contains("20,000 conforms");
    assertThat(Files.size(folder.resolve("again/index.html"))).isLessThan(10_000_000);
  }

  /** The output of a command that must exit 0. */
  private String java(String... args) throws Exception {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    List<String> command =
        new ArrayList<>(List.of(java.toString(), "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-Xmx1g", "-jar", "a copy.jar"));
    command.addAll(List.of(args));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
