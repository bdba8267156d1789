package org.numspec.reference.syntax;

/** How tightly an operator binds, loosest first. */
enum Precedence {
  /** No operator: the expression ends here. */
  NONE,
  OR,
  XOR,
  AND,
  NOT,
  /** The comparisons, and IS. */
  COMPARISON,
  /** IN and BETWEEN. */
  PREDICATE,
  BIT_OR,
  BIT_AND,
  SHIFT,
  SUM,
  PRODUCT,
  BIT_XOR,
  CONCATENATION,
  PREFIX;

  private static final Precedence[] ALL = values();

  Precedence tighter() {
    return ALL[ordinal() + 1];
  }

  boolean isLooserThan(Precedence other) {
    return ordinal() < other.ordinal();
  }
}
