package org.numspec.reference.expr;

import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.number.DoubleText;
import org.numspec.reference.release.ConversionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.SqlType;

/** A value that is read rather than computed: a column of the current row, or a variable. */
public class StoredValue extends Computed {
  public static final int FLOAT_WIDTH = 12;
  private static final int DOUBLE_WIDTH = 24;

  /**
   * Where the value comes from.
   *
   * @param sql how messages print it
   * @param zerofill the width to which its text is padded with zeros, or 0
   * @param reader gives a Long, BigDecimal, Double or String, according to the type's kind
   */
  public record Source(
      String sql, boolean nullable, int zerofill, Supplier<@Nullable Object> reader) {}

  private final Source source;

  public StoredValue(Context context, SqlType type, Source source) {
    super(context, type);
    this.source = source;
  }

  public Source source() {
    return source;
  }

  @Override
  protected @Nullable Object compute() {
    return source.reader().get();
  }

  @Override
  public @Nullable String text() {
    if (type().dataType() == DataType.BIT) {
      Long bits = integer();
      return bits == null ? null : bitBytes(bits, type().length());
    }
    return padded(super.text());
  }

  @Nullable String padded(@Nullable String text) {
    return text == null || source.zerofill() <= text.length()
        ? text
        : "0".repeat(source.zerofill() - text.length()) + text;
  }

  @Override
  public @Nullable Double real() {
    if (type().dataType() == DataType.BIT && context.has(ConversionTrait.BIT_IS_SIGNED_AS_DOUBLE)) {
      Long bits = integer();
      return bits == null ? null : Double.valueOf(bits);
    }
    return super.real();
  }

  @Override
  public boolean isNull() {
    return source.reader().get() == null;
  }

  @Override
  public String sql() {
    return source.sql();
  }

  @Override
  public boolean isConstant() {
    return false;
  }

  @Override
  public boolean isNullable() {
    return source.nullable();
  }

  @Override
  protected long realToInteger(double value) {
    if (type().dataType() == DataType.FLOAT) {
      return Conversions.uncheckedInteger(value);
    }
    if (Math.abs(value) >= Conversions.TWO_TO_63) {
      Conversions.warnTruncated(context, "INTEGER", Objects.requireNonNull(text()), false);
    }
    return (long) Math.rint(value);
  }

  @Override
  protected String realToText(double value) {
    if (type().scale() < SqlType.FLOATING) {
      return DoubleText.fixed(value, type().scale());
    }
    boolean bounded = context.has(ConversionTrait.DOUBLE_TEXT_IS_BOUNDED);
    return type().dataType() == DataType.FLOAT
        ? DoubleText.ofFloat(value, bounded ? FLOAT_WIDTH : DoubleText.UNBOUNDED)
        : DoubleText.ofDouble(value, bounded ? DOUBLE_WIDTH : DoubleText.UNBOUNDED);
  }

  public static String bitBytes(long bits, int width) {
    String all = Bytes.of(ByteBuffer.allocate(Long.BYTES).putLong(bits).array());
    return all.substring(Long.BYTES - (width + Byte.SIZE - 1) / Byte.SIZE);
  }
}
