package org.numspec.reference.column;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.number.Integers;
import org.numspec.reference.release.DefinitionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.CharsetName;
import org.numspec.reference.syntax.TypeName;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.text.Collation;
import org.numspec.reference.text.Encoding;
import org.numspec.reference.type.Charset;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/**
 * A checked column type. A stored value is a Long (its 64 bits), a BigDecimal, a Double or a String
 * of bytes.
 *
 * @param length the display width, the precision, the number of bits or of characters, or a TEXT's
 *     bytes
 * @param scale digits after the point, or {@link SqlType#FLOATING}
 */
public record ColumnType(
    DataType dataType, boolean unsigned, boolean zerofill, int length, int scale, Text text) {
  /**
   * What the types that have a character set add.
   *
   * @param explicit whether the column named its collation or character set itself
   * @param members those of an ENUM or a SET
   */
  public record Text(Collation collation, boolean explicit, List<String> members) {
    static final Text NONE = new Text(Collation.BINARY, false, List.of());
  }

  public static final int FLOAT_LENGTH = 12;
  public static final int DOUBLE_LENGTH = 22;

  private static final int MAX_WIDTH = 255;

  public ColumnType(DataType dataType, boolean unsigned, boolean zerofill, int length, int scale) {
    this(dataType, unsigned, zerofill, length, scale, Text.NONE);
  }

  /** Checks a type as written for the named column, and fills in what it leaves out. */
  static ColumnType of(Context context, TypeName name, String column, Collation inherited) {
    if (name.dataType().kind() == Kind.TEXT) {
      return TextTypes.of(context, name, column, inherited);
    }
    if (!name.charset().equals(CharsetName.NONE)) {
      throw new UnsupportedSql("COLLATE on a number");
    }
    if (name.scale() > Decimals.MAX_SCALE) {
      throw ExpressionCondition.SCALE_TOO_BIG.error(name.scale(), column, Decimals.MAX_SCALE);
    }
    return switch (name.dataType()) {
      case BIT -> bit(name, column);
      case DECIMAL -> decimal(name, column);
      case FLOAT, DOUBLE -> approximate(name, column);
      default ->
          sized(
              name,
              name.dataType(),
              name.length() > 0
                  ? width(name, column, MAX_WIDTH)
                  : defaultWidth(name.dataType(), name.unsigned()),
              0);
    };
  }

  /** The type of a column made for an expression of this numeric type. */
  public static ColumnType holding(SqlType type) {
    int length = type.dataType() == DataType.DECIMAL ? type.precision() : type.length();
    return new ColumnType(type.dataType(), type.unsigned(), false, length, type.scale());
  }

  private static ColumnType bit(TypeName name, String column) {
    if (name.length() == 0) {
      throw StatementCondition.INVALID_SIZE.error(column);
    }
    return new ColumnType(
        DataType.BIT, true, false, Math.max(1, width(name, column, Long.SIZE)), 0);
  }

  private static ColumnType decimal(TypeName name, String column) {
    int scale = (int) Math.max(0, name.scale());
    long precision = name.length() <= 0 && scale == 0 ? Decimals.DEFAULT_PRECISION : name.length();
    if (precision > Decimals.MAX_PRECISION) {
      throw ExpressionCondition.PRECISION_TOO_BIG.error(precision, column, Decimals.MAX_PRECISION);
    }
    if (precision < scale) {
      throw ExpressionCondition.SCALE_ABOVE_PRECISION.error(column);
    }
    return sized(name, DataType.DECIMAL, (int) precision, scale);
  }

  private static ColumnType approximate(TypeName name, String column) {
    if (name.scale() >= 0) {
      if (name.length() < name.scale()) {
        throw ExpressionCondition.SCALE_ABOVE_PRECISION.error(column);
      }
      if (name.length() == 0) {
        throw StatementCondition.WIDTH_TOO_BIG.error(column, MAX_WIDTH);
      }
      return sized(name, name.dataType(), width(name, column, MAX_WIDTH), (int) name.scale());
    }
    if (name.length() > SqlType.DOUBLE_BITS) {
      throw StatementCondition.BAD_COLUMN_SPECIFIER.error(column);
    }
    boolean single = name.dataType() == DataType.FLOAT && name.length() <= SqlType.FLOAT_BITS;
    return sized(
        name,
        single ? DataType.FLOAT : DataType.DOUBLE,
        single ? FLOAT_LENGTH : DOUBLE_LENGTH,
        SqlType.FLOATING);
  }

  private static ColumnType sized(TypeName name, DataType dataType, int length, int scale) {
    return new ColumnType(dataType, name.unsigned(), name.zerofill(), length, scale);
  }

  private static int width(TypeName name, String column, int most) {
    if (name.length() > most) {
      throw StatementCondition.WIDTH_TOO_BIG.error(column, most);
    }
    return (int) name.length();
  }

  private static int defaultWidth(DataType dataType, boolean unsigned) {
    return switch (dataType) {
          case TINYINT -> 3;
          case SMALLINT -> 5;
          case MEDIUMINT -> 8;
          case INT -> 10;
          default -> unsigned ? 20 : 19;
        }
        + (unsigned ? 0 : 1);
  }

  /** The type of a reference to such a column. */
  public SqlType sqlType() {
    if (isText()) {
      return SqlType.text(length, Charset.column(collation()))
          .withDataType(dataType)
          .withScale(scale);
    }
    if (dataType == DataType.DECIMAL) {
      return SqlType.decimal(unsigned, length, scale);
    }
    int shown = dataType.isInteger() ? Math.max(length, defaultWidth(dataType, unsigned)) : length;
    return SqlType.of(dataType.kind(), dataType, unsigned, shown, scale);
  }

  /** The width to which ZEROFILL pads a value, or 0. */
  int paddedWidth() {
    return !zerofill ? 0 : dataType == DataType.DECIMAL ? sqlType().length() : length;
  }

  /** Whether values are strings, as those of the carried types are too. */
  public boolean isText() {
    return dataType.kind() == Kind.TEXT;
  }

  /** Whether the type has a character set, which may be binary. */
  public boolean hasCharset() {
    return isText() && (!dataType.isCarried() || !members().isEmpty());
  }

  /** Whether values are kept apart from the row. */
  public boolean isLarge() {
    return dataType == DataType.TEXT || dataType == DataType.JSON;
  }

  public boolean hasDate() {
    return dataType == DataType.DATE || followsClock();
  }

  /** Whether CURRENT_TIMESTAMP may be its default. */
  public boolean followsClock() {
    return dataType == DataType.DATETIME || dataType == DataType.TIMESTAMP;
  }

  public Encoding encoding() {
    return text.collation().encoding();
  }

  public List<String> members() {
    return text.members();
  }

  /** The same type in another collation. A TEXT grows until it holds as many characters. */
  public ColumnType convertedTo(Collation other) {
    Text converted = new Text(other, false, members());
    return dataType == DataType.TEXT
        ? TextTypes.large(
            (long) length / encoding().maxBytes() * other.encoding().maxBytes(), converted)
        : new ColumnType(dataType, unsigned, zerofill, length, scale, converted);
  }

  /** How stored strings are compared. */
  public Collation collation() {
    return switch (dataType) {
      case DATE, DATETIME, TIMESTAMP, YEAR -> Collation.CANONICAL;
      case TIME, ENUM, SET -> Collation.UNORDERED;
      case JSON -> Collation.OPAQUE;
      default -> text.collation();
    };
  }

  /** The characters in a stored string. */
  int lengthOf(String value) {
    return encoding() == Encoding.BINARY
        ? value.length()
        : (int) value.chars().filter(unit -> (unit & 0xc0) != 0x80).count();
  }

  /** The first characters of a stored string. */
  public String prefix(String value, int characters) {
    return value.substring(
        0,
        encoding() == Encoding.BINARY
            ? Math.min(characters, value.length())
            : Bytes.lengthOfCharacters(value, characters));
  }

  /** An object that is equal for two stored values exactly if a key takes them for the same. */
  public Object identity(Object value) {
    if (value == Column.UNKNOWN) {
      throw new UnsupportedSql("the value of CURRENT_TIMESTAMP in a unique key");
    }
    if (value instanceof String string) {
      return dataType.isCarried() ? string : collation().key(string);
    }
    return value instanceof Double real ? Double.valueOf(real + 0.0) : value;
  }

  /** Whether the two columns keep every value in the same bytes. */
  public boolean sharesStorageWith(ColumnType other) {
    return isText()
        ? dataType == other.dataType
            && length == other.length
            && scale == other.scale
            && text.collation() == other.text.collation()
            && members().equals(other.members())
        : sharesStorageWith(other.sqlType());
  }

  /** Whether values of the other type have the same bytes, so that they need no converting. */
  public boolean sharesStorageWith(SqlType other) {
    boolean sized = dataType == DataType.DECIMAL || dataType == DataType.BIT || isText();
    return dataType == other.dataType()
        && unsigned == other.unsigned()
        && (!sized || length == other.precision() && scale == other.scale());
  }

  /** The display width of an integer type, where it is not the default. */
  public @Nullable Integer customWidth() {
    return dataType.isInteger() && length != defaultWidth(dataType, unsigned) ? length : null;
  }

  /** The largest value of an integer type, or the last that FLOAT or DOUBLE counts to exactly. */
  public BigInteger highest() {
    if (dataType.kind() == Kind.REAL) {
      return BigInteger.ONE.shiftLeft(
          dataType == DataType.FLOAT ? SqlType.FLOAT_BITS : SqlType.DOUBLE_BITS);
    }
    int bits =
        switch (dataType) {
          case TINYINT -> 8;
          case SMALLINT -> 16;
          case MEDIUMINT -> 24;
          case INT -> 32;
          default -> 64;
        };
    return BigInteger.ONE.shiftLeft(unsigned ? bits : bits - 1).subtract(BigInteger.ONE);
  }

  /** The smallest value of an integer type. */
  public BigInteger lowest() {
    return unsigned ? BigInteger.ZERO : highest().not();
  }

  /** What a NOT NULL column stores when it is given nothing usable. */
  public Object zero() {
    return switch (dataType.kind()) {
      case DECIMAL -> BigDecimal.ZERO.setScale(scale);
      case REAL -> 0.0;
      case INTEGER -> 0L;
      case TEXT -> emptyText();
    };
  }

  private String emptyText() {
    return switch (dataType) {
      case CHAR -> encoding() == Encoding.BINARY ? "\0".repeat(length) : "";
      case VARCHAR, TEXT, SET -> "";
      case ENUM -> members().get(0);
      case JSON -> "null";
      default -> Moments.zero(this);
    };
  }

  /** Orders two stored values. */
  public int compare(Object left, Object right) {
    if (left == Column.UNKNOWN || right == Column.UNKNOWN) {
      throw new UnsupportedSql("the order of a value that is not known");
    }
    if (left instanceof String string) {
      return dataType == DataType.ENUM
          ? members().indexOf(string) - members().indexOf((String) right)
          : collation().compare(string, (String) right);
    }
    if (left instanceof Long bits) {
      return Integers.compare(bits, unsigned, (Long) right, unsigned);
    }
    return left instanceof Double real
        ? Double.compare(real + 0.0, (Double) right + 0.0)
        : ((BigDecimal) left).compareTo((BigDecimal) right);
  }

  /** The type as SHOW COLUMNS spells it. */
  public String describe(Context context) {
    if (isText()) {
      return TextTypes.describe(context, this);
    }
    boolean widthHidden =
        dataType.isInteger()
            && context.has(DefinitionTrait.DISPLAY_WIDTH_HIDDEN)
            && !zerofill
            && !(dataType == DataType.TINYINT && length == 1 && !unsigned);
    String size =
        dataType.kind() == Kind.INTEGER ? "(" + length + ")" : "(" + length + "," + scale + ")";
    return dataType.name().toLowerCase(Locale.ROOT)
        + (widthHidden || scale == SqlType.FLOATING ? "" : size)
        + (unsigned && dataType != DataType.BIT ? " unsigned" : "")
        + (zerofill ? " zerofill" : "");
  }
}
