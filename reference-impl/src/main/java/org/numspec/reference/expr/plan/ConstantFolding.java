package org.numspec.reference.expr.plan;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.column.ColumnType;
import org.numspec.reference.expr.BinaryLiteral;
import org.numspec.reference.expr.Cached;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Literal;
import org.numspec.reference.expr.StoredValue;
import org.numspec.reference.expr.operator.Comparison;
import org.numspec.reference.expr.operator.Signs;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.number.DoubleText;
import org.numspec.reference.release.QueryTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** Fits the literal in a WHERE clause's {@code column op literal} to the column's type. */
final class ConstantFolding {
  private ConstantFolding() {}

  static Expr of(Comparison comparison) {
    boolean columnFirst = comparison.operand(0) instanceof StoredValue;
    Expr column = comparison.operand(columnFirst ? 0 : 1);
    Expr constant = Cached.unwrapped(comparison.operand(columnFirst ? 1 : 0));
    if (!(column instanceof StoredValue)
        || column.type().dataType() == DataType.BIT
        || !isWritten(constant)) {
      return comparison;
    }
    if (column.type().kind() == Kind.INTEGER
        && constant.type().kind() != Kind.TEXT
        && isNeverTrue(comparison.operator, columnFirst, column.type(), constant)) {
      return Literal.ofInteger(column.context, 0, false);
    }
    Expr fitted = fitted(column.type(), constant);
    if (fitted == null) {
      return comparison;
    }
    return new Comparison(
        column.context,
        comparison.operator,
        columnFirst ? List.of(column, fitted) : List.of(fitted, column));
  }

  /** Whether no value of an integer type passes the comparison. */
  private static boolean isNeverTrue(
      Operator operator, boolean columnFirst, SqlType column, Expr constant) {
    BigDecimal value =
        constant.type().kind() == Kind.REAL
            ? new BigDecimal(Objects.requireNonNull(constant.real()))
            : Objects.requireNonNull(constant.decimal());
    ColumnType range = ColumnType.holding(column);
    int toHighest = value.compareTo(new BigDecimal(range.highest()));
    int toLowest = value.compareTo(new BigDecimal(range.lowest()));
    return switch (operator) {
      case EQUAL, NULL_SAFE_EQUAL ->
          toLowest < 0 || toHighest > 0 || value.stripTrailingZeros().scale() > 0;
      case LESS, GREATER ->
          columnFirst == (operator == Operator.LESS) ? toLowest <= 0 : toHighest >= 0;
      case LESS_OR_EQUAL, GREATER_OR_EQUAL ->
          columnFirst == (operator == Operator.LESS_OR_EQUAL) ? toLowest < 0 : toHighest > 0;
      default -> false;
    };
  }

  private static boolean isWritten(Expr constant) {
    return constant instanceof Literal
        || constant instanceof BinaryLiteral
        || constant instanceof Signs signs
            && signs.operator == Operator.NEGATE
            && signs.operand(0) instanceof Literal literal
            && literal.type().kind() != Kind.TEXT;
  }

  private static @Nullable Expr fitted(SqlType column, Expr constant) {
    Context context = constant.context;
    if (column.kind() == Kind.DECIMAL && constant.type().kind() != Kind.REAL) {
      BigDecimal exact = constant.decimal();
      if (exact == null) {
        return null;
      }
      boolean lostSign =
          context.has(QueryTrait.FOLDING_LOSES_SIGN)
              && exact.setScale(column.scale(), RoundingMode.DOWN).signum() == 0;
      return Literal.ofValue(
          context,
          SqlType.decimal(false, Decimals.MAX_PRECISION, 0),
          lostSign ? exact.abs() : exact);
    }
    boolean asReal = column.kind() == Kind.REAL || constant.type().kind() == Kind.TEXT;
    Double real = asReal ? constant.real() : null;
    if (real == null || constant instanceof BinaryLiteral) {
      return null;
    }
    // A number with no more places than a FLOAT(M,D) has is compared to just those places.
    boolean fits =
        column.kind() == Kind.REAL && DoubleText.shortest(real).scale() <= column.scale();
    return Literal.ofValue(
        context,
        SqlType.real(fits ? column.scale() : Math.min(constant.type().scale(), SqlType.FLOATING)),
        real);
  }
}
