package org.numspec.reference.statement.change;

import org.numspec.reference.Outcome;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Change;
import org.numspec.reference.table.Schema;

/** Runs the statements that change rows. */
public final class Changes {
  private Changes() {}

  public static Outcome run(Context context, Schema schema, Change change) {
    long affected = affected(context, schema, change);
    return new Outcome.Done(affected, context.diagnostics().raised());
  }

  private static long affected(Context context, Schema schema, Change change) {
    if (change instanceof Change.Insert insert) {
      return new Inserter(context, schema, insert).run();
    }
    if (change instanceof Change.Update update) {
      return Updates.update(context, schema, update);
    }
    if (change instanceof Change.Delete delete) {
      return Updates.delete(context, schema, delete);
    }
    return new Loader(context, schema, (Change.LoadData) change).run();
  }
}
