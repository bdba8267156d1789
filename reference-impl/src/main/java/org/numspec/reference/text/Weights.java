package org.numspec.reference.text;

import java.util.Arrays;
import java.util.Locale;
import org.numspec.reference.diagnostics.UnsupportedSql;

/** The orders of strings. Only ASCII is modelled, which is all that numbers need. */
enum Weights {
  BINARY {
    @Override
    int order(String left, String right) {
      return left.compareTo(right);
    }
  },

  /** utf8mb4_general_ci: by code, whatever the case, with the shorter padded by spaces. */
  GENERAL {
    @Override
    int order(String left, String right) {
      int length = Math.max(left.length(), right.length());
      return padded(left, length).compareTo(padded(right, length));
    }
  },

  /** utf8mb4_0900_ai_ci: punctuation, digits, then letters; most control characters are ignored. */
  UNKNOWN {
    @Override
    int order(String left, String right) {
      throw new UnsupportedSql("comparing text in this collation");
    }
  },
  UNICODE {
    @Override
    int order(String left, String right) {
      return Arrays.compare(weights(left), weights(right));
    }
  };

  private static final String UNICODE_ORDER =
      "\t\n\013\f\r _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";

  int compare(String left, String right) {
    if (left.equals(right)) {
      return 0;
    }
    if (this == UNICODE && !(Bytes.isUtf8(left) && Bytes.isUtf8(right))) {
      // This collation stops at the first byte that is no character.
      return compare(
          left.substring(0, Bytes.validLength(left)), right.substring(0, Bytes.validLength(right)));
    }
    if (this != BINARY && !(Bytes.isAscii(left) && Bytes.isAscii(right))) {
      return Bytes.isAscii(left) ? -againstNumber(right, left) : againstNumber(left, right);
    }
    return order(left, right);
  }

  abstract int order(String left, String right);

  /** Beyond ASCII, this much is known: letters and stray bytes sort after any number's text. */
  private int againstNumber(String text, String number) {
    char first = text.charAt(0);
    if (Bytes.isAscii(number) && (number.isEmpty() || number.charAt(0) <= '9')) {
      if (first <= '~' && first > ' ' && !number.startsWith(text.substring(0, 1))) {
        return order(text.substring(0, 1), number.substring(0, Math.min(1, number.length())));
      }
      if (first > '~'
          && (this == GENERAL || Character.isLetter(Bytes.decode(text).codePointAt(0)))) {
        return 1;
      }
      if (this == GENERAL) {
        return text.compareTo(number);
      }
    }
    throw new UnsupportedSql("comparing text that is not ASCII");
  }

  private static String padded(String text, int length) {
    return text.toUpperCase(Locale.ROOT) + " ".repeat(length - text.length());
  }

  private static int[] weights(String text) {
    return text.toUpperCase(Locale.ROOT)
        .chars()
        .map(UNICODE_ORDER::indexOf)
        .filter(weight -> weight >= 0)
        .toArray();
  }

  String key(String text) {
    if (this == BINARY) {
      return text;
    }
    if (this == UNKNOWN || !Bytes.isAscii(text)) {
      throw new UnsupportedSql("comparing text that is not ASCII");
    }
    return this == GENERAL ? text.toUpperCase(Locale.ROOT) : Arrays.toString(weights(text));
  }
}
