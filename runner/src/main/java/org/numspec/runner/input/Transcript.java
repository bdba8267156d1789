package org.numspec.runner.input;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Skips what a pasted console session holds besides SQL: prompts, answers and remarks. A script
 * becomes a transcript at its first prompt, or at the remarks before that.
 */
final class Transcript {
  private static final int LONGEST_PROMPT = 100;
  private static final int LONGEST_LOOK = 1 << 16;

  /** The clients' own prompts, which no line of SQL starts with. */
  private static final String STANDARD = "mysql>|\\w+ \\[[^]\\n]*]>";

  private static final Pattern STANDARD_PROMPT = Pattern.compile("(?m)^\\h*+(" + STANDARD + ")");
  private static final Pattern ANY_PROMPT =
      Pattern.compile(
          "\\h*+(?!shell>)(%s|[a-zA-Z][\\w.-]*+>|((?i:mysql|mariadb)\\b|\\(?\\w++@)[^>$#]*+>)"
              .formatted(STANDARD));
  private static final Pattern CONTINUATION = Pattern.compile("\\h*+(-|/\\*|['\"`])> ?");
  private static final Pattern ROW_START = Pattern.compile("\\h*+(\\||\\*{3,} \\d+\\. row)");
  private static final Pattern RESULT_END = Pattern.compile("\\h*+\\d+ rows? in set");
  private static final Pattern ANSWER =
      Pattern.compile("\\h*+(\\+-+\\+|Query OK|ERROR \\d|Empty set)");
  private static final Pattern STATEMENT_END = Pattern.compile("(;|\\\\[gG])\\h*+((--|#).*)?$");

  private final ScriptText text;
  private boolean active;
  private boolean inResult;

  /** Whether the current statement followed a prompt. */
  private boolean prompted;

  private int noPromptBeforeLine;

  Transcript(ScriptText text) {
    this.text = text;
  }

  /** At the start of a line between statements, skips a prompt, or the line if it is not SQL. */
  void betweenStatements(String delimiter) {
    String head = text.ahead(0, ";\\" + delimiter.charAt(0), LONGEST_PROMPT);
    Matcher prompt = head.indexOf('>') < 0 ? null : ANY_PROMPT.matcher(head);
    prompted = prompt != null && prompt.lookingAt();
    if (prompt != null && prompted) {
      active = true;
      inResult = false;
      text.skip(prompt.end());
    } else if (active || isRemarkBeforePrompt(head)) {
      active = true;
      skipUnlessSql(delimiter);
    }
  }

  /**
   * At the start of a line inside a statement, skips its prompt.
   *
   * @return false if the statement's last line was the one above, and lacks its delimiter
   */
  boolean insideStatement(boolean quoted, String delimiter) {
    if (!active && (quoted || !Character.isLetter(text.peek(0)))) {
      return true;
    }
    String head = text.ahead(0, ";\\" + delimiter.charAt(0), LONGEST_PROMPT);
    Matcher continuation = CONTINUATION.matcher(head);
    if (prompted && continuation.lookingAt()) {
      text.skip(continuation.end());
      return true;
    }
    boolean answered = prompted && ANSWER.matcher(head).lookingAt();
    return quoted || !(answered || STANDARD_PROMPT.matcher(head).lookingAt());
  }

  boolean isActive() {
    return active;
  }

  private boolean isRemarkBeforePrompt(String head) {
    String start = head.strip();
    if (start.isEmpty()
        || "/-#(".indexOf(start.charAt(0)) >= 0
        || text.line() < noPromptBeforeLine
        || startsLikeSql(start)) {
      return false;
    }
    String rest = text.atHand(LONGEST_LOOK);
    noPromptBeforeLine = text.line() + (int) rest.lines().count();
    return STANDARD_PROMPT.matcher(rest).find();
  }

  /** People mix plain statements with a session, and those must not be lost. */
  private void skipUnlessSql(String delimiter) {
    String line = text.ahead(0, "", LONGEST_PROMPT);
    Matcher continuation = CONTINUATION.matcher(line);
    if (continuation.lookingAt()) {
      // The line above held a whole statement, or only a comment.
      prompted = true;
      text.skip(continuation.end());
      return;
    }
    boolean ends = line.strip().startsWith("+-") || RESULT_END.matcher(line).lookingAt();
    inResult = !ends && (inResult || ROW_START.matcher(line).lookingAt());
    if (inResult || !(firstWord(line).equals("DELIMITER") || isStatement(line, delimiter))) {
      text.skipLine();
    }
  }

  /** A remark may start with a word such as "Select", but does not end like a statement. */
  private boolean isStatement(String firstLine, String delimiter) {
    if (!startsLikeSql(firstLine) && !firstLine.strip().startsWith("/*!")) {
      return false;
    }
    for (int offset = 0; text.peek(offset) != ScriptText.END; ) {
      String line = text.ahead(offset, "", Integer.MAX_VALUE);
      if (STANDARD_PROMPT.matcher(line).lookingAt() || (line.isBlank() && delimiter.equals(";"))) {
        return false;
      }
      if (line.strip().endsWith(delimiter) || STATEMENT_END.matcher(line).find()) {
        return true;
      }
      offset += line.length() + 1;
    }
    return false;
  }

  private static boolean startsLikeSql(String line) {
    String word = firstWord(line);
    return SqlWords.isVerb(word) || word.equals("DELIMITER") || word.equals("SOURCE");
  }

  private static String firstWord(String line) {
    String start = line.stripLeading();
    int end = 0;
    while (end < start.length() && Character.isLetter(start.charAt(end))) {
      end++;
    }
    return start.substring(0, end).toUpperCase(Locale.ROOT);
  }
}
