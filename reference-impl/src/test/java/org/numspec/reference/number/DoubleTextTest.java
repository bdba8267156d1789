package org.numspec.reference.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DoubleTextTest {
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
