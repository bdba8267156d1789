package org.numspec.reference.statement.query;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.QueryCondition;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Reference;
import org.numspec.reference.expr.aggregate.Aggregate;
import org.numspec.reference.expr.cast.DecimalCast;
import org.numspec.reference.expr.plan.WhereClause;
import org.numspec.reference.expr.resolve.Resolver;
import org.numspec.reference.expr.resolve.Scope;
import org.numspec.reference.release.QueryTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.SqlMode;
import org.numspec.reference.statement.query.from.Dependence;
import org.numspec.reference.statement.query.from.Field;
import org.numspec.reference.statement.query.from.Frame;
import org.numspec.reference.statement.query.from.Names;
import org.numspec.reference.statement.query.from.Nest;
import org.numspec.reference.statement.query.from.Relation;
import org.numspec.reference.syntax.Limits;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.syntax.Query;
import org.numspec.reference.type.DataType;
import org.numspec.reference.util.Lists;

/** The clauses of one SELECT, resolved and checked. */
final class SelectBlock {
  private final Surroundings around;
  private final Context context;
  private final Query.Select select;
  private final FromClause from;
  private final Frame frame;
  private final List<Term> items = new ArrayList<>();
  private final List<Term> groups = new ArrayList<>();
  private final List<Term> orderTerms = new ArrayList<>();
  private final List<Sorter.Key> order = new ArrayList<>();
  private final List<Expr> aggregates = new ArrayList<>();
  private final List<Reference> kept = new ArrayList<>();
  private final List<Expr> hidden = new ArrayList<>();
  private final @Nullable Expr having;

  /** It is {@code optional} if it will be merged into the inner side of an outer join. */
  SelectBlock(Surroundings around, Query.Select select, boolean optional) {
    this.around = around;
    this.context = around.context();
    this.select = select;
    this.from = new FromClause(around, select.from(), optional);
    this.frame = new Frame(nest().relations());
    select.items().forEach(this::addItems);
    Node where = select.filter().where();
    if (where != null) {
      Scope scope = new ColumnScope(around, names(), "where clause", where);
      nest().conditions().add(0, WhereClause.resolve(context, scope, where, use()));
    }
    from.resolveConditions();
    if (!optional && !nest().optional().isEmpty()) {
      nest().simplify();
    }
    if (where != null && use() == WhereClause.Use.QUERY && context.has(QueryTrait.HASH_JOINS)) {
      WhereClause.termsOf(nest().conditions()).forEach(Subqueries::joinIfPossible);
    }
    select.groups().forEach(key -> groups.add(groupKey(key.key())));
    Node condition = select.having();
    this.having =
        condition == null
            ? null
            : WhereClause.resolve(
                context,
                new TermScope(around, this, TermScope.HAVING, condition),
                condition,
                WhereClause.Use.QUERY);
    for (Query.Order key : select.filter().order()) {
      Term term = key(key.key(), TermScope.ORDER);
      orderTerms.add(term);
      order.add(new Sorter.Key(term.read(), key.descending()));
    }
    if (order.isEmpty() && !isGrouped() && !select.distinct()) {
      order.addAll(from.innerOrder());
    }
    if ((isGrouped() || select.distinct()) && context.has(SqlMode.ONLY_FULL_GROUP_BY)) {
      GroupingCheck.run(context, this, orderTerms);
    }
  }

  Query.Select written() {
    return select;
  }

  Names names() {
    return from.names();
  }

  Nest nest() {
    return from.nest();
  }

  Frame frame() {
    return frame;
  }

  List<Term> items() {
    return items;
  }

  List<Term> groups() {
    return groups;
  }

  List<Sorter.Key> order() {
    return order;
  }

  @Nullable Expr having() {
    return having;
  }

  /** The aggregates, or references to them, in the order that a server feeds them. */
  List<Expr> aggregates() {
    return aggregates;
  }

  /** The expressions without aggregates that a temporary table would have columns for. */
  List<Reference> kept() {
    return kept;
  }

  boolean hasGroupBy() {
    return !select.groups().isEmpty();
  }

  boolean isGrouped() {
    return hasGroupBy() || !aggregates.isEmpty();
  }

  WhereClause.Use use() {
    return Lists.all(frame.relations(), table -> table.content().isSingle())
        ? WhereClause.Use.CONSTANT_QUERY
        : WhereClause.Use.QUERY;
  }

  private void addItems(Query.Item item) {
    Node node = item.node();
    if (node != null) {
      items.add(term(node, item.name(), TermScope.SELECT));
      return;
    }
    List<Field> fields =
        item.name().isEmpty()
            ? names().visible()
            : Lists.filter(names().all(), field -> field.table().equals(item.name()));
    if (fields.isEmpty()) {
      throw item.name().isEmpty()
          ? StatementCondition.NO_TABLES.error()
          : StatementCondition.UNKNOWN_TABLE.error(item.name());
    }
    for (Field field : fields) {
      Node name = new Node.Name(field.table(), field.name());
      Expr expr = field.expr();
      items.add(
          new Term(
              name, field.name(), expr, kept(expr, false), false, List.of(field), field.width()));
    }
  }

