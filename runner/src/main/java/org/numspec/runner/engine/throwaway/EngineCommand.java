package org.numspec.runner.engine.throwaway;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.numspec.runner.input.BadInputException;

/** The command of an {@code exec:} target, split into words without a shell. */
public final class EngineCommand {
  static final String FOLDER = "{dir}";

  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(port[2-9]?|dir)}");
  private static final Pattern SECRET = Pattern.compile("(?i)pass|pwd|secret|token|^-p$");
  private static final Set<String> SHELL_WORDS =
      Set.of("|", "||", "&", "&&", ";", ">", ">>", "<", "2>&1");

  private final List<String> words;

  private EngineCommand(List<String> words) {
    this.words = List.copyOf(words);
  }

  /**
   * Blanks part words. Single or double quotes keep them, and nothing else is special.
   *
   * @throws BadInputException without quoting the command, which may hold a password
   */
  public static EngineCommand parse(String text) {
    List<String> words = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      if (Character.isWhitespace(text.charAt(at))) {
        at++;
        continue;
      }
      int start = at;
      StringBuilder word = new StringBuilder();
      while (at < text.length() && !Character.isWhitespace(text.charAt(at))) {
        at = take(text, at, word);
      }
      if (SHELL_WORDS.contains(text.substring(start, at))) {
        throw new BadInputException(
            "exec: runs no shell, so '"
                + word
                + "' means nothing there; put the command in a script");
      }
      words.add(word.toString());
    }
    if (words.stream().noneMatch(word -> word.contains("{port}"))) {
      throw new BadInputException(
          "exec: needs {port} where the engine is told its port, as in 'exec:./engine --port {port} --data {dir}'");
    }
    return new EngineCommand(words);
  }

  private static int take(String text, int at, StringBuilder word) {
    char first = text.charAt(at);
    if (first != '\'' && first != '"') {
      word.append(first);
      return at + 1;
    }
    int end = text.indexOf(first, at + 1);
    if (end < 0) {
      throw new BadInputException(
          "exec: the quote at character " + (at + 1) + " of the command is never closed");
    }
    word.append(text, at + 1, end);
    return end + 1;
  }

  public String program() {
    return words.get(0);
  }

  /** The text, less the value of each argument that may be a secret, which an engine may echo. */
  String withoutSecrets(String text) {
    String hidden = text;
    for (int i = 1; i < words.size(); i++) {
      String word = words.get(i);
      boolean follows =
          words.get(i - 1).startsWith("-")
              && !word.startsWith("-")
              && SECRET.matcher(words.get(i - 1)).find();
      String value =
          follows
              ? word
              : SECRET.matcher(word).find() && word.contains("=")
                  ? word.substring(word.indexOf('=') + 1)
                  : "";
      hidden = value.isEmpty() ? hidden : hidden.replace(value, "***");
    }
    return hidden;
  }

  boolean usesFolder() {
    return words.stream().anyMatch(word -> word.contains(FOLDER));
  }

  /** The words, with each placeholder replaced by what the function gives for it. */
  List<String> filled(UnaryOperator<String> values) {
    return words.stream()
        .map(
            word ->
                PLACEHOLDER
                    .matcher(word)
                    .replaceAll(found -> Matcher.quoteReplacement(values.apply(found.group()))))
        .toList();
  }
}
