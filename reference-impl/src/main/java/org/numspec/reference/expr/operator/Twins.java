package org.numspec.reference.expr.operator;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.BinaryLiteral;
import org.numspec.reference.expr.Cached;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Literal;
import org.numspec.reference.expr.Operation;
import org.numspec.reference.expr.ScalarFunction;
import org.numspec.reference.expr.StoredValue;
import org.numspec.reference.expr.cast.DecimalCast;
import org.numspec.reference.expr.cast.IntegerCast;
import org.numspec.reference.expr.cast.RealCast;
import org.numspec.reference.release.ConditionTrait;
import org.numspec.reference.syntax.Operator;

/** Tells when a server takes two expressions for the same one, which it sometimes does wrongly. */
public final class Twins {
  private Twins() {}

  /**
   * The answer that planning gives a comparison in WHERE of an expression with itself, without
   * evaluating it; null where it gives none.
   */
  public static @Nullable Boolean settled(Comparison comparison) {
    Expr left = comparison.operand(0);
    boolean holds = comparison.holds(0);
    boolean nullMatters = left.isNullable() && comparison.operator != Operator.NULL_SAFE_EQUAL;
    if (nullMatters && (holds || !left.context.has(ConditionTrait.NULLABLE_TWINS_SETTLED))) {
      return null;
    }
    return are(left, comparison.operand(1)) ? holds : null;
  }

  /** Whether the two are taken for one. */
  public static boolean are(Expr one, Expr other) {
    Expr first = Cached.unwrapped(one);
    Expr second = Cached.unwrapped(other);
    if (first.getClass() != second.getClass() || first.operands.size() != second.operands.size()) {
      return false;
    }
    if (first instanceof Literal
        || first instanceof BinaryLiteral
        || first instanceof StoredValue) {
      return first instanceof Literal
              && first.value() instanceof BigDecimal exact
              && second.value() instanceof BigDecimal again
          ? exact.compareTo(again) == 0
          : first.type().kind() == second.type().kind() && first.sql().equals(second.sql());
    }
    boolean same = doTheSame(first, second);
    for (int i = 0; same && i < first.operands.size(); i++) {
      same = are(first.operand(i), second.operand(i));
    }
    return same;
  }

  /** For two expressions of one class, leaving their operands aside. */
  private static boolean doTheSame(Expr first, Expr second) {
    if (first instanceof Operation operation) {
      return operation.operator == ((Operation) second).operator;
    }
    if (first instanceof ScalarFunction function) {
      return function.name().equals(((ScalarFunction) second).name())
          && first.type().equals(second.type());
    }
    if (first instanceof RealCast || first instanceof IntegerCast) {
      return first.type().equals(second.type())
          || first instanceof RealCast && first.context.has(ConditionTrait.REAL_CASTS_LOOK_ALIKE);
    }
    // No release looks at the size of a DECIMAL.
    return first instanceof DecimalCast
        || !first.operands.isEmpty() && first.isKnown() && first.sql().equals(second.sql());
  }
}
