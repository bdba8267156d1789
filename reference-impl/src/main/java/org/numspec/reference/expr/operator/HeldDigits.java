package org.numspec.reference.expr.operator;

import java.math.BigDecimal;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Literal;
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
    if (term instanceof Signs) {
      return ofTerm(term.operand(0), value);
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
    if (factor.numericKind() == Kind.INTEGER
        || factor instanceof DecimalCast
        || factor instanceof Arithmetic
        || factor instanceof Total total && total.fold() == Node.Fold.SUM) {
      return Decimals.paddedDigits(value);
    }
    if (factor instanceof StoredValue || factor instanceof Literal) {
      return Math.max(
          digits, Math.min(factor.type().integerDigits(), Decimals.paddedDigits(value)));
    }
    return factor instanceof Signs ? ofFactor(factor.operand(0), value) : Math.max(1, digits);
  }
}
