package org.numspec.reference.expr;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.TextCondition;
import org.numspec.reference.release.TextTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.text.Collation;
import org.numspec.reference.type.Charset;
import org.numspec.reference.type.SqlType;
import org.numspec.reference.util.Lists;

/** Settles which of several operands' collations prevails, and fails where none may. */
public final class CollationMix {
  private CollationMix() {}

  /** For operands that become one string. Two collations that tie leave it without one. */
  public static void checkJoined(Context context, String operation, List<Expr> operands) {
    check(context, operation, operands, false);
  }

  /** For operands that are compared as text. */
  public static void checkCompared(Context context, String operation, List<Expr> operands) {
    check(context, operation, operands, true);
  }

  private static void check(
      Context context, String operation, List<Expr> operands, boolean compared) {
    Charset common = prevailing(context, Expr.types(operands), compared);
    boolean convertsAll = compared && context.has(TextTrait.COMPARISON_CONVERTS_ALL_DIGITS);
    if (common != null && (convertsAll || !Lists.any(operands, each -> resists(each, common)))) {
      return;
    }
    List<String> parts =
        Lists.map(operands, operand -> described(context, operand.type().charset()));
    throw switch (parts.size()) {
      case 2 -> TextCondition.TWO_COLLATIONS.error(parts.get(0), parts.get(1), operation);
      case 3 -> TextCondition.THREE_COLLATIONS.error(String.join(", ", parts), operation);
      default -> TextCondition.MANY_COLLATIONS.error(operation);
    };
  }

  /** The same for the parts of a UNION, whose message names none. */
  public static void checkUnited(Context context, List<SqlType> types) {
    if (prevailing(context, types, true) == null) {
      throw TextCondition.MANY_COLLATIONS.error("UNION");
    }
  }

  /** Null if they do not mix, or if they tie where one is {@code needed}. */
  static @Nullable Charset prevailing(Context context, List<SqlType> types, boolean needed) {
    Charset common = types.get(0).charset();
    for (int i = 1; common != null && i < types.size(); i++) {
      common = merged(context, common, types.get(i).charset());
      if (needed && common != null && common.origin() == Charset.Origin.TIE) {
        return null;
      }
    }
    return common;
  }

  /** Whether the release will not convert this operand to that character set. */
  private static boolean resists(Expr operand, Charset target) {
    return !target.binary()
        && !target.encoding().isUnicode()
        && operand instanceof TextFunction function
        && function.staysUnicode()
        && !operand.isConstant();
  }

  private static String described(Context context, Charset charset) {
    String origin =
        switch (charset.origin()) {
          case EXPLICIT -> "EXPLICIT";
          case TIE -> "NONE";
          case COLUMN_OR_CAST -> "IMPLICIT";
          case SYSTEM -> "SYSCONST";
          case LITERAL -> "COERCIBLE";
          case NUMBER -> "NUMERIC";
          case NULL -> context.has(TextTrait.TIED_COLLATION_YIELDS) ? "NULL" : "IGNORABLE";
        };
    return "("
        + Charsets.ownCollation(context, charset).sqlName(context.release())
        + ","
        + origin
        + ")";
  }

  /** The firmer of the two; between equals, the one that can hold the other or sorts by code. */
  private static @Nullable Charset merged(Context context, Charset one, Charset other) {
    int order = Integer.compare(weakness(context, one), weakness(context, other));
    Collation first = Charsets.collation(context, one);
    Collation second = Charsets.collation(context, other);
    if (order != 0) {
      Charset firm = order < 0 ? one : other;
      Charset weak = order < 0 ? other : one;
      boolean yields =
          weak.origin().compareTo(Charset.Origin.SYSTEM) >= 0
              || weak.binary()
              || reach(order < 0 ? first : second) >= reach(order < 0 ? second : first)
              || firm.encoding().isUnicode();
      return yields ? firm : null;
    }
    if (first.encoding() != second.encoding()) {
      return reach(first) > reach(second) ? one : other;
    }
    if (first == second) {
      return one;
    }
    if (one.origin() == Charset.Origin.EXPLICIT) {
      return null;
    }
    if (first.sortsByCode() == second.sortsByCode()) {
      return new Charset(Collation.byCode(first.encoding()), Charset.Origin.TIE);
    }
    return first.sortsByCode() ? one : other;
  }

  private static int weakness(Context context, Charset charset) {
    boolean yields =
        charset.origin() == Charset.Origin.TIE && context.has(TextTrait.TIED_COLLATION_YIELDS);
    return yields ? Integer.MAX_VALUE : charset.origin().ordinal();
  }

  /** Each character set can hold those of a lower reach. */
  private static int reach(Collation collation) {
    return collation == Collation.BINARY ? Integer.MAX_VALUE : collation.encoding().ordinal();
  }
}
