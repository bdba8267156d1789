package org.numspec.reference.statement.query;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.diagnostics.QueryCondition;
import org.numspec.reference.diagnostics.SqlError;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Ordering;
import org.numspec.reference.expr.StoredValue;
import org.numspec.reference.expr.TextFunction;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.release.QueryTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;
import org.numspec.reference.util.Lists;

/** ORDER BY. Each row's keys are evaluated once, as the row is added; ties keep their order. */
public final class Sorter<T> {
  /** A resolved key of ORDER BY. */
  public record Key(Expr expr, boolean descending) {
    Key reading(UnaryOperator<Expr> change) {
      return new Key(change.apply(expr), descending);
    }
  }

  private record Keyed<T>(T row, List<@Nullable Object> values) {}

  private final Context context;
  private final List<Key> keys;
  private final List<Ordering> orderings;
  private final List<Keyed<T>> rows = new ArrayList<>();

  Sorter(Context context, List<Key> keys) {
    this.context = context;
    this.keys = Lists.filter(keys, key -> !key.expr().isConstant());
    this.orderings = Lists.map(this.keys, key -> Ordering.of(context, key.expr().type()));
  }

  boolean hasKeys() {
    return !keys.isEmpty();
  }

  /** Adds the row that the keys' expressions are reading now. */
  void add(T row) {
    List<@Nullable Object> values = new ArrayList<>(keys.size());
    for (int i = 0; i < keys.size(); i++) {
      Expr expr = keys.get(i).expr();
      Object value = orderings.get(i).key(expr);
      if (value instanceof Double real
          && real.isInfinite()
          && expr.type().dataType() == DataType.FLOAT) {
        // The sort key of an infinite FLOAT wraps around.
        value = real > 0 ? Double.NEGATIVE_INFINITY : -Double.MAX_VALUE;
      }
      if (value instanceof String text
          && expr instanceof TextFunction
          && !expr.type().binary()
          && context.has(QueryTrait.TEXT_SORT_KEYS_CUT)) {
        value = text.substring(0, Bytes.lengthOfCharacters(text, expr.type().length()));
      }
      // A DECIMAL is sorted as it would be shown, without a quotient's hidden digits.
      values.add(value instanceof BigDecimal exact ? sortKey(exact, expr) : value);
    }
    stopIfFailed();
    rows.add(new Keyed<>(row, values));
  }

  /** Ends the statement if it has failed while rows were gathered to be sorted. */
  void stopIfFailed() {
    try {
      context.diagnostics().stopIfFailed();
    } catch (SqlError error) {
      if (hasKeys() && context.has(QueryTrait.FAILED_SORT_REPORTS_AGAIN)) {
        context.diagnostics().record(QueryCondition.SORT_ABORTED.error(error.outcome().message()));
      }
      throw error;
    }
  }

  /** The key has room only for the digits that the expression declares. */
  private BigDecimal sortKey(BigDecimal value, Expr expr) {
    SqlType type = expr.type();
    BigDecimal rounded = Decimals.round(value, type.scale(), RoundingMode.HALF_UP);
    if (type.kind() != Kind.DECIMAL || expr instanceof StoredValue) {
      return rounded;
    }
    int digits =
        context.has(QueryTrait.SORT_KEYS_FOLLOW_PRECISION)
                && type.precision() < Decimals.MAX_PRECISION
            ? type.precision()
            : type.length() - (type.scale() > 0 ? 1 : 0);
    if (rounded.signum() == 0 || rounded.precision() - rounded.scale() <= digits - type.scale()) {
      return rounded;
    }
    context.warn(ExpressionCondition.TRUNCATED_VALUE, "DECIMAL", value.toPlainString());
    BigDecimal largest = Decimals.largest(Math.max(digits, type.scale()), type.scale());
    return value.signum() < 0 ? largest.negate() : largest;
  }

  List<T> sorted() {
    rows.sort(this::compare);
    return Lists.map(rows, Keyed::row);
  }

  private int compare(Keyed<T> left, Keyed<T> right) {
    for (int i = 0; i < keys.size(); i++) {
      Object one = left.values().get(i);
      Object other = right.values().get(i);
      int order =
          one == null || other == null
              ? Boolean.compare(one != null, other != null)
              : orderings.get(i).compare(one, other);
      if (order != 0) {
        return keys.get(i).descending() ? -order : order;
      }
    }
    return 0;
  }
}
