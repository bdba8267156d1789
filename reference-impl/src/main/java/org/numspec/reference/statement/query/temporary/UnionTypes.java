package org.numspec.reference.statement.query.temporary;

import java.util.List;
import org.numspec.reference.column.ColumnType;
import org.numspec.reference.expr.CommonType;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.release.QueryTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.type.Charset;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** The type of a UNION's column. */
public final class UnionTypes {
  /** The longest FLOAT and DOUBLE that keep a fixed number of places, where that matters. */
  private static final int FLOAT_ROOM = 8;

  private static final int DOUBLE_ROOM = 17;

  private UnionTypes() {}

  /** A UNION ALL without ORDER BY is {@code streamed}: its rows go straight to the client. */
  public static SqlType of(Context context, List<SqlType> parts, boolean streamed) {
    SqlType common = CommonType.of(context, parts);
    boolean partByPart = context.has(QueryTrait.UNION_TYPED_FROM_FIRST);
    if (common.isNull()) {
      DataType stored =
          context.has(QueryTrait.NULL_UNION_IS_VARBINARY) ? DataType.VARCHAR : DataType.CHAR;
      return streamed && partByPart ? common : common.withDataType(stored);
    }
    SqlType type = partByPart ? parts.get(0) : allAtOnce(common, parts);
    for (int i = 1; partByPart && i < parts.size(); i++) {
      type =
          widened(type, parts.get(i), CommonType.of(context, parts.subList(0, i + 1)).dataType());
    }
    return type.kind() == Kind.TEXT ? type.withBinary(common.binary()) : type;
  }

  private static SqlType allAtOnce(SqlType common, List<SqlType> parts) {
    if (common.kind() == Kind.DECIMAL) {
      // With more than 65 places the count of whole digits goes below zero, and wraps.
      return decimal(
          common.unsigned(),
          common.integerDigits() < 0 ? Decimals.MAX_PRECISION : common.integerDigits(),
          common.scale());
    }
    return common.kind() == Kind.TEXT
        ? common.withLength(parts.stream().mapToInt(UnionTypes::lengthAsText).max().orElseThrow())
        : common.withCharset(
            common.dataType() == DataType.BIT ? Charset.FIRM_BYTES : common.charset());
  }

  private static int lengthAsText(SqlType part) {
    return part.dataType() == DataType.DOUBLE ? ColumnType.DOUBLE_LENGTH : part.length();
  }

  private static SqlType widened(SqlType sofar, SqlType next, DataType merged) {
    int scale = Math.min(Math.max(sofar.scale(), next.scale()), SqlType.FLOATING);
    if (merged == DataType.DECIMAL) {
      SqlType exact =
          decimal(
              sofar.unsigned() && next.unsigned(),
              Math.max(sofar.integerDigits(), next.integerDigits()),
              scale);
      return exact.withLength(Math.max(exact.length(), displayLength(next)));
    }
    int length = Math.max(sofar.length(), displayLength(next));
    if (merged.kind() == Kind.REAL) {
      length = Math.max(sofar.length() - sofar.scale(), next.length() - next.scale()) + scale;
      boolean changed = sofar.length() != next.length() || sofar.scale() != next.scale();
      if (scale == SqlType.FLOATING
          || changed && length > (merged == DataType.FLOAT ? FLOAT_ROOM : DOUBLE_ROOM)) {
        length = merged == DataType.FLOAT ? ColumnType.FLOAT_LENGTH : ColumnType.DOUBLE_LENGTH;
        scale = SqlType.FLOATING;
      }
    }
    return SqlType.of(merged.kind(), merged, sofar.unsigned(), length, scale);
  }

  /** The room that any part but the first is given: its type's, whatever its own length. */
  private static int displayLength(SqlType part) {
    return switch (part.dataType()) {
      case TINYINT -> 4;
      case SMALLINT -> 6;
      case MEDIUMINT -> 8;
      case INT -> 11;
      case BIGINT -> 20;
      case FLOAT -> 25;
      case DOUBLE -> 53;
      default -> part.length();
    };
  }

  private static SqlType decimal(boolean unsigned, int wholeDigits, int places) {
    int scale = Math.min(places, Decimals.MAX_SCALE);
    return SqlType.decimal(
        unsigned, Math.min(Math.max(wholeDigits, 0) + scale, Decimals.MAX_PRECISION), scale);
  }
}
