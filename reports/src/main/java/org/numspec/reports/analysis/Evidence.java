package org.numspec.reports.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.numspec.reports.baseline.Baseline;
import org.numspec.reports.baseline.Standing;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.model.FailedAssertion;
import org.numspec.reports.model.Observation;
import org.numspec.reports.model.Scenario;
import org.numspec.reports.text.Text;
import org.numspec.reports.text.TextTable;
import org.numspec.reports.verdict.AnswerText;
import org.numspec.reports.verdict.Difference;
import org.numspec.reports.verdict.Judgement;
import org.numspec.reports.verdict.Part;
import org.numspec.reports.verdict.Verdict;

/** A judgement as plain text: the SQL, and expected, reference and server side by side. */
public final class Evidence {
  private static final int COLUMN_WIDTH = 32;
  private static final int LONGEST_SQL = 600;

  private final Judgement judgement;
  private final List<Observation> observations;
  private final List<FailedAssertion> failures;
  private final StringBuilder out = new StringBuilder();

  private Evidence(Judgement judgement) {
    this.judgement = judgement;
    this.observations = judgement.result().execution().observations();
    Set<FailedAssertion> all = new LinkedHashSet<>(judgement.failures());
    judgement.referenceFailures().stream()
        .filter(
            theirs ->
                judgement.failures().stream()
                    .noneMatch(
                        ours ->
                            ours.line() == theirs.line() && ours.statement() == theirs.statement()))
        .forEach(all::add);
    this.failures = List.copyOf(all);
  }

  /** Lines that each end in a line break. The first names the place and the scenario. */
  public static String of(Finding finding, Baseline baseline, boolean withBaseline) {
    Judgement judgement = finding.judgement();
    Evidence evidence = new Evidence(judgement);
    Scenario scenario = judgement.scenario();
    evidence.line(
        "",
        "%s  %s  [%s]"
            .formatted(scenario.location(), scenario.name(), finding.label(withBaseline)));
    if (judgement.reason() != null) {
      evidence.line("  ", judgement.reason());
    }
    if (judgement.staleDrift()) {
      evidence.line(
          "  ",
          "@drift says that this fails on "
              + judgement.target().release()
              + ", but it holds. Remove or narrow the tag.");
    } else if (judgement.verdict() == Verdict.SPEC_DRIFT && !judgement.expected()) {
      evidence.line(
          "  ",
          "The reference and the server agree against the scenario. Fix it, or tag it @drift:"
              + judgement.target().release()
              + ".");
    }
    evidence.statements();
    if (finding.standing() == Standing.CHANGED || finding.standing() == Standing.HEALED) {
      evidence.out.append(
          Text.printable("the baseline has: " + baseline.pinned(judgement)).indent(2));
    }
    return evidence.out.toString();
  }

  /** One line for a judgement whose cause has been shown in full. */
  public static String brief(Judgement judgement) {
    String place = Text.oneLine(judgement.scenario().location()) + "  ";

    if (!judgement.differences().isEmpty()) {
      Difference lead = Cause.lead(judgement.differences());
      return place
          + "%s | reference %s | server %s"
              .formatted(
                  sqlInBrief(judgement, lead.statement()),
                  around(lead.left(), lead),
                  around(lead.right(), lead));
    }
    List<FailedAssertion> failures = new Evidence(judgement).failures;
    if (failures.isEmpty()) {
      return place + Text.brief(judgement.scenario().name(), 100);
    }
    FailedAssertion first = failures.get(0);
    return place
        + sqlInBrief(judgement, first.statement())
        + " | expected "
        + Text.brief(first.expected(), 40)
        + " | got "
        + Text.brief(first.actual(), 40);
  }

  /** The gravest change from one target's answers to another's, on one line. */
  public static String change(Judgement from, List<Difference> differences) {
    Difference lead = Cause.lead(differences);
    return "%s: %s -> %s"
        .formatted(
            sqlInBrief(from, lead.statement()),
            around(lead.left(), lead),
            around(lead.right(), lead));
  }

