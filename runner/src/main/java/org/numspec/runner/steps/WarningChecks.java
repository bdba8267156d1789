package org.numspec.runner.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.model.Warning;
import org.numspec.runner.input.BadInputException;

/** Checks on the level, code, text and order of warnings. */
final class WarningChecks {
  private static final Pattern LEVEL_AND_CODE =
      Pattern.compile("(?i)\\s*(note|warning|error)\\s+([0-9]{1,9})\\s*");

  /** A server sends no warnings beside an error, so this check alone passes over one. */
  private static final Check NONE = answer -> compare(List.of(), answer.warnings());

  private WarningChecks() {}

  /** An expected warning; an empty message matches any. */
  private record Expected(String level, int code, String message) {}

  static Check none() {
    return NONE;
  }

  static Check ofTable(List<List<@Nullable String>> rows) {
    List<Expected> expected = new ArrayList<>();
    for (List<@Nullable String> row : rows) {
      Expected warning =
          row.size() < 2 || row.size() > 3
              ? null
              : parse(row.get(0) + " " + row.get(1), row.size() < 3 ? "" : "" + row.get(2));
      if (warning == null) {
        throw new BadInputException(
            "a warning row is | Note, Warning or Error | code | message |, where the message is"
                + " optional, and there is no header row");
      }
      expected.add(warning);
    }
    return succeedsWith(expected);
  }

  static Check ofOutcome(String outcome) {
    if (outcome.strip().equalsIgnoreCase("ok")) {
      return succeedsWith(List.of());
    }
    List<Expected> expected = new ArrayList<>();
    for (String item : outcome.split(",", -1)) {
      Expected warning = parse(item, "");
      if (warning == null) {
        throw new BadInputException(
            "\"%s\" is not an outcome: write \"ok\", \"error 1264\" or a list such as \"warning 1292, note 1265\""
                .formatted(outcome));
      }
      expected.add(warning);
    }
    return succeedsWith(expected);
  }

  private static @Nullable Expected parse(String levelAndCode, String message) {
    Matcher matcher = LEVEL_AND_CODE.matcher(levelAndCode);
    if (!matcher.matches()) {
      return null;
    }
    String level = matcher.group(1);
    return new Expected(
        Character.toUpperCase(level.charAt(0)) + level.substring(1).toLowerCase(Locale.ROOT),
        Integer.parseInt(matcher.group(2)),
        message);
  }

  private static Check succeedsWith(List<Expected> expected) {
    return answer ->
        answer instanceof Answer.Failed
            ? Mismatch.ofValue("success with " + describe(expected), answer)
            : compare(expected, answer.warnings());
  }

  private static @Nullable Mismatch compare(List<Expected> expected, List<Warning> actual) {
    boolean sameCodes = expected.size() == actual.size();
    boolean sameText = true;
    for (int i = 0; sameCodes && i < expected.size(); i++) {
      Expected wanted = expected.get(i);
      Warning got = actual.get(i);
      sameCodes = wanted.code() == got.code() && wanted.level().equals(got.level());
      sameText &= wanted.message().isEmpty() || wanted.message().equals(got.message());
    }
    if (sameCodes && sameText) {
      return null;
    }
    List<Expected> got =
        actual.stream().map(it -> new Expected(it.level(), it.code(), it.message())).toList();
    return new Mismatch(
        describe(expected), describe(got), sameCodes ? Aspect.MESSAGES : Aspect.WARNINGS, true);
  }

  private static String describe(List<Expected> warnings) {
    return warnings.isEmpty()
        ? "no warnings"
        : warnings.stream()
            .map(it -> (it.level() + " " + it.code() + " " + it.message()).strip())
            .collect(Collectors.joining("; "));
  }
}
