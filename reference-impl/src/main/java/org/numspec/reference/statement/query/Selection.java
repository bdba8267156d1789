package org.numspec.reference.statement.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Reference;
import org.numspec.reference.expr.aggregate.Aggregate;
import org.numspec.reference.expr.plan.WhereClause;
import org.numspec.reference.release.QueryTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.statement.query.from.Dependence;
import org.numspec.reference.statement.query.from.Field;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.syntax.Query;
import org.numspec.reference.table.Engine;
import org.numspec.reference.util.Lists;

/** Runs one SELECT. It is planned when it is first run, and a subquery may be run many times. */
final class Selection implements RowSource {
  /** What planning settles. */
  private record Prepared(
      Input input, Plan plan, @Nullable WhereClause having, @Nullable Buffer buffer) {}

  private final Surroundings around;
  private final Context context;
  private final SelectBlock block;
  private final Query.Filter filter;
  private final List<Output> outputs;
  private @Nullable Prepared prepared;
  private long rowsSeen;
  private boolean hashesCorrelation;

  Selection(Surroundings around, SelectBlock block) {
    this.around = around;
    this.context = around.context();
    this.block = block;
    this.filter = block.written().filter();
    this.outputs =
        Lists.map(block.items(), item -> new Output(item.name(), item.read(), item.width()));
  }

  /** A server joins this subquery's table to the outer query's through a hash table. */
  void hashCorrelation() {
    hashesCorrelation = true;
  }

  SelectBlock block() {
    return block;
  }

  @Override
  public List<Output> outputs() {
    return outputs;
  }

  @Override
  public @Nullable Expr column(Node.Name name) {
    Field field = block.isGrouped() ? null : block.names().find(name, TermScope.SELECT);
    return field == null ? null : field.expr();
  }

  @Override
  public boolean hasMadeName(int position) {
    Node node = block.items().get(position).node();
    return !(node instanceof Node.Name)
        && Lists.any(block.written().items(), item -> item.node() == node && !item.aliased());
  }

  @Override
  public boolean reads(String table) {
    return around.tablesRead().contains(table);
  }

  @Override
  public boolean isSingle() {
    return filter.limit() <= 1 || isSummary() || block.use() == WhereClause.Use.CONSTANT_QUERY;
  }

  @Override
  public Set<Integer> determinedBy(Set<Integer> known) {
    List<Term> items = block.items();
    Dependence dependence =
        new Dependence(
            context, block.nest(), known.stream().map(i -> items.get(i).expr()).toList());
    boolean oneGroup =
        block.isGrouped() && Lists.all(block.groups(), key -> dependence.determines(key.expr()));
    return IntStream.range(0, items.size())
        .filter(
            i ->
                oneGroup
                    || known.contains(i)
                    || !items.get(i).aggregated() && dependence.determines(items.get(i).expr()))
        .boxed()
        .collect(Collectors.toSet());
  }

  /** Whether the query is nothing but its select list. */
  boolean isBare() {
    return block.written().from() == null
        && filter.where() == null
        && block.having() == null
        && !block.isGrouped();
  }

  @Override
  public void visit(BooleanSupplier visitor) {
    if (filter.limit() == 0) {
      if (context.has(QueryTrait.WHERE_FOLDS_CONSTANTS)) {
        new WhereClause(context, block.nest().conditions(), block.use()).settleConstants();
      }
      return;
    }
    rowsSeen = 0;
    if (isBare()) {
      emit(visitor);
      return;
    }
    if (prepared == null) {
      prepared = prepare();
    }
    boolean arbitrary =
        prepared.input().isKeyedJoin()
            && filter.hasLimit()
            && block.order().isEmpty()
            && !isSummary();
    run(prepared, arbitrary ? () -> emitUnlessCut(visitor) : () -> emit(visitor));
  }

  private boolean isSummary() {
    return block.isGrouped() && !block.hasGroupBy();
  }

