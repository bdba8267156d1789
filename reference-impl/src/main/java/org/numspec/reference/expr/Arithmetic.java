package org.numspec.reference.expr;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.number.Integers;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Operator;

/** {@code + - *}. */
final class Arithmetic extends Operation {
  Arithmetic(Context context, Operator operator, Expr left, Expr right) {
    super(
        context,
        operator,
        ArithmeticTypes.of(context, operator, left, right),
        List.of(left, right));
  }

  @Override
  @Nullable Object compute() {
    return switch (type().kind()) {
      case INTEGER -> integers();
      case DECIMAL -> decimals();
      default -> reals();
    };
  }

  private @Nullable Long integers() {
    Long leftBits = operand(0).integer();
    Long rightBits = operand(1).integer();
    if (leftBits == null || rightBits == null) {
      return null;
    }
    BigInteger left = Integers.exact(leftBits, operand(0).isUnsigned());
    BigInteger right = Integers.exact(rightBits, operand(1).isUnsigned());
    return fitting(
        switch (operator) {
          case ADD -> left.add(right);
          case SUBTRACT -> left.subtract(right);
          default -> left.multiply(right);
        });
  }

  private @Nullable BigDecimal decimals() {
    BigDecimal left = operand(0).decimal();
    BigDecimal right = left == null ? null : operand(1).decimal();
    if (left == null || right == null) {
      return null;
    }
    BigDecimal result =
        switch (operator) {
          case ADD -> Decimals.add(left, right);
          case SUBTRACT -> Decimals.add(left, right.negate());
          default -> Decimals.multiply(left, right);
        };
    if (result == null) {
      throw overflow("DECIMAL");
    }
    return result;
  }

  private @Nullable Double reals() {
    Double left = operand(0).real();
    Double right = operand(1).real();
    if (left == null || right == null) {
      return null;
    }
    return finite(
        switch (operator) {
          case ADD -> left + right;
          case SUBTRACT -> left - right;
          default -> left * right;
        });
  }
}
