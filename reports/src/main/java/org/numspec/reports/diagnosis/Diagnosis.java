package org.numspec.reports.diagnosis;

/**
 * What is behind one result.
 *
 * @param cause the same for all the results that one fix would mend; empty if nothing is wrong
 * @param complexity of the results of one cause, the one with the least explains it best
 * @param statement the index of the statement that shows it, or -1
 */
public record Diagnosis(String cause, Harm harm, int complexity, int statement) {
  public static final Diagnosis NONE = of("", Harm.NONE);

  public static Diagnosis of(String cause, Harm harm) {
    return new Diagnosis(cause, harm, 0, -1);
  }
}
