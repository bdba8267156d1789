package org.numspec.runner.cli;

/** The exit statuses that every command shares. */
public final class ExitStatus {
  public static final int GREEN = 0;
  public static final int UNEXPECTED_RESULTS = 1;
  public static final int BAD_INPUT = 2;
  public static final int TARGET_BROKE = 3;

  /** A fault in numspec itself, which must not pass for a finding about a target. */
  public static final int INTERNAL_ERROR = 70;

  private ExitStatus() {}
}
