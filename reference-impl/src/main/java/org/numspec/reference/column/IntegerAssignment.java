package org.numspec.reference.column;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.number.Integers;
import org.numspec.reference.number.NumberPrefix;
import org.numspec.reference.number.NumberReader;
import org.numspec.reference.number.Reading;
import org.numspec.reference.release.StorageTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.type.DataType;

/** Assignment to TINYINT through BIGINT. */
final class IntegerAssignment extends Assignment {
  private final BigInteger lowest;
  private final BigInteger highest;

  IntegerAssignment(Context context, String column, ColumnType type) {
    super(context, column, type);
    this.highest = type.highest();
    this.lowest = type.lowest();
  }

  @Override
  public Object fromInteger(BigInteger value) {
    BigInteger clipped = value.max(lowest).min(highest);
    if (!clipped.equals(value)) {
      warn(ExpressionCondition.OUT_OF_RANGE);
    }
    return clipped.longValue();
  }

  @Override
  Object fromDecimal(BigDecimal value) {
    return fromInteger(toBigint(value));
  }

  @Override
  Object fromReal(double value) {
    BigInteger whole = Integers.nearest(value);
    if (type.dataType() == DataType.INT && type.unsigned() && whole.compareTo(highest) > 0) {
      // This one type and end reports it twice.
      warn(ExpressionCondition.OUT_OF_RANGE);
    }
    return fromInteger(type.dataType() == DataType.BIGINT ? nearTop(value, whole) : whole);
  }

  /** No double equals the largest BIGINT, and each release lets a neighbour pass for it. */
  private BigInteger nearTop(double value, BigInteger whole) {
    double above = highest.doubleValue();
    if (!context.has(StorageTrait.DOUBLE_STORES_SATURATE)) {
      return value == above && !type.unsigned() ? highest : whole;
    }
    if (value != Math.nextDown(above)) {
      return whole;
    }
    return type.unsigned() ? highest.add(BigInteger.ONE) : highest;
  }

  /** Twice the first 19 digits of such a fraction do not fit 64 bits. */
  private boolean roundsDown(String text, BigInteger rounded) {
    if (!rounded.abs().equals(BigInteger.ONE)
        || !context.has(StorageTrait.LONG_FRACTION_ROUNDS_DOWN)) {
      return false;
    }
    String top = Long.toUnsignedString(Long.MIN_VALUE);
    NumberPrefix number = NumberPrefix.scan(text.stripLeading(), 0);
    String digits = (number.whole() + number.fraction()).replaceFirst("^0+", "");
    return digits.length() >= top.length() && digits.compareTo(top) >= 0;
  }

  @Override
  public Object fromText(String text, boolean binary) {
    Reading<BigInteger> reading =
        NumberReader.rounded(text, context.has(StorageTrait.SECOND_POINT_DROPS_FIRST));
    if (reading.flaw() == Reading.Flaw.NO_DIGITS) {
      warnIncorrect("integer", text, binary, true);
      return 0L;
    }
    BigInteger whole = roundsDown(text, reading.value()) ? BigInteger.ZERO : reading.value();
    if (type.unsigned()
        && !Integers.fits(whole.abs(), true)
        && context.has(StorageTrait.HUGE_NEGATIVE_TEXT_STORES_TOP)) {
      whole = whole.abs();
    }
    if ((binary ? reading.hasTrailingText("") : reading.hasTrailingText())
        && whole.compareTo(lowest) >= 0
        && whole.compareTo(highest) <= 0) {
      warn(StatementCondition.DATA_TRUNCATED);
    }
    return fromInteger(whole);
  }
}
