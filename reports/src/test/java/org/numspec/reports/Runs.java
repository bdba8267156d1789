package org.numspec.reports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.model.Claim;
import org.numspec.reports.model.Column;
import org.numspec.reports.model.Execution;
import org.numspec.reports.model.FailedAssertion;
import org.numspec.reports.model.Observation;
import org.numspec.reports.model.Run;
import org.numspec.reports.model.Scenario;
import org.numspec.reports.model.ScenarioResult;
import org.numspec.reports.model.Selection;
import org.numspec.reports.model.TargetInfo;
import org.numspec.reports.model.TargetResult;
import org.numspec.reports.model.Warning;

/** Builds runs by hand. Each scenario sends one statement, and expects the cell {@code 1}. */
public final class Runs {
  public static final Warning CLIPPED = new Warning("Warning", 1264, "Out of range at row 1");
  public static final Warning REWORDED = new Warning("Warning", 1264, "Too large at row 1");
  public static final TargetInfo SERVER = server("db", "8.0");
  public static final TargetInfo REFERENCE =
      new TargetInfo(
          "reference",
          "9.7",
          "9.7",
          true,
          null,
          Set.of("warnings"),
          List.of("--target", "reference"),
          null);

  private Runs() {}

  public static TargetInfo server(String name, String release) {
    return new TargetInfo(
        name,
        release + ".1",
        release,
        false,
        null,
        Set.of("warnings"),
        List.of("--target", name),
        null);
  }

  public static Scenario scenario(String id, String... tags) {
    List<String> claims =
        Stream.of(tags)
            .filter(tag -> tag.startsWith("@claim:"))
            .map(tag -> tag.substring(7))
            .toList();
    String topic = id.contains("/") ? id.substring(0, id.lastIndexOf('/')) : "topic";
    return new Scenario(id, "Scenario " + id, topic, "f/a.feature", 7, List.of(tags), claims);
  }

  public static Answer cell(String text, Warning... warnings) {
    return new Answer.Rows(
        List.of(new Column("v", "BIGINT")), List.of(Arrays.asList(text)), List.of(warnings));
  }

  /** The scenario on a target that answers with this cell. */
  public static Execution gives(String text, Warning... warnings) {
    FailedAssertion failure =
        new FailedAssertion(
            "Then the result is \"1\"", 9, 0, "1", text, Set.of(Aspect.VALUES), false);
    return Execution.ran(
        List.of(new Observation("SELECT 1 AS v", cell(text, warnings))),
        text.equals("1") ? List.of() : List.of(failure));
  }

  /** A scenario that asserts nothing. */
  public static Execution answers(String sql, Answer answer) {
    return Execution.ran(List.of(new Observation(sql, answer)), List.of());
  }

  public static TargetResult paired(Execution reference, Execution server) {
    return new TargetResult(server, reference, false);
  }

  /** A scenario on {@link #SERVER}. */
  public static ScenarioResult row(String id, Execution reference, Execution server) {
    return new ScenarioResult(scenario(id), Map.of(SERVER.name(), paired(reference, server)));
  }

  /** A whole run of the bundled features on {@link #SERVER}. */
  public static Run run(ScenarioResult... rows) {
    return run(List.of(SERVER), List.of(rows));
  }

  public static Run run(List<TargetInfo> targets, List<ScenarioResult> rows) {
    List<String> ids = rows.stream().map(row -> row.scenario().id()).toList();
    Claim claim = new Claim("one.is-one", "Literals", "all", "One is one.", "It is two.");
    return new Run(
        targets, rows, List.of(claim), Selection.of(List.of(), null, 1, 1, ids), Set.of());
  }

  public static Run ignoring(Run run, Aspect... aspects) {
    return new Run(run.targets(), run.scenarios(), run.claims(), run.selection(), Set.of(aspects));
  }

  public static Run selecting(Run run, Selection selection) {
    return new Run(run.targets(), run.scenarios(), run.claims(), selection, run.ignored());
  }

  /** Every verdict, and every kind of answer, on {@link #SERVER} and {@link #REFERENCE}. */
  public static Run everyVerdict() {
    Execution skipped = Execution.skipped("only for 5.7");
    Answer table =
        new Answer.Rows(
            List.of(new Column("a", "INT", 4), new Column("é", "VARCHAR")),
            List.of(Arrays.asList("0005", null), List.of("NULL", "\"\\\n")),
            List.of());
    Execution varied =
        Execution.ran(
            List.of(
                new Observation("INSERT INTO t VALUES (300)", new Answer.Done(1, List.of(CLIPPED))),
                new Observation("SELECT * FROM `t`", table),
                new Observation("SELECT -1 - u FROM t", new Answer.Failed(1690, "22003", "No"))),
            List.of());
    Execution unsupported = answers("SELECT NOW()", new Answer.Unsupported("function NOW"));
    TargetResult drifts = new TargetResult(gives("2"), gives("2"), true);
    return run(
        List.of(SERVER, REFERENCE),
        List.of(
            both(scenario("range/clip/conforms"), paired(varied, varied)),
            both(scenario("range/clip/deviates"), paired(gives("1"), gives("1.5"))),
            both(scenario("range/clip/differs"), paired(gives("1", CLIPPED), gives("1", REWORDED))),
            both(scenario("range/wrap/drifts", "@claim:one.is-one", "@drift"), drifts),
            both(scenario("range/wrap/model-is-wrong"), paired(gives("3"), gives("1"))),
            both(scenario("types/bit/skipped", "@until:5.7"), paired(skipped, skipped)),
            both(scenario("types/bit/unmodelled", "@needs:clock"), paired(unsupported, gives("1"))),
            both(
                scenario("types/bit/broke"),
                paired(gives("1"), Execution.error("timed out", List.of())))));
  }

  private static ScenarioResult both(Scenario scenario, TargetResult server) {
    TargetResult reference = new TargetResult(server.reference(), null, server.driftDeclared());
    return new ScenarioResult(scenario, Map.of(SERVER.name(), server, REFERENCE.name(), reference));
  }

  /** A run in which every text that a user or a server controls is this one. */
  public static Run spelledWith(String text) {
    TargetInfo target =
        new TargetInfo(
            text, text, "8.0", false, text, Set.of("warnings"), List.of("--target", text), null);
    FailedAssertion failure =
        new FailedAssertion(text, 9, 0, text, text, Set.of(Aspect.VALUES), false);
    Execution fails =
        Execution.ran(
            List.of(new Observation(text, new Answer.Failed(1, "HY000", text))), List.of(failure));
    Map<String, TargetResult> results = new TreeMap<>();
    results.put("deviates", paired(answers(text, cell(text)), fails));
    results.put("drifts", new TargetResult(fails, fails, true));
    results.put("skipped", paired(Execution.skipped(text), Execution.skipped(text)));
    List<ScenarioResult> rows = new ArrayList<>();
    results.forEach(
        (id, result) ->
            rows.add(
                new ScenarioResult(
                    new Scenario(
                        id + text,
                        text,
                        text + "/" + text,
                        text,
                        7,
                        List.of(text),
                        List.of(text),
                        text,
                        Map.of()),
                    Map.of(text, result))));
    return new Run(
        List.of(target),
        rows,
        List.of(new Claim(text, text, text, text + "!", text)),
        Selection.of(List.of(text), text, 1, 1, results.keySet()),
        Set.of());
  }
}
