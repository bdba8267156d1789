package org.numspec.reference.statement.definition;

import java.util.Map;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Control;
import org.numspec.reference.table.Schema;
import org.numspec.reference.table.Transaction;

/** Transactions and locks. */
final class Controls {
  private Controls() {}

  static void run(Context context, Schema schema, Control control) {
    Transaction transaction = schema.transaction();
    if (control instanceof Control.Begin begin) {
      schema.setLocks(Map.of());
      transaction.begin(begin.readOnly());
    } else if (control instanceof Control.End end) {
      transaction.end(context, end.commits(), end.chained());
    } else if (control instanceof Control.Savepoint savepoint) {
      transaction.setSavepoint(savepoint.name());
    } else if (control instanceof Control.RollBackTo rollBack) {
      transaction.rollBackTo(context, rollBack.name());
    } else if (control instanceof Control.ReleaseSavepoint release) {
      transaction.release(release.name());
    } else {
      lock(schema, ((Control.Lock) control).tables());
    }
  }

  private static void lock(Schema schema, Map<String, Boolean> tables) {
    if (!tables.isEmpty() || !schema.locks().isEmpty()) {
      schema.commitImplicitly();
    }
    schema.setLocks(Map.of());
    tables.keySet().forEach(name -> schema.open(name, false));
    schema.setLocks(tables);
  }
}
