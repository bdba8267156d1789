package org.numspec.reference.statement.query;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.StoredValue;
import org.numspec.reference.expr.resolve.Resolver;
import org.numspec.reference.expr.resolve.Scope;
import org.numspec.reference.release.QueryTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.syntax.Query;
import org.numspec.reference.table.Row;
import org.numspec.reference.table.Schema;
import org.numspec.reference.type.SqlType;

/** UNION. Each part's rows are stored in a temporary table of the columns' common types. */
final class UnionRows implements RowSource {
  private final Context context;
  private final Query.Union union;
  private final List<Selection> parts;
  private final List<UnionColumn> columns = new ArrayList<>();
  private final List<Output> outputs = new ArrayList<>();
  private final List<Sorter.Key> order;
  private Row current = new Row(List.of());

  UnionRows(Context context, Schema schema, Query.Union union) {
    this.context = context;
    this.union = union;
    this.parts = union.parts().stream().map(part -> new Selection(context, schema, part)).toList();
    List<Output> first = parts.get(0).outputs();
    if (parts.stream().anyMatch(part -> part.outputs().size() != first.size())) {
      throw StatementCondition.UNION_COLUMN_COUNT.error();
    }
    boolean streamed = union.distinctParts() == 0 && union.filter().order().isEmpty();
    for (int i = 0; i < first.size(); i++) {
      int position = i;
      List<SqlType> types =
          parts.stream().map(part -> part.outputs().get(position).expr().type()).toList();
      UnionColumn column = new UnionColumn(context, UnionTypes.of(context, types, streamed));
      String name = first.get(i).name();
      StoredValue.Source source =
          new StoredValue.Source("`" + name + "`", true, false, () -> current.get(position));
      columns.add(column);
      outputs.add(new Output(name, new StoredValue(context, column.type(), source), null));
    }
    this.order =
        union.filter().order().stream()
            .map(key -> new Sorter.Key(sortKey(key.key()), key.descending()))
            .toList();
  }

  private Expr sortKey(Node key) {
    Scope scope =
        name ->
            RowSource.named(outputs, name)
                .orElseThrow(
                    () -> ExpressionCondition.UNKNOWN_COLUMN.error(name.column(), "order clause"));
    return RowSource.numbered(outputs, key)
        .orElseGet(() -> new Resolver(context, scope).resolve(key));
  }

  @Override
  public List<Output> outputs() {
    return outputs;
  }

  @Override
  public void forEachRow(Runnable consumer) {
    Query.Filter filter = union.filter();
    if (filter.limit() == 0 && !context.has(QueryTrait.UNION_RUNS_EVERY_PART)) {
      return;
    }
    Sorter sorter = new Sorter(context, order);
    for (Row row : gathered()) {
      current = row;
      sorter.add(row);
    }
    for (Row row : sorter.sorted().stream().skip(filter.offset()).limit(filter.limit()).toList()) {
      current = row;
      consumer.run();
    }
  }

  private List<Row> gathered() {
    List<Row> rows = new ArrayList<>();
    Set<Row> seen = new TreeSet<>(this::compareRows);
    Query.Filter filter = union.filter();
    boolean endsEarly =
        order.isEmpty()
            && (union.distinctParts() == 0 || !context.has(QueryTrait.UNION_RUNS_EVERY_PART));
    for (int i = 0;
        i < parts.size() && !(endsEarly && rows.size() - filter.offset() >= filter.limit());
        i++) {
      Selection part = parts.get(i);
      boolean distinct = i < union.distinctParts();
      part.forEachRow(
          () -> {
            Row row =
                new Row(
                    IntStream.range(0, columns.size())
                        .mapToObj(k -> columns.get(k).store(part.outputs().get(k).expr()))
                        .toList());
            context.diagnostics().stopIfFailed();
            if (!distinct || seen.add(row)) {
              rows.add(row);
            }
          });
    }
    return rows;
  }

  private int compareRows(Row left, Row right) {
    for (int i = 0; i < columns.size(); i++) {
      int order =
          Comparator.<Object>nullsFirst(columns.get(i)::compare).compare(left.get(i), right.get(i));
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }
}
