package org.numspec.runner.input;

import java.util.Locale;
import java.util.Objects;

/**
 * Characters that text pasted from a web page brings along, and that look like a space or nothing.
 */
public final class Invisible {
  private Invisible() {}

  public static boolean is(int c) {
    return c >= 0xA0 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT);
  }

  /** The first in a text, as in {@code a no-break space (U+00A0)}; empty if there is none. */
  public static String in(String text) {
    return text.codePoints().filter(Invisible::is).mapToObj(Invisible::name).findFirst().orElse("");
  }

  /** The text as it looks. */
  public static String retype(String text) {
    StringBuilder plain = new StringBuilder();
    text.codePoints()
        .filter(c -> !is(c) || Character.isSpaceChar(c))
        .forEach(c -> plain.appendCodePoint(is(c) ? ' ' : c));
    return plain.toString();
  }

  static String name(int c) {
    String name = Objects.requireNonNullElse(Character.getName(c), "").toLowerCase(Locale.ROOT);
    return "%s %s (U+%04X)".formatted(name.matches("[aeio].*") ? "an" : "a", name, c);
  }
}
