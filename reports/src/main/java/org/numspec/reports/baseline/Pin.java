package org.numspec.reports.baseline;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.model.Execution;
import org.numspec.reports.model.FailedAssertion;
import org.numspec.reports.verdict.AnswerText;
import org.numspec.reports.verdict.Comparison;
import org.numspec.reports.verdict.Difference;
import org.numspec.reports.verdict.Judgement;
import org.numspec.reports.verdict.Part;
import org.numspec.reports.verdict.StableText;

/**
 * One thing that differs, exactly as the baseline file holds it.
 *
 * @param place {@code statement N}, or {@code step}
 * @param subject the statement's SQL, or the step's text
 * @param expected the lines of the reference's answer, or of the step's expectation
 * @param actual the lines of the target's answer
 */
record Pin(String place, Part part, String subject, List<String> expected, List<String> actual) {
  private static final String STEP = "step";
  private static final String STATEMENT = "statement ";
  private static final String WHOLE = "the whole scenario";
  private static final int LONGEST_LINE = 400;
  private static final int MOST_LINES = 12;

  /** What differs in an unexpected judgement, less what varies from run to run; never empty. */
  static List<Pin> of(Judgement judgement) {
    if (judgement.broke()) {
      return List.of(ofBreakage(judgement));
    }
    if (!judgement.differences().isEmpty()) {
      return judgement.differences().stream().map(each -> of(judgement, each, true)).toList();
    }
    List<FailedAssertion> failures =
        judgement.failures().isEmpty() ? judgement.referenceFailures() : judgement.failures();
    if (!failures.isEmpty()) {
      return failures.stream().map(each -> of(judgement, each, true)).toList();
    }
    String actual =
        judgement.staleDrift() ? "holds" : AnswerText.escape(String.valueOf(judgement.reason()));
    List<String> expected = List.of(judgement.staleDrift() ? "drifts" : "holds");
    return List.of(new Pin(STEP, Part.RESULT, WHOLE, expected, lines(actual)));
  }

  /** Whether these pins are what differs now. Those of format 1 may hold what varies. */
  static boolean hold(List<Pin> pinned, Judgement judgement) {
    Set<Pin> current = Set.copyOf(of(judgement));
    return Set.copyOf(pinned).equals(current)
        || pinned.stream().map(Pin::stable).collect(Collectors.toSet()).equals(current);
  }

  /**
   * Whether these pins are exactly what differs when nothing is forgiven or left out, which is what
   * format 1 pinned. Then no answer has moved.
   */
  static boolean holdAsInFormat1(List<Pin> pinned, Judgement judgement) {
    Execution own = judgement.result().execution();
    Execution reference = judgement.reference();
    Stream<Pin> all =
        reference == null
            ? own.failures().stream()
                .filter(failure -> failure.counts(judgement.ignored()))
                .map(failure -> of(judgement, failure, false))
            : Comparison.of(reference.observations(), own.observations(), judgement.ignored())
                .stream()
                .map(difference -> of(judgement, difference, false));
    return all.collect(Collectors.toSet()).equals(Set.copyOf(pinned));
  }

  /** The index of its statement, or -1 if it pins a step. */
  int statement() {
    return place.equals(STEP) ? -1 : Integer.parseInt(place.substring(STATEMENT.length())) - 1;
  }

  /** Whether both sides are errors, with different codes. */
  boolean onlyCode() {
    return part == Part.RESULT
        && expected.get(0).matches("error \\d+( \\(.*)?")
        && actual.get(0).matches("error -?\\d+ \\(.*");
  }

  /** How a crash shows depends on timing: as a reset, an end of stream or a refused connection. */
  private static Pin ofBreakage(Judgement judgement) {
    int statement = judgement.result().execution().observations().size();
    String sql = judgement.sql(statement);
    return new Pin(
        sql.isEmpty() ? STEP : STATEMENT + (statement + 1),
        Part.RESULT,
        sql.isEmpty() ? WHOLE : subject(sql),
        List.of("an answer"),
        List.of("the target broke <how is left out>"));
  }

  private static Pin of(Judgement judgement, Difference difference, boolean stable) {
    boolean cleaned = stable && isMessage(difference.part());
    return new Pin(
        STATEMENT + (difference.statement() + 1),
        difference.part(),
        subject(judgement.sql(difference.statement())),
        lines(cleaned ? stableLines(difference.left()) : difference.left()),
        lines(cleaned ? stableLines(difference.right()) : difference.right()));
  }

  private static Pin of(Judgement judgement, FailedAssertion failure, boolean stable) {
    String actual = AnswerText.escape(failure.actual());
    boolean quotesMessage = failure.aboutWarnings() || actual.startsWith("error ");
    return new Pin(
        STEP,
        Part.of(failure, judgement.ignored()),
        subject(failure.step()),
        lines(AnswerText.escape(failure.expected())),
        lines(stable && quotesMessage ? StableText.of(actual) : actual));
  }

  private Pin stable() {
    return isMessage(part) || place.equals(STEP) && actual.get(0).startsWith("error ")
        ? new Pin(place, part, subject, expected, actual.stream().map(StableText::of).toList())
        : this;
  }

  private static boolean isMessage(Part part) {
    return part.aspect() == Aspect.MESSAGES;
  }

  private static String stableLines(String text) {
    return Stream.of(text.split("\n", -1)).map(StableText::of).collect(Collectors.joining("\n"));
  }

  private static String subject(String text) {
    return shorten(AnswerText.escape(text.strip().replaceAll("\\s*\\n\\s*", " ")).strip());
  }

  private static List<String> lines(String text) {
    List<String> lines =
        Stream.of(text.split("\n", -1)).map(line -> shorten(line.strip())).toList();
    if (lines.size() <= MOST_LINES) {
      return lines;
    }
    List<String> kept = new ArrayList<>(lines.subList(0, MOST_LINES - 1));
    kept.add(rest(text));
    return kept;
  }

  private static String shorten(String line) {
    return line.codePointCount(0, line.length()) <= LONGEST_LINE
        ? line
        : line.substring(0, line.offsetByCodePoints(0, LONGEST_LINE)) + rest(line);
  }

  /** A checksum keeps the part that is cut off pinned. */
  private static String rest(String whole) {
    CRC32 checksum = new CRC32();
    checksum.update(whole.getBytes(StandardCharsets.UTF_8));
    return "... (checksum " + HexFormat.of().toHexDigits((int) checksum.getValue()) + ")";
  }
}
