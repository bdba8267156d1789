package org.numspec.runner.engine.mysql;

import java.util.ArrayList;
import java.util.List;
import org.numspec.reference.Release;

/** What MySQL's sessions start with, of the settings that decide the answers of scenarios. */
final class StockSettings {
  static final String SQL_MODE = "sql_mode";
  static final String TIME_ZONE = "time_zone";

  private static final String MODES =
      "ONLY_FULL_GROUP_BY,STRICT_TRANS_TABLES,NO_ZERO_IN_DATE,NO_ZERO_DATE,ERROR_FOR_DIVISION_BY_ZERO,%sNO_ENGINE_SUBSTITUTION";

  /** What numspec does about a setting that differs. */
  enum Role {
    /** It is set, but for the scenarios that test its default. */
    TESTED,
    SET,
    /** It belongs to the whole server, or chooses the very thing that the user is testing. */
    ONLY_NAMED
  }

  record Setting(String name, String value, Role role) {
    String statement() {
      return "SET SESSION " + name + " = " + (value.matches("\\d+") ? value : "'" + value + "'");
    }
  }

  private StockSettings() {}

  static List<Setting> of(Release release) {
    boolean oldest = release == Release.MYSQL_5_7;
    List<Setting> all = new ArrayList<>();
    all.add(
        new Setting(SQL_MODE, MODES.formatted(oldest ? "NO_AUTO_CREATE_USER," : ""), Role.TESTED));
    all.add(new Setting("div_precision_increment", "4", Role.TESTED));
    for (String on :
        List.of(
            "auto_increment_increment",
            "auto_increment_offset",
            "autocommit",
            "foreign_key_checks",
            "sql_notes",
            "sql_quote_show_create")) {
      all.add(new Setting(on, "1", Role.SET));
    }
    for (String off :
        List.of(
            "sql_auto_is_null",
            "sql_generate_invisible_primary_key",
            "sql_require_primary_key",
            "sql_safe_updates")) {
      all.add(new Setting(off, "0", Role.SET));
    }
    all.add(new Setting("explicit_defaults_for_timestamp", oldest ? "0" : "1", Role.SET));
    all.add(new Setting(TIME_ZONE, "+00:00", Role.SET));
    all.add(new Setting("lc_messages", "en_US", Role.SET));
    all.add(new Setting("max_error_count", oldest ? "64" : "1024", Role.SET));
    if (!oldest) {
      all.add(new Setting("default_collation_for_utf8mb4", collation(release), Role.SET));
    }
    all.add(new Setting("default_storage_engine", "InnoDB", Role.ONLY_NAMED));
    return all;
  }

  /** That of a new schema. */
  static String collation(Release release) {
    return release == Release.MYSQL_5_7 ? "latin1_swedish_ci" : "utf8mb4_0900_ai_ci";
  }
}
