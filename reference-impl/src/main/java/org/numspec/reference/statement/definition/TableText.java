package org.numspec.reference.statement.definition;

import java.math.BigInteger;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.column.Column;
import org.numspec.reference.column.ColumnType;
import org.numspec.reference.column.Quoting;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.number.Integers;
import org.numspec.reference.release.DefinitionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.SqlMode;
import org.numspec.reference.syntax.Element;
import org.numspec.reference.syntax.Formula;
import org.numspec.reference.syntax.KeyDefinition;
import org.numspec.reference.syntax.TableOptions;
import org.numspec.reference.table.ForeignKeyText;
import org.numspec.reference.table.Layout;
import org.numspec.reference.table.Table;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.text.Collation;
import org.numspec.reference.text.Encoding;
import org.numspec.reference.type.DataType;

/** Writes the CREATE TABLE statement that SHOW CREATE TABLE gives. */
final class TableText {
  private final Context context;
  private final Table table;
  private final Layout layout;
  private final FormulaRules formulas;
  private final boolean fromDictionary;

  TableText(Context context, Table table) {
    this.context = context;
    this.table = table;
    this.layout = table.layout();
    this.formulas = new FormulaRules(context, layout);
    this.fromDictionary = context.has(DefinitionTrait.DATA_DICTIONARY);
  }

  static String clock(Column column) {
    int places = column.type().scale();
    return places == 0 ? "CURRENT_TIMESTAMP" : "CURRENT_TIMESTAMP(" + places + ")";
  }

  /** A default that is a value, without quotes. */
  static @Nullable String defaultText(Context context, Column column) {
    Object value = column.defaultValue();
    if (value == Column.UNKNOWN) {
      return clock(column);
    }
    if (column.type().dataType() == DataType.BIT && value instanceof Long bits) {
      return "b'" + Long.toBinaryString(bits) + "'";
    }
    String text = column.reader(context, "", () -> value).text();
    if (text != null && (!Bytes.isUtf8(text) || !Encoding.UTF8MB3.holdsAll(text))) {
      throw new UnsupportedSql("showing a default that is not utf8mb3 text");
    }
    return text == null ? null : Bytes.decode(text);
  }

  String sql() {
    StringJoiner lines = new StringJoiner(",\n  ", " (\n  ", "\n)");
    layout.columns().forEach(column -> lines.add(column(column)));
    layout.allKeys().forEach(key -> lines.add(key(key.definition())));
    layout.details().foreignKeys().forEach(key -> lines.add(ForeignKeyText.of(context, key)));
    for (Element.Check check : layout.details().checks()) {
      lines.add(
          "CONSTRAINT "
              + name(check.name())
              + " CHECK ("
              + formulas.sql(check.condition())
              + ")"
              + when(!check.enforced(), " /*!80016 NOT ENFORCED */"));
    }
    return "CREATE "
        + when(layout.details().temporary(), "TEMPORARY ")
        + "TABLE "
        + name(layout.name())
        + lines
        + when(!context.has(SqlMode.ANSI), options());
  }

  private String column(Column column) {
    ColumnType type = column.type();
    Formula formula = column.formula();
    String generated =
        formula == null || !formula.isGenerated()
            ? ""
            : " GENERATED ALWAYS AS (" + formulas.sql(formula.node()) + ") " + formula.role();
    return name(column.name())
        + " "
        + type.describe(context)
        + when(type.hasCharset() && type.encoding() != Encoding.BINARY, charset(type.text()))
        + generated
        + (column.nullable() ? when(type.dataType() == DataType.TIMESTAMP, " NULL") : " NOT NULL")
        + defaultClause(column)
        + when(column.extras().stamped(), " ON UPDATE " + clock(column))
        + when(column.autoIncrement(), " AUTO_INCREMENT")
        + comment(column.extras().comment());
  }

  private String charset(ColumnType.Text text) {
    Collation collation = text.collation();
    boolean inherited = collation == layout.details().collation();
    boolean explicit = text.explicit() && fromDictionary;
    return when(
            !inherited || explicit,
            " CHARACTER SET " + collation.encoding().sqlName(context.release()))
        + when(
            explicit || !isUsual(collation) || !inherited && isAlwaysNamed(collation),
            " COLLATE " + collation.sqlName(context.release()));
  }

  private boolean isUsual(Collation collation) {
    return collation == Collation.defaultOf(collation.encoding(), context.release());
  }

  /** Where the default of utf8mb4 has changed, it is spelled out. */
  private boolean isAlwaysNamed(Collation collation) {
    return fromDictionary && collation.encoding() == Encoding.UTF8MB4;
  }

  private String defaultClause(Column column) {
    Formula formula = column.formula();
    if (formula != null) {
      column.checkFormulaKnown();
      return formula.isGenerated() ? "" : " DEFAULT (" + formulas.sql(formula.node()) + ")";
    }
    String text = defaultText(context, column);
    if (text == null) {
      return when(
          !column.lacksDefault()
              && !column.autoIncrement()
              && column.type().dataType() != DataType.TEXT,
          " DEFAULT NULL");
    }
    boolean bare =
        column.defaultValue() == Column.UNKNOWN || column.type().dataType() == DataType.BIT;
    return " DEFAULT " + (bare ? text : Quoting.text(text));
  }

  private String key(KeyDefinition key) {
    String head =
        switch (key.sort()) {
          case PRIMARY -> "PRIMARY KEY";
          case PLAIN -> "KEY " + name(key.name());
          default -> key.sort() + " KEY " + name(key.name());
        };
    StringJoiner parts = new StringJoiner(",", " (", ")");
    for (KeyDefinition.Part part : key.parts()) {
      parts.add(
          name(part.column())
              + when(part.prefix() > 0, "(" + part.prefix() + ")")
              + when(part.descending(), " DESC"));
    }
    KeyDefinition.Options options = key.options();
    return head
        + parts
        + when(!options.using().isEmpty(), " USING " + options.using())
        + comment(options.comment())
        + when(!options.visible(), " /*!80000 INVISIBLE */");
  }

  private String options() {
    Collation collation = layout.details().collation();
    StringBuilder text =
        new StringBuilder(" ENGINE=" + layout.engine().title())
            .append(
                when(
                    table.nextAutoValue().compareTo(BigInteger.ONE) > 0,
                    " AUTO_INCREMENT=" + table.nextAutoValue().min(Integers.exact(-1, true))))
            .append(" DEFAULT CHARSET=" + collation.encoding().sqlName(context.release()))
            .append(
                when(
                    !isUsual(collation) || isAlwaysNamed(collation),
                    " COLLATE=" + collation.sqlName(context.release())));
    layout
        .details()
        .options()
        .forEach(
            (option, value) ->
                text.append(
                    " "
                        + option
                        + "="
                        + (option == TableOptions.Inert.COMMENT ? Quoting.text(value) : value)));
    return text.toString();
  }

  private static String comment(String comment) {
    return when(!comment.isEmpty(), " COMMENT " + Quoting.text(comment));
  }

  private String name(String name) {
    return Quoting.name(context, name);
  }

  private static String when(boolean present, String text) {
    return present ? text : "";
  }
}
