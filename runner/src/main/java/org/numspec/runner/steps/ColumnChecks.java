package org.numspec.runner.steps;

import java.util.List;
import java.util.function.Function;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.model.Column;
import org.numspec.runner.input.BadInputException;

/** Checks on the metadata of a result. */
final class ColumnChecks {
  private static final String DEFAULT_WIDTH = "default";

  private ColumnChecks() {}

  static Check types(List<String> expected) {
    return each(expected, Column::type);
  }

  static Check names(List<String> expected) {
    return each(expected, Column::name);
  }

  static Check widths(List<String> expected) {
    return each(
        expected.stream().map(ColumnChecks::width).toList(),
        column -> column.width() == null ? DEFAULT_WIDTH : column.width().toString());
  }

  private static String width(String cell) {
    if (cell.isEmpty() || cell.equals("NULL") || cell.equalsIgnoreCase(DEFAULT_WIDTH)) {
      return DEFAULT_WIDTH;
    }
    if (!cell.matches("[0-9]+")) {
      throw new BadInputException(
          "'" + cell + "' is not a display width: give a number or default");
    }
    return cell;
  }

  private static Check each(List<String> expected, Function<Column, String> property) {
    return answer -> {
      if (!(answer instanceof Answer.Rows rows)) {
        return Mismatch.ofValue(String.join(", ", expected), answer);
      }
      List<String> actual = rows.columns().stream().map(property).toList();
      return actual.equals(expected)
          ? null
          : new Mismatch(
              String.join(", ", expected), String.join(", ", actual), Aspect.TYPES, false);
    };
  }
}
