package org.numspec.reports.baseline;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.model.Execution;
import org.numspec.reports.model.Skip;
import org.numspec.reports.model.TargetInfo;
import org.numspec.reports.verdict.AnswerText;
import org.numspec.reports.verdict.Judgement;
import org.numspec.reports.verdict.Part;

/**
 * What is expected of a target whose baseline lists no capabilities, as none of format 1 does: the
 * two that every target has by default, unless the entries show that it lacked them, and any other
 * that an entry shows it to have had.
 *
 * @param entries the target's, by id
 */
record ImpliedCapabilities(Map<String, Entry> entries, Collection<Judgement> judgements) {
  private static final String WARNINGS = "warnings";
  private static final String SQL_MODE = "sql-mode";

  /** Scenarios that need these ran everywhere under format 1, so their entries prove nothing. */
  private static final Set<String> NEWER =
      Set.of("myisam", "memory", "parameters", "text-protocol", "binary-protocol");

  /**
   * A quarter of the scenarios set sql_mode, and more raise warnings. A target that differs in so
   * many scenarios, and never there, was not checked there.
   */
  private static final int MANY_ENTRIES = 100;

  /** The expected capabilities that the target lacks, and that this run would have used. */
  SortedSet<String> lostBy(TargetInfo target) {
    SortedSet<String> lost = new TreeSet<>();
    for (Judgement judgement : judgements) {
      if (judgement.skip() == Skip.CAPABILITY) {
        String needed = String.valueOf(judgement.reason()).replaceFirst("^needs ", "");
        boolean had = entries.containsKey(id(judgement)) && !NEWER.contains(needed);
        if (had || needed.equals(SQL_MODE) && entries.size() < MANY_ENTRIES) {
          lost.add(needed);
        }
      }
    }
    if (!target.capabilities().contains(WARNINGS)
        && judgements.stream().anyMatch(ImpliedCapabilities::involvesWarnings)
        && (pinsWarnings() || entries.size() < MANY_ENTRIES && !omitsWarnings())) {
      lost.add(WARNINGS);
    }
    return lost;
  }

  private static boolean involvesWarnings(Judgement judgement) {
    Execution reference = judgement.reference();
    return ("needs " + WARNINGS).equals(judgement.reason())
        || reference != null
            && reference.observations().stream().anyMatch(it -> !it.answer().warnings().isEmpty());
  }

  private boolean pinsWarnings() {
    return entries.values().stream()
        .flatMap(entry -> entry.pins().stream())
        .anyMatch(pin -> pin.part().ignoredBy(Set.of(Aspect.WARNINGS)));
  }

  /** An error where the reference warns differs in its warnings too, if those were compared. */
  private boolean omitsWarnings() {
    for (Judgement judgement : judgements) {
      Entry entry = entries.get(id(judgement));
      Execution reference = judgement.reference();
      for (Pin pin : entry == null ? List.<Pin>of() : entry.pins()) {
        if (reference != null
            && pin.part() == Part.ERROR_TEXT
            && pin.statement() >= 0
            && pin.statement() < reference.observations().size()
            && !reference.observations().get(pin.statement()).answer().warnings().isEmpty()) {
          return true;
        }
      }
    }
    return false;
  }

  private static String id(Judgement judgement) {
    return AnswerText.escape(judgement.scenario().id());
  }
}
