package org.numspec.reference.expr;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.release.ExpressionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** The one type that stands for several: the results of IF, CASE, COALESCE, GREATEST and UNION. */
public final class CommonType {
  private CommonType() {}

  public static SqlType of(Context context, List<SqlType> all) {
    List<SqlType> types = all.stream().filter(type -> !type.isNull()).toList();
    if (types.isEmpty()) {
      return SqlType.NULL;
    }
    DataType dataType = types.stream().map(SqlType::dataType).reduce(DataType::merge).orElseThrow();
    boolean unsigned = types.stream().allMatch(SqlType::unsigned);
    boolean mixedSigns = !unsigned && types.stream().anyMatch(SqlType::unsigned);
    if (!context.has(ExpressionTrait.MIXED_SIGNS_WIDEN)) {
      Kind kind = types.stream().map(SqlType::kind).max(Comparator.naturalOrder()).orElseThrow();
      return sized(
          kind == Kind.INTEGER && mixedSigns ? Kind.DECIMAL : kind, dataType, unsigned, types);
    }
    if (mixedSigns && dataType.isInteger()) {
      dataType = widened(dataType, types);
    }
    return sized(dataType.kind(), dataType, unsigned, types);
  }

  static SqlType ofAll(Context context, List<Expr> exprs) {
    return of(context, exprs.stream().map(Expr::type).toList());
  }

  /** A signed type holds an unsigned one only if it is a size larger. */
  private static DataType widened(DataType widest, List<SqlType> types) {
    if (types.stream()
        .noneMatch(
            type ->
                type.unsigned()
                    && (type.dataType() == widest || type.dataType() == DataType.BIT))) {
      return widest;
    }
    return widest == DataType.BIGINT ? DataType.DECIMAL : DataType.values()[widest.ordinal() + 1];
  }

  static SqlType sized(Kind kind, DataType dataType, boolean unsigned, List<SqlType> types) {
    int scale = most(types, SqlType::scale);
    int length = most(types, SqlType::length);
    boolean binary =
        types.stream()
            .anyMatch(type -> type.binary() && !type.isNull() || type.dataType() == DataType.BIT);
    return switch (kind) {
      case INTEGER ->
          SqlType.of(kind, dataType, unsigned, length, 0)
              .withPrecision(most(types, SqlType::precision))
              .withBinary(binary);
      case DECIMAL ->
          SqlType.decimal(
                  unsigned,
                  Math.min(most(types, SqlType::integerDigits) + scale, Decimals.MAX_PRECISION),
                  scale)
              .withDataType(dataType)
              .withBinary(binary);
      case REAL ->
          SqlType.of(
                  kind,
                  dataType,
                  unsigned,
                  scale >= SqlType.FLOATING
                      ? length
                      : most(types, type -> type.length() - type.scale()) + scale,
                  Math.min(scale, SqlType.FLOATING))
              .withBinary(binary);
      case TEXT -> SqlType.text(length, binary).withDataType(dataType);
    };
  }

  private static int most(List<SqlType> types, ToIntFunction<SqlType> measure) {
    return types.stream().mapToInt(measure).max().orElseThrow();
  }
}
