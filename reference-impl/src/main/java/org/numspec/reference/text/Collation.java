package org.numspec.reference.text;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import org.numspec.reference.diagnostics.UnsupportedSql;

/** The order of strings. Only ASCII is modelled, which is all that numbers need. */
public enum Collation implements Comparator<String> {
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
  UNICODE {
    @Override
    int order(String left, String right) {
      return Arrays.compare(weights(left), weights(right));
    }
  };

  private static final String UNICODE_ORDER =
      "\t\n\013\f\r _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";

  @Override
  public int compare(String left, String right) {
    if (left.equals(right)) {
      return 0;
    }
    if (this != BINARY && !(Bytes.isAscii(left) && Bytes.isAscii(right))) {
      throw new UnsupportedSql("comparing text that is not ASCII");
    }
    return order(left, right);
  }

  abstract int order(String left, String right);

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
}
