package org.numspec.reports.verdict;

/** Something that a reader should know about a verdict. */
enum Remark {
  STALE_DRIFT,
  SCENARIO_WRONG,
  LAST_DIGIT,
  FORBIDDEN_SKIP
}
