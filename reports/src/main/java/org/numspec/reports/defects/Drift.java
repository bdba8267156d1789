package org.numspec.reports.defects;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.numspec.reports.analysis.Finding;
import org.numspec.reports.analysis.RunAnalysis;
import org.numspec.reports.analysis.TargetAnalysis;
import org.numspec.reports.model.Claim;
import org.numspec.reports.model.FailedAssertion;
import org.numspec.reports.text.Text;
import org.numspec.reports.verdict.Judgement;
import org.numspec.reports.verdict.Part;
import org.numspec.reports.verdict.Verdict;

/**
 * A claim of the manual that a release does not keep.
 *
 * @param releases where it does not hold. For a real drift, only those whose manual makes it.
 * @param holdsOn the releases that ran its drifting scenarios and showed no drift
 * @param builds the servers that showed it
 */
public record Drift(
    Claim claim,
    Kind kind,
    Editions editions,
    List<String> releases,
    List<String> holdsOn,
    List<String> builds,
    boolean declared,
    long scenarios,
    List<Reproduction> scripts) {
  public static final String OUR_WORDING =
      "The wording of each claim is ours, not the manual's; so is the judgement of who is at fault.";

  /** Whose fault it is, if anyone's. */
  public enum Kind {
    MANUAL("Faults of the manual", "The server's answer is sound, and the manual should say so."),
    SERVER("Server bugs", "The manual's rule is sound, and the server breaks it."),
    UNSORTED("Drift that the ledger blames on nobody", "The claim has no fault in the ledger."),
    QUALIFIED(
        "No drift: the manual qualifies the claim",
        "The claim fails if taken to the letter, but the manual's own words allow for that."),
    ELSEWHERE(
        "No drift: claims of other editions and of translations",
        "The manual of the release that fails the claim does not make it.");

    public final String title;
    public final String meaning;

    Kind(String title, String meaning) {
      this.title = title;
      this.meaning = meaning;
    }

    /** Whether a release is at odds with its own manual. */
    public boolean drift() {
      return compareTo(UNSORTED) <= 0;
    }
  }

  /** By kind, and then by claim id. Nothing here depends on the order of targets. */
  public static List<Drift> of(RunAnalysis report) {
    Map<String, List<Sighting>> drifting = new TreeMap<>();
    Map<String, Set<String>> holding = new TreeMap<>();
    for (TargetAnalysis target : report.targets()) {
      String build = Witnesses.build(target);
      for (Finding finding : target.findings()) {
        Judgement judgement = finding.judgement();
        if (!Witnesses.speaksForItsRelease(judgement)) {
          continue;
        }
        if (finding.verdict() == Verdict.SPEC_DRIFT && !judgement.failures().isEmpty()) {
          FailedAssertion failure = judgement.failures().get(0);
          Sighting sighting =
              new Sighting(
                  judgement,
                  build,
                  failure.statement(),
                  failure.expected(),
                  Part.of(failure, judgement.ignored()));
          finding
              .scenario()
              .claims()
              .forEach(id -> drifting.computeIfAbsent(id, key -> new ArrayList<>()).add(sighting));
        } else if (finding.verdict() == Verdict.CONFORMS && target.ignored().isEmpty()) {
          holding
              .computeIfAbsent(target.info().release(), key -> new HashSet<>())
              .add(finding.scenario().id());
        }
      }
    }
    Map<String, Claim> ledger = new HashMap<>();
    report.run().claims().forEach(claim -> ledger.put(claim.id(), claim));
    return drifting.entrySet().stream()
        .map(
            each ->
                of(
                    ledger.getOrDefault(each.getKey(), new Claim(each.getKey(), "", "", "", "")),
                    each.getValue(),
                    holding))
        .sorted(Comparator.comparing(Drift::kind))
        .toList();
  }

  /** Such as {@code 12 claims (9 faults of the manual, 3 server bugs)}: real drift alone. */
  public static String count(List<Drift> drifts) {
    long manual = drifts.stream().filter(each -> each.kind == Kind.MANUAL).count();
    long server = drifts.stream().filter(each -> each.kind == Kind.SERVER).count();
    return Text.count(drifts.stream().filter(each -> each.kind.drift()).count(), "claim")
        + (manual + server == 0
            ? ""
            : " ("
                + Text.count(manual, "fault")
                + " of the manual, "
                + Text.count(server, "server bug")
                + ")");
  }

  /** The citations that matter: for a real drift, those of the releases that drift. */
  public List<Editions.Citation> citations() {
    return editions.citations().stream()
        .filter(each -> !kind.drift() || releases.contains(each.release()))
        .toList();
  }

  private static Drift of(Claim claim, List<Sighting> all, Map<String, Set<String>> holding) {
    Editions editions = Editions.of(claim);
    List<Sighting> bound = all.stream().filter(each -> editions.binds(each.release())).toList();
    List<Sighting> sightings = bound.isEmpty() ? all : bound;
    List<String> failing = Sighting.releases(all);
    List<String> holdsOn =
        holding.entrySet().stream()
            .filter(each -> !failing.contains(each.getKey()))
            .filter(
                each ->
                    all.stream()
                        .anyMatch(
                            seen -> each.getValue().contains(seen.judgement().scenario().id())))
            .map(Map.Entry::getKey)
            .toList();
    return new Drift(
        claim,
        bound.isEmpty() ? Kind.ELSEWHERE : kind(claim.fault()),
        editions,
        Sighting.releases(sightings),
        holdsOn,
        Sighting.builds(sightings),
        all.stream().allMatch(each -> each.judgement().result().driftDeclared()),
        Sighting.scenarios(sightings),
        Reproduction.shortest(sightings));
  }

  private static Kind kind(String fault) {
    return switch (fault) {
      case "manual" -> Kind.MANUAL;
      case "server" -> Kind.SERVER;
      case "none" -> Kind.QUALIFIED;
      default -> Kind.UNSORTED;
    };
  }
}
