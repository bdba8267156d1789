package org.numspec.reference.expr;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.number.Integers;
import org.numspec.reference.number.NumberPrefix;
import org.numspec.reference.number.NumberReader;
import org.numspec.reference.number.Reading;
import org.numspec.reference.release.ArithmeticTrait;
import org.numspec.reference.release.ConditionTrait;
import org.numspec.reference.release.ConversionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.type.Charset;
import org.numspec.reference.type.SqlType;

/** A number, a string or NULL, as written. */
public final class Literal extends Computed {

  private final @Nullable Object value;

  /** Null for an exact number, which is written out only if a message needs it. */
  private @Nullable String sql;

  private Literal(Context context, SqlType type, @Nullable Object value, @Nullable String sql) {
    super(context, type, List.of());
    this.value = value;
    this.sql = sql;
  }

  public static Expr of(Context context, Node.Literal literal) {
    String text = literal.text();
    return switch (literal.form()) {
      case INTEGER -> whole(context, text);
      case DECIMAL -> exact(context, text);
      case FLOAT ->
          new Literal(
              context, SqlType.DOUBLE.withLength(text.length()), Double.valueOf(text), text);
      case STRING -> string(context, text);
      case HEX -> BinaryLiteral.ofHex(context, text);
      case BITS -> BinaryLiteral.ofBits(context, text);
      case TRUE, FALSE -> truthValue(context, literal.form());
      case NULL -> new Literal(context, SqlType.NULL, null, "NULL");
    };
  }

  public static boolean isNullLiteral(Expr expr) {
    return expr instanceof Literal literal && literal.value == null;
  }

  /** An integer that a comparison puts in place of another constant. */
  public static Literal ofInteger(Context context, long bits, boolean unsigned) {
    return new Literal(context, SqlType.integer(unsigned, SqlType.BIGINT_LENGTH), bits, null);
  }

  /** A value that planning puts in place of a literal. */
  public static Literal ofValue(Context context, SqlType type, Number value) {
    return new Literal(context, type, value, value.toString());
  }

  private static Literal whole(Context context, String digits) {
    if (digits.length() > NumberReader.LONG_DIGITS
        && NumberReader.integer(digits).flaw() == Reading.Flaw.OVERFLOW) {
      return exact(context, digits);
    }
    long bits = Long.parseUnsignedLong(digits);
    boolean unsigned = bits < 0;
    int sign = !unsigned && context.has(ArithmeticTrait.LENGTHS_FOLLOW_TYPES) ? 1 : 0;
    SqlType type =
        SqlType.integer(unsigned, digits.length() + sign)
            .withPrecision(Math.min(digits.length(), Decimals.MAX_PRECISION));
    return new Literal(context, type, bits, null);
  }

  private static Literal exact(Context context, String digits) {
    Reading<BigDecimal> reading = Conversions.readDecimal(context, digits);
    // The parser has already warned of an overflow.
    BigDecimal value = reading.flaw() == Reading.Flaw.OVERFLOW ? Decimals.LARGEST : reading.value();
    int whole = Decimals.integerDigits(value);
    if (digits.startsWith("0") && reading.flaw() != Reading.Flaw.OVERFLOW) {
      int written = NumberPrefix.scan(digits, 0).whole().length();
      whole =
          context.has(ConversionTrait.LEADING_ZEROS_FILL_DECIMAL)
              ? written
              : Math.min(written, whole + 1);
    }
    int precision = whole + value.scale();
    SqlType type = SqlType.decimal(false, precision, value.scale()).withPrecision(precision);
    return new Literal(context, type, value, null);
  }

  private static Literal string(Context context, String text) {
    String bytes = Bytes.encode(text);
    String escaped =
        bytes
            .replace("\\", "\\\\")
            .replace("\0", "\\0")
            .replace("'", "\\'")
            .replace("\n", "\\n")
            .replace("\r", "\\r")
            .replace("\032", "\\Z");
    SqlType type = SqlType.text(text.codePointCount(0, text.length()), Charset.TEXT);
    return new Literal(context, type, bytes, "'" + Bytes.inMessage(escaped) + "'");
  }

  private static Literal truthValue(Context context, Node.Form form) {
    String name =
        context.has(ConditionTrait.STANDARD_PREDICATE_TEXT)
            ? form.name().toLowerCase(Locale.ROOT)
            : form.name();
    return new Literal(context, SqlType.BOOLEAN, form == Node.Form.TRUE ? 1L : 0L, name);
  }

  @Override
  protected @Nullable Object compute() {
    return value;
  }

  @Override
  public String sql() {
    if (sql != null) {
      return sql;
    }
    return value instanceof BigDecimal decimal
        ? decimal.toPlainString()
        : Integers.toText((Long) Objects.requireNonNull(value), isUnsigned());
  }

  public void printWithScale(int scale) {
    if (value instanceof BigDecimal decimal) {
      sql = Decimals.round(decimal, scale, RoundingMode.HALF_UP).toPlainString();
    }
  }

  @Override
  public boolean isNullable() {
    return value == null;
  }

  @Override
  public boolean isNull() {
    return value == null;
  }

  @Override
  protected long realToInteger(double real) {
    return (long) Math.rint(real);
  }

  @Override
  protected boolean textWarns() {
    return true;
  }

  @Override
  protected BigDecimal textToDecimal(String text) {
    return Conversions.textToDecimal(context, text, false);
  }
}
