package org.numspec.reference.expr.operator;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.BinaryLiteral;
import org.numspec.reference.expr.Conversions;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Literal;
import org.numspec.reference.expr.Ordering;
import org.numspec.reference.expr.StoredValue;
import org.numspec.reference.number.Integers;
import org.numspec.reference.number.NumberReader;
import org.numspec.reference.release.StorageTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.text.Collation;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;

/**
 * A constant that is compared with a BIGINT column is first replaced by the integer that the column
 * would store for it, if that loses nothing. So {@code b = '9007199254740993'} is exact.
 */
public final class BigintConstants {
  private BigintConstants() {}

  static boolean isBigintColumn(Expr expr) {
    return expr instanceof StoredValue && expr.type().dataType() == DataType.BIGINT;
  }

  public static List<Expr> inComparison(List<Expr> operands) {
    Expr left = operands.get(0);
    Expr right = operands.get(1);
    return isBigintColumn(left)
        ? List.of(left, converted(left, right))
        : List.of(isBigintColumn(right) ? converted(right, left) : left, right);
  }

  /** A bound that alone is replaced does not make BETWEEN exact, and as a double it is signed. */
  static List<Expr> inBetween(List<Expr> operands) {
    List<Expr> fitted = new ArrayList<>(inList(operands));
    boolean low = fitted.get(1) != operands.get(1);
    if (low == (fitted.get(2) != operands.get(2))) {
      return fitted;
    }
    int replaced = low ? 1 : 2;
    if (Ordering.of(operands.get(0).context, operands).kind() == Kind.REAL) {
      fitted.set(
          replaced,
          Literal.ofWholeReal(
              operands.get(0).context, Objects.requireNonNull(fitted.get(replaced).integer())));
    }
    return fitted;
  }

  /** For BETWEEN and IN, whose first operand is compared with each of the others. */
  static List<Expr> inList(List<Expr> operands) {
    Expr column = operands.get(0);
    return isBigintColumn(column)
        ? operands.stream().map(operand -> converted(column, operand)).toList()
        : operands;
  }

  private static Expr converted(Expr column, Expr other) {
    boolean ready = other instanceof Literal && other.type().kind() == Kind.INTEGER;
    if (ready || !other.isKnown() || other.isNull()) {
      return other;
    }
    BigInteger whole = asStored(other, column.isUnsigned());
    if (whole == null || !Integers.fits(whole, column.isUnsigned())) {
      return other;
    }
    Literal fitted = Literal.ofInteger(column.context, whole.longValue(), column.isUnsigned());
    if (other.numericKind() == Kind.INTEGER) {
      return fitted;
    }
    // The server evaluates once more, to see whether the stored value equals the constant.
    Ordering ordering =
        new Ordering(Ordering.common(Kind.INTEGER, other.type().kind()), Collation.BINARY);
    Object key = ordering.key(other);
    return key != null && ordering.compare(key, Objects.requireNonNull(ordering.key(fitted))) == 0
        ? fitted
        : other;
  }

  /** The integer that a constant is rounded to on its way into the column. */
  private static @Nullable BigInteger asStored(Expr constant, boolean unsigned) {
    Object value = constant.value();
    if (value instanceof Long bits) {
      return Integers.exact(bits, constant.isUnsigned());
    }
    if (value instanceof BigDecimal exact) {
      return exact.setScale(0, RoundingMode.HALF_UP).toBigInteger();
    }
    if (value instanceof Double real) {
      return nearTop(constant.context, real, unsigned);
    }
    if (!(value instanceof String text)) {
      return null;
    }
    if (constant instanceof BinaryLiteral) {
      // One that is too long is read all the same, and warns.
      long bits = Objects.requireNonNull(constant.integer());
      return text.length() > Long.BYTES && bits == 0 ? null : Integers.exact(bits, true);
    }
    return NumberReader.rounded(text, constant.context.has(StorageTrait.SECOND_POINT_DROPS_FIRST))
        .value();
  }

  /** No double equals the largest BIGINT, and each release lets a neighbour pass for it. */
  private static BigInteger nearTop(Context context, double value, boolean unsigned) {
    double above = unsigned ? 2 * Conversions.TWO_TO_63 : Conversions.TWO_TO_63;
    boolean saturates = context.has(StorageTrait.DOUBLE_STORES_SATURATE);
    if (saturates ? value != Math.nextDown(above) : value != above || unsigned) {
      return Integers.nearest(value);
    }
    return unsigned ? Integers.nearest(above) : BigInteger.valueOf(Long.MAX_VALUE);
  }
}
