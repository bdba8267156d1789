package org.numspec.reference.expr;

import java.util.List;
import org.numspec.reference.release.ConditionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.util.Lists;

/** Prints operators and functions the way that a server does in error 1690. */
public final class SqlText {
  private SqlText() {}

  public static String call(String name, List<Expr> arguments) {
    return name + "(" + String.join(",", Lists.map(arguments, Expr::sql)) + ")";
  }

  public static String of(Context context, Operator operator, List<Expr> operands) {
    List<String> parts = operands.stream().map(Expr::sql).toList();
    String first = parts.get(0);
    String name = operator.text();
    return switch (operator) {
      case ADD,
          SUBTRACT,
          MULTIPLY,
          DIVIDE,
          INTEGER_DIVIDE,
          MODULO,
          BIT_OR,
          BIT_AND,
          BIT_XOR,
          SHIFT_LEFT,
          SHIFT_RIGHT,
          EQUAL,
          NOT_EQUAL,
          LESS,
          LESS_OR_EQUAL,
          GREATER,
          GREATER_OR_EQUAL,
          NULL_SAFE_EQUAL,
          AND,
          OR,
          XOR ->
          "(" + String.join(" " + name + " ", parts) + ")";
      case BETWEEN, NOT_BETWEEN ->
          "(" + first + " " + name + " " + parts.get(1) + " and " + parts.get(2) + ")";
      case IN, NOT_IN ->
          "(" + first + " " + name + " (" + String.join(",", parts.subList(1, parts.size())) + "))";
      case IS_NULL ->
          context.has(ConditionTrait.STANDARD_PREDICATE_TEXT)
              ? "(" + first + " is null)"
              : "isnull(" + first + ")";
      case IS_NOT_NULL, IS_TRUE, IS_NOT_TRUE, IS_FALSE, IS_NOT_FALSE ->
          "(" + first + " " + name + ")";
      case NOT -> "(not(" + first + "))";
      case NEGATE, BIT_NOT -> call(name, operands);
    };
  }
}
