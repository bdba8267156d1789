package org.numspec.reports.baseline;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.numspec.reports.model.FailedAssertion;
import org.numspec.reports.verdict.AnswerText;
import org.numspec.reports.verdict.Difference;
import org.numspec.reports.verdict.Judgement;
import org.numspec.reports.verdict.Part;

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
  private static final int LONGEST_LINE = 400;
  private static final int MOST_LINES = 12;

  /** What differs in an unexpected judgement; never empty. */
  static List<Pin> of(Judgement judgement) {
    List<Pin> pins = new ArrayList<>();
    for (Difference difference : judgement.differences()) {
      pins.add(
          new Pin(
              "statement " + (difference.statement() + 1),
              difference.part(),
              subject(judgement.sql(difference.statement())),
              lines(difference.left()),
              lines(difference.right())));
    }
    if (pins.isEmpty()) {
      for (FailedAssertion failure :
          judgement.failures().isEmpty() ? judgement.referenceFailures() : judgement.failures()) {
        pins.add(
            new Pin(
                STEP,
                Part.of(failure, judgement.ignored()),
                subject(failure.step()),
                lines(AnswerText.escape(failure.expected())),
                lines(AnswerText.escape(failure.actual()))));
      }
    }
    if (pins.isEmpty()) {
      String actual =
          judgement.staleDrift() ? "holds" : AnswerText.escape(String.valueOf(judgement.reason()));
      pins.add(
          new Pin(
              STEP,
              Part.RESULT,
              "the whole scenario",
              List.of(judgement.staleDrift() ? "drifts" : "holds"),
              lines(actual)));
    }
    return pins;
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
