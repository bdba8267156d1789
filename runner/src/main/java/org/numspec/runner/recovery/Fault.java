package org.numspec.runner.recovery;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.api.TargetSession;

/** The ways in which a target breaks. One in this JVM has no connection to lose, and throws. */
public final class Fault {
  private Fault() {}

  /** What a target threw, on one line. */
  public static String describe(Throwable thrown) {
    if (thrown instanceof TargetException) {
      return String.valueOf(thrown.getMessage());
    }
    StackTraceElement[] trace = thrown.getStackTrace();
    return thrown + (trace.length == 0 ? "" : " at " + trace[0]);
  }

  public static TargetSession opened(Supplier<TargetSession> opener) {
    return present(opener.get(), "the target opened a null session");
  }

  public static Answer answered(@Nullable Answer answer) {
    return present(answer, "the target answered null");
  }

  static <T> T present(@Nullable T value, String otherwise) {
    if (value == null) {
      throw new TargetException(otherwise);
    }
    return value;
  }
}
