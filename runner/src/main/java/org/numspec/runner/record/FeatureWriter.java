package org.numspec.runner.record;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Binding;
import org.numspec.reports.model.Column;
import org.numspec.reports.model.Observation;
import org.numspec.runner.input.SqlScript;
import org.numspec.runner.input.StringSyntax;

/** Builds the text of a feature that asserts everything that each statement returned. */
public final class FeatureWriter {
  private final StringBuilder text = new StringBuilder();
  private boolean assertsWarnings = true;
  private String keyword = "";
  private StringSyntax syntax = StringSyntax.DEFAULT;

  /** Starts a feature, with comment lines above it. */
  public FeatureWriter(String title, List<String> comments) {
    comments.forEach(comment -> text.append("# ").append(GherkinText.line(comment)).append('\n'));
    text.append("Feature: ").append(GherkinText.line(title)).append('\n');
  }

  /** For a target that cannot report warnings, where having none says nothing. */
  public FeatureWriter withoutWarnings() {
    assertsWarnings = false;
    return this;
  }

  /**
   * Adds a scenario.
   *
   * @param files what LOAD DATA reads, by name; each ends with a newline
   */
  public FeatureWriter scenario(
      String title,
      List<String> comments,
      List<String> tags,
      Map<String, String> files,
      List<Observation> observations) {
    text.append('\n');
    comments.forEach(comment -> text.append("  # ").append(GherkinText.line(comment)).append('\n'));
    if (!tags.isEmpty()) {
      text.append("  ").append(String.join(" ", tags)).append('\n');
    }
    text.append("  Scenario: ").append(GherkinText.line(title)).append('\n');
    keyword = "";
    syntax = StringSyntax.DEFAULT;
    files.forEach(
        (name, content) -> {
          step("Given", "the file " + GherkinText.quoted(name) + " contains:");
          text.append(GherkinText.docString(content.substring(0, content.length() - 1)));
        });
    for (Observation observation : observations) {
      if (observation.parameters().isEmpty()) {
        execute(asOneStatement(observation.sql()));
      } else {
        execute(observation.sql(), observation.parameters());
      }
      syntax = syntax.after(observation.sql());
      expect(observation.answer());
    }
    return this;
  }

  /** The feature so far. */
  public String text() {
    return text.toString();
  }

  /** A step splits its SQL as a script, so a body's semicolons need another delimiter. */
  private String asOneStatement(String sql) {
    if (!sql.contains(";") || SqlScript.split(sql, "SQL", syntax).size() == 1) {
      return sql;
    }
    String delimiter = "//";
    while (sql.contains(delimiter)) {
      delimiter += "/";
    }
    return "DELIMITER " + delimiter + "\n" + sql + "\n" + delimiter;
  }

  private void execute(String sql, List<Binding> parameters) {
    step(
        "When",
        "I execute " + GherkinText.quoted(sql.replace('\n', ' ')) + " with the parameters:");
    List<List<@Nullable String>> rows = new ArrayList<>();
    parameters.forEach(each -> rows.add(Arrays.asList(each.type(), each.text())));
    text.append(GherkinText.table(rows));
  }

  private void execute(String sql) {
    if (GherkinText.fitsInStep(sql)) {
      step("When", "I execute " + GherkinText.quoted(sql));
    } else {
      step("When", "I execute:");
      text.append(GherkinText.docString(sql));
    }
  }

  private void expect(Answer answer) {
    if (answer instanceof Answer.Failed failed) {
      expectError(failed);
      return;
    }
    if (answer instanceof Answer.Rows rows) {
      expectRows(rows);
    } else if (answer instanceof Answer.Done done) {
      step("Then", "it affects " + done.affected() + (done.affected() == 1 ? " row" : " rows"));
    } else {
      throw new IllegalArgumentException("no step asserts " + answer);
    }
    if (!answer.warnings().isEmpty()) {
      table(
          "the warnings are:",
          answer.warnings().stream()
              .map(each -> List.of(each.level(), String.valueOf(each.code()), each.message()))
              .toList());
    } else if (assertsWarnings) {
      step("Then", "there are no warnings");
    }
  }

  private void expectError(Answer.Failed failed) {
    String error = "it fails with error " + failed.code();
    if (GherkinText.fitsInStep(failed.message()) && failed.sqlState().matches("\\w{5}")) {
      step("Then", error + " (" + failed.sqlState() + ") " + GherkinText.quoted(failed.message()));
    } else {
      step("Then", error);
      text.append("    # A step cannot hold its message: ")
          .append(GherkinText.line(failed.message()))
          .append('\n');
    }
  }

  private void expectRows(Answer.Rows rows) {
    if (rows.rows().isEmpty()) {
      step("Then", "there are no rows");
    } else {
      table("the rows are:", rows.rows());
    }
    List<Column> columns = rows.columns();
    table("the column names are:", List.of(columns.stream().map(Column::name).toList()));
    table("the column types are:", List.of(columns.stream().map(Column::type).toList()));
    if (columns.stream().anyMatch(column -> column.width() != null)) {
      List<@Nullable String> widths = new ArrayList<>();
      columns.forEach(each -> widths.add(each.width() == null ? null : each.width().toString()));
      table("the display widths are:", List.of(widths));
    }
  }

  private void table(String step, List<? extends List<? extends @Nullable String>> rows) {
    step("Then", step);
    text.append(GherkinText.table(rows));
  }

  private void step(String kind, String step) {
    text.append("    ").append(kind.equals(keyword) ? "And" : kind).append(' ').append(step);
    text.append('\n');
    keyword = kind;
  }
}
