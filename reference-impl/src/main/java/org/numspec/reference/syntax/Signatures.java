package org.numspec.reference.syntax;

import org.jspecify.annotations.Nullable;
import org.numspec.reference.settings.Context;

/**
 * What the parser has to know of the scalar functions: which exist, and what arguments they take.
 */
public interface Signatures {
  /** What a call with too few or too many arguments is. */
  enum Miscount {
    /** Error 1582, as for most functions. */
    WRONG_COUNT,
    /** A syntax error, as the function is part of the grammar. */
    SYNTAX_ERROR,
    /** Perhaps another construct of the same name. */
    UNSUPPORTED
  }

  /** How many arguments a function takes. */
  record Signature(int fewest, int most, Miscount miscount) {}

  /** The signature of the function with this name in upper case, if it is modelled. */
  @Nullable Signature find(String name, Context context);
}
