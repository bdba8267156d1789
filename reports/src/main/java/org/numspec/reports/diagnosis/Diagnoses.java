package org.numspec.reports.diagnosis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Breakage;
import org.numspec.reports.model.Claim;
import org.numspec.reports.model.Execution;
import org.numspec.reports.model.FailedAssertion;
import org.numspec.reports.model.Observation;
import org.numspec.reports.model.Scenario;
import org.numspec.reports.text.Text;
import org.numspec.reports.verdict.Judgement;
import org.numspec.reports.verdict.Part;
import org.numspec.reports.verdict.Verdict;

/** Diagnoses all the results of one target together, since each is evidence about the others. */
public final class Diagnoses {
  private static final String RIGHT_ANSWER = "Gives the right answer where MySQL has a bug";
  private static final String FOLLOWS_MANUAL = "Follows the manual where MySQL drifts";

  /** In characters of SQL: what it costs an example to be unlike its cause's name, and so on. */
  private static final int UNTYPICAL = 100_000;

  private static final int PER_HARM = 1000;
  private static final int UNCLAIMED = 60;
  private static final int PER_SUBJECT = 3;

  private final Subjects subjects;
  private final Map<Judgement, Diagnosis> found = new IdentityHashMap<>();
  private final Map<Judgement, Exhibit> exhibits = new IdentityHashMap<>();
  private final Set<List<String>> followingManual = new HashSet<>();

  private Diagnoses(List<Claim> ledger) {
    subjects = new Subjects(ledger);
  }

  /** One for each judgement, in order. */
  public static List<Diagnosis> of(List<Judgement> judgements, List<Claim> ledger) {
    Diagnoses diagnoses = new Diagnoses(ledger);
    judgements.stream()
        .filter(Judgement::followsManual)
        .forEach(each -> diagnoses.followingManual.add(sql(each)));
    judgements.forEach(diagnoses::examine);
    if (!diagnoses.exhibits.isEmpty()) {
      diagnoses.inquire(judgements);
    }
    return judgements.stream()
        .map(each -> diagnoses.found.getOrDefault(each, Diagnosis.NONE))
        .toList();
  }

  private void examine(Judgement judgement) {
    Breakage breakage = judgement.result().execution().breakage();
    Execution reference = judgement.reference();
    Diagnosis plain = plain(judgement);
    if (judgement.broke() && breakage != null) {
      exhibits.put(judgement, Exhibit.crash(judgement, breakage, subjects));
    } else if (plain != null) {
      found.put(judgement, plain);
    } else if (reference != null && !judgement.differences().isEmpty()) {
      exhibits.put(judgement, Exhibit.of(judgement, reference.observations(), subjects));
    } else {
      found.put(judgement, byItsSteps(judgement));
    }
  }

  /** The diagnosis of a result that needs no comparing with others. */
  private @Nullable Diagnosis plain(Judgement judgement) {
    if (!judgement.ran()) {
      String reason = Text.brief(String.valueOf(judgement.reason()), 200);
      return Diagnosis.of(reason.replaceFirst(" at line \\d+, column \\d+$", ""), Harm.NOT_RUN);
    }
    if (judgement.expected()) {
      return judgement.verdict() == Verdict.SPEC_DRIFT
          ? Diagnosis.of("Drift from " + claims(judgement.scenario()), Harm.NONE)
          : Diagnosis.NONE;
    }
    // An @observed twin sends the same SQL, and pins the drift itself.
    if (judgement.followsManual()
        || !followingManual.isEmpty() && followingManual.contains(sql(judgement))) {
      return Diagnosis.of(FOLLOWS_MANUAL, Harm.BETTER);
    }
    if (judgement.staleDrift()) {
      return Diagnosis.of("A declared drift no longer happens", Harm.UPKEEP);
    }
    if (judgement.gaveRightAnswer()) {
      return Diagnosis.of(RIGHT_ANSWER, Harm.BETTER);
    }
    if (judgement.scenarioWrong()) {
      return Diagnosis.of(
          "The scenario is what is wrong: it fails in the same way on the server and on "
              + judgement.target().comparedWith(),
          Harm.UPKEEP);
    }
    return null;
  }

