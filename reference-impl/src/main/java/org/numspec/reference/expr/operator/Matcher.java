package org.numspec.reference.expr.operator;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Charsets;
import org.numspec.reference.expr.CollationMix;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Ordering;
import org.numspec.reference.settings.Context;
import org.numspec.reference.text.Collation;
import org.numspec.reference.type.Kind;
import org.numspec.reference.util.Lists;

/**
 * Compares one subject with candidates in turn, as IN and CASE do. Each pair picks its own
 * representation, and the subject is evaluated once for each representation that comes up.
 */
public final class Matcher {
  private final Expr subject;
  private final Collation collation;
  private final Map<Kind, @Nullable Object> keys = new HashMap<>();

  public Matcher(Expr subject, Collation collation) {
    this.subject = subject;
    this.collation = collation;
  }

  /** How many representations the subject may be evaluated in. */
  public static int representations(Expr subject, List<Expr> candidates) {
    return (int)
        candidates.stream()
            .map(candidate -> Ordering.common(subject.type().kind(), candidate.type().kind()))
            .distinct()
            .count();
  }

  /** The collation for whichever of the comparisons turn out to be between texts. */
  public static Collation collation(
      Context context, String operation, List<Expr> subjectAndCandidates) {
    List<Expr> candidates = subjectAndCandidates.subList(1, subjectAndCandidates.size());
    if (subjectAndCandidates.get(0).type().kind() != Kind.TEXT
        || !Lists.any(
            candidates,
            candidate -> candidate.type().kind() == Kind.TEXT && !candidate.type().isNull())) {
      return Collation.BINARY;
    }
    CollationMix.checkCompared(context, operation, subjectAndCandidates);
    Charsets.checkConvertible(context, subjectAndCandidates);
    return Ordering.collation(context, subjectAndCandidates);
  }

  /** The subject as it is read for this candidate. */
  public @Nullable Object readSubject(Expr candidate) {
    return key(ordering(candidate));
  }

  /** Whether the candidate equals the subject; NULL if either is. */
  public @Nullable Boolean matches(Expr candidate) {
    Ordering ordering = ordering(candidate);
    Object key = key(ordering);
    Object other = ordering.key(candidate);
    if (key == null || other == null) {
      return null;
    }
    // Two integers match if their 64 bits do, whatever their signedness.
    return ordering.kind() == Kind.INTEGER
        ? ((BigDecimal) key).longValue() == ((BigDecimal) other).longValue()
        : ordering.compare(key, other) == 0;
  }

  private Ordering ordering(Expr candidate) {
    return new Ordering(Ordering.common(subject.type().kind(), candidate.type().kind()), collation);
  }

  private @Nullable Object key(Ordering ordering) {
    if (!keys.containsKey(ordering.kind())) {
      keys.put(ordering.kind(), ordering.key(subject));
    }
    return keys.get(ordering.kind());
  }
}
