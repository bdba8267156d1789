package org.numspec.reference.statement;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.column.Assignment;
import org.numspec.reference.column.ColumnType;
import org.numspec.reference.expr.CommonType;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Ordering;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.number.DoubleText;
import org.numspec.reference.number.Integers;
import org.numspec.reference.release.StatementTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** One column of the temporary table in which a UNION gathers its parts' rows. */
final class UnionColumn {
  /** The longest FLOAT and DOUBLE that keep a fixed number of places, where that matters. */
  private static final int FLOAT_ROOM = 8;

  private static final int DOUBLE_ROOM = 17;

  private final Context context;
  private final SqlType type;

  /** A UNION ALL without ORDER BY is {@code streamed}: its rows go straight to the client. */
  UnionColumn(Context context, List<SqlType> parts, boolean streamed) {
    this.context = context;
    boolean staysNull =
        streamed
            && context.has(StatementTrait.UNION_TYPED_FROM_FIRST)
            && parts.stream().allMatch(SqlType::isNull);
    this.type = staysNull ? SqlType.NULL : commonType(context, parts);
  }

  SqlType type() {
    return type;
  }

  private static SqlType commonType(Context context, List<SqlType> parts) {
    SqlType common = CommonType.of(context, parts);
    boolean fromFirst = context.has(StatementTrait.UNION_TYPED_FROM_FIRST);
    boolean unsigned = fromFirst ? unsignedFromFirst(context, parts) : common.unsigned();
    DataType dataType = common.dataType();
    if (common.isNull()) {
      dataType =
          context.has(StatementTrait.NULL_UNION_IS_VARBINARY) ? DataType.VARCHAR : DataType.CHAR;
    }
    if (dataType == DataType.DECIMAL) {
      int scale = Math.min(common.scale(), Decimals.MAX_SCALE);
      int whole =
          fromFirst
              ? parts.stream().mapToInt(SqlType::integerDigits).max().orElseThrow()
              : common.integerDigits();
      return SqlType.decimal(
          unsigned, Math.min(Math.max(whole, 0) + scale, Decimals.MAX_PRECISION), scale);
    }
    boolean losesPlaces =
        fromFirst
            && dataType.kind() == Kind.REAL
            && common.length() > (dataType == DataType.FLOAT ? FLOAT_ROOM : DOUBLE_ROOM);
    SqlType type =
        SqlType.of(
            dataType.kind(),
            dataType,
            unsigned,
            common.length(),
            losesPlaces ? SqlType.FLOATING : Math.min(common.scale(), SqlType.FLOATING));
    return dataType.kind() == Kind.TEXT ? type.withBinary(common.binary()) : type;
  }

  /** A later part takes the attribute away only if it leaves the column a DECIMAL. */
  private static boolean unsignedFromFirst(Context context, List<SqlType> parts) {
    return parts.get(0).unsigned()
        && IntStream.range(1, parts.size())
            .allMatch(
                i ->
                    parts.get(i).unsigned()
                        || CommonType.of(context, parts.subList(0, i + 1)).dataType()
                            != DataType.DECIMAL);
  }

  /** Evaluates a part's expression and gives what the column holds for it. Nothing is reported. */
  @Nullable Object store(Expr value) {
    if (type.kind() == Kind.TEXT) {
      String text = asText(value);
      return text == null
          ? null
          : text.substring(
              0,
              Math.min(
                  text.length(),
                  type.binary() ? type.length() : Bytes.lengthOfCharacters(text, type.length())));
    }
    int length = type.kind() == Kind.DECIMAL ? type.precision() : type.length();
    return Assignment.to(
            context.silenced(),
            "",
            new ColumnType(type.dataType(), type.unsigned(), false, length, type.scale()))
        .convert(value);
  }

  /** Orders two stored values; zero means that UNION DISTINCT keeps only one of them. */
  int compare(Object left, Object right) {
    if (left instanceof Long bits) {
      return bits.compareTo((Long) right);
    }
    if (left instanceof Double real && !context.has(StatementTrait.UNION_MERGES_ZEROS)) {
      return real.compareTo((Double) right);
    }
    return Ordering.of(context, type).compare(left, right);
  }

  /** A number is written with all the digits that it has, hidden ones too. */
  private @Nullable String asText(Expr expr) {
    Object value = expr.value();
    if (value instanceof Double real) {
      return DoubleText.ofDouble(real, type.length());
    }
    if (value instanceof BigDecimal decimal) {
      return decimal.toPlainString();
    }
    return value instanceof Long bits
        ? Integers.toText(bits, expr.type().unsigned())
        : (String) value;
  }
}