  private boolean emitUnlessCut(BooleanSupplier visitor) {
    if (filter.offset() > 0 || ++rowsSeen > filter.limit()) {
      throw new UnsupportedSql("LIMIT without ORDER BY on a join whose order depends on its plan");
    }
    return visitor.getAsBoolean();
  }

  private void run(Prepared prepared, BooleanSupplier emit) {
    Input input = prepared.input();
    Plan plan = prepared.plan();
    WhereClause condition = prepared.having();
    BooleanSupplier having = () -> condition == null || holds(condition);
    Buffer buffer = prepared.buffer();
    if (buffer == null) {
      produce(input, plan, group -> !having.getAsBoolean() || emit.getAsBoolean());
      return;
    }
    buffer.clear();
    if (plan.grouping() == Plan.Grouping.IN_TABLE) {
      input.visit(
          List.of(),
          () -> {
            buffer.update();
            return true;
          });
      buffer.visit(having, emit);
      return;
    }
    produce(
        input,
        plan,
        group -> {
          if (having.getAsBoolean()) {
            buffer.add(group.get());
          }
          return !plan.order().isEmpty() || buffer.size() - filter.offset() < filter.limit();
        });
    buffer.visit(() -> true, emit);
  }

  private Prepared prepare() {
    Input input = new Input(around, block, hashesCorrelation);
    Expr condition = block.having();
    WhereClause having =
        condition == null
            ? null
            : new WhereClause(context, List.of(condition), WhereClause.Use.QUERY);
    if (having != null && input.isPossible() && !having.plan()) {
      input.abandon();
    }
    context.diagnostics().stopIfFailed();
    if (input.isPossible()) {
      for (Expr read : block.aggregates()) {
        Aggregate aggregate = (Aggregate) Reference.origin(read);
        aggregate.plan(input.isFixed(aggregate.argument()));
      }
    }
    context.diagnostics().stopIfFailed();
    Plan plan = Plan.of(context, block, input);
    return new Prepared(
        input, plan, having, plan.temporary() ? new Buffer(context, block, plan, input) : null);
  }

  private boolean holds(WhereClause condition) {
    boolean holds = condition.holds();
    context.diagnostics().stopIfFailed();
    return holds;
  }

  /** Moves to each row or finished group and calls the visitor, until that returns false. */
  private void produce(Input input, Plan plan, Predicate<Supplier<Group>> visitor) {
    switch (plan.grouping()) {
      case WHOLE -> {
        Group group = whole(input);
        group.enter();
        visitor.test(() -> group);
      }
      case IN_TURN ->
          new GroupRun(context, block, plan.groups(), visitor).over(input, plan.presort());
      default -> {
        Supplier<Group> here = () -> new Group(block, block.frame().position());
        input.visit(plan.presort(), () -> visitor.test(here));
      }
    }
  }

  private Group whole(Input input) {
    // MyISAM and MEMORY know that there is a row without reading one.
    boolean rowsAreCounted =
        block.nest().allConditions().isEmpty()
            && Lists.all(
                block.frame().relations(),
                table -> table.layout().engine() != Engine.INNODB && !table.content().isDerived());
    List<Group> only = new ArrayList<>(1);
    input.visit(
        List.of(),
        () -> {
          boolean first = only.isEmpty() && only.add(new Group(block, block.frame().position()));
          Group.number(context, 1);
          for (Aggregate aggregate : only.get(0).aggregates()) {
            if (first || !(rowsAreCounted && aggregate.isSettledByOneRow())) {
              aggregate.accumulate();
            }
          }
          context.diagnostics().stopIfFailed();
          return true;
        });
    return only.isEmpty() ? new Group(block, block.frame().nowhere()) : only.get(0);
  }

  private boolean emit(BooleanSupplier visitor) {
    return (++rowsSeen <= filter.offset() || visitor.getAsBoolean())
        && rowsSeen - filter.offset() < filter.limit();
  }
}
