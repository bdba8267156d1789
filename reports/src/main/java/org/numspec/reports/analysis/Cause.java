package org.numspec.reports.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Observation;
import org.numspec.reports.text.Text;
import org.numspec.reports.verdict.AnswerText;
import org.numspec.reports.verdict.Difference;
import org.numspec.reports.verdict.Judgement;
import org.numspec.reports.verdict.Part;
import org.numspec.reports.verdict.Verdict;

/**
 * Names the cause of a difference, leaving out what varies from row to row, so that rows with one
 * cause get one name. A name says what the right side does instead of the left.
 */
final class Cause {
  private static final Pattern QUOTED = Pattern.compile("(?<!\\w)'.*?'(?=$|[ ,;:.)])|`[^`]*`");
  private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])-?\\d+(\\.\\d+)?(e[+-]?\\d+)?");

  private Cause() {}

  static String of(Judgement judgement) {
    String reason = Text.brief(String.valueOf(judgement.reason()), 200);
    if (!judgement.ran()) {
      return reason.replaceFirst(" at line \\d+, column \\d+$", "");
    }
    if (judgement.staleDrift()) {
      return "A declared drift no longer happens";
    }
    if (judgement.reference() != null && !judgement.differences().isEmpty()) {
      return of(
          judgement.differences(),
          judgement.reference().observations(),
          judgement.result().execution().observations(),
          judgement.scenario().topic());
    }
    List<String> claims = judgement.scenario().claims();
    if (judgement.verdict() == Verdict.SPEC_DRIFT) {
      return (judgement.result().driftDeclared() ? "Drift from " : "Undeclared drift from ")
          + (claims.isEmpty()
              ? "scenarios in " + judgement.scenario().topic()
              : String.join(", ", claims));
    }
    if (judgement.verdict() == Verdict.CONFORMS) {
      return "";
    }
    if (judgement.failures().isEmpty() && judgement.reason() != null) {
      return "The reference does not support a statement in " + judgement.scenario().topic();
    }
    return "A step fails in " + judgement.scenario().topic();
  }

  /** The cause of the gravest difference, and of those the earliest. */
  static String of(
      List<Difference> differences, List<Observation> left, List<Observation> right, String topic) {
    Difference lead = lead(differences);
    if (lead.statement() >= Math.min(left.size(), right.size())) {
      return "Another number of statements ran";
    }
    Answer from = left.get(lead.statement()).answer();
    Answer to = right.get(lead.statement()).answer();
    return switch (lead.part()) {
      case RESULT -> result(from, to, topic);
      case WARNINGS -> warnings(items(lead.left()), items(lead.right()), from, to);
      case TYPES -> types(lead.left().split(", "), lead.right().split(", "));
      case NAMES -> "Other column names";
      case ERROR_TEXT ->
          wording(
              to instanceof Answer.Failed failed ? "Error " + failed.code() : "An error",
              lead.left(),
              lead.right());
      case WARNING_TEXT -> warningText(lead, to);
    };
  }

  static Difference lead(List<Difference> differences) {
    return Collections.min(
        differences, Comparator.comparing(Difference::part).thenComparing(Difference::statement));
  }

  private static String result(Answer from, Answer to, String topic) {
    if (from instanceof Answer.Failed was && to instanceof Answer.Failed is) {
      return was.code() == is.code()
          ? "Error %s has SQLSTATE %s instead of %s"
              .formatted(is.code(), is.sqlState(), was.sqlState())
          : "Fails with error " + is.code() + " instead of " + was.code();
    }
    if (to instanceof Answer.Failed is) {
      return "Fails with error " + is.code() + " instead of succeeding";
    }
    if (from instanceof Answer.Failed was) {
      return "Succeeds instead of failing with error " + was.code();
    }
    if (from instanceof Answer.Rows was && to instanceof Answer.Rows is) {
      return RowsCause.of(was, is, topic);
    }
    return from instanceof Answer.Done && to instanceof Answer.Done
        ? "Another number of affected rows"
        : "Another kind of answer";
  }

  private static String warnings(List<String> from, List<String> to, Answer was, Answer is) {
    Set<String> lost = new TreeSet<>(from);
    lost.removeAll(new HashSet<>(to));
    Set<String> gained = new TreeSet<>(to);
    gained.removeAll(new HashSet<>(from));
    if (lost.isEmpty() && gained.isEmpty()) {
      return from.size() == to.size()
          ? "The same warnings in another order"
          : String.join(", ", new TreeSet<>(to))
              + (to.size() > from.size() ? " more often" : " less often");
    }
    if (gained.isEmpty()) {
      return "No " + withText(lost, was);
    }
    return lost.isEmpty()
        ? "An extra " + withText(gained, is)
        : String.join(", ", gained) + " instead of " + String.join(", ", lost);
  }

  /** A lone code with its message: few know what 1681 is, and one code may cover several rules. */
  private static String withText(Set<String> codes, Answer answer) {
    String list = String.join(", ", codes);
    return answer.warnings().stream()
        .filter(warning -> list.equals(warning.level() + " " + warning.code()))
        .findFirst()
        .map(warning -> list + ", \"" + template(warning.message()) + "\"")
        .orElse(list);
  }

  private static List<String> items(String list) {
    return list.equals(AnswerText.NONE) ? List.of() : List.of(list.split(", "));
  }

  private static String types(String[] from, String[] to) {
    if (from.length != to.length) {
      return "Another number of columns";
    }
    int column = Arrays.mismatch(from, to);
    String was = from[column].replaceFirst(" width \\d+$", "");
    String is = to[column].replaceFirst(" width \\d+$", "");
    return was.equals(is) ? "Another display width" : "Type " + is + " instead of " + was;
  }

  private static String warningText(Difference lead, Answer to) {
    String[] was = lead.left().split("\n");
    String[] is = lead.right().split("\n");
    int index = Math.min(Arrays.mismatch(was, is), Math.min(was.length, is.length) - 1);
    List<String> codes = items(AnswerText.parts(to).getOrDefault(Part.WARNINGS, AnswerText.NONE));
    return wording(index < codes.size() ? codes.get(index) : "A warning", was[index], is[index]);
  }

  private static String wording(String subject, String from, String to) {
    String was = template(from);
    String is = template(to);
    return was.equals(is)
        ? subject + " quotes other text in \"" + is + "\""
        : subject + " reads \"" + is + "\" instead of \"" + was + "\"";
  }

  private static String template(String message) {
    String unquoted =
        QUOTED
            .matcher(Text.brief(message, 2000))
            .replaceAll(quote -> quote.group().charAt(0) + "…" + quote.group().charAt(0));
    return Text.brief(NUMBER.matcher(unquoted).replaceAll("N"), 120);
  }
}
