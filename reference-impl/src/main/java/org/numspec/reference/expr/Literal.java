package org.numspec.reference.expr;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.number.Integers;
import org.numspec.reference.number.NumberPrefix;
import org.numspec.reference.number.NumberReader;
import org.numspec.reference.number.Reading;
import org.numspec.reference.release.ArithmeticTrait;
import org.numspec.reference.release.ConditionTrait;
import org.numspec.reference.release.ConversionTrait;
import org.numspec.reference.release.FunctionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.text.Collation;
import org.numspec.reference.text.Encoding;
import org.numspec.reference.type.Charset;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** A number, a string or NULL, as written. */
public final class Literal extends Computed {

  private final @Nullable Object value;

  /** Null for an exact number or a string, which is written out only if a message needs it. */
  private @Nullable String sql;

  private Literal(Context context, SqlType type, @Nullable Object value, @Nullable String sql) {
    super(context, type);
    this.value = value;
    this.sql = sql;
  }

  public static Expr of(Context context, Node.Literal literal) {
    String text = literal.text();
    if (literal.introducer() != null) {
      return introduced(context, literal, literal.introducer());
    }
    return switch (literal.form()) {
      case INTEGER -> whole(context, text);
      case DECIMAL -> exact(context, text);
      case FLOAT ->
          new Literal(
              context,
              SqlType.DOUBLE.withLength(text.length()),
              NumberReader.real(text).value(),
              text);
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

  /** The same, for a comparison of doubles. */
  public static Literal ofWholeReal(Context context, long value) {
    return new Literal(context, SqlType.DOUBLE, (double) value, Long.toString(value));
  }

  /** A value that planning puts in place of a literal. */
  public static Literal ofValue(Context context, SqlType type, Number value) {
    return new Literal(context, type, value, value.toString());
  }

  /** The canonical text of a value of a carried type. */
  public static Literal ofCarried(Context context, SqlType type, String text) {
    return new Literal(context, type, text, "'" + text + "'");
  }

  private static Literal whole(Context context, String digits) {
    if (digits.length() > NumberReader.LONG_DIGITS
        && NumberReader.integer(digits).flaw() == Reading.Flaw.OVERFLOW) {
      return exact(context, digits);
    }
    long bits = NumberReader.bits(digits);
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
    SqlType type = SqlType.text(text.codePointCount(0, text.length()), Charset.TEXT);
    return new Literal(context, type, Bytes.encode(text), null);
  }

  /** An introducer converts nothing: it says what character set the literal's bytes are in. */
  private static Literal introduced(Context context, Node.Literal literal, Encoding encoding) {
    String bytes =
        Objects.requireNonNull(
            of(context, new Node.Literal(literal.form(), literal.text())).text());
    String text = encoding.fromOwnBytes(bytes);
    boolean binary = encoding == Encoding.BINARY;
    if (!binary && !(Bytes.isUtf8(text) && encoding.holdsAll(text))) {
      throw new UnsupportedSql("a literal that is not well formed in its character set");
    }
    Charset charset =
        new Charset(Collation.defaultOf(encoding, context.release()), Charset.Origin.LITERAL);
    SqlType type = SqlType.text(binary ? bytes.length() : Bytes.characterCount(text), charset);
    return new Literal(context, type, text, null);
  }

  private String quoted(String bytes) {
    Charset charset = type().charset();
    String escaped =
        bytes
            .replace("\\", "\\\\")
            .replace("\0", "\\0")
            .replace("'", "\\'")
            .replace("\n", "\\n")
            .replace("\r", "\\r")
            .replace("\032", "\\Z");
    if (charset.collation() == Collation.CONNECTION) {
      return "'" + Bytes.inMessage(escaped) + "'";
    }
    return "_"
        + charset.encoding().sqlName(context.release())
        + "'"
        + Bytes.quoted(charset.encoding().toOwnBytes(bytes), true)
        + "'";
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
  public @Nullable Long integer() {
    if (value instanceof Long bits) {
      return bits;
    }
    int end = value instanceof String text ? text.indexOf('\0') : -1;
    if (end < 0 || !context.has(ConversionTrait.LITERAL_QUOTED_UP_TO_ZERO_BYTE)) {
      return super.integer();
    }
    String start = ((String) Objects.requireNonNull(value)).substring(0, end);
    Conversions.warnTruncated(context, "INTEGER", start, type().binary());
    return Conversions.textToInteger(context, start, type().binary(), false);
  }

  @Override
  public @Nullable BigDecimal decimal() {
    if (value instanceof Long bits) {
      return Integers.toDecimal(bits, isUnsigned());
    }
    return value instanceof BigDecimal exact ? exact : super.decimal();
  }

  @Override
  public String sql() {
    if (sql != null) {
      return sql;
    }
    if (value instanceof String text) {
      return quoted(text);
    }
    return value instanceof BigDecimal decimal
        ? decimal.toPlainString()
        : Integers.toText((Long) Objects.requireNonNull(value), isUnsigned());
  }

  /** See {@link #rescale}. */
  public static void rescaleForDouble(Expr choice) {
    if (choice.type().kind() == Kind.DECIMAL
        && choice.context.has(FunctionTrait.CHOICES_RESCALE_FOR_DOUBLE)) {
      rescale(choice);
    }
  }

  /** A choice rounds its value in place, so that from now on a literal prints with its places. */
  public static void rescale(Expr choice) {
    if (choice.passedOn() instanceof Literal literal && literal.value instanceof BigDecimal exact) {
      literal.sql =
          Decimals.round(exact, choice.type().scale(), RoundingMode.HALF_UP).toPlainString();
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
    return Conversions.textToDecimal(context, text, type().binary());
  }

  @Override
  public boolean isWorthCaching() {
    return false;
  }
}
