package org.numspec.runner.steps;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.numspec.runner.input.Invisible;

/**
 * A decoded feature file.
 *
 * @param path as messages and reports show it
 * @param topic its row in the report's matrix
 */
public record FeatureFile(String path, String topic, String text) {
  private static final Pattern LEADING_COMMENT =
      Pattern.compile("(?i)\\G\\s*+#\\h*+(encoding\\h*+:)?.*+");

  /** The text is decoded, and Gherkin would obey an encoding comment by decoding it again. */
  String forGherkin() {
    Matcher line = LEADING_COMMENT.matcher(text);
    while (line.find()) {
      if (line.group(1) != null) {
        return text.substring(0, line.start(1)) + text.substring(line.end(1));
      }
    }
    return text;
  }

  /** Text pasted from a web page looks right and is not, so a message about it says why. */
  String invisibleCause(int line) {
    return invisibleCause(line, line);
  }

  /** The same for the last of some lines that holds one: a spoilt heading shows only below it. */
  String invisibleCause(int from, int line) {
    List<String> lines = text.lines().limit(Math.max(0, line)).toList();
    for (int at = lines.size(); at >= Math.max(1, from); at--) {
      String found = Invisible.in(lines.get(at - 1));
      if (!found.isEmpty()) {
        return "; %s holds %s, so retype it"
            .formatted(at == line ? "the line" : "line " + at, found);
      }
    }
    return "";
  }

  /** The line of the tag that applies to the scenario or example row on the given line. */
  public int lineOfTag(String tag, int scenarioLine) {
    List<String> lines = text.lines().limit(scenarioLine).toList();
    Predicate<String> holdsTag = line -> line.startsWith("@") && line.contains(tag);
    for (int line = lines.size(); line > 0; line--) {
      if (holdsTag.test(lines.get(line - 1).strip())) {
        return line;
      }
    }
    return scenarioLine;
  }
}
