package org.numspec.reference.expr.variable;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.type.Charset;
import org.numspec.reference.type.SqlType;

/** The type that an operator or a function gives an operand that has none of its own. */
public final class Places {
  private static final SqlType SIGNED = SqlType.integer(false, 1);
  private static final SqlType EXACT = SqlType.decimal(false, 1, 0);

  /** What each argument of a function is expected to be; the last stands for any further ones. */
  private static final Map<String, List<SqlType>> ARGUMENTS = new HashMap<>();

  private static final Set<String> CHOICES =
      Set.of("COALESCE", "IFNULL", "NULLIF", "GREATEST", "LEAST");

  static {
    expect("ROUND TRUNCATE", EXACT, SIGNED);
    expect("BIT_COUNT", SIGNED);
    expect("FORMAT", EXACT, SIGNED, SqlType.NULL);
    expect("BIN OCT CONV", SqlType.NULL, SIGNED);
    expect("CONCAT HEX CRC32 LENGTH CHAR_LENGTH STRCMP REPLACE ISNULL", SqlType.NULL);
    expect(
        "ABS SIGN FLOOR CEIL CEILING SQRT POW POWER EXP LN LOG LOG2 LOG10 SIN COS TAN COT ASIN ACOS ATAN ATAN2 DEGREES RADIANS",
        SqlType.DOUBLE);
  }

  private Places() {}

  private static void expect(String functions, SqlType... types) {
    for (String function : functions.split(" ")) {
      ARGUMENTS.put(function, List.of(types));
    }
  }

  /**
   * The node's operands, with a type for each that is still open. For CASE, they are its results.
   */
  public static List<Expr> derive(Context context, Node node, List<Expr> operands) {
    for (int i = 0; i < operands.size(); i++) {
      if (isOpen(operands.get(i))) {
        return typed(context, node, operands);
      }
    }
    return operands;
  }

  private static List<Expr> typed(Context context, Node node, List<Expr> operands) {
    if (node instanceof Node.Cast cast && cast.operand() instanceof Node.Parameter marker) {
      context.markers().pin(marker.index());
    }
    List<SqlType> types = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      types.add(expected(node, operands, i));
    }
    List<Expr> typed = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      typed.add(Untyped.in(types.get(i), operands.get(i)));
    }
    return typed;
  }

  private static boolean isOpen(Expr expr) {
    return expr instanceof Untyped untyped && untyped.isOpen();
  }

  /** NULL stands for text. */
  private static SqlType expected(Node node, List<Expr> operands, int position) {
    if (node instanceof Node.Call call) {
      return ofOperator(call.operator(), operands);
    } else if (node instanceof Node.Function function) {
      return ofFunction(function.name(), operands, position);
    } else if (node instanceof Node.Cast cast) {
      return switch (cast.type()) {
        case SIGNED, UNSIGNED -> SIGNED;
        case DECIMAL -> EXACT;
        case FLOAT, DOUBLE -> SqlType.DOUBLE;
      };
    } else if (node instanceof Node.Aggregate aggregate) {
      return switch (aggregate.fold().name()) {
        case "MIN", "MAX", "COUNT" -> SqlType.NULL;
        case "BIT_AND", "BIT_OR", "BIT_XOR" -> SIGNED;
        default -> SqlType.DOUBLE;
      };
    }
    return ofOthers(operands, SqlType.NULL);
  }

  private static SqlType ofOperator(Operator operator, List<Expr> operands) {
    return switch (operator) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, MODULO, NEGATE -> ofOthers(operands, SqlType.DOUBLE);
      case BIT_NOT -> SqlType.text(1, Charset.BYTES);
      case INTEGER_DIVIDE, BIT_OR, BIT_AND, BIT_XOR, SHIFT_LEFT, SHIFT_RIGHT ->
          ofOthers(operands, SIGNED);
      default -> operator.isLogic() ? SIGNED : ofOthers(operands, SqlType.NULL);
    };
  }

  private static SqlType ofFunction(String name, List<Expr> operands, int position) {
    if (name.equals("IF")) {
      return position == 0 ? SIGNED : ofOthers(operands.subList(1, 3), SqlType.NULL);
    }
    if (CHOICES.contains(name)) {
      return ofOthers(operands, SqlType.NULL);
    }
    List<SqlType> types = ARGUMENTS.get(name);
    if (types == null) {
      throw new UnsupportedSql("an operand without a type in " + name);
    }
    return types.get(Math.min(position, types.size() - 1));
  }

  /** The type of the first operand that has one. */
  private static SqlType ofOthers(List<Expr> operands, SqlType otherwise) {
    return operands.stream()
        .filter(operand -> !isOpen(operand) && !operand.type().isNull())
        .map(Expr::type)
        .findFirst()
        .orElse(otherwise);
  }
}
