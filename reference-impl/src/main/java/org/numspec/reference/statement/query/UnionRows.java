package org.numspec.reference.statement.query;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.QueryCondition;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Reference;
import org.numspec.reference.expr.resolve.Resolver;
import org.numspec.reference.expr.resolve.Scope;
import org.numspec.reference.release.QueryTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.statement.query.from.Names;
import org.numspec.reference.statement.query.temporary.RowKey;
import org.numspec.reference.statement.query.temporary.UnionColumn;
import org.numspec.reference.statement.query.temporary.UnionTypes;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.syntax.Query;
import org.numspec.reference.util.Lists;

/** UNION. Each part's rows are stored in a temporary table of the columns' common types. */
final class UnionRows implements RowSource {
  private final Surroundings around;
  private final Context context;
  private final Query.Union union;
  private final List<RowSource> parts;
  private final List<UnionColumn> columns = new ArrayList<>();
  private final List<Output> outputs = new ArrayList<>();
  private final List<Sorter.Key> order = new ArrayList<>();
  private List<@Nullable Object> current = List.of();

  UnionRows(Surroundings around, Query.Union union) {
    this.around = around;
    this.context = around.context();
    this.union = union;
    this.parts =
        Lists.map(
            union.parts(),
            part -> Queries.resolve(around, Queries.withSelects(part, Queries::unordered), false));
    List<Output> first = parts.get(0).outputs();
    if (Lists.any(parts, part -> part.outputs().size() != first.size())) {
      throw StatementCondition.UNION_COLUMN_COUNT.error();
    }
    boolean streamed = union.distinctParts() == 0 && union.filter().order().isEmpty();
    for (int i = 0; i < first.size(); i++) {
      int position = i;
      List<Expr> values = Lists.map(parts, part -> part.outputs().get(position).expr());
      String name = first.get(i).name();
      UnionColumn column = new UnionColumn(context, name, UnionTypes.of(context, values, streamed));
      Expr reader = column.reader(() -> current.get(position), Lists.any(values, Expr::isNullable));
      columns.add(column);
      outputs.add(new Output(name, reader, null));
    }
    union
        .filter()
        .order()
        .forEach(key -> order.add(new Sorter.Key(sortKey(key), key.descending())));
  }

  private Expr sortKey(Query.Order key) {
    boolean newWording = context.has(QueryTrait.SET_OPERATIONS);
    if (Nodes.hasAggregate(key.key())) {
      throw QueryCondition.AGGREGATE_IN_UNION_ORDER.error(
          order.size() + 1, newWording ? "UNION, EXCEPT or INTERSECT" : "UNION");
    }
    Scope scope =
        new ColumnScope(around, Names.NONE, TermScope.ORDER, key.key()) {
          @Override
          @Nullable Expr own(Node.Name name) {
            if (name.table() != null) {
              throw QueryCondition.TABLE_IN_UNION_ORDER.error(
                  name.table(), newWording ? "global ORDER clause" : TermScope.SELECT);
            }
            return outputs.stream()
                .filter(output -> output.name().equalsIgnoreCase(name.column()))
                .map(Output::expr)
                .findFirst()
                .orElse(null);
          }
        };
    return RowSource.numbered(outputs, key.key())
        .orElseGet(() -> new Resolver(context, scope).resolve(key.key()));
  }

  @Override
  public List<Output> outputs() {
    return outputs;
  }

  @Override
  public boolean hasMadeName(int position) {
    return parts.get(0).hasMadeName(position);
  }

  @Override
  public boolean reads(String table) {
    return around.tablesRead().contains(table);
  }

  @Override
  public void visit(BooleanSupplier visitor) {
    Query.Filter filter = union.filter();
    if (filter.limit() == 0 && !context.has(QueryTrait.UNION_RUNS_EVERY_PART)) {
      return;
    }
    Sorter<List<@Nullable Object>> sorter = new Sorter<>(context, order);
    for (List<@Nullable Object> row : gathered()) {
      current = row;
      sorter.add(row);
    }
    for (List<@Nullable Object> row :
        sorter.sorted().stream().skip(filter.offset()).limit(filter.limit()).toList()) {
      current = row;
      if (!visitor.getAsBoolean()) {
        return;
      }
    }
  }

  private List<List<@Nullable Object>> gathered() {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    RowKey key = new RowKey(context, Lists.map(columns, UnionColumn::type), false);
    Set<List<@Nullable Object>> seen = new HashSet<>();
    Query.Filter filter = union.filter();
    boolean endsEarly =
        order.isEmpty()
            && (union.distinctParts() == 0 || !context.has(QueryTrait.UNION_RUNS_EVERY_PART));
    BooleanSupplier wantsMore = () -> !endsEarly || rows.size() - filter.offset() < filter.limit();
    for (int i = 0; i < parts.size() && wantsMore.getAsBoolean(); i++) {
      RowSource part = parts.get(i);
      boolean distinct = i < union.distinctParts();
      part.visit(
          () -> {
            List<@Nullable Object> row = new ArrayList<>(columns.size());
            boolean skipped =
                endsEarly
                    && rows.size() < filter.offset()
                    && context.has(QueryTrait.UNION_SKIPS_UNEVALUATED);
            for (Output output : skipped ? List.<Output>of() : part.outputs()) {
              row.add(columns.get(row.size()).store(Reference.target(output.expr())));
            }
            context.diagnostics().stopIfFailed();
            around.budget().tryRows(1);
            if (!distinct || seen.add(key.of(row))) {
              rows.add(row);
            }
            return wantsMore.getAsBoolean();
          });
    }
    return rows;
  }
}
