package org.numspec.reference.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** The circular functions and their inverses, to more digits than a double has. */
public final class Trigonometry {
  /** Half of pi, as a sum. */
  private static final double[] QUARTER_TURN = {
    Math.PI / 2, 6.123233995736766e-17, -1.4973849048591698e-33
  };

  /** Beyond this, those three parts are too few to tell what is left of an angle. */
  private static final double FEW_TURNS = 0x1p20;

  /** Below this, an angle and its tangent are one double. */
  private static final double TINY = 0x1p-200;

  private static final int LAST_POWER = 28;

  private Trigonometry() {}

  /** An angle as a number of quarter turns and a rest of at most an eighth of a turn. */
  private record Angle(int quarters, Wide rest) {
    static Angle of(double radians) {
      if (Math.abs(radians) >= FEW_TURNS) {
        return ManyTurns.reduce(radians);
      }
      double quarters = Math.rint(radians / QUARTER_TURN[0]);
      Wide rest = Wide.of(radians);
      for (double part : QUARTER_TURN) {
        rest = rest.minus(Wide.of(part).times(quarters));
      }
      return new Angle((int) quarters, rest);
    }

    Wide sine() {
      return sineAfter(quarters);
    }

    Wide cosine() {
      return sineAfter(quarters + 1);
    }

    private Wide sineAfter(int turned) {
      boolean odd = (turned & 1) == 0;
      Wide square = rest.times(rest);
      Wide sum = Wide.ONE;
      for (int power = odd ? LAST_POWER + 1 : LAST_POWER; power > 1; power -= 2) {
        sum = Wide.ONE.minus(sum.times(square).over(Wide.of(power * (power - 1))));
      }
      Wide value = odd ? sum.times(rest) : sum;
      return (turned & 2) == 0 ? value : value.negated();
    }
  }

  /** Pi to more digits than the largest double has, computed when it is first needed. */
  private static final class ManyTurns {
    private static final int PLACES = 380;

    /** By Machin's formula. */
    private static final BigDecimal QUARTER =
        inverseCotangent(5)
            .multiply(BigDecimal.valueOf(8))
            .subtract(inverseCotangent(239).multiply(BigDecimal.valueOf(2)));

    static Angle reduce(double radians) {
      BigDecimal exact = new BigDecimal(radians);
      BigDecimal quarters = exact.divide(QUARTER, 0, RoundingMode.HALF_EVEN);
      return new Angle(quarters.intValue(), Wide.of(exact.subtract(quarters.multiply(QUARTER))));
    }

    private static BigDecimal inverseCotangent(int value) {
      BigInteger term = BigInteger.TEN.pow(PLACES).divide(BigInteger.valueOf(value));
      BigInteger sum = BigInteger.ZERO;
      for (int odd = 1; term.signum() != 0; odd += 2) {
        sum = sum.add(term.divide(BigInteger.valueOf(odd)));
        term = term.divide(BigInteger.valueOf((long) -value * value));
      }
      return new BigDecimal(sum, PLACES);
    }
  }

  public static Wide sin(double radians) {
    return isPlain(radians) ? Wide.of(StrictMath.sin(radians)) : Angle.of(radians).sine();
  }

  public static Wide cos(double radians) {
    return isPlain(radians) ? Wide.of(StrictMath.cos(radians)) : Angle.of(radians).cosine();
  }

  public static Wide tan(double radians) {
    if (isPlain(radians)) {
      return Wide.of(StrictMath.tan(radians));
    }
    Angle angle = Angle.of(radians);
    return angle.sine().over(angle.cosine());
  }

  /** Of a number from -1 to 1. */
  public static Wide asin(double sine) {
    return direction(Wide.of(sine), otherSide(sine));
  }

  /** Of a number from -1 to 1. */
  public static Wide acos(double cosine) {
    return direction(otherSide(cosine), Wide.of(cosine));
  }

  /** The angle of the point that is {@code up} above the origin and {@code across} to its right. */
  public static Wide atan(double up, double across) {
    return direction(Wide.of(up), Wide.of(across));
  }

  private static boolean isPlain(double radians) {
    return Math.abs(radians) < TINY || !Double.isFinite(radians);
  }

  private static Wide otherSide(double side) {
    return Wide.ONE.minus(Wide.of(side).times(side)).squareRoot();
  }

  /** Corrects an estimate by the tangent of the angle between it and the point. */
  private static Wide direction(Wide up, Wide across) {
    double estimate = StrictMath.atan2(up.high(), across.high());
    double longer = Math.max(Math.abs(up.high()), Math.abs(across.high()));
    if (Math.abs(estimate) < TINY || longer == 0 || !Double.isFinite(longer)) {
      return Wide.of(estimate);
    }
    Wide rise = up.scaled(-Math.getExponent(longer));
    Wide run = across.scaled(-Math.getExponent(longer));
    Angle angle = Angle.of(estimate);
    Wide sine = angle.sine();
    Wide cosine = angle.cosine();
    Wide aside = rise.times(cosine).minus(run.times(sine));
    return Wide.of(estimate).plus(aside.over(run.times(cosine).plus(rise.times(sine))));
  }
}
