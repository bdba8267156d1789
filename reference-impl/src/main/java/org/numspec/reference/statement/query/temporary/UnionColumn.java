package org.numspec.reference.statement.query.temporary;

import java.math.BigDecimal;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.column.Assignment;
import org.numspec.reference.column.ColumnType;
import org.numspec.reference.column.ResultColumn;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.expr.Charsets;
import org.numspec.reference.expr.Conversions;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.StoredValue;
import org.numspec.reference.number.DoubleText;
import org.numspec.reference.number.Integers;
import org.numspec.reference.release.QueryTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.text.Encoding;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** One column of the temporary table in which a UNION gathers its parts' rows. */
public final class UnionColumn {

  private static final int QUOTED_BYTES = 6;

  private final Context context;
  private final String name;
  private final SqlType type;

  public UnionColumn(Context context, String name, SqlType type) {
    this.name = name;
    this.context = context;
    this.type = type;
  }

  public SqlType type() {
    return type;
  }

  /** An expression that reads this column's values from the supplier. */
  public Expr reader(Supplier<@Nullable Object> values, boolean nullable) {
    return new StoredValue(
        context, type, new StoredValue.Source("`" + name + "`", nullable, 0, values));
  }

  /** Evaluates a part's expression and gives what the column holds for it. Nothing is reported. */
  public @Nullable Object store(Expr value) {
    if (type.kind() == Kind.TEXT) {
      String text = converted(value, asText(value));
      return text == null
          ? null
          : text.substring(
              0,
              Math.min(
                  text.length(),
                  type.binary() ? type.length() : Bytes.lengthOfCharacters(text, type.length())));
    }

    return Assignment.to(context.silenced(), "", ColumnType.holding(type)).convert(value);
  }

  private @Nullable String converted(Expr value, @Nullable String text) {
    if (text == null || Bytes.isAscii(text)) {
      return text;
    }
    Encoding target = Charsets.collation(context, type.charset()).encoding();
    if (!target.isUnicode() || Bytes.isUtf8(text)) {
      return Charsets.converted(value, text, target);
    }
    String rest = text.substring(Bytes.validLength(text));
    String shown = Bytes.quoted(rest.substring(0, Math.min(rest.length(), QUOTED_BYTES)), true);
    if (context.has(QueryTrait.UNION_REFUSES_STRAY_BYTES)) {
      throw ExpressionCondition.CANNOT_CONVERT.error(
          shown + (rest.length() > QUOTED_BYTES ? "..." : ""), target.sqlName(context.release()));
    }
    ColumnType column = ResultColumn.of(context, name, reader(() -> null, true)).type();
    return (String) Assignment.to(context, name, column).fromText(text, true);
  }

  /** A number is written with all the digits that it has, hidden ones too. */
  private @Nullable String asText(Expr expr) {
    if (type.dataType() == DataType.TEXT && expr instanceof StoredValue) {
      return expr.text();
    }
    Object value = expr.value();
    if (value instanceof Double real) {
      return DoubleText.ofDouble(real, type.length());
    }
    if (value instanceof BigDecimal decimal) {
      return Conversions.counted(expr, decimal).toPlainString();
    }
    return value instanceof Long bits
        ? Integers.toText(bits, expr.type().unsigned())
        : (String) value;
  }
}
