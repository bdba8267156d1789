package org.numspec.reference.syntax;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A statement that changes rows. */
public sealed interface Change extends Statement {
  /** What becomes of a new row that has the key of an old one. */
  enum OnDuplicate {
    FAIL,
    IGNORE,
    REPLACE
  }

  /** Has either rows or a query. No columns means all of them. */
  record Insert(
      String table,
      OnDuplicate onDuplicate,
      List<String> columns,
      List<List<Optional<Node>>> rows,
      @Nullable Query query,
      @Nullable Upsert upsert)
      implements Change {
    public boolean ignore() {
      return onDuplicate == OnDuplicate.IGNORE;
    }
  }

  /** ON DUPLICATE KEY UPDATE, with the names that it has for the new row; those may be empty. */
  record Upsert(List<Setting> settings, String alias, List<String> aliasColumns) {}

  record Update(Query.TableName table, boolean ignore, List<Setting> settings, Query.Filter filter)
      implements Change {}

  record Delete(Query.TableName table, boolean ignore, Query.Filter filter) implements Change {}

  record LoadData(
      String file,
      boolean local,
      OnDuplicate onDuplicate,
      String table,
      String fieldEnd,
      String lineEnd,
      long skippedLines,
      List<String> columns)
      implements Change {}
}
