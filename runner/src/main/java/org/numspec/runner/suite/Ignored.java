package org.numspec.runner.suite;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.numspec.reports.model.Aspect;
import org.numspec.runner.input.BadInputException;

/** Reads the words that {@code --ignore} takes. */
public final class Ignored {
  private Ignored() {}

  /** For scenarios: sides of their answers, and kinds of scenario. */
  public static Set<Aspect> parse(List<String> words) {
    return parse(words, EnumSet.complementOf(EnumSet.of(Aspect.VALUES)));
  }

  /** For SQL that has no tags: only sides of its answers. */
  public static Set<Aspect> parseForAnswers(List<String> words) {
    return parse(
        words, EnumSet.complementOf(EnumSet.of(Aspect.VALUES, Aspect.BUGS, Aspect.INCIDENTAL)));
  }

  private static Set<Aspect> parse(List<String> words, Set<Aspect> choices) {
    Set<Aspect> ignored = EnumSet.noneOf(Aspect.class);
    for (String word : words) {
      ignored.add(
          choices.stream()
              .filter(choice -> choice.label().equalsIgnoreCase(word.strip()))
              .findFirst()
              .orElseThrow(() -> unknown(word, choices)));
    }
    return ignored;
  }

  private static BadInputException unknown(String word, Set<Aspect> choices) {
    String labels = choices.stream().map(Aspect::label).collect(Collectors.joining(", "));
    return new BadInputException("cannot ignore '" + word + "'; choose from " + labels);
  }
}
