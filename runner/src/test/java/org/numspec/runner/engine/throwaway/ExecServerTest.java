package org.numspec.runner.engine.throwaway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.engine.harness.NeedsServers;
import org.numspec.runner.engine.harness.Server;
import org.numspec.runner.engine.mysql.WireConnection;
import org.numspec.runner.engine.mysql.WireConnector;
import org.numspec.runner.engine.support.Answers;
import org.numspec.runner.input.BadInputException;

@DisabledOnOs(OS.WINDOWS)
class ExecServerTest {
  @TempDir Path folder;

  @Test
  void splitsTheCommandWithoutAShell() {
    EngineCommand command = EngineCommand.parse("'my engine' --at=\"a b\":{port} $HOME * {other}");

    assertThat(command.filled(name -> "$1"))
        .containsExactly("my engine", "--at=a b:$1", "$HOME", "*", "{other}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          engine --password=hunter2                  | needs {port}
          engine {port} --password='hunter2          | character 26
          engine {port} --password=hunter2 > log.txt | runs no shell
          """)
  void refusesACommandWithoutQuotingIt(String command, String problem) {
    assertThatThrownBy(() -> EngineCommand.parse(command))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(problem)
        .hasMessageNotContaining("hunter2");
  }

  @Test
  void saysWhyAnEngineDidNotStartAndEndsItsOrphans() throws IOException {
    Path child = folder.resolve("child");
    Path engine =
        Scripts.write(
            folder.resolve("engine"),
            "(sleep 600 & echo $! >'" + child + "'); echo \"bad option $2\"; exit 7");
    Path log = folder.resolve("out/mine.log");

    assertThatThrownBy(
            () -> ExecServer.start(EngineCommand.parse(engine + " {port} --password=hunter2"), log))
        .isInstanceOf(TargetException.class)
        .hasMessageContaining("exited with status 7")
        .hasMessageContaining("bad option --password=***; see " + log);
    assertThat(log).content().contains("bad option");
    if (Files.isExecutable(Path.of("/usr/bin/setsid"))) {
      // A process that has ended, but that nobody has collected yet, has no command.
      Optional<ProcessHandle> orphan =
          ProcessHandle.of(Long.parseLong(Files.readString(child).strip()));
      assertThat(orphan.flatMap(each -> each.info().command())).isEmpty();
    }
  }

  @Nested
  @NeedsServers
  class OnMariaDb {
    @Test
    void startsAgainAfterACrashAndLeavesNothing() throws IOException {
      Path pid = folder.resolve("pid");
      Path engine =
          Scripts.write(
              folder.resolve("engine"),
              """
              set -- --no-defaults --user="$(id -un)" --port="$1" --datadir="$2" --socket=s
              '%s' "$@" --bind-address=127.0.0.1 --skip-grant-tables --pid-file='%s'
              """
                  .formatted(Server.MARIADB.executable(), pid));
      Path log = folder.resolve("mine.log");
      Path data;

      try (ExecServer server =
          ExecServer.start(EngineCommand.parse(engine + " {port} {dir}"), log)) {
        ProcessHandle.of(number(pid)).orElseThrow().destroyForcibly();
        assertThat(server.causeOfDeath()).isEqualTo("the engine was killed by signal 9");
        server.restart();
        WireConnection wire = new WireConnector(server.url()).connect(Duration.ofSeconds(30));
        data = Path.of(Answers.firstCell(wire.query("SELECT @@datadir", Duration.ofSeconds(30))));
        wire.close();
        assertThat(data).isDirectory();
      }

      assertThat(data).doesNotExist();
      assertThat(ProcessHandle.of(number(pid)).flatMap(each -> each.info().command())).isEmpty();
      assertThat(log).content().contains("numspec: the engine was killed by signal 9");
    }

    private long number(Path file) throws IOException {
      return Long.parseLong(Files.readString(file).strip());
    }
  }
}
