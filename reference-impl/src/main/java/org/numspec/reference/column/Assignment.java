package org.numspec.reference.column;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.Condition;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.expr.BinaryLiteral;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.number.Integers;
import org.numspec.reference.settings.Context;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.type.DataType;

/**
 * Converts a value to what a column stores, rounding and clipping with the matching diagnostics.
 */
public abstract class Assignment {
  final Context context;
  final ColumnType type;
  private final String column;

  Assignment(Context context, String column, ColumnType type) {
    this.context = context;
    this.column = column;
    this.type = type;
  }

  public static Assignment to(Context context, String column, ColumnType type) {
    return switch (type.dataType()) {
      case BIT -> new BitAssignment(context, column, type);
      case DECIMAL -> new DecimalAssignment(context, column, type);
      case FLOAT, DOUBLE -> new RealAssignment(context, column, type);
      default -> new IntegerAssignment(context, column, type);
    };
  }

  /** Evaluates the expression in its own representation and converts that. */
  public final @Nullable Object convert(Expr expr) {
    if (expr instanceof BinaryLiteral literal && type.dataType() != DataType.BIT) {
      return fromBinaryLiteral(literal);
    }
    Object value = expr.value();
    if (value instanceof Long bits) {
      return fromInteger(Integers.exact(bits, expr.type().unsigned()));
    }
    if (value instanceof BigDecimal decimal) {
      return fromDecimal(decimal);
    }
    if (value instanceof Double real) {
      return fromReal(real);
    }
    return value == null ? null : fromText((String) value, expr.type().binary());
  }

  public abstract Object fromInteger(BigInteger value);

  abstract Object fromDecimal(BigDecimal value);

  abstract Object fromReal(double value);

  /** Converts a string of bytes. */
  public abstract Object fromText(String text, boolean binary);

  private Object fromBinaryLiteral(BinaryLiteral literal) {
    if (literal.text().length() <= Long.BYTES) {
      return fromInteger(Integers.exact(literal.integer(), true));
    }
    Object stored =
        fromInteger(
            type.unsigned() ? Integers.exact(-1, true) : BigInteger.valueOf(Long.MAX_VALUE));
    warn(ExpressionCondition.OUT_OF_RANGE);
    return stored;
  }

  final void warn(Condition condition) {
    context.warn(condition, column, context.diagnostics().row());
  }

  final void noteRounding() {
    context
        .diagnostics()
        .note(StatementCondition.DATA_TRUNCATED, column, context.diagnostics().row());
  }

  final void warnIncorrect(String typeName, String text, boolean binary) {
    context.warn(
        ExpressionCondition.INCORRECT_VALUE,
        typeName,
        Bytes.quoted(text, binary),
        column,
        context.diagnostics().row());
  }
}
