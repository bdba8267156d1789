package org.numspec.reference.statement.definition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.Outcome;
import org.numspec.reference.column.Column;
import org.numspec.reference.release.DefinitionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.table.Key;
import org.numspec.reference.table.Layout;
import org.numspec.reference.type.DataType;

/** SHOW WARNINGS and SHOW COLUMNS. */
public final class Show {
  private Show() {}

  public static Outcome warnings(List<Outcome.Warning> warnings) {
    List<List<@Nullable String>> rows = new ArrayList<>();
    warnings.forEach(
        warning ->
            rows.add(
                List.of(warning.level(), Integer.toString(warning.code()), warning.message())));
    return new Outcome.Rows(
        List.of(
            column("Level", "VARCHAR"),
            column("Code", "INT UNSIGNED"),
            column("Message", "VARCHAR")),
        rows,
        List.of());
  }

  public static Outcome columns(Context context, Layout layout) {
    List<List<@Nullable String>> rows = new ArrayList<>();
    for (int i = 0; i < layout.columns().size(); i++) {
      Column column = layout.columns().get(i);
      rows.add(
          Arrays.asList(
              column.name(),
              column.type().describe(context),
              column.nullable() ? "YES" : "NO",
              keyRole(layout, i),
              defaultText(context, column),
              column.autoIncrement() ? "auto_increment" : ""));
    }
    String keyType = context.has(DefinitionTrait.DATA_DICTIONARY) ? "CHAR" : "VARCHAR";
    return new Outcome.Rows(
        List.of(
            column("Field", "VARCHAR"),
            column(
                "Type", context.has(DefinitionTrait.DATA_DICTIONARY) ? "LONGTEXT" : "MEDIUMTEXT"),
            column("Null", "VARCHAR"),
            column("Key", keyType),
            column("Default", "MEDIUMTEXT"),
            column("Extra", "VARCHAR")),
        rows,
        List.of());
  }

  private static @Nullable String defaultText(Context context, Column column) {
    if (column.type().dataType() == DataType.BIT && column.defaultValue() instanceof Long bits) {
      return "b'" + Long.toBinaryString(bits) + "'";
    }
    return column.reader(context, "", column::defaultValue).text();
  }

  private static String keyRole(Layout layout, int position) {
    if (layout.identity().filter(key -> key.columns().contains(position)).isPresent()) {
      return "PRI";
    }
    List<Key> led = layout.keys().stream().filter(key -> key.columns().get(0) == position).toList();
    if (led.stream().anyMatch(key -> key.isUnique() && key.columns().size() == 1)) {
      return "UNI";
    }
    return led.isEmpty() ? "" : "MUL";
  }

  private static Outcome.Column column(String name, String type) {
    return new Outcome.Column(name, type, null);
  }
}
