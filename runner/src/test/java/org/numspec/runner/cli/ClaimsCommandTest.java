package org.numspec.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClaimsCommandTest {
  private static final String HEADER = "id\tsection\teditions\tclaim\tuntestable\tinstead\n";

  @TempDir Path folder;

  /** This is what fails the build on an unknown {@code @claim}, or on a claim left uncovered. */
  @Test
  void everyBundledClaimHasAScenarioOrAReason() {
    Invocation claims = Invocation.execute("claims");
    assertThat(claims.err()).isEmpty();
    assertThat(claims.out().lines().filter(line -> line.contains("has no scenario"))).isEmpty();
    assertThat(claims.status()).isZero();
  }

  @Test
  void listsTheScenariosOfAClaimAndExits1OnOneWithNeitherScenarioNorReason() throws IOException {
    String ledger =
        HEADER + "own.tested\tA\tall\tOne is one.\nown.vague\tA\tall\tIt is fast.\tNo measure\n";
    write(ledger);
    Invocation covered = Invocation.execute("claims", "own.", "--features", folder);
    assertThat(covered.out())
        .contains("One is one.", "3: One", "Untestable: No measure", "2 claims: 1 with scenarios");
    assertThat(covered.status()).isZero();

    write(ledger + "own.forgotten\tA\tall\tTwo is two.\n");
    Invocation gap = Invocation.execute("claims", "own.", "--features", folder);
    assertThat(gap.out()).contains("claims.tsv:4: own.forgotten has no scenario");
    assertThat(gap.status()).isEqualTo(1);
  }

  @Test
  void refusesAnUnknownClaimAndAMalformedLedger() throws IOException {
    write(HEADER);
    Invocation.execute("claims", "--features", folder)
        .assertRefused("a.feature:2:", "unknown claim");
    write(HEADER + "own.tested\tA\tall\tOne.\nown.tested\tA\tall\tOne.\nshort\n");
    Invocation.execute("claims", "--features", folder)
        .assertRefused(
            "claims.tsv:3: the claim own.tested is listed twice", "claims.tsv:4: expected 6");
  }

  private void write(String ledger) throws IOException {
    Files.writeString(folder.resolve("claims.tsv"), ledger);
    Files.writeString(
        folder.resolve("a.feature"),
        "Feature: f\n@claim:own.tested\nScenario: One\nWhen I execute \"SELECT 1\"");
  }
}
