package org.numspec.runner.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.numspec.reports.model.Scenario;

class ScenarioIdsTest {
  private static final String OUTLINE =
      """
      Feature: Sums
        Scenario Outline: Déjà vu: a sum
          When I execute "SELECT <a>"
          Then it gives "<b>"
          Examples:
            | a | b |
      """;

  @TempDir Path folder;

  @Test
  void surviveMovedLinesReorderedRowsAndARenamedFile() throws IOException {
    List<String> before = ids("a.feature", OUTLINE + "|1|1|\n|2|2|\n|3|3|");
    List<String> after = ids("b.feature", "\n# moved\n" + OUTLINE + "| 3 | 3 |\n|1|1|\n|2|2|");
    assertThat(before).doesNotHaveDuplicates();
    assertThat(after).containsExactly(before.get(2), before.get(0), before.get(1));
  }

  @Test
  void surviveACorrectedValueAndANewTag() throws IOException {
    assertThat(ids("a.feature", "@observed @drift\n" + OUTLINE + "|1|2|"))
        .isEqualTo(ids("a.feature", OUTLINE + "|1|1|"));
  }

  @Test
  void tellTwinsApartWhateverTheirOrder() throws IOException {
    List<String> before = ids("a.feature", OUTLINE + "|1|1|\n|1|2|\n|1|2|");
    List<String> after = ids("a.feature", OUTLINE + "|1|2|\n|1|2|\n|1|1|");
    assertThat(before).doesNotHaveDuplicates();
    assertThat(after).containsExactly(before.get(1), before.get(2), before.get(0));
  }

  @Test
  void areReadableAndSafeInAShell() throws IOException {
    assertThat(ids("a.feature", OUTLINE + "|1|1|").get(0))
        .matches("sums/deja-vu-a-sum-[0-9a-f]{8}");
    assertThat(ids("a.feature", "Feature: Числа\nScenario: $(' \")\nWhen I execute \"a\"").get(0))
        .matches("feature/scenario-[0-9a-f]{8}");
  }

  private List<String> ids(String name, String text) throws IOException {
    Path file = Files.writeString(folder.resolve(name), text);
    Suite suite = Suite.load(List.of(file), Filter.ALL, Shard.WHOLE);
    return suite.scenarios().stream().map(Scenario::id).toList();
  }
}
