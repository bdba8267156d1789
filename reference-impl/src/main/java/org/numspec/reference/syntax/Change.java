package org.numspec.reference.syntax;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A statement that changes rows. */
public sealed interface Change extends Statement {
  /** Has either rows or a query. No columns means all of them. */
  record Insert(
      String table,
      boolean ignore,
      List<String> columns,
      List<List<Optional<Node>>> rows,
      @Nullable Query query)
      implements Change {}

  record Update(Query.TableName table, boolean ignore, List<Setting> settings, Query.Filter filter)
      implements Change {}

  record Delete(Query.TableName table, boolean ignore, Query.Filter filter) implements Change {}

  record LoadData(
      String file,
      boolean local,
      boolean ignore,
      String table,
      String fieldEnd,
      String lineEnd,
      long skippedLines,
      List<String> columns)
      implements Change {}
}
