package org.numspec.reference.number;

import java.math.BigDecimal;
import java.math.BigInteger;

/** 64-bit integers, whose bits are read as signed or unsigned according to a static type. */
public final class Integers {
  public static final BigInteger LOWEST = BigInteger.valueOf(Long.MIN_VALUE);

  private static final BigInteger TWO_TO_64 = BigInteger.ONE.shiftLeft(Long.SIZE);

  private Integers() {}

  public static BigInteger exact(long bits, boolean unsigned) {
    BigInteger value = BigInteger.valueOf(bits);
    return unsigned && bits < 0 ? value.add(TWO_TO_64) : value;
  }

  /** Whether both read the same signed and unsigned, and no arithmetic on them leaves a long. */
  public static boolean areSmall(long left, long right) {
    return (left | right) >>> (Integer.SIZE - 1) == 0;
  }

  public static BigDecimal toDecimal(long bits, boolean unsigned) {
    return unsigned && bits < 0 ? new BigDecimal(exact(bits, true)) : BigDecimal.valueOf(bits);
  }

  public static double toDouble(long bits, boolean unsigned) {
    return unsigned && bits < 0 ? exact(bits, true).doubleValue() : bits;
  }

  /** Rounds half to even; infinity counts as the largest double. */
  public static BigInteger nearest(double value) {
    double finite = Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value));
    return Double.isNaN(value) ? BigInteger.ZERO : new BigDecimal(Math.rint(finite)).toBigInteger();
  }

  public static String toText(long bits, boolean unsigned) {
    return unsigned ? Long.toUnsignedString(bits) : Long.toString(bits);
  }

  public static boolean fits(BigInteger value, boolean unsigned) {
    return unsigned
        ? value.signum() >= 0 && value.bitLength() <= Long.SIZE
        : value.bitLength() < Long.SIZE;
  }

  /** The nearest value that fits. */
  public static long clamp(BigInteger value, boolean unsigned) {
    if (fits(value, unsigned)) {
      return value.longValue();
    }
    if (unsigned) {
      return value.signum() < 0 ? 0 : -1;
    }
    return value.signum() < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
  }

  public static int compare(long left, boolean leftUnsigned, long right, boolean rightUnsigned) {
    boolean leftHuge = leftUnsigned && left < 0;
    boolean rightHuge = rightUnsigned && right < 0;
    return leftHuge == rightHuge ? Long.compare(left, right) : Boolean.compare(leftHuge, rightHuge);
  }
}
