package org.numspec.reference.expr.aggregate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.expr.BinaryLiteral;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.release.ConversionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.type.Charset;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** BIT_AND, BIT_OR and BIT_XOR, over 64-bit integers or over the bytes of binary strings. */
public final class BitFold extends Aggregate {
  private static final int LONGEST_BYTES = 511;

  private long bits;
  private @Nullable String bytes;

  private BitFold(Context context, Node.Aggregate node, SqlType type, Expr operand) {
    super(context, node, type, operand);
    this.bits = neutral();
  }

  public static BitFold of(Context context, Node.Aggregate node, Expr operand) {
    if (!BinaryLiteral.areBytewise(context, List.of(operand))) {
      return new BitFold(
          context,
          node,
          SqlType.integer(true, SqlType.BIGINT_LENGTH).withCharset(Charset.BYTES),
          operand);
    }
    if (operand.type().length() > LONGEST_BYTES) {
      throw ExpressionCondition.BINARY_TOO_LONG_TO_FOLD.error();
    }
    // A server keeps one more byte, to note whether a value has come.
    return new BitFold(
        context,
        node,
        SqlType.text(operand.type().length() + 1, Charset.FIRM_BYTES).withScale(0),
        operand);
  }

  @Override
  public Aggregate fresh() {
    return new BitFold(context, node, type(), argument());
  }

  @Override
  public @Nullable Double real() {
    boolean signed =
        type().kind() == Kind.INTEGER && context.has(ConversionTrait.BIT_IS_SIGNED_AS_DOUBLE);
    return signed ? Double.valueOf(bits) : super.real();
  }

  @Override
  public boolean isNullable() {
    return false;
  }

  @Override
  public void accumulate() {
    Object value = argument().read(type().kind());
    if (value instanceof Long next) {
      bits = combine(bits, next);
    } else if (value instanceof String next) {
      bytes = bytes == null ? next : combine(bytes, next);
    }
  }

  private String combine(String left, String right) {
    if (left.length() != right.length()) {
      throw ExpressionCondition.BINARY_LENGTHS_DIFFER.error();
    }
    byte[] result = new byte[left.length()];
    for (int i = 0; i < result.length; i++) {
      result[i] = (byte) combine(left.charAt(i), right.charAt(i));
    }
    return Bytes.of(result);
  }

  private long combine(long left, long right) {
    return switch (fold()) {
      case BIT_AND -> left & right;
      case BIT_OR -> left | right;
      default -> left ^ right;
    };
  }

  private long neutral() {
    return fold() == Node.Fold.BIT_AND ? -1 : 0;
  }

  @Override
  protected Object compute() {
    if (type().kind() == Kind.INTEGER) {
      return bits;
    }
    return bytes == null
        ? String.valueOf((char) (neutral() & 0xff)).repeat(argument().type().length())
        : bytes;
  }
}
