package org.numspec.runner.sql;

import java.io.PrintWriter;
import java.util.Map;
import org.numspec.reports.model.Answer;
import org.numspec.runner.engine.support.Daemons;
import org.numspec.runner.input.BadInputException;

/**
 * Hands on answers in batches, since a write for each costs as much as the statement. A timer sees
 * to it that none is held back while a server takes its time over the next.
 */
final class PacedOutput implements AutoCloseable {
  private static final int BATCH = 1024;
  private static final int PATIENCE_MILLIS = 100;

  private final AnswerPrinter printer;
  private final PrintWriter out;
  private final Thread timer = Daemons.named("output").newThread(this::flushNowAndThen);
  private int printed;
  private boolean failed;

  private PacedOutput(AnswerPrinter printer, PrintWriter out) {
    this.printer = printer;
    this.out = out;
  }

  static PacedOutput start(AnswerPrinter printer, PrintWriter out) {
    PacedOutput output = new PacedOutput(printer, out);
    output.timer.start();
    return output;
  }

  synchronized void print(String sql, Map<String, Answer> answers) {
    printer.print(sql, answers);
    if (++printed % BATCH == 0 || failed) {
      flush();
    }
  }

  /** Stops the command if nobody takes its output. */
  synchronized void flush() {
    tryFlush();
    if (failed) {
      throw new BadInputException("stopped: standard output is closed or full");
    }
  }

  private synchronized void tryFlush() {
    printer.flush();
    failed = out.checkError();
  }

  private void flushNowAndThen() {
    try {
      while (true) {
        Thread.sleep(PATIENCE_MILLIS);
        tryFlush();
      }
    } catch (InterruptedException closed) {
      // The command is over.
    }
  }

  @Override
  public void close() {
    timer.interrupt();
    tryFlush();
  }
}
