package org.numspec.runner.fuzz.campaign;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.numspec.reports.model.Answer;
import org.numspec.reports.verdict.Difference;

/** What running one case on a target and on its reference showed. */
sealed interface Trial {
  Pattern CODES = Pattern.compile("error \\d+|(?:Note|Warning|Error) \\d+");

  /** The kind of result, free of the case's own values. Shrinking must keep it. */
  String symptom();

  /** Every statement got the same answer. */
  record Agreed() implements Trial {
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
  record Broke(String reason) implements Trial {
    @Override
    public String symptom() {
      return "the target broke";
    }
  }

  /**
   * The first statement whose answers differ.
   *
   * @param differences gravest first, with the reference on the left
   */
  record Differed(String sql, Answer expected, List<Difference> differences) implements Trial {
    @Override
    public String symptom() {
      Difference gravest = differences.get(0);
      String left = gravest.left();
      String right = gravest.right();
      return switch (gravest.part()) {
        case RESULT ->
            left.startsWith("error ") || right.startsWith("error ")
                ? instead(codes(right, "success"), codes(left, "success"))
                : expected instanceof Answer.Done ? "another row count" : "another value";
        case WARNINGS -> warningsSymptom(codes(left, "no warning"), codes(right, "no warning"));
        case TYPES -> typesSymptom(left.split(", "), right.split(", "));
        case NAMES -> "another column name";
        case ERROR_TEXT -> "another text for error " + ((Answer.Failed) expected).code();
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
