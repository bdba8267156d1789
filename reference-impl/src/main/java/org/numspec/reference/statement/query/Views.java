package org.numspec.reference.statement.query;

import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.ViewStatement;
import org.numspec.reference.table.Schema;

/** CREATE VIEW and DROP VIEW. */
public final class Views {
  private Views() {}

  public static void run(Context context, Schema schema, ViewStatement statement) {
    throw new UnsupportedSql("views");
  }
}
