package org.numspec.reference.expr;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.text.Collation;
import org.numspec.reference.type.Kind;

/**
 * Compares one subject with candidates in turn, as IN and CASE do. Each pair picks its own
 * representation, and the subject is evaluated once for each representation that comes up.
 */
final class Matcher {
  private final Expr subject;
  private final Collation collation;
  private final Map<Kind, @Nullable Object> keys = new HashMap<>();

  Matcher(Expr subject, Collation collation) {
    this.subject = subject;
    this.collation = collation;
  }

  /** Whether the candidate equals the subject; NULL if either is. */
  @Nullable Boolean matches(Expr candidate) {
    Ordering ordering =
        new Ordering(Ordering.common(subject.type().kind(), candidate.type().kind()), collation);
    if (!keys.containsKey(ordering.kind())) {
      keys.put(ordering.kind(), ordering.key(subject));
    }
    Object key = keys.get(ordering.kind());
    Object other = key == null ? null : ordering.key(candidate);
    return key == null || other == null ? null : ordering.compare(key, other) == 0;
  }

  boolean sawNullSubject() {
    return keys.containsValue(null);
  }
}
