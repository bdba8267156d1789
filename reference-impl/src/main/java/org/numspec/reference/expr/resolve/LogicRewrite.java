package org.numspec.reference.expr.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.numspec.reference.release.ConditionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.util.Lists;

/**
 * What a server does to logic before it looks at types: it pushes NOT inwards and flattens AND and
 * OR. The result shows in error 1690's text and in which conversions warn.
 */
final class LogicRewrite {
  private static final Node ZERO = new Node.Literal(Node.Form.INTEGER, "0");

  private final boolean comparesWithZero;

  LogicRewrite(Context context) {
    this.comparesWithZero = context.has(ConditionTrait.CONDITIONS_COMPARE_WITH_ZERO);
  }

  /**
   * Rewrites the logic at the top of a tree; other operators are left for when they are reached.
   */
  Node apply(Node node, int depth) {
    Resolver.checkDepth(depth);
    if (!(node instanceof Node.Call call)) {
      return node;
    }
    return switch (call.operator()) {
      case NOT -> negate(condition(call.operands().get(0), depth + 1));
      case AND, OR -> flattened(call, depth);
      case XOR, IS_TRUE, IS_NOT_TRUE, IS_FALSE, IS_NOT_FALSE ->
          new Node.Call(
              call.operator(),
              Lists.map(call.operands(), operand -> condition(operand, depth + 1)));
      default -> node;
    };
  }

  Node condition(Node node, int depth) {
    Node rewritten = apply(node, depth);
    return comparesWithZero && !isPredicate(rewritten)
        ? new Node.Call(Operator.NOT_EQUAL, ZERO, rewritten)
        : rewritten;
  }

  private Node flattened(Node.Call call, int depth) {
    List<Node> terms = new ArrayList<>();
    for (Node operand : call.operands()) {
      Node term = condition(operand, depth + 1);
      if (term instanceof Node.Call inner && inner.operator() == call.operator()) {
        terms.addAll(inner.operands());
      } else {
        terms.add(term);
      }
    }
    return new Node.Call(call.operator(), terms);
  }

  private Node negate(Node node) {
    if (node instanceof Node.Quantified test) {
      return new Node.Quantified(
          test.subject(),
          Objects.requireNonNull(test.comparison().opposite()),
          !test.all(),
          test.query());
    }
    if (!(node instanceof Node.Call call)) {
      return new Node.Call(Operator.NOT, node);
    }
    Node first = call.operands().get(0);
    Operator opposite = call.operator().opposite();
    return switch (call.operator()) {
      case NOT -> isPredicate(first) ? first : new Node.Call(Operator.NOT_EQUAL, first, ZERO);
      case AND, OR ->
          new Node.Call(Objects.requireNonNull(opposite), Lists.map(call.operands(), this::negate));
      case XOR ->
          new Node.Call(
              Operator.XOR,
              first instanceof Node.Call inner && inner.operator() == Operator.NOT
                  ? inner.operands().get(0)
                  : negate(first),
              call.operands().get(1));
      default ->
          opposite == null || isTruthTest(call) && !comparesWithZero
              ? new Node.Call(Operator.NOT, node)
              : new Node.Call(opposite, call.operands());
    };
  }

  private static boolean isTruthTest(Node.Call call) {
    return call.operator().compareTo(Operator.IS_TRUE) >= 0
        && call.operator().compareTo(Operator.IS_NOT_FALSE) <= 0;
  }

  private boolean isPredicate(Node node) {
    if (node instanceof Node.Literal literal) {
      return comparesWithZero
          && (literal.form() == Node.Form.TRUE || literal.form() == Node.Form.FALSE);
    }
    return node instanceof Node.Call call
        ? call.operator().isPredicate()
        : node instanceof Node.Exists || node instanceof Node.Quantified;
  }
}
