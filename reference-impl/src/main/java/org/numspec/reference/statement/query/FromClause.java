package org.numspec.reference.statement.query;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.diagnostics.QueryCondition;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.BinaryLiteral;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Reference;
import org.numspec.reference.expr.plan.Subquery;
import org.numspec.reference.expr.plan.WhereClause;
import org.numspec.reference.expr.resolve.Scope;
import org.numspec.reference.release.QueryTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.statement.query.from.Field;
import org.numspec.reference.statement.query.from.KeyChoice;
import org.numspec.reference.statement.query.from.Names;
import org.numspec.reference.statement.query.from.Nest;
import org.numspec.reference.statement.query.from.OptionalValue;
import org.numspec.reference.statement.query.from.Relation;
import org.numspec.reference.statement.query.from.StoredRows;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.syntax.Query;
import org.numspec.reference.syntax.QueryLimits;
import org.numspec.reference.table.Schema;
import org.numspec.reference.table.Table;
import org.numspec.reference.table.View;
import org.numspec.reference.util.Lists;

/**
 * A resolved FROM clause. A plain derived table or view is merged: its tables and conditions become
 * this clause's, and its columns stay expressions. Any other is materialised.
 */
final class FromClause {
  /** A query in FROM, with how it is named and whether it may be merged. */
  private record Inner(List<String> path, List<String> columns, boolean mayMerge, boolean view) {
    String alias() {
      return path.get(path.size() - 1);
    }

    String label() {
      return String.join(".", path);
    }
  }

  private final Surroundings around;
  private final Context context;
  private final Nest top = new Nest();
  private final Set<String> aliases = new HashSet<>();
  private final List<Runnable> pendingConditions = new ArrayList<>();
  private final Names names;
  private List<Sorter.Key> innerOrder = List.of();

  /** It is {@code optional} if it will be merged into the inner side of an outer join. */
  FromClause(Surroundings around, Query.@Nullable From from, boolean optional) {
    this.around = around;
    this.context = around.context();
    this.names = from == null ? Names.NONE : add(from, top, optional);
  }

  Names names() {
    return names;
  }

  Nest nest() {
    return top;
  }

  /** The ORDER BY of a merged query. */
  List<Sorter.Key> innerOrder() {
    return innerOrder;
  }

  /** A server comes to ON only after the select list and WHERE. */
  void resolveConditions() {
    pendingConditions.forEach(Runnable::run);
  }

  private Names add(Query.From from, Nest nest, boolean optional) {
    if (from instanceof Query.Join join) {
      return join(join, nest, optional);
    }
    if (from instanceof Query.Derived derived) {
      claim(derived.alias());
      return derived(
          new Surroundings.CommonTable(derived, around, new ArrayList<>()),
          derived.alias(),
          nest,
          optional);
    }
    Query.TableName name = (Query.TableName) from;
    claim(name.alias());
    Surroundings.CommonTable common = around.common().get(name.name());
    View view = common == null ? around.schema().view(name.name()) : null;
    if (common == null && view == null) {
      return table(name, nest, optional);
    }
    if (!name.hints().isEmpty()) {
      throw new UnsupportedSql("an index hint on a view");
    }
    around.budget().expand();
    return view == null
        ? derived(Objects.requireNonNull(common), name.alias(), nest, optional)
        : view(view, name.alias(), nest, optional);
  }

  private void claim(String alias) {
    if (!aliases.add(alias)) {
      throw StatementCondition.TABLE_TWICE.error(alias);
    }
  }

  private Names table(Query.TableName name, Nest nest, boolean optional) {
    Table table = around.schema().table(name.name());
    Query.TableName target = around.target();
    if (target != null && target.name().equals(name.name())) {
      throw QueryCondition.TARGET_IN_SUBQUERY.error(target.alias());
    }
    around.tablesRead().add(name.name());
    Relation relation =
        new Relation(
            context,
            table.layout(),
            List.of(Schema.NAME, name.alias()),
            KeyChoice.allowed(table.layout(), name),
            new StoredRows(table),
            optional);
    nest.tables().add(relation);
    return Names.of(relation, name.alias(), Schema.qualified(name.alias()));
  }

  private Names derived(Surroundings.CommonTable table, String alias, Nest nest, boolean optional) {
    Correlation outer = table.around().outer();
    Correlation seen =
        outer != null && context.has(QueryTrait.DERIVED_TABLES_SEE_OUT)
            ? new Correlation(outer::find)
            : null;
    Query query = table.definition().query();
    // Merging would make a change read its own table.
    boolean mayMerge = around.target() == null && isMergeable(query);
    RowSource source =
        Queries.resolve(around.inDerived(table.around(), seen), query, optional && mayMerge);
    List<String> columns = Views.columnNames(context, source, table.definition().columns());
    Inner inner = new Inner(List.of(alias), columns, mayMerge, false);
    if (merges(inner, source)) {
      return merged(inner, ((Selection) source).block(), nest, optional);
    }
    boolean stable = seen == null || seen.read().isEmpty();
    if (table.rows().isEmpty()) {
      table.rows().add(new DerivedRows(context, source, columns, stable));
    }
    return materialised(inner, table.rows().get(0), nest, optional);
  }

