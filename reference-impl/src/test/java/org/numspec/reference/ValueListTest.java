package org.numspec.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A SELECT of literals alone takes a short way, and one with a LIMIT the general one. */
class ValueListTest {
  private static final List<String> LITERALS =
      List.of("0", "7", "1.50", "2e3", "'3x'", "NULL", "0xFF", "18446744073709551615");
  private static final List<String> SHAPES =
      List.of(
          "(%s - %s)",
          "(%s / %s)",
          "(%s < %s)",
          "(%s OR %s)",
          "ROUND(%s, %s)",
          "GREATEST(%s, %s)",
          "CAST(%s * %s AS DECIMAL(3,1))");

  @ParameterizedTest
  @EnumSource
  void bothWaysGiveTheSameOutcome(Release release) {
    Random random = new Random(1);
    Session session = Session.open(release);
    for (int i = 0; i < 500; i++) {
      String select = "SELECT " + expression(random, 3) + ", " + expression(random, 1) + " AS b";
      Outcome general = session.execute(select + " LIMIT 1");
      assertThat(general).as(select).isNotInstanceOf(Outcome.Unsupported.class);
      assertThat(session.execute(select)).as(select).isEqualTo(general);
    }
  }

  private static String expression(Random random, int depth) {
    return random.nextInt(depth + 1) == 0
        ? LITERALS.get(random.nextInt(LITERALS.size()))
        : SHAPES
            .get(random.nextInt(SHAPES.size()))
            .formatted(expression(random, depth - 1), expression(random, depth - 1));
  }
}
