package org.numspec.reference.column;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.Diagnostics;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.number.NumberReader;
import org.numspec.reference.number.Reading;
import org.numspec.reference.release.ConversionTrait;
import org.numspec.reference.release.DefinitionTrait;
import org.numspec.reference.release.StorageTrait;
import org.numspec.reference.settings.Context;

/** Assignment to DECIMAL. */
final class DecimalAssignment extends Assignment {
  private final BigDecimal largest;
  private Object previous;

  DecimalAssignment(Context context, String column, ColumnType type) {
    super(context, column, type);
    this.largest = Decimals.largest(type.length(), type.scale());
    this.previous = type.zero();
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
    return remembered(rounded);
  }

  @Override
  Object fromReal(double value) {
    Reading<BigDecimal> reading = NumberReader.decimal(value);
    // Digits that were lost on the way get a note of their own only if nothing else is reported.
    return reading.flaw() == Reading.Flaw.DIGITS_LOST && reading.value().signum() != 0
        ? fromDecimal(reading.value())
        : fromReading(reading);
  }

  @Override
  public Object fromText(String text, boolean binary) {
    Reading<BigDecimal> reading =
        NumberReader.decimal(text, context.has(ConversionTrait.LEADING_ZEROS_FILL_DECIMAL));
    boolean noDigits = reading.flaw() == Reading.Flaw.NO_DIGITS;
    boolean trailing = reading.hasTrailingText();
    boolean strict = context.diagnostics().strictness() != Diagnostics.Strictness.LENIENT;
    if (strict && (trailing || reading.flaw() != Reading.Flaw.NONE)) {
      warnIncorrect("decimal", text, binary, noDigits || reading.flaw() == Reading.Flaw.OVERFLOW);
      return previous;
    }
    if (noDigits) {
      warnIncorrect("decimal", text, binary, !context.has(DefinitionTrait.LENIENT_DECIMAL_DEFAULT));
    } else if (trailing && reading.flaw() == Reading.Flaw.NONE) {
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
    Object lowest = type.unsigned() ? type.zero() : largest.negate();
    return remembered(value.signum() >= 0 ? largest : lowest);
  }

  private Object remembered(Object stored) {
    previous = context.has(StorageTrait.REFUSED_DECIMAL_KEEPS_VALUE) ? stored : previous;
    return stored;
  }

  @Override
  public void replacing(@Nullable Object held) {
    previous = held == null ? type.zero() : held;
  }
}
