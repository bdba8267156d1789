package org.numspec.runner.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numspec.reference.Release;
import org.numspec.runner.input.BadInputException;
import picocli.CommandLine;

class TargetSpecTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          reference                             | reference          | reference
          old=mysql:5.7                         | old                | old=mysql:5.7
          docker:mysql:8.4                      | docker:mysql:8.4   | docker:mysql:8.4
          mysqld:/a=b/mysqld                    | mysqld:/a=b/mysqld | mysqld:/a=b/mysqld
          exec:./e --port={port} --data {dir}/d | exec:./e | exec:./e --port={port} --data {dir}/d
          x=exec:./e -P {port} --password pw    | x        | x=exec:./e -P {port} --password ***
          exec:./e :{port} -ppw --pwd=1234 pw   | exec:./e | exec:./e :{port} *** --pwd=*** ***
          exec:env A=pw ./e --dsn=u:pw@h:{port} {port} | exec:env | exec:env A=*** *** --dsn=*** {port}
          jdbc:mysql://h/?user=me&password=pw   | jdbc:mysql://h/    | jdbc:mysql://h/?user=me
          x=jdbc:mysql://h/?password=pw&user=me | x                  | x=jdbc:mysql://h/?user=me
          """)
  void hasANameAndAWayToRunItAgain(String typed, String name, String again) {
    assertThat(TargetSpec.parse(typed).name()).isEqualTo(name);
    assertThat(TargetSpec.parse(typed)).hasToString(again);
    assertThat(TargetSpec.parse(again).name()).isEqualTo(name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          postgres              | unknown target 'postgres'; use reference,
          docker:               | unknown target 'docker:'
          mysql://me:hunter2@h/ | unknown target 'mysql://h/'
          me:hunter2@tcp(h)/d   | unknown target 'me:...'
          me:x=hunter2@tcp(h)/d | unknown target 'me:...'
          mysql:me:hunter2@h    | unknown target 'mysql:...'
          password=hunter2      | unknown target 'password=...'
          mysqld:m -phunter2    | unknown target 'mysqld:...'
          docker:me:hunter2@r/i | unknown target 'docker:...'
          exec:A=hunter2 e {port} | begin with env
          reference:8.4         | the modelled releases are 5.7, 8.0, 9.7
          mysql:9.7             | use docker:mysql:TAG, mysqld:PATH or a jdbc: URL
          =reference            | label must be one line of text
          """)
  void refusesWhatNamesNoTarget(String typed, String message) {
    assertThatThrownBy(() -> TargetSpec.parse(typed))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message)
        .hasMessageNotContaining("hunter2");
  }

  @Test
  void refusesTwoTargetsOfOneName() {
    assertThatThrownBy(() -> TargetSpec.parseAll(List.of("mysql:8.0", "mysql:8.0")))
        .hasMessageContaining("two targets are named 'mysql:8.0'");
  }

  @ParameterizedTest
  @CsvSource({
    "5.7.22, 5.7, false",
    "8.0.31-log, 8.0, false",
    "9.7.4-2, 9.7, false",
    "8.4.6, 8.0, true",
    "9.10.0, 9.7, true",
    "26.7.0, 9.7, true",
    "5.6.51, 5.7, true",
    "10.11.19-MariaDB-0+deb12u1, 8.0, true",
    "H2 2.5.252, 8.0, true",
    "unknown, 8.0, true"
  })
  void pairsAVersionWithTheNewestReleaseNotAboveIt(String version, String release, boolean noted) {
    Pairing pairing = Pairing.of(version, null);
    assertThat(pairing.release().label()).isEqualTo(release);
    assertThat(pairing.note() != null).isEqualTo(noted);
  }

  @Test
  void theReleaseOptionOverridesThePairing() {
    assertThat(Pairing.of("8.0.31", Release.MYSQL_9_7))
        .isEqualTo(
            new Pairing(
                Release.MYSQL_9_7, "8.0.31 is compared with the 9.7 reference, as --release asks"));
  }

  @ParameterizedTest
  @CsvSource({"30, PT30S", "2.5, PT2.5S", "500ms, PT0.5S", "5m, PT5M"})
  void readsATimeout(String text, Duration timeout) {
    TargetOptions options = CommandLine.populateCommand(new TargetOptions(), "--timeout", text);
    assertThat(options.settings().timeout()).isEqualTo(timeout);
  }

  @ParameterizedTest
  @CsvSource({"--timeout=0", "--timeout=-1", "--timeout=soon", "--driver=absent.jar"})
  void refusesABadOptionByName(String option) {
    TargetOptions options = CommandLine.populateCommand(new TargetOptions(), option);
    assertThatThrownBy(options::settings)
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(option.replace('=', ' '));
  }
}
