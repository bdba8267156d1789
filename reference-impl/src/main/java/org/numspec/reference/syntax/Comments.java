package org.numspec.reference.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.SessionCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.number.NumberPrefix;
import org.numspec.reference.release.SyntaxTrait;
import org.numspec.reference.settings.Context;

/**
 * Takes a statement's comments as a server does. The SQL inside a versioned comment counts if the
 * release is new enough, and the comment's own marks are then no part of the statement's text.
 */
final class Comments {
  private static final int VERSION_DIGITS = 5;

  private record Range(int start, int end) {}

  private final String sql;
  private final Context context;
  private @Nullable List<Range> hidden;
  private int opened = -1;

  Comments(String sql, Context context) {
    this.sql = sql;
    this.context = context;
  }

  /** Where a versioned comment that is still open began, or -1. */
  int opened() {
    return opened;
  }

  /** Passes what begins with a slash and a star here; stays here if it is never closed. */
  int enter(int start) {
    if (!sql.startsWith("!", start + 2)) {
      int end = sql.indexOf("*/", start + 2);
      warnIf(opened >= 0 || end >= 0 && sql.lastIndexOf("/*", end - 2) > start + 1);
      return end < 0 ? start : end + 2;
    }
    int first = start + 3;
    int digits = NumberPrefix.skip(sql, first, "0123456789") - first;
    int length = digits < VERSION_DIGITS ? 0 : VERSION_DIGITS;
    if (length > 0 && context.has(SyntaxTrait.SIX_DIGIT_VERSIONS)) {
      length = Math.min(digits, VERSION_DIGITS + 1);
      if (first + length < sql.length() && sql.charAt(first + length) > ' ') {
        throw new UnsupportedSql("a versioned comment with no space after its number");
      }
    }
    if (length > 0
        && Integer.parseInt(sql, first, first + length, 10) > context.release().build()) {
      return skipTooNew(start);
    }
    if (opened >= 0) {
      throw new UnsupportedSql("a versioned comment inside another");
    }
    opened = start;
    return hide(start, first + length);
  }

  /** Passes the star and slash that end the open versioned comment. */
  int leave(int start) {
    opened = -1;
    return hide(start, start + 2);
  }

  /** Such a comment may hold plain ones. */
  private int skipTooNew(int start) {
    int from = start + 2;
    int end = sql.indexOf("*/", from);
    while (end >= 0 && sql.lastIndexOf("/*", end - 2) >= from) {
      warnIf(true);
      from = end + 2;
      end = sql.indexOf("*/", from);
    }
    return end < 0 ? start : hide(start, end + 2);
  }

  private void warnIf(boolean nested) {
    if (nested && context.has(SyntaxTrait.NESTED_COMMENTS_DEPRECATED)) {
      context.warn(SessionCondition.NESTED_COMMENT);
    }
  }

  private int hide(int start, int end) {
    if (hidden == null) {
      hidden = new ArrayList<>();
    }
    hidden.add(new Range(start, end));
    return end;
  }

  /** The statement's text between two positions, as a server keeps it for names and messages. */
  String text(int start, int end) {
    if (hidden == null) {
      return sql.substring(start, end);
    }
    StringBuilder text = new StringBuilder();
    int from = start;
    for (Range range : hidden) {
      if (range.start >= start && range.end <= end) {
        text.append(sql, from, range.start);
        from = range.end;
        boolean closes = sql.charAt(range.start) == '*';
        if (closes && from < end && sql.charAt(from) > ' ' && sql.charAt(range.start - 1) > ' ') {
          text.append(' ');
        }
      }
    }
    return text.append(sql, from, end).toString();
  }
}
