package org.numspec.reference.statement.query;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.Outcome;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.ResultText;
import org.numspec.reference.number.NumberReader;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.syntax.Query;
import org.numspec.reference.table.Schema;

/** A resolved query. Its consumer reads {@link #outputs} at each row, in whatever way it needs. */
public interface RowSource {
  /** A result column and the expression that gives it. */
  record Output(String name, Expr expr, @Nullable Integer width) {}

  static RowSource of(Context context, Schema schema, Query query) {
    return query instanceof Query.Select select
        ? new Selection(context, schema, select)
        : new UnionRows(context, schema, (Query.Union) query);
  }

  /** The output that a bare integer in ORDER BY stands for; empty for any other key. */
  static Optional<Expr> numbered(List<Output> outputs, Node key) {
    if (!(key instanceof Node.Literal literal) || literal.form() != Node.Form.INTEGER) {
      return Optional.empty();
    }
    BigInteger position = NumberReader.integer(literal.text()).value();
    if (position.signum() == 0 || position.compareTo(BigInteger.valueOf(outputs.size())) > 0) {
      throw ExpressionCondition.UNKNOWN_COLUMN.error(literal.text(), "order clause");
    }
    return Optional.of(outputs.get(position.intValue() - 1).expr());
  }

  static Optional<Expr> named(List<Output> outputs, Node.Name name) {
    return outputs.stream()
        .filter(output -> output.name().equalsIgnoreCase(name.column()))
        .map(Output::expr)
        .findFirst();
  }

  List<Output> outputs();

  void forEachRow(Runnable consumer);

  default Outcome outcome(Context context) {
    List<List<@Nullable String>> rows = new ArrayList<>();
    forEachRow(
        () -> {
          List<@Nullable String> cells = new ArrayList<>();
          for (Output output : outputs()) {
            cells.add(ResultText.of(output.expr()));
            context.diagnostics().stopIfFailed();
          }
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
