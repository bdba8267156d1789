package org.numspec.reference.statement.query.from;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Operation;
import org.numspec.reference.expr.Reference;
import org.numspec.reference.expr.operator.Comparison;
import org.numspec.reference.expr.operator.Twins;
import org.numspec.reference.expr.plan.Subquery;
import org.numspec.reference.expr.plan.WhereClause;
import org.numspec.reference.release.QueryTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.util.Lists;

/** Works out which columns have just one value wherever some others have. */
public final class Dependence {
  private final Context context;
  private final Nest top;
  private final List<Relation> relations;
  private final Set<Relation.Cell> known = new HashSet<>();
  private final List<Expr> given;

  public Dependence(Context context, Nest top, List<Expr> given) {
    this.context = context;
    this.top = top;
    this.relations = top.relations();
    this.given = given;
    given.stream().map(Dependence::cell).filter(Objects::nonNull).forEach(known::add);
    int before;
    do {
      before = known.size();
      followEqualities(top, false);
      relations.forEach(this::followKeys);
    } while (known.size() > before);
  }

  /** Whether two expressions are written alike, over the same columns. */
  public static boolean areSame(Expr one, Expr other) {
    return one == other
        || one.getClass() == other.getClass()
            && Frame.cells(one).equals(Frame.cells(other))
            && !Subquery.isIn(one)
            && !Subquery.isIn(other)
            && (Twins.are(one, other) || one.sql().equals(other.sql()));
  }

  public boolean determines(Expr expr) {
    return Lists.any(given, one -> areSame(Reference.origin(one), Reference.origin(expr)))
        || Lists.all(Frame.cells(expr), this::isKnown);
  }

  private boolean isKnown(Relation.Cell cell) {
    return known.contains(cell) || !relations.contains(cell.relation());
  }

  private static Relation.@Nullable Cell cell(Expr expr) {
    return Relation.Cell.of(Reference.origin(expr));
  }

  /**
   * An outer join's condition tells of its inner side, once all of the outer side in it is known.
   */
  private void followEqualities(Nest nest, boolean optional) {
    List<Relation> own = nest.relations();
    List<Expr> terms = WhereClause.termsOf(nest.conditions());
    boolean applies =
        !optional
            || terms.stream()
                .flatMap(term -> Frame.cells(term).stream())
                .allMatch(cell -> own.contains(cell.relation()) || isKnown(cell));
    for (Expr term : terms) {
      if (applies && term instanceof Comparison test && test.operator == Operator.EQUAL) {
        follow(test.operand(0), test.operand(1));
        follow(test.operand(1), test.operand(0));
      }
    }
    nest.optional().forEach(inner -> followEqualities(inner, true));
  }

  private void follow(Expr from, Expr to) {
    Relation.Cell cell = cell(to);
    Relation.Cell source = cell(from);
    if (cell != null && (source == null ? Frame.cells(from).isEmpty() : isKnown(source))) {
      known.add(cell);
    }
  }

  private void followKeys(Relation table) {
    Set<Integer> columns = new HashSet<>();
    known.stream()
        .filter(cell -> cell.relation() == table)
        .forEach(cell -> columns.add(cell.position()));
    boolean identified =
        Lists.any(
            table.layout().keys(),
            key ->
                key.isUnique()
                    && columns.containsAll(key.columns())
                    && Lists.all(key.columns(), at -> isNeverNull(new Relation.Cell(table, at))));
    Set<Integer> more = table.content().determinedBy(columns);
    for (int i = 0; i < table.layout().columns().size(); i++) {
      if (identified || more.contains(i)) {
        known.add(new Relation.Cell(table, i));
      }
    }
  }

  private boolean isNeverNull(Relation.Cell cell) {
    return !cell.column().nullable()
        || context.has(QueryTrait.WHERE_COMPLETES_UNIQUE_KEY)
            && Lists.any(WhereClause.termsOf(top.conditions()), term -> rejectsNull(term, cell));
  }

  static boolean rejectsNull(Expr term, Relation.Cell cell) {
    return term instanceof Operation test
        && (test instanceof Comparison && test.operator != Operator.NULL_SAFE_EQUAL
            ? Lists.any(test.operands, operand -> cell.equals(cell(operand)))
            : Set.of(Operator.IS_NOT_NULL, Operator.IN, Operator.BETWEEN).contains(test.operator)
                && cell.equals(cell(test.operand(0))));
  }
}
