package org.numspec.reference.statement.query;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.Result;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Reference;
import org.numspec.reference.expr.ResultText;
import org.numspec.reference.release.QueryTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.statement.query.from.Field;
import org.numspec.reference.statement.query.from.Relation;
import org.numspec.reference.util.FixedList;

/** Gathers what a client is sent for a query. */
final class ResultRows {
  private final Context context;
  private final List<RowSource.Output> outputs;

  ResultRows(Context context, List<RowSource.Output> outputs) {
    this.context = context;
    this.outputs = outputs;
  }

  Result readFrom(RowSource source) {
    List<List<@Nullable String>> rows = new ArrayList<>();
    source.forEachRow(() -> rows.add(row()));
    return result(rows);
  }

  /** For outputs that have one row, and need not be moved to it. */
  Result readOnce() {
    return result(FixedList.of(row()));
  }

  private Result result(List<List<@Nullable String>> rows) {
    Result.Column[] columns = new Result.Column[outputs.size()];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = column(outputs.get(i));
    }
    return new Result.Rows(FixedList.around(columns), rows, context.diagnostics().raised());
  }

  private List<@Nullable String> row() {
    @Nullable String[] cells = new String[outputs.size()];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = ResultText.of(Reference.target(outputs.get(i).expr()));
      context.diagnostics().stopIfFailed();
    }
    return FixedList.<@Nullable String>around(cells);
  }

  private Result.Column column(RowSource.Output output) {
    // A client is told the type of the temporary table's column, if the value is read from one.
    Expr sent = Reference.target(output.expr());
    Expr origin = Reference.origin(output.expr());
    Integer width = sent == origin || sent == output.expr() ? output.width() : null;
    if (sent != origin
        && Relation.Cell.of(origin) != null
        && context.has(QueryTrait.TEMPORARY_COLUMNS_HAVE_TABLES)) {
      width = Field.widthOf(sent.type().withLength(origin.type().length()));
    }
    return new Result.Column(output.name(), sent.type().displayName(), width);
  }
}
