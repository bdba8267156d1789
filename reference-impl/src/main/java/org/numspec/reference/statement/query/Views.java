package org.numspec.reference.statement.query;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.diagnostics.QueryCondition;
import org.numspec.reference.diagnostics.SqlError;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.release.QueryTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Query;
import org.numspec.reference.syntax.ViewStatement;
import org.numspec.reference.table.Schema;
import org.numspec.reference.table.View;
import org.numspec.reference.util.Lists;

/** Makes, opens and drops views. */
public final class Views {
  private static final int LONGEST_NAME = 64;
  private static final Set<Integer> MISSING_OBJECT_CODES =
      Set.of(
          StatementCondition.NO_SUCH_TABLE.code(),
          ExpressionCondition.UNKNOWN_COLUMN.code(),
          QueryCondition.INVALID_VIEW.code());

  private Views() {}

  public static void run(Context context, Schema schema, ViewStatement statement) {
    schema.commitImplicitly();
    if (statement instanceof ViewStatement.Create create) {
      create(context, schema, create);
    } else {
      drop(context, schema, (ViewStatement.Drop) statement);
    }
  }

  private static void create(Context context, Schema schema, ViewStatement.Create create) {
    String name = create.name();

    Surroundings around = Surroundings.of(context, schema, null);
    RowSource source = Queries.resolve(around, create.query(), false);
    if (schema.permanent(name) != null || schema.isTaken(name) && !create.replace()) {
      throw create.replace()
          ? QueryCondition.NOT_A_VIEW.error(Schema.qualified(name))
          : StatementCondition.TABLE_EXISTS.error(name);
    }
    if (Lists.any(List.copyOf(around.tablesRead()), schema::hasTemporary)) {
      throw new UnsupportedSql("a view of a temporary table");
    }
    if (source.reads(name)) {
      throw StatementCondition.NO_SUCH_TABLE.error(Schema.qualified(name));
    }
    List<String> selected = Lists.map(source.outputs(), RowSource.Output::name);
    List<String> columns =
        columnNames(
            context,
            source,
            create.columns().isEmpty() ? madeNames(source, selected) : create.columns());
    if (create.merged() && !FromClause.isMergeable(create.query())) {
      context.warn(QueryCondition.VIEW_NOT_MERGED);
    }
    schema.putView(
        new View(
            name, columns, selected, withoutStars(create.query(), source), create.materialised()));
  }

  /** A view's {@code *} means the columns that there are when it is made. */
  private static Query withoutStars(Query query, RowSource source) {
    if (!(query instanceof Query.Select select && source instanceof Selection selection)) {
      return query;
    }
    List<Query.Item> items =
        Lists.map(
            selection.block().items(), item -> new Query.Item(item.node(), item.name(), true));
    return new Query.Select(
        select.distinct(), items, select.from(), select.groups(), select.having(), select.filter());
  }

  /** The query's names, but for those made from an expression that are too long or taken. */
  private static List<String> madeNames(RowSource source, List<String> selected) {
    List<String> names = new ArrayList<>();
    for (String name : selected) {
      boolean invalid = name.isEmpty() || name.length() > LONGEST_NAME || name.endsWith(" ");
      boolean made = source.hasMadeName(names.size());
      if (invalid && !made) {
        throw QueryCondition.BAD_COLUMN_NAME.error(name);
      }
      if (made && Lists.filter(selected, name::equalsIgnoreCase).size() > 1) {
        throw new UnsupportedSql("a view with two columns named after one expression");
      }
      names.add(invalid ? "Name_exp_" + (names.size() + 1) : name);
    }
    return names;
  }

  /** The names of a view's or a derived table's columns: those {@code given}, or the query's. */
  static List<String> columnNames(Context context, RowSource source, List<String> given) {
    List<String> names =
        given.isEmpty() ? Lists.map(source.outputs(), RowSource.Output::name) : given;
    if (names.size() != source.outputs().size()) {
      throw context.has(QueryTrait.COMMON_TABLE_EXPRESSIONS)
          ? QueryCondition.DERIVED_COLUMN_COUNT.error()
          : QueryCondition.VIEW_COLUMN_COUNT.error();
    }
    Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (String name : names) {
      if (!seen.add(name)) {
        throw StatementCondition.DUPLICATE_COLUMN.error(name);
      }
    }
    return names;
  }

  /** Resolves a view's query for one use. */
  static RowSource open(Surroundings around, View view, boolean optional) {
    Set<String> read = new HashSet<>(Set.of(view.name()));
    RowSource source;
    try {
      source = Queries.resolve(around.inView(read), view.query(), optional);
    } catch (SqlError error) {
      throw MISSING_OBJECT_CODES.contains(error.outcome().code())
          ? QueryCondition.INVALID_VIEW.error(Schema.qualified(view.name()))
          : error;
    }
    if (!Lists.map(source.outputs(), RowSource.Output::name).equals(view.selected())) {
      throw new UnsupportedSql("a view of * whose table has changed its columns");
    }
    Query.TableName target = around.target();
    if (target != null && read.contains(target.name())) {
      throw new UnsupportedSql("a view of the table that the statement changes");
    }
    around.tablesRead().addAll(read);
    return source;
  }

  private static void drop(Context context, Schema schema, ViewStatement.Drop drop) {
    List<String> missing = new ArrayList<>();
    List<String> views = new ArrayList<>();
    boolean atomic = context.has(QueryTrait.ATOMIC_DROP_VIEW);
    SqlError failure = null;
    for (String name : drop.names()) {
      String qualified = Schema.qualified(name);
      if (schema.view(name) != null) {
        views.add(name);
      } else if (schema.has(name)
          && (!drop.ifExists() || context.has(QueryTrait.DROP_VIEW_REFUSES_TABLE))) {
        failure = failure == null ? QueryCondition.NOT_A_VIEW.error(qualified) : failure;
      } else if (!drop.ifExists()) {
        missing.add(qualified);
      } else if (schema.has(name) && atomic) {
        context.diagnostics().note(QueryCondition.NOT_A_VIEW, qualified);
      } else {
        context.diagnostics().note(StatementCondition.UNKNOWN_TABLE, qualified);
      }
    }
    if (failure == null && !missing.isEmpty()) {
      failure = StatementCondition.UNKNOWN_TABLE.error(String.join(",", missing));
    }
    if (failure == null || !atomic) {
      views.forEach(schema::dropView);
    }
    if (failure != null) {
      throw failure;
    }
  }
}
