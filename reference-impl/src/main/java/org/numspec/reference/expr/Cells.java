package org.numspec.reference.expr;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.number.DoubleText;
import org.numspec.reference.number.Integers;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.SqlType;

/** The text that a server sends for a value. The type that the client is told picks the read. */
public final class Cells {
  private Cells() {}

  public static @Nullable String of(Expr expr) {
    SqlType type = expr.type();
    if (expr instanceof StoredValue stored && stored.source().zerofill()) {
      return expr.text();
    }
    return switch (type.dataType()) {
      case NULL -> null;
      case TINYINT, SMALLINT, MEDIUMINT, INT, BIGINT -> integer(expr.integer(), type);
      case FLOAT, DOUBLE -> real(expr.real(), type);
      case BIT -> bits(expr.text(), type.length());
      case DECIMAL, VARCHAR, CHAR -> {
        String text = expr.text();
        yield text == null ? null : Bytes.cell(text);
      }
    };
  }

  private static @Nullable String integer(@Nullable Long bits, SqlType type) {
    return bits == null ? null : Integers.toText(bits, type.unsigned());
  }

  private static @Nullable String real(@Nullable Double value, SqlType type) {
    if (value == null) {
      return null;
    }
    boolean single = type.dataType() == DataType.FLOAT;
    double sent = single ? value.floatValue() : value;
    if (!Double.isFinite(sent)) {
      return "0";
    }
    if (type.scale() < SqlType.FLOATING) {
      return DoubleText.fixed(sent, type.scale());
    }
    return single
        ? DoubleText.ofFloat(sent, DoubleText.UNBOUNDED)
        : DoubleText.ofDouble(sent, DoubleText.UNBOUNDED);
  }

  private static @Nullable String bits(@Nullable String bytes, int width) {
    if (bytes == null) {
      return null;
    }
    String digits = new BigInteger(1, Bytes.toArray(bytes)).toString(2);
    return "b'" + "0".repeat(Math.max(0, width - digits.length())) + digits + "'";
  }
}
