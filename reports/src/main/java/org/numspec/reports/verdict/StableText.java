package org.numspec.reports.verdict;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A message less what changes from run to run. Each gap says what was left out. The shapes are
 * those of runtimes and not of engines, and none is a shape in which MySQL quotes a number.
 */
public final class StableText {
  private record Rule(Pattern pattern, String gap) {
    Rule(String pattern, String gap) {
      this(Pattern.compile(pattern), gap);
    }
  }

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

  private static final String HEX = "[0-9a-fA-F]";

  private static final List<Rule> RULES =
      List.of(
          new Rule(
              "(?s)(?:" + BREAK + "| ){0,8}(?:" + TRACE_START + ").*", " <stack trace left out>"),
          new Rule(HEX + "{8}(?:-" + HEX + "{4}){3}-" + HEX + "{12}", "<id left out>"),
          new Rule(
              "(?<![\\d'])\\d{4}[-/]\\d\\d[-/]\\d\\d[T ]\\d\\d:\\d\\d:\\d\\d(?:[.,]\\d+)?"
                  + "(?:Z| ?[-+]\\d\\d:?\\d\\d)?",
              "<time left out>"),
          new Rule(
              "(?<![\\d':])(?<!-\\d\\d )\\d\\d:\\d\\d:\\d\\d(?:\\.\\d+)?(?![\\d'])",
              "<time left out>"),
          new Rule(
              "(?<![\\w.'])\\d+(?:\\.\\d+)? ?(?:[nuµm]s|s|secs?|(?:milli)?seconds)(?![\\w'])",
              "<time left out>"),
          new Rule(
              "(?:(?<![\\d.])(?:\\d{1,3}\\.){3}\\d{1,3}|localhost|\\[[0-9a-f:]{2,39}]):\\d{2,5}",
              "<address left out>"),
          // MySQL quotes a hex literal only between apostrophes, which the caller keeps.
          new Rule("\\b0x" + HEX + "{6,16}\\b", "<address left out>"),
          new Rule("(?<=[\\w;])@[0-9a-f]{5,8}\\b", "@<address left out>"),
          new Rule(
              "(?i)((?<![a-z])(?:conn(?:ection)?|session|thread|query|request|trace|txn|transaction"
                  + "|process|statement)(?:[ _-]?id)?|\\b(?:[pt]?id|port))"
                  + "([ =:#]{1,3})(?=[\\w-]{0,64}\\d)[\\w-]+",
              "$1$2<id left out>"),
          new Rule("\\b(?=\\d{0,64}[a-f])(?!\\d+e\\d+\\b)[0-9a-f]{16,}\\b", "<id left out>"));

  /** What a message quotes of the statement: a value, or an expression. */
  private static final Pattern QUOTED = Pattern.compile("(?<=[ (:=])'[^'\\s][^']{0,200}'");

  private StableText() {}

  public static String of(String message) {
    String text = RULES.get(0).pattern().matcher(message).replaceFirst(RULES.get(0).gap());
    StringBuilder stable = new StringBuilder();
    int end = 0;
    for (var quoted = QUOTED.matcher(text); quoted.find(); end = quoted.end()) {
      stable.append(unquoted(text.substring(end, quoted.start()))).append(quoted.group());
    }
    return stable.append(unquoted(text.substring(end))).toString().strip();
  }

  private static String unquoted(String text) {
    String stable = text;
    for (Rule rule : RULES.subList(1, RULES.size())) {
      stable = rule.pattern().matcher(stable).replaceAll(rule.gap());
    }
    return stable;
  }
}
