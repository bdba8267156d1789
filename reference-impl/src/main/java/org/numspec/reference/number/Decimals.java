package org.numspec.reference.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * DECIMAL arithmetic. A server holds a value in nine groups of nine digits, shared between the two
 * sides of the point. Fraction groups are dropped to make room; with no room left, it overflows. A
 * {@code null} result means overflow.
 */
public final class Decimals {
  public static final int DEFAULT_PRECISION = 10;
  public static final int MAX_PRECISION = 65;
  public static final int MAX_SCALE = 30;
  static final int GROUP = 9;
  static final int GROUPS = 9;

  /** The most digits that a value has while it is computed with. */
  public static final int CAPACITY = GROUPS * GROUP;

  /** What an overflowing conversion yields. */
  public static final BigDecimal LARGEST = largest(MAX_PRECISION, 0);

  private static final int FULL_GROUP = 999_999_999;
  private static final int MAX_PRODUCT_SCALE = 31;

  private Decimals() {}

  /** The largest value of DECIMAL(precision, scale). */
  public static BigDecimal largest(int precision, int scale) {
    return new BigDecimal(BigInteger.TEN.pow(precision).subtract(BigInteger.ONE), scale);
  }

  /** Digits before the point, without leading zeros. */
  public static int integerDigits(BigDecimal value) {
    return value.signum() == 0 ? 0 : Math.max(0, value.precision() - value.scale());
  }

  /** Digits before the point, rounded up to whole groups. */
  public static int paddedDigits(BigDecimal value) {
    return Math.max(1, wholeGroups(value)) * GROUP;
  }

  public static @Nullable BigDecimal add(BigDecimal left, BigDecimal right) {
    return add(
        left,
        right,
        placesOfSum(left, right, false, Math.max(integerDigits(left), integerDigits(right))));
  }

  /** The places that a sum has room for, or a negative number if it has none for its whole part. */
  public static int placesOfSum(
      BigDecimal left, BigDecimal right, boolean subtracts, int wholeDigits) {
    int whole = groups(wholeDigits);
    boolean sameSign = left.signum() < 0 == right.signum() < 0 != subtracts;
    // Room for a carry is made whenever the first groups could give one.
    if (sameSign
        && whole + groups(Math.max(left.scale(), right.scale())) >= GROUPS
        && group(left, whole) + group(right, whole) >= FULL_GROUP) {
      whole++;
    }
    return (GROUPS - whole) * GROUP;
  }

  /** Terms that cancel leave a zero without places. */
  public static @Nullable BigDecimal add(BigDecimal left, BigDecimal right, int places) {
    if (places < 0) {
      return null;
    }
    BigDecimal sum = cut(left, places).add(cut(right, places));
    return left.signum() == 0 && right.signum() == 0 ? sum : plainIfZero(sum);
  }

  /** {@code wholeDigits} is the room that the two operands take before the point, together. */
  public static @Nullable BigDecimal multiply(BigDecimal left, BigDecimal right, int wholeDigits) {
    int whole = groups(wholeDigits);
    if (whole > GROUPS) {
      return null;
    }
    int leftGroups = groups(left.scale());
    int rightGroups = groups(right.scale());
    int excess = whole + leftGroups + rightGroups - GROUPS;
    if (excess <= 0) {
      return cut(left.multiply(right), groups(MAX_PRODUCT_SCALE) * GROUP);
    }
    // The operand with the longer fraction gives up the larger half of the excess.
    int leftLoss = leftGroups <= rightGroups ? excess / 2 : excess - excess / 2;
    BigDecimal product =
        cut(left, (leftGroups - leftLoss) * GROUP)
            .multiply(cut(right, (rightGroups - (excess - leftLoss)) * GROUP));
    int scale =
        Math.min(
            Math.min(left.scale() + right.scale(), groups(MAX_PRODUCT_SCALE) * GROUP),
            (GROUPS - whole) * GROUP);
    return product.setScale(scale, RoundingMode.DOWN);
  }

  /** A product as it is printed: it holds whole groups of places, but counts at most 31. */
  public static BigDecimal countedPlaces(BigDecimal product) {
    return cut(product, MAX_PRODUCT_SCALE);
  }

  /** A quotient cut after whole groups of fraction digits. The divisor is not zero. */
  public static @Nullable BigDecimal divide(BigDecimal left, BigDecimal right, int increment) {
    if (left.signum() == 0) {
      return BigDecimal.ZERO;
    }
    int padded = groups(left.scale()) + groups(right.scale());
    int fraction = Math.max(padded, groups(left.scale() + right.scale() + increment));
    int magnitude = left.precision() - left.scale() - (right.precision() - right.scale());
    // Finding the leading groups is slow, and their digit matters only where room runs out.
    if (magnitude >= (GROUPS - fraction) * GROUP && leadingGroup(left) >= leadingGroup(right)) {
      magnitude++;
    }
    int whole = groups(Math.max(0, magnitude));
    if (whole > GROUPS) {
      return null;
    }
    return left.divide(right, Math.min(fraction, GROUPS - whole) * GROUP, RoundingMode.DOWN);
  }

  /** What is held of a whole number that may be too long: its first nine groups. */
  public static BigDecimal leadingGroups(BigDecimal value) {
    return value
        .movePointLeft(Math.max(0, wholeGroups(value) - GROUPS) * GROUP)
        .setScale(0, RoundingMode.DOWN);
  }

  /** The remainder, with the dividend's sign. The divisor is not zero. */
  public static BigDecimal remainder(BigDecimal left, BigDecimal right) {
    int scale = Math.max(left.scale(), right.scale());
    BigDecimal rest =
        new BigDecimal(
            left.setScale(scale).unscaledValue().remainder(right.setScale(scale).unscaledValue()),
            scale);
    // Nine groups of places leave none for the zero before the point, so the last is cleared.
    boolean crowded = groups(scale) == GROUPS && group(rest, 0) != 0;
    return crowded ? cut(rest, (GROUPS - 1) * GROUP).setScale(scale) : rest;
  }

  /** Rounds or pads to a number of places, which may be negative, as far as there is room. */
  public static BigDecimal round(BigDecimal value, long places, RoundingMode mode) {
    if (places < -CAPACITY) {
      return BigDecimal.ZERO;
    }
    // A zero without places keeps a group for itself.
    int whole = value.signum() == 0 && value.scale() == 0 ? 1 : wholeGroups(value);
    int scale = (int) Math.min(places, (GROUPS - whole) * GROUP);
    BigDecimal rounded = value.setScale(scale, mode);
    return scale < 0 ? rounded.setScale(0) : rounded;
  }

  /** All the digits, without an exponent. */
  public static String toText(BigDecimal value) {
    String text = ShortNumbers.write(value);
    return text == null ? value.toPlainString() : text;
  }

  static int groups(int digits) {
    return (digits + GROUP - 1) / GROUP;
  }

  /** A result of zero has no places. */
  private static BigDecimal plainIfZero(BigDecimal value) {
    return value.signum() == 0 ? BigDecimal.ZERO : value;
  }

  private static BigDecimal cut(BigDecimal value, int scale) {
    return value.scale() > scale ? value.setScale(scale, RoundingMode.DOWN) : value;
  }

  private static int wholeGroups(BigDecimal value) {
    return groups(integerDigits(value));
  }

  /** The group of digits that stands {@code position} groups left of the point. */
  private static long group(BigDecimal value, int position) {
    return value.abs().movePointLeft((position - 1) * GROUP).longValue();
  }

  private static long leadingGroup(BigDecimal value) {
    return group(value, Math.floorDiv(value.precision() - value.scale() + GROUP - 1, GROUP));
  }
}
