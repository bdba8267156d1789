package org.numspec.runner.fuzz.generate;

import java.util.List;

/** The wide kinds of case about functions and text in expressions. */
final class ExpressionKinds {
  static final List<CaseKind> ALL = List.of();

  private ExpressionKinds() {}
}
