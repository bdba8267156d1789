package org.numspec.reference.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression as it was written. */
public sealed interface Node {
  /** The forms of literal. */
  enum Form {
    INTEGER,
    DECIMAL,
    FLOAT,
    STRING,
    HEX,
    BITS,
    TRUE,
    FALSE,
    NULL
  }

  /** The types that CAST produces. */
  enum CastType {
    SIGNED,
    UNSIGNED,
    DECIMAL,
    FLOAT,
    DOUBLE,
    CHAR
  }

  /** The aggregate functions. */
  enum Fold {
    MIN,
    MAX,
    SUM,
    AVG,
    COUNT;

    public boolean isExtreme() {
      return this == MIN || this == MAX;
    }
  }

  /** The text is a number's digits or a string's value. */
  record Literal(Form form, String text) implements Node {}

  /** A column, or in ORDER BY an alias. */
  record Name(@Nullable String table, String column) implements Node {}

  /** A session variable, by its name in lower case. */
  record Variable(String name) implements Node {}

  /** An operator or a function, applied. */
  record Call(Operator operator, List<Node> operands) implements Node {
    public Call(Operator operator, Node... operands) {
      this(operator, List.of(operands));
    }
  }

  /**
   * A CAST.
   *
   * @param length DECIMAL's precision or CHAR's limit, or -1 where none is given
   * @param label the name that a warning gives the result
   */
  record Cast(Node operand, CastType type, int length, int scale, String label) implements Node {
    Cast(Node operand, CastType type, int length, int scale) {
      this(operand, type, length, scale, "(null)");
    }

    public Cast named(String name) {
      return new Cast(operand, type, length, scale, name);
    }
  }

  /** CASE in either form. */
  record Case(
      @Nullable Node subject, List<Node> conditions, List<Node> results, @Nullable Node otherwise)
      implements Node {}

  /** An aggregate; {@code COUNT(*)} counts the literal 0. */
  record Aggregate(Fold fold, boolean distinct, Node operand) implements Node {}
}
