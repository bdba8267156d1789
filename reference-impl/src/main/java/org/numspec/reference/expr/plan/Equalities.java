package org.numspec.reference.expr.plan;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.StoredValue;
import org.numspec.reference.expr.operator.Comparison;
import org.numspec.reference.release.ConditionTrait;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.type.Kind;
import org.numspec.reference.util.Lists;

/**
 * What a server makes of {@code column = constant} among the terms of an AND, where both are of one
 * kind: it tests that first, and puts the constant for the column in the other comparisons.
 */
final class Equalities {
  private Equalities() {}

  static List<Expr> propagated(List<Expr> terms) {
    Map<Expr, Expr> constants = new IdentityHashMap<>();
    List<Expr> pins = new ArrayList<>();
    List<Expr> others = new ArrayList<>();
    for (Expr term : terms) {
      int side = pinnedSide(term);
      if (side >= 0 && constants.putIfAbsent(term.operand(side), term.operand(1 - side)) == null) {
        pins.add(term);
      } else {
        others.add(term);
      }
    }
    for (Expr term : others) {
      pins.add(
          term instanceof Comparison test
                  && Lists.any(test.operands, constants::containsKey)
                  && takesConstants(test)
              ? new Comparison(
                  test.context,
                  test.operator,
                  Lists.map(test.operands, operand -> constants.getOrDefault(operand, operand)))
              : term);
    }
    return pins;
  }

  private static boolean takesConstants(Comparison test) {
    return test.operand(0).type().kind() == test.operand(1).type().kind()
        || test.context.has(ConditionTrait.CONSTANTS_PROPAGATE_ACROSS_KINDS);
  }

  /** Which operand is the column, or -1 if the term is no such equality. */
  private static int pinnedSide(Expr term) {
    if (!(term instanceof Comparison test) || test.operator != Operator.EQUAL) {
      return -1;
    }
    int side = test.operand(0) instanceof StoredValue ? 0 : 1;
    Expr column = test.operand(side);
    Expr constant = test.operand(1 - side);
    return column instanceof StoredValue
            && constant.isConstant()
            && column.type().kind() != Kind.TEXT
            && column.type().kind() == constant.type().kind()
        ? side
        : -1;
  }
}
