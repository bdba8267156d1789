package org.numspec.reference.statement.query;

import java.util.List;
import java.util.function.UnaryOperator;
import org.numspec.reference.syntax.Query;
import org.numspec.reference.util.Lists;

/** Resolves any form of query. */
final class Queries {
  private Queries() {}

  /** It is {@code optional} if it will be merged into the inner side of an outer join. */
  static RowSource resolve(Surroundings around, Query query, boolean optional) {
    if (query instanceof Query.Select select) {
      return new Selection(around, new SelectBlock(around, select, optional));
    }
    if (query instanceof Query.With with) {
      return resolve(around.with(with.tables()), with.body(), optional);
    }
    return new UnionRows(around, (Query.Union) query);
  }

  /** The query with each of its own SELECTs changed. */
  static Query withSelects(Query query, UnaryOperator<Query.Select> change) {
    if (query instanceof Query.With with) {
      return new Query.With(with.tables(), withSelects(with.body(), change));
    }
    if (query instanceof Query.Union union) {
      return new Query.Union(
          Lists.map(union.parts(), part -> withSelects(part, change)),
          union.distinctParts(),
          union.filter());
    }
    return change.apply((Query.Select) query);
  }

  /** A server drops an ORDER BY that can change nothing for the query around this one. */
  static Query.Select unordered(Query.Select select) {
    Query.Filter filter = select.filter();
    return filter.hasLimit() || filter.order().isEmpty()
        ? select
        : select.with(new Query.Filter(filter.where(), List.of(), 0, filter.limit()));
  }
}
