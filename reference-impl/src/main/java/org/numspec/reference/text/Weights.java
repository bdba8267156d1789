package org.numspec.reference.text;

import java.text.Normalizer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a collation weighs characters. A string's key has a character for each weight, and keys sort
 * by code. The alphabets here were read from servers; any other character has an unknown weight.
 */
enum Weights {
  /** The bytes themselves. */
  BYTES,
  /** The {@code general_ci} collations: a capital letter without its accent, by code. */
  GENERAL,
  /** latin1_swedish_ci, where the Swedish vowels follow Z. */
  SWEDISH,
  /** The {@code unicode_ci} and {@code unicode_520_ci} collations. */
  OLD_UNICODE,
  /** utf8mb4_0900_ai_ci: punctuation, digits, then letters; most control characters are ignored. */
  UNICODE,
  UNKNOWN;

  /** In a key, this comes before a character whose weight is not known. */
  static final char UNWEIGHED = 0xffff;

  private static final int ASCII_SIZE = 0x80;
  private static final char BEYOND_BMP = 0xfffd;
  private static final int FIRST_ACCENTED = 0xc0;

  /** What latin1's bytes from 0xC0 up weigh as. */
  private static final String SWEDISH_LETTERS =
      "AAAA\\[\\CEEEEIIIIDNOOOO]×ØUUUYYÞßAAAA\\[\\CEEEEIIIIDNOOOO]÷ØUUUYYÞÿ";

  private static final String LETTERS =
      "0123456789ABCDEFGHIJKLMNŊOPQRSTŦUVWXYZÞΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩАБВГДЂЕЄЖЗЅИЙІЈКЛЉМНЊОПРСТЋУФХЦЧЏШЩЪЫЬЭЮЯ";
  private static final String PUNCTUATION = "-‐‒–—―,;:!¡?¿.·'‘’‚‛\"“”„‟«»()[]{}";
  private static final String UNICODE_ORDER =
      "\t\n\013\f\r _" + PUNCTUATION + "§¶@*/\\&#%†‡•`´^¯¨¸°©®+±÷×<=>¬|¦~¤¢$£¥€" + LETTERS;
  private static final String OLD_UNICODE_ORDER =
      "\t\n\013\f\r `´^¯¨¸_" + PUNCTUATION + "§¶©®@*/\\&#%†‡•°+±÷×<=>¬|¦~¤¢$£¥€" + LETTERS;

  /** Letters that weigh as others, though Unicode does not take them apart. */
  private static final Map<Character, String> LIGATURES =
      Map.of('ß', "SS", 'Œ', "OE", 'Ĳ', "IJ", 'Ґ', "Г");

  /** Those that only Unicode 9's collation is known to weigh so. */
  private static final Map<Character, String> STROKED =
      Map.of('Æ', "AE", 'Ð', "D", 'Đ', "D", 'Ħ', "H", 'Ł', "L", 'Ø', "O");

  /** By collation and character. */
  private static final String[][] ASCII = asciiWeights();

  private static String[][] asciiWeights() {
    String[][] table = new String[values().length][ASCII_SIZE];
    for (Weights weights : values()) {
      for (int point = 0; point < ASCII_SIZE; point++) {
        table[weights.ordinal()][point] = weights.weigh(point);
      }
    }
    return table;
  }

  /** The key of a string in a character set's own bytes. */
  String key(String bytes) {
    if (this == BYTES) {
      return bytes;
    }
    int valid = this == SWEDISH ? bytes.length() : Bytes.validLength(bytes);
    String text = this == SWEDISH ? bytes : Bytes.decode(bytes.substring(0, valid));
    StringBuilder key = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int point = text.codePointAt(at);
      key.append(point < ASCII_SIZE ? ASCII[ordinal()][point] : weigh(point));
    }
    // At a byte that is no character, Unicode 9's collation stops and the others go on by bytes.
    return this == UNICODE ? key.toString() : key.append(bytes, valid, bytes.length()).toString();
  }

  /** Whether this weight comes before that of every letter. */
  boolean precedesLetters(char weight) {
    return weight < key("A").charAt(0);
  }

  private String weigh(int point) {
    String weight =
        switch (this) {
          case GENERAL -> general(point);
          case SWEDISH -> swedish(point);
          case UNICODE, OLD_UNICODE -> unicode(point);
          case BYTES, UNKNOWN -> null;
        };
    return weight == null ? UNWEIGHED + Character.toString(point) : weight;
  }

  private static String swedish(int code) {
    return Character.toString(
        code >= FIRST_ACCENTED
            ? SWEDISH_LETTERS.charAt(code - FIRST_ACCENTED)
            : code < ASCII_SIZE ? Character.toUpperCase(code) : code);
  }

  private static @Nullable String general(int point) {
    if (isAlphabetic(point)) {
      return point == 'ß' ? "S" : String.valueOf(capital(point));
    }
    if (!Character.isBmpCodePoint(point)) {
      return String.valueOf(BEYOND_BMP);
    }
    boolean caseless =
        point >= 0x590 && point < 0x1e00
            || point >= 0x2000 && point < 0x2170
            || point >= 0x2500 && point < 0xff00;
    return caseless ? Character.toString(point) : null;
  }

  private @Nullable String unicode(int point) {
    if (point >= 0x4e00 && point <= 0x9fa5) {
      // The common Chinese characters follow every alphabet, by code.
      return Character.toString(point);
    }
    String order = this == UNICODE ? UNICODE_ORDER : OLD_UNICODE_ORDER;
    // The older collations differ among themselves on accented Cyrillic.
    if (!isAlphabetic(point) && order.indexOf(point) < 0
        || this == OLD_UNICODE && "ЃЇЌЎѓїќў".indexOf(point) >= 0
        || "ıµſ".indexOf(point) >= 0) {
      return null;
    }
    char capital = capital(point);
    String letters = LIGATURES.getOrDefault(capital, this == UNICODE ? STROKED.get(capital) : null);
    StringBuilder weights = new StringBuilder();
    for (char letter : (letters == null ? String.valueOf(capital) : letters).toCharArray()) {
      int place = order.indexOf(letter);
      if (place < 0) {
        return point < ASCII_SIZE ? "" : null;
      }
      weights.append((char) place);
    }
    return weights.toString();
  }

  /** Whether the character is in the parts of Latin, Greek and Cyrillic that are modelled. */
  private static boolean isAlphabetic(int point) {
    return point < 0x180
        || point >= 0x386 && point <= 0x3ce && Character.isLetter(point)
        || point >= 0x400 && point < 0x460
        || point >= 0x1ea0 && point < 0x1efa
        || "ƠơƯưȘșȚțҐґ".indexOf(point) >= 0;
  }

  private static char capital(int point) {
    char upper = (char) Character.toUpperCase(point);
    return upper == 'Й'
        ? upper
        : Character.toUpperCase(
            Normalizer.normalize(String.valueOf(upper), Normalizer.Form.NFD).charAt(0));
  }
}
