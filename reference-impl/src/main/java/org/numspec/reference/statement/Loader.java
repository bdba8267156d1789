package org.numspec.reference.statement;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.numspec.reference.column.Column;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Statement;
import org.numspec.reference.table.Layout;
import org.numspec.reference.table.Row;
import org.numspec.reference.table.Schema;
import org.numspec.reference.table.Table;
import org.numspec.reference.text.Bytes;

/** LOAD DATA. With LOCAL it behaves as with IGNORE, since the client cannot be stopped midway. */
final class Loader {
  private final Context context;
  private final Statement.LoadData load;
  private final Layout layout;
  private final Writer writer;
  private final String content;

  Loader(Context context, Schema schema, Statement.LoadData load) {
    Table table = schema.table(load.table());
    this.context = context;
    this.load = load;
    this.layout = table.layout();
    this.writer = new Writer(context, table, load.ignore() || load.local());
    this.content =
        schema
            .file(load.file())
            .orElseThrow(
                () -> new UnsupportedSql("file '" + load.file() + "', which was not provided"));
  }

  long run() {
    List<Integer> positions = writer.positions(load.columns());
    return writer.atomically(
        () -> {
          List<String> lines = split(Bytes.encode(content), load.lineEnd());
          if (lines.get(lines.size() - 1).isEmpty()) {
            lines.remove(lines.size() - 1);
          }
          long inserted = 0;
          for (long i = load.skippedLines(); i < lines.size(); i++) {
            context.diagnostics().setRow(i - load.skippedLines() + 1);
            inserted += loadRow(positions, split(lines.get((int) i), load.fieldEnd())) ? 1 : 0;
          }
          return inserted;
        });
  }

  private boolean loadRow(List<Integer> positions, List<String> fields) {
    long number = context.diagnostics().row();
    Row row = writer.blankRow();
    for (int i = 0; i < positions.size(); i++) {
      int position = positions.get(i);
      Column column = layout.columns().get(position);
      if (i >= fields.size()) {
        context.warn(StatementCondition.TOO_FEW_FIELDS, number);
        row.set(position, column.nullable() ? null : column.type().zero());
      } else if (!fields.get(i).equals("\\N")) {
        row.set(position, writer.assignment(position).fromText(fields.get(i), false));
      } else if (column.nullable() || column.autoIncrement()) {
        row.set(position, null);
      } else {
        context.warn(StatementCondition.NULL_TO_NOT_NULL, column.name(), number);
        row.set(position, column.type().zero());
      }
    }
    boolean inserted = writer.insert(row);
    if (fields.size() > positions.size()) {
      context.warn(StatementCondition.TOO_MANY_FIELDS, number);
    }
    return inserted;
  }

  private static List<String> split(String text, String terminator) {
    return new ArrayList<>(List.of(text.split(Pattern.quote(Bytes.encode(terminator)), -1)));
  }
}
