package org.numspec.reference.syntax;

/** How a column gets a value that no statement gives it. */
public record Formula(Role role, Node node) {
  /** Stands for CURRENT_TIMESTAMP and its synonyms, as a whole value. Compare it by identity. */
  public static final Node NOW = new Node.Name(null, "CURRENT_TIMESTAMP");

  /** The ways to write one. */
  public enum Role {
    LITERAL_DEFAULT,
    EXPRESSION_DEFAULT,
    CLOCK_DEFAULT,
    VIRTUAL,
    STORED
  }

  public boolean isGenerated() {
    return role == Role.VIRTUAL || role == Role.STORED;
  }
}
