package org.numspec.runner.sql;

import org.numspec.reports.text.Text;
import org.numspec.reports.verdict.AnswerText;

/** What the two table formats share. */
final class TerminalText {
  /** A dump's INSERT may hold a megabyte. */
  private static final int LONGEST_ECHO = 2000;

  private TerminalText() {}

  /** The text on one line, with nothing in it that a terminal would obey. */
  static String safe(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || c == '\\') {
        return AnswerText.escape(text);
      }
    }
    return text;
  }

  /** Echoes a statement as it was written, line by line. */
  static void appendStatement(StringBuilder out, String sql) {
    out.append("> ");
    for (int i = 0; i < sql.length(); i++) {
      char c = sql.charAt(i);
      if (i >= LONGEST_ECHO && !Character.isLowSurrogate(c)) {
        out.append("... (").append(Text.count(sql.length() - i, "more character")).append(')');
        break;
      } else if (c == '\n') {
        out.append("\n  ");
      } else if (c == '\t' || Character.isSurrogate(c) || AnswerText.prints(c)) {
        out.append(c);
      } else {
        out.append(AnswerText.escape(String.valueOf(c)));
      }
    }
    out.append('\n');
  }

  static int width(String text) {
    return text.codePointCount(0, text.length());
  }

  static void appendPadded(StringBuilder out, String text, int width) {
    out.append(text).append(" ".repeat(Math.max(0, width - width(text))));
  }
}
