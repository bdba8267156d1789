package org.numspec.reference.expr.aggregate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.number.NumberReader;
import org.numspec.reference.release.QueryTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.SqlType;

/**
 * The values of SUM or AVG with DISTINCT. A server keeps them in a column of the length and places
 * that their expression declares, and adds them up in the order of their bytes.
 */
final class DistinctValues {
  private final Context context;
  private final SqlType type;
  private final Set<BigDecimal> exact = new TreeSet<>();
  private final Set<Double> approximate;

  DistinctValues(Expr argument) {
    this.context = argument.context;
    SqlType declared = argument.type();
    boolean widened =
        declared.dataType() == DataType.FLOAT
            && context.has(QueryTrait.DISTINCT_SUMS_ASSIGN_DOUBLES);
    this.type = widened ? SqlType.real(declared.scale()) : declared;
    this.approximate =
        new TreeSet<>((one, other) -> Long.compareUnsigned(bytes(one), bytes(other)));
  }

  private long bytes(double value) {
    return Long.reverseBytes(
        type.dataType() == DataType.FLOAT
            ? Float.floatToIntBits((float) value)
            : Double.doubleToLongBits(value));
  }

  void add(Object value) {
    if (value instanceof BigDecimal decimal) {
      exact.add(
          Decimals.round(
              decimal, Math.min(type.scale(), Decimals.MAX_SCALE), RoundingMode.HALF_UP));
    } else {
      double fitted = type.scale() < SqlType.FLOATING ? fitted((Double) value) : (Double) value;
      approximate.add(type.dataType() == DataType.FLOAT ? (float) fitted : fitted);
    }
  }

  private double fitted(double value) {
    double unit = NumberReader.powerOfTen(type.scale());
    double largest = NumberReader.powerOfTen(Math.max(0, type.length() - type.scale())) - 1 / unit;
    double rounded = Math.floor(value) + Math.rint((value - Math.floor(value)) * unit) / unit;
    if (Math.abs(rounded) <= largest) {
      return rounded;
    }
    if (context.has(QueryTrait.DISTINCT_SUMS_ASSIGN_DOUBLES)) {
      context.warn(ExpressionCondition.OUT_OF_RANGE, "", 1);
    }
    return Math.copySign(largest, rounded);
  }

  void forEach(Consumer<Object> action) {
    exact.forEach(action);
    approximate.forEach(action);
  }
}
