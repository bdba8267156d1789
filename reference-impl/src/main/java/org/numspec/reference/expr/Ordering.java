package org.numspec.reference.expr;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.number.Integers;
import org.numspec.reference.number.NumberReader;
import org.numspec.reference.settings.Context;
import org.numspec.reference.text.Collation;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;
import org.numspec.reference.util.Lists;

/**
 * How two or more expressions are compared: in which representation, and for text in what order.
 */
public record Ordering(Kind kind, Collation collation) {
  /** Like with like; integers with decimals exactly; anything else as doubles. */
  public static Ordering of(Context context, List<Expr> compared) {
    Kind kind = compared.get(0).type().kind();
    for (Expr expr : compared) {
      kind = common(kind, expr.type().kind());
    }
    if (kind != Kind.TEXT) {
      return new Ordering(kind, Collation.BINARY);
    }
    Charsets.checkConvertible(context, compared);
    return new Ordering(kind, collation(context, compared));
  }

  /** The same, for an operation that fails on texts whose collations do not mix. */
  public static Ordering of(Context context, String operation, List<Expr> compared) {
    if (Lists.all(compared, expr -> expr.type().kind() == Kind.TEXT)) {
      CollationMix.checkCompared(context, operation, compared);
    }
    return of(context, compared);
  }

  /** For values of one type. */
  public static Ordering of(Context context, SqlType type) {
    return new Ordering(type.kind(), Charsets.collation(context, type.charset()));
  }

  public static Collation collation(Context context, List<Expr> compared) {
    return Charsets.collation(context, Charsets.common(context, Expr.types(compared)));
  }

  public static Kind common(Kind first, Kind second) {
    if (first == second) {
      return first;
    }
    return isExact(first) && isExact(second) ? Kind.DECIMAL : Kind.REAL;
  }

  private static boolean isExact(Kind kind) {
    return kind == Kind.INTEGER || kind == Kind.DECIMAL;
  }

  /** Evaluates the expression to something that {@link #compare} accepts. */
  public @Nullable Object key(Expr expr) {
    Object value = expr.read(kind);
    if (value instanceof String text) {
      return Charsets.converted(expr, text, collation.encoding());
    }
    return value instanceof Long bits ? Integers.toDecimal(bits, expr.isUnsigned()) : value;
  }

  public int compare(Object left, Object right) {
    if (left instanceof BigDecimal exact) {
      return exact.compareTo((BigDecimal) right);
    }
    if (left instanceof Double real) {
      // Adding zero makes the two zeros equal.
      return Double.compare(real + 0.0, (Double) right + 0.0);
    }
    return collation.compare((String) left, (String) right);
  }

  /** An object that equals another's exactly if the two values compare as equal. */
  public Object hashKey(Object value) {
    if (value instanceof BigDecimal exact) {
      BigDecimal plain = exact.scale() == 0 ? exact : exact.stripTrailingZeros();
      boolean small =
          plain.scale() <= 0 && Decimals.integerDigits(plain) <= NumberReader.LONG_DIGITS;
      return small ? plain.longValue() : plain.stripTrailingZeros();
    }
    if (value instanceof Double real) {
      return real + 0.0;
    }
    return value instanceof String text ? collation.key(text) : value;
  }
}
