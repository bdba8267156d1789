package org.numspec.runner.engine.mysql;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.engine.support.Answers;
import org.numspec.runner.engine.support.ScratchName;

/**
 * What an account may do in its scratch schemas. Servers check privileges before they look for a
 * table, so the checks need no table and change nothing.
 */
final class Privileges {
  static final Privileges ALL = new Privileges(List.of(), "", "");

  private static final Set<Integer> DENIED = Set.of(1044, 1142, 1143, 1227);

  /** Without these, numspec could not run most scenarios or tidy up after them. */
  private static final List<Privilege> REQUIRED =
      List.of(
          new Privilege("CREATE", "CREATE TABLE %s (a INT, a INT)"),
          new Privilege("DROP", "DROP TABLE %s"),
          new Privilege("ALTER", "ALTER TABLE %s MODIFY a INT"),
          new Privilege("SELECT", "SELECT a FROM %s"),
          new Privilege("INSERT", "INSERT INTO %s VALUES (1)"),
          new Privilege("UPDATE", "UPDATE %s SET a = 1"),
          new Privilege("DELETE", "DELETE FROM %s"));

  /** Without one of these, only the statements that need it are lost. */
  private static final List<Privilege> OPTIONAL =
      List.of(
          new Privilege("CREATE VIEW", "CREATE VIEW %1$s AS SELECT a FROM %1$s_", "VIEW"),
          new Privilege("INDEX", "CREATE INDEX i ON %s (a)", "INDEX"),
          new Privilege(
              "CREATE TEMPORARY TABLES", "CREATE TEMPORARY TABLE %s (a INT, a INT)", "TEMPORARY"),
          new Privilege("LOCK TABLES", "LOCK TABLES %s READ", "LOCK"),
          new Privilege(
              "REFERENCES",
              "CREATE TABLE %1$s (a INT, a INT, FOREIGN KEY (a) REFERENCES %1$s_ (a))",
              "REFERENCES"));

  private final List<Privilege> missing;
  private final String account;
  private final String schemas;

  /**
   * A privilege, and a statement that is denied without it and otherwise fails harmlessly.
   *
   * @param word what the statements that need it have in them
   */
  private record Privilege(String name, String probe, Pattern word) {
    Privilege(String name, String probe) {
      this(name, probe, name);
    }

    Privilege(String name, String probe, String word) {
      this(name, probe, Pattern.compile("(?i)\\b" + word + "\\b"));
    }
  }

  private Privileges(List<Privilege> missing, String account, String schemas) {
    this.missing = missing;
    this.account = account;
    this.schemas = schemas;
  }

  /** Refuses an account that lacks a required privilege, before anything is made. */
  static void require(WireConnection wire, ScratchName schema, Duration timeout)
      throws IOException {
    Privileges found = check(REQUIRED, wire, schema, timeout);
    if (!found.missing.isEmpty()) {
      String way = schema.isLent() ? "run: " : ScratchName.LEND_ONE + ", or run: ";
      throw new TargetException(found.lacks() + "; " + way + found.grant(REQUIRED));
    }
  }

  static Privileges optional(WireConnection wire, ScratchName schema, Duration timeout)
      throws IOException {
    return check(OPTIONAL, wire, schema, timeout);
  }

  private static Privileges check(
      List<Privilege> wanted, WireConnection wire, ScratchName schema, Duration timeout)
      throws IOException {
    String table = schema.quoted() + ".t" + UUID.randomUUID().toString().replace("-", "");
    List<Privilege> missing = new ArrayList<>();
    for (Privilege privilege : wanted) {
      if (isDenied(wire.query(privilege.probe().formatted(table), timeout))) {
        missing.add(privilege);
      }
    }
    if (missing.isEmpty()) {
      return ALL;
    }
    String account = "" + Answers.firstCell(wire.query("SELECT CURRENT_USER()", timeout));
    return new Privileges(missing, account, schema.grantPattern());
  }

  private static boolean isDenied(Answer answer) {
    return answer instanceof Answer.Failed failed && DENIED.contains(failed.code());
  }

  /** What to tell the user, if anything is missing. */
  @Nullable String note() {
    return missing.isEmpty()
        ? null
        : lacks() + ", so the scenarios that need them are skipped; run: " + grant(missing);
  }

  /** A denial for want of a missing privilege says nothing about the engine, so is no answer. */
  Answer excuse(String sql, Answer answer) {
    for (Privilege privilege : missing) {
      if (isDenied(answer) && privilege.word().matcher(sql).find()) {
        return new Answer.Unsupported("the account lacks the privilege " + privilege.name());
      }
    }
    return answer;
  }

  private String lacks() {
    return account + " lacks " + names(missing) + " on the scratch schemas";
  }

  private String grant(List<Privilege> privileges) {
    return "GRANT %s ON %s.* TO '%s'"
        .formatted(names(privileges), schemas, account.replaceFirst("@(?=[^@]*$)", "'@'"));
  }

  private static String names(List<Privilege> privileges) {
    return privileges.stream().map(Privilege::name).collect(Collectors.joining(", "));
  }
}
