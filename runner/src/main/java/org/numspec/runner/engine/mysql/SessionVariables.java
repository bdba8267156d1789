package org.numspec.runner.engine.mysql;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.runner.engine.mysql.StockSettings.Setting;

/** A session's variables as its server lists them. Of one that is not listed, nothing is known. */
final class SessionVariables {
  private static final int LONGEST_VALUE = 1000;

  private final Map<String, String> values = new HashMap<>();

  private SessionVariables() {}

  /** One statement, since a half-finished engine may break on a name that it does not know. */
  static SessionVariables read(WireConnection wire, Duration timeout) throws IOException {
    SessionVariables read = new SessionVariables();
    if (wire.query("SHOW VARIABLES", timeout) instanceof Answer.Rows shown
        && shown.columns().size() >= 2) {
      for (List<@Nullable String> row : shown.rows()) {
        String value = row.get(1);
        if (value != null && value.length() <= LONGEST_VALUE) {
          read.values.put(String.valueOf(row.get(0)).toLowerCase(Locale.ROOT), value);
        }
      }
    }
    return read;
  }

  boolean isOn(String name) {
    return plain(values.getOrDefault(name, "")).equals("1");
  }

  /** How the session's value differs, in words; null if it does not. */
  @Nullable String difference(Setting stock) {
    String own = values.get(stock.name());
    if (stock.name().equals(StockSettings.TIME_ZONE) && "SYSTEM".equals(own)) {
      own = values.get("system_time_zone");
    }
    if (own == null) {
      return null;
    }
    if (stock.name().equals(StockSettings.SQL_MODE)) {
      return modeDifference(modes(own), modes(stock.value()));
    }
    return own.isEmpty() || plain(own).equalsIgnoreCase(stock.value())
        ? null
        : stock.name() + " = " + own;
  }

  private static String plain(String value) {
    return switch (value.toUpperCase(Locale.ROOT)) {
      case "ON", "TRUE" -> "1";
      case "OFF", "FALSE" -> "0";
      case "UTC" -> "+00:00";
      default -> value;
    };
  }

  private static @Nullable String modeDifference(SortedSet<String> own, SortedSet<String> stock) {
    List<String> lacked = stock.stream().filter(mode -> !own.contains(mode)).toList();
    List<String> added = own.stream().filter(mode -> !stock.contains(mode)).toList();
    if (lacked.isEmpty() && added.isEmpty()) {
      return null;
    }
    return "sql_mode"
        + (added.isEmpty() ? "" : " with " + String.join(", ", added))
        + (added.isEmpty() || lacked.isEmpty() ? "" : " and")
        + (lacked.isEmpty() ? "" : " without " + String.join(", ", lacked));
  }

  private static SortedSet<String> modes(String text) {
    SortedSet<String> modes = new TreeSet<>(List.of(text.toUpperCase(Locale.ROOT).split(" *, *")));
    // This one is about GRANT alone, and only some releases know it.
    modes.removeAll(List.of("", "NO_AUTO_CREATE_USER"));
    return modes;
  }
}
