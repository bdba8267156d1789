package org.numspec.reference.statement.query;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.numspec.reference.column.Column;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.resolve.Scope;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.SqlMode;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.table.Engine;
import org.numspec.reference.table.Layout;
import org.numspec.reference.table.Row;
import org.numspec.reference.table.Schema;

/** The row that a statement is at, and the names by which its expressions read that row. */
public final class Cursor {
  private static final Layout NO_TABLE = new Layout("", List.of(), List.of(), Engine.INNODB);

  private final Context context;
  private final Layout layout;
  private final String alias;
  private final Set<Integer> read = new HashSet<>();
  private Row row;

  public Cursor(Context context, Layout layout, String alias) {
    this.context = context;
    this.layout = layout;
    this.alias = alias;
    this.row = new Row(Collections.nCopies(layout.columns().size(), null));
  }

  /** For a statement that changes this table, and whose expressions may hold subqueries. */
  public Cursor(Context context, Schema schema, Layout layout, String alias) {
    this(context, layout, alias);
  }

  /** For expressions outside any table, which may hold subqueries. */
  public static Cursor none(Context context, Schema schema) {
    return new Cursor(context, schema, NO_TABLE, "");
  }

  public static Cursor none(Context context) {
    return new Cursor(context, NO_TABLE, "");
  }

  Layout layout() {
    return layout;
  }

  public void moveTo(Row next) {
    row = next;
  }

  /** The positions of the columns that expressions have asked for so far. */
  Set<Integer> columnsRead() {
    return read;
  }

  boolean isCalled(String name) {
    return name.equals(alias);
  }

  public Expr column(int position) {
    read.add(position);
    Column column = layout.columns().get(position);
    String quote = context.has(SqlMode.ANSI_QUOTES) ? "\"" : "`";
    return column.reader(
        context,
        quote + String.join(quote + "." + quote, Schema.NAME, alias, column.name()) + quote,
        () -> row.get(position));
  }

  /** The clause is what error 1054 calls the place, such as "field list". */
  public int position(Node.Name name, String clause) {
    int position =
        name.table() == null || isCalled(name.table()) ? layout.position(name.column()) : -1;
    if (position < 0) {
      throw ExpressionCondition.UNKNOWN_COLUMN.error(
          name.table() == null ? name.column() : name.table() + "." + name.column(), clause);
    }
    return position;
  }

  public Scope scope(String clause) {
    return name -> column(position(name, clause));
  }
}
