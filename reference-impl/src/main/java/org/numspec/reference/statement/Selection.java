package org.numspec.reference.statement;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.diagnostics.SqlError;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.Aggregate;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Resolver;
import org.numspec.reference.expr.Scope;
import org.numspec.reference.number.NumberReader;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.SqlMode;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.syntax.Statement;
import org.numspec.reference.table.Row;
import org.numspec.reference.table.Schema;
import org.numspec.reference.table.Table;

/** One SELECT. */
final class Selection implements RowSource, Scope {
  private final Context context;
  private final Statement.Filter filter;
  private final @Nullable Table table;
  private final Cursor cursor;
  private final List<Output> outputs = new ArrayList<>();
  private final List<Aggregate> aggregates = new ArrayList<>();
  private final Scan scan;
  private final List<Scan.SortKey> order = new ArrayList<>();
  private @Nullable SqlError ungrouped;
  private long rowsSeen;

  Selection(Context context, Schema schema, Statement.Select select) {
    if (select.distinct()) {
      throw new UnsupportedSql("SELECT DISTINCT");
    }
    this.context = context;
    this.filter = select.filter();
    Statement.TableName name = select.table();
    Table source = name == null ? null : schema.table(name.name());
    this.table = source;
    this.cursor =
        name == null || source == null
            ? Cursor.none(context)
            : new Cursor(context, source.layout(), name.alias());
    select.items().forEach(this::addOutputs);
    this.scan = new Scan(context, cursor, filter.where());
    filter
        .order()
        .forEach(key -> order.add(new Scan.SortKey(sortKey(key.key()), key.descending())));
    if (ungrouped != null && !aggregates.isEmpty() && context.has(SqlMode.ONLY_FULL_GROUP_BY)) {
      throw ungrouped;
    }
  }

  private void addOutputs(Statement.Item item) {
    Node node = item.node();
    if (node != null) {
      addOutput(node, item.name());
    } else if (table == null) {
      throw StatementCondition.NO_TABLES.error();
    } else {
      cursor
          .layout()
          .columns()
          .forEach(column -> addOutput(new Node.Name(null, column.name()), column.name()));
    }
  }

  private void addOutput(Node node, String name) {
    Expr expr = new Resolver(context, this).resolve(node, name);
    Integer width =
        node instanceof Node.Name column
            ? cursor
                .layout()
                .columns()
                .get(cursor.layout().position(column.column()))
                .type()
                .customWidth()
            : null;
    outputs.add(new Output(name, expr, width));
  }

  private Expr sortKey(Node key) {
    if (key instanceof Node.Literal literal && literal.form() == Node.Form.INTEGER) {
      BigInteger position = NumberReader.integer(literal.text()).value();
      if (position.signum() == 0 || position.compareTo(BigInteger.valueOf(outputs.size())) > 0) {
        throw ExpressionCondition.UNKNOWN_COLUMN.error(literal.text(), "order clause");
      }
      return outputs.get(position.intValue() - 1).expr();
    }
    Scope columns = cursor.scope("order clause");
    Scope scope =
        name ->
            name.table() != null || name != key && cursor.layout().position(name.column()) >= 0
                ? columns.column(name)
                : outputs.stream()
                    .filter(output -> output.name().equalsIgnoreCase(name.column()))
                    .map(Output::expr)
                    .findFirst()
                    .orElseGet(() -> columns.column(name));
    return new Resolver(context, scope).resolve(key);
  }

  @Override
  public Expr column(Node.Name name) {
    int position = cursor.position(name, "field list");
    if (ungrouped == null) {
      ungrouped =
          StatementCondition.UNGROUPED_COLUMN.error(
              outputs.size() + 1,
              Schema.qualified(cursor.layout().name())
                  + "."
                  + cursor.layout().columns().get(position).name());
    }
    return cursor.column(position);
  }

  @Override
  public Expr columnInAggregate(Node.Name name) {
    return cursor.scope("field list").column(name);
  }

  @Override
  public void aggregate(Aggregate aggregate) {
    aggregates.add(aggregate);
  }

  @Override
  public List<Output> outputs() {
    return outputs;
  }

  @Override
  public void forEachRow(Runnable consumer) {
    if (filter.limit() == 0) {
      return;
    }
    List<Row> rows = table == null ? List.of(new Row(List.of())) : table.rows();
    if (aggregates.isEmpty()) {
      scan.visit(rows, order, row -> emit(consumer));
      return;
    }
    List<Row> matched = new ArrayList<>();
    scan.visit(
        rows,
        List.of(),
        row -> {
          aggregates.forEach(Aggregate::accumulate);
          return matched.add(row);
        });
    cursor.moveTo(
        matched.isEmpty()
            ? new Row(Collections.nCopies(cursor.layout().columns().size(), null))
            : matched.get(0));
    emit(consumer);
  }

  private boolean emit(Runnable consumer) {
    if (++rowsSeen > filter.offset()) {
      consumer.run();
    }
    return rowsSeen - filter.offset() < filter.limit();
  }
}
