package org.numspec.reference.statement.query;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.settings.Context;
import org.numspec.reference.statement.query.temporary.RowKey;
import org.numspec.reference.table.Row;

/** Groups rows that come sorted, handing on each group as soon as the next one starts. */
final class GroupRun {
  private final Context context;
  private final SelectBlock block;
  private final List<Expr> keys;
  private final RowKey rowKey;
  private final Predicate<Supplier<Group>> visitor;
  private List<@Nullable Object> currentKey = List.of();
  private @Nullable Group current;
  private long groups;

  GroupRun(
      Context context, SelectBlock block, List<Expr> keys, Predicate<Supplier<Group>> visitor) {
    this.context = context;
    this.block = block;
    this.keys = keys;
    this.rowKey = new RowKey(context, Expr.types(keys), true);
    this.visitor = visitor;
  }

  void over(Input input, List<Sorter.Key> order) {
    input.visit(order, this::take);
    finish();
  }

  private boolean take() {
    List<@Nullable Object> values = new ArrayList<>(keys.size());
    keys.forEach(key -> values.add(key.value()));
    List<@Nullable Object> key = rowKey.of(values);
    Group group = current;
    if (group == null || !key.equals(currentKey)) {
      @Nullable Row[] position = block.frame().position();
      if (!finish()) {
        return false;
      }
      block.frame().moveTo(position);
      group = new Group(block, position);
      current = group;
      currentKey = key;
      groups++;
    }
    Group.number(context, groups);
    group.accumulate(context);
    return true;
  }

  private boolean finish() {
    Group group = current;
    current = null;
    if (group == null) {
      return true;
    }
    group.enter();
    return visitor.test(() -> group);
  }
}
