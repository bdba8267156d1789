package org.numspec.reference.syntax;

/** Bounds on input, far above real use, that keep every statement quick and off the stack's end. */
public final class Limits {
  /** Characters in one statement. */
  public static final int STATEMENT_LENGTH = 16 * 1024 * 1024;

  /** Parentheses, calls and prefix operators inside one another. */
  static final int NESTING = 100;

  /** Operators from the top of an expression down to its deepest operand. */
  public static final int DEPTH = 500;

  /** Characters in a number's literal. */
  static final int NUMBER_LENGTH = 100_000;

  /** How often one operand may be evaluated for a row, by nested functions that each repeat it. */
  public static final int EVALUATIONS = 20_000;

  /** Bytes in the result of HEX, which doubles with every level. */
  public static final int STRING_LENGTH = 4 * 1024 * 1024;

  private Limits() {}
}
