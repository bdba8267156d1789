package org.numspec.reference.expr.operator;

import java.math.BigDecimal;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Literal;
import org.numspec.reference.expr.ScalarFunction;
import org.numspec.reference.expr.StoredValue;
import org.numspec.reference.expr.aggregate.Total;
import org.numspec.reference.expr.cast.DecimalCast;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.release.ArithmeticTrait;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.type.Kind;

/** How many digits before the point a server has set aside in a DECIMAL, where room runs out. */
final class HeldDigits {
  private HeldDigits() {}

  /** In a sum: {@code 0.5} has one, and {@code .5} none. */
  static int ofTerm(Expr term, BigDecimal value) {
    if (term.passedOn() != term) {
      return ofTerm(term.passedOn(), value);
    }
    int digits = Decimals.integerDigits(value);
    return term instanceof Literal && term.type().kind() == Kind.DECIMAL
        ? Math.max(digits, term.type().integerDigits())
        : digits;
  }

  /** In a product, where a later release first drops the zeros in front. */
  static int ofFactor(Expr factor, BigDecimal value) {
    int digits = Decimals.integerDigits(value);
    if (!factor.context.has(ArithmeticTrait.FACTORS_FILL_GROUPS)) {
      return digits;
    }
    if (factor.numericKind() != Kind.INTEGER && factor.passedOn() != factor) {
      return ofFactor(factor.passedOn(), value);
    }
    if (factor.type().kind() != Kind.INTEGER
        && (factor instanceof StoredValue || factor instanceof Literal)) {
      return Math.max(
          digits, Math.min(factor.type().integerDigits(), Decimals.paddedDigits(value)));
    }
    return fillsGroups(factor)
        ? Decimals.paddedDigits(value)
        : factor instanceof Division ? digits : Math.max(1, digits);
  }

  /** Integers, sums, products and rounded values do. A cast that clipped its value does not. */
  private static boolean fillsGroups(Expr factor) {
    return factor.numericKind() == Kind.INTEGER
        || factor.type().kind() == Kind.DECIMAL
            && (factor instanceof Arithmetic
                || factor instanceof ScalarFunction
                || factor instanceof DecimalCast cast && !cast.hasClipped()
                || factor instanceof Total total && total.fold() == Node.Fold.SUM);
  }
}
