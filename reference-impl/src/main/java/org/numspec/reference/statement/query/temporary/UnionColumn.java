package org.numspec.reference.statement.query.temporary;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.column.Assignment;
import org.numspec.reference.column.ColumnType;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.number.DoubleText;
import org.numspec.reference.number.Integers;
import org.numspec.reference.settings.Context;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** One column of the temporary table in which a UNION gathers its parts' rows. */
public final class UnionColumn {

  private final Context context;
  private final SqlType type;

  public UnionColumn(Context context, SqlType type) {
    this.context = context;
    this.type = type;
  }

  public SqlType type() {
    return type;
  }

  /** Evaluates a part's expression and gives what the column holds for it. Nothing is reported. */
  public @Nullable Object store(Expr value) {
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

    return Assignment.to(context.silenced(), "", ColumnType.holding(type)).convert(value);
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
