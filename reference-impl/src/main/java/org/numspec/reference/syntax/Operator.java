package org.numspec.reference.syntax;

import org.jspecify.annotations.Nullable;

/** The operators of the subset, with the text that messages print. */
public enum Operator {
  ADD("+"),
  SUBTRACT("-"),
  MULTIPLY("*"),
  DIVIDE("/"),
  INTEGER_DIVIDE("DIV"),
  MODULO("%"),
  NEGATE("-"),
  BIT_OR("|"),
  BIT_AND("&"),
  BIT_XOR("^"),
  BIT_NOT("~"),
  SHIFT_LEFT("<<"),
  SHIFT_RIGHT(">>"),
  EQUAL("="),
  NOT_EQUAL("<>"),
  LESS("<"),
  LESS_OR_EQUAL("<="),
  GREATER(">"),
  GREATER_OR_EQUAL(">="),
  NULL_SAFE_EQUAL("<=>"),
  BETWEEN("between"),
  NOT_BETWEEN("not between"),
  IN("in"),
  NOT_IN("not in"),
  IS_NULL("is null"),
  IS_NOT_NULL("is not null"),
  IS_TRUE("is true"),
  IS_NOT_TRUE("is not true"),
  IS_FALSE("is false"),
  IS_NOT_FALSE("is not false"),
  NOT("not"),
  AND("and"),
  OR("or"),
  XOR("xor");

  private final String text;

  Operator(String text) {
    this.text = text;
  }

  public String text() {
    return text;
  }

  /** Whether the operands are conditions. */
  public boolean isLogic() {
    return compareTo(IS_TRUE) >= 0 && compareTo(XOR) <= 0;
  }

  /** Whether the result is a truth value by construction. */
  public boolean isPredicate() {
    return compareTo(EQUAL) >= 0 && compareTo(XOR) <= 0;
  }

  /** The operator that NOT turns this one into, if there is one. */
  public @Nullable Operator opposite() {
    return switch (this) {
      case EQUAL -> NOT_EQUAL;
      case NOT_EQUAL -> EQUAL;
      case LESS -> GREATER_OR_EQUAL;
      case GREATER_OR_EQUAL -> LESS;
      case GREATER -> LESS_OR_EQUAL;
      case LESS_OR_EQUAL -> GREATER;
      case BETWEEN -> NOT_BETWEEN;
      case NOT_BETWEEN -> BETWEEN;
      case IN -> NOT_IN;
      case NOT_IN -> IN;
      case IS_NULL -> IS_NOT_NULL;
      case IS_NOT_NULL -> IS_NULL;
      case IS_TRUE -> IS_NOT_TRUE;
      case IS_NOT_TRUE -> IS_TRUE;
      case IS_FALSE -> IS_NOT_FALSE;
      case IS_NOT_FALSE -> IS_FALSE;
      case AND -> OR;
      case OR -> AND;
      default -> null;
    };
  }
}
