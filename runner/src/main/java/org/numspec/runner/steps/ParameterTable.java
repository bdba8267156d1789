package org.numspec.runner.steps;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.numspec.runner.api.Parameter;
import org.numspec.runner.input.BadInputException;

/** Reads the rows {@code | TYPE | value |} that give a statement its parameters. */
final class ParameterTable {
  private ParameterTable() {}

  static List<Parameter> read(List<List<@Nullable String>> rows) {
    return rows.stream().map(ParameterTable::parameter).toList();
  }

  private static Parameter parameter(List<@Nullable String> row) {
    if (row.size() != 2) {
      throw new BadInputException("a parameter is | TYPE | value |, and there is no header row");
    }
    Parameter.Type type = type(Objects.requireNonNullElse(row.get(0), "NULL"));
    String value = row.get(1);
    try {
      return new Parameter(type, type == Parameter.Type.NULL && "".equals(value) ? null : value);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
  }

  private static Parameter.Type type(String label) {
    for (Parameter.Type type : Parameter.Type.values()) {
      if (type.label().equalsIgnoreCase(label.replaceAll("\\s+", " "))) {
        return type;
      }
    }
    List<String> known = Arrays.stream(Parameter.Type.values()).map(Parameter.Type::label).toList();
    throw new BadInputException(
        "'" + label + "' is not a parameter's type; write one of " + String.join(", ", known));
  }
}
