package org.numspec.reports.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.numspec.reports.diagnosis.Lead;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Breakage;
import org.numspec.reports.model.Execution;
import org.numspec.reports.model.Observation;
import org.numspec.reports.text.Text;
import org.numspec.reports.verdict.AnswerText;
import org.numspec.reports.verdict.Judgement;
import org.numspec.reports.verdict.Part;

/**
 * A finding cut down to what shows its cause: the SQL up to one statement, and two answers to it.
 *
 * @param statements empty if the scenario never ran
 * @param expectedBy who gives the expected answer: the reference, the oracle or the scenario
 * @param expected empty if nothing was expected
 */
public record Sample(List<String> statements, String expectedBy, String expected, String actual) {

  public static Sample of(Finding finding) {
    Judgement judgement = finding.judgement();
    Execution own = judgement.result().execution();
    if (own.breakage() != null) {
      return crash(judgement, own.breakage());
    }
    Execution reference = judgement.reference();
    int at = finding.diagnosis().statement();
    if (reference != null && !judgement.differences().isEmpty()) {
      Lead lead = Lead.of(judgement.differences(), reference.observations(), own.observations());
      return new Sample(
          upTo(own.observations(), lead.statement()),
          Evidence.standard(judgement.target()),
          telling(lead.expected(), lead),
          telling(lead.actual(), lead));
    }
    return judgement.failures().stream()
        .filter(failure -> at < 0 || failure.statement() == at)
        .findFirst()
        .map(
            failure ->
                new Sample(
                    upTo(own.observations(), failure.statement()),
                    "expected",
                    failure.expected(),
                    failure.actual()))
        .orElse(new Sample(List.of(), "", "", Objects.requireNonNullElse(judgement.reason(), "")));
  }

  /** A statement with the values of its parameters. */
  public static String sql(Observation observation) {
    return observation.parameters().isEmpty()
        ? observation.sql()
        : observation.parameters().stream()
            .map(each -> each.text() == null ? "NULL" : each.type() + " " + each.text())
            .collect(Collectors.joining(", ", observation.sql() + " /* with ", " */"));
  }

  /** On one line. Too long a line loses its start, since the last statement matters most. */
  public String sql(int limit) {
    StringBuilder line = new StringBuilder();
    for (int i = statements.size() - 1; i >= 0; i--) {
      String statement = Text.brief(statements.get(i), limit) + (line.isEmpty() ? "" : "; ");
      if (!line.isEmpty() && line.length() + statement.length() > limit) {
        int room = limit - line.length();
        return (room < 20 ? "..." : Text.brief(statements.get(i), room)) + "; " + line;
      }
      line.insert(0, statement);
    }
    return line.toString();
  }

  /** The stretch of a long answer that holds its first difference from the other one. */
  public String brief(String answer, int limit) {
    int same = Arrays.mismatch(expected.toCharArray(), actual.toCharArray());
    boolean inSight = same < limit - 12 || answer.length() <= limit;
    return Text.brief(inSight ? answer : "..." + answer.substring(same - limit / 3), limit);
  }

  private static Sample crash(Judgement judgement, Breakage breakage) {
    List<Observation> before = judgement.result().execution().observations();
    List<String> statements = new ArrayList<>(upTo(before, before.size()));
    if (!breakage.sql().isEmpty()) {
      statements.add(breakage.sql());
    }
    Execution reference = judgement.result().reference();
    String expected =
        reference == null
                || breakage.sql().isEmpty()
                || before.size() >= reference.observations().size()
            ? ""
            : outcome(AnswerText.parts(reference.observations().get(before.size()).answer()));
    return new Sample(
        statements,
        Evidence.standard(judgement.target()),
        expected,
        String.valueOf(judgement.reason()));
  }

  /** Queries before the last statement change nothing, and are left out. */
  private static List<String> upTo(List<Observation> observations, int last) {
    return IntStream.range(0, Math.min(last + 1, observations.size()))
        .filter(i -> i == last || !(observations.get(i).answer() instanceof Answer.Rows))
        .mapToObj(i -> sql(observations.get(i)))
        .toList();
  }

  private static String telling(Answer answer, Lead lead) {
    Map<Part, String> parts = AnswerText.parts(answer);
    Part part = lead.difference().part();
    if (part == Part.WARNINGS) {
      return parts.containsKey(part)
          ? parts.get(part) + ": " + parts.get(Part.WARNING_TEXT)
          : "no warnings";
    }
    return part == Part.RESULT ? outcome(parts) : parts.getOrDefault(part, AnswerText.NONE);
  }

  private static String outcome(Map<Part, String> parts) {
    return parts.get(Part.RESULT)
        + (parts.containsKey(Part.ERROR_TEXT) ? " " + parts.get(Part.ERROR_TEXT) : "")
        + (parts.containsKey(Part.WARNINGS) ? ", with " + parts.get(Part.WARNINGS) : "");
  }
}
