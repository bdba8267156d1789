package org.numspec.reference.expr.function.math;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.TextFunction;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.release.FunctionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** The static types of ROUND and TRUNCATE. Constant places are evaluated to find them. */
final class RoundingTypes {
  private static final int INTEGER_DIGITS_LIMIT = 22;

  private RoundingTypes() {}

  static SqlType of(Context context, boolean truncates, Expr operand, Expr places) {
    return context.has(FunctionTrait.ROUNDING_KEEPS_TYPE)
        ? kept(truncates, operand.type(), places)
        : byPlaces(truncates, operand.type(), places).withUnsigned(operand.isUnsigned());
  }

  /** The places argument, with a huge unsigned value read as the largest signed one. */
  static @Nullable Long places(Expr places) {
    Long bits = places.integer();
    return bits != null
            && bits < 0
            && (places.isUnsigned() || places instanceof TextFunction text && text.readsUnsigned())
        ? Long.valueOf(Long.MAX_VALUE)
        : bits;
  }

  /** A server also looks whether the places are NULL, and so may warn twice. */
  private static @Nullable Long constantPlaces(Expr places) {
    Long wanted = places(places);
    places.isNull();
    return wanted;
  }

  private static SqlType kept(boolean truncates, SqlType operand, Expr places) {
    if (operand.kind() == Kind.INTEGER) {
      return SqlType.integer(operand.unsigned(), SqlType.BIGINT_LENGTH);
    }
    if (operand.kind() != Kind.DECIMAL) {
      return SqlType.DOUBLE;
    }
    long wanted =
        places.isKnown() ? Objects.requireNonNullElse(constantPlaces(places), 0L) : operand.scale();
    int scale =
        (int)
            Math.max(
                0,
                Math.min(
                    wanted,
                    places.isKnown() ? Math.min(operand.scale(), Decimals.MAX_SCALE) : wanted));
    int carry = !truncates && (wanted <= 0 || scale < operand.scale()) ? 1 : 0;
    return SqlType.decimal(
        false,
        Math.max(1, Math.min(operand.integerDigits() + scale + carry, Decimals.MAX_PRECISION)),
        scale);
  }

  private static SqlType byPlaces(boolean truncates, SqlType operand, Expr places) {
    if (!places.isKnown()) {
      SqlType real = SqlType.real(operand.scale());
      return operand.kind() == Kind.DECIMAL
          ? SqlType.of(Kind.DECIMAL, DataType.DECIMAL, false, real.length() + 1, operand.scale())
          : real;
    }
    Long wanted = constantPlaces(places);
    if (wanted == null) {
      return SqlType.real(0).withLength(0);
    }
    int scale = (int) Math.max(0, Math.min(wanted, SqlType.FLOATING));
    if (operand.kind() == Kind.REAL
        || operand.kind() == Kind.TEXT
        || operand.scale() == SqlType.FLOATING) {
      return SqlType.real(scale);
    }
    if (operand.kind() == Kind.INTEGER
        && (truncates && scale == 0 || operand.precision() < INTEGER_DIGITS_LIMIT)) {
      return SqlType.integer(
          operand.unsigned(), operand.length() + (!truncates && wanted < 0 ? 1 : 0));
    }
    scale = Math.min(scale, Decimals.MAX_SCALE);
    int carry = !truncates && scale < operand.scale() ? 1 : 0;
    return SqlType.decimal(operand.unsigned(), operand.integerDigits() + scale + carry, scale);
  }
}
