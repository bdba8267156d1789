package org.numspec.reference.statement.query;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.diagnostics.QueryCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Reference;
import org.numspec.reference.expr.aggregate.Aggregate;
import org.numspec.reference.expr.resolve.Resolver;
import org.numspec.reference.expr.resolve.Scope;
import org.numspec.reference.statement.query.from.Field;
import org.numspec.reference.statement.query.from.Frame;
import org.numspec.reference.statement.query.from.Names;
import org.numspec.reference.statement.query.from.Relation;
import org.numspec.reference.syntax.Node;

/** One expression of a clause that may hold aggregates, and may name the select list's columns. */
final class TermScope extends ColumnScope {
  static final String SELECT = "field list";
  static final String GROUP = "group statement";
  static final String HAVING = "having clause";
  static final String ORDER = "order clause";

  private final SelectBlock block;
  private final Node root;
  private final List<Field> loose = new ArrayList<>();
  private boolean aggregated;
  private boolean splits;

  TermScope(Surroundings around, SelectBlock block, String clause, Node root) {
    super(around, block.names(), clause, root);
    this.block = block;
    this.root = root;
    this.splits = block.hasGroupBy() && Nodes.hasAggregate(root);
  }

  List<Field> loose() {
    return loose;
  }

  boolean isAggregated() {
    return aggregated;
  }

  @Override
  @Nullable Expr own(Node.Name name) {
    if (clause.equals(HAVING)) {
      return selectedOrGrouped(name);
    }
    Expr column = tableColumn(name);
    return column != null || clause.equals(SELECT) ? column : alias(name);
  }

  @Override
  @Nullable Expr ownForSubquery(Node.Name name) {
    Expr column = tableColumn(name);
    return column == null ? alias(name) : column;
  }

  private @Nullable Expr tableColumn(Node.Name name) {
    Field field = names.find(name, clause);
    if (field == null) {
      return null;
    }
    loose.add(field);
    return field.expr();
  }

  private @Nullable Expr alias(Node.Name name) {
    Term item = block.selected(name, clause);
    if (item != null && item.aggregated()) {
      if (clause.equals(GROUP) || clause.equals(SELECT)) {
        throw new UnsupportedSql("this use of an aggregate's alias");
      }
      aggregated = true;
    }
    return item == null ? null : reference(item);
  }

  private @Nullable Expr selectedOrGrouped(Node.Name name) {
    Term item = block.selected(name, clause);
    for (Term key : block.groups()) {
      Field field = key.field();
      if (field != null && new Names(List.of(field), List.of(field)).find(name, clause) != null) {
        if (item != null && item.expr() != key.expr()) {
          around.context().warn(QueryCondition.AMBIGUOUS_COLUMN, Names.written(name), clause);
        }
        return key.read();
      }
    }
    return item == null ? null : reference(item);
  }

  private static Expr reference(Term item) {
    return Relation.Cell.of(item.expr()) != null
        ? item.read()
        : new Reference(item.read()).printedAs(() -> "`" + item.name() + "`");
  }

  /** Beside an aggregate, a server keeps each largest part without one as a column of its own. */
  @Override
  public @Nullable Expr substitute(Node node) {
    if (!splits || node instanceof Node.Literal || Nodes.hasAggregate(node)) {
      return null;
    }
    splits = false;
    Expr part = new Resolver(around.context(), this).resolve(node);
    splits = true;
    return block.kept(part, true);
  }

  @Override
  public Scope insideAggregate() {
    return new ColumnScope(around, names, clause, root) {
      @Override
      @Nullable Expr own(Node.Name name) {
        Expr column = super.own(name);
        Term item = column != null || clause.equals(SELECT) ? null : block.selected(name, clause);
        if (item != null && item.aggregated()) {
          throw new UnsupportedSql("this use of an aggregate's alias");
        }
        return item == null ? column : item.expr();
      }
    };
  }

  @Override
  public Expr reading(Aggregate aggregate) {
    if (clause.equals(GROUP)) {
      throw ExpressionCondition.MISPLACED_AGGREGATE.error();
    }
    if (around.outer() != null && block.frame().readBy(aggregate) == Frame.OUTSIDE) {
      throw new UnsupportedSql("an aggregate of an outer query's columns");
    }
    aggregated = true;
    return block.add(aggregate, clause, root instanceof Node.Aggregate);
  }
}
