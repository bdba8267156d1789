package org.numspec.reports.diagnosis;

/**
 * Something that a scenario is about, and that a fault may therefore lie in.
 *
 * @param words a noun phrase that can start a sentence; for a rule or a claim, its sentence
 */
record Subject(Kind kind, String words) {
  /** Where two subjects explain the same results equally well, the earlier kind names them. */
  enum Kind {
    /** What MySQL did, such as clipping a value: a {@link Circumstance}. */
    CIRCUMSTANCE(1.1),
    /** A function, operator, type, attribute, clause or mode. */
    CONSTRUCT(1),
    /** A construct with one kind of operand. */
    USE(0.9),
    CLAIM(0.9),
    RULE(0.9),
    /** The name of a scenario that states no rule. */
    SCENARIO(0.5);

    final double weight;

    Kind(double weight) {
      this.weight = weight;
    }
  }

  static Subject construct(String words) {
    return new Subject(Kind.CONSTRUCT, words);
  }

  /** Whether a person wrote down that its scenarios belong together. */
  boolean stated() {
    return kind.compareTo(Kind.CLAIM) >= 0;
  }
}
