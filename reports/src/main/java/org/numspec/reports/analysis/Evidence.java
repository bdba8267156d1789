package org.numspec.reports.analysis;

import java.util.ArrayList;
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
import org.numspec.reports.diagnosis.Lead;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.model.Breakage;
import org.numspec.reports.model.FailedAssertion;
import org.numspec.reports.model.Observation;
import org.numspec.reports.model.Scenario;
import org.numspec.reports.model.TargetInfo;
import org.numspec.reports.text.Text;
import org.numspec.reports.text.TextTable;
import org.numspec.reports.verdict.AnswerText;
import org.numspec.reports.verdict.Judgement;
import org.numspec.reports.verdict.Part;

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
    advice(finding).forEach(sentence -> evidence.line("  ", sentence));
    evidence.statements();
    if (finding.standing() == Standing.CHANGED || finding.standing() == Standing.HEALED) {
      evidence.out.append(
          Text.printable("the baseline has: " + baseline.pinned(judgement)).indent(2));
    }
    return evidence.out.toString();
  }

  /** What the answers alone do not say about a finding. */
  public static List<String> advice(Finding finding) {
    Judgement judgement = finding.judgement();
    String release = judgement.target().release();
    List<String> advice = new ArrayList<>();
    if (finding.followsManual()) {
      advice.add("It follows the manual where MySQL drifts.");
    } else if (judgement.staleDrift()) {
      advice.add(
          "@drift says that this fails on "
              + release
              + ", but it holds. Remove or narrow the tag.");
    } else if (judgement.scenarioWrong()) {
      advice.add(
          "The scenario is what is wrong: both sides agree against it. Fix it, or tag it @drift:"
              + release
              + " if it quotes the manual.");
    }
    if (judgement.gaveRightAnswer()) {
      advice.add("It gives the right answer where MySQL has a bug.");
    } else if (judgement.scenario().bug()) {
      judgement
          .result()
          .execution()
          .rightAnswers()
          .forEach(
              right ->
                  advice.add("MySQL has a bug here. The right answer is " + right.text() + "."));
    } else if (judgement.scenario().incidental() && !judgement.expected()) {
      advice.add("This is an accident of MySQL's, which nobody could rely on.");
    }
    if (judgement.like() != null) {
      advice.add("It answers as " + judgement.like() + " does.");
    }
    if (judgement.lastDigit()) {
      advice.add("A last digit differs, which depends on the C library and is forgiven.");
    }
    return advice;
  }

  /** What a target is compared with: its oracle, or such as {@code reference 8.0}. */
  public static String standard(TargetInfo target) {
    return target.oracle() == null ? "reference " + target.release() : target.comparedWith();
  }

  /** A change from one target's answers to another's, on one line. */
  public static String change(Judgement from, Lead lead) {
    int at = lead.statement();
    // A step that reads a table says little without the statement that filled it.
    boolean readsTable = at > 0 && from.sql(at).startsWith("SELECT * FROM `");
    List<String> statements =
        readsTable ? List.of(from.sql(at - 1), from.sql(at)) : List.of(from.sql(at));
    Sample sample = new Sample(statements, "", lead.difference().left(), lead.difference().right());
    return "%s: %s -> %s"
        .formatted(
            sample.sql(90), sample.brief(sample.expected(), 40), sample.brief(sample.actual(), 40));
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
      String sql = i < observations.size() ? Sample.sql(observations.get(i)) : judgement.sql(i);
      line("  > ", Text.brief(sql, LONGEST_SQL));
      if (differing.containsKey(i) || failing.containsKey(i)) {
        table(i, differing.getOrDefault(i, Set.of()), failing.getOrDefault(i, List.of()));
      }
    }
    Breakage breakage = judgement.result().execution().breakage();
    if (breakage != null && !breakage.sql().isEmpty()) {
      line("  > ", Text.brief(breakage.sql(), LONGEST_SQL));
      line("    ", "no answer: this statement broke the target");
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
      heading.add(Text.brief(standard(judgement.target()), COLUMN_WIDTH));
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
