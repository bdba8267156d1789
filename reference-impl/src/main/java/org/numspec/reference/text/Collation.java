package org.numspec.reference.text;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.release.Model;
import org.numspec.reference.release.TextTrait;

/** A character set with a rule for the order and equality of its strings. */
public final class Collation implements Comparator<String> {
  public static final Collation BINARY = new Collation(Encoding.BINARY, "", Weights.BYTES, false);

  /** Stands for the connection's collation, which depends on the release and the session. */
  public static final Collation CONNECTION = special("connection", Weights.UNKNOWN);

  /** For a carried type whose canonical text sorts as its values do. */
  public static final Collation CANONICAL = special("canonical", Weights.BYTES);

  /** For a carried type whose values are equal when their texts are, in an unknown order. */
  public static final Collation UNORDERED = special("unordered", Weights.BYTES);

  /** For a carried type of which neither order nor equality is known. */
  public static final Collation OPAQUE = special("opaque", Weights.UNKNOWN);

  private static final Map<String, Collation> BY_NAME = new HashMap<>();

  /** The languages whose own orders are not modelled, but which a table may declare. */
  private static final String LANGUAGES =
      "icelandic latvian romanian slovenian polish estonian spanish swedish turkish czech danish"
          + " lithuanian slovak spanish2 roman persian esperanto hungarian sinhala german2 croatian vietnamese";

  static {
    define(Encoding.ASCII, Weights.GENERAL, "general_ci");
    define(Encoding.ASCII, Weights.BYTES, "bin");
    define(Encoding.LATIN1, Weights.SWEDISH, "swedish_ci");
    define(Encoding.LATIN1, Weights.BYTES, "bin");
    define(
        Encoding.LATIN1,
        Weights.UNKNOWN,
        "german1_ci",
        "german2_ci",
        "danish_ci",
        "general_ci",
        "general_cs",
        "spanish_ci");
    for (Encoding unicode : List.of(Encoding.UTF8MB3, Encoding.UTF8MB4)) {
      define(unicode, Weights.GENERAL, "general_ci");
      define(unicode, Weights.BYTES, "bin");
      define(unicode, Weights.OLD_UNICODE, "unicode_ci", "unicode_520_ci");
      for (String language : LANGUAGES.split(" ")) {
        define(unicode, Weights.UNKNOWN, language + "_ci");
      }
    }
    define(Encoding.UTF8MB4, Weights.UNICODE, "0900_ai_ci");
    define(Encoding.UTF8MB4, Weights.BYTES, "0900_bin");
    define(Encoding.UTF8MB4, Weights.UNKNOWN, "0900_as_ci", "0900_as_cs");
  }

  private static final Collation UTF8MB4_GENERAL = of(Encoding.UTF8MB4, "general_ci");
  private static final Collation UTF8MB4_UNICODE_9 = of(Encoding.UTF8MB4, "0900_ai_ci");

  private final Encoding encoding;
  private final String suffix;
  private final Weights weights;

  /** The weight that a shorter string is padded with, which is below all others if it is not. */
  private final int space;

  private Collation(Encoding encoding, String suffix, Weights weights, boolean padsSpaces) {
    this.encoding = encoding;
    this.suffix = suffix;
    this.weights = weights;
    this.space = padsSpaces ? weights.key(" ").charAt(0) : -1;
  }

  private static Collation special(String name, Weights weights) {
    return new Collation(Encoding.UTF8MB4, name, weights, false);
  }

  private static void define(Encoding encoding, Weights weights, String... suffixes) {
    for (String suffix : suffixes) {
      BY_NAME.put(
          encoding + "_" + suffix, new Collation(encoding, suffix, weights, !isUnicode9(suffix)));
    }
  }

  private static Collation of(Encoding encoding, String suffix) {
    return Objects.requireNonNull(BY_NAME.get(encoding + "_" + suffix));
  }

  /** The {@code _bin} collation of a character set. */
  public static Collation byCode(Encoding encoding) {
    return of(encoding, "bin");
  }

