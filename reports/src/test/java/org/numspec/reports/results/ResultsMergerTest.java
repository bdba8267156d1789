package org.numspec.reports.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.numspec.reports.Runs.REFERENCE;
import static org.numspec.reports.Runs.SERVER;
import static org.numspec.reports.Runs.everyVerdict;
import static org.numspec.reports.Runs.gives;
import static org.numspec.reports.Runs.ignoring;
import static org.numspec.reports.Runs.row;
import static org.numspec.reports.Runs.run;
import static org.numspec.reports.Runs.selecting;
import static org.numspec.reports.Runs.spelledWith;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.numspec.reports.Published;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.model.Execution;
import org.numspec.reports.model.FailedAssertion;
import org.numspec.reports.model.ReportInputException;
import org.numspec.reports.model.Run;
import org.numspec.reports.model.ScenarioResult;
import org.numspec.reports.model.Selection;
import org.numspec.reports.model.TargetInfo;

class ResultsMergerTest {
  private static final Run WHOLE = everyVerdict();

  @TempDir Path folder;

  @Test
  void readsBackExactlyWhatItWrote() throws IOException {
    for (Run run :
        List.of(WHOLE, ignoring(WHOLE, Aspect.MESSAGES), spelledWith("\"\\\n\u0000é😀"))) {
      assertThat(merge(json(run))).isEqualTo(run);
    }
  }

  @Test
  void anIgnoredFailureSurvivesTheRoundTrip() throws IOException {
    FailedAssertion type =
        new FailedAssertion(
            "Then the type is \"INT\"", 9, 0, "INT", "BIGINT", Set.of(Aspect.TYPES), false);
    Run run =
        ignoring(
            run(row("a", gives("1"), Execution.ran(gives("1").observations(), List.of(type)))),
            Aspect.TYPES);
    assertThat(json(run)).contains("\"status\":\"passed\",\"verdict\":\"conforms\"");
    assertThat(merge(json(run))).isEqualTo(run);
  }

  @Test
  void shardsOfSeparateTargetsMakeTheWholeRun() throws IOException {
    Run merged =
        merge(
            part(SERVER, 2, 2),
            part(REFERENCE, 1, 3),
            part(SERVER, 1, 2),
            part(REFERENCE, 3, 3),
            part(REFERENCE, 2, 3));
    assertThat(merged.scenarios()).containsExactlyInAnyOrderElementsOf(WHOLE.scenarios());
    assertThat(merged.targets()).isEqualTo(WHOLE.targets());
    assertThat(merged.selection()).isEqualTo(WHOLE.selection());
  }

  @Test
  void refusesPartsThatAreIncompleteOrRepeated() {
    String first = part(SERVER, 1, 2);
    refuses("the results for db are incomplete: shard 2/2 is missing", first);
    refuses("shards 1/3, 3/3 are missing", part(SERVER, 2, 3));
    refuses("0.json and 1.json both hold shard 1/2 of db", first, first);
    refuses("db is split in two ways", first, part(SERVER, 2, 3));
    refuses("1.json repeats", first, first.replace("\"shard\":1", "\"shard\":2"));
    refuses(
        "they hold 7 of 8 scenarios",
        json(WHOLE).replaceFirst("\n\\{\"id\":\"range/clip/conforms.*", ""));
  }

  @Test
  void refusesPartsThatDoNotBelongTogether() {
    String first = part(SERVER, 1, 2);
    String second = part(SERVER, 2, 2);
    refuses("ran different scenarios", first, second.replace(WHOLE.selection().digest(), "00"));
    refuses(
        "0.json ignores nothing, but 1.json ignores types",
        first,
        second.replace("\"ignored\":[]", "\"ignored\":[\"types\"]"));
    refuses("db is not the same target in every shard", first, second.replace("8.0.1", "8.0.2"));
  }

  @Test
  void refusesWhatIsNotAResultsFile() {
    String good = json(WHOLE);
    refuses("0.json:1: not a usable results.json: it is empty", "");
    refuses("it is not a JSON object", "[]");
    refuses("\"format\" is missing", "{}");
    refuses("results format 2 is newer", "{\"format\":2}");
    refuses("more follows its end", good + good);
    refuses("unknown name \"fine\"", good.replace("\"passed\"", "\"fine\""));
    for (int length = 1; length < good.strip().length(); length += 37) {
      refuses("not a usable results.json", good.substring(0, length));
    }
  }

  @Test
  void passesOverFieldsThatItDoesNotKnow() throws IOException {
    assertThat(merge(json(WHOLE).replace("\"name\":", "\"later\":[{\"a\":1.5}],\"name\":")))
        .isEqualTo(WHOLE);
  }

  private static void refuses(String message, String... files) {
    assertThatThrownBy(() -> merge(files))
        .isInstanceOf(ReportInputException.class)
        .hasMessageContaining(message);
  }

  private static Run merge(String... files) throws IOException {
    ResultsMerger merger = new ResultsMerger();
    for (int i = 0; i < files.length; i++) {
      merger.add(new StringReader(files[i]), i + ".json");
    }
    return merger.merge();
  }

  private String part(TargetInfo target, int shard, int shards) {
    List<ScenarioResult> rows =
        IntStream.iterate(shard - 1, i -> i < WHOLE.scenarios().size(), i -> i + shards)
            .mapToObj(WHOLE.scenarios()::get)
            .toList();
    Selection all = WHOLE.selection();
    return json(
        selecting(
            run(List.of(target), rows),
            new Selection(List.of(), null, shard, shards, all.scenarios(), all.digest())));
  }

  private String json(Run run) {
    return Published.to(folder, run).file("results.json");
  }
}
