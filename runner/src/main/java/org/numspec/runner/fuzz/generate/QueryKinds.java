package org.numspec.runner.fuzz.generate;

import java.util.List;

/** The wide kinds of case about groups, joins, subqueries, derived tables and views. */
final class QueryKinds {
  static final List<CaseKind> ALL =
      List.of(
          new CaseKind("group", 40, dice -> new GroupCases(dice).group()),
          new CaseKind("distinct", 15, dice -> new GroupCases(dice).distinct()),
          new CaseKind("join", 30, dice -> new JoinCases(dice).join()),
          new CaseKind("lookup", 15, dice -> new JoinCases(dice).lookup()),
          new CaseKind("subquery", 30, dice -> new SubqueryCases(dice).any()),
          new CaseKind("derived", 25, dice -> new DerivedCases(dice).derived()),
          new CaseKind("view", 15, dice -> new DerivedCases(dice).view()));

  private QueryKinds() {}
}
