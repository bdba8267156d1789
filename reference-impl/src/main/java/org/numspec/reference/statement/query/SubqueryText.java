package org.numspec.reference.statement.query;

import java.util.List;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.operator.Comparison;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.SqlMode;
import org.numspec.reference.statement.query.from.Relation;
import org.numspec.reference.syntax.Query;
import org.numspec.reference.table.Schema;
import org.numspec.reference.util.Lists;

/**
 * Prints a subquery as a message quotes it. A server prints what its planner has left, so only a
 * query that the planner leaves alone can be printed.
 */
final class SubqueryText {
  private SubqueryText() {}

  static UnsupportedSql unprintable() {
    return new UnsupportedSql("a message that quotes a subquery as the planner has left it");
  }

  /** Without {@code items}, the select list is 1. */
  static String of(Context context, RowSource source, boolean items) {
    if (!(source instanceof Selection selection)) {
      throw unprintable();
    }
    SelectBlock block = selection.block();
    Query.Select select = block.written();
    Query.TableName table = select.table();
    List<Relation> tables = block.frame().relations();
    List<Expr> conditions = block.nest().conditions();
    if (table == null
        || !tables.get(0).layout().name().equals(table.name())
        || tables.get(0).content().isDerived()
        || block.hasGroupBy()
        || block.having() != null
        || select.distinct()
        || !conditions.isEmpty() && !(tables.get(0).keys().isEmpty() && isPlain(conditions.get(0)))
        || block.isGrouped() && select.filter().hasLimit()) {
      throw unprintable();
    }
    String quote = context.has(SqlMode.ANSI_QUOTES) ? "\"" : "`";
    StringBuilder text = new StringBuilder("(select ");
    text.append(items ? block.items().get(0).expr().sql() : "1")
        .append(" from ")
        .append(quote + Schema.NAME + quote + "." + quote + table.name() + quote)
        .append(table.alias().equals(table.name()) ? "" : " " + quote + table.alias() + quote)
        .append(conditions.isEmpty() ? "" : " where " + conditions.get(0).sql());
    if (!block.order().isEmpty() && !block.isGrouped()) {
      text.append(" order by ")
          .append(
              String.join(
                  ",",
                  Lists.map(
                      block.order(), key -> key.expr().sql() + (key.descending() ? " desc" : ""))));
    }
    Query.Filter filter = select.filter();
    if (filter.hasLimit()) {
      text.append(" limit ").append(filter.offset() == 0 ? "" : filter.offset() + ",");
      text.append(filter.limit());
    }
    return text.append(")").toString();
  }

  private static boolean isPlain(Expr condition) {
    return condition instanceof Comparison
        && Lists.all(condition.operands, operand -> Relation.Cell.of(operand) != null);
  }
}
