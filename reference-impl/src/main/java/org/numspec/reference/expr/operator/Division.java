package org.numspec.reference.expr.operator;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.expr.Conversions;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Operation;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.number.Integers;
import org.numspec.reference.number.Reading;
import org.numspec.reference.release.ArithmeticTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.SqlMode;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.type.Kind;

/** {@code /}, {@code DIV} and {@code %}: the operators that a zero divisor turns to NULL. */
public final class Division extends Operation {
  public Division(Context context, Operator operator, List<Expr> operands) {
    super(
        context,
        operator,
        ArithmeticTypes.of(context, operator, operands.get(0), operands.get(1)),
        operands);
  }

  @Override
  public boolean isNullable() {
    return true;
  }

  @Override
  public @Nullable Long integer() {
    if (type().kind() != Kind.DECIMAL) {
      return super.integer();
    }
    // This one read sees a quotient's hidden digits on every release.
    BigDecimal value = (BigDecimal) decimals();
    return value == null ? null : Conversions.decimalToInteger(context, value, isUnsigned());
  }

  @Override
  protected @Nullable Object compute() {
    boolean integralOperands =
        operand(0).type().kind() == Kind.INTEGER && operand(1).type().kind() == Kind.INTEGER;
    if (operator == Operator.INTEGER_DIVIDE && !integralOperands) {
      return decimals();
    }
    return switch (type().kind()) {
      case INTEGER -> integers();
      case DECIMAL -> asUsed((BigDecimal) decimals());
      default -> reals();
    };
  }

  private @Nullable Long integers() {
    Long leftBits = operand(0).integer();
    Long rightBits = operator == Operator.MODULO && isAbandoned() ? null : operand(1).integer();
    if (leftBits == null
        || rightBits == null
        || operator == Operator.MODULO && isAbandoned()
        || isZero(rightBits == 0)) {
      return null;
    }
    if (Integers.areSmall(leftBits, rightBits)) {
      return operator == Operator.MODULO ? leftBits % rightBits : leftBits / rightBits;
    }
    BigInteger left = Integers.exact(leftBits, operand(0).isUnsigned());
    BigInteger right = Integers.exact(rightBits, operand(1).isUnsigned());
    if (operator == Operator.MODULO) {
      return fitting(left.remainder(right));
    }
    BigInteger quotient = left.divide(right);
    return quotient.equals(Integers.LOWEST) ? integerOverflow() : fitting(quotient);
  }

  private @Nullable Object decimals() {
    BigDecimal left = operand(0).decimal();
    BigDecimal right = left == null ? null : operand(1).decimal();

    if ((left == null || right == null) && operator == Operator.INTEGER_DIVIDE && givesUp()) {
      return 0L;
    }
    if (left == null || right == null || isZero(right.signum() == 0)) {
      return null;
    }
    if (operator == Operator.MODULO) {
      BigDecimal rest = Decimals.remainder(left, right);
      boolean plain =
          rest.signum() == 0
              && (left.signum() <= 0 || context.has(ArithmeticTrait.ZERO_RESULT_HAS_NO_PLACES));
      return plain ? BigDecimal.ZERO : rest;
    }
    if (operator == Operator.INTEGER_DIVIDE) {
      return wholeQuotient(left, right);
    }
    BigDecimal quotient = Decimals.divide(left, right, context.settings().divisionIncrement());
    if (quotient == null) {
      return decimalOverflow();
    }
    boolean plain =
        quotient.signum() == 0 && context.has(ArithmeticTrait.ZERO_RESULT_HAS_NO_PLACES);
    return plain ? BigDecimal.ZERO : quotient;
  }

  private @Nullable BigDecimal asUsed(@Nullable BigDecimal value) {
    return value != null
            && !value.equals(BigDecimal.ZERO)
            && operator == Operator.DIVIDE
            && context.has(ArithmeticTrait.DIVISION_ROUNDS_AT_ONCE)
        ? Decimals.round(value, type().scale(), RoundingMode.HALF_UP)
        : value;
  }

  private long wholeQuotient(BigDecimal left, BigDecimal right) {
    BigDecimal quotient = Decimals.divide(left, right, 0);
    if (quotient == null) {
      quotient =
          Conversions.bounded(
              context,
              new Reading<>(
                  Decimals.leadingGroups(left.divideToIntegralValue(right)),
                  Reading.Flaw.OVERFLOW,
                  ""));
    }
    BigInteger whole = quotient.toBigInteger();
    if (!Integers.fits(whole, isUnsigned())) {
      context.warn(ExpressionCondition.TRUNCATED_VALUE, "DECIMAL", whole.toString());
      integerOverflow();
    }
    return Integers.clamp(whole, isUnsigned());
  }

  private @Nullable Double reals() {
    Double left = operand(0).real();
    Double right = isAbandoned() ? null : operand(1).real();
    if (left == null || right == null || isAbandoned() || isZero(right == 0)) {
      return null;
    }
    return operator == Operator.MODULO ? left % right : finite(left / right);
  }

  /** Passes the test through, and reports a zero divisor where the mode asks for it. */
  private boolean isZero(boolean zero) {
    if (zero && context.has(SqlMode.ERROR_FOR_DIVISION_BY_ZERO)) {
      context.warn(ExpressionCondition.DIVISION_BY_ZERO);
    }
    return zero;
  }
}
