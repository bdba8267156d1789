package org.numspec.reference.syntax;

import java.util.Optional;

/**
 * A statement as it was written. Where a value may be the word DEFAULT, that is an empty Optional.
 */
public interface Statement {
  /** {@code name = value}, for a column or a variable. */
  record Setting(Node.Name name, Optional<Node> value) {}
}
