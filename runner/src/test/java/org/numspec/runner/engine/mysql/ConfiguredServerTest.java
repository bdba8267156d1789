package org.numspec.runner.engine.mysql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.numspec.runner.engine.harness.Sessions.cells;
import static org.numspec.runner.engine.harness.Sessions.given;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.numspec.reports.model.Answer;
import org.numspec.runner.api.Capabilities;
import org.numspec.runner.api.TargetSession;
import org.numspec.runner.engine.RunningTarget;
import org.numspec.runner.engine.harness.NeedsServers;
import org.numspec.runner.engine.harness.Numspec;
import org.numspec.runner.engine.harness.Server;

/** Servers whose sessions start otherwise than an unconfigured MySQL's. */
@NeedsServers
class ConfiguredServerTest {
  private static final String SOME = "@claim:mode.default or @claim:divide.scale";
  private static final String CONFIGURATION =
      "SET sql_mode = 'NO_ENGINE_SUBSTITUTION', div_precision_increment = 8, time_zone = '+05:00',"
          + " collation_server = latin1_bin, sql_require_primary_key = 1";

  @TempDir Path out;

  /** Each reset leads to the configuration, as it would with a my.cnf. */
  private static Relay.Habit configured(Relay.Habit otherwise) {
    return (line, command) -> {
      if (command[0] == 0x1F) {
        line.sendThen(command, CONFIGURATION);
        return;
      }
      // The first schema is made before any reset.
      if (new String(command, StandardCharsets.ISO_8859_1).contains("CREATE DATABASE")) {
        line.aside("SET collation_server = latin1_bin");
      }
      otherwise.take(line, command);
    };
  }

  private static Relay server(Relay.Habit otherwise) throws IOException {
    return new Relay(Server.MYSQL_8_0, configured(otherwise));
  }

  private Numspec.Result run(Relay relay, String... more) {
    List<String> arguments =
        new ArrayList<>(List.of("run", "--target", "it=" + relay.rootUrl(), "--out", "" + out));
    arguments.addAll(List.of(more));
    return Numspec.call(arguments.toArray(String[]::new));
  }

  @ParameterizedTest
  @EnumSource(names = {"MYSQL_5_7", "MYSQL_8_0"})
  void anUnconfiguredMySqlStartsAsTheReferenceDoes(Server server) {
    try (RunningTarget target = Server.start(server.rootUrl(), "--settings=stock")) {
      // The time zone is the machine's.
      assertThat(target.notes()).allMatch(note -> note.matches("[^;]* with time_zone = [^;]*"));
      assertThat(target.capabilities())
          .contains(Capabilities.BUILT_IN_DEFAULTS, Capabilities.NO_BINARY_LOG);
    }
  }

  @Test
  void theBundledFeaturesBlameNoServerForItsConfiguration() throws IOException {
    try (Relay relay = server(Relay.Line::send)) {
      Numspec.Result result = run(relay, "--tags", SOME);
      assertThat(result.status()).as(result.out()).isZero();
      assertThat(result.out())
          .contains("without ERROR_FOR_DIVISION_BY_ZERO", "div_precision_increment = 8")
          .contains("numspec set the reference's values", "(needs built-in-defaults)");
    }
  }

  @Test
  void anEngineThatIsBuiltWithOtherDefaultsFailsTheScenariosAboutThemAlone() throws IOException {
    try (Relay relay = server(Relay.on("variables_info", (line, command) -> line.acknowledge()))) {
      assertThat(run(relay, "--tags", "@claim:divide.scale").status()).isZero();
      Numspec.Result result = run(relay, "--tags", "@claim:mode.default");
      assertThat(result.status()).isEqualTo(1);
      assertThat(result.out()).contains("server-deviates").doesNotContain("built-in-defaults");
    }
  }

  @Test
  void ownSettingsAreKeptOnRequestAndInTheRerun() throws IOException {
    try (Relay relay = server(Relay.Line::send)) {
      Numspec.Result result = run(relay, "--tags", "@claim:divide.scale", "--settings", "own");
      assertThat(result.status()).isEqualTo(1);
      assertThat(result.out()).contains("Differences may come of it", "--settings own");
    }
  }

