package org.numspec.runner.fuzz.campaign;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.numspec.reference.Release;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Observation;
import org.numspec.reports.verdict.Difference;

/** What running one case on a target and on its reference showed. */
sealed interface Trial {
  Pattern CODES = Pattern.compile("error \\d+|(?:Note|Warning|Error) \\d+");

  /** The kind of result, free of the case's own values. Shrinking must keep it. */
  String symptom();

  /** What the reference or the oracle answered, if the case is a finding about the target. */
  default List<Observation> expected() {
    return List.of();
  }

  /**
   * Every statement got the same answer, or one as good.
   *
   * @param allowances in words, each way in which an answer was only as good
   */
  record Agreed(Set<String> allowances) implements Trial {
    @Override
    public String symptom() {
      return "agreed";
    }
  }

  /** The target lacks a capability that the case needs. */
  record Skipped(String symptom) implements Trial {}

  /** The reference gave no answer, which is a fault of numspec. */
  record Unsupported(String symptom) implements Trial {}

  /** The target crashed, hung up or timed out. */
  record Broke(String reason, List<Observation> expected) implements Trial {
    @Override
    public String symptom() {
      return "the target broke";
    }
  }

  /**
   * The first statement whose answers differ.
   *
   * @param differences gravest first, with the reference on the left
   * @param like the releases that answer as the target does
   */
  record Differed(List<Observation> expected, List<Difference> differences, List<Release> like)
      implements Trial {
    @Override
    public String symptom() {
      Difference gravest = differences.get(0);
      Answer answer = expected.get(gravest.statement()).answer();
      String left = gravest.left();
      String right = gravest.right();
      return switch (gravest.part()) {
        case RESULT ->
            left.startsWith("error ") || right.startsWith("error ")
                ? instead(codes(right, "success"), codes(left, "success"))
                : answer instanceof Answer.Done ? "another row count" : "another value";
        case WARNINGS -> warningsSymptom(codes(left, "no warning"), codes(right, "no warning"));
        case TYPES -> typesSymptom(left.split(", "), right.split(", "));
        case NAMES -> "another column name";
        case ERROR_TEXT -> "another text for error " + ((Answer.Failed) answer).code();
        case WARNING_TEXT -> "another text for a warning";
      };
    }

    private static String warningsSymptom(String left, String right) {
      return left.equals(right) ? left + " repeated or ordered differently" : instead(right, left);
    }

    private static String typesSymptom(String[] left, String[] right) {
      int column = Math.min(Arrays.mismatch(left, right), Math.min(left.length, right.length) - 1);
      return instead(right[column], left[column]).replaceAll("width \\d+", "with a width");
    }

    private static String instead(String found, String expected) {
      return found + " instead of " + expected;
    }

    private static String codes(String text, String none) {
      SortedSet<String> codes = new TreeSet<>();
      CODES.matcher(text).results().forEach(code -> codes.add(code.group()));
      return codes.isEmpty() ? none : String.join(" and ", codes).toLowerCase(Locale.ROOT);
    }
  }
}
