package org.numspec.reference.diagnostics;

/** Ends a statement with the error a server would send. */
public final class SqlError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int code;
  private final String sqlState;
  private final String text;

  SqlError(int code, String sqlState, String text) {
    // An error is an ordinary answer here, so it does not pay for a stack trace.
    super(text, null, false, false);
    this.code = code;
    this.sqlState = sqlState;
    this.text = text;
  }

  public Result.Failed outcome() {
    return new Result.Failed(code, sqlState, text);
  }
}
