package org.numspec.reports.model;

/** A baseline or results file cannot be used. The message names the file and the cause. */
public final class ReportInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public ReportInputException(String message) {
    super(message);
  }
}
