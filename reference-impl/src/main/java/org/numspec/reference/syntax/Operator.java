package org.numspec.reference.syntax;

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
}
