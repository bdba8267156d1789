package org.numspec.reference.table;

import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.release.StorageTrait;
import org.numspec.reference.settings.Context;

/**
 * Notices writes to tables of two engines in one transaction. Only InnoDB ends a transaction by
 * itself, so a write to MyISAM or MEMORY still counts in the statements after it.
 */
public final class EngineMix {
  private @Nullable Layout firstWritten;
  private boolean warned;
  private boolean commitDue;

  /** Call it before a statement writes to the table. */
  public void writing(Context context, Layout table) {
    Layout first = firstWritten;
    if (first == null) {
      firstWritten = table;
    } else if (first.engine() != table.engine()
        && !warned
        && context.has(StorageTrait.MIXED_ENGINES_DEPRECATED)) {
      warned = true;
      context.warn(
          StatementCondition.MIXED_ENGINES,
          table.engine().title(),
          first.engine().title(),
          Schema.qualified(table.name()),
          Schema.qualified(first.name()));
    }
  }

  /** The current statement uses InnoDB or the data dictionary. */
  public void commitAfterStatement() {
    commitDue = true;
  }

  boolean isCommitDue() {
    return commitDue;
  }

  void endStatement(boolean inTransaction) {
    if (commitDue && !inTransaction) {
      reset();
    }
  }

  void reset() {
    firstWritten = null;
    warned = false;
    commitDue = false;
  }
}
