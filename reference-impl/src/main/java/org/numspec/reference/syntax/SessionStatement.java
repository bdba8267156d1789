package org.numspec.reference.syntax;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.settings.SystemVariable;

/** A statement about the session itself. An empty Optional is the word DEFAULT. */
public sealed interface SessionStatement extends Statement {
  /** One assignment of SET. */
  sealed interface Assignment {}

  record ToUserVariable(String name, Node value) implements Assignment {}

  record ToSystemVariable(SystemVariable variable, Optional<Node> value) implements Assignment {}

  record Names(String charset, @Nullable String collation) implements Assignment {}

  record SetVariables(List<Assignment> assignments) implements SessionStatement {}

  record Do(List<Node> values) implements SessionStatement {}

  record SelectInto(Query query, List<String> variables) implements SessionStatement {}

  /** The text is a string or a user variable. */
  record Prepare(String name, Node text) implements SessionStatement {}

  record Execute(String name, List<String> variables) implements SessionStatement {}

  record Deallocate(String name) implements SessionStatement {}

  record ShowWarnings(boolean errorsOnly, long offset, long limit) implements SessionStatement {}
}
