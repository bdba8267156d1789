package org.numspec.reference.statement.definition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.column.Column;
import org.numspec.reference.column.ColumnType;
import org.numspec.reference.diagnostics.Result;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.release.DefinitionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Formula;
import org.numspec.reference.table.Engine;
import org.numspec.reference.table.Key;
import org.numspec.reference.table.Layout;
import org.numspec.reference.table.Schema;
import org.numspec.reference.table.Table;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.text.Encoding;

/** SHOW WARNINGS, SHOW COLUMNS and SHOW CREATE TABLE. */
public final class Show {
  private Show() {}

  public static Result warnings(List<Result.Warning> warnings) {
    List<List<@Nullable String>> rows = new ArrayList<>();
    warnings.forEach(
        warning ->
            rows.add(
                List.of(warning.level(), Integer.toString(warning.code()), warning.message())));
    return new Result.Rows(
        List.of(
            column("Level", "VARCHAR"),
            column("Code", "INT UNSIGNED"),
            column("Message", "VARCHAR")),
        rows,
        List.of());
  }

  /** ANALYZE TABLE. What the other engines answer depends on their files. */
  static Result analysis(List<Layout> tables) {
    List<List<@Nullable String>> rows = new ArrayList<>();
    for (Layout table : tables) {
      if (table.engine() != Engine.INNODB) {
        throw new UnsupportedSql("ANALYZE of a " + table.engine().title() + " table");
      }
      rows.add(Arrays.asList(Schema.qualified(table.name()), "analyze", "status", "OK"));
    }
    return new Result.Rows(
        List.of(
            column("Table", "VARCHAR"),
            column("Op", "VARCHAR"),
            column("Msg_type", "VARCHAR"),
            column("Msg_text", "MEDIUMTEXT")),
        rows,
        List.of());
  }

  static Result createTable(Context context, Table table) {
    List<List<@Nullable String>> rows = new ArrayList<>();
    rows.add(Arrays.asList(table.layout().name(), new TableText(context, table).sql()));
    return new Result.Rows(
        List.of(column("Table", "VARCHAR"), column("Create Table", "VARCHAR")),
        rows,
        context.diagnostics().raised());
  }

  static Result columns(Context context, Layout layout) {
    // The data dictionary knows nothing of a temporary table.
    boolean listed = context.has(DefinitionTrait.DATA_DICTIONARY) && !layout.details().temporary();
    List<List<@Nullable String>> rows = new ArrayList<>();
    for (int i = 0; i < layout.columns().size(); i++) {
      Column column = layout.columns().get(i);
      rows.add(
          Arrays.asList(
              column.name(),
              column.type().describe(context),
              column.nullable() ? "YES" : "NO",
              keyRole(layout, i),
              defaultText(context, layout, column, listed),
              extra(context, column, listed)));
    }

    return new Result.Rows(
        List.of(
            column("Field", "VARCHAR"),
            column("Type", listed ? "LONGTEXT" : "MEDIUMTEXT"),
            column("Null", "VARCHAR"),
            column("Key", listed ? "CHAR" : "VARCHAR"),
            column("Default", "MEDIUMTEXT"),
            column("Extra", "VARCHAR")),
        rows,
        context.diagnostics().raised());
  }

  private static @Nullable String defaultText(
      Context context, Layout layout, Column column, boolean listed) {
    Formula formula = column.formula();
    if (formula != null) {
      column.checkFormulaKnown();
      if (formula.isGenerated()) {
        return null;
      }
      String sql = new FormulaRules(context, layout).sql(formula.node());
      return listed ? sql.replace("'", "\\'") : "(" + sql + ")";
    }
    ColumnType type = column.type();
    if (column.defaultValue() instanceof String bytes
        && !bytes.isEmpty()
        && type.hasCharset()
        && type.encoding() == Encoding.BINARY
        && listed) {
      return "0x" + Bytes.hex(bytes.split("\0", 2)[0]);
    }
    return TableText.defaultText(context, column);
  }

  private static String extra(Context context, Column column, boolean listed) {
    StringJoiner extra = new StringJoiner(" ");
    if (!listed && context.has(DefinitionTrait.DATA_DICTIONARY)) {
      extra.setEmptyValue("NULL");
    }
    Formula formula = column.formula();
    if (column.autoIncrement()) {
      extra.add("auto_increment");
    } else if (formula != null && formula.isGenerated()) {
      extra.add(formula.role() + " GENERATED");
    } else if (listed && (formula != null || column.defaultValue() == Column.UNKNOWN)) {
      extra.add("DEFAULT_GENERATED");
    }
    if (column.extras().stamped()) {
      extra.add("on update " + TableText.clock(column));
    }
    return extra.toString();
  }

  private static String keyRole(Layout layout, int position) {
    if (layout.identity().filter(key -> key.columns().contains(position)).isPresent()) {
      return "PRI";
    }
    List<Key> led =
        layout.allKeys().stream().filter(key -> key.columns().get(0) == position).toList();
    if (led.stream().anyMatch(key -> key.isUnique() && key.columns().size() == 1)) {
      return "UNI";
    }
    return led.isEmpty() ? "" : "MUL";
  }

  private static Result.Column column(String name, String type) {
    return new Result.Column(name, type, null);
  }
}
