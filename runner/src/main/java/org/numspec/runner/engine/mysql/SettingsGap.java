package org.numspec.runner.engine.mysql;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.Release;
import org.numspec.reports.model.Answer;
import org.numspec.runner.api.Capabilities;
import org.numspec.runner.engine.mysql.StockSettings.Role;
import org.numspec.runner.engine.mysql.StockSettings.Setting;
import org.numspec.runner.engine.support.Answers;

/**
 * How a server's sessions start otherwise than MySQL's, and what of that numspec undoes. Without
 * it, one line of a my.cnf would be reported as hundreds of faults of the server.
 */
final class SettingsGap {
  private static final Set<Integer> AGAINST_GTIDS = Set.of(1785, 1786, 1787);

  static final SettingsGap NONE = new SettingsGap(Release.MYSQL_8_0, false);

  private final Release release;
  private final boolean closing;
  private final List<Setting> toSet = new ArrayList<>();
  private final List<String> undone = new ArrayList<>();
  private final List<String> left = new ArrayList<>();
  private @Nullable String collation;
  private final Set<String> ruledOut = new HashSet<>();
  private boolean enforcesGtids;

  private SettingsGap(Release release, boolean closing) {
    this.release = release;
    this.closing = closing;
  }

  /**
   * Compares a fresh session with the release's.
   *
   * @param closing whether to find out, by trying, which settings later sessions can be given
   */
  static SettingsGap find(
      PooledConnection connection, Release release, boolean closing, Duration timeout)
      throws IOException {
    SettingsGap gap = new SettingsGap(release, closing);
    SessionVariables own = SessionVariables.read(connection.wire(), timeout);
    for (Setting stock : StockSettings.of(release)) {
      String difference = own.difference(stock);
      if (difference != null) {
        gap.take(stock, difference, connection.wire(), timeout);
      }
    }
    gap.compareCollation(connection);
    if (own.isOn("log_bin") && own.isOn("sql_log_bin")) {
      gap.ruledOut.add(Capabilities.NO_BINARY_LOG);
    }
    gap.enforcesGtids =
        closing && own.isOn("enforce_gtid_consistency") && refusesForGtids(connection, timeout);
    return gap;
  }

  /** Newer builds allow this statement all the same. */
  private static boolean refusesForGtids(PooledConnection connection, Duration timeout)
      throws IOException {
    String sql = "CREATE TABLE t SELECT 1 AS a";
    connection.leftovers().note(sql);
    return isAgainstGtids(connection.wire().query(sql, timeout));
  }

  private static boolean isAgainstGtids(Answer answer) {
    return answer instanceof Answer.Failed failed && AGAINST_GTIDS.contains(failed.code());
  }

  private void take(Setting stock, String difference, WireConnection wire, Duration timeout)
      throws IOException {
    if (stock.role() == Role.TESTED && mayBeConfigured(stock, wire, timeout)) {
      ruledOut.add(Capabilities.BUILT_IN_DEFAULTS);
    }
    // Some engines accept any SET and ignore it, so the value is read back.
    if (closing
        && stock.role() != Role.ONLY_NAMED
        && Answers.succeeded(wire.query(stock.statement(), timeout))
        && SessionVariables.read(wire, timeout).difference(stock) == null) {
      toSet.add(stock);
      undone.add(difference);
    } else {
      left.add(difference);
    }
  }

  /** MySQL says where a value came from. Its oldest release cannot, and so gets the benefit. */
  private boolean mayBeConfigured(Setting stock, WireConnection wire, Duration timeout)
      throws IOException {
    if (release == Release.MYSQL_5_7) {
      return true;
    }
    String query =
        "SELECT VARIABLE_SOURCE FROM performance_schema.variables_info WHERE VARIABLE_NAME = '%s'";
    String source = Answers.firstCell(wire.query(query.formatted(stock.name()), timeout));
    return source != null && !source.equals("COMPILED");
  }

  private void compareCollation(PooledConnection connection) throws IOException {
    ScratchSchema schema = connection.scratch();
    String own = schema.readCollation(connection.wire());
    String stock = StockSettings.collation(release);
    if (own == null || own.equalsIgnoreCase(stock)) {
      return;
    }
    if (closing && !schema.name().isLent() && schema.collate(connection.wire(), stock)) {
      collation = stock;
    }
    (collation == null ? left : undone).add("a schema's collation " + own);
  }

  /**
   * The capabilities that a target has unless its configuration rules them out, as this one's does.
   */
  Set<String> ruledOut() {
    return ruledOut;
  }

  /** A refusal for the sake of replication says nothing about numbers, so is no answer. */
  Answer excuse(Answer answer) {
    return enforcesGtids && isAgainstGtids(answer)
        ? new Answer.Unsupported("enforce_gtid_consistency forbids the statement")
        : answer;
  }

  /** What to give each scratch schema, if anything. */
  @Nullable String collation() {
    return collation;
  }

  /** What to begin each session with: the very statements that were tried. */
  List<String> statements(boolean testsDefaults) {
    return toSet.stream()
        .filter(each -> !testsDefaults || each.role() != Role.TESTED)
        .map(Setting::statement)
        .toList();
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    String unlike = "Unlike reference " + release.label() + ", it starts with ";
    if (!undone.isEmpty()) {
      notes.add(
          unlike
              + String.join("; ", undone)
              + ". numspec set the reference's values (see --settings).");
    }
    if (!left.isEmpty()) {
      String why = closing ? "numspec did not change that" : "see --settings";
      notes.add(unlike + String.join("; ", left) + ". Differences may come of it (" + why + ").");
    }
    if (enforcesGtids) {
      notes.add(
          "enforce_gtid_consistency forbids CREATE TABLE ... SELECT and a few other statements, so their scenarios are skipped as unsupported.");
    }
    return notes;
  }
}
