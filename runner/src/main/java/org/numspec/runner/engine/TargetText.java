package org.numspec.runner.engine;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.numspec.runner.engine.support.JdbcUrl;
import org.numspec.runner.engine.support.UrlOptions;

/** Shows the parts of a target, other than a JDBC URL, that are known to hold no password. */
final class TargetText {
  private static final String HIDDEN = "***";
  private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|\\S)++");
  private static final Pattern OPTION =
      Pattern.compile("(?s)(--[\\w.-]+|-\\w|[\\w.-]+(?==))(?:=(.*))?");
  private static final Pattern LEADING = Pattern.compile("([\\w.-]+=)?([\\w.-]*:?)");
  private static final String PLACEHOLDER = "\\{(?:port[2-9]?|dir)}";

  private TargetText() {}

  /** Something that names no target, and may be another client's connection string. */
  static String unknown(String text) {
    Matcher leading = LEADING.matcher(text);
    leading.lookingAt();
    String label = leading.group(1) == null ? "" : leading.group(1);
    if (UrlOptions.isSuspect(label)) {
      return label + "...";
    }
    String target = text.substring(label.length());
    if (target.matches("(?s)(\\w+:)+//.*")) {
      return label + new JdbcUrl(target).withoutCredentials();
    }
    return leading.group() + (leading.end() < text.length() ? "..." : "");
  }

  /** A command with stars for each value that is not plainly a place, a number or a switch. */
  static String command(String text) {
    List<String> shown = new ArrayList<>();
    String previous = "";
    for (Matcher words = WORD.matcher(text); words.find(); ) {
      String word = words.group();
      Matcher option = OPTION.matcher(word);
      boolean afterSuspect =
          previous.startsWith("-") && !previous.contains("=") && UrlOptions.isSuspect(previous);
      if (shown.isEmpty()) {
        shown.add(word);
      } else if (option.matches() && (!afterSuspect || word.matches("--[a-z-]+(=.*)?"))) {
        String value = option.group(2);
        shown.add(value == null ? word : option.group(1) + "=" + value(option.group(1), value));
      } else {
        shown.add(value(afterSuspect ? previous : "", word));
      }
      previous = word;
    }
    return String.join(" ", shown);
  }

  private static String value(String option, String text) {
    String value = text.replaceAll("['\"]", "");
    if (value.matches("(-\\w)?" + PLACEHOLDER)) {
      return text;
    }
    boolean harmless =
        value.matches("([\\w.-]*[:/])?" + PLACEHOLDER + "(/[\\w./-]*)?")
            || value.matches("(?i)true|false|on|off|\\d{1,5}|localhost|\\d{1,3}(\\.\\d{1,3}){3}")
            || new File(value).exists();
    return harmless && !UrlOptions.isSuspect(option) ? text : HIDDEN;
  }
}
