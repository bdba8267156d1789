package org.numspec.reports.verdict;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A message less what changes from run to run. Each gap says what was left out. The shapes are
 * those of runtimes and not of engines, and none is the shape of a number.
 */
public final class StableText {
  private record Rule(Pattern pattern, String gap) {
    Rule(String pattern, String gap) {
      this(Pattern.compile(pattern), gap);
    }
  }

  private static final String ID = "<id left out>";
  private static final String TIME = "<time left out>";
  private static final String ADDRESS = "<address left out>";

  /** A line break or a tab, as it is or as {@link AnswerText#escape} writes it. */
  private static final String BREAK = "(?:\\\\[nrt]|[\\n\\r\\t])";

  private static final String TRACE_START =
      String.join(
          "|",
          "goroutine \\d+ \\[",
          "Traceback \\(most recent call last\\)",
          "(?i:(?:stack ?(?:back)?trace|backtrace)\\b[^:\\n]{0,60}:)",
          BREAK + " {0,8}(?:at \\S{1,300}(?: ?\\(|:\\d)|#\\d+ |\\d+: +(?:0x|\\S{1,300}::))",
          // A frame in two lines: the function, and its place.
          BREAK + "[\\w./*()@-]{1,300}" + BREAK + "{2}\\S{1,300}\\.\\w{1,4}:\\d");

  private static final String CLOCK = "\\d\\d:\\d\\d:\\d\\d(?:[.,]\\d+)?";
  private static final String ZONE = "(?:Z| ?[-+]\\d\\d:?\\d\\d)?";

  private static final List<Rule> ANYWHERE =
      List.of(
          new Rule(
              "(?s)(?:" + BREAK + "| ){0,8}(?:" + TRACE_START + ").*", " <stack trace left out>"),
          new Rule("\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}", ID),
          new Rule("\\d{4}-\\d\\d-\\d\\dT" + CLOCK + ZONE, TIME),
          new Rule(
              "(?:(?<![\\d.])(?:\\d{1,3}\\.){3}\\d{1,3}|localhost|\\[[0-9a-f:]{2,39}]):\\d{2,5}",
              ADDRESS));

  /** Between apostrophes, these are what the statement held: a date, a hex literal, a string. */
  private static final List<Rule> UNQUOTED =
      List.of(
          new Rule("(?:\\d{4}[-/]\\d\\d[-/]\\d\\d )?" + CLOCK + ZONE, TIME),
          new Rule("(?<![\\w.])\\d+(?:\\.\\d+)? ?(?:[nuµm]?s|secs?|(?:milli)?seconds)\\b", TIME),
          new Rule("\\b0x\\p{XDigit}{6,16}\\b", ADDRESS),
          new Rule("(?<=[\\w;])@[0-9a-f]{5,8}\\b", "@" + ADDRESS),
          new Rule(
              "(?i)((?<![a-z])(?:conn(?:ection)?|session|thread|goroutine|query|request|req|trace"
                  + "|txn|transaction|process)(?:[ _-]?id)?|\\b(?:[pt]?id|port|ts|time(?:stamp)?))"
                  + "([ =:#]{1,3})(?=[\\w-]{0,64}\\d)[\\w-]+",
              "$1$2" + ID),
          // A long word of digits and letters, unless it is a number with an exponent.
          new Rule(
              "(?<![\\w.-])(?=(?:[A-Za-z-]{0,16}\\d){4})(?=[\\deE-]{0,64}[A-DF-Za-df-z])"
                  + "[0-9A-Za-z][0-9A-Za-z-]{15,}",
              ID));

  private static final Pattern QUOTED = Pattern.compile("(?<=[ (:=])'[^'\\s][^']{0,200}'");

  private StableText() {}

  public static String of(String message) {
    String text = apply(ANYWHERE, message);
    StringBuilder stable = new StringBuilder();
    int end = 0;
    for (Matcher quoted = QUOTED.matcher(text); quoted.find(); end = quoted.end()) {
      stable.append(apply(UNQUOTED, text.substring(end, quoted.start()))).append(quoted.group());
    }
    return stable.append(apply(UNQUOTED, text.substring(end))).toString().strip();
  }

  private static String apply(List<Rule> rules, String text) {
    String stable = text;
    for (Rule rule : rules) {
      stable = rule.pattern().matcher(stable).replaceAll(rule.gap());
    }
    return stable;
  }
}
