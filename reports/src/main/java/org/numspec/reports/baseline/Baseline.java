package org.numspec.reports.baseline;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.model.Run;
import org.numspec.reports.model.Skip;
import org.numspec.reports.model.TargetInfo;
import org.numspec.reports.verdict.AnswerText;
import org.numspec.reports.verdict.Judgement;
import org.numspec.reports.verdict.Verdict;

/**
 * Accepted differences, each pinned to what differs, and how much of each target was checked. A run
 * judges only what it ran: entries of other targets, of scenarios it left out and of aspects it
 * ignored stay as they are. Immutable.
 */
public final class Baseline {
  private static final Baseline EMPTY = new Baseline(new TreeMap<>(), new TreeMap<>());

  private final SortedMap<Entry.Key, Entry> entries;
  private final SortedMap<String, Coverage> coverage;

  private Baseline(SortedMap<Entry.Key, Entry> entries, SortedMap<String, Coverage> coverage) {
    this.entries = entries;
    this.coverage = coverage;
  }

  /** No baseline at all: it accepts nothing and expects nothing. */
  public static Baseline empty() {
    return EMPTY;
  }

  /**
   * Reads a baseline's text.
   *
   * @param name stands for the file in messages
   * @throws org.numspec.reports.model.ReportInputException naming the first malformed line
   */
  public static Baseline parse(String text, String name) {
    BaselineParser parsed = BaselineParser.parse(text, name);
    return new Baseline(parsed.entries(), parsed.coverage());
  }

  /** The file's text, sorted by target and id. */
  public String text() {
    return BaselineWriter.text(coverage, entries.values());
  }

  /** The names of the targets that have entries, sorted. */
  public List<String> targets() {
    return entries.keySet().stream().map(Entry.Key::target).distinct().toList();
  }

  public Standing standing(Judgement judgement) {
    if (isUnacceptable(judgement)) {
      return Standing.UNACCEPTABLE;
    }
    Entry entry = entries.isEmpty() ? null : entries.get(Entry.Key.of(judgement));
    if (judgement.verdict() == Verdict.SKIPPED) {
      return judgement.skip() == Skip.UNSUPPORTED
          ? ofUnsupported(judgement, entry)
          : Standing.EXPECTED;
    }
    if (entry != null && entry.verdict() == Verdict.SKIPPED) {
      return judgement.expected() ? Standing.HEALED : Standing.CHANGED;
    }
    List<Pin> pinned = entry == null ? List.of() : entry.pins(judgement.ignored(), true);
    if (entry == null || pinned.isEmpty()) {
      return judgement.expected() ? Standing.EXPECTED : Standing.NEW;
    }
    boolean unmoved = Pin.holdAsInFormat1(pinned, judgement);
    if (judgement.expected()) {
      return unmoved ? Standing.EXPECTED : Standing.HEALED;
    }
    // Forgiving something can soften the verdict while everything still compared stays the same.
    boolean sameVerdict =
        entry.verdict() == judgement.verdict()
            || !judgement.ignored().isEmpty()
            || judgement.target().neighbour() != null;
    return sameVerdict && (unmoved || Pin.hold(pinned, judgement))
        ? Standing.ACCEPTED
        : Standing.CHANGED;
  }

  private static boolean isUnacceptable(Judgement judgement) {
    // Without a reference, only a baseline can tell "this engine lacks the drift" from a stale tag.
    boolean staleTag =
        judgement.staleDrift() && (judgement.reference() != null || judgement.target().reference());
    return staleTag
        || judgement.lost()
        || judgement.broke() && judgement.target().problem() != null
        || judgement.verdict() == Verdict.SKIPPED && !judgement.expected();
  }

  private Standing ofUnsupported(Judgement judgement, @Nullable Entry entry) {
    if (entry != null) {
      return entry.verdict() == Verdict.SKIPPED ? Standing.ACCEPTED : Standing.CHANGED;
    }
    return coverage.containsKey(name(judgement.target())) ? Standing.NEW : Standing.EXPECTED;
  }

