package org.numspec.reports.baseline;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.verdict.AnswerText;
import org.numspec.reports.verdict.Judgement;
import org.numspec.reports.verdict.Verdict;

/**
 * The accepted difference of one scenario on one target. One that the target does not support has
 * the verdict {@code skipped}, and no pins.
 *
 * @param file the scenario's feature file, or null for a bundled one. It tells which runs should
 *     have held the scenario, and takes no part in matching.
 */
record Entry(Key key, Verdict verdict, @Nullable String file, List<Pin> pins) {

  record Key(String target, String id) implements Comparable<Key> {
    static Key of(String target, String id) {
      return new Key(AnswerText.escape(target), AnswerText.escape(id));
    }

    static Key of(Judgement judgement) {
      return of(judgement.target().name(), judgement.scenario().id());
    }

    @Override
    public int compareTo(Key other) {
      int order = target.compareTo(other.target);
      return order != 0 ? order : id.compareTo(other.id);
    }
  }

  /** The pins that a run can judge, or with {@code judged} false, the ones it cannot. */
  List<Pin> pins(Set<Aspect> ignored, boolean judged) {
    return pins.stream().filter(pin -> isIgnored(pin, ignored) != judged).toList();
  }

  private boolean isIgnored(Pin pin, Set<Aspect> ignored) {
    if (pin.part().ignoredBy(ignored)) {
      return true;
    }
    // The text of an error goes with its code.
    return ignored.contains(Aspect.CODES)
        && (pin.onlyCode()
            || pin.statement() >= 0
                && pins.stream().anyMatch(it -> it.onlyCode() && it.place().equals(pin.place())));
  }

  /** Whether an unfiltered run of these {@code --features} paths should hold this scenario. */
  boolean belongsTo(List<String> features) {
    if (file == null) {
      return features.isEmpty();
    }
    return features.stream()
        .map(Entry::portable)
        .anyMatch(
            root ->
                root.isEmpty()
                    ? !file.startsWith("/")
                    : file.equals(root) || file.startsWith(root + "/"));
  }

  /** The same text for {@code ./a}, {@code a/} and the absolute path, on any machine. */
  static String portable(String path) {
    try {
      Path here = Path.of("").toAbsolutePath();
      Path absolute = here.resolve(path).normalize();
      Path shortest = absolute.startsWith(here) ? here.relativize(absolute) : absolute;
      return AnswerText.escape(shortest.toString().replace(File.separatorChar, '/')).strip();
    } catch (InvalidPathException e) {
      return AnswerText.escape(path).strip();
    }
  }
}
