package org.numspec.reference.expr.cast;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.TextCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.Charsets;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.TextFunction;
import org.numspec.reference.settings.Context;
import org.numspec.reference.text.Collation;
import org.numspec.reference.text.Encoding;
import org.numspec.reference.type.Charset;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** COLLATE, which gives text another collation of its character set. */
public final class Collated extends TextFunction {
  public Collated(Context context, Expr operand, Collation collation) {
    super(
        context,
        "collate",
        SqlType.text(
            Charsets.lengthAsText(context, operand.type()),
            new Charset(collation, Charset.Origin.EXPLICIT)),
        List.of(operand));
    if (operand.type().kind() != Kind.TEXT || operand.type().isNull()) {
      throw new UnsupportedSql("COLLATE on what is not text");
    }
    Encoding encoding = Charsets.collation(context, operand.type().charset()).encoding();
    if (encoding != collation.encoding()) {
      throw TextCondition.COLLATION_OF_OTHER_CHARSET.error(
          collation.sqlName(context.release()), encoding.sqlName(context.release()));
    }
  }

  @Override
  protected @Nullable Object compute() {
    return operand(0).text();
  }

  @Override
  public String sql() {
    return "("
        + operand(0).sql()
        + " collate "
        + type().charset().collation().sqlName(context.release())
        + ")";
  }
}
