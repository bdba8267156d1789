package org.numspec.reference.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DoubleTextTest {
  @Test
  void anyDoubleGetsTheNearestOfItsShortestDecimals() {
    Random random = new Random(2);
    for (int i = 0; i < 9_000; i++) {
      double power = Double.parseDouble("1e" + random.nextInt(-4, 17));
      double value =
          switch (i % 3) {
            case 0 -> random.nextDouble(-10, 10) * power;
            case 1 -> power + random.nextInt(-9, 10) * Math.ulp(power);
            // Few binary places make ties between two decimals.
            default -> random.nextLong(1, 1L << 52) / (double) (1 << random.nextInt(12));
          };
      assertThat(DoubleText.shortest(value)).as("%a", value).isEqualTo(byTrial(value));
    }
  }

  private static BigDecimal byTrial(double value) {
    for (int digits = 1; ; digits++) {
      BigDecimal rounded =
          new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (Double.parseDouble(rounded.toString()) == value) {
        return rounded.stripTrailingZeros();
      }
    }
  }

  @Test
  void fifteenDigitsComeBackAsWrittenAndTheNextDoubleIsToldApart() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      long digits = 1 + random.nextLong((long) Math.pow(10, 1 + random.nextInt(15)) - 1);
      BigDecimal written =
          BigDecimal.valueOf(random.nextBoolean() ? digits : -digits, random.nextInt(-5, 20));
      double value = Double.parseDouble(written.toString());
      assertThat(DoubleText.shortest(value)).isEqualTo(written.stripTrailingZeros());
      String next = DoubleText.shortest(Math.nextUp(value)).toString();
      assertThat(Double.parseDouble(next)).isEqualTo(Math.nextUp(value));
    }
  }
}
