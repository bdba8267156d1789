package org.numspec.reference.column;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.number.Integers;
import org.numspec.reference.release.StorageTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.text.Bytes;

/** Assignment to BIT, which takes a number's 64 bits or a string's bytes. */
final class BitAssignment extends Assignment {
  BitAssignment(Context context, String column, ColumnType type) {
    super(context, column, type);
  }

  @Override
  public Object fromInteger(BigInteger value) {
    return fromBits(Integers.exact(value.longValue(), true));
  }

  @Override
  Object fromDecimal(BigDecimal value) {
    return fromBits(toBigint(value));
  }

  @Override
  Object fromReal(double value) {
    boolean wraps = value >= Long.MAX_VALUE && !context.has(StorageTrait.DOUBLE_STORES_SATURATE);
    return fromInteger(BigInteger.valueOf(wraps ? Long.MIN_VALUE : (long) value));
  }

  @Override
  public Object fromText(String text, boolean binary) {
    return fromBits(new BigInteger(1, Bytes.toArray(text)));
  }

  private Object fromBits(BigInteger bits) {
    if (bits.bitLength() <= type.length()) {
      return bits.longValue();
    }
    warn(
        context.settings().isStrict()
            ? StatementCondition.DATA_TOO_LONG
            : ExpressionCondition.OUT_OF_RANGE);
    return -1L >>> (Long.SIZE - type.length());
  }
}
