package org.numspec.runner.fuzz.generate;

import java.util.List;

/** The wide kinds of case about functions and text in expressions. */
final class ExpressionKinds {
  static final List<CaseKind> ALL =
      List.of(
          new CaseKind("function", 70, dice -> new FunctionCases(dice).ofConstants()),
          new CaseKind("column-function", 30, dice -> new FunctionCases(dice).ofColumns()),
          new CaseKind("statistic", 20, dice -> new FunctionCases(dice).statistic()),
          new CaseKind("text-number", 35, dice -> new TextExpressionCases(dice).asNumber()),
          new CaseKind("collation", 15, dice -> new TextExpressionCases(dice).collated()));

  private ExpressionKinds() {}
}
