package org.numspec.reference.expr;

import java.util.List;
import org.numspec.reference.release.ExpressionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.type.SqlType;

/** A function that builds a string. A server always declares these nullable. */
abstract class TextFunction extends Computed {
  TextFunction(Context context, SqlType type, List<Expr> operands) {
    super(context, type, operands);
  }

  @Override
  public final boolean isNullable() {
    return true;
  }

  @Override
  final boolean textWarns() {
    return context.has(ExpressionTrait.ALL_TEXT_CONVERSIONS_WARN);
  }
}
