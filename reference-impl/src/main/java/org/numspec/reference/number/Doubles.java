package org.numspec.reference.number;

/** Rounds doubles to decimal places in double arithmetic, as a server does. */
public final class Doubles {
  private static final int LARGEST_EXPONENT = 308;

  private Doubles() {}

  /** Scales, rounds half to even or cuts, and scales back. The places may be negative. */
  public static double round(double value, long places, boolean truncates) {
    if (places < -LARGEST_EXPONENT || places > LARGEST_EXPONENT) {
      return places < 0 ? 0 : value;
    }
    double power = NumberReader.powerOfTen((int) Math.abs(places));
    double scaled = places < 0 ? value / power : value * power;
    if (Double.isInfinite(scaled)) {
      return value;
    }
    double whole =
        !truncates ? Math.rint(scaled) : value < 0 ? Math.ceil(scaled) : Math.floor(scaled);
    return places < 0 ? whole * power : whole / power;
  }
}
