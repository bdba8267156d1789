package org.numspec.reports.text;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.numspec.reports.verdict.AnswerText;

/** Small helpers that every format shares. */
public final class Text {
  private static final Pattern LINE_BREAK = Pattern.compile("\\s*[\\r\\n]\\s*");
  private static final Pattern SHELL_SAFE = Pattern.compile("[\\w@%+=:,./-]+");

  private Text() {}

  public static String count(long number, String noun) {
    return number(number) + " " + noun + (number == 1 ? "" : "s");
  }

  public static String number(long number) {
    return number < 1000
        ? Long.toString(number)
        : number(number / 1000) + "," + Long.toString(1000 + number % 1000).substring(1);
  }

  /** Rounded down, so that only the whole reads 100%. */
  public static String percent(long part, long whole) {
    if (whole == 0) {
      return "n/a";
    }
    long permille = part * 1000 / whole;
    return permille == 1000 ? "100%" : permille / 10 + "." + permille % 10 + "%";
  }

  /** The text with whatever a terminal would act on, or XML forbids, spelled out. Keeps lines. */
  public static String printable(String text) {
    int plain = 0;
    while (plain < text.length() && AnswerText.prints(text.charAt(plain))) {
      plain++;
    }
    if (plain == text.length()) {
      return text;
    }
    StringBuilder out = new StringBuilder();
    text.codePoints()
        .forEach(
            c ->
                out.append(
                    c == '\n' || AnswerText.prints(c)
                        ? Character.toString(c)
                        : AnswerText.escape(Character.toString(c))));
    return out.toString();
  }

  public static String oneLine(String text) {
    return printable(
        text.indexOf('\n') < 0 ? text : LINE_BREAK.matcher(text.strip()).replaceAll(" "));
  }

  /** One line of at most {@code limit} characters. */
  public static String brief(String text, int limit) {
    String line = oneLine(text);
    return width(line) <= limit
        ? line
        : line.substring(0, line.offsetByCodePoints(0, limit - 3)) + "...";
  }

  static int width(String line) {
    return line.codePointCount(0, line.length());
  }

  /** The words as a POSIX shell must be given them. */
  public static String shell(List<String> words) {
    return words.stream()
        .map(
            word ->
                SHELL_SAFE.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }
}
