package org.numspec.runner.fuzz.campaign;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.model.Observation;
import org.numspec.reports.verdict.Comparison;
import org.numspec.reports.verdict.Difference;
import org.numspec.runner.api.Capabilities;
import org.numspec.runner.api.Target;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.api.TargetSession;
import org.numspec.runner.fuzz.generate.FuzzCase;

/** Runs a case on a target and on its reference, and compares the answers. */
public final class Referee {
  private final Target reference;
  private final Target target;
  private final Set<Aspect> ignored = EnumSet.noneOf(Aspect.class);

  public Referee(Target reference, Target target, Set<Aspect> ignored) {
    this.reference = reference;
    this.target = target;
    this.ignored.addAll(ignored);
    if (!target.capabilities().contains(Capabilities.WARNINGS)) {
      this.ignored.add(Aspect.WARNINGS);
    }
  }

  Trial judge(FuzzCase fuzzCase) {
    for (String need : fuzzCase.needs()) {
      if (!target.capabilities().contains(need)) {
        return new Trial.Skipped("the target lacks " + need);
      }
    }
    List<Observation> expected;
    try {
      expected = observe(reference, fuzzCase);
    } catch (RuntimeException e) {
      return new Trial.Unsupported("the reference threw " + e.getClass().getName());
    }
    for (Observation observation : expected) {
      if (observation.answer() instanceof Answer.Unsupported unsupported) {
        return new Trial.Unsupported(unsupported.reason().replaceAll(" at line \\d+.*", ""));
      }
    }
    try {
      return compare(fuzzCase, expected);
    } catch (TargetException e) {
      return new Trial.Broke(String.valueOf(e.getMessage()));
    }
  }

  private Trial compare(FuzzCase fuzzCase, List<Observation> expected) {
    try (TargetSession session = target.openSession()) {
      fuzzCase.files().forEach(session::provideFile);
      for (Observation step : expected) {
        List<Difference> found = Comparison.of(step.answer(), session.execute(step.sql()), ignored);
        if (!found.isEmpty()) {
          return new Trial.Differed(step.sql(), step.answer(), found);
        }
      }
    }
    return new Trial.Agreed();
  }

  public static List<Observation> observe(Target target, FuzzCase fuzzCase) {
    try (TargetSession session = target.openSession()) {
      fuzzCase.files().forEach(session::provideFile);
      return fuzzCase.statements().stream()
          .map(sql -> new Observation(sql, session.execute(sql)))
          .toList();
    }
  }
}
