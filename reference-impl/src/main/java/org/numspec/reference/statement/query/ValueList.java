package org.numspec.reference.statement.query;

import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.Result;
import org.numspec.reference.expr.resolve.Resolver;
import org.numspec.reference.expr.resolve.Scope;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.syntax.Query;
import org.numspec.reference.util.FixedList;

/**
 * A SELECT that only computes with literals. It needs none of what a {@link Selection} sets up for
 * tables, groups and order, which costs more than most such expressions do.
 */
final class ValueList implements RowSource {
  /** Nothing has bounded the depth yet, so a deeper expression takes the general way. */
  private static final int DEPTH = 20;

  private static final Scope NO_NAMES =
      name -> {
        throw new IllegalStateException("a list of values has no names");
      };

  private final List<Query.Item> items;
  private final List<Output> outputs;

  ValueList(Context context, Query.Select select) {
    this.items = select.items();
    Output[] resolved = new Output[items.size()];
    for (int i = 0; i < resolved.length; i++) {
      Query.Item item = items.get(i);
      Node node = Objects.requireNonNull(item.node());
      resolved[i] =
          new Output(item.name(), new Resolver(context, NO_NAMES).resolve(node, item.name()), null);
    }
    this.outputs = FixedList.around(resolved);
  }

  static boolean suffices(Query.Select select) {
    if (select.from() != null
        || select.filter() != Query.Filter.NONE
        || select.distinct()
        || select.having() != null
        || !select.groups().isEmpty()) {
      return false;
    }
    for (int i = 0; i < select.items().size(); i++) {
      if (!isOfLiterals(select.items().get(i).node(), DEPTH)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isOfLiterals(@Nullable Node node, int depth) {
    if (node instanceof Node.Call call) {
      return areOfLiterals(call.operands(), depth);
    } else if (node instanceof Node.Function function) {
      return areOfLiterals(function.children(), depth);
    } else if (node instanceof Node.Cast cast) {
      return isOfLiterals(cast.operand(), depth);
    }
    return node instanceof Node.Literal;
  }

  private static boolean areOfLiterals(List<Node> nodes, int depth) {
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      if (depth == 0 || !(node instanceof Node.Literal || isOfLiterals(node, depth - 1))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public List<Output> outputs() {
    return outputs;
  }

  @Override
  public void visit(BooleanSupplier visitor) {
    visitor.getAsBoolean();
  }

  @Override
  public Result outcome(Context context) {
    return new ResultRows(context, outputs).readOnce();
  }

  @Override
  public boolean reads(String table) {
    return false;
  }

  @Override
  public boolean hasMadeName(int position) {
    return !items.get(position).aliased();
  }

  @Override
  public boolean isSingle() {
    return true;
  }
}
