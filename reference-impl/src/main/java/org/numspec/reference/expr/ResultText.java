package org.numspec.reference.expr;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.number.DoubleText;
import org.numspec.reference.number.Integers;
import org.numspec.reference.release.ConversionTrait;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.type.Charset;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** The text that a server sends for a value. The type that the client is told picks the read. */
public final class ResultText {
  private ResultText() {}

  public static @Nullable String of(Expr expr) {
    SqlType type = expr.type();
    if (expr instanceof StoredValue stored && stored.source().zerofill() > 0) {
      return stored.padded(type.kind() == Kind.REAL ? real(expr) : expr.text());
    }
    return switch (type.dataType()) {
      case TINYINT, SMALLINT, MEDIUMINT, INT, BIGINT -> integer(expr.integer(), type);
      case FLOAT, DOUBLE -> real(expr);
      case BIT -> bits(expr);
      default -> cell(expr);
    };
  }

  private static @Nullable String cell(Expr expr) {
    String text = expr.text();
    return text == null || Bytes.isAscii(text) ? text : Bytes.cell(sent(expr, text));
  }

  /** A number's text is latin1, which shows when IF or CASE passes on the bytes of a BIT. */
  private static String sent(Expr expr, String text) {
    return expr.type().charset().origin() == Charset.Origin.NUMBER
        ? Bytes.latin1ToUtf8(text)
        : text;
  }

  private static @Nullable String integer(@Nullable Long bits, SqlType type) {
    return bits == null ? null : Integers.toText(bits, type.unsigned());
  }

  private static @Nullable String real(Expr expr) {
    Double value = expr.real();
    if (value == null) {
      return null;
    }
    SqlType type = expr.type();
    boolean binaryRows = expr.context.markers().sendBinaryRows();
    boolean single =
        type.dataType() == DataType.FLOAT
            && (expr instanceof StoredValue
                || binaryRows
                || !expr.context.has(ConversionTrait.COMPUTED_FLOAT_SENT_AS_DOUBLE));
    double sent = type.dataType() == DataType.FLOAT ? value.floatValue() : value;
    if (binaryRows && Double.isInfinite(sent)) {
      return Double.toString(sent);
    }
    if (type.scale() < SqlType.FLOATING) {
      String text = DoubleText.fixed(sent, type.scale());
      // A bare point is the server's writing, and a binary row is written by the client.
      return binaryRows && text.endsWith(".") ? text.substring(0, text.length() - 1) : text;
    }
    return single
        ? DoubleText.ofFloat(sent, DoubleText.UNBOUNDED)
        : DoubleText.ofDouble(sent, DoubleText.UNBOUNDED);
  }

  private static @Nullable String bits(Expr expr) {
    String bytes = expr.text();
    if (bytes == null) {
      return null;
    }
    String digits = new BigInteger(1, Bytes.toArray(sent(expr, bytes))).toString(2);
    return "b'" + "0".repeat(Math.max(0, expr.type().length() - digits.length())) + digits + "'";
  }
}
