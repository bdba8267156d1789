package org.numspec.reference.statement;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.Outcome;
import org.numspec.reference.expr.Cells;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Statement;
import org.numspec.reference.table.Schema;

/** A resolved query. Its consumer reads {@link #outputs} at each row, in whatever way it needs. */
interface RowSource {
  /** A result column and the expression that gives it. */
  record Output(String name, Expr expr, @Nullable Integer width) {}

  static RowSource of(Context context, Schema schema, Statement.Query query) {
    return query instanceof Statement.Select select
        ? new Selection(context, schema, select)
        : new UnionRows(context, schema, (Statement.Union) query);
  }

  List<Output> outputs();

  void forEachRow(Runnable consumer);

  default Outcome outcome(Context context) {
    List<List<@Nullable String>> rows = new ArrayList<>();
    forEachRow(
        () -> {
          List<@Nullable String> cells = new ArrayList<>();
          outputs().forEach(output -> cells.add(Cells.of(output.expr())));
          rows.add(cells);
        });
    List<Outcome.Column> columns = new ArrayList<>();
    outputs()
        .forEach(
            output ->
                columns.add(
                    new Outcome.Column(
                        output.name(), output.expr().type().displayName(), output.width())));
    return new Outcome.Rows(columns, rows, context.diagnostics().raised());
  }
}
