package org.numspec.runner.input;

import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Collects mistakes in the input, so that one run shows them all. A line keeps only its first,
 * since an outline repeats a mistake for each example row.
 */
public final class Problems {
  private static final int SHOWN = 20;

  private static final int LONGEST_MESSAGE = 500;

  private record Place(String file, int line) {}

  private final Map<Place, Supplier<String>> found =
      new TreeMap<>(Comparator.comparing(Place::file).thenComparingInt(Place::line));

  public Problems() {}

  public void add(String file, int line, String message) {
    add(file, line, () -> message);
  }

  /** Adds a mistake whose message is worked out only if it is shown. */
  public void add(String file, int line, Supplier<String> message) {
    found.putIfAbsent(new Place(file, line), message);
  }

  public boolean isEmpty() {
    return found.isEmpty();
  }

  /** A message may quote a step of any length, and ends with the advice. */
  private static String brief(String message) {
    int half = LONGEST_MESSAGE / 2;
    return message.length() <= LONGEST_MESSAGE
        ? message
        : message.substring(0, half) + " ... " + message.substring(message.length() - half);
  }

  /** Raises {@link BadInputException} with a line for each mistake, if there is any. */
  public void raise() {
    if (found.isEmpty()) {
      return;
    }
    String shown =
        found.entrySet().stream()
            .limit(SHOWN)
            .map(
                it ->
                    it.getKey().file()
                        + ":"
                        + it.getKey().line()
                        + ": "
                        + brief(it.getValue().get()))
            .collect(Collectors.joining("\n"));
    int more = found.size() - SHOWN;
    throw new BadInputException(more > 0 ? shown + "\nand " + more + " more" : shown);
  }
}
