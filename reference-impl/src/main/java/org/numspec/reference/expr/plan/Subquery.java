package org.numspec.reference.expr.plan;

import java.util.List;
import org.numspec.reference.expr.Computed;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.settings.Context;
import org.numspec.reference.type.SqlType;
import org.numspec.reference.util.Lists;

/** A query inside an expression. Its operands are what it reads of the queries around it. */
public abstract class Subquery extends Computed {
  protected Subquery(Context context, SqlType type, List<Expr> operands) {
    super(context, type, operands);
  }

  @Override
  public final boolean isLate() {
    return true;
  }

  public static boolean isIn(Expr expr) {
    return expr instanceof Subquery || Lists.any(expr.operands, Subquery::isIn);
  }
}
