package org.numspec.reference.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecimalsTest {
  /** Short values are written by a way of their own, so the sizes lie on both sides of a long. */
  @Test
  void textIsThePlainString() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      BigInteger digits = new BigInteger(random.nextInt(70), random);
      BigDecimal value =
          new BigDecimal(random.nextBoolean() ? digits : digits.negate(), random.nextInt(-2, 22));
      assertThat(Decimals.toText(value)).isEqualTo(value.toPlainString());
    }
  }
}
