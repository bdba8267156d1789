package org.numspec.reference.column;

import java.util.Comparator;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.number.NumberPrefix;
import org.numspec.reference.text.Bytes;

/**
 * Checks a JSON document, and writes it as a server does where that takes only spacing and sorting.
 */
final class JsonText {
  private static final int DEEPEST = 90;
  private static final Pattern PLAIN_SCALAR =
      Pattern.compile(
          "true|false|null|0|-?[1-9]\\d{0,17}|-?(0|[1-9]\\d{0,8})\\.(0|(?!0000)\\d{0,5}[1-9])");

  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9]\\d{0,99})(\\.\\d+)?([eE][-+]?\\d{1,2})?");
  private static final Pattern OTHER_ESCAPE = Pattern.compile("/|u[0-9a-cA-Ce-fE-F]\\p{XDigit}{3}");

  private final String text;
  private boolean plain = true;
  private int position;

  private JsonText(String text) {
    this.text = text;
  }

  /** A document that a server would write in some other way is stored as an unknown value. */
  static Object stored(String text) {
    JsonText json = new JsonText(text);
    String shown = json.value(0);
    json.skipBlanks();
    check(json.position == text.length() && Bytes.isUtf8(text));
    return json.plain ? shown : Column.UNKNOWN;
  }

  private String value(int depth) {
    check(depth < DEEPEST);
    if (accept('[')) {
      StringJoiner items = new StringJoiner(", ", "[", "]");
      each(']', () -> items.add(value(depth + 1)));
      return items.toString();
    }
    if (accept('{')) {
      return object(depth);
    }
    if (accept('"')) {
      return string();
    }
    int start = position;
    position = NumberPrefix.skip(text, start, "+-.0123456789Etruefalsn");
    String scalar = text.substring(start, position);
    if (!PLAIN_SCALAR.matcher(scalar).matches()) {
      check(NUMBER.matcher(scalar).matches());
      plain = false;
    }
    return scalar;
  }

  /** Shorter keys come first. */
  private String object(int depth) {
    Map<String, String> members =
        new TreeMap<>(
            Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()));
    each(
        '}',
        () -> {
          check(accept('"'));
          String key = string();
          check(accept(':'));
          boolean repeated = members.put(key, value(depth + 1)) != null;
          plain &= !repeated && key.indexOf('\\') < 0;
        });
    StringJoiner shown = new StringJoiner(", ", "{", "}");
    members.forEach((key, value) -> shown.add(key + ": " + value));
    return shown.toString();
  }

  private void each(char end, Runnable item) {
    if (!accept(end)) {
      do {
        item.run();
      } while (accept(','));
      check(accept(end));
    }
  }

  private String string() {
    int start = position - 1;
    for (char next = take(); next != '"'; next = take()) {
      check(next >= ' ');
      if (next == '\\' && "\"\\bfnrt".indexOf(take()) < 0) {
        check(OTHER_ESCAPE.matcher(text).region(position - 1, text.length()).lookingAt());
        plain = false;
      }
    }
    return text.substring(start, position);
  }

  private char take() {
    check(position < text.length());
    return text.charAt(position++);
  }

  private boolean accept(char symbol) {
    skipBlanks();
    boolean present = position < text.length() && text.charAt(position) == symbol;
    position += present ? 1 : 0;
    return present;
  }

  private void skipBlanks() {
    position = NumberPrefix.skip(text, position, " \t\r\n");
  }

  private static void check(boolean valid) {
    if (!valid) {
      throw new UnsupportedSql("text that may not be valid JSON");
    }
  }
}
