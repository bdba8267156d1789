package org.numspec.reference.expr.plan;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.column.ColumnType;
import org.numspec.reference.expr.BinaryLiteral;
import org.numspec.reference.expr.Cached;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Literal;
import org.numspec.reference.expr.StoredValue;
import org.numspec.reference.expr.operator.Comparison;
import org.numspec.reference.expr.operator.IsTest;
import org.numspec.reference.expr.operator.Signs;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.number.DoubleText;
import org.numspec.reference.number.Integers;
import org.numspec.reference.release.QueryTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** Fits the constant in a WHERE clause's {@code column op constant} to the column's type. */
final class ConstantFolding {
  private ConstantFolding() {}

  static Expr of(Comparison comparison) {
    boolean columnFirst = comparison.operand(0) instanceof StoredValue;
    Expr column = comparison.operand(columnFirst ? 0 : 1);
    Expr constant = Cached.unwrapped(comparison.operand(columnFirst ? 1 : 0));
    SqlType type = column.type();
    if (column instanceof StoredValue
        && type.dataType().isInteger()
        && constant.isLate()
        && !constant.isWorthCaching()
        && constant.isConstant()
        && constant.type().kind() == Kind.INTEGER) {
      // A parameter is looked at, but stays. Its text warns at every look.
      constant.integer();
      if (comparison.operator == Operator.EQUAL) {
        constant.integer();
      }
    }
    if (!(column instanceof StoredValue)
        || type.dataType() == DataType.BIT
        || type.kind() == Kind.TEXT
        || !isFolded(constant)) {
      return comparison;
    }
    Number value = read(type, constant);
    if (value == null) {
      return comparison.operator == Operator.NULL_SAFE_EQUAL
          ? new IsTest(column.context, Operator.IS_NULL, column)
          : Literal.ofInteger(column.context, 0, false);
    }
    boolean bounded = type.scale() < SqlType.FLOATING;
    if (bounded && isNeverTrue(comparison.operator, columnFirst, type, exact(value))) {
      return Literal.ofInteger(column.context, 0, false);
    }
    Operator opposite = comparison.operator.opposite();
    if (type.kind() != Kind.REAL
        && opposite != null
        && isNeverTrue(opposite, columnFirst, type, exact(value))) {
      return new IsTest(column.context, Operator.IS_NOT_NULL, column);
    }
    Expr fitted = fitted(type, constant, value);
    if (fitted == null) {
      return comparison;
    }
    return new Comparison(
        column.context,
        comparison.operator,
        columnFirst ? List.of(column, fitted) : List.of(fitted, column));
  }

  private static boolean isFolded(Expr constant) {
    return constant instanceof Literal
        || constant instanceof BinaryLiteral
        || constant instanceof Signs signs
            && signs.operator == Operator.NEGATE
            && signs.operand(0) instanceof Literal literal
            && literal.type().kind() != Kind.TEXT
        || constant.isConstant()
            && constant.type().kind() == Kind.DECIMAL
            && constant.context.has(QueryTrait.FOLDS_COMPUTED_DECIMALS)
            && !Subquery.isIn(constant);
  }

  private static @Nullable Number read(SqlType column, Expr constant) {
    if (constant instanceof BinaryLiteral literal && column.kind() == Kind.INTEGER) {
      return Integers.toDecimal(literal.integer(), literal.isUnsigned());
    }
    Kind kind = constant instanceof BinaryLiteral ? Kind.INTEGER : constant.type().kind();
    boolean asReal =
        column.kind() == Kind.REAL
            || kind == Kind.REAL
            || kind == Kind.TEXT && column.kind() == Kind.INTEGER;
    return asReal ? constant.real() : constant.decimal();
  }

  private static BigDecimal exact(Number value) {
    return value instanceof Double real ? DoubleText.shortest(real) : (BigDecimal) value;
  }

  /** Whether no value of a type with fixed places passes the comparison. */
  private static boolean isNeverTrue(
      Operator operator, boolean columnFirst, SqlType column, BigDecimal value) {
    boolean whole = column.kind() == Kind.INTEGER;
    ColumnType range = ColumnType.holding(column);
    BigDecimal highest =
        whole
            ? new BigDecimal(range.highest())
            : BigDecimal.ONE.movePointRight(
                column.kind() == Kind.REAL
                    ? column.length() - column.scale()
                    : column.integerDigits());
    int toHighest = value.compareTo(highest);
    int toLowest = value.compareTo(whole ? new BigDecimal(range.lowest()) : highest.negate());
    return switch (operator) {
      case EQUAL, NULL_SAFE_EQUAL ->
          toLowest < 0
              || toHighest > 0
              || column.kind() != Kind.REAL && value.stripTrailingZeros().scale() > column.scale();
      case LESS, GREATER ->
          columnFirst == (operator == Operator.LESS) ? toLowest <= 0 : toHighest >= 0;
      case LESS_OR_EQUAL, GREATER_OR_EQUAL ->
          columnFirst == (operator == Operator.LESS_OR_EQUAL) ? toLowest < 0 : toHighest > 0;
      default -> false;
    };
  }

  private static @Nullable Expr fitted(SqlType column, Expr constant, Number value) {
    Context context = constant.context;
    if (column.kind() == Kind.DECIMAL) {
      BigDecimal exact = exact(value);
      boolean lostSign =
          context.has(QueryTrait.FOLDING_LOSES_SIGN)
              && exact.setScale(column.scale(), RoundingMode.DOWN).signum() == 0;
      return Literal.ofValue(
          context,
          SqlType.decimal(false, Decimals.MAX_PRECISION, 0),
          lostSign ? exact.abs() : exact);
    }
    if (column.kind() == Kind.INTEGER
        && (constant instanceof BinaryLiteral || constant.type().kind() != Kind.TEXT)) {
      return null;
    }
    // A number with no more places than a FLOAT(M,D) has is compared to just those places.
    boolean fits = column.kind() == Kind.REAL && exact(value).scale() <= column.scale();
    return Literal.ofValue(
        context,
        SqlType.real(fits ? column.scale() : Math.min(constant.type().scale(), SqlType.FLOATING)),
        value);
  }
}
