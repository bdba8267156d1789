package org.numspec.reference.expr.function.choice;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Charsets;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.settings.Context;
import org.numspec.reference.type.SqlType;

/** An expression that hands each read on to one of its operands, with no conversion of its own. */
abstract class Choice extends Expr {
  private @Nullable Expr last;

  Choice(Context context, SqlType type, List<Expr> operands) {
    super(context, type, operands);
  }

  /** The operand that gives the value, or none where the value is NULL. */
  abstract @Nullable Expr choose();

  private @Nullable Expr chosen() {
    last = choose();
    return last;
  }

  @Override
  public final Expr passedOn() {
    return last == null ? this : last;
  }

  @Override
  public final @Nullable Long integer() {
    Expr chosen = chosen();
    return chosen == null ? null : chosen.integer();
  }

  @Override
  public final @Nullable Double real() {
    Expr chosen = chosen();
    return chosen == null ? null : chosen.real();
  }

  @Override
  public final @Nullable BigDecimal decimal() {
    Expr chosen = chosen();
    return chosen == null ? null : chosen.decimal();
  }

  @Override
  public final @Nullable String text() {
    Expr chosen = chosen();
    String text = chosen == null ? null : chosen.text();
    return chosen == null || text == null ? null : Charsets.chosen(this, chosen, text);
  }
}
