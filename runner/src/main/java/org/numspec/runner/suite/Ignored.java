package org.numspec.runner.suite;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.numspec.reports.model.Aspect;
import org.numspec.runner.input.BadInputException;

/** Reads the words that {@code --ignore} takes. */
public final class Ignored {
  private Ignored() {}

  public static Set<Aspect> parse(List<String> words) {
    Set<Aspect> ignored = EnumSet.noneOf(Aspect.class);
    for (String word : words) {
      ignored.add(
          switch (word.strip().toLowerCase(Locale.ROOT)) {
            case "messages" -> Aspect.MESSAGES;
            case "warnings" -> Aspect.WARNINGS;
            case "types" -> Aspect.TYPES;
            default ->
                throw new BadInputException(
                    "cannot ignore '" + word + "'; choose from messages, warnings and types");
          });
    }
    return ignored;
  }
}
