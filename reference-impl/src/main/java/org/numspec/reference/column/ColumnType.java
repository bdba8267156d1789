package org.numspec.reference.column;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.number.Integers;
import org.numspec.reference.release.DefinitionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.TypeName;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/**
 * A checked column type. A stored value is a Long (its 64 bits), a BigDecimal or a Double.
 *
 * @param length the display width, the precision, or the number of bits
 * @param scale digits after the point, or {@link SqlType#FLOATING}
 */
public record ColumnType(
    DataType dataType, boolean unsigned, boolean zerofill, int length, int scale) {
  public static final int FLOAT_LENGTH = 12;
  public static final int DOUBLE_LENGTH = 22;

  private static final int MAX_WIDTH = 255;

  /** Checks a type as written for the named column, and fills in what it leaves out. */
  public static ColumnType of(TypeName name, String column) {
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
    int length = type.kind() == Kind.DECIMAL ? type.precision() : type.length();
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
    if (dataType == DataType.DECIMAL) {
      return SqlType.decimal(unsigned, length, scale);
    }
    int shown =
        dataType.isInteger() && !zerofill
            ? Math.max(length, defaultWidth(dataType, unsigned))
            : length;
    return SqlType.of(dataType.kind(), dataType, unsigned, shown, scale);
  }

  /** Whether values of the other type have the same bytes, so that they need no converting. */
  public boolean sharesStorageWith(SqlType other) {
    boolean sized = dataType == DataType.DECIMAL || dataType == DataType.BIT;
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
      default -> 0L;
    };
  }

  /** Orders two stored values. */
  public int compare(Object left, Object right) {
    if (left instanceof Long bits) {
      return Integers.compare(bits, unsigned, (Long) right, unsigned);
    }
    return left instanceof Double real
        ? Double.compare(real + 0.0, (Double) right + 0.0)
        : ((BigDecimal) left).compareTo((BigDecimal) right);
  }

  /** The type as SHOW COLUMNS spells it. */
  public String describe(Context context) {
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
