package org.numspec.reference.expr;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.release.ExpressionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.type.Charset;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.SqlType;

/** NULLIF, which evaluates its first operand once to compare it and again to return it. */
final class NullIf extends Choice {
  private final Comparison equality;

  NullIf(Context context, List<Expr> operands) {
    super(context, resultType(context, operands.get(0).type(), operands.get(1).type()), operands);
    this.equality = new Comparison(context, Operator.EQUAL, operands);
  }

  private static SqlType resultType(Context context, SqlType first, SqlType second) {
    if (context.has(ExpressionTrait.LENGTHS_FOLLOW_TYPES)) {
      return first;
    }
    return switch (first.kind()) {
      case INTEGER -> first.withDataType(DataType.BIGINT).withCharset(Charset.NUMBER);
      case DECIMAL -> first.withDataType(DataType.DECIMAL).withCharset(Charset.NUMBER);
      case REAL -> first.withDataType(DataType.DOUBLE).withCharset(Charset.NUMBER);
      case TEXT ->
          first.withDataType(DataType.VARCHAR).withCharset(first.charset().merge(second.charset()));
    };
  }

  @Override
  @Nullable Expr choose() {
    return Boolean.TRUE.equals(equality.truth()) ? null : operand(0);
  }

  @Override
  public boolean isNullable() {
    return true;
  }

  @Override
  public String sql() {
    return SqlText.of(context, Operator.NULLIF, operands);
  }
}
