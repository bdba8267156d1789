package org.numspec.reference.column;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.number.NumberReader;
import org.numspec.reference.number.Reading;
import org.numspec.reference.release.StorageTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.SqlType;

/** Assignment to FLOAT and DOUBLE. */
final class RealAssignment extends Assignment {
  private boolean wasPlainText;

  RealAssignment(Context context, String column, ColumnType type) {
    super(context, column, type);
  }

  @Override
  public Object fromInteger(BigInteger value) {
    return fromReal(value.doubleValue());
  }

  @Override
  Object fromDecimal(BigDecimal value) {
    return fromReal(value.doubleValue());
  }

  @Override
  Object fromReal(double value) {
    if (type.unsigned() && value < 0) {
      warn(ExpressionCondition.OUT_OF_RANGE);
      return 0.0;
    }
    boolean single = type.dataType() == DataType.FLOAT;
    double largest = single ? Float.MAX_VALUE : Double.MAX_VALUE;
    double stored = value;
    if (type.scale() < SqlType.FLOATING) {
      double unit = NumberReader.powerOfTen(type.scale());
      // CREATE TABLE ... SELECT can make a column with more places than digits, which has no bound.
      double declared =
          type.length() < type.scale()
              ? largest
              : NumberReader.powerOfTen(type.length() - type.scale()) - 1 / unit;
      largest =
          context.has(StorageTrait.WIDE_FLOAT_OVERFLOWS) ? declared : Math.min(largest, declared);
      if (Double.isFinite(value)) {
        stored = Math.floor(value) + Math.rint((value - Math.floor(value)) * unit) / unit;
      }
    }
    if (Math.abs(stored) > largest) {
      warn(ExpressionCondition.OUT_OF_RANGE);
      stored = Math.copySign(largest, stored);
    }
    return single ? (double) (float) stored : stored;
  }

  @Override
  public Object fromText(String text, boolean binary) {
    Reading<Double> reading = NumberReader.real(text);
    String blanks =
        context.has(StorageTrait.WHITE_SPACE_MAY_FOLLOW_DOUBLE) ? NumberReader.WHITE_SPACE : "";
    if (reading.flaw() == Reading.Flaw.OVERFLOW) {
      warn(ExpressionCondition.OUT_OF_RANGE);
    } else if (reading.flaw() == Reading.Flaw.NO_DIGITS || reading.hasTrailingText(blanks)) {
      if (context.has(StorageTrait.BAD_DOUBLE_TEXT_IS_INCORRECT)) {
        warnIncorrect(type.dataType().name(), text, binary, true);
      } else {
        warn(StatementCondition.DATA_TRUNCATED);
      }
    }
    wasPlainText = !wasMisfit();
    return fromReal(reading.value());
  }

  /** Without strict mode, a default written as text is clipped, where a number is refused. */
  @Override
  boolean wasUnfitDefault() {
    return wasMisfit() && (!wasPlainText || context.settings().isStrict());
  }
}