  @Test
  void featuresOfTheUserKeepTheServersSettingsUnlessAsked(@TempDir Path folder) throws IOException {
    Path feature =
        Files.writeString(
            folder.resolve("mine.feature"),
            """
            Feature: mine
              @observed
              Scenario: a third
                When I execute "SELECT 1/3"
                Then it gives "0.3333"
            """);
    try (Relay relay = server(Relay.Line::send)) {
      assertThat(run(relay, "--features", "" + feature).out()).contains("0.33333333");
      assertThat(run(relay, "--features", "" + feature, "--settings", "stock").status()).isZero();
    }
  }

  @Test
  void sqlAnswersAsTheServerIsAndSaysWhyItDiffers() throws IOException {
    try (Relay relay = server(Relay.Line::send)) {
      Numspec.Result result =
          Numspec.call(
              "sql", "--target=it=" + relay.rootUrl(), "--target=reference:8.0", "-eSELECT 1/3");
      assertThat(result.out()).contains("0.33333333");
      assertThat(result.err()).contains("it: Unlike reference 8.0", "div_precision_increment = 8");
    }
  }

  @Test
  void everyScratchSchemaGetsTheCollation() throws IOException {
    try (Relay relay = server(Relay.Line::send);
        RunningTarget target = Server.start(relay.rootUrl(), "--settings=stock")) {
      for (int round = 0; round < 3; round++) {
        try (TargetSession session = target.openSession()) {
          // A routine has the schema made anew.
          given(session, "CREATE TABLE t (a CHAR(1))", "CREATE PROCEDURE p() DO 1");
          assertThat(cells(session, "SHOW FULL COLUMNS FROM t")).contains("utf8mb4_0900_ai_ci");
          assertThat(cells(session, "SELECT @@time_zone")).containsExactly("+00:00");
        }
      }
    }
  }

  @Test
  void aSettingThatIsAcceptedAndIgnoredIsNamedAsLeft() throws IOException {
    Relay.Habit ignoring = Relay.on("SESSION div_prec", (line, command) -> line.acknowledge());
    try (Relay relay = server(ignoring);
        RunningTarget target = Server.start(relay.rootUrl(), "--settings=stock")) {
      assertThat(target.notes()).hasSize(2);
      assertThat(target.notes().get(0)).contains("sql_mode").doesNotContain("div_precision");
      assertThat(target.notes().get(1)).contains("div_precision_increment = 8", "did not change");
    }
  }

  @Test
  void aHangUpOnTheListOfSettingsCostsNothingElse() throws IOException {
    try (Relay relay =
            new Relay(Server.MYSQL_8_0, Relay.on("SHOW VAR", (line, command) -> line.hangUp()));
        RunningTarget target = Server.start(relay.rootUrl(), "--settings=stock");
        TargetSession session = target.openSession()) {
      assertThat(target.notes()).singleElement().asString().contains("a list of settings");
      assertThat(cells(session, "SELECT 1/3")).containsExactly("0.3333");
    }
  }

  @Test
  void aRefusalForTheSakeOfReplicationIsNoAnswer() {
    String engine =
        "exec:sh -c '\"$0\" --no-defaults --user=root --datadir=\"$1/d\" --initialize-insecure &&"
            + " exec \"$0\" --no-defaults --user=root --datadir=\"$1/d\" --socket=\"$1/s\" --port=$2"
            + " --bind-address=127.0.0.1 --log-bin=b --server-id=1 --enforce-gtid-consistency' %s {dir} {port}";
    try (RunningTarget target =
            Server.start(engine.formatted(Server.MYSQL_5_7.executable()), "--settings=stock");
        TargetSession session = target.openSession()) {
      assertThat(session.execute("CREATE TABLE t SELECT 1 AS a"))
          .isInstanceOf(Answer.Unsupported.class);
      assertThat(target.notes()).anyMatch(note -> note.contains("enforce_gtid_consistency"));
      assertThat(target.capabilities()).doesNotContain(Capabilities.NO_BINARY_LOG);
    }
  }
}
