package org.numspec.reference.expr;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.cast.IntegerCast;
import org.numspec.reference.expr.function.Bin;
import org.numspec.reference.number.Integers;
import org.numspec.reference.number.NumberReader;
import org.numspec.reference.release.ConversionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.type.SqlType;

/** A function that builds a string. In strict mode a server declares all of these nullable. */
public abstract class TextFunction extends Computed {
  protected TextFunction(Context context, SqlType type, List<Expr> operands) {
    super(context, type, operands);
  }

  @Override
  public final boolean isNullable() {
    return this instanceof Bin || context.settings().isStrict() || super.isNullable();
  }

  /** The text is read as a signed integer, bar BIN's, by the rules of CAST where those apply. */
  @Override
  public final @Nullable Long integer() {
    String text = text();
    if (text == null) {
      return null;
    }
    return textWarns()
        ? IntegerCast.fromText(context, text, type().binary(), this instanceof Bin)
        : Integers.clamp(NumberReader.integer(text).value(), false);
  }

  @Override
  protected final boolean textWarns() {
    return context.has(ConversionTrait.ALL_TEXT_CONVERSIONS_WARN);
  }
}
