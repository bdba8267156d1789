package org.numspec.runner.api;

/** A target could not start, broke or timed out. The message is shown to the user as one line. */
public final class TargetException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public TargetException(String message) {
    super(message);
  }

  public TargetException(String message, Throwable cause) {
    super(message, cause);
  }
}
