package org.numspec.reference.statement.query;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.numspec.reference.syntax.Node;

/** Questions about an expression as it was written, leaving out its subqueries. */
final class Nodes {
  private Nodes() {}

  /** The number of levels. This does not recurse, since nothing has bounded them yet. */
  static int height(Node root) {
    int height = 0;
    for (List<Node> level = List.of(root); !level.isEmpty(); height++) {
      level = level.stream().flatMap(node -> node.children().stream()).toList();
    }
    return height;
  }

  static boolean contains(Node root, Predicate<Node> wanted) {
    Deque<Node> waiting = new ArrayDeque<>(List.of(root));
    while (!waiting.isEmpty()) {
      Node node = waiting.pop();
      if (wanted.test(node)) {
        return true;
      }
      waiting.addAll(node.children());
    }
    return false;
  }

  static boolean hasAggregate(Node root) {
    return contains(root, Node.Aggregate.class::isInstance);
  }
}