  /** No other answer stands beside the target's, so the scenario's own words name the cause. */
  private Diagnosis byItsSteps(Judgement judgement) {
    List<FailedAssertion> failures =
        judgement.failures().isEmpty() ? judgement.referenceFailures() : judgement.failures();
    if (failures.isEmpty()) {
      return Diagnosis.of(
          "The reference cannot run it: " + Text.brief(String.valueOf(judgement.reason()), 200),
          Harm.REFUSAL);
    }
    FailedAssertion first =
        Collections.min(failures, Comparator.comparing(failure -> harm(judgement, failure)));
    Harm harm = harm(judgement, first);
    String cause = CauseNames.brokenRule(harm, subjects.stated(judgement.scenario()).get(0));
    return new Diagnosis(
        cause, apart(judgement, harm), String.join("", sql(judgement)).length(), first.statement());
  }

  private static Harm harm(Judgement judgement, FailedAssertion failure) {
    List<Observation> observations = judgement.result().execution().observations();
    boolean failed =
        failure.statement() >= 0
            && failure.statement() < observations.size()
            && observations.get(failure.statement()).answer() instanceof Answer.Failed;
    return switch (Part.of(failure, judgement.ignored())) {
      case WARNINGS -> failed ? Harm.REFUSAL : Harm.WARNINGS;
      case TYPES, NAMES -> Harm.TYPES;
      case ERROR_TEXT, WARNING_TEXT -> Harm.WORDING;
      default -> {
        if (failure.expected().startsWith("error ")) {
          yield failed ? Harm.ERROR_CODE : Harm.MISSING_ERROR;
        }
        yield failed ? Harm.REFUSAL : Harm.WRONG_VALUE;
      }
    };
  }

  private void inquire(List<Judgement> judgements) {
    Background background = new Background();
    List<Exhibit> inOrder = new ArrayList<>();
    for (Judgement judgement : judgements) {
      Exhibit exhibit = exhibits.get(judgement);
      if (exhibit != null) {
        inOrder.add(exhibit);
      }
      if (judgement.ran() && (exhibit != null || judgement.expected())) {
        Execution run =
            Objects.requireNonNullElse(judgement.reference(), judgement.result().execution());
        background.add(
            subjects.of(judgement.scenario(), run.observations()),
            exhibit == null ? Harm.NONE : exhibit.harm);
      }
    }
    // A crash is a thing to fix in its own right, whatever else goes wrong beside it.
    for (List<Exhibit> some :
        inOrder.stream()
            .collect(Collectors.partitioningBy(each -> each.harm == Harm.CRASH))
            .values()) {
      for (Inquiry.Cause cause : Inquiry.of(some, background)) {
        cause
            .exhibits()
            .forEach(exhibit -> found.put(exhibit.judgement, diagnosis(cause, exhibit)));
        if (cause.exhibits().size() * 2 > inOrder.size()) {
          adoptLuckyAnswers(cause, judgements);
        }
      }
    }
  }

  /**
   * A fault may happen to beat MySQL. Such a result goes when the fault does, and so is its own.
   */
  private void adoptLuckyAnswers(Inquiry.Cause cause, List<Judgement> judgements) {
    for (Judgement judgement : judgements) {
      Execution reference = judgement.reference();
      if (found.getOrDefault(judgement, Diagnosis.NONE).harm() == Harm.BETTER
          && reference != null
          && !judgement.differences().isEmpty()
          && cause.sideEffect().test(Exhibit.of(judgement, reference.observations(), subjects))) {
        found.put(judgement, new Diagnosis(cause.name(), Harm.BETTER, Integer.MAX_VALUE, -1));
      }
    }
  }

  private static Diagnosis diagnosis(Inquiry.Cause cause, Exhibit exhibit) {
    int complexity =
        exhibit.length
            + exhibit.subjects.size() * PER_SUBJECT
            + (exhibit.judgement.scenario().claims().isEmpty() ? UNCLAIMED : 0)
            + exhibit.harm.ordinal() * PER_HARM
            + (cause.typical().contains(exhibit) ? 0 : UNTYPICAL);
    return new Diagnosis(
        cause.name(), apart(exhibit.judgement, exhibit.harm), complexity, exhibit.statement);
  }

  /** Nobody needs to copy a bug or an accident, but no answer to one may be a crash. */
  private static Harm apart(Judgement judgement, Harm harm) {
    Scenario scenario = judgement.scenario();
    return harm != Harm.CRASH && (scenario.bug() || scenario.incidental()) ? Harm.ACCIDENT : harm;
  }

  private static String claims(Scenario scenario) {
    return scenario.claims().isEmpty()
        ? "scenarios in " + scenario.topic()
        : String.join(", ", scenario.claims());
  }

  private static List<String> sql(Judgement judgement) {
    return judgement.result().execution().observations().stream().map(Observation::sql).toList();
  }
}
