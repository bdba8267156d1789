package org.numspec.reference.expr.aggregate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.StoredValue;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.number.NumberReader;
import org.numspec.reference.number.Reading;
import org.numspec.reference.release.QueryTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;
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

  DistinctValues(Expr argument, SqlType result) {
    this.context = argument.context;
    this.type =
        context.has(QueryTrait.DISTINCT_SUMS_KEEP_OWN_TYPE) && !isCopied(argument)
            ? result
            : argument.type();
    this.approximate =
        new TreeSet<>((one, other) -> Long.compareUnsigned(bytes(one), bytes(other)));
  }

  /** A DOUBLE column keeps its bytes, whatever its digits and places. */
  private static boolean isCopied(Expr argument) {
    return argument instanceof StoredValue && argument.type().dataType() == DataType.DOUBLE;
  }

  private long bytes(double value) {
    return Long.reverseBytes(
        type.dataType() == DataType.FLOAT
            ? Float.floatToIntBits((float) value)
            : Double.doubleToLongBits(value));
  }

  /** Text is stored in a DOUBLE column, so it warns as that does. */
  static @Nullable Double storedText(Expr argument) {
    String text = argument.text();
    if (text == null) {
      return null;
    }
    Context context = argument.context;
    Reading<Double> reading = NumberReader.real(text);
    if (context.has(QueryTrait.DISTINCT_SUMS_KEEP_OWN_TYPE)) {
      long row = context.diagnostics().row();
      if (reading.flaw() == Reading.Flaw.OVERFLOW) {
        context.warn(ExpressionCondition.OUT_OF_RANGE, "", row);
      } else if (reading.flaw() == Reading.Flaw.NO_DIGITS || reading.hasTrailingText()) {
        context.warn(
            ExpressionCondition.INCORRECT_VALUE,
            "DOUBLE",
            Bytes.quoted(text, argument.type().binary()),
            "",
            row);
      }
    }
    return reading.value();
  }

  void add(Object value) {
    if (value instanceof BigDecimal decimal) {
      exact.add(fitted(decimal));
    } else {
      double fitted = type.scale() < SqlType.FLOATING ? fitted((Double) value) : (Double) value;
      approximate.add(type.dataType() == DataType.FLOAT ? (float) fitted : fitted);
    }
  }

  private BigDecimal fitted(BigDecimal value) {
    int scale = Math.min(type.scale(), Decimals.MAX_SCALE);
    BigDecimal rounded = Decimals.round(value, scale, RoundingMode.HALF_UP);
    if (type.kind() == Kind.INTEGER
        || Decimals.integerDigits(rounded) <= Math.max(0, type.integerDigits())) {
      if (rounded.compareTo(value) != 0 && context.has(QueryTrait.DISTINCT_SUMS_KEEP_OWN_TYPE)) {
        context
            .diagnostics()
            .note(StatementCondition.DATA_TRUNCATED, "", context.diagnostics().row());
      }
      return rounded;
    }
    warnOfClipping();
    BigDecimal largest = Decimals.largest(Math.max(0, type.integerDigits()) + scale, scale);
    return value.signum() < 0 ? largest.negate() : largest;
  }

  private void warnOfClipping() {
    if (context.has(QueryTrait.DISTINCT_SUMS_KEEP_OWN_TYPE)) {
      context.warn(ExpressionCondition.OUT_OF_RANGE, "", context.diagnostics().row());
    }
  }

  private double fitted(double value) {
    double unit = NumberReader.powerOfTen(type.scale());
    double largest = NumberReader.powerOfTen(Math.max(0, type.length() - type.scale())) - 1 / unit;
    double rounded = Math.floor(value) + Math.rint((value - Math.floor(value)) * unit) / unit;
    if (Math.abs(rounded) <= largest) {
      return rounded;
    }
    warnOfClipping();
    return Math.copySign(largest, rounded);
  }

  void forEach(Consumer<Object> action) {
    exact.forEach(action);
    approximate.forEach(action);
  }
}