  /** What is pinned for this scenario and target, as lines of text; empty if nothing is. */
  public String pinned(Judgement judgement) {
    Entry entry = entries.get(Entry.Key.of(judgement));
    return entry == null ? "" : entry.verdict().label() + "\n" + BaselineWriter.pins(entry);
  }

  /** The ids of a target's entries whose scenarios are gone. Only a whole run can tell. */
  public List<String> vanished(Run run, TargetInfo target) {
    if (!run.selection().whole() || entries.isEmpty() || target.problem() != null) {
      return List.of();
    }
    Set<String> present = new HashSet<>();
    run.scenarios().forEach(each -> present.add(AnswerText.escape(each.scenario().id())));
    return entriesOf(target).values().stream()
        .filter(entry -> !present.contains(entry.key().id()))
        .filter(entry -> entry.belongsTo(run.selection().features()))
        .map(entry -> entry.key().id())
        .sorted()
        .toList();
  }

  /**
   * A sentence for each way in which less of a target was checked than before. Each is red.
   *
   * @param judgements all of that target's
   */
  public List<String> losses(Run run, TargetInfo target, Collection<Judgement> judgements) {
    if (this == EMPTY || !target.started()) {
      return List.of();
    }
    Coverage pinned = coverage.get(name(target));
    if (pinned != null) {
      return pinned.losses(target, run.selection(), judgements);
    }
    return new ImpliedCapabilities(entriesOf(target), judgements)
        .lostBy(target).stream()
            .filter(lost -> !(lost.equals("warnings") && run.ignored().contains(Aspect.WARNINGS)))
            .map(
                lost ->
                    "It lacks the capability %s, and the baseline does not show that it always did."
                        .formatted(lost))
            .toList();
  }

  /** This baseline after accepting what a run found. */
  public Baseline updated(Run run, Collection<Judgement> judgements) {
    SortedMap<Entry.Key, Entry> updated = new TreeMap<>(entries);
    SortedMap<String, Coverage> covered = new TreeMap<>(coverage);
    for (TargetInfo target : run.targets()) {
      String name = name(target);
      vanished(run, target).forEach(id -> updated.remove(new Entry.Key(name, id)));
      if (target.problem() == null) {
        List<Judgement> own =
            judgements.stream().filter(each -> each.target().name().equals(target.name())).toList();
        covered.put(name, Coverage.of(target, run.selection(), own, coverage.get(name)));
      }
    }
    for (Judgement judgement : judgements) {
      boolean leftAlone = judgement.skip() != null && judgement.skip() != Skip.UNSUPPORTED;
      if (!leftAlone && !isUnacceptable(judgement)) {
        String file = run.bundled() ? null : Entry.portable(judgement.scenario().file());
        updated.compute(Entry.Key.of(judgement), (key, old) -> accepting(judgement, old, file));
      }
    }
    return new Baseline(updated, covered);
  }

  private @Nullable Entry accepting(
      Judgement judgement, @Nullable Entry old, @Nullable String file) {
    Entry.Key key = Entry.Key.of(judgement);
    if (judgement.verdict() == Verdict.SKIPPED) {
      return new Entry(key, Verdict.SKIPPED, file, List.of());
    }
    List<Pin> pins = new ArrayList<>(judgement.expected() ? List.of() : Pin.of(judgement));
    List<Pin> unjudged = old == null ? List.of() : old.pins(judgement.ignored(), false);
    if (!unjudged.isEmpty() && standing(judgement).green()) {
      return old;
    }
    pins.addAll(unjudged);
    Verdict verdict = old != null && judgement.expected() ? old.verdict() : judgement.verdict();
    String from = old != null && standing(judgement).green() ? old.file() : file;
    return pins.isEmpty() ? null : new Entry(key, verdict, from, pins);
  }

  private Map<String, Entry> entriesOf(TargetInfo target) {
    String name = name(target);
    Map<String, Entry> own = new HashMap<>();
    entries.forEach(
        (key, entry) -> {
          if (key.target().equals(name)) {
            own.put(key.id(), entry);
          }
        });
    return own;
  }

  private static String name(TargetInfo target) {
    return AnswerText.escape(target.name());
  }
}
