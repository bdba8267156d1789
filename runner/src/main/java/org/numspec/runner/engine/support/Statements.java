package org.numspec.runner.engine.support;

import java.util.regex.Pattern;

/** The little that a server session needs to know about the SQL it passes on unchanged. */
public final class Statements {
  private static final Pattern COMMENT =
      Pattern.compile("/\\*(?!!).*?\\*/|(?:#|--\\s)[^\\n]*", Pattern.DOTALL);
  private static final Pattern SHOWS_DIAGNOSTICS =
      Pattern.compile(
          "(?i)\\s*(SHOW\\s+(COUNT\\s*\\(\\s*\\*\\s*\\)\\s*)?(WARNINGS|ERRORS)"
              + "|GET\\s+(CURRENT\\s+)?DIAGNOSTICS)\\b");
  private static final Pattern SERVER_LOAD =
      Pattern.compile("(?i)\\s*LOAD\\s+\\w+\\s+((LOW_PRIORITY|CONCURRENT)\\s+)?INFILE\\b");

  private Statements() {}

  /** Such a statement repeats the previous one's warning count; the warnings are not its own. */
  public static boolean showsDiagnostics(String sql) {
    return SHOWS_DIAGNOSTICS.matcher(withoutComments(sql)).lookingAt();
  }

  public static boolean loadsServerFile(String sql) {
    return SERVER_LOAD.matcher(withoutComments(sql)).lookingAt();
  }

  /** Blind to quotes, so good only for the words that a statement starts with. */
  private static String withoutComments(String sql) {
    boolean any = sql.contains("/*") || sql.contains("--") || sql.indexOf('#') >= 0;
    return any ? COMMENT.matcher(sql).replaceAll(" ") : sql;
  }
}
