package org.numspec.runner.engine.throwaway;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.numspec.runner.engine.harness.Numspec;

/** A server that cannot start gets one line that says what to do, and exit status 3. */
@DisabledOnOs(OS.WINDOWS)
class CannotStartTest {
  private static final String NO_LIBAIO =
      "echo 'mysqld: error while loading shared libraries: libaio.so.1: cannot open shared object"
          + " file: No such file or directory' >&2; exit 127";

  @TempDir Path folder;

  /** What the command says, less its progress. */
  private String complaint(String target) throws IOException {
    Map<String, String> environment =
        Map.of(
            "NUMSPEC_CACHE",
            folder.resolve("cache").toString(),
            "DOCKER_HOST",
            "unix://" + folder.resolve("d.sock"));
    try (Numspec sql = Numspec.start(folder, environment, "sql", "--target=x=" + target)) {
      Numspec.Result result = sql.finish();
      assertThat(result.status()).isEqualTo(3);
      assertThat(sql.temporaryFiles()).isEmpty();
      List<String> lines = result.err().lines().filter(it -> !it.contains("first use")).toList();
      assertThat(lines).singleElement().asString().startsWith("numspec: x: ");
      return lines.get(0).substring("numspec: x: ".length());
    }
  }

  private String complaintAbout(String script) throws IOException {
    return complaint("mysqld:" + Scripts.write(folder.resolve("mysqld"), script));
  }

  @Test
  void absentDocker() throws IOException {
    assertThat(complaint("docker:mysql:8.4"))
        .startsWith("Docker is not available at unix://" + folder)
        .endsWith("start it, or use mysql:5.7, mysql:8.0, mysqld:PATH or a jdbc: URL");
  }

  @Test
  void aMalformedImageName() throws IOException {
    assertThat(complaint("docker:My:Sql:8")).contains("is not an image name");
  }

  @Test
  void aMissingLibrary() throws IOException {
    assertThat(complaintAbout(NO_LIBAIO))
        .isEqualTo(
            "the server needs libaio.so.1; install libaio1 or libaio1t64 (apt) or libaio (dnf), or"
                + " use docker:IMAGE");
  }

  @Test
  void aRenamedLibaioIsFoundUnderItsOldName() throws IOException {
    Files.createFile(folder.resolve("libaio.so.1t64"));
    Path server =
        Scripts.write(
            folder.resolve("mysqld"),
            "[ -e \"${LD_LIBRARY_PATH%%:*}/libaio.so.1\" ] || { "
                + NO_LIBAIO
                + "; }; echo Ver 8.0.1");
    try (Workspace workspace = Workspace.under(folder)) {
      assertThat(ServerProgram.examine(server, workspace, List.of(folder)).banner())
          .isEqualTo("Ver 8.0.1");
    }
  }

  @Test
  void aPathThatIsNoServer() throws IOException {
    assertThat(complaint("mysqld:" + folder.resolve("absent")))
        .endsWith("absent does not exist; give the path of a mysqld or mariadbd");
    assertThat(complaintAbout("echo hello")).endsWith("as a mysqld would: hello");
  }

  @Test
  void aServerThatDiesOnStartIsQuotedWithoutItsPassword() throws IOException {
    String script =
        """
        case "$*" in
          *--version*) echo 'mysqld Ver 8.0.1' ;;
          *--initialize*) ;;
          *) echo "[ERROR] [MY-1] [Server] cannot run: $(grep ALTER accounts.sql)"; exit 1 ;;
        esac""";
    assertThat(complaintAbout(script))
        .startsWith("the server did not start: cannot run: ALTER USER")
        .endsWith("IDENTIFIED BY '***';");
  }
}
