package org.numspec.reference.statement.query;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.SqlError;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.aggregate.Aggregate;
import org.numspec.reference.expr.resolve.Resolver;
import org.numspec.reference.expr.resolve.Scope;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.SqlMode;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.syntax.Query;
import org.numspec.reference.table.Engine;
import org.numspec.reference.table.Row;
import org.numspec.reference.table.Schema;
import org.numspec.reference.table.Table;

/** One SELECT. */
final class Selection implements RowSource, Scope {
  private final Context context;
  private final Query.Filter filter;
  private final @Nullable Table table;
  private final Cursor cursor;
  private final List<Output> outputs = new ArrayList<>();
  private final List<Aggregate> aggregates = new ArrayList<>();
  private final boolean constantTable;
  private final Scan scan;
  private final List<Sorter.Key> order = new ArrayList<>();
  private @Nullable Supplier<SqlError> ungrouped;
  private boolean itemIsAggregate;
  private long rowsSeen;

  Selection(Context context, Schema schema, Query.Select select) {
    if (select.distinct()) {
      throw new UnsupportedSql("SELECT DISTINCT");
    }
    this.context = context;
    this.filter = select.filter();
    Query.TableName name = select.table();
    Table source = name == null ? null : schema.table(name.name());
    this.table = source;
    this.cursor =
        name == null || source == null
            ? Cursor.none(context)
            : new Cursor(context, source.layout(), name.alias());
    select.items().forEach(this::addOutputs);
    this.constantTable =
        source == null || source.layout().engine() != Engine.INNODB && source.size() <= 1;
    this.scan = Scan.forQuery(context, cursor, filter.where(), constantTable);
    filter.order().forEach(key -> order.add(new Sorter.Key(sortKey(key.key()), key.descending())));
    if (ungrouped != null && !aggregates.isEmpty() && context.has(SqlMode.ONLY_FULL_GROUP_BY)) {
      throw ungrouped.get();
    }
  }

  private void addOutputs(Query.Item item) {
    Node node = item.node();
    if (node != null) {
      addOutput(node, item.name());
    } else if (!item.name().isEmpty() && !cursor.isCalled(item.name())) {
      throw StatementCondition.UNKNOWN_TABLE.error(item.name());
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
    itemIsAggregate = node instanceof Node.Aggregate;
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
    Scope columns = cursor.scope("order clause");
    Scope scope =
        new Scope() {
          @Override
          public Expr column(Node.Name name) {
            // An alias hides a column only where it is the whole key.
            boolean isColumn =
                name.table() != null || name != key && cursor.layout().position(name.column()) >= 0;
            return isColumn
                ? columns.column(name)
                : RowSource.named(outputs, name).orElseGet(() -> columns.column(name));
          }

          @Override
          public void aggregate(Aggregate aggregate) {
            if (aggregates.isEmpty()) {
              throw StatementCondition.AGGREGATE_IN_ORDER.error(order.size() + 1);
            }
          }
        };
    return RowSource.numbered(outputs, key)
        .orElseGet(() -> new Resolver(context, scope).resolve(key));
  }

  @Override
  public Expr column(Node.Name name) {
    int position = cursor.position(name, "field list");
    if (ungrouped == null && !AccessPath.pins(filter.where(), cursor.layout(), position)) {
      int number = outputs.size() + 1;
      ungrouped =
          () ->
              StatementCondition.UNGROUPED_COLUMN.error(
                  number,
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
    // A server adds up an aggregate inside an expression as a hidden column, ahead of the rest.
    aggregates.add(itemIsAggregate ? aggregates.size() : 0, aggregate);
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
    AccessPath rows =
        table == null
            ? new AccessPath(List.of(new Row(List.of())), false)
            : AccessPath.of(table, filter.where(), cursor.columnsRead());
    if (aggregates.isEmpty()) {
      scan.visit(rows, constantTable ? List.of() : order, row -> emit(consumer));
      return;
    }
    // MyISAM and MEMORY know that there is a row without reading one.
    boolean rowsAreCounted = filter.where() == null && cursor.layout().engine() != Engine.INNODB;
    List<Row> matched = new ArrayList<>();
    scan.visit(
        rows,
        List.of(),
        row -> {
          for (Aggregate aggregate : aggregates) {
            if (matched.isEmpty() || !(rowsAreCounted && aggregate.isSettledByOneRow())) {
              aggregate.accumulate();
            }
          }
          context.diagnostics().stopIfFailed();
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
