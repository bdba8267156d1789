package org.numspec.runner.steps;

import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;

/** What a Then-step asks of an answer. */
interface Check {
  /** How the answer falls short, or null if it does not. */
  @Nullable Mismatch judge(Answer answer);
}
