package org.numspec.reports.diagnosis;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads just enough of a statement to tell what it uses. It never decides a verdict. */
final class Sql {
  private static final int LONGEST = 4000;
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?i)[xb]'[0-9a-f]*+'|'[^']*+'|\"[^\"]*+\"|`[^`]*+`|0x[0-9a-f]++|0b[01]++"
              + "|(?:\\d++\\.?\\d*+|\\.\\d++)(?:e[+-]?\\d++)?|@{0,2}[a-z_][\\w.]*+"
              + "|<=>|<<|>>|<=|>=|<>|!=|&&|\\|\\||:=|\\S");
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?i)(?<![\\w.])(?:\\d{1,99}+\\.?\\d{0,99}+|\\.\\d{1,99}+)(?:e[+-]?\\d{1,3})?");
  private static final Pattern DESCRIBES =
      Pattern.compile("(?i)^\\s*(SHOW\\s+(FULL\\s+)?(COLUMNS|FIELDS|CREATE)|DESC(RIBE)?)\\b");
  private static final Pattern COUNTS_WARNINGS =
      Pattern.compile("(?i)^\\s*(SHOW\\s+COUNT|SELECT\\s+@@(session\\.)?(warning|error)_count)");
  private static final Pattern DEFINES = Pattern.compile("(?i)^\\s*(ALTER|CREATE|DROP)\\b");
  private static final Pattern WRITES =
      Pattern.compile("(?i)^\\s*(INSERT|REPLACE|UPDATE|DELETE|LOAD|ALTER|CREATE)\\b");

  private Sql() {}

  /** In upper case. */
  static List<String> tokens(String sql) {
    return TOKEN
        .matcher(head(sql).toUpperCase(Locale.ROOT))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  /** The numbers that are written in it, in quotes or not, without their signs. */
  static List<BigDecimal> magnitudes(String sql) {
    return NUMBER.matcher(head(sql)).results().map(each -> new BigDecimal(each.group())).toList();
  }

  static boolean describesTable(String sql) {
    return DESCRIBES.matcher(sql).find();
  }

  static boolean countsWarnings(String sql) {
    return COUNTS_WARNINGS.matcher(sql).find();
  }

  /** Whether it changes a definition, so that its count of affected rows means little. */
  static boolean defines(String sql) {
    return DEFINES.matcher(sql).find();
  }

  static boolean writes(String sql) {
    return WRITES.matcher(sql).find();
  }

  /** Whether it is how a step reads a whole table. */
  static boolean readsTable(String sql) {
    return sql.startsWith("SELECT * FROM `");
  }

  private static String head(String sql) {
    return sql.length() > LONGEST ? sql.substring(0, LONGEST) : sql;
  }
}
