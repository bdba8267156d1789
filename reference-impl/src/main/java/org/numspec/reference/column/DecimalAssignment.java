package org.numspec.reference.column;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.number.NumberReader;
import org.numspec.reference.number.Reading;
import org.numspec.reference.release.ExpressionTrait;
import org.numspec.reference.settings.Context;

/** Assignment to DECIMAL. */
final class DecimalAssignment extends Assignment {
  private final BigDecimal largest;

  DecimalAssignment(Context context, String column, ColumnType type) {
    super(context, column, type);
    this.largest = Decimals.largest(type.length(), type.scale());
  }

  @Override
  public Object fromInteger(BigInteger value) {
    return fromDecimal(new BigDecimal(value));
  }

  @Override
  Object fromDecimal(BigDecimal value) {
    BigDecimal rounded = value.setScale(type.scale(), RoundingMode.HALF_UP);
    if (type.unsigned() && value.signum() < 0 || rounded.abs().compareTo(largest) > 0) {
      return clipped(value);
    }
    if (rounded.compareTo(value) != 0) {
      noteRounding();
    }
    return rounded;
  }

  @Override
  Object fromReal(double value) {
    return fromReading(NumberReader.decimal(value));
  }

  @Override
  public Object fromText(String text, boolean binary) {
    Reading<BigDecimal> reading =
        NumberReader.decimal(text, context.has(ExpressionTrait.LEADING_ZEROS_FILL_DECIMAL));
    if (reading.flaw() == Reading.Flaw.NO_DIGITS
        || reading.hasTrailingText() && context.diagnostics().isStrict()) {
      warnIncorrect("decimal", text, binary);
    } else if (reading.hasTrailingText()) {
      noteRounding();
    }
    return fromReading(reading);
  }

  private Object fromReading(Reading<BigDecimal> reading) {
    if (reading.flaw() == Reading.Flaw.DIGITS_LOST) {
      noteRounding();
    }
    return reading.flaw() == Reading.Flaw.OVERFLOW
        ? clipped(reading.value())
        : fromDecimal(reading.value());
  }

  private Object clipped(BigDecimal value) {
    warn(ExpressionCondition.OUT_OF_RANGE);
    if (value.signum() >= 0) {
      return largest;
    }
    return type.unsigned() ? type.zero() : largest.negate();
  }
}
