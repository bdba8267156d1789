package org.numspec.runner.fuzz.generate;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The random choices of one case. {@link Random}'s sequence is the same on every JDK. */
final class Dice {
  /** One way to make a value, and how often it is taken relative to its neighbours. */
  record Way<T>(int weight, Supplier<? extends T> maker) {}

  private final Random random;

  Dice(long seed, long caseNumber) {
    random = new Random(scramble(scramble(seed) + caseNumber));
  }

  /** Neighbouring seeds would otherwise start with nearly the same numbers. */
  private static long scramble(long value) {
    long mixed = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L + 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 31);
  }

  static <T> Way<T> way(int weight, Supplier<? extends T> maker) {
    return new Way<>(weight, maker);
  }

  boolean percent(int chance) {
    return random.nextInt(100) < chance;
  }

  /** Both ends are included. */
  int between(int low, int high) {
    return low + random.nextInt(high - low + 1);
  }

  String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  @SafeVarargs
  final <T> T choose(Way<T>... ways) {
    int total = 0;
    for (Way<T> way : ways) {
      total += way.weight();
    }
    int index = 0;
    for (int roll = random.nextInt(total); roll >= ways[index].weight(); index++) {
      roll -= ways[index].weight();
    }
    return ways[index].maker().get();
  }

  <T> List<T> several(int fewest, int most, Supplier<T> maker) {
    return Stream.generate(maker).limit(between(fewest, most)).toList();
  }

  String characters(String alphabet, int count) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      text.append(alphabet.charAt(random.nextInt(alphabet.length())));
    }
    return text.toString();
  }
}
