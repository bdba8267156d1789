package org.numspec.reference.column;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.Conversions;
import org.numspec.reference.expr.StoredValue;
import org.numspec.reference.number.Integers;
import org.numspec.reference.number.NumberReader;
import org.numspec.reference.number.Reading;
import org.numspec.reference.release.ConversionTrait;
import org.numspec.reference.release.StorageTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.SqlMode;
import org.numspec.reference.text.Encoding;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;

/** A column of the current row. Text that is read as a number warns in ways of its own here. */
final class ColumnValue extends StoredValue {
  /** A DECIMAL whose bytes are no number. It counts as zero, and warns when it is shown. */
  static final BigDecimal UNWRITTEN = new BigDecimal("0");

  private final Column column;

  ColumnValue(Context context, Column column, String sql, Supplier<@Nullable Object> reader) {
    super(
        context,
        column.type().sqlType(),
        new Source(sql, column.nullable(), column.type().paddedWidth(), reader));
    this.column = column;
  }

  Column column() {
    return column;
  }

  @Override
  protected @Nullable Object compute() {
    Object value = super.compute();
    if (value == Column.UNKNOWN) {
      throw new UnsupportedSql(
          column.type().followsClock()
              ? "the value that CURRENT_TIMESTAMP gave '" + column.name() + "'"
              : "the canonical form of the JSON in '" + column.name() + "'");
    }
    if (!(value instanceof String text)) {
      return value;
    }
    if (type().dataType() == DataType.TIMESTAMP) {
      Moments.checkZone(context);
    }
    return isPadded() && context.has(SqlMode.PAD_CHAR_TO_FULL_LENGTH)
        ? text + " ".repeat(Math.max(0, type().length() - column.type().lengthOf(text)))
        : text;
  }

  @Override
  protected String decimalToText(BigDecimal value) {
    if (value != UNWRITTEN) {
      return super.decimalToText(value);
    }
    context.warn(ExpressionCondition.INCORRECT_VALUE, "DECIMAL", "0", "", -1);
    return "0";
  }

  @Override
  public @Nullable Long integer() {
    if (type().kind() != Kind.TEXT) {
      return super.integer();
    }
    String text = numberText();
    if (text == null) {
      return null;
    }
    Reading<BigInteger> reading = NumberReader.integer(text);
    warnIf(
        reading.flaw() != Reading.Flaw.NONE
            || hasNoticedTail(reading)
            || !Integers.fits(reading.value(), false),
        "INTEGER",
        text);
    return Integers.clamp(reading.value(), false);
  }

  @Override
  public @Nullable Double real() {
    if (type().kind() != Kind.TEXT) {
      return super.real();
    }
    String text = numberText();
    if (text == null) {
      return null;
    }
    Reading<Double> reading = NumberReader.real(text);
    warnIf(reading.flaw() == Reading.Flaw.OVERFLOW || hasNoticedTail(reading), "DOUBLE", text);
    return reading.value();
  }

  @Override
  protected BigDecimal textToDecimal(String text) {
    checkComputable();
    Reading<BigDecimal> reading =
        NumberReader.decimal(text, context.has(ConversionTrait.LEADING_ZEROS_FILL_DECIMAL));
    BigDecimal value = super.textToDecimal(text);
    warnIf(reading.flaw() != Reading.Flaw.NONE || reading.hasTrailingText(), "DECIMAL", text);
    return value;
  }

  private @Nullable String numberText() {
    checkComputable();
    return (String) compute();
  }

  private void checkComputable() {
    if (type().dataType().isCarried()) {
      throw new UnsupportedSql("a value of type " + type().dataType() + " as a number");
    }
  }

  private boolean hasNoticedTail(Reading<?> reading) {
    Encoding encoding = column.type().encoding();
    int unnoticed = (long) type().length() * encoding.maxBytes() > 0xff ? 4 : 2;
    return reading.hasTrailingText()
        && !(type().dataType() == DataType.VARCHAR
            && !context.has(StorageTrait.EVERY_VARCHAR_TAIL_NOTICED)
            && encoding.toOwnBytes(reading.rest()).length() == unnoticed);
  }

  private boolean isPadded() {
    return type().dataType() == DataType.CHAR && !type().binary();
  }

  /** TEXT and BLOB never warn. */
  private void warnIf(boolean flawed, String typeName, String text) {
    if (!flawed || type().dataType() == DataType.TEXT) {
      return;
    }
    Encoding encoding = column.type().encoding();
    int padding =
        isPadded() && context.has(StorageTrait.PADDING_QUOTED)
            ? type().length() * encoding.maxBytes() - encoding.toOwnBytes(text).length()
            : 0;
    Conversions.warnTruncated(
        context,
        typeName,
        text + " ".repeat(Math.max(0, padding)),
        type().binary() && type().dataType() == DataType.CHAR);
  }
}