  private Term term(Node node, String name, String clause) {
    TermScope scope = new TermScope(around, this, clause, node);
    Resolver resolver = new Resolver(context, scope);
    boolean shown = clause.equals(TermScope.SELECT);
    Expr expr = shown ? resolver.resolve(node, name) : resolver.resolve(node);
    if (shown && node instanceof Node.Name && expr instanceof DecimalCast merged) {
      merged.relabel(name);
    }
    for (int i = 0; !shown && mayKeep() && i < items.size(); i++) {
      if (Dependence.areSame(Reference.origin(items.get(i).expr()), Reference.origin(expr))) {
        aggregates.remove(expr);
        hidden.remove(expr);
        return items.get(i);
      }
    }
    List<Field> loose = scope.loose();
    return new Term(
        node,
        name,
        expr,
        scope.isAggregated() ? expr : kept(expr, !shown),
        scope.isAggregated(),
        loose,
        node instanceof Node.Name && loose.size() == 1 ? loose.get(0).width() : null);
  }

  private boolean mayKeep() {
    return hasGroupBy()
        || select.distinct()
        || frame.relations().size() > 1 && !select.filter().order().isEmpty();
  }

  /** What to read for an expression that may go to a temporary table. Hidden ones come first. */
  Expr kept(Expr expr, boolean isHidden) {
    if (!mayKeep() || expr.isConstant() || expr.getClass() == Reference.class) {
      return expr;
    }
    Expr read = expr;
    if (Relation.Cell.of(expr) == null || mayLoseBits(expr)) {
      Reference reference = new Reference(expr);
      kept.add(isHidden ? 0 : kept.size(), reference);
      read = reference;
    }
    if (isHidden) {
      hidden.add(0, read);
    }
    return read;
  }

  private boolean mayLoseBits(Expr column) {
    return column.type().dataType() == DataType.BIT
        && select.distinct()
        && !hasGroupBy()
        && !select.filter().order().isEmpty()
        && frame.relations().size() == 1
        && !context.has(QueryTrait.TEMPORARY_BITS);
  }

  /** The columns that a server adds to the select list for its own use, last first. */
  List<Expr> hidden() {
    return hidden;
  }

  /** Takes in an aggregate, which may be the {@code whole} of its term, and gives what to read. */
  Expr add(Aggregate aggregate, String clause, boolean whole) {
    if (clause.equals(TermScope.ORDER) && !hasGroupBy()) {
      if (aggregates.isEmpty()) {
        throw StatementCondition.AGGREGATE_IN_ORDER.error(order.size() + 1);
      }
      return aggregate;
    }
    Expr read = hasGroupBy() || around.outer() != null ? new Reference(aggregate) : aggregate;
    // A server adds up an aggregate inside an expression as a hidden column, ahead of the rest.
    boolean shown = whole && clause.equals(TermScope.SELECT);
    aggregates.add(shown ? aggregates.size() : 0, read);
    if (!shown) {
      hidden.add(0, read);
    }
    return read;
  }

  private Term groupKey(Node node) {
    Term term = key(node, TermScope.GROUP);
    if (term.aggregated()) {
      throw QueryCondition.GROUP_ON_AGGREGATE.error(term.name());
    }
    if (term.expr().type().dataType() == DataType.BIT) {
      // The temporary table groups by a copy of it as a number.
      hidden.add(0, term.expr());
    }
    return term;
  }

  private Term key(Node node, String clause) {
    int position = RowSource.position(node, items.size(), clause);
    if (position >= 0) {
      return items.get(position);
    }
    if (node instanceof Node.Name name) {
      Term item = selected(name, clause);
      // GROUP BY prefers a table's column to an alias.
      Field column =
          item != null && item.field() == null && clause.equals(TermScope.GROUP)
              ? names().find(name, clause)
              : hiddenColumn(item, name, clause);
      if (column != null) {
        context.warn(QueryCondition.AMBIGUOUS_COLUMN, Names.written(name), clause);
      } else if (item != null) {
        return item;
      }
    }
    for (int i = 0; mayKeep() && Nodes.height(node) < Limits.DEPTH && i < items.size(); i++) {
      if (items.get(i).node().equals(node) && !(node instanceof Node.Name)) {
        return items.get(i);
      }
    }
    return term(node, "", clause);
  }

  /** The column of that name, if GROUP BY means it and an alias hides it. */
  private @Nullable Field hiddenColumn(@Nullable Term item, Node.Name name, String clause) {
    Field field = item == null ? null : item.field();
    if (field == null
        || !clause.equals(TermScope.GROUP)
        || field.name().equalsIgnoreCase(name.column())) {
      return null;
    }
    return names().find(name, clause);
  }

  /** The item of the select list that has this name, or else is the column of this name. */
  @Nullable Term selected(Node.Name name, String clause) {
    Term named = null;
    Term column = null;
    for (Term item : items) {
      Field field = item.field();
      if (name.table() == null && item.name().equalsIgnoreCase(name.column())) {
        if (field == null) {
          return item;
        }
        if (named != null && named.expr() != item.expr()) {
          throw QueryCondition.AMBIGUOUS_COLUMN.error(name.column(), clause);
        }
        named = item;
      } else if (field != null
          && field.name().equalsIgnoreCase(name.column())
          && (name.table() == null || name.table().equals(field.table()))) {
        column = item;
      }
    }
    return named == null ? column : named;
  }
}
