package org.numspec.reference.syntax;

import java.util.List;

/** A statement that defines or drops views. */
public sealed interface ViewStatement extends Statement {
  /**
   * CREATE VIEW.
   *
   * @param columns the names that replace the query's, if any
   * @param materialised whether it says ALGORITHM=TEMPTABLE
   */
  record Create(
      String name,
      boolean replace,
      boolean materialised,
      boolean merged,
      List<String> columns,
      Query query)
      implements ViewStatement {}

  record Drop(List<String> names, boolean ifExists) implements ViewStatement {}
}
