package org.numspec.reference.statement.change;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.diagnostics.TableCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.StoredValue;
import org.numspec.reference.expr.resolve.ChangeScope;
import org.numspec.reference.expr.resolve.Scope;
import org.numspec.reference.release.StorageTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.statement.query.Cursor;
import org.numspec.reference.statement.query.RowSource;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.table.Layout;

/** What names mean in the values of INSERT, UPDATE and ON DUPLICATE KEY UPDATE. */
final class RowScope implements ChangeScope {
  private static final String CLAUSE = "field list";

  private final Context context;
  private final Layout layout;
  private final Cursor cursor;
  private final Scope columns;
  private final RowFiller filler;
  private final @Nullable NewRow newRow;

  /**
   * The row that an INSERT tried to add.
   *
   * @param names the positions of the columns that its alias has, by their names in lower case
   * @param query the INSERT's, whose columns may be named too
   */
  record NewRow(
      Cursor cursor, String alias, Map<String, Integer> names, @Nullable RowSource query) {}

  RowScope(
      Context context, Layout layout, Cursor cursor, RowFiller filler, @Nullable NewRow newRow) {
    this.context = context;
    this.layout = layout;
    this.cursor = cursor;
    this.columns = cursor.scope(CLAUSE);
    this.filler = filler;
    this.newRow = newRow;
  }

  @Override
  public Expr column(Node.Name name) {
    if (newRow == null) {
      return columns.column(name);
    }
    Expr selected = newRow.query() == null ? null : newRow.query().column(name);
    if (selected != null) {
      boolean own = name.table() == null || name.table().equals(layout.name());
      if (own && layout.position(name.column()) >= 0) {
        throw TableCondition.AMBIGUOUS_COLUMN.error(
            name.table() == null ? name.column() : name.table() + "." + name.column());
      }
      return selected;
    }
    Integer aliased = newRow.names().get(name.column().toLowerCase(Locale.ROOT));
    if (aliased == null || name.table() != null && !name.table().equals(newRow.alias())) {
      return columns.column(name);
    }
    if (name.table() == null && layout.position(name.column()) >= 0) {
      throw TableCondition.AMBIGUOUS_COLUMN.error(name.column());
    }
    return newValue(newRow, aliased);
  }

  @Override
  public Expr subquery(Node node) {
    return columns.subquery(node);
  }

  @Override
  public Expr inserted(Node.Name column) {
    if (newRow == null) {
      throw new UnsupportedSql("VALUES() outside ON DUPLICATE KEY UPDATE");
    }
    if (context.has(StorageTrait.VALUES_FUNCTION_DEPRECATED)) {
      context.warn(
          ExpressionCondition.DEPRECATED_SYNTAX,
          "VALUES function",
          "an alias (INSERT INTO ... VALUES (...) AS alias) and replace VALUES(col) in the ON DUPLICATE KEY UPDATE clause with alias.col");
    }
    return newValue(newRow, cursor.position(column, CLAUSE));
  }

  private Expr newValue(NewRow tried, int position) {
    StoredValue value = (StoredValue) tried.cursor().column(position);
    return layout
        .columns()
        .get(position)
        .reader(context, "values(" + value.sql() + ")", value.source().reader());
  }

  @Override
  public Expr defaultOf(Node.Name column) {
    return filler.defaultOf(cursor.position(column, CLAUSE));
  }
}
