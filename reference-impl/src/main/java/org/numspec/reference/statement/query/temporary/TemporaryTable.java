package org.numspec.reference.statement.query.temporary;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Reference;
import org.numspec.reference.settings.Context;

/** A temporary table for some of a query's expressions, which are then read from it. */
public final class TemporaryTable {
  private final Context context;
  private final List<Reference> references;
  private final boolean certain;
  private final List<TemporaryColumn> columns = new ArrayList<>();
  private final List<Expr> readers = new ArrayList<>();
  private @Nullable Object[] current = {};

  /** Unless it is {@code certain} that a server uses the table, it must change no value or type. */
  public TemporaryTable(Context context, List<Reference> references, boolean certain) {
    this.certain = certain;
    this.context = context;
    this.references = references;
    for (Reference reference : references) {
      int position = columns.size();
      TemporaryColumn column = new TemporaryColumn(context, "", reference, true);
      columns.add(column);
      readers.add(column.column().reader(context, "", () -> current[position]));
      if (!certain
          && !readers.get(position).type().displayName().equals(reference.type().displayName())) {
        throw planMatters();
      }
    }
  }

  public static UnsupportedSql planMatters() {
    return new UnsupportedSql("a result that depends on whether a join uses a temporary table");
  }

  public @Nullable Object[] newRow() {
    return new Object[columns.size()];
  }

  public int position(Expr expr) {
    return references.indexOf(expr);
  }

  /** Evaluates what one reference points at now, and stores that in its column. */
  public @Nullable Object store(@Nullable Object[] row, int position) {
    row[position] = columns.get(position).store(references.get(position));
    context.diagnostics().stopIfFailed();
    return row[position];
  }

  /** From now on, the references read this row. */
  public void moveTo(@Nullable Object[] row) {
    current = row;
    for (int i = 0; i < readers.size(); i++) {
      references.get(i).pointAt(readers.get(i));
    }
  }

  /** From now on, the references evaluate their expressions again. */
  public void release() {
    references.forEach(reference -> reference.pointAt(reference.operand(0)));
  }
}
