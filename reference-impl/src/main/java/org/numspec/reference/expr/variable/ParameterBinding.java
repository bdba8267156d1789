package org.numspec.reference.expr.variable;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.numspec.reference.expr.Conversions;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.number.Integers;
import org.numspec.reference.number.NumberReader;
import org.numspec.reference.number.Reading;
import org.numspec.reference.release.SessionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.Markers;
import org.numspec.reference.settings.Value;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** Gives a prepared statement the values for one execution. */
public final class ParameterBinding {
  private ParameterBinding() {}

  /** Where one value does not suit its marker, every marker takes its value's type from now on. */
  public static void bind(Context context, List<Value> given, boolean fromVariables) {
    Markers markers = context.markers();
    List<Value> values = new ArrayList<>(given);
    if (context.has(SessionTrait.PLACE_GIVES_TYPE)) {
      boolean suit = true;
      for (int i = 0; i < values.size(); i++) {
        SqlType type = Objects.requireNonNullElse(markers.type(i), SqlType.NULL);
        values.set(i, asNumber(context, values.get(i), type));
        suit &= markers.isPinned(i) || suits(values.get(i), type);
      }
      for (int i = 0; !suit && i < values.size(); i++) {
        Value value = values.get(i);
        if (value.content() != null && !markers.isPinned(i)) {
          SqlType own =
              SqlType.of(value.kind(), DataType.widest(value.kind()), value.unsigned(), 0, 0);
          markers.setType(i, Untyped.widened(own.withCharset(value.charset())));
        }
      }
    }
    markers.bind(values, fromVariables);
  }

  /** Text that is wholly a number becomes one where a number is expected. */
  private static Value asNumber(Context context, Value value, SqlType type) {
    if (!(value.content() instanceof String text) || type.kind() == Kind.TEXT) {
      return value;
    }
    if (type.kind() == Kind.REAL) {
      Reading<Double> real = NumberReader.real(text);
      return isClean(real) ? Value.number(Kind.REAL, false, real.value()) : value;
    }
    Reading<BigInteger> whole = NumberReader.integer(text);
    if (type.kind() == Kind.INTEGER
        && isClean(whole)
        && whole.value().signum() >= 0
        && Integers.fits(whole.value(), type.unsigned())) {
      return Value.number(Kind.INTEGER, type.unsigned(), whole.value().longValue());
    }
    Reading<BigDecimal> exact = Conversions.readDecimal(context, text);
    if (exact.flaw() == Reading.Flaw.OVERFLOW
        && type.kind() == Kind.INTEGER
        && !exact.hasTrailingText()) {
      return Value.number(
          Kind.DECIMAL,
          false,
          exact.value().signum() < 0 ? Decimals.LARGEST.negate() : Decimals.LARGEST);
    }
    return isClean(exact) ? Value.number(Kind.DECIMAL, false, exact.value()) : value;
  }

  private static boolean isClean(Reading<?> reading) {
    return reading.flaw() == Reading.Flaw.NONE && !reading.hasTrailingText();
  }

  private static boolean suits(Value value, SqlType type) {
    if (value.content() == null || value.kind() == Kind.TEXT) {
      return true;
    }
    return switch (type.kind()) {
      case INTEGER -> value.kind() == Kind.INTEGER && value.unsigned() == type.unsigned();
      case DECIMAL -> value.kind() != Kind.REAL;
      case REAL -> true;
      case TEXT -> false;
    };
  }
}
