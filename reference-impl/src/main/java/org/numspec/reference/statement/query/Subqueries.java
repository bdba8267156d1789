package org.numspec.reference.statement.query;

import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.diagnostics.QueryCondition;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.operator.Logic;
import org.numspec.reference.expr.plan.WhereClause;
import org.numspec.reference.expr.resolve.Resolver;
import org.numspec.reference.expr.resolve.Scope;
import org.numspec.reference.release.QueryTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.statement.query.from.Relation;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.syntax.Query;
import org.numspec.reference.util.Lists;

/** Resolves the expressions that hold a query. */
final class Subqueries {
  private Subqueries() {}

  /** The query is resolved in {@code inner}, and whatever it is compared with in the scope. */
  static Expr resolve(Surroundings inner, Scope scope, Node node) {
    Context context = inner.context();
    List<Expr> outerValues = Objects.requireNonNull(inner.outer()).read();
    if (node instanceof Node.Subquery scalar) {
      RowSource source =
          Queries.resolve(inner, Queries.withSelects(scalar.query(), Queries::unordered), false);
      checkWidth(source, 1);
      return source instanceof Selection selection && selection.isBare()
          ? source.outputs().get(0).expr()
          : new ScalarSubquery(context, source, outerValues);
    }
    if (node instanceof Node.Exists exists) {
      Query query = Queries.withSelects(exists.query(), Subqueries::forExistence);
      return new ExistsTest(context, Queries.resolve(inner, query, false), outerValues);
    }
    Node.Quantified test = (Node.Quantified) node;
    Resolver resolver = new Resolver(context, scope);
    List<Expr> subjects =
        Lists.map(
            test.subject() instanceof Node.Row row ? row.children() : List.of(test.subject()),
            resolver::resolve);
    if (test.query().filter().hasLimit()) {
      throw QueryCondition.LIMIT_IN_SUBQUERY.error();
    }
    RowSource source =
        Queries.resolve(inner, Queries.withSelects(test.query(), Subqueries::forMembership), false);
    checkWidth(source, subjects.size());
    if (subjects.size() == 1 && source instanceof Selection selection && selection.isBare()) {
      return comparison(
          context, test.comparison(), subjects.get(0), source.outputs().get(0).expr());
    }
    return new QuantifiedTest(inner, test, subjects, source, outerValues);
  }

  private static void checkWidth(RowSource source, int columns) {
    if (source.outputs().size() != columns) {
      throw ExpressionCondition.OPERAND_COLUMNS.error(columns);
    }
  }

  /** A server drops what can only repeat or reorder rows. */
  private static Query.Select forMembership(Query.Select select) {
    if (select.filter().hasLimit()) {
      return select;
    }
    boolean onlyThins =
        select.having() == null
            && !Lists.any(
                select.items(), item -> item.node() != null && Nodes.hasAggregate(item.node()));
    return Queries.unordered(
        new Query.Select(
            false,
            select.items(),
            select.from(),
            onlyThins ? List.of() : select.groups(),
            select.having(),
            select.filter()));
  }

  private static Query.Select forExistence(Query.Select select) {
    if (select.from() != null || select.items().get(0).node() != null) {
      return forMembership(select);
    }
    Query.Item one = new Query.Item(new Node.Literal(Node.Form.INTEGER, "1"), "1", false);
    return new Query.Select(
        false, List.of(one), null, select.groups(), select.having(), select.filter());
  }

  /** A term of WHERE that is IN, EXISTS or NOT EXISTS over one plain table becomes a hash join. */
  static void joinIfPossible(Expr term) {
    Expr test = term instanceof Logic not && not.operator == Operator.NOT ? not.operand(0) : term;
    if (test instanceof ExistsTest exists && isJoinable(exists.source())) {
      ((Selection) exists.source()).hashCorrelation();
    } else if (term instanceof QuantifiedTest in && isJoinable(in.source())) {
      in.hashIfMembership();
    }
  }

  private static boolean isJoinable(RowSource source) {
    if (!(source instanceof Selection selection)) {
      return false;
    }
    List<Relation> tables = selection.block().frame().relations();
    return tables.size() == 1
        && tables.get(0).keys().isEmpty()
        && !tables.get(0).content().isDerived()
        && !selection.block().isGrouped()
        && selection.block().having() == null;
  }

  /** A comparison of two expressions that are already resolved. */
  static Expr comparison(Context context, Operator operator, Expr left, Expr right) {
    Node.Name first = new Node.Name(null, "left");
    return new Resolver(context, name -> name.equals(first) ? left : right)
        .resolve(new Node.Call(operator, first, new Node.Name(null, "right")));
  }

  /** Runs a subquery, which leaves its own count in the row that later messages name. */
  static void visit(Context context, RowSource source, BooleanSupplier visitor) {
    if (!context.has(QueryTrait.SUBQUERY_COUNTS_ITS_RESULT)) {
      long row = context.diagnostics().row();
      source.visit(visitor);
      if (source instanceof Selection selection
          && selection.block().use() == WhereClause.Use.CONSTANT_QUERY) {
        // Tables of one row are not scanned.
        context.diagnostics().setRow(row);
      }
      return;
    }
    long[] next = {1};
    source.visit(() -> ++next[0] > 0 && visitor.getAsBoolean());
    context.diagnostics().setRow(next[0]);
  }
}
