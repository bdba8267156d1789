package org.numspec.reference.expr;

import java.util.List;
import org.numspec.reference.settings.Context;
import org.numspec.reference.type.SqlType;

/** A function applied to arguments. */
public abstract class ScalarFunction extends Computed {
  private final String name;

  /** The name is the one that messages print. */
  protected ScalarFunction(Context context, String name, SqlType type, List<Expr> arguments) {
    super(context, type, arguments);
    this.name = name;
  }

  public final String name() {
    return name;
  }

  @Override
  public String sql() {
    return SqlText.call(name, operands);
  }
}
