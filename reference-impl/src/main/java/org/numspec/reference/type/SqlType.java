package org.numspec.reference.type;

import java.util.stream.IntStream;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.text.Collation;
import org.numspec.reference.text.Encoding;

/**
 * The static type of an expression.
 *
 * @param kind how values are computed, which on 5.7 need not match {@code dataType}
 * @param length the most characters that a value takes, sign and point included
 * @param precision the most digits that a value has
 * @param scale digits after the point, or {@link #FLOATING}
 */
public record SqlType(
    Kind kind,
    DataType dataType,
    boolean unsigned,
    int length,
    int precision,
    int scale,
    Charset charset) {
  /** The scale of a value that has no fixed number of places. */
  public static final int FLOATING = 31;

  /** The most binary digits that FLOAT(p) may ask for and still be a FLOAT. */
  public static final int FLOAT_BITS = 24;

  public static final int DOUBLE_BITS = 53;
  public static final int BIGINT_LENGTH = 21;

  /** A string that may be longer is a TEXT or a BLOB. */
  public static final int TEXT_BYTES = 65_535;

  /** Signed and unsigned BIGINT by length, since most expressions have one of these types. */
  private static final SqlType[] INTEGERS =
      IntStream.range(0, 2 * (BIGINT_LENGTH + 1))
          .mapToObj(i -> of(Kind.INTEGER, DataType.BIGINT, i % 2 == 1, i / 2, 0))
          .toArray(SqlType[]::new);

  public static final SqlType NULL =
      new SqlType(Kind.TEXT, DataType.NULL, false, 0, 0, 0, Charset.NULL);
  public static final SqlType BOOLEAN = integer(false, 1).withPrecision(1);
  public static final SqlType DOUBLE = real(FLOATING);

  /** A type whose precision follows from its length. */
  public static SqlType of(Kind kind, DataType dataType, boolean unsigned, int length, int scale) {
    int digits = length;
    if (kind == Kind.INTEGER || kind == Kind.DECIMAL) {
      digits -= (scale > 0 ? 1 : 0) + (unsigned || length == 0 ? 0 : 1);
    }
    return new SqlType(
        kind,
        dataType,
        unsigned,
        length,
        digits < 0 ? Decimals.MAX_PRECISION : Math.min(digits, Decimals.MAX_PRECISION),
        scale,
        kind == Kind.TEXT
            ? Charset.TEXT
            : dataType == DataType.BIT ? Charset.FIRM_BYTES : Charset.NUMBER);
  }

  public static SqlType integer(boolean unsigned, int length) {
    return length >= 0 && length <= BIGINT_LENGTH
        ? INTEGERS[2 * length + (unsigned ? 1 : 0)]
        : of(Kind.INTEGER, DataType.BIGINT, unsigned, length, 0);
  }

  public static SqlType decimal(boolean unsigned, int precision, int scale) {
    return of(
        Kind.DECIMAL, DataType.DECIMAL, unsigned, lengthOf(unsigned, precision, scale), scale);
  }

  public static SqlType real(int scale) {
    return of(Kind.REAL, DataType.DOUBLE, false, scale == FLOATING ? 23 : 17 + scale, scale);
  }

  public static SqlType text(int length, Charset charset) {
    boolean large = (long) length * charset.encoding().maxBytes() > TEXT_BYTES;
    return new SqlType(
        Kind.TEXT,
        large ? DataType.TEXT : DataType.VARCHAR,
        false,
        length,
        Math.min(length, Decimals.MAX_PRECISION),
        FLOATING,
        charset);
  }

  /** The type that the kind alone gives: the widest number, or a string by its length. */
  public SqlType widest() {
    return withDataType(kind == Kind.TEXT ? text(length, charset).dataType : DataType.widest(kind));
  }

  /** The characters needed for so many digits. */
  public static int lengthOf(boolean unsigned, int precision, int scale) {
    return precision + (scale > 0 ? 1 : 0) + (unsigned || precision == 0 ? 0 : 1);
  }

  /** Digits before the point. */
  public int integerDigits() {
    return precision - scale;
  }

  public boolean isNull() {
    return dataType == DataType.NULL;
  }

  /** Whether the value's text is a string of bytes rather than of characters. */
  public boolean binary() {
    return charset.binary();
  }

  public SqlType withDataType(DataType other) {
    return other == dataType
        ? this
        : new SqlType(kind, other, unsigned, length, precision, scale, charset);
  }

  public SqlType withUnsigned(boolean other) {
    return of(kind, dataType, other, length, scale).withCharset(charset);
  }

  public SqlType withLength(int other) {
    return of(kind, dataType, unsigned, other, scale).withCharset(charset);
  }

  public SqlType withScale(int other) {
    return of(kind, dataType, unsigned, length, other).withCharset(charset);
  }

  public SqlType withPrecision(int other) {
    return other == precision
        ? this
        : new SqlType(kind, dataType, unsigned, length, other, scale, charset);
  }

  public SqlType withCharset(Charset other) {
    return other == charset
        ? this
        : new SqlType(kind, dataType, unsigned, length, precision, scale, other);
  }

  public SqlType withBinary(boolean other) {
    return other == binary()
        ? this
        : withCharset(
            new Charset(other ? Collation.BINARY : Collation.CONNECTION, charset.origin()));
  }

  /** The name in result metadata, such as {@code BIGINT UNSIGNED}. */
  public String displayName() {
    // On 5.7 a number may be announced as a string, and that string is binary.
    boolean bytes = binary() || kind != Kind.TEXT;
    return switch (dataType) {
      case VARCHAR -> bytes ? "VARBINARY" : "VARCHAR";
      case CHAR, ENUM, SET -> bytes ? "BINARY" : "CHAR";
      case TEXT -> sizePrefix(bytes) + (bytes ? "BLOB" : "TEXT");
      case BIT, NULL, YEAR -> dataType.name();
      default -> unsigned ? dataType.unsignedName() : dataType.name();
    };
  }

  /** A client tells the size of a TEXT from its length in the connection's bytes. */
  private String sizePrefix(boolean binary) {
    long bytes = (long) length * (binary ? 1 : Encoding.UTF8MB4.maxBytes());
    return bytes < 1 << 8 ? "TINY" : bytes < 1 << 16 ? "" : bytes < 1 << 24 ? "MEDIUM" : "LONG";
  }
}
