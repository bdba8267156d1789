package org.numspec.reference.expr;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** IN. A list of constants of one representation is evaluated once, before the statement runs. */
final class InList extends Operation {
  private final Ordering ordering;
  private final List<Expr> candidates;
  private final @Nullable List<@Nullable Object> constants;

  InList(Context context, Operator operator, List<Expr> operands) {
    super(context, operator, SqlType.BOOLEAN, operands);
    this.candidates = operands.subList(1, operands.size());
    Kind subject = operands.get(0).type().kind();
    List<Kind> kinds =
        candidates.stream()
            .filter(candidate -> !candidate.type().isNull())
            .map(candidate -> Ordering.common(subject, candidate.type().kind()))
            .distinct()
            .toList();
    Ordering chosen =
        new Ordering(
            kinds.size() == 1 ? kinds.get(0) : subject, Ordering.of(context, operands).collation());
    this.ordering = chosen;
    this.constants =
        kinds.size() == 1 && candidates.stream().allMatch(Expr::isConstant)
            ? candidates.stream().map(chosen::key).toList()
            : null;
  }

  @Override
  @Nullable Object compute() {
    Boolean found = constants == null ? compareInTurn() : lookUp(constants);
    return found == null ? null : flag(found == (operator == Operator.IN));
  }

  private @Nullable Boolean lookUp(List<@Nullable Object> keys) {
    Object value = ordering.key(operand(0));
    if (value == null) {
      return null;
    }
    if (keys.stream().anyMatch(key -> key != null && ordering.compare(value, key) == 0)) {
      return true;
    }
    return keys.stream().anyMatch(Objects::isNull) ? null : false;
  }

  private @Nullable Boolean compareInTurn() {
    Matcher matcher = new Matcher(operand(0), ordering.collation());
    boolean unknown = false;
    for (Expr candidate : candidates) {
      Boolean matches =
          candidate instanceof Literal && candidate.type().isNull()
              ? null
              : matcher.matches(candidate);
      if (matcher.sawNullSubject()) {
        return null;
      }
      if (Boolean.TRUE.equals(matches)) {
        return true;
      }
      unknown |= matches == null;
    }
    return unknown ? null : false;
  }
}
