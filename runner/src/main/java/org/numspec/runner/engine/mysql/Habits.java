package org.numspec.runner.engine.mysql;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.numspec.reports.model.Answer;
import org.numspec.runner.engine.support.Answers;
import org.numspec.runner.engine.support.ScratchName;
import org.numspec.runner.engine.support.Timeouts;

/** Finds out, by trying, how a server handles the parts of the protocol on which servers differ. */
final class Habits {
  private Habits() {}

  /** Whether a reset ends a session. Some engines acknowledge one and do nothing, or only part. */
  static boolean resets(WireConnection wire, ScratchName schema, Duration timeout)
      throws IOException {
    wire.query("SET sql_mode = 'NO_UNSIGNED_SUBTRACTION,PIPES_AS_CONCAT'", timeout);
    wire.query("SET @probe = 1", timeout);
    String mode = "" + Answers.firstCell(wire.query("SELECT @@sql_mode", timeout));
    String table = schema.quoted() + ".probe";
    wire.query("CREATE TEMPORARY TABLE " + table + " (a INT)", timeout);
    return Answers.succeeded(wire.reset(Timeouts.FAREWELL))
        && !mode.equals("" + Answers.firstCell(wire.query("SELECT @@sql_mode", timeout)))
        && Answers.firstCell(wire.query("SELECT @probe", timeout)) == null
        && wire.query("SELECT a FROM " + table, timeout) instanceof Answer.Failed;
  }

  /**
   * Whether executing a prepared statement resolves it anew, and so raises once more the warnings
   * that resolving it raised when it was prepared.
   */
  static boolean resolvesAgain(WireConnection wire, Duration timeout) throws IOException {
    String warnsWhenResolved = "SELECT -CAST('1x' AS SIGNED)";
    Exchange exchange = new Exchange(wire, timeout, Map.of(), false);
    return exchange.prepared(warnsWhenResolved, List.of()).warnings().size()
        > exchange.text(warnsWhenResolved).warnings().size();
  }
}
