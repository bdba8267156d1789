package org.numspec.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A copy of bin/numspec, with stand-ins for Java and Maven and an {@code ln} that always fails. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the stand-ins are shell scripts")
class LauncherTest {
  @TempDir Path root;
  private Path lock;

  @BeforeEach
  void copyTheLauncher() throws IOException {
    Files.createDirectories(root.resolve("bin"));
    Files.copy(Path.of("..", "bin", "numspec"), root.resolve("bin/numspec"));
    lock = Files.createDirectories(root.resolve("target/launcher")).resolve("build.lock");
    standIn("ln", "exit 1");
    standIn("java", "echo started");
    standIn("mvn", "mkdir -p runner/target && touch runner/target/numspec.jar");
  }

  @Test
  void buildsAndStartsWhereLinksCannotBeMade() throws Exception {
    assertThat(launch(0)).contains("building the jar", "started");
    assertThat(lock).doesNotExist();
  }

  @Test
  void takesOverALockWhoseOwnerIsGone() throws Exception {
    Files.writeString(lock, "2147483646\n");
    assertThat(launch(0)).contains("started");
  }

  @Test
  void givesUpOnALockThatItCanNeitherTakeNorRemove() throws Exception {
    Files.createDirectory(lock);
    standIn("sleep", "exit 0");
    assertThat(launch(2)).contains("cannot take the lock").doesNotContain("started");
  }

  private void standIn(String name, String body) throws IOException {
    Path file = Files.writeString(root.resolve("bin/" + name), "#!/bin/sh\n" + body + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private String launch(int status) throws IOException, InterruptedException {
    Path log = root.resolve("log");
    ProcessBuilder builder = new ProcessBuilder("bash", root.resolve("bin/numspec").toString());
    builder.environment().remove("JAVA_HOME");
    builder.environment().put("PATH", root.resolve("bin") + ":" + System.getenv("PATH"));
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertThat(process.waitFor(1, TimeUnit.MINUTES)).as("the launcher ends").isTrue();
      assertThat(process.exitValue()).as(Files.readString(log)).isEqualTo(status);
      return Files.readString(log);
    } finally {
      process.destroyForcibly();
    }
  }
}
