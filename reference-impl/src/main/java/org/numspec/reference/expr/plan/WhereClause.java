package org.numspec.reference.expr.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.numspec.reference.expr.Cached;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Literal;
import org.numspec.reference.expr.StoredValue;
import org.numspec.reference.expr.operator.Comparison;
import org.numspec.reference.expr.operator.IsTest;
import org.numspec.reference.expr.operator.Logic;
import org.numspec.reference.expr.operator.Twins;
import org.numspec.reference.expr.resolve.Resolver;
import org.numspec.reference.expr.resolve.Scope;
import org.numspec.reference.release.QueryTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.type.Kind;
import org.numspec.reference.util.Lists;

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
  private Expr condition;

  /** All of the conditions must hold. */
  public WhereClause(Context context, List<Expr> conditions, Use use) {
    this.context = context;
    this.use = use;
    List<Expr> terms = termsOf(conditions);
    this.condition = terms.size() == 1 ? terms.get(0) : new Logic(context, Operator.AND, terms);
  }

  /** Resolves a condition, with its constant parts ready to be evaluated just once. */
  public static Expr resolve(Context context, Scope scope, Node node, Use use) {
    return new Resolver(context, scope)
        .condition(
            node,
            constant ->
                use != Use.QUERY || !constant.isWorthCaching() ? constant : new Cached(constant));
  }

  /** The conditions, with each AND taken apart. */
  public static List<Expr> termsOf(List<Expr> conditions) {
    List<Expr> terms = new ArrayList<>();
    for (Expr condition : conditions) {
      if (condition instanceof Logic logic && logic.operator == Operator.AND) {
        terms.addAll(termsOf(logic.operands));
      } else {
        terms.add(condition);
      }
    }
    return terms;
  }

  /** Evaluates a constant condition, as one release does to see whether every row will go. */
  public void testAhead() {
    // Of a statement that a client prepared, an AND or an OR is not yet known to be constant.
    boolean unknown =
        context.markers().sendBinaryRows()
            && condition instanceof Logic logic
            && logic.operator != Operator.XOR;
    if (condition.isConstant() && !unknown) {
      passes();
    }
  }

  /**
   * Evaluates the constant terms, as one does that resolves a query and then needs no row of it.
   */
  public void settleConstants() {
    settle(condition);
  }

  private static void settle(Expr term) {
    if (term.isKnown()) {
      isTrue(term);
    } else if (term instanceof Logic logic && logic.operator != Operator.XOR) {
      logic.operands.forEach(WhereClause::settle);
    }
  }

  /** Settles whatever does not depend on the row, and tells whether any row can pass. */
  public boolean plan() {
    condition = simplified(condition);
    startCaches(condition);
    return !condition.isConstant() || passes();
  }

  private static void startCaches(Expr expr) {
    if (expr instanceof Cached cached) {
      cached.start();
    }
    expr.operands.forEach(WhereClause::startCaches);
  }

  /** From now on, the term is taken to hold. */
  public void assume(Expr term) {
    List<Expr> rest = Lists.filter(terms(), other -> other != term);
    condition =
        rest.isEmpty()
            ? Literal.ofInteger(context, 1, false)
            : rest.size() == 1 ? rest.get(0) : allOf(rest);
  }

  /** In WHERE, NULL is as good as false, so it ends an AND too. */
  private Expr allOf(List<Expr> terms) {
    return new Logic(
        context,
        Operator.AND,
        Lists.map(terms, term -> new IsTest(context, Operator.IS_TRUE, term)));
  }

  /** What must all hold. */
  public List<Expr> terms() {
    if (condition instanceof Logic logic && logic.operator == Operator.AND) {
      return termsOf(Lists.map(logic.operands, WhereClause::withoutTruthTest));
    }
    return List.of(condition);
  }

  private static Expr withoutTruthTest(Expr term) {
    return term instanceof IsTest test
            && test.operator == Operator.IS_TRUE
            && test.operand(0).type().kind() == Kind.INTEGER
        ? test.operand(0)
        : term;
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
  public static boolean isTrue(Expr condition) {
    Long value = condition.integer();
    return value == null ? condition.behindNull() != 0 : value != 0;
  }

  private Expr simplified(Expr expr) {

    if (expr instanceof Logic logic
        && (logic.operator == Operator.AND || logic.operator == Operator.OR)) {
      return simplifiedTerms(logic);
    }
    if (expr.isConstant()) {
      return Literal.ofInteger(context, isTrue(expr) ? 1 : 0, false);
    }
    if (expr instanceof IsTest test
        && test.operator == Operator.IS_NOT_NULL
        && !test.operand(0).isNullable()
        && context.has(QueryTrait.WHERE_FOLDS_CONSTANTS)) {
      return Literal.ofInteger(context, 1, false);
    }
    if (!(expr instanceof Comparison comparison)) {
      return expr;
    }
    Boolean settled = readOneRow(comparison) ? Twins.settled(comparison) : null;
    if (settled != null) {
      return Literal.ofInteger(context, settled ? 1 : 0, false);
    }
    Expr folded =
        context.has(QueryTrait.WHERE_FOLDS_CONSTANTS) ? ConstantFolding.of(comparison) : expr;
    return folded instanceof IsTest ? simplified(folded) : folded;
  }

  /** Whether both sides read the same columns, and not just columns that are named alike. */
  private static boolean readOneRow(Comparison comparison) {
    return !Subquery.isIn(comparison)
        && columns(comparison.operand(0)).equals(columns(comparison.operand(1)));
  }

  private static List<Expr> columns(Expr expr) {
    return expr instanceof StoredValue
        ? List.of(expr)
        : expr.operands.stream().flatMap(operand -> columns(operand).stream()).toList();
  }

  private Expr simplifiedTerms(Logic logic) {
    List<Expr> terms = new ArrayList<>();
    List<Expr> operands =
        new ArrayList<>(
            logic.operator == Operator.AND
                ? Equalities.propagated(logic.operands)
                : logic.operands);
    if (context.has(QueryTrait.WHERE_FOLDS_CONSTANTS)) {
      // The constant terms were evaluated when the statement was resolved.
      operands.sort(
          Comparator.comparing(
              operand -> !(operand.isKnown() && logic.operands.contains(operand))));
    }
    for (Expr operand : operands) {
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
    return allOf(terms);
  }
}
