package org.numspec.reports.diagnosis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Observation;
import org.numspec.reports.verdict.Difference;

/**
 * The difference that a scenario is filed under: the gravest of those that follow from no other.
 *
 * @param expected the reference's answer to the statement
 * @param actual the target's
 */
public record Lead(Difference difference, Harm harm, Answer expected, Answer actual) {
  private static final Answer NOT_RUN = new Answer.Unsupported("not run");

  /** Needs at least one difference. */
  public static Lead of(
      List<Difference> differences, List<Observation> expected, List<Observation> actual) {
    List<Lead> leads = new ArrayList<>();
    int last = lastIndependent(differences, expected, actual);
    for (Difference difference : differences) {
      int at = difference.statement();
      if (at <= last) {
        Answer one = answer(expected, at);
        Answer other = answer(actual, at);
        String sql = (at < expected.size() ? expected : actual).get(at).sql();
        leads.add(new Lead(difference, harmOf(difference, sql, one, other), one, other));
      }
    }
    // A count of affected rows says less than the rows themselves.
    return Collections.min(
        leads,
        Comparator.comparing(Lead::harm)
            .thenComparing(
                lead -> lead.harm == Harm.WRONG_VALUE && lead.actual instanceof Answer.Done)
            .thenComparing(Lead::statement));
  }

  /**
   * The last statement whose answer says something new. Once a statement that changes anything has
   * failed on one side only, the two sides hold other data.
   */
  public static int lastIndependent(
      List<Difference> differences, List<Observation> expected, List<Observation> actual) {
    for (Difference difference : differences) {
      Answer one = answer(expected, difference.statement());
      Answer other = answer(actual, difference.statement());
      if (one instanceof Answer.Done != other instanceof Answer.Done) {
        return difference.statement();
      }
    }
    return Integer.MAX_VALUE;
  }

  public int statement() {
    return difference.statement();
  }

  private static Answer answer(List<Observation> observations, int statement) {
    return statement < observations.size() ? observations.get(statement).answer() : NOT_RUN;
  }

  private static Harm harmOf(Difference difference, String sql, Answer expected, Answer actual) {
    boolean failed = actual instanceof Answer.Failed || actual instanceof Answer.Unsupported;
    if (expected instanceof Answer.Failed != failed) {
      return failed ? Harm.REFUSAL : Harm.MISSING_ERROR;
    }
    return switch (difference.part()) {
      case WARNINGS -> Harm.WARNINGS;
      case TYPES, NAMES -> Harm.TYPES;
      case ERROR_TEXT, WARNING_TEXT -> Harm.WORDING;
      default -> failed ? Harm.ERROR_CODE : resultHarm(sql, expected, actual);
    };
  }

  private static Harm resultHarm(String sql, Answer expected, Answer actual) {
    if (Sql.describesTable(sql) || Sql.defines(sql)) {
      return Harm.TYPES;
    }
    if (Sql.countsWarnings(sql)) {
      return Harm.WARNINGS;
    }
    List<CellPair> cells = CellPair.unequal(expected, actual);
    return !cells.isEmpty() && cells.stream().allMatch(CellPair::sameNumber)
        ? Harm.NOTATION
        : Harm.WRONG_VALUE;
  }
}
