package org.numspec.reference.syntax;

import java.util.Map;

/** A statement about the session's transaction or its locks. */
public sealed interface Control extends Definition {
  record Begin(boolean readOnly) implements Control {}

  /** COMMIT or ROLLBACK; a chained one begins the next transaction. */
  record End(boolean commits, boolean chained) implements Control {}

  record Savepoint(String name) implements Control {}

  record RollBackTo(String name) implements Control {}

  record ReleaseSavepoint(String name) implements Control {}

  /** LOCK TABLES or, with none, UNLOCK TABLES. Each table's value is whether it may be written. */
  record Lock(Map<String, Boolean> tables) implements Control {}
}
