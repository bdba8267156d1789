package org.numspec.reference.column;

import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.SqlMode;

/** How a table's definition writes names and strings. */
public final class Quoting {
  private Quoting() {}

  public static String name(Context context, String name) {
    String quote = context.has(SqlMode.ANSI_QUOTES) ? "\"" : "`";
    return quote + name.replace(quote, quote + quote) + quote;
  }

  public static String text(String text) {
    return "'"
        + text.replace("\\", "\\\\")
            .replace("\0", "\\0")
            .replace("\n", "\\n")
            .replace("\r", "\\r")
            .replace("'", "''")
        + "'";
  }
}
