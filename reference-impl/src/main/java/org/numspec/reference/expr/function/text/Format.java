package org.numspec.reference.expr.function.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.TextCondition;
import org.numspec.reference.expr.BinaryLiteral;
import org.numspec.reference.expr.Charsets;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Literal;
import org.numspec.reference.expr.TextFunction;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.number.DoubleText;
import org.numspec.reference.number.Doubles;
import org.numspec.reference.release.ArithmeticTrait;
import org.numspec.reference.release.TextTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Limits;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.type.Charset;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** FORMAT: a number rounded to some places, with a locale's separators. */
public final class Format extends TextFunction {
  /** Room for a point, its places and a sign. */
  private static final int EXTRA_LENGTH = Decimals.MAX_SCALE + 2;

  private final @Nullable NumberStyle fixedStyle;

  public Format(Context context, List<Expr> arguments) {
    super(context, "format", resultType(context, arguments.get(0).type()), arguments);
    this.fixedStyle =
        arguments.size() == 2 ? NumberStyle.DEFAULT : isWritten(operand(2)) ? style() : null;
  }

  private static SqlType resultType(Context context, SqlType number) {
    int length = Charsets.lengthAsText(context, number);
    int extra = EXTRA_LENGTH + (context.has(ArithmeticTrait.LENGTHS_FOLLOW_TYPES) ? 0 : 1);
    return SqlType.text(
        (int) Math.min(length * 4L / 3 + extra, Limits.STATEMENT_LENGTH), Charset.TEXT);
  }

  private static boolean isWritten(Expr locale) {
    return locale instanceof Literal || locale instanceof BinaryLiteral;
  }

  @Override
  protected @Nullable Object compute() {
    Long wanted = operand(1).integer();
    if (wanted == null) {
      return null;
    }
    NumberStyle style = fixedStyle == null ? style() : fixedStyle;
    // Only the low 32 bits count.
    int places = Math.max(0, Math.min(wanted.intValue(), Decimals.MAX_SCALE));
    Kind kind = operand(0).type().kind();
    if (kind == Kind.INTEGER || kind == Kind.DECIMAL) {
      BigDecimal exact = operand(0).decimal();
      return exact == null
          ? null
          : style.write(
              Decimals.round(exact, places, RoundingMode.HALF_UP).toPlainString(), places);
    }
    Double real = operand(0).real();
    if (real == null) {
      return null;
    }
    String plain = DoubleText.fixed(Doubles.round(real, places, false), places);
    return Double.isFinite(real) ? style.write(plain, places) : plain;
  }

  private NumberStyle style() {
    String locale = operand(2).text();
    NumberStyle style = locale == null ? null : NumberStyle.of(context, locale);
    if (style == null) {
      context.warn(
          TextCondition.UNKNOWN_LOCALE, locale == null ? "NULL" : Bytes.quoted(locale, false));
      return NumberStyle.DEFAULT;
    }
    return style;
  }

  @Override
  protected boolean staysUnicode() {
    return context.has(TextTrait.DIGITS_STAY_UNICODE);
  }
}
