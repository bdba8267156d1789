package org.numspec.reference.expr.function.text;

import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Charsets;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.ScalarFunction;
import org.numspec.reference.release.FunctionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.type.SqlType;

/** The functions that give an integer for a text, which a number is first written as. */
public final class Measure extends ScalarFunction {
  /** The functions, by the names that messages print. */
  public enum Unit {
    LENGTH,
    CHAR_LENGTH,
    BIT_LENGTH,
    ASCII,
    CRC32;

    public Expr of(Context context, List<Expr> arguments) {
      return new Measure(context, this, arguments);
    }
  }

  private static final int COUNT_DIGITS = 10;
  private static final int BYTE_DIGITS = 3;

  private final Unit unit;

  private Measure(Context context, Unit unit, List<Expr> arguments) {
    super(context, unit.name().toLowerCase(Locale.ROOT), resultType(context, unit), arguments);
    this.unit = unit;
  }

  private static SqlType resultType(Context context, Unit unit) {
    int sign = unit != Unit.CRC32 && context.has(FunctionTrait.COUNTS_HAVE_SIGN) ? 1 : 0;
    return SqlType.integer(
        unit == Unit.CRC32, (unit == Unit.ASCII ? BYTE_DIGITS : COUNT_DIGITS) + sign);
  }

  @Override
  protected @Nullable Object compute() {
    String bytes = Charsets.ownBytes(operand(0));
    if (bytes == null) {
      return null;
    }
    return switch (unit) {
      case LENGTH -> (long) bytes.length();
      case CHAR_LENGTH ->
          (long)
              (operand(0).type().charset().encoding().isUnicode()
                  ? Bytes.characterCount(bytes)
                  : bytes.length());
      case BIT_LENGTH -> (long) bytes.length() * Byte.SIZE;
      case ASCII -> bytes.isEmpty() ? 0L : (long) bytes.charAt(0);
      case CRC32 -> checksum(bytes);
    };
  }

  private static long checksum(String bytes) {
    java.util.zip.CRC32 sum = new java.util.zip.CRC32();
    sum.update(Bytes.toArray(bytes));
    return sum.getValue();
  }
}
