package org.numspec.runner.fuzz.campaign;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.Release;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.model.Observation;
import org.numspec.reports.verdict.Difference;
import org.numspec.reports.verdict.Likeness;
import org.numspec.runner.api.Capabilities;
import org.numspec.runner.api.Target;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.api.TargetSession;
import org.numspec.runner.engine.RunningTarget;
import org.numspec.runner.fuzz.generate.FuzzCase;
import org.numspec.runner.input.BadInputException;
import org.numspec.runner.recovery.Fault;
import org.numspec.runner.recovery.Interruption;

/** Runs a case on a target and on its reference or an oracle, and compares the answers. */
public final class Referee {
  private final RunningTarget standard;
  private final RunningTarget target;
  private final @Nullable Release neighbour;
  private final Set<Aspect> ignored = EnumSet.noneOf(Aspect.class);

  /**
   * Pairs a target.
   *
   * @param standard the reference or oracle that it must agree with
   * @param neighbour a release whose answers are as good
   */
  public Referee(
      RunningTarget standard,
      RunningTarget target,
      @Nullable Release neighbour,
      Set<Aspect> ignored) {
    this.standard = standard;
    this.target = target;
    this.neighbour = neighbour;
    this.ignored.addAll(ignored);
    if (lack(Capabilities.WARNINGS) != null) {
      this.ignored.add(Aspect.WARNINGS);
    }
  }

  RunningTarget target() {
    return target;
  }

  Trial judge(FuzzCase fuzzCase) {
    for (String need : fuzzCase.needs()) {
      String lack = lack(need);
      if (lack != null) {
        return new Trial.Skipped(lack);
      }
    }
    List<Observation> expected;
    try {
      expected = observe(standard, fuzzCase);
    } catch (RuntimeException | StackOverflowError e) {
      return withoutStandard(e);
    }
    for (Observation observation : expected) {
      if (observation.answer() instanceof Answer.Unsupported unsupported) {
        return new Trial.Unsupported(unsupported.reason().replaceAll(" at line \\d+.*", ""));
      }
    }
    try {
      return compare(fuzzCase, expected);
    } catch (BadInputException refusedBeforeItWasSent) {
      return new Trial.Skipped("it reaches outside the scratch schema; see --allow-outside");
    } catch (RuntimeException | StackOverflowError e) {
      return new Trial.Broke(Fault.describe(e), expected);
    }
  }

  public static List<Observation> observe(Target target, FuzzCase fuzzCase) {
    try (TargetSession session = target.openSession()) {
      fuzzCase.files().forEach(session::provideFile);
      return fuzzCase.statements().stream()
          .map(sql -> new Observation(sql, session.execute(sql)))
          .toList();
    }
  }

  private @Nullable String lack(String capability) {
    if (!target.capabilities().contains(capability)) {
      return "the target lacks " + capability;
    }
    return standard.capabilities().contains(capability)
        ? null
        : standard.name() + " lacks " + capability;
  }

  private Trial withoutStandard(Throwable thrown) {
    if (standard.isReference()) {
      return new Trial.Unsupported("the reference threw " + thrown.getClass().getName());
    }
    Interruption.failIfUnderWay();
    try {
      standard.revive();
    } catch (TargetException e) {
      throw new TargetException("the oracle broke and stayed down: " + e.getMessage(), e);
    }
    return new Trial.Skipped("the oracle broke");
  }

  private Trial compare(FuzzCase fuzzCase, List<Observation> expected) {
    Map<Release, List<Observation>> others = new EnumMap<>(Release.class);
    Set<String> allowances = new TreeSet<>();
    try (TargetSession session = target.openSession()) {
      fuzzCase.files().forEach(session::provideFile);
      for (int i = 0; i < expected.size(); i++) {
        Answer actual = Fault.answered(session.execute(expected.get(i).sql()));
        Likeness likeness = Likeness.of(expected, i, actual, ignored);
        if (likeness == Likeness.BUT_FOR_LAST_DIGIT) {
          allowances.add("but for a last digit that depends on the C library");
        } else if (likeness == Likeness.DIFFERENT) {
          List<Release> like = releasesThatAnswer(actual, i, fuzzCase, others);
          List<Observation> beside =
              neighbour == null ? List.of() : others.getOrDefault(neighbour, List.of());
          List<Difference> left = Likeness.unlikeBoth(expected, beside, i, actual, ignored);
          if (neighbour == null || !like.contains(neighbour) && !left.isEmpty()) {
            return new Trial.Differed(expected, left, like);
          }
          allowances.add("by answering as " + neighbour.label() + " does");
        }
      }
    }
    return new Trial.Agreed(allowances);
  }

  private List<Release> releasesThatAnswer(
      Answer actual, int statement, FuzzCase fuzzCase, Map<Release, List<Observation>> known) {
    return Stream.of(Release.values())
        .filter(
            release -> {
              List<Observation> model =
                  known.computeIfAbsent(release, it -> modelled(it, fuzzCase));
              return Likeness.of(model, statement, actual, ignored) != Likeness.DIFFERENT;
            })
        .toList();
  }

  /** A fault of another release's model must not pass for a breakage of the target. */
  private List<Observation> modelled(Release release, FuzzCase fuzzCase) {
    try {
      return observe(RunningTarget.reference(release, target.protocol()), fuzzCase);
    } catch (RuntimeException | StackOverflowError e) {
      return List.of();
    }
  }
}
