package org.numspec.reports.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.baseline.Baseline;
import org.numspec.reports.baseline.Standing;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.model.Claim;
import org.numspec.reports.model.Run;
import org.numspec.reports.model.Selection;
import org.numspec.reports.model.Skip;
import org.numspec.reports.text.Text;
import org.numspec.reports.verdict.Verdict;

/**
 * A run after judging: what every format is written from.
 *
 * @param withBaseline whether the user gave a baseline, even an empty one
 */
public record RunAnalysis(
    Run run, Baseline baseline, boolean withBaseline, List<TargetAnalysis> targets) {
  static final int GREEN = 0;
  public static final int UNEXPECTED_RESULTS = 1;
  public static final int TARGET_BROKE = 3;
  public static final String NOTHING_RAN = "no scenario was executed";

  /** No command line can name a target that is a Java object; its own build must run it. */
  public static final String RERUN_IN_BUILD = "mvn test -Dnumspec.id=";

  public static RunAnalysis of(Run run, @Nullable Baseline given) {
    Baseline baseline = given == null ? Baseline.empty() : given;
    return new RunAnalysis(
        run,
        baseline,
        given != null,
        run.targets().stream().map(target -> TargetAnalysis.of(run, target, baseline)).toList());
  }

  /** Whether some target checked nothing, which no other target makes up for. */
  private boolean ranNothing() {
    return targets.isEmpty() || targets.stream().anyMatch(TargetAnalysis::ranNothing);
  }

  public int exitStatus() {
    if (targets.stream().anyMatch(TargetAnalysis::broke)) {
      return TARGET_BROKE;
    }
    return ranNothing() || unexpected() > 0 ? UNEXPECTED_RESULTS : GREEN;
  }

  public boolean green() {
    return exitStatus() == GREEN;
  }

  /** The outcome in one sentence. */
  public String headline() {
    if (exitStatus() == TARGET_BROKE) {
      return "Red: " + names(TargetAnalysis::broke) + " could not finish the run";
    }
    if (unexpected() > 0) {
      return "Red: "
          + Text.count(unexpected(), "unexpected result")
          + " on "
          + names(target -> target.unexpected() > 0);
    }
    if (ranNothing()) {
      return "Red: "
          + NOTHING_RAN
          + (targets.size() > 1 ? " on " + names(TargetAnalysis::ranNothing) : "");
    }
    int accepted =
        targets.stream().mapToInt(target -> target.tally().count(Standing.ACCEPTED)).sum();
    return "Green: nothing unexpected"
        + (accepted == 0
            ? ""
            : ", with " + Text.count(accepted, "difference") + " accepted by the baseline");
  }

  /** What was run, with everything that narrowed it. */
  public String scope() {
    Selection selection = run.selection();
    StringBuilder scope =
        new StringBuilder(Text.count(run.scenarios().size(), "scenario"))
            .append(" on ")
            .append(Text.count(targets.size(), "target"));
    if (selection.filter() != null) {
      scope.append("; only ").append(Text.brief(selection.filter(), 200));
    }
    if (selection.shards() > 1) {
      scope.append("; shard ").append(selection.shard()).append('/').append(selection.shards());
    }
    return run.ignored().isEmpty() ? scope.toString() : scope + "; ignoring " + ignored();
  }

  /** The first claim that a finding cites, unless MySQL drifts from it or the cause quotes one. */
  public Optional<Claim> claim(Finding finding) {
    List<Claim> cited =
        finding.scenario().claims().stream()
            .flatMap(id -> run.claims().stream().filter(claim -> claim.id().equals(id)))
            .toList();
    boolean drifts = finding.judgement().result().driftDeclared() && !finding.followsManual();
    boolean quoted =
        cited.stream()
            .anyMatch(claim -> finding.cause().contains(claim.text().replaceFirst("\\.$", "")));
    return drifts || quoted ? Optional.empty() : cited.stream().findFirst();
  }

  /** Skipped scenarios are named where they are the user's own, who expects them to run. */
  public List<Finding> namedSkips(TargetAnalysis target) {
    return run.bundled()
        ? List.of()
        : target.findings().stream()
            .filter(each -> each.verdict() == Verdict.SKIPPED && !each.red())
            .sorted(Comparator.comparing(each -> each.judgement().skip() == Skip.OUT_OF_SCOPE))
            .toList();
  }

  public List<String> topics() {
    return run.scenarios().stream()
        .map(each -> each.scenario().topic())
        .distinct()
        .sorted()
        .toList();
  }

  /** The options, quoted for a shell, that every rerun needs beside its targets and its id. */
  public String rerunOptions() {
    List<String> words = new ArrayList<>();
    run.selection().features().forEach(path -> words.addAll(List.of("--features", path)));
    if (!run.ignored().isEmpty()) {
      words.addAll(List.of("--ignore", ignored()));
    }
    if (run.noSkips()) {
      words.add("--no-skips");
    }
    return words.isEmpty() ? "" : " " + Text.shell(words);
  }

  public String rerun(Finding finding) {
    List<String> target = finding.judgement().target().arguments();
    String id = Text.shell(List.of(finding.scenario().id()));
    return target.isEmpty()
        ? RERUN_IN_BUILD + id
        : "numspec run " + Text.shell(target) + rerunOptions() + " --id " + id;
  }

  private int unexpected() {
    return targets.stream().mapToInt(TargetAnalysis::unexpected).sum();
  }

  private String ignored() {
    return run.ignored().stream().map(Aspect::label).collect(Collectors.joining(","));
  }

  private String names(Predicate<TargetAnalysis> chosen) {
    return targets.stream()
        .filter(chosen)
        .map(TargetAnalysis::name)
        .collect(Collectors.joining(", "));
  }
}
