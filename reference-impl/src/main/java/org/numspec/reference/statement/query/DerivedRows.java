package org.numspec.reference.statement.query;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.BinaryLiteral;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.operator.Comparison;
import org.numspec.reference.expr.plan.Subquery;
import org.numspec.reference.expr.plan.WhereClause;
import org.numspec.reference.release.QueryTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.statement.query.from.Frame;
import org.numspec.reference.statement.query.from.Relation;
import org.numspec.reference.statement.query.temporary.TemporaryColumn;
import org.numspec.reference.table.Engine;
import org.numspec.reference.table.Key;
import org.numspec.reference.table.Layout;
import org.numspec.reference.table.Row;
import org.numspec.reference.util.Lists;

/** The temporary table of a derived table or view that is not merged. It is filled on first use. */
final class DerivedRows implements Relation.Content {
  private final Context context;
  private final RowSource source;
  private final List<TemporaryColumn> columns = new ArrayList<>();
  private final boolean stable;
  private @Nullable List<Row> rows;
  private BooleanSupplier filter = () -> true;
  private int uses;

  /** It is {@code stable} unless it reads a column of a query around it. */
  DerivedRows(Context context, RowSource source, List<String> names, boolean stable) {
    this.context = context;
    this.source = source;
    this.stable = stable;
    for (RowSource.Output output : source.outputs()) {
      columns.add(new TemporaryColumn(context, names.get(columns.size()), output.expr(), false));
    }
  }

  /** The display width of a column that the query has read straight from a table. */
  @Nullable Integer inheritedWidth(int position) {
    RowSource.Output output = source.outputs().get(position);
    if (Relation.Cell.of(output.expr()) != null) {
      return output.width();
    }
    TemporaryColumn column = columns.get(position);
    return column.isCopy() && !context.has(QueryTrait.TEMPORARY_COLUMNS_HAVE_TABLES)
        ? column.column().type().customWidth()
        : null;
  }

  /** Takes over those of the terms that a server tests before it stores a row, and gives them. */
  List<Expr> take(Relation table, List<Expr> terms) {
    if (!context.has(QueryTrait.CONDITIONS_PUSHED_DOWN)
        || uses > 1
        || !(source instanceof Selection selection)
        || selection.block().written().filter().hasLimit()) {
      return List.of();
    }
    Frame frame = new Frame(List.of(table));
    List<Expr> taken =
        Lists.filter(
            terms, term -> frame.readBy(term) == frame.mask(table) && !Subquery.isIn(term));
    List<Relation.Cell> needed =
        taken.stream().flatMap(term -> Frame.cells(term).stream()).distinct().toList();
    List<Expr> tests = Lists.map(taken, term -> withLiterals(term, selection.block().items()));
    filter =
        () -> {
          Row unstored = new Row(Collections.nCopies(columns.size(), null));
          for (Relation.Cell cell : needed) {
            Term item = selection.block().items().get(cell.position());
            unstored.set(cell.position(), item.expr().value());
          }
          table.moveTo(unstored);
          return Lists.all(tests, WhereClause::isTrue);
        };
    return taken;
  }

  /** A hex or bit literal that takes its column's place is still a number to a comparison. */
  private Expr withLiterals(Expr term, List<Term> items) {
    List<Expr> operands =
        Lists.map(
            term.operands,
            operand -> {
              Relation.Cell cell = Relation.Cell.of(operand);
              Expr item = cell == null ? null : items.get(cell.position()).expr();
              return item instanceof BinaryLiteral ? item : operand;
            });
    return term instanceof Comparison test && !operands.equals(term.operands)
        ? new Comparison(context, test.operator, operands)
        : term;
  }

  /** The layout for one more use of the rows. */
  Layout layout(String name) {
    uses++;
    return new Layout(name, Lists.map(columns, TemporaryColumn::column), List.of(), Engine.MEMORY);
  }

  @Override
  public List<Row> rows(@Nullable Key key) {
    if (rows != null && stable) {
      return rows;
    }
    List<Row> all = new ArrayList<>();
    source.forEachRow(
        () -> {
          if (!filter.getAsBoolean()) {
            return;
          }
          List<@Nullable Object> values = new ArrayList<>(columns.size());
          for (RowSource.Output output : source.outputs()) {
            values.add(columns.get(values.size()).store(output.expr()));
            context.diagnostics().stopIfFailed();
          }
          all.add(new Row(values));
        });
    rows = all;
    return all;
  }

  @Override
  public boolean isSingle() {
    return stable && source.isSingle();
  }

  @Override
  public boolean isStable() {
    return stable;
  }

  @Override
  public boolean isDerived() {
    return true;
  }

  @Override
  public Set<Integer> determinedBy(Set<Integer> known) {
    return source.determinedBy(known);
  }
}