  /** A step that reads a table says little without the statement that filled it. */
  private static String sqlInBrief(Judgement judgement, int statement) {
    String sql = judgement.sql(statement);
    boolean readsTable = statement > 0 && sql.startsWith("SELECT * FROM `");
    return (readsTable ? Text.brief(judgement.sql(statement - 1), 70) + "; " : "")
        + Text.brief(sql, 70);
  }

  /** The stretch of a long text that holds the first difference. */
  private static String around(String text, Difference difference) {
    int firstDifference =
        Arrays.mismatch(difference.left().toCharArray(), difference.right().toCharArray());
    return Text.brief(
        firstDifference < 30 ? text : "..." + text.substring(firstDifference - 12), 40);
  }

  private void statements() {
    int count =
        Math.max(
            observations.size(),
            judgement.reference() == null ? 0 : judgement.reference().observations().size());
    Map<Integer, Set<Part>> differing = new HashMap<>();
    judgement
        .differences()
        .forEach(
            each ->
                differing
                    .computeIfAbsent(each.statement(), key -> EnumSet.noneOf(Part.class))
                    .add(each.part()));
    Map<Integer, List<FailedAssertion>> failing =
        failures.stream()
            .collect(
                Collectors.groupingBy(
                    failure ->
                        failure.statement() < count ? Math.max(-1, failure.statement()) : -1));
    for (int i = 0; i < count; i++) {
      line("  > ", Text.brief(judgement.sql(i), LONGEST_SQL));
      if (differing.containsKey(i) || failing.containsKey(i)) {
        table(i, differing.getOrDefault(i, Set.of()), failing.getOrDefault(i, List.of()));
      }
    }
    for (FailedAssertion failure : failing.getOrDefault(-1, List.of())) {
      line(
          "  ",
          "line %s: %s: expected %s, got %s"
              .formatted(failure.line(), failure.step(), failure.expected(), failure.actual()));
    }
  }

  private void table(int statement, Set<Part> differing, List<FailedAssertion> failed) {
    Map<Part, String> expected = new EnumMap<>(Part.class);
    failed.forEach(
        failure ->
            expected.merge(
                Part.of(failure, judgement.ignored()),
                failure.expected(),
                (one, other) -> one + "\n" + other));
    List<Map<Part, String>> answers = new ArrayList<>();
    List<String> heading = new ArrayList<>(List.of("", "expected"));
    if (judgement.reference() != null) {
      heading.add("reference " + judgement.target().release());
      answers.add(parts(judgement.reference().observations(), statement));
    }
    heading.add(Text.brief(judgement.target().name(), COLUMN_WIDTH));
    answers.add(parts(observations, statement));
    TextTable table =
        new TextTable(judgement.reference() == null ? COLUMN_WIDTH * 3 / 2 : COLUMN_WIDTH);
    table.add(heading);
    for (Part part : Part.values()) {
      boolean wrong = differing.contains(part) || expected.containsKey(part);
      // A step may quote warnings or messages whatever it is filed under, so show them beside it.
      boolean context =
          part == Part.RESULT
              || !failed.isEmpty()
                  && part.aspect() != Aspect.TYPES
                  && (part == Part.ERROR_TEXT || !part.ignoredBy(judgement.ignored()))
                  && answers.stream().anyMatch(answer -> answer.containsKey(part));
      if (wrong || context) {
        List<String> row =
            new ArrayList<>(
                List.of((wrong ? "* " : "  ") + part.label(), expected.getOrDefault(part, "")));
        answers.forEach(answer -> row.add(answer.getOrDefault(part, AnswerText.NONE)));
        table.add(row);
      }
    }
    table.appendTo(out, "    ", " | ");
    failed.forEach(
        failure ->
            line(
                "    ",
                "failed at line " + failure.line() + ": " + Text.brief(failure.step(), 200)));
  }

  private static Map<Part, String> parts(List<Observation> observations, int statement) {
    return statement < observations.size()
        ? AnswerText.parts(observations.get(statement).answer())
        : Map.of(Part.RESULT, "not run");
  }

  private void line(String indent, String text) {
    out.append(indent).append(Text.oneLine(text)).append('\n');
  }
}
