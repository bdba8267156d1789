package org.numspec.reference.expr;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.release.ArithmeticTrait;
import org.numspec.reference.release.FunctionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.type.Charset;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;
import org.numspec.reference.util.Lists;

/** The one type that stands for several: the results of IF, CASE, COALESCE, GREATEST and UNION. */
public final class CommonType {
  private CommonType() {}

  public static SqlType of(Context context, List<SqlType> all) {
    List<SqlType> types = Lists.filter(all, type -> !type.isNull() || type.scale() > 0);
    if (Lists.all(types, SqlType::isNull)) {
      // To an older server, a choice among NULLs is a string that is announced as NULL.
      return context.has(FunctionTrait.MIXED_SIGNS_WIDEN)
          ? SqlType.NULL
          : SqlType.NULL.withScale(SqlType.FLOATING);
    }
    if (all.get(0).isNull()
        && types.get(0).dataType() == DataType.MEDIUMINT
        && context.has(FunctionTrait.MEDIUMINT_NARROWS_BIGINT)) {
      // NULL and then MEDIUMINT is the one pair that makes a wider type than either.
      types.set(0, types.get(0).withDataType(DataType.BIGINT));
    }
    boolean unsigned = Lists.all(types, SqlType::unsigned);
    boolean mixedSigns = !unsigned && Lists.any(types, SqlType::unsigned);
    if (!context.has(FunctionTrait.MIXED_SIGNS_WIDEN)) {
      Kind kind = types.stream().map(SqlType::kind).max(Comparator.naturalOrder()).orElseThrow();
      SqlType type =
          sized(
              context,
              kind == Kind.INTEGER && mixedSigns ? Kind.DECIMAL : kind,
              merged(context, types, DataType.BIT),
              unsigned,
              types);
      return kind == Kind.TEXT ? type.withScale(SqlType.FLOATING) : type;
    }
    DataType dataType =
        merged(
            context,
            types,
            Lists.all(types, type -> type.dataType() == DataType.BIT)
                ? DataType.BIT
                : DataType.BIGINT);
    if (mixedSigns && dataType.isInteger()) {
      dataType = widened(dataType, types);
    }
    if (!context.has(FunctionTrait.ONLY_INTEGER_CHOICES_UNSIGNED)) {
      return sized(context, dataType.kind(), dataType, unsigned, types);
    }
    SqlType type =
        sized(
            context, dataType.kind(), dataType, unsigned && dataType.kind() == Kind.INTEGER, types);
    return type.kind() == Kind.TEXT ? type.withScale(SqlType.FLOATING) : type;
  }

  public static SqlType ofAll(Context context, List<Expr> exprs) {
    return of(context, Lists.map(exprs, Expr::typeInChoice));
  }

  /**
   * The type of IF and IFNULL. An older server takes its length and its precision from the operands
   * apart, so that the length may be too short for the digits.
   */
  public static SqlType ofPair(Context context, List<Expr> results) {
    SqlType common = ofCases(context, results);
    if (context.has(ArithmeticTrait.LENGTHS_FOLLOW_TYPES)
        || common.kind() == Kind.INTEGER
        || common.kind() == Kind.TEXT) {
      return common;
    }
    if (common.kind() == Kind.REAL) {
      return common
          .withLength(most(Expr.types(results), SqlType::length))
          .withPrecision(common.precision());
    }
    int whole =
        most(Expr.types(results), each -> each.length() - each.scale() - (each.unsigned() ? 0 : 1));
    return common
        .withLength(whole + common.scale() + (common.unsigned() ? 0 : 1))
        .withPrecision(common.precision());
  }

  /** The type of CASE. To an older server's count of digits, floating places add 31. */
  public static SqlType ofCases(Context context, List<Expr> results) {
    SqlType common = ofAll(context, results);
    if (context.has(ArithmeticTrait.LENGTHS_FOLLOW_TYPES)
        || common.scale() < SqlType.FLOATING
        || common.kind() == Kind.DECIMAL) {
      return common;
    }
    return common.withPrecision(
        Math.min(common.precision() + SqlType.FLOATING, Decimals.MAX_PRECISION));
  }

  /** Merges from left to right, which matters for a few pairs. */
  private static DataType merged(Context context, List<SqlType> types, DataType forBit) {
    DataType merged = DataType.NULL;
    for (SqlType type : types) {
      DataType next = type.dataType();
      if (merged == DataType.FLOAT && next == DataType.BIGINT) {
        continue;
      }
      boolean narrows =
          merged == DataType.BIGINT
              && next == DataType.MEDIUMINT
              && context.has(FunctionTrait.MEDIUMINT_NARROWS_BIGINT);
      merged = narrows ? DataType.INT : merged.merge(next == DataType.BIT ? forBit : next);
    }
    return merged;
  }

  /** A signed type holds an unsigned one only if it is a size larger. */
  private static DataType widened(DataType widest, List<SqlType> types) {
    if (!Lists.any(
        types,
        type ->
            type.unsigned() && (type.dataType() == widest || type.dataType() == DataType.BIT))) {
      return widest;
    }
    return switch (widest) {
      case TINYINT -> DataType.SMALLINT;
      case SMALLINT -> DataType.MEDIUMINT;
      case MEDIUMINT -> DataType.INT;
      case INT -> DataType.BIGINT;
      default -> DataType.DECIMAL;
    };
  }

  public static SqlType sized(
      Context context, Kind kind, DataType dataType, boolean unsigned, List<SqlType> types) {
    int scale = most(types, SqlType::scale);
    int length = most(types, SqlType::length);
    SqlType type =
        switch (kind) {
          case INTEGER ->
              SqlType.of(kind, dataType, unsigned, length, 0)
                  .withPrecision(most(types, SqlType::precision));
          case DECIMAL ->
              SqlType.decimal(
                      unsigned,
                      Math.min(most(types, SqlType::integerDigits) + scale, Decimals.MAX_PRECISION),
                      scale)
                  .withDataType(dataType);
          case REAL ->
              SqlType.of(
                  kind,
                  dataType,
                  unsigned,
                  scale >= SqlType.FLOATING
                      ? length
                      : most(types, each -> each.length() - each.scale()) + scale,
                  Math.min(scale, SqlType.FLOATING));
          case TEXT ->
              SqlType.of(
                  kind,
                  dataType,
                  unsigned,
                  most(types, each -> Charsets.lengthAsText(context, each)),
                  Math.min(scale, SqlType.FLOATING));
        };
    if (kind == Kind.TEXT) {
      Charset charset = Charsets.common(context, types);
      // In a binary string, text is measured in bytes.
      int longest =
          dataType == DataType.TEXT || context.has(ArithmeticTrait.LENGTHS_FOLLOW_TYPES)
              ? most(
                  types,
                  each ->
                      (int) Math.min(Charsets.lengthIn(context, each, charset), Integer.MAX_VALUE))
              : type.length();
      return type.withLength(longest).withCharset(charset);
    }

    return type.withCharset(Charset.NUMBER);
  }

  private static int most(List<SqlType> types, ToIntFunction<SqlType> measure) {
    int most = Integer.MIN_VALUE;
    for (int i = 0; i < types.size(); i++) {
      most = Math.max(most, measure.applyAsInt(types.get(i)));
    }
    return most;
  }
}
