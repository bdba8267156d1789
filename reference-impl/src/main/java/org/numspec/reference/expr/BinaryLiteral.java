package org.numspec.reference.expr;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.number.Integers;
import org.numspec.reference.number.NumberPrefix;
import org.numspec.reference.release.ArithmeticTrait;
import org.numspec.reference.release.ConversionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;
import org.numspec.reference.util.Lists;

/** A hex or bit literal: a binary string, unless it is read as a number. */
public final class BinaryLiteral extends Expr {
  private static final int MAX_UNSIGNED_DIGITS = 20;

  private final String bytes;

  private BinaryLiteral(Context context, String bytes, boolean unsigned) {
    super(
        context,
        SqlType.of(Kind.TEXT, DataType.VARCHAR, unsigned, bytes.length(), 0).withBinary(true),
        List.of());
    this.bytes = bytes;
  }

  static BinaryLiteral ofHex(Context context, String digits) {
    return new BinaryLiteral(context, Bytes.ofHex(digits), true);
  }

  static BinaryLiteral ofBits(Context context, String digits) {
    String padded = "0".repeat(Math.floorMod(-digits.length(), Byte.SIZE)) + digits;
    StringBuilder bytes = new StringBuilder();
    for (int i = 0; i < padded.length(); i += Byte.SIZE) {
      bytes.append((char) Integer.parseInt(padded, i, i + Byte.SIZE, 2));
    }
    return new BinaryLiteral(context, bytes.toString(), false);
  }

  /** The type that arithmetic sees: an integer wide enough for so many bytes. */
  public static SqlType numericType(Expr expr) {
    SqlType type = expr.type();
    if (!(expr instanceof BinaryLiteral literal)
        || !expr.context.has(ArithmeticTrait.LENGTHS_FOLLOW_TYPES)) {
      return type;
    }
    int bits = Math.min(literal.bytes.length(), Long.BYTES) * Byte.SIZE;
    return type.withPrecision(
        Math.min(BigInteger.ONE.shiftLeft(bits).toString().length(), MAX_UNSIGNED_DIGITS));
  }

  /**
   * Whether a bit operation works on these operands' bytes: they are binary strings, and not just
   * hex or bit literals. A release that cannot do so warns here that later ones will.
   */
  public static boolean areBytewise(Context context, List<Expr> operands) {
    if (!Lists.all(operands, value -> value.type().kind() == Kind.TEXT && value.type().binary())
        || Lists.all(
            operands, value -> value instanceof BinaryLiteral || Literal.isNullLiteral(value))) {
      return false;
    }
    if (!context.has(ArithmeticTrait.BYTEWISE_BIT_OPERATORS)) {
      context.warn(ExpressionCondition.BINARY_BIT_OPERATION);
    }
    return context.has(ArithmeticTrait.BYTEWISE_BIT_OPERATORS);
  }

  @Override
  public Long integer() {
    int excess = bytes.length() - Long.BYTES;
    if (excess > 0 && NumberPrefix.skip(bytes, 0, "\0") < excess) {
      context.warn(
          ExpressionCondition.TRUNCATED_VALUE,
          "BINARY",
          "x'" + Bytes.hex(bytes).toLowerCase(Locale.ROOT) + "'");
      return context.has(ConversionTrait.LONG_HEX_IS_ZERO) ? 0L : -1L;
    }
    return new BigInteger(1, Bytes.toArray(bytes)).longValue();
  }

  @Override
  public Double real() {
    return Integers.toDouble(integer(), true);
  }

  @Override
  public BigDecimal decimal() {
    return Integers.toDecimal(integer(), true);
  }

  @Override
  public String text() {
    return bytes;
  }

  @Override
  public boolean isNull() {
    return false;
  }

  @Override
  public Kind numericKind() {
    return Kind.INTEGER;
  }

  @Override
  public String sql() {
    return bytes.isEmpty() ? "X''" : "0x" + Bytes.hex(bytes).toLowerCase(Locale.ROOT);
  }

  @Override
  public boolean isWorthCaching() {
    return false;
  }
}
