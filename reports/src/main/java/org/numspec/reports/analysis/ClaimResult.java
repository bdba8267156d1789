package org.numspec.reports.analysis;

import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.numspec.reports.model.Status;
import org.numspec.reports.text.Text;
import org.numspec.reports.verdict.Judgement;
import org.numspec.reports.verdict.Verdict;

/**
 * Whether a target meets a claim of the manual.
 *
 * @param holding in how many of the scenarios that it ran the claim holds
 */
public record ClaimResult(State state, int holding, int ran) {
  /** From the best to the worst; a claim is as its worst scenario. */
  public enum State {
    NOT_RUN("not run"),
    MET("met"),
    FOLLOWS_MANUAL("met, unlike MySQL"),
    DRIFTS("drifting as MySQL does"),
    VALUES_ONLY("met in values only"),
    NOT_MET("not met");

    public final String label;

    State(String label) {
      this.label = label;
    }
  }

  public static final ClaimResult NOT_RUN = new ClaimResult(State.NOT_RUN, 0, 0);

  /** By claim id, for the claims that the target ran a scenario of. */
  public static Map<String, ClaimResult> of(TargetAnalysis target) {
    Map<String, ClaimResult> results = new HashMap<>();
    for (Finding finding : target.findings()) {
      if (finding.judgement().ran() || finding.judgement().broke()) {
        State state = state(finding);
        ClaimResult one =
            new ClaimResult(state, state.compareTo(State.FOLLOWS_MANUAL) <= 0 ? 1 : 0, 1);
        finding.scenario().claims().forEach(id -> results.merge(id, one, ClaimResult::plus));
      }
    }
    return results;
  }

  /** Such as {@code of 83 claims run: 80 met; 3 not met}. */
  public static String count(Collection<ClaimResult> results) {
    Map<State, Integer> counts = new EnumMap<>(State.class);
    results.forEach(result -> counts.merge(result.state, 1, Integer::sum));
    return "of "
        + Text.count(results.size(), "claim")
        + " run"
        + counts.entrySet().stream()
            .map(each -> Text.number(each.getValue()) + " " + each.getKey().label)
            .collect(Collectors.joining("; ", counts.isEmpty() ? "" : ": ", ""));
  }

  private static State state(Finding finding) {
    Judgement judgement = finding.judgement();
    if (judgement.followsManual()) {
      return State.FOLLOWS_MANUAL;
    }
    if (judgement.verdict() == Verdict.CONFORMS || judgement.status() == Status.PASSED) {
      return State.MET;
    }
    if (judgement.result().driftDeclared() && finding.passes(Level.OUTCOME)
        || judgement.verdict() == Verdict.SPEC_DRIFT) {
      return State.DRIFTS;
    }
    return finding.passes(Level.OUTCOME) ? State.VALUES_ONLY : State.NOT_MET;
  }

  private ClaimResult plus(ClaimResult other) {
    return new ClaimResult(
        state.compareTo(other.state) > 0 ? state : other.state,
        holding + other.holding,
        ran + other.ran);
  }
}
