package org.numspec.reference.expr.function.choice;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.CommonType;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Literal;
import org.numspec.reference.expr.operator.Matcher;
import org.numspec.reference.settings.Context;
import org.numspec.reference.text.Collation;
import org.numspec.reference.util.Lists;

/** CASE, with or without a subject. */
public final class CaseChoice extends Choice {
  private final @Nullable Expr subject;
  private final List<Expr> conditions;

  /** One for each condition, then the ELSE result if there is one. */
  private final List<Expr> results;

  private final Collation collation;

  public CaseChoice(
      Context context, @Nullable Expr subject, List<Expr> conditions, List<Expr> results) {
    super(
        context,
        CommonType.ofCases(context, results),
        Stream.of(Stream.ofNullable(subject), conditions.stream(), results.stream())
            .flatMap(part -> part)
            .toList());
    this.subject = subject;
    this.conditions = conditions;
    this.results = results;
    this.collation =
        subject == null
            ? Collation.BINARY
            : Matcher.collation(context, "case", operands.subList(0, 1 + conditions.size()));
    checkJoined("case", results);
    if (subject != null) {
      rereads(subject, Matcher.representations(subject, conditions));
    }
  }

  @Override
  @Nullable Expr choose() {
    Matcher matcher = subject == null ? null : new Matcher(subject, collation);
    for (int i = 0; i < conditions.size(); i++) {
      Expr condition = conditions.get(i);
      if (Literal.isNullLiteral(condition)) {
        continue;
      }
      if (matcher != null && (matcher.readSubject(condition) == null || givesUp())) {
        break;
      }
      if (Boolean.TRUE.equals(
          matcher == null ? condition.condition() : matcher.matches(condition))) {
        return results.get(i);
      }
    }
    return hasElse() ? results.get(conditions.size()) : null;
  }

  @Override
  public boolean isNullable() {
    return !hasElse() || Lists.any(results, Expr::isNullable);
  }

  @Override
  public String sql() {
    StringBuilder sql = new StringBuilder("(case ");
    if (subject != null) {
      sql.append(subject.sql()).append(' ');
    }
    for (int i = 0; i < results.size(); i++) {
      sql.append(i < conditions.size() ? "when " + conditions.get(i).sql() + " then " : "else ")
          .append(results.get(i).sql())
          .append(' ');
    }
    return sql.append("end)").toString();
  }

  private boolean hasElse() {
    return results.size() > conditions.size();
  }
}
