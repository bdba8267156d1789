package org.numspec.reference.expr.operator;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Operation;
import org.numspec.reference.expr.Ordering;
import org.numspec.reference.expr.SqlText;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;
import org.numspec.reference.util.Lists;

/** {@code < <= > >=} and IN on rows of values, which are compared pair by pair from the left. */
public final class RowTest extends Operation {
  private final List<List<Expr>> rows;

  /** For each row after the first, the comparison of each of its values with the first row's. */
  private final List<List<Comparison>> pairs = new ArrayList<>();

  public RowTest(Context context, Operator operator, List<List<Expr>> rows) {
    super(context, operator, SqlType.BOOLEAN, rows.stream().flatMap(List::stream).toList());
    this.rows = rows;
    rows.forEach(Expr::probe);
    List<Expr> subject = rows.get(0);
    for (List<Expr> row : rows.subList(1, rows.size())) {
      if (row.size() != subject.size()) {
        throw ExpressionCondition.OPERAND_COLUMNS.error(subject.size());
      }
      List<Comparison> comparisons = new ArrayList<>();
      for (int i = 0; i < row.size(); i++) {
        comparisons.add(pair(subject.get(i), row.get(i)));
      }
      pairs.add(comparisons);
    }
    subject.forEach(value -> rereads(value, pairs.size()));
  }

  private Comparison pair(Expr left, Expr right) {
    Kind kind = Ordering.common(left.type().kind(), right.type().kind());
    // A server may read the values of a list in the type of the subject's.
    if (isList()
        && kind != left.type().kind()
        && right.type().kind() != Kind.INTEGER
        && !right.type().isNull()
        && !left.type().isNull()) {
      throw new UnsupportedSql("a list of rows whose types differ from its subject's");
    }
    return new Comparison(context, isList() ? Operator.EQUAL : operator, List.of(left, right));
  }

  private boolean isList() {
    return operator == Operator.IN || operator == Operator.NOT_IN;
  }

  @Override
  protected @Nullable Object compute() {
    return flag(isList() ? isListed() : isInOrder(pairs.get(0)));
  }

  private static @Nullable Boolean isInOrder(List<Comparison> row) {
    for (Comparison pair : row) {
      Integer order = pair.order();
      if (order == null || order != 0) {
        return order == null ? null : pair.holds(order);
      }
    }
    return row.get(0).holds(0);
  }

  private @Nullable Boolean isListed() {
    boolean unknown = false;
    for (List<Comparison> row : pairs) {
      List<@Nullable Integer> orders = new ArrayList<>();
      row.forEach(pair -> orders.add(pair.order()));
      if (orders.stream().allMatch(order -> order == null || order == 0)) {
        if (!orders.contains(null)) {
          return operator == Operator.IN;
        }
        unknown = true;
      }
    }
    return unknown ? null : operator == Operator.NOT_IN;
  }

  @Override
  public String sql() {
    List<String> parts = Lists.map(rows, row -> SqlText.call("", row));
    String others = String.join(",", parts.subList(1, parts.size()));
    return "("
        + parts.get(0)
        + " "
        + operator.text()
        + " "
        + (isList() ? "(" + others + ")" : others)
        + ")";
  }
}
