package org.numspec.reference.expr.variable;

import org.numspec.reference.expr.Expr;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.settings.Context;
import org.numspec.reference.type.Charset;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.SqlType;

/** An operand that may take its type from its place: a marker, or a variable never set. */
abstract class Untyped extends HeldValue {
  Untyped(Context context, SqlType type) {
    super(context, type);
  }

  /** Whether it has no type of its own. */
  abstract boolean isOpen();

  abstract Expr as(SqlType type);

  /** The expression, for a place of this type. Beside a BIT, an operand stays a string. */
  static Expr in(SqlType type, Expr expr) {
    return expr instanceof Untyped untyped && untyped.isOpen()
        ? untyped.as(type.dataType() == DataType.BIT ? SqlType.NULL : type)
        : expr;
  }

  /** The type that such an operand has beside one of the given type. */
  static SqlType widened(SqlType type) {
    return switch (type.kind()) {
      case INTEGER -> SqlType.integer(type.unsigned(), SqlType.BIGINT_LENGTH);
      case DECIMAL -> SqlType.decimal(false, Decimals.MAX_PRECISION, Decimals.MAX_SCALE);
      case REAL -> SqlType.DOUBLE;
      case TEXT ->
          SqlType.text(16_383, type.binary() && !type.isNull() ? Charset.BYTES : Charset.TEXT);
    };
  }
}
