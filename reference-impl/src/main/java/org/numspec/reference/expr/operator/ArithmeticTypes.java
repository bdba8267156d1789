package org.numspec.reference.expr.operator;

import org.numspec.reference.expr.BinaryLiteral;
import org.numspec.reference.expr.Charsets;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.release.ArithmeticTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.SqlMode;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** The static types of {@code + - * / DIV %}. */
final class ArithmeticTypes {
  private ArithmeticTypes() {}

  static SqlType of(Context context, Operator operator, Expr left, Expr right) {
    SqlType first = BinaryLiteral.numericType(left);
    SqlType second = BinaryLiteral.numericType(right);
    if (operator == Operator.INTEGER_DIVIDE) {
      return quotient(context, first, second);
    }
    if (left.numericKind() == Kind.REAL || right.numericKind() == Kind.REAL) {
      return approximate(context, operator, first, second);
    }
    boolean integral = left.numericKind() == Kind.INTEGER && right.numericKind() == Kind.INTEGER;
    boolean unsigned =
        integral ? first.unsigned() || second.unsigned() : first.unsigned() && second.unsigned();
    int scale = Math.max(first.scale(), second.scale());
    return switch (operator) {
      case ADD, SUBTRACT -> {
        int precision = Math.max(first.integerDigits(), second.integerDigits()) + 1 + scale;
        SqlType sum = exact(integral, unsigned, precision, scale);
        yield operator == Operator.SUBTRACT && context.has(SqlMode.NO_UNSIGNED_SUBTRACTION)
            ? sum.withUnsigned(false)
            : sum;
      }
      case MULTIPLY ->
          exact(
              integral,
              unsigned,
              Math.min(first.precision() + second.precision(), Decimals.MAX_PRECISION),
              Math.min(first.scale() + second.scale(), Decimals.MAX_SCALE));
      case DIVIDE -> {
        int increment = context.settings().divisionIncrement();
        yield exact(
            false,
            first.unsigned() && second.unsigned(),
            Math.min(first.precision() + second.scale() + increment, Decimals.MAX_PRECISION),
            Math.min(first.scale() + increment, Decimals.MAX_SCALE));
      }
      default -> remainder(context, integral, first, second);
    };
  }

  private static SqlType exact(boolean integral, boolean unsigned, int precision, int scale) {
    return integral
        ? SqlType.integer(unsigned, SqlType.lengthOf(unsigned, precision, 0))
        : SqlType.decimal(unsigned, precision, scale);
  }

  private static SqlType approximate(
      Context context, Operator operator, SqlType first, SqlType second) {
    int scale = Math.max(first.scale(), second.scale());
    if (operator == Operator.DIVIDE) {
      SqlType type =
          SqlType.real(Math.min(scale + context.settings().divisionIncrement(), SqlType.FLOATING));
      return type.scale() == SqlType.FLOATING
          ? type
          : type.withLength(Math.min(type.length(), first.length() - first.scale() + type.scale()));
    }
    SqlType type = SqlType.real(Math.min(scale, SqlType.FLOATING));
    if (scale < SqlType.FLOATING && context.has(ArithmeticTrait.REAL_LENGTH_FOLLOWS_OPERANDS)) {
      type =
          type.withLength(
              Math.max(first.length() - first.scale(), second.length() - second.scale()) + scale);
    }
    return type.withUnsigned(operator == Operator.MODULO && first.unsigned());
  }

  private static SqlType remainder(
      Context context, boolean integral, SqlType first, SqlType second) {
    int scale = Math.max(first.scale(), second.scale());
    SqlType type =
        exact(integral, first.unsigned(), Math.max(first.precision(), second.precision()), scale);
    if (!context.has(ArithmeticTrait.LENGTHS_FOLLOW_TYPES)) {
      return type.withLength(Math.max(first.length(), second.length()));
    }
    // Room for a sign is left before the result is known to be unsigned.
    return type.unsigned() ? type.withLength(type.length() + 1) : type;
  }

  private static SqlType quotient(Context context, SqlType first, SqlType second) {
    boolean unsigned = first.unsigned() || second.unsigned();
    if (context.has(ArithmeticTrait.LENGTHS_FOLLOW_TYPES)) {
      int digits =
          digits(context, first)
              - (first.scale() == SqlType.FLOATING ? 0 : first.scale())
              + (second.scale() == SqlType.FLOATING ? digits(context, second) : second.scale());
      return SqlType.integer(
          unsigned,
          Math.max(1, SqlType.lengthOf(unsigned, Math.min(digits, SqlType.BIGINT_LENGTH), 0)));
    }
    int length = first.length() - (first.kind() == Kind.DECIMAL ? first.scale() : 0);
    return SqlType.integer(unsigned, Math.min(length, SqlType.BIGINT_LENGTH));
  }

  private static int digits(Context context, SqlType type) {
    return type.kind() == Kind.REAL ? Charsets.lengthAsText(context, type) : type.precision();
  }
}
