package org.numspec.reference.expr.operator;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Operation;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.number.Integers;
import org.numspec.reference.release.ArithmeticTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.type.Kind;

/** {@code + - *}. */
public final class Arithmetic extends Operation {
  /** The most places that the last DECIMAL result could have. */
  private int room = Integer.MAX_VALUE;

  public Arithmetic(Context context, Operator operator, List<Expr> operands) {
    super(
        context,
        operator,
        ArithmeticTypes.of(context, operator, operands.get(0), operands.get(1)),
        operands);
  }

  @Override
  protected @Nullable Object compute() {
    return switch (type().kind()) {
      case INTEGER -> integers();
      case DECIMAL -> decimals();
      default -> reals();
    };
  }

  @Override
  public @Nullable BigDecimal decimal() {
    BigDecimal value = super.decimal();
    boolean rounds =
        operator == Operator.MULTIPLY
            && type().kind() == Kind.DECIMAL
            && context.has(ArithmeticTrait.PRODUCT_ROUNDS_AT_ONCE);
    return rounds && value != null && value.scale() > Decimals.MAX_SCALE
        ? Decimals.round(value, Decimals.MAX_SCALE, RoundingMode.HALF_UP)
        : value;
  }

  private @Nullable Long integers() {
    Long leftBits = operand(0).integer();
    Long rightBits = isAbandoned() ? leftBits : operand(1).integer();
    if (isAbandoned()) {
      return nullOr(0L);
    }
    if (leftBits == null || rightBits == null) {
      return null;
    }
    if (Integers.areSmall(leftBits, rightBits)) {
      long result =
          switch (operator) {
            case ADD -> leftBits + rightBits;
            case SUBTRACT -> leftBits - rightBits;
            default -> leftBits * rightBits;
          };
      return result < 0 && isUnsigned() ? integerOverflow() : result;
    }
    return wideIntegers(leftBits, rightBits);
  }

  private long wideIntegers(long leftBits, long rightBits) {
    BigInteger left = Integers.exact(leftBits, operand(0).isUnsigned());
    BigInteger right = Integers.exact(rightBits, operand(1).isUnsigned());
    return switch (operator) {
      case ADD -> fitting(left.add(right));
      case SUBTRACT -> difference(left, right);
      default -> product(left, right);
    };
  }

  private long difference(BigInteger left, BigInteger right) {
    boolean wraps = !operand(0).isUnsigned() && left.signum() == 0 && right.equals(Integers.LOWEST);
    return wraps && context.has(ArithmeticTrait.ZERO_MINUS_LOWEST_WRAPS)
        ? Long.MIN_VALUE
        : fitting(left.subtract(right));
  }

  private long product(BigInteger left, BigInteger right) {
    BigInteger product = left.multiply(right);
    if (context.has(ArithmeticTrait.PRODUCT_BELOW_LOWEST_WRAPS)
        && product.add(BigInteger.ONE).equals(Integers.LOWEST)) {
      return Long.MAX_VALUE;
    }
    boolean refused = product.equals(Integers.LOWEST) && !left.max(right).equals(BigInteger.ONE);
    return refused && context.has(ArithmeticTrait.LOWEST_PRODUCT_OVERFLOWS)
        ? integerOverflow()
        : fitting(product);
  }

  private @Nullable BigDecimal decimals() {
    BigDecimal left = operand(0).decimal();
    BigDecimal right = left == null ? null : operand(1).decimal();
    if (left == null || right == null) {
      return null;
    }
    BigDecimal result =
        switch (operator) {
          case ADD, SUBTRACT -> sum(left, right);
          default -> product(left, right);
        };
    if (result == null) {
      return decimalOverflow();
    }
    if (operator == Operator.SUBTRACT
        && result.signum() < 0
        && isUnsigned()
        && context.has(ArithmeticTrait.UNSIGNED_DECIMAL_CHECKED)) {
      overflow("DECIMAL UNSIGNED");
      return null;
    }
    return result;
  }

  private @Nullable BigDecimal sum(BigDecimal left, BigDecimal right) {
    boolean subtracts = operator == Operator.SUBTRACT;
    room =
        Decimals.placesOfSum(
            left,
            right,
            subtracts,
            Math.max(HeldDigits.ofTerm(operand(0), left), HeldDigits.ofTerm(operand(1), right)));
    return Decimals.add(left, subtracts ? right.negate() : right, room);
  }

  private @Nullable BigDecimal product(BigDecimal left, BigDecimal right) {
    BigDecimal product =
        Decimals.multiply(
            left,
            right,
            HeldDigits.ofFactor(operand(0), left) + HeldDigits.ofFactor(operand(1), right));
    boolean plain =
        product != null
            && product.signum() == 0
            && (left.signum() < 0 != right.signum() < 0
                || context.has(ArithmeticTrait.ZERO_RESULT_HAS_NO_PLACES));
    return plain ? BigDecimal.ZERO : product;
  }

  /** A sum is padded only with the places that it had room for. */
  @Override
  protected String decimalToText(BigDecimal value) {
    return Decimals.toText(
        Decimals.round(value, Math.min(type().scale(), room), RoundingMode.HALF_UP));
  }

  private @Nullable Double reals() {
    Double left = operand(0).real();
    Double right = isAbandoned() ? Double.valueOf(0) : operand(1).real();
    if (isAbandoned()) {
      return nullOr(0.0);
    }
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
