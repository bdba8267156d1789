package org.numspec.runner.steps;

import io.cucumber.messages.types.Examples;
import io.cucumber.messages.types.Scenario;
import io.cucumber.messages.types.Step;
import io.cucumber.messages.types.TableRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.numspec.runner.input.Problems;

/**
 * Checks the steps of one file before Cucumber sees them. Cucumber builds every example row at
 * once, and takes minutes over a long step that it does not know.
 */
final class StepLint {
  private static final int LONGEST_TEXT = 4_000_000;
  private static final long MOST_CHARACTERS = 50_000_000;
  private static final long MOST_STEPS = 500_000;
  private static final Pattern AFTER_LAST_PIPE = Pattern.compile("[\\h\\p{Cf}]*+(#.*)?");

  private final FeatureFile file;
  private final Problems problems;
  private final List<String> lines;
  private long characters;
  private long steps;
  private boolean runnable = true;
  private boolean tooLarge;

  StepLint(FeatureFile file, Problems problems) {
    this.file = file;
    this.problems = problems;
    this.lines = file.text().lines().toList();
  }

  /** Whether the file can be handed to Cucumber. */
  boolean isRunnable() {
    return runnable;
  }

  void check(Scenario scenario, List<Step> background) {
    List<Step> all = new ArrayList<>(background);
    all.addAll(scenario.getSteps());
    all.forEach(step -> step.getDataTable().ifPresent(table -> checkPipes(table.getRows())));
    for (Examples examples : scenario.getExamples()) {
      examples.getTableHeader().ifPresent(header -> checkPipes(List.of(header)));
      checkPipes(examples.getTableBody());
      if (!examples.getTableBody().isEmpty()) {
        checkPlaceholders(scenario, OutlineRows.columns(examples));
      }
    }
    if (scenario.getExamples().isEmpty()
        && scenario.getKeyword().matches(".* (Outline|Template)")) {
      checkPlaceholders(scenario, List.of());
    }
    for (OutlineRows.Row row : OutlineRows.of(scenario)) {
      fill(scenario.getName(), row, GherkinLint.line(scenario.getLocation()));
      for (int i = 0; i < all.size() && !tooLarge; i++) {
        check(all.get(i), i < background.size() ? plain(row) : row);
      }
    }
  }

  /** Gherkin drops, without a word, whatever follows a row's last pipe. */
  boolean checkPipe(int line) {
    String row = line > 0 && line <= lines.size() ? lines.get(line - 1).strip() : "";
    int last = 0;
    for (int i = 0; i < row.length(); i += row.charAt(i) == '\\' ? 2 : 1) {
      last = row.charAt(i) == '|' ? i : last;
    }
    boolean open =
        row.startsWith("|") && !AFTER_LAST_PIPE.matcher(row.substring(last + 1)).matches();
    if (open) {
      refuse(line, "this table row lacks its closing |, so its last cell would be dropped");
    }
    return !open;
  }

  private void checkPipes(List<TableRow> rows) {
    rows.forEach(row -> checkPipe(GherkinLint.line(row.getLocation())));
  }

  private void checkPlaceholders(Scenario scenario, List<String> columns) {
    checkPlaceholders(scenario.getName(), columns, GherkinLint.line(scenario.getLocation()));
    for (Step step : scenario.getSteps()) {
      int line = GherkinLint.line(step.getLocation());
      checkPlaceholders(step.getText(), columns, line);
      arguments(step).forEach(text -> checkPlaceholders(text, columns, line));
    }
  }

  private void checkPlaceholders(String text, List<String> columns, int line) {
    String complaint = text.indexOf('<') < 0 ? "" : OutlineRows.unfilled(text, columns);
    if (!complaint.isEmpty()) {
      refuse(line, complaint);
    }
  }

  private void check(Step step, OutlineRows.Row row) {
    int line = GherkinLint.line(step.getLocation());
    if (++steps > MOST_STEPS) {
      overLimit(row.line(), "the file runs", MOST_STEPS, "steps");
    }
    String text = fill(step.getText(), row, line);
    arguments(step).forEach(argument -> fill(argument, row, line));
    if (!tooLarge && !Vocabulary.matches(text)) {
      runnable = false;
      problems.add(
          file.path(), line, () -> Vocabulary.explainUndefined(text) + file.invisibleCause(line));
    }
  }

  private String fill(String text, OutlineRows.Row row, int line) {
    String filled = tooLarge ? "" : row.fill(text, LONGEST_TEXT);
    if (filled == null) {
      String what =
          row.columns().isEmpty() ? "this" : "filled in from line " + row.line() + ", this";
      overLimit(line, what + " holds", LONGEST_TEXT, "characters");
      return "";
    }
    characters += filled.length() + 1;
    if (characters > MOST_CHARACTERS) {
      overLimit(row.line(), "filled in, the file holds", MOST_CHARACTERS, "characters");
    }
    return filled;
  }

  private void overLimit(int line, String what, long limit, String unit) {
    if (!tooLarge) {
      refuse(
          line, String.format(Locale.ROOT, "%s more than the limit of %,d %s", what, limit, unit));
    }
    tooLarge = true;
  }

  private void refuse(int line, String message) {
    runnable = false;
    problems.add(file.path(), line, message);
  }

  private static OutlineRows.Row plain(OutlineRows.Row row) {
    return new OutlineRows.Row(List.of(), List.of(), row.line());
  }

  private static List<String> arguments(Step step) {
    List<String> texts = new ArrayList<>();
    step.getDocString().ifPresent(docString -> texts.add(docString.getContent()));
    step.getDataTable()
        .ifPresent(table -> table.getRows().forEach(row -> texts.addAll(OutlineRows.cells(row))));
    return texts;
  }
}
