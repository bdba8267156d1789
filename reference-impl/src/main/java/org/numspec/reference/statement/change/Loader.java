package org.numspec.reference.statement.change;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.numspec.reference.column.Column;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.release.StorageTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Change;
import org.numspec.reference.table.Layout;
import org.numspec.reference.table.Row;
import org.numspec.reference.table.Schema;
import org.numspec.reference.table.Table;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.text.Encoding;
import org.numspec.reference.util.Lists;

/** LOAD DATA. With LOCAL it behaves as with IGNORE, since the client cannot be stopped midway. */
public final class Loader {
  private final Context context;
  private final Change.LoadData load;
  private final Layout layout;
  private final Writer writer;
  private final RowFiller filler;
  private final boolean replaces;
  private final Encoding encoding;
  private final String content;
  private final Set<Integer> lastGivenNull = new HashSet<>();

  public Loader(Context context, Schema schema, Change.LoadData load) {
    Table table = schema.tableToChange(load.table());
    this.context = context;
    this.load = load;
    this.encoding = schema.collation(context).encoding();
    this.layout = table.layout();
    this.replaces = load.onDuplicate() == Change.OnDuplicate.REPLACE;
    if (replaces && load.local()) {
      throw new UnsupportedSql("LOAD DATA LOCAL with REPLACE");
    }
    boolean ignore = load.onDuplicate() == Change.OnDuplicate.IGNORE || load.local();
    this.writer = new Writer(context, schema, table, ignore, 0);
    this.filler = writer.filler();
    writer.begin();
    schema.programs().checkSilent(layout, "INSERT");
    this.content =
        schema
            .file(load.file())
            .orElseThrow(
                () -> new UnsupportedSql("file '" + load.file() + "', which was not provided"));
  }

  public long run() {
    List<Integer> positions = filler.positions(load.columns());
    if (Lists.any(positions, position -> layout.columns().get(position).isGenerated())) {
      throw new UnsupportedSql("LOAD DATA into a generated column");
    }
    return writer.atomically(
        () -> {
          List<List<Optional<String>>> lines =
              new DelimitedText(load.fieldEnd(), load.lineEnd()).split(Bytes.encode(content));
          long inserted = 0;
          for (long i = load.skippedLines(); i < lines.size(); i++) {
            context.diagnostics().setRow(i - load.skippedLines() + 1);
            inserted += loadRow(positions, lines.get((int) i));
          }
          return inserted;
        });
  }

  /** A server reads the file in the schema's character set. */
  private String field(Column column, String bytes) {
    return column.type().hasCharset() && column.type().encoding() != Encoding.BINARY
        ? encoding.fromOwnBytes(bytes)
        : bytes;
  }

  private long loadRow(List<Integer> positions, List<Optional<String>> fields) {
    long number = context.diagnostics().row();
    Row row = filler.blankRow();
    for (int i = 0; i < positions.size(); i++) {
      int position = positions.get(i);
      Column column = layout.columns().get(position);
      if (column.type().dataType().isCarried()
          && (i >= fields.size() || fields.get(i).isEmpty() && !column.nullable())) {
        throw new UnsupportedSql("a missing value of type " + column.type().dataType());
      }
      if (i >= fields.size()) {
        context.warn(StatementCondition.TOO_FEW_FIELDS, number);
        boolean none = column.nullable() && column.defaultValue() == null;
        boolean staysNull =
            lastGivenNull.contains(position) && context.has(StorageTrait.MISSING_FIELD_STAYS_NULL);
        row.set(position, none || staysNull ? null : column.type().zero());
      } else if (fields.get(i).isPresent()) {
        lastGivenNull.remove(position);
        row.set(
            position,
            filler.assignment(position).fromText(field(column, fields.get(i).get()), false));
      } else {
        if (!column.nullable()) {
          lastGivenNull.add(position);
        }
        row.set(position, null);
      }
      context.diagnostics().stopIfFailed();
    }
    for (int position : positions) {
      Column column = layout.columns().get(position);
      if (row.get(position) == null && !column.nullable() && !column.autoIncrement()) {
        context.warn(StatementCondition.NULL_TO_NOT_NULL, column.name(), number);
        row.set(position, column.type().zero());
      }
    }
    filler.complete(row, positions::contains);
    long inserted = replaces ? writer.replace(row) : writer.insert(row);
    // One terminator may close the last field.
    boolean closed = fields.get(fields.size() - 1).equals(Optional.of(""));
    if (fields.size() > positions.size() + (closed ? 1 : 0)) {
      context.warn(StatementCondition.TOO_MANY_FIELDS, number);
    }
    return inserted;
  }
}
