package org.numspec.reference.expr.operator;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Literal;
import org.numspec.reference.expr.Operation;
import org.numspec.reference.expr.Ordering;
import org.numspec.reference.expr.StoredValue;
import org.numspec.reference.release.ConditionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;
import org.numspec.reference.util.Lists;

/** IN. A list of constants of one representation is evaluated once, before the statement runs. */
public final class InList extends Operation {
  private final Ordering ordering;
  private final List<Expr> candidates;
  private final @Nullable List<@Nullable Object> constants;

  InList(Context context, Operator operator, List<Expr> operands) {
    super(context, operator, SqlType.BOOLEAN, operands);
    this.candidates = operands.subList(1, operands.size());
    List<Kind> kinds = comparisonKinds(operands);
    Kind kind = kinds.size() == 1 ? kinds.get(0) : Kind.REAL;
    Expr subject = operands.get(0);
    if (kind == Kind.REAL
        && subject.type().kind() == Kind.INTEGER
        && !(subject instanceof StoredValue)
        && context.has(ConditionTrait.IN_LIST_READS_INTEGERS)) {
      kind = Kind.INTEGER;
    }
    Ordering chosen = new Ordering(kind, Matcher.collation(context, " IN ", operands));
    this.ordering = chosen;
    this.constants =
        isPrecomputed(operands)
            ? Lists.map(candidates, each -> givesUp() ? null : chosen.key(each))
            : null;
    rereads(subject, Matcher.representations(subject, candidates));
  }

  /** Only a list that is evaluated in advance has its constants fitted to a BIGINT column. */
  public static InList of(Context context, Operator operator, List<Expr> operands) {
    boolean fitted = isPrecomputed(operands) && comparisonKinds(operands).get(0) != Kind.INTEGER;
    List<Expr> chosen = fitted ? BigintConstants.inList(operands) : operands;
    // Unless every constant fits, they all stay as they were.
    return new InList(context, operator, comparisonKinds(chosen).size() == 1 ? chosen : operands);
  }

  public boolean isPrecomputed() {
    return constants != null;
  }

  private static boolean isPrecomputed(List<Expr> operands) {
    return comparisonKinds(operands).size() == 1
        && operands.stream().skip(1).allMatch(Expr::isConstant);
  }

  private static List<Kind> comparisonKinds(List<Expr> operands) {
    Kind subject = operands.get(0).type().kind();
    return operands.stream()
        .skip(1)
        .filter(candidate -> !Literal.isNullLiteral(candidate))
        .map(candidate -> Ordering.common(subject, candidate.type().kind()))
        .distinct()
        .toList();
  }

  @Override
  protected @Nullable Object compute() {
    Boolean found = constants == null ? compareInTurn() : lookUp(constants);
    return found == null ? null : flag(found == (operator == Operator.IN));
  }

  private @Nullable Boolean lookUp(List<@Nullable Object> keys) {
    if (context.has(ConditionTrait.LIST_OF_NULLS_IS_SETTLED)
        && keys.stream().allMatch(Objects::isNull)) {
      return null;
    }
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
    if (Literal.isNullLiteral(operand(0))) {
      return null;
    }
    Matcher matcher = new Matcher(operand(0), ordering.collation());
    boolean unknown = false;
    for (Expr candidate : candidates) {
      if (Literal.isNullLiteral(candidate)) {
        unknown = true;
        continue;
      }
      matcher.readSubject(candidate);
      if (isAbandoned()) {
        return null;
      }
      Boolean matches = matcher.matches(candidate);
      if (Boolean.TRUE.equals(matches)) {
        return true;
      }
      if (isAbandoned()) {
        return null;
      }
      unknown |= matches == null;
    }
    return unknown ? null : false;
  }
}
