package org.numspec.runner.input;

/**
 * The user's input cannot be used. The message names the cause and, where there is one, the file
 * and line; the command line prints it without a stack trace and exits with status 2.
 */
public class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