  private static boolean isUnicode9(String suffix) {
    return suffix.startsWith("0900");
  }

  /** The collation of that name, in any case, if the release has it and the model knows it. */
  public static Optional<Collation> named(String name, Model release) {
    String[] parts = name.toLowerCase(Locale.ROOT).split("_", 2);
    if (parts.length == 1) {
      return parts[0].equals("binary") ? Optional.of(BINARY) : Optional.empty();
    }
    return Encoding.named(parts[0])
        .map(encoding -> BY_NAME.get(encoding + "_" + parts[1]))
        .filter(found -> !isUnicode9(found.suffix) || TextTrait.UNICODE_9_COLLATIONS.in(release));
  }

  public static Collation defaultOf(Encoding encoding, Model release) {
    return switch (encoding) {
      case BINARY -> BINARY;
      case LATIN1 -> of(encoding, "swedish_ci");
      case ASCII, UTF8MB3 -> of(encoding, "general_ci");
      case UTF8MB4 ->
          TextTrait.UNICODE_9_COLLATIONS.in(release) ? UTF8MB4_UNICODE_9 : UTF8MB4_GENERAL;
    };
  }

  /** The set's {@code _bin} collation. */
  public static Collation binOf(Encoding encoding) {
    return encoding == Encoding.BINARY ? BINARY : of(encoding, "bin");
  }

  public Encoding encoding() {
    return encoding;
  }

  public String sqlName(Model release) {
    return this == BINARY ? "binary" : encoding.sqlName(release) + "_" + suffix;
  }

  /** Whether spaces at the end of a string make no difference. */
  public boolean padsSpaces() {
    return space >= 0;
  }

  /** Whether this is a {@code _bin} collation. */
  public boolean sortsByCode() {
    return suffix.endsWith("bin");
  }

  /** Orders two strings, or refuses the statement where their order is not known. */
  @Override
  public int compare(String left, String right) {
    if (left.equals(right)) {
      return 0;
    }
    if (this == UNORDERED) {
      throw new UnsupportedSql("the order of a carried type's values");
    }
    String first = weights.key(encoding.toOwnBytes(left));
    String second = weights.key(encoding.toOwnBytes(right));
    for (int at = 0; at < Math.max(first.length(), second.length()); at++) {
      int one = weightAt(first, at);
      int other = weightAt(second, at);
      if (one != other) {
        checkKnown(first, second, at);
        checkKnown(second, first, at);
        return one - other;
      }
    }
    return 0;
  }

  private int weightAt(String key, int at) {
    return at < key.length() ? key.charAt(at) : space;
  }

  /** Of a character that is not weighed, this much is known: a letter follows any digit or sign. */
  private void checkKnown(String key, String other, int at) {
    boolean unweighed = at < key.length() && key.charAt(at) == Weights.UNWEIGHED;
    boolean laterLetter =
        unweighed
            && weights != Weights.UNKNOWN
            && Character.isLetter(key.codePointAt(at + 1))
            && (at >= other.length() || weights.precedesLetters(other.charAt(at)));
    int marked = key.lastIndexOf(Weights.UNWEIGHED, at);
    boolean inside =
        marked >= 0 && at < marked + 1 + Character.charCount(key.codePointAt(marked + 1));
    if (inside && !laterLetter) {
      throw unknownOrder();
    }
  }

  private static UnsupportedSql unknownOrder() {
    return new UnsupportedSql(
        "comparing characters whose order in their collation is not modelled");
  }

  /** A string that is the same for two texts exactly if they are equal. */
  public String key(String text) {
    String key = weights.key(encoding.toOwnBytes(text));
    if (key.indexOf(Weights.UNWEIGHED) >= 0) {
      throw unknownOrder();
    }
    int end = key.length();
    while (end > 0 && key.charAt(end - 1) == space) {
      end--;
    }
    return key.substring(0, end);
  }
}
