package org.numspec.runner.engine.mysql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.numspec.runner.engine.harness.Sessions.cells;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.numspec.reports.model.Answer;
import org.numspec.runner.api.Target;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.api.TargetSession;
import org.numspec.runner.engine.RunningTarget;
import org.numspec.runner.engine.harness.NeedsServers;
import org.numspec.runner.engine.harness.Numspec;
import org.numspec.runner.engine.harness.Server;

/** The URLs and accounts that people really have. */
@NeedsServers
class LoginTest {
  private static final Server SERVER = Server.MYSQL_8_0;
  private static final String PASSWORD = "hunter2 &@/é";
  private static final String ENCODED = "hunter2%20%26%40%2F%C3%A9";
  private static final AtomicInteger USERS = new AtomicInteger();

  /** A new one each time, since caching_sha2_password takes a shorter way after the first login. */
  private static String newUser(String plugin, String requirement) {
    String user = "user" + USERS.incrementAndGet();
    SERVER.administer(
        "CREATE USER %s IDENTIFIED WITH %s BY '%s' REQUIRE %s"
            .formatted(user, plugin, PASSWORD, requirement));
    SERVER.administer("GRANT ALL ON `ns__`.* TO " + user);
    return user;
  }

  private static String url(String user, String options) {
    return SERVER.address() + "?user=" + user + "&password=" + ENCODED + "&" + options;
  }

  @ParameterizedTest
  @CsvSource({
    "caching_sha2_password, NONE, '', false",
    "caching_sha2_password, NONE, sslMode=REQUIRED, true",
    "caching_sha2_password, NONE, useSSL=false&allowPublicKeyRetrieval=true, false",
    "caching_sha2_password, SSL, '', true",
    "mysql_native_password, NONE, useSSL=true&tlsVersions=TLSv1.2, true",
    "sha256_password, NONE, '', false",
    "mysql_native_password, NONE, useCompression=true&characterEncoding=latin1&serverTimezone=UTC, false",
    "mysql_native_password, NONE, autoReconnect=true&useServerPrepStmts=true&tinyInt1isBit=true, false"
  })
  void logsIn(String plugin, String requirement, String options, boolean encrypted) {
    try (Target target = Server.start(url(newUser(plugin, requirement), options));
        TargetSession session = target.openSession()) {
      assertThat(cells(session, "SELECT 1e20, 'é', LENGTH('é')")).containsExactly("1e20", "é", "2");
      String cipher = cells(session, "SHOW STATUS LIKE 'Ssl_cipher'").get(1);
      assertThat(cipher.isEmpty()).isNotEqualTo(encrypted);
    }
  }

  @Test
  void refusesACertificateThatTheUrlDoesNotTrust() {
    String url = url(newUser("caching_sha2_password", "NONE"), "sslMode=VERIFY_CA");
    assertThatThrownBy(() -> Server.start(url))
        .isInstanceOf(TargetException.class)
        .hasMessageContaining("cannot connect")
        .hasMessageContaining("trust");
  }

  @Test
  void takesMariaDbsOwnKindOfUrl() {
    String url = Server.MARIADB.rootUrl().replace("jdbc:mysql:", "jdbc:mariadb:");
    try (Target target = Server.start(url)) {
      assertThat(target.version()).contains("MariaDB");
    }
  }

  @Test
  void noPasswordReachesALogOrAReport(@TempDir Path folder) throws IOException {
    String user = newUser("caching_sha2_password", "NONE");
    Path feature =
        Files.writeString(
            folder.resolve("a.feature"),
            """
            Feature: A
              Scenario: It fails, so that the reports show how to run it again
                When I execute "SELECT 1"
                Then the result is "2"
            """);
    try (Numspec run =
        Numspec.start(
            folder,
            Map.of("NUMSPEC_PASSWORD", PASSWORD),
            "run",
            "--features=" + feature,
            "--target=environment=" + SERVER.address() + "?user=" + user,
            "--target=" + SERVER.address().replace("//", "//" + user + ":" + ENCODED + "@"),
            "--target=wrong=" + SERVER.address() + "?user=" + user + "&password=hunter2x",
            "--target=malformed=" + url(user, "sslMode=maybe"))) {
      Numspec.Result result = run.finish();
      assertThat(result.status()).isEqualTo(3);
      assertThat(result.err())
          .contains("environment: version 8.0", SERVER.address() + ": version 8.0")
          .contains("wrong: cannot connect: Access denied", "malformed: cannot connect");
      assertThat(result.out() + result.err()).doesNotContain("hunter2");
      for (String file : List.of("results.json", "index.html", "summary.md", "junit.xml")) {
        assertThat(Files.readString(run.reports().resolve(file))).doesNotContain("hunter2");
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Server.class)
  void namesTheMissingPrivilegesAndTheGrantThatIsEnough(Server server) {
    server.administer("CREATE USER reader IDENTIFIED BY 'pw'");
    server.administer("GRANT SELECT, CREATE ON *.* TO reader");
    String url = server.address() + "?user=reader&password=pw";
    List<String> before = server.schemas();

    String message = catchThrowable(() -> Server.start(url)).getMessage();
    assertThat(message)
        .contains("reader@% lacks DROP, ALTER, INSERT, UPDATE, DELETE")
        .hasLineCount(1);
    assertThat(server.schemas()).isEqualTo(before);

    server.administer("REVOKE ALL, GRANT OPTION FROM reader");
    server.administer(message.substring(message.indexOf("GRANT ")));
    List<String> wider =
        List.of(
            "CREATE VIEW v AS SELECT a FROM t",
            "CREATE INDEX i ON t (a)",
            "CREATE TEMPORARY TABLE u (a INT)",
            "LOCK TABLES t READ");
    String note;
    try (RunningTarget target = Server.start(url);
        TargetSession session = target.openSession()) {
      assertThat(cells(session, "SELECT CURRENT_USER()")).containsExactly("reader@%");
      session.execute("CREATE TABLE t (a INT KEY)");
      assertThat(wider).map(session::execute).hasOnlyElementsOfType(Answer.Unsupported.class);
      note = target.notes().stream().filter(it -> it.contains("GRANT ")).findAny().orElseThrow();
    }

    server.administer(note.substring(note.indexOf("GRANT ")));
    try (RunningTarget target = Server.start(url);
        TargetSession session = target.openSession()) {
      assertThat(target.notes()).noneMatch(it -> it.contains("GRANT "));
      session.execute("CREATE TABLE t (a INT KEY)");
      assertThat(session.execute("CREATE TABLE c (a INT, FOREIGN KEY (a) REFERENCES t (a))"))
          .isInstanceOf(Answer.Done.class);
      assertThat(wider).map(session::execute).hasOnlyElementsOfType(Answer.Done.class);
    }
    assertThat(server.schemas()).isEqualTo(before);
  }
}
