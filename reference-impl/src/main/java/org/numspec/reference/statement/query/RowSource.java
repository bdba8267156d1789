package org.numspec.reference.statement.query;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.diagnostics.Result;
import org.numspec.reference.expr.Expr;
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
    return query instanceof Query.Select select && ValueList.suffices(select)
        ? new ValueList(context, select)
        : Queries.resolve(Surroundings.of(context, schema, null), query, false);
  }

  /** The output that a bare integer in ORDER BY stands for; empty for any other key. */
  static Optional<Expr> numbered(List<Output> outputs, Node key) {
    int position = position(key, outputs.size(), TermScope.ORDER);
    return position < 0 ? Optional.empty() : Optional.of(outputs.get(position).expr());
  }

  /** The position from 0 that a bare integer stands for among so many; -1 for any other key. */
  static int position(Node key, int count, String clause) {
    if (!(key instanceof Node.Literal literal) || literal.form() != Node.Form.INTEGER) {
      return -1;
    }
    BigInteger position = NumberReader.integer(literal.text()).value();
    if (position.signum() == 0 || position.compareTo(BigInteger.valueOf(count)) > 0) {
      throw ExpressionCondition.UNKNOWN_COLUMN.error(literal.text(), clause);
    }
    return position.intValue() - 1;
  }

  List<Output> outputs();

  /** Moves to each row and calls the visitor, until that returns false. */
  void visit(BooleanSupplier visitor);

  /** Whether the query, or a view or subquery in it, reads this table. */
  boolean reads(String table);

  /** The column of that name in the tables of a SELECT that is not grouped. */
  default @Nullable Expr column(Node.Name name) {
    return null;
  }

  /** Whether the output at this position is named after the text of its expression. */
  boolean hasMadeName(int position);

  /** Whether a server knows, before it plans, that there is at most one row. */
  default boolean isSingle() {
    return false;
  }

  /** The outputs that have one value wherever these have, by position. */
  default Set<Integer> determinedBy(Set<Integer> known) {
    return known;
  }

  default void forEachRow(Runnable consumer) {
    visit(
        () -> {
          consumer.run();
          return true;
        });
  }

  default Result outcome(Context context) {
    return new ResultRows(context, outputs()).readFrom(this);
  }
}
