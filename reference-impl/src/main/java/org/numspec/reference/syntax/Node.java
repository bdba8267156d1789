package org.numspec.reference.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.text.Collation;
import org.numspec.reference.text.Encoding;

/** An expression as it was written. */
public sealed interface Node {
  /** The expressions directly inside this one, leaving out those of a query. */
  default List<Node> children() {
    return List.of();
  }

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

  /** The numeric types that CAST produces. */
  enum CastType {
    SIGNED,
    UNSIGNED,
    DECIMAL,
    FLOAT,
    DOUBLE
  }

  /** The aggregate functions. */
  enum Fold {
    MIN,
    MAX,
    SUM,
    AVG,
    COUNT,
    BIT_AND,
    BIT_OR,
    BIT_XOR,
    STDDEV_POP,
    STDDEV_SAMP,
    VAR_POP,
    VAR_SAMP;

    public boolean isExtreme() {
      return this == MIN || this == MAX;
    }
  }

  /**
   * A literal.
   *
   * @param text a number's digits or a string's value
   * @param introducer the character set written before it, as in {@code _latin1'a'}
   */
  record Literal(Form form, String text, @Nullable Encoding introducer) implements Node {
    public Literal(Form form, String text) {
      this(form, text, null);
    }
  }

  /** A scalar function, by its name in upper case, applied. */
  record Function(String name, List<Node> children) implements Node {}

  /** {@code operand COLLATE collation}. */
  record Collate(Node operand, Collation collation) implements Node {
    @Override
    public List<Node> children() {
      return List.of(operand);
    }
  }

  /**
   * A CAST to CHAR or BINARY, or CONVERT ... USING.
   *
   * @param limit the most characters to keep, or -1
   * @param encoding the character set, unless it is the connection's
   */
  record Recode(Node operand, int limit, @Nullable Encoding encoding, boolean using)
      implements Node {
    @Override
    public List<Node> children() {
      return List.of(operand);
    }
  }

  /** A column, or in ORDER BY an alias. */
  record Name(@Nullable String schema, @Nullable String table, String column) implements Node {
    public Name(@Nullable String table, String column) {
      this(null, table, column);
    }
  }

  /** {@code VALUES(column)}: what an INSERT would have stored. */
  record Inserted(Name column) implements Node {}

  /** {@code DEFAULT(column)}. */
  record DefaultOf(Name column) implements Node {}

  /** {@code @name}, or with a value {@code @name := value}. */
  record UserVariable(String name, @Nullable Node assigned) implements Node {
    @Override
    public List<Node> children() {
      return assigned == null ? List.of() : List.of(assigned);
    }
  }

  /** A {@code ?}, counted from 0. */
  record Parameter(int index) implements Node {}

  /** A query that stands for its one value. */
  record Subquery(Query query) implements Node {}

  /** {@code EXISTS (query)}. */
  record Exists(Query query) implements Node {}

  /** A comparison with ANY or ALL of a query's rows; IN is {@code = ANY}. */
  record Quantified(Node subject, Operator comparison, boolean all, Query query) implements Node {
    @Override
    public List<Node> children() {
      return List.of(subject);
    }
  }

  /** Two or more values that are compared together. */
  record Row(List<Node> children) implements Node {}

  /** A session variable, by its name in lower case. */
  record Variable(String name) implements Node {}

  /** An operator, applied. */
  record Call(Operator operator, List<Node> operands) implements Node {
    public Call(Operator operator, Node... operands) {
      this(operator, List.of(operands));
    }

    @Override
    public List<Node> children() {
      return operands;
    }
  }

  /**
   * A CAST to a number.
   *
   * @param length DECIMAL's precision, or -1 where none is given
   * @param label the name that a warning gives the result
   */
  record Cast(Node operand, CastType type, int length, int scale, String label) implements Node {
    Cast(Node operand, CastType type, int length, int scale) {
      this(operand, type, length, scale, "(null)");
    }

    public Cast named(String name) {
      return new Cast(operand, type, length, scale, name);
    }

    @Override
    public List<Node> children() {
      return List.of(operand);
    }
  }

  /** CASE in either form. */
  record Case(
      @Nullable Node subject, List<Node> conditions, List<Node> results, @Nullable Node otherwise)
      implements Node {
    @Override
    public List<Node> children() {
      List<Node> all = new ArrayList<>();
      if (subject != null) {
        all.add(subject);
      }
      all.addAll(conditions);
      all.addAll(results);
      if (otherwise != null) {
        all.add(otherwise);
      }
      return all;
    }
  }

  /**
   * An aggregate. {@code COUNT(*)} counts the literal 0, and {@code COUNT(DISTINCT a, b)} a Row.
   */
  record Aggregate(Fold fold, boolean distinct, Node operand) implements Node {
    @Override
    public List<Node> children() {
      return List.of(operand);
    }
  }
}
