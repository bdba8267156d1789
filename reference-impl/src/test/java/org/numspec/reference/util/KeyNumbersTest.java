package org.numspec.reference.util;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class KeyNumbersTest {
  private final Random random = new Random(1);

  @Test
  void answersAsAMapDoes() {
    KeyNumbers numbers = new KeyNumbers();
    Map<Object, Integer> model = new HashMap<>();
    for (int number = 0; number < 20_000; number++) {
      Object sought = key();
      assertThat(numbers.get(sought)).isEqualTo(model.getOrDefault(sought, KeyNumbers.NONE));
      Object key = key();
      assertThat(numbers.put(key, number)).isEqualTo(model.getOrDefault(key, KeyNumbers.NONE));
      model.put(key, number);
    }
  }

  private Object key() {
    long small = random.nextInt(2_000) - 1_000;
    List<Object> kinds = List.of(small, small << 52, Long.MIN_VALUE + small, "k" + small);
    return kinds.get(random.nextInt(kinds.size()));
  }
}
