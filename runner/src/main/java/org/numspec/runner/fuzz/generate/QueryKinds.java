package org.numspec.runner.fuzz.generate;

import java.util.List;

/** The wide kinds of case about groups, joins, subqueries, derived tables and views. */
final class QueryKinds {
  static final List<CaseKind> ALL = List.of();

  private QueryKinds() {}
}
