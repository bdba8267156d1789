package org.numspec.reference.expr.aggregate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Computed;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Ordering;
import org.numspec.reference.settings.Context;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.type.Charset;
import org.numspec.reference.type.SqlType;
import org.numspec.reference.util.Lists;

/** The arguments of {@code COUNT(DISTINCT a, b)} as one string, which is NULL if any of them is. */
public final class Combination extends Computed {
  private final List<Ordering> orderings;

  public Combination(Context context, List<Expr> values) {
    super(context, SqlType.text(0, Charset.FIRM_BYTES), values);
    this.orderings = Lists.map(values, value -> Ordering.of(context, value.type()));
  }

  @Override
  protected @Nullable Object compute() {
    StringBuilder joined = new StringBuilder();
    boolean whole = true;
    for (int i = 0; i < operands.size(); i++) {
      Object value = orderings.get(i).key(operand(i));
      whole &= value != null;
      String key = value == null ? "" : Bytes.encode(orderings.get(i).hashKey(value).toString());
      joined.append(key.length()).append(':').append(key);
    }
    return whole ? joined.toString() : null;
  }

  @Override
  public String sql() {
    return String.join(",", Lists.map(operands, Expr::sql));
  }
}
