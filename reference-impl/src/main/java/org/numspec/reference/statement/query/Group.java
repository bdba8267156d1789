package org.numspec.reference.statement.query;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Reference;
import org.numspec.reference.expr.aggregate.Aggregate;
import org.numspec.reference.release.QueryTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.statement.query.temporary.StoredStatistic;
import org.numspec.reference.table.Row;
import org.numspec.reference.type.Kind;
import org.numspec.reference.util.Lists;

/** One row of a grouped result: the first row of its group, and its aggregates. */
final class Group {
  private final SelectBlock block;
  private final @Nullable Row[] position;
  private final List<Aggregate> aggregates;

  Group(SelectBlock block, @Nullable Row[] position) {
    this.block = block;
    this.position = position;
    this.aggregates =
        Lists.map(
            block.aggregates(),
            read -> read instanceof Aggregate only ? only : ((Aggregate) read.operand(0)).fresh());
  }

  List<Aggregate> aggregates() {
    return aggregates;
  }

  /** The rows that are read from now on belong to the group of this number. */
  static void number(Context context, long number) {
    if (context.has(QueryTrait.AGGREGATES_COUNT_GROUPS)) {
      context.diagnostics().setRow(number);
    }
  }

  /** Takes in the current row. */
  void accumulate(Context context) {
    aggregates.forEach(Aggregate::accumulate);
    context.diagnostics().stopIfFailed();
  }

  /** The same as {@link #enter}, for a group that was updated in a temporary table. */
  void enterStored() {
    enter();
    for (int i = 0; i < aggregates.size(); i++) {
      if (!aggregates.get(i).isItsOwnState() && aggregates.get(i).type().kind() != Kind.TEXT) {
        ((Reference) block.aggregates().get(i)).pointAt(new StoredStatistic(aggregates.get(i)));
      }
    }
  }

  /** From now on, the query's expressions read this group. */
  void enter() {
    block.frame().moveTo(position);
    for (int i = 0; i < aggregates.size(); i++) {
      if (block.aggregates().get(i) instanceof Reference reference) {
        reference.pointAt(aggregates.get(i));
      }
    }
  }
}
