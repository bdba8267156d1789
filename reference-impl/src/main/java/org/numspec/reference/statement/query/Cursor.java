package org.numspec.reference.statement.query;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.resolve.Scope;
import org.numspec.reference.settings.Context;
import org.numspec.reference.statement.query.from.Names;
import org.numspec.reference.statement.query.from.Relation;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.syntax.Query;
import org.numspec.reference.table.Engine;
import org.numspec.reference.table.Layout;
import org.numspec.reference.table.Row;
import org.numspec.reference.table.Schema;

/** The row that a change is at, and the names by which its expressions read that row. */
public final class Cursor {
  private static final Layout NO_TABLE = new Layout("", List.of(), List.of(), Engine.INNODB);

  private final Relation relation;
  private final Names names;
  private final @Nullable Surroundings around;

  private Cursor(Context context, Layout layout, String alias, @Nullable Surroundings around) {
    this.relation =
        new Relation(context, layout, List.of(Schema.NAME, alias), layout.keys(), NO_ROWS, false);
    this.names = Names.of(relation, alias, Schema.qualified(alias));
    this.around = around;
  }

  /** Whoever has the cursor moves it. */
  private static final Relation.Content NO_ROWS = key -> List.of();

  /** For expressions that may hold no subquery. */
  public Cursor(Context context, Layout layout, String alias) {
    this(context, layout, alias, null);
  }

  /** For a statement that changes this table, and whose expressions may hold subqueries. */
  public Cursor(Context context, Schema schema, Layout layout, String alias) {
    this(
        context,
        layout,
        alias,
        Surroundings.of(context, schema, new Query.TableName(layout.name(), alias)));
  }

  /** For expressions outside any table, which may hold subqueries. */
  public static Cursor none(Context context, Schema schema) {
    return new Cursor(context, schema, NO_TABLE, "");
  }

  public static Cursor none(Context context) {
    return new Cursor(context, NO_TABLE, "");
  }

  Relation relation() {
    return relation;
  }

  public void moveTo(Row next) {
    relation.moveTo(next);
  }

  public Expr column(int position) {
    return relation.column(position);
  }

  /** The clause is what error 1054 calls the place, such as "field list". */
  public int position(Node.Name name, String clause) {
    if (names.find(name, clause) == null) {
      throw ExpressionCondition.UNKNOWN_COLUMN.error(Names.written(name), clause);
    }
    return relation.layout().position(name.column());
  }

  public Scope scope(String clause) {
    return around == null
        ? name -> column(position(name, clause))
        : new ColumnScope(around, names, clause, null);
  }
}
