package org.numspec.reference.expr.function.math;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.BinaryLiteral;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.ScalarFunction;
import org.numspec.reference.release.ArithmeticTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.type.SqlType;

/** BIT_COUNT, of a number's 64 bits or of a binary string's bytes. */
public final class BitCount extends ScalarFunction {
  private final boolean bytewise;

  public BitCount(Context context, List<Expr> arguments) {
    super(
        context,
        "bit_count",
        SqlType.integer(
            false, context.has(ArithmeticTrait.LENGTHS_FOLLOW_TYPES) ? SqlType.BIGINT_LENGTH : 2),
        arguments);
    this.bytewise = BinaryLiteral.areBytewise(context, arguments);
  }

  @Override
  protected @Nullable Object compute() {
    if (bytewise) {
      String bytes = operand(0).text();
      return bytes == null ? null : (long) new BigInteger(1, Bytes.toArray(bytes)).bitCount();
    }
    Long bits = operand(0).integer();
    return bits == null ? null : (long) Long.bitCount(bits);
  }
}