  private Names view(View view, String alias, Nest nest, boolean optional) {
    boolean mayMerge = !view.materialised() && isMergeable(view.query());
    RowSource source = Views.open(around, view, optional && mayMerge);
    List<String> path =
        context.has(QueryTrait.VIEWS_QUALIFIED) ? List.of(Schema.NAME, alias) : List.of(alias);
    Inner inner = new Inner(path, view.columns(), mayMerge, true);
    return merges(inner, source)
        ? merged(inner, ((Selection) source).block(), nest, optional)
        : materialised(
            inner, new DerivedRows(context, source, view.columns(), true), nest, optional);
  }

  static boolean isMergeable(Query query) {
    if (query instanceof Query.With with) {
      return isMergeable(with.body());
    }
    return query instanceof Query.Select select
        && select.from() != null
        && !select.distinct()
        && select.groups().isEmpty()
        && select.having() == null
        && !select.filter().hasLimit()
        && !Lists.any(
            select.items(),
            item -> item.node() != null && Nodes.contains(item.node(), FromClause::bindsToRow));
  }

  private static boolean bindsToRow(Node node) {
    return node instanceof Node.Aggregate
        || node instanceof Node.UserVariable variable && variable.assigned() != null;
  }

  /** A server does not merge what would then run a subquery once for each use of its column. */
  private static boolean merges(Inner inner, RowSource source) {
    return inner.mayMerge()
        && Lists.all(
            source.outputs(),
            output -> !Subquery.isIn(output.expr()) || output.expr().isConstant());
  }

  private Names merged(Inner inner, SelectBlock block, Nest nest, boolean optional) {
    Nest own = block.nest();
    List<Field> fields = new ArrayList<>();
    for (Term item : block.items()) {
      if (size(item.expr()) > QueryLimits.MERGED_SIZE) {
        throw new UnsupportedSql(
            "a merged column of more than " + QueryLimits.MERGED_SIZE + " operators");
      }
      String name = inner.columns().get(fields.size());
      Expr expr =
          optional && Relation.Cell.of(item.expr()) == null
              ? new OptionalValue(item.expr(), own.tables().get(0))
              : item.expr() instanceof BinaryLiteral ? new Reference(item.expr()) : item.expr();
      Integer width =
          Relation.Cell.of(expr) != null
              ? item.width()
              : inner.view() ? Field.widthOf(expr.type()) : null;
      fields.add(new Field(inner.alias(), name, inner.label() + "." + name, expr, width));
    }
    nest.absorb(own);
    innerOrder = Lists.map(block.order(), key -> key.reading(Reference::origin));
    return new Names(fields, fields);
  }

  private static int size(Expr expr) {
    int size = 1;
    for (int i = 0; i < expr.operands.size() && size <= QueryLimits.MERGED_SIZE; i++) {
      size += size(expr.operand(i));
    }
    return size;
  }

  private Names materialised(Inner inner, DerivedRows rows, Nest nest, boolean optional) {
    Relation relation =
        new Relation(context, rows.layout(inner.alias()), inner.path(), List.of(), rows, optional);
    nest.tables().add(relation);
    List<Field> fields = new ArrayList<>();
    boolean named = inner.view() && context.has(QueryTrait.TEMPORARY_COLUMNS_HAVE_TABLES);
    for (Field field : Names.of(relation, inner.alias(), inner.label()).all()) {
      fields.add(named ? field : field.withWidth(rows.inheritedWidth(fields.size())));
    }
    return new Names(fields, fields);
  }

  private Names join(Query.Join join, Nest nest, boolean optional) {
    boolean outer = join.kept() != Query.Side.NEITHER;
    boolean swapped = join.kept() == Query.Side.RIGHT;
    Nest added = outer ? new Nest() : nest;
    Names left = add(join.left(), swapped ? added : nest, optional || swapped);
    Names right = add(join.right(), swapped ? nest : added, optional || outer && !swapped);
    if (outer) {
      nest.optional().add(added);
    }
    innerOrder = List.of();
    if (join.natural() || !join.using().isEmpty()) {
      return swapped ? using(join, right, left, added) : using(join, left, right, added);
    }
    Names both = left.joined(right, List.of(), List.of());
    Node on = join.on();
    if (on != null) {
      Scope scope = new ColumnScope(around, both, "on clause", on);
      pendingConditions.add(() -> added.conditions().add(condition(scope, on)));
    }
    return both;
  }

  private Expr condition(Scope scope, Node node) {
    return WhereClause.resolve(context, scope, node, WhereClause.Use.QUERY);
  }

  private Names using(Query.Join join, Names first, Names second, Nest nest) {
    List<Field> common = new ArrayList<>();
    List<Field> hidden = new ArrayList<>();
    for (Field field : first.visible()) {
      Node.Name name = new Node.Name(null, field.name());
      Field twin =
          join.natural() || Lists.any(join.using(), field.name()::equalsIgnoreCase)
              ? second.find(name, "from clause")
              : null;
      if (twin != null) {
        common.add(Objects.requireNonNull(first.find(name, "from clause")));
        hidden.add(twin);
        nest.conditions()
            .add(Subqueries.comparison(context, Operator.EQUAL, field.expr(), twin.expr()));
      }
    }
    for (String column : join.using()) {
      if (!Lists.any(common, field -> field.name().equalsIgnoreCase(column))) {
        throw ExpressionCondition.UNKNOWN_COLUMN.error(column, "from clause");
      }
    }
    return first.joined(second, common, hidden);
  }
}
