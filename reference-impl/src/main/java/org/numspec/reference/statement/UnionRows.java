package org.numspec.reference.statement;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.column.Assignment;
import org.numspec.reference.column.ColumnType;
import org.numspec.reference.diagnostics.Diagnostics;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.expr.CommonType;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Ordering;
import org.numspec.reference.expr.Resolver;
import org.numspec.reference.expr.StoredValue;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.syntax.Statement;
import org.numspec.reference.table.Row;
import org.numspec.reference.table.Schema;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** UNION. Each part's rows are stored in a temporary table of the columns' common types. */
final class UnionRows implements RowSource {
  private final Context context;
  private final Statement.Union union;
  private final List<Selection> parts;
  private final List<Output> outputs = new ArrayList<>();
  private final List<Scan.SortKey> order;
  private Row current = new Row(List.of());

  UnionRows(Context context, Schema schema, Statement.Union union) {
    this.context = context;
    this.union = union;
    this.parts = union.parts().stream().map(part -> new Selection(context, schema, part)).toList();
    List<Output> first = parts.get(0).outputs();
    if (parts.stream().anyMatch(part -> part.outputs().size() != first.size())) {
      throw StatementCondition.UNION_COLUMN_COUNT.error();
    }
    for (int i = 0; i < first.size(); i++) {
      int position = i;
      SqlType common =
          CommonType.of(
              context,
              parts.stream().map(part -> part.outputs().get(position).expr().type()).toList());
      SqlType type =
          SqlType.of(
                  common.dataType().kind(),
                  common.dataType(),
                  common.unsigned(),
                  common.length(),
                  Math.min(
                      common.scale(),
                      common.dataType() == DataType.DECIMAL
                          ? Decimals.MAX_SCALE
                          : SqlType.FLOATING))
              .withBinary(common.binary());
      String name = first.get(i).name();
      outputs.add(
          new Output(
              name,
              new StoredValue(
                  context,
                  type,
                  new StoredValue.Source(
                      "`" + name + "`", true, false, () -> current.get(position))),
              null));
    }
    this.order =
        union.filter().order().stream()
            .map(key -> new Scan.SortKey(sortKey(key.key()), key.descending()))
            .toList();
  }

  private Expr sortKey(Node key) {
    Function<String, Expr> named =
        name ->
            IntStream.range(0, outputs.size())
                .filter(i -> outputs.get(i).name().equalsIgnoreCase(name))
                .mapToObj(i -> outputs.get(i).expr())
                .findFirst()
                .orElseThrow(() -> ExpressionCondition.UNKNOWN_COLUMN.error(name, "order clause"));
    if (key instanceof Node.Literal literal && literal.form() == Node.Form.INTEGER) {
      return IntStream.range(0, outputs.size())
          .filter(i -> literal.text().equals(Integer.toString(i + 1)))
          .mapToObj(i -> outputs.get(i).expr())
          .findFirst()
          .orElseThrow(
              () -> ExpressionCondition.UNKNOWN_COLUMN.error(literal.text(), "order clause"));
    }
    return new Resolver(context, name -> named.apply(name.column())).resolve(key);
  }

  @Override
  public List<Output> outputs() {
    return outputs;
  }

  @Override
  public void forEachRow(Runnable consumer) {
    List<Row> rows = new ArrayList<>();
    Set<List<@Nullable Object>> seen = new TreeSet<>(this::compareRows);
    for (int i = 0; i < parts.size(); i++) {
      Selection part = parts.get(i);
      boolean distinct = i < union.distinctParts();
      part.forEachRow(
          () -> {
            List<@Nullable Object> values =
                IntStream.range(0, outputs.size())
                    .mapToObj(
                        column -> stored(part.outputs().get(column).expr(), outputs.get(column)))
                    .toList();
            if (!distinct || seen.add(values)) {
              rows.add(new Row(values));
            }
          });
    }
    for (Scan.SortKey key : reversed(order)) {
      Ordering ordering = Ordering.of(context, List.of(key.expr()));
      Map<Row, @Nullable Object> keys = new HashMap<>();
      for (Row row : rows) {
        current = row;
        keys.put(row, ordering.key(key.expr()));
      }
      Comparator<Object> ascending = Comparator.nullsFirst(ordering::compare);
      rows.sort(
          Comparator.comparing(keys::get, key.descending() ? ascending.reversed() : ascending));
    }
    rows.stream()
        .skip(union.filter().offset())
        .limit(union.filter().limit())
        .forEach(
            row -> {
              current = row;
              consumer.run();
            });
  }

  private static List<Scan.SortKey> reversed(List<Scan.SortKey> keys) {
    List<Scan.SortKey> reversed = new ArrayList<>(keys);
    Collections.reverse(reversed);
    return reversed;
  }

  private int compareRows(List<@Nullable Object> left, List<@Nullable Object> right) {
    for (int i = 0; i < outputs.size(); i++) {
      Ordering ordering = Ordering.of(context, List.of(outputs.get(i).expr()));
      int order =
          Comparator.<Object>nullsFirst(
                  (a, b) ->
                      a instanceof Long bits ? bits.compareTo((Long) b) : ordering.compare(a, b))
              .compare(left.get(i), right.get(i));
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  private @Nullable Object stored(Expr value, Output output) {
    SqlType type = output.expr().type();
    if (type.kind() == Kind.TEXT) {
      return value.text();
    }
    int length = type.kind() == Kind.DECIMAL ? type.precision() : type.length();
    Context quiet = new Context(context.release(), context.settings(), new Diagnostics(0));
    return Assignment.to(
            quiet,
            output.name(),
            new ColumnType(type.dataType(), type.unsigned(), false, length, type.scale()))
        .convert(value);
  }
}
