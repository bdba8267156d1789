package org.numspec.reference.syntax;

import java.util.function.Predicate;
import org.numspec.reference.util.Lists;

/** How a column gets a value that no statement gives it. */
public record Formula(Role role, Node node) {
  /** Stands for CURRENT_TIMESTAMP and its synonyms, as a whole value. Compare it by identity. */
  public static final Node NOW = new Node.Name(null, "CURRENT_TIMESTAMP");

  /** The ways to write one. */
  public enum Role {
    LITERAL_DEFAULT,
    EXPRESSION_DEFAULT,
    CLOCK_DEFAULT,
    /** A call such as UUID(), which may be declared but not used. */
    UNKNOWN_DEFAULT,
    VIRTUAL,
    STORED
  }

  /** Whether an expression names one of these columns. */
  public static boolean reads(Node node, Predicate<String> column) {
    return node instanceof Node.Name name
        ? column.test(name.column())
        : Lists.any(node.children(), child -> reads(child, column));
  }

  public boolean isGenerated() {
    return role == Role.VIRTUAL || role == Role.STORED;
  }
}
