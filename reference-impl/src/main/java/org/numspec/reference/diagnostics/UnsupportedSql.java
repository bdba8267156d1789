package org.numspec.reference.diagnostics;

/** Ends a statement that the model cannot answer without guessing. */
public final class UnsupportedSql extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  public UnsupportedSql(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  public Result.Unsupported outcome() {
    return new Result.Unsupported(reason);
  }
}
