package org.numspec.reports.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.numspec.reports.Runs.CLIPPED;
import static org.numspec.reports.Runs.answers;
import static org.numspec.reports.Runs.cell;
import static org.numspec.reports.Runs.gives;
import static org.numspec.reports.Runs.paired;
import static org.numspec.reports.Runs.run;
import static org.numspec.reports.Runs.scenario;
import static org.numspec.reports.Runs.server;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.numspec.reports.Published;
import org.numspec.reports.model.Execution;
import org.numspec.reports.model.Run;
import org.numspec.reports.model.ScenarioResult;

public class ChangesTest {
  private static final Execution SKIPPED = Execution.skipped("only for another release");

  /** Two green targets that answer differently, in a shared scenario and in a pair of twins. */
  public static Run upgrade() {
    return run(
        List.of(server("old", "8.0"), server("new", "9.7")),
        List.of(
            onBoth("same", gives("1"), gives("1")),
            onBoth("warns", gives("1"), gives("1", CLIPPED)),
            onBoth("until", answers("SELECT 1/3*3", cell("1.0000")), SKIPPED),
            onBoth("since", SKIPPED, answers("SELECT 1/3*3", cell("0.9999"))),
            onBoth("lone", SKIPPED, answers("SELECT 2", cell("2")))));
  }

  @Test
  void comparesAScenarioOfOneReleaseWithItsTwin() {
    List<TargetAnalysis> targets = RunAnalysis.of(upgrade(), null).targets();
    Changes changes = Changes.between(targets.get(0), targets.get(1));
    assertThat(changes.compared()).isEqualTo(3);
    assertThat(changes.changed()).containsOnlyKeys(1, 2);
    assertThat(changes.changed().get(2).twin()).isEqualTo(3);
    assertThat(changes.unmatched()).containsExactly(4);
    assertThat(Changes.between(targets.get(1), targets.get(0)).changed()).containsOnlyKeys(1, 3);
  }

  @Test
  void theConsoleSumsUpAnUpgrade(@TempDir Path folder) {
    Published published = Published.to(folder, upgrade());
    assertThat(published.status()).isZero();
    assertThat(published.console())
        .contains(
            "From old to new: other answers in 2 of 3 scenarios",
            "1  The value changes: Scenario until",
            "SELECT 1/3*3: 1.0000 -> 0.9999");
  }

  private static ScenarioResult onBoth(String id, Execution old, Execution next) {
    return new ScenarioResult(
        scenario(id), Map.of("old", paired(old, old), "new", paired(next, next)));
  }
}
