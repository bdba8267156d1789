package org.numspec.reference.expr.operator;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.expr.BinaryLiteral;
import org.numspec.reference.expr.Conversions;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Operation;
import org.numspec.reference.release.ArithmeticTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.type.Charset;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** {@code | & ^ ~ << >>}, on unsigned 64-bit integers or on the bytes of binary strings. */
public final class BitOperation extends Operation {
  public BitOperation(Context context, Operator operator, List<Expr> operands) {
    super(context, operator, resultType(context, operator, operands), operands);
  }

  private static SqlType resultType(Context context, Operator operator, List<Expr> operands) {
    List<Expr> values = isShift(operator) ? List.of(operands.get(0)) : operands;
    if (BinaryLiteral.areBytewise(context, values)) {
      return SqlType.text(
          values.stream().mapToInt(value -> value.type().length()).max().orElseThrow(),
          Charset.BYTES);
    }
    return SqlType.integer(true, SqlType.BIGINT_LENGTH);
  }

  private static boolean isShift(Operator operator) {
    return operator == Operator.SHIFT_LEFT || operator == Operator.SHIFT_RIGHT;
  }

  @Override
  protected @Nullable Object compute() {
    return type().kind() == Kind.TEXT ? onBytes() : onIntegers();
  }

  private @Nullable Long onIntegers() {
    Long left = operand(0).integer();
    if (isShift(operator) && givesUp()) {
      return nullOr(0L);
    }
    boolean readsBoth =
        (isShift(operator) || operator == Operator.BIT_XOR)
            && !context.has(ArithmeticTrait.BYTEWISE_BIT_OPERATORS);
    Long right =
        operator == Operator.BIT_NOT || left == null && !readsBoth ? left : operand(1).integer();
    if (left == null || right == null) {
      return null;
    }
    if (isShift(operator) && context.has(ArithmeticTrait.SHIFT_DISTANCE_IS_32_BITS)) {
      right = Integer.toUnsignedLong(right.intValue());
    }
    if (isShift(operator) && (right < 0 || right >= Long.SIZE)) {
      return 0L;
    }
    return combine(left, right);
  }

  private long combine(long left, long right) {
    return switch (operator) {
      case BIT_OR -> left | right;
      case BIT_AND -> left & right;
      case BIT_XOR -> left ^ right;
      case SHIFT_LEFT -> left << right;
      case SHIFT_RIGHT -> left >>> right;
      default -> ~left;
    };
  }

  private @Nullable String onBytes() {
    String left = operand(0).text();
    if (left == null) {
      return null;
    }
    if (isShift(operator)) {
      Long distance = operand(1).integer();
      return distance == null ? null : shifted(left, distance);
    }
    String right = operator == Operator.BIT_NOT ? left : operand(1).text();
    if (right == null) {
      return null;
    }
    if (left.length() != right.length()) {
      throw ExpressionCondition.BINARY_LENGTHS_DIFFER.error();
    }
    byte[] result = new byte[left.length()];
    for (int i = 0; i < result.length; i++) {
      result[i] = (byte) combine(left.charAt(i), right.charAt(i));
    }
    return Bytes.of(result);
  }

  private String shifted(String bytes, long distance) {
    int width = bytes.length() * Byte.SIZE;
    int bits = distance < 0 ? width : (int) Math.min(distance, width);
    BigInteger value =
        new BigInteger(1, Bytes.toArray(bytes))
            .shiftLeft(operator == Operator.SHIFT_LEFT ? bits : -bits);
    String padded = Bytes.of(value.setBit(width).toByteArray());
    return padded.substring(padded.length() - bytes.length());
  }

  @Override
  protected BigDecimal textToDecimal(String text) {
    return Conversions.textToDecimal(context, text, true);
  }
}
