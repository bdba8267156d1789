package org.numspec.reference.column;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.Condition;
import org.numspec.reference.diagnostics.Diagnostics;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.BinaryLiteral;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.StoredValue;
import org.numspec.reference.number.Integers;
import org.numspec.reference.release.StorageTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.text.Encoding;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/**
 * Converts values to what a column stores, rounding and clipping with the matching diagnostics. One
 * instance serves one statement.
 */
public abstract class Assignment {
  final Context context;
  final ColumnType type;
  private final String column;
  private @Nullable Condition misfit;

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
      case CHAR, VARCHAR, TEXT -> new TextAssignment(context, column, type);
      default ->
          type.dataType().isCarried()
              ? new CarriedAssignment(context, column, type)
              : new IntegerAssignment(context, column, type);
    };
  }

  /** Evaluates the expression in its own representation and converts that. */
  public final @Nullable Object convert(Expr expr) {
    misfit = null;
    if (expr.type().dataType().isCarried()) {
      return fromCarried(expr);
    }
    if (expr instanceof BinaryLiteral literal
        && type.dataType() != DataType.BIT
        && !type.isText()) {
      return fromBinaryLiteral(literal.text());
    }
    // A TEXT takes another column as that shows itself, and the other types take its value.
    Object value =
        type.dataType() == DataType.TEXT && expr instanceof ColumnValue
            ? expr.text()
            : expr.value();
    if (value instanceof Long bits) {
      boolean raw =
          expr instanceof StoredValue
              && expr.type().unsigned()
              && type.dataType().isInteger()
              && type.dataType() == expr.type().dataType()
              && context.has(StorageTrait.UNSIGNED_COPIED_RAW);
      BigInteger exact = Integers.exact(bits, expr.type().unsigned());
      if (raw && exact.compareTo(type.highest()) > 0) {
        exact = exact.subtract(type.highest().add(BigInteger.ONE).shiftLeft(1));
      }
      return fromInteger(exact);
    }
    if (value instanceof BigDecimal decimal) {
      return fromDecimal(decimal);
    }
    if (value instanceof Double real) {
      // Between columns of one floating-point type the bytes are copied, whatever their (M,D).
      return expr instanceof StoredValue
              && type.sharesStorageWith(
                  expr.type()
                      .withUnsigned(
                          expr.isUnsigned()
                              && (type.unsigned()
                                  || !context.has(StorageTrait.UNSIGNED_COPIED_RAW))))
          ? real
          : fromReal(real);
    }
    return value == null ? null : fromText((String) value, expr.type().charset().encoding());
  }

  /** Between columns of one type the value is copied unseen, so it may be the clock's. */
  private @Nullable Object fromCarried(Expr expr) {
    DataType source = expr.type().dataType();
    if (expr instanceof ColumnValue read && type.sharesStorageWith(read.column().type())) {
      return read.source().reader().get();
    }
    boolean keepsText =
        type.dataType().isCarried()
            ? source == type.dataType()
                || type.hasDate() && source.name().contains("DATE")
                || type.hasDate() && source == DataType.TIMESTAMP
            : type.isText() && source != DataType.YEAR;
    if (!keepsText) {
      throw new UnsupportedSql("storing a value of type " + source + " as " + type.dataType());
    }
    String text = expr.text();
    return text == null ? null : fromText(text, false);
  }

  /** What the column holds for CURRENT_TIMESTAMP. */
  public final Object fromClock() {
    if (!type.followsClock()) {
      throw new UnsupportedSql("CURRENT_TIMESTAMP as a value of type " + type.dataType());
    }
    return Column.UNKNOWN;
  }

  /** Reads another column in this one's representation and converts that, as ALTER TABLE does. */
  public final @Nullable Object copy(Expr source) {
    if (source.type().dataType().isCarried()) {
      return fromCarried(source);
    }
    boolean asText =
        source.type().kind() == Kind.TEXT
            ? type.dataType() != DataType.DECIMAL && type.dataType() != DataType.BIT
            : type.isText() && (source.type().dataType() != DataType.BIT || type.isLarge());
    if (asText) {
      String text = source.text();
      return text == null ? null : copyText(text, source.type());
    }
    return switch (type.dataType().kind()) {
      case INTEGER, TEXT -> {
        Long bits = source.integer();
        yield bits == null ? null : fromInteger(Integers.exact(bits, source.type().unsigned()));
      }
      case DECIMAL -> {
        BigDecimal decimal = source.decimal();
        yield decimal == null ? null : fromDecimal(decimal);
      }
      default -> {
        // Its bits are unsigned here, even on a release whose expressions read them as signed.
        Double real =
            source.type().dataType() == DataType.BIT ? asDouble(source.decimal()) : source.real();
        boolean same =
            type.sharesStorageWith(source.type()) && type.scale() == source.type().scale();
        yield real == null || same ? real : fromReal(real);
      }
    };
  }

  /** Tells what the row holds before the next value, since a refused one may leave that. */
  public void replacing(@Nullable Object held) {}

  /** Whether the value last converted was out of range or no number, and not merely rounded. */
  public final boolean wasMisfit() {
    return misfit != null;
  }

  /** Whether the value last converted cannot be a column's default. */
  boolean wasUnfitDefault() {
    return wasMisfit();
  }

  public final boolean wasOutOfRange() {
    return misfit == ExpressionCondition.OUT_OF_RANGE;
  }

  public abstract Object fromInteger(BigInteger value);

  abstract Object fromDecimal(BigDecimal value);

  abstract Object fromReal(double value);

  /** Converts a string of bytes. */
  public abstract Object fromText(String text, boolean binary);

  Object copyText(String text, SqlType source) {
    return fromText(text, source.charset().encoding());
  }

  Object fromText(String text, Encoding source) {
    boolean binary = source == Encoding.BINARY;
    return fromText(type.dataType() == DataType.BIT ? source.toOwnBytes(text) : text, binary);
  }

  private static @Nullable Double asDouble(@Nullable BigDecimal value) {
    return value == null ? null : value.doubleValue();
  }

  /** The literal has to fit a BIGINT of the column's signedness, whatever the column's type. */
  private Object fromBinaryLiteral(String bytes) {
    BigInteger value = new BigInteger(1, Bytes.toArray(bytes));
    if (bytes.length() <= Long.BYTES && Integers.fits(value, type.unsigned())) {
      return fromInteger(value);
    }
    Object stored = fromInteger(Integers.exact(type.unsigned() ? -1 : Long.MAX_VALUE, true));
    if (misfit == null) {
      warn(ExpressionCondition.OUT_OF_RANGE);
    }
    return stored;
  }

  /** Rounds to a BIGINT of the column's signedness, as the integer types and BIT do first. */
  final BigInteger toBigint(BigDecimal value) {
    // An unsigned column refuses a negative DECIMAL even if it would round to zero.
    boolean refused = type.unsigned() && value.signum() < 0;
    BigInteger whole =
        value.setScale(0, refused ? RoundingMode.FLOOR : RoundingMode.HALF_UP).toBigInteger();
    if (!Integers.fits(whole, type.unsigned())) {
      warn(ExpressionCondition.OUT_OF_RANGE);
    }
    return Integers.exact(Integers.clamp(whole, type.unsigned()), type.unsigned());
  }

  final void warn(Condition condition) {
    misfit = condition;
    context.warn(condition, column, context.diagnostics().row());
  }

  final void refuseZeroDate(String text) {
    if (context.diagnostics().strictness() != Diagnostics.Strictness.STRICT) {
      warn(ExpressionCondition.OUT_OF_RANGE);
      return;
    }
    misfit = StatementCondition.INCORRECT_MOMENT;
    String typeName = type.dataType() == DataType.DATE ? "date" : "datetime";
    context.warn(misfit, typeName, text, column, context.diagnostics().row());
  }

  final void noteRounding() {
    context
        .diagnostics()
        .note(StatementCondition.DATA_TRUNCATED, column, context.diagnostics().row());
  }

  final void warnIncorrect(String typeName, String text, boolean binary, boolean isMisfit) {
    if (isMisfit) {
      misfit = ExpressionCondition.INCORRECT_VALUE;
    }
    context.warn(
        ExpressionCondition.INCORRECT_VALUE,
        typeName,
        Bytes.quoted(text, binary),
        column,
        context.diagnostics().row());
  }
}
