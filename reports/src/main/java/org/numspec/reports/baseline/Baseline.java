package org.numspec.reports.baseline;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.numspec.reports.model.Run;
import org.numspec.reports.model.TargetInfo;
import org.numspec.reports.verdict.AnswerText;
import org.numspec.reports.verdict.Judgement;
import org.numspec.reports.verdict.Verdict;

/**
 * Accepted differences, each pinned to what differs. A run judges only what it ran: entries of
 * other targets, of scenarios it left out and of aspects it ignored stay as they are. Immutable.
 */
public final class Baseline {
  private final SortedMap<Entry.Key, Entry> entries;

  private Baseline(SortedMap<Entry.Key, Entry> entries) {
    this.entries = entries;
  }

  public static Baseline empty() {
    return new Baseline(new TreeMap<>());
  }

  /**
   * Reads a baseline's text.
   *
   * @param name stands for the file in messages
   * @throws ReportInputException naming the first malformed line
   */
  public static Baseline parse(String text, String name) {
    return new Baseline(BaselineParser.parse(text, name));
  }

  /** The file's text, sorted by target and id. */
  public String text() {
    return BaselineWriter.text(entries.values());
  }

  /** The names of the targets that have entries, sorted. */
  public List<String> targets() {
    return entries.keySet().stream().map(Entry.Key::target).distinct().toList();
  }

  public Standing standing(Judgement judgement) {
    if (judgement.verdict() == Verdict.SKIPPED) {
      return Standing.EXPECTED;
    }
    // Without a reference, only a baseline can tell "this engine lacks the drift" from a stale tag.
    boolean staleTag =
        judgement.staleDrift() && (judgement.reference() != null || judgement.target().reference());
    if (judgement.verdict() == Verdict.ERROR || staleTag) {
      return Standing.UNACCEPTABLE;
    }
    Entry entry = entries.isEmpty() ? null : entries.get(Entry.Key.of(judgement));
    List<Pin> pinned = entry == null ? List.of() : entry.pins(judgement.ignored(), true);
    if (entry == null || pinned.isEmpty()) {
      return judgement.expected() ? Standing.EXPECTED : Standing.NEW;
    }
    if (judgement.expected()) {
      return Standing.HEALED;
    }
    // Ignoring an aspect can soften the verdict while everything still compared stays the same.
    boolean sameVerdict = entry.verdict() == judgement.verdict() || !judgement.ignored().isEmpty();
    return sameVerdict && Set.copyOf(pinned).equals(Set.copyOf(Pin.of(judgement)))
        ? Standing.ACCEPTED
        : Standing.CHANGED;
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
    Set<Entry.Key> present = new HashSet<>();
    run.scenarios().forEach(each -> present.add(Entry.Key.of(target.name(), each.scenario().id())));
    String name = AnswerText.escape(target.name());
    return entries.values().stream()
        .filter(entry -> entry.key().target().equals(name) && !present.contains(entry.key()))
        .filter(entry -> entry.belongsTo(run.selection().features()))
        .map(entry -> entry.key().id())
        .toList();
  }

  /** This baseline after accepting what a run found. */
  public Baseline updated(Run run, Collection<Judgement> judgements) {
    SortedMap<Entry.Key, Entry> updated = new TreeMap<>(entries);
    for (TargetInfo target : run.targets()) {
      vanished(run, target)
          .forEach(id -> updated.remove(new Entry.Key(AnswerText.escape(target.name()), id)));
    }
    for (Judgement judgement : judgements) {
      Standing standing = standing(judgement);
      if (standing.green() || standing == Standing.UNACCEPTABLE) {
        continue;
      }
      Entry.Key key = Entry.Key.of(judgement);
      Entry old = updated.remove(key);
      List<Pin> pins = new ArrayList<>(standing == Standing.HEALED ? List.of() : Pin.of(judgement));
      if (old != null) {
        pins.addAll(old.pins(judgement.ignored(), false));
      }
      if (!pins.isEmpty()) {
        Verdict verdict =
            old != null && standing == Standing.HEALED ? old.verdict() : judgement.verdict();
        String file =
            run.selection().features().isEmpty()
                ? null
                : Entry.portable(judgement.scenario().file());
        updated.put(key, new Entry(key, verdict, file, pins));
      }
    }
    return new Baseline(updated);
  }
}
