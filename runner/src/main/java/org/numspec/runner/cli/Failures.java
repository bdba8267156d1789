package org.numspec.runner.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.ReportInputException;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.input.BadInputException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The one place where an exception becomes a message and an exit status. */
final class Failures {
  private Failures() {}

  static int badUsage(ParameterException e, PrintWriter err) {
    String hint = "see '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'";
    String message = String.valueOf(e.getMessage());
    if (e instanceof UnmatchedArgumentException unmatched) {
      List<String> suggestions = unmatched.getSuggestions();
      hint = suggestions.isEmpty() ? hint : "did you mean " + suggestions.get(0) + "? " + hint;
      // What follows a mistyped option may be a URL with a password, so name only the first word.
      message = "unknown argument '" + unmatched.getUnmatched().get(0) + "'";
    }
    err.println("numspec: " + withoutUrls(message) + " (" + hint + ")");
    return ExitStatus.BAD_INPUT;
  }

  static int report(Throwable failure, PrintWriter out, PrintWriter err) {
    out.flush();
    Throwable e = failure instanceof UncheckedIOException io ? io.getCause() : failure;
    if (e instanceof BadInputException
        || e instanceof ReportInputException
        || e instanceof InvalidPathException) {
      return say(err, e.getMessage(), ExitStatus.BAD_INPUT);
    }
    if (e instanceof IOException io) {
      return say(err, describe(io), ExitStatus.BAD_INPUT);
    }
    if (e instanceof TargetException) {
      return say(err, e.getMessage(), ExitStatus.TARGET_BROKE);
    }
    if (e instanceof OutOfMemoryError) {
      String advice = "out of memory; raise -Xmx in NUMSPEC_JAVA_OPTS, or use --shard";
      return say(err, advice, ExitStatus.INTERNAL_ERROR);
    }
    err.println("numspec: internal error; please report it with this trace");
    failure.printStackTrace(err);
    return ExitStatus.INTERNAL_ERROR;
  }

  private static String withoutUrls(String message) {
    return message.replaceAll("jdbc:[^']*", "jdbc:...");
  }

  private static String describe(IOException e) {
    if (e instanceof NoSuchFileException) {
      return e.getMessage() + ": no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return e.getMessage() + ": permission denied";
    }
    if (e instanceof FileAlreadyExistsException) {
      return e.getMessage() + ": a file of that name is in the way";
    }
    return String.valueOf(e.getMessage());
  }

  private static int say(PrintWriter err, @Nullable String message, int status) {
    String.valueOf(message).lines().forEach(line -> err.println("numspec: " + line));
    return status;
  }
}
