package org.numspec.reference.expr.plan;

import java.util.ArrayList;
import java.util.List;
import org.numspec.reference.expr.BinaryLiteral;
import org.numspec.reference.expr.Cached;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Literal;
import org.numspec.reference.expr.operator.Comparison;
import org.numspec.reference.expr.operator.IsTest;
import org.numspec.reference.expr.operator.Logic;
import org.numspec.reference.expr.resolve.Resolver;
import org.numspec.reference.expr.resolve.Scope;
import org.numspec.reference.release.QueryTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.syntax.Operator;

/**
 * A WHERE clause, with the shortcuts that a server plans for it. They show in how often a warning
 * is raised, in error 1690's text, and now and then in the rows.
 */
public final class WhereClause {
  /** Where the clause stands. */
  public enum Use {
    QUERY,
    /** A query of a table that is known to have at most one row. */
    CONSTANT_QUERY,
    CHANGE
  }

  private final Context context;
  private final Use use;
  private final List<Cached> constants = new ArrayList<>();
  private Expr condition;

  public WhereClause(Context context, Scope scope, Node node, Use use) {
    this.context = context;
    this.use = use;
    this.condition = new Resolver(context, scope).condition(node, this::cacheable);
  }

  /** Settles whatever does not depend on the row, and tells whether any row can pass. */
  public boolean plan() {
    condition = simplified(condition);
    constants.forEach(Cached::start);
    return !condition.isConstant() || passes();
  }

  /** Whether the current row passes. */
  public boolean holds() {
    boolean twice =
        use == Use.CONSTANT_QUERY && context.has(QueryTrait.CONSTANT_TABLE_FILTERED_TWICE);
    return passes() && (!twice || passes());
  }

  private boolean passes() {
    return isTrue(condition);
  }

  /** Where a release does not rewrite a bare number to {@code 0 <> x}, 0.4 is false. */
  private static boolean isTrue(Expr condition) {
    Long value = condition.integer();
    return value != null && value != 0;
  }

  private Expr cacheable(Expr constant) {
    if (use != Use.QUERY || constant instanceof Literal || constant instanceof BinaryLiteral) {
      return constant;
    }
    Cached cached = new Cached(constant);
    constants.add(cached);
    return cached;
  }

  private Expr simplified(Expr expr) {
    if (expr.isConstant()) {
      return Literal.ofInteger(context, isTrue(expr) ? 1 : 0, false);
    }
    if (expr instanceof Logic logic
        && (logic.operator == Operator.AND || logic.operator == Operator.OR)) {
      return simplifiedTerms(logic);
    }
    return expr instanceof Comparison comparison && context.has(QueryTrait.WHERE_FOLDS_CONSTANTS)
        ? ConstantFolding.of(comparison)
        : expr;
  }

  private Expr simplifiedTerms(Logic logic) {
    List<Expr> terms = new ArrayList<>();
    for (Expr operand : logic.operands) {
      Expr term = simplified(operand);
      if (!term.isConstant()) {
        terms.add(term);
      } else if (Boolean.TRUE.equals(term.truth()) == (logic.operator == Operator.OR)) {
        return term;
      }
    }
    if (terms.size() == 1) {
      return terms.get(0);
    }
    if (logic.operator == Operator.OR) {
      return new Logic(context, logic.operator, terms);
    }
    // In WHERE, NULL is as good as false, so it ends an AND too.
    terms.replaceAll(term -> new IsTest(context, Operator.IS_TRUE, term));
    return new Logic(context, logic.operator, terms);
  }
}
