package org.numspec.reference.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class NumberReaderTest {
  private static final String ALPHABET = "0001234567899..ee-";

  /** Short numbers are read by a way of their own, which a blank in front rules out. */
  @Test
  void aBlankInFrontChangesNoNumber() {
    List<Function<String, Reading<?>>> readers =
        List.of(
            NumberReader::integer,
            NumberReader::real,
            text -> NumberReader.decimal(text, false),
            text -> NumberReader.decimal(text, true));
    Random random = new Random(1);
    for (int i = 0; i < 10_000; i++) {
      StringBuilder text = new StringBuilder().append(random.nextInt(10));
      random
          .ints(random.nextInt(20), 0, ALPHABET.length())
          .forEach(each -> text.append(ALPHABET.charAt(each)));
      for (Function<String, Reading<?>> reader : readers) {
        Reading<?> plain = reader.apply(text.toString());
        Reading<?> padded = reader.apply(" " + text);
        assertThat(List.of(plain.value(), plain.flaw(), plain.rest()))
            .as("%s", text)
            .isEqualTo(List.of(padded.value(), padded.flaw(), padded.rest().strip()));
      }
    }
  }
}
