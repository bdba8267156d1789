package org.numspec.reference.column;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.number.NumberReader;
import org.numspec.reference.number.Reading;
import org.numspec.reference.settings.Context;
import org.numspec.reference.type.DataType;

/** Assignment to TINYINT through BIGINT. */
final class IntegerAssignment extends Assignment {
  private final BigInteger lowest;
  private final BigInteger highest;

  IntegerAssignment(Context context, String column, ColumnType type) {
    super(context, column, type);
    int bytes =
        switch (type.dataType()) {
          case TINYINT -> 1;
          case SMALLINT -> 2;
          case MEDIUMINT -> 3;
          case INT -> 4;
          default -> 8;
        };
    BigInteger span = BigInteger.ONE.shiftLeft(bytes * Byte.SIZE - (type.unsigned() ? 0 : 1));
    this.lowest = type.unsigned() ? BigInteger.ZERO : span.negate();
    this.highest = span.subtract(BigInteger.ONE);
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
    // An unsigned column refuses a negative DECIMAL even if it would round to zero.
    return fromInteger(
        value
            .setScale(
                0,
                type.unsigned() && value.signum() < 0 ? RoundingMode.FLOOR : RoundingMode.HALF_UP)
            .toBigInteger());
  }

  @Override
  Object fromReal(double value) {
    // 2^63 is the double nearest to the largest BIGINT, and passes for it.
    boolean top = type.dataType() == DataType.BIGINT && !type.unsigned() && value == Long.MAX_VALUE;
    return fromInteger(top ? highest : new BigDecimal(Math.rint(value)).toBigInteger());
  }

  @Override
  public Object fromText(String text, boolean binary) {
    Reading<BigDecimal> reading = NumberReader.decimal(text, false);
    if (reading.flaw() == Reading.Flaw.NO_DIGITS) {
      warnIncorrect("integer", text, binary);
      return 0L;
    }
    BigDecimal value =
        reading.flaw() == Reading.Flaw.OVERFLOW
            ? Decimals.LARGEST.multiply(BigDecimal.valueOf(reading.value().signum()))
            : reading.value();
    BigInteger whole = value.setScale(0, RoundingMode.HALF_UP).toBigInteger();
    if (reading.hasTrailingText()
        && whole.compareTo(lowest) >= 0
        && whole.compareTo(highest) <= 0) {
      warn(StatementCondition.DATA_TRUNCATED);
    }
    return fromInteger(whole);
  }
}
