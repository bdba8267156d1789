package org.numspec.reference.statement.query.temporary;

import java.util.List;
import org.numspec.reference.column.ColumnType;
import org.numspec.reference.expr.CollationMix;
import org.numspec.reference.expr.CommonType;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.StoredValue;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.release.QueryTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.type.Charset;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;
import org.numspec.reference.util.Lists;

/** The type of a UNION's column. */
public final class UnionTypes {
  /** The longest FLOAT and DOUBLE that keep a fixed number of places, where that matters. */
  private static final int FLOAT_ROOM = 8;

  private static final int DOUBLE_ROOM = 17;

  private static final int LONGEST_VARCHAR = 512;
  private static final int CHARACTER_BYTES = 4;

  private UnionTypes() {}

  /** A UNION ALL without ORDER BY is {@code streamed}: its rows go straight to the client. */
  public static SqlType of(Context context, List<Expr> values, boolean streamed) {
    boolean partByPart = context.has(QueryTrait.UNION_TYPED_FROM_FIRST);
    List<SqlType> parts = Expr.types(values);
    SqlType common = CommonType.of(context, parts);
    if (common.kind() == Kind.TEXT) {
      CollationMix.checkUnited(context, parts);
    }
    if (common.isNull()) {
      DataType stored =
          context.has(QueryTrait.NULL_UNION_IS_VARBINARY) ? DataType.VARCHAR : DataType.CHAR;
      return streamed && partByPart ? common : common.withDataType(stored);
    }
    if (common.kind() != common.dataType().kind() && common.dataType().kind() == Kind.TEXT) {
      common = common.withBinary(Lists.any(parts, part -> part.binary() && !part.isNull()));
    }
    SqlType type = partByPart ? inBytes(parts.get(0), common) : allAtOnce(common, parts);
    for (int i = 1; partByPart && i < parts.size(); i++) {
      SqlType next = inBytes(parts.get(i), common);
      boolean declared = values.get(i) instanceof StoredValue && next.kind() == Kind.REAL;
      DataType merged = CommonType.of(context, parts.subList(0, i + 1)).dataType();
      if (merged == DataType.MEDIUMINT && (type.isNull() || type.dataType() == DataType.BIGINT)) {
        // NULL and then MEDIUMINT is the one pair that makes a wider type than either.
        merged = DataType.BIGINT;
      }
      type = widened(type, next, declared ? next.length() : displayLength(next), merged);
    }
    if (type.kind() != Kind.TEXT) {
      return type;
    }
    if (type.dataType().isCarried()) {
      return type.withScale(
          parts.stream().filter(part -> !part.isNull()).mapToInt(SqlType::scale).max().orElse(0));
    }
    boolean large =
        type.dataType() == DataType.TEXT
            || type.dataType() == DataType.VARCHAR && type.length() > LONGEST_VARCHAR;
    DataType stored = streamed && partByPart && !common.binary() ? DataType.VARCHAR : DataType.TEXT;
    return (large ? type.withDataType(stored) : type)
        .withCharset(common.kind() == Kind.TEXT ? common.charset() : type.charset())
        .withBinary(common.binary());
  }

  /** Text that goes into a binary column is measured in the bytes that it may take. */
  private static SqlType inBytes(SqlType part, SqlType common) {
    boolean grows = common.binary() && part.kind() == Kind.TEXT && !part.binary();
    return grows && part.length() <= LONGEST_VARCHAR
        ? part.withLength(part.length() * CHARACTER_BYTES)
        : part;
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
        ? common.withLength(
            parts.stream()
                .mapToInt(part -> common.binary() ? part.length() : lengthAsText(part))
                .max()
                .orElseThrow())
        : common.withCharset(
            common.dataType() == DataType.BIT ? Charset.FIRM_BYTES : common.charset());
  }

  private static int lengthAsText(SqlType part) {
    return part.dataType() == DataType.DOUBLE ? ColumnType.DOUBLE_LENGTH : part.length();
  }

  private static SqlType widened(SqlType sofar, SqlType next, int room, DataType merged) {
    int scale = Math.min(Math.max(sofar.scale(), next.scale()), SqlType.FLOATING);
    if (merged == DataType.DECIMAL) {
      SqlType exact =
          decimal(
              sofar.unsigned() && next.unsigned(),
              Math.max(sofar.integerDigits(), next.integerDigits()),
              scale);
      return exact.withLength(Math.max(exact.length(), room));
    }
    int length = Math.max(sofar.length(), room);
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
