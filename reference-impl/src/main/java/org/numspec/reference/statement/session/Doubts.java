package org.numspec.reference.statement.session;

import java.util.Collections;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.Settings;
import org.numspec.reference.settings.SystemVariable;
import org.numspec.reference.syntax.Footprint;
import org.numspec.reference.table.Schema;

/**
 * A server runs the statements that the model cannot. Whatever those may have touched is unknown
 * from then on, and a statement that depends on it is unsupported too.
 */
public final class Doubts {
  private static final int QUOTED_LENGTH = 40;

  private final Schema schema;
  private final PreparedStatements prepared;
  private final Set<String> routines = new HashSet<>();
  private final Set<String> triggered = new HashSet<>();
  private @Nullable String everything;
  private @Nullable String locks;
  private @Nullable String commit;

  public Doubts(Schema schema, PreparedStatements prepared) {
    this.schema = schema;
    this.prepared = prepared;
  }

  /** Refuses a statement that depends on a part of the session which is in doubt. */
  public void check(Context context, String sql) {
    if (everything != null) {
      throw new UnsupportedSql("the session is unknown since " + everything);
    }
    if (!schema.inTransaction()) {
      commit = null;
    }
    if (locks == null && commit == null) {
      return;
    }
    Footprint footprint = Footprint.of(sql, context);
    if (footprint.verb().equals("UNLOCK")) {
      locks = null;
    } else if (locks != null && !footprint.verb().equals("SET")) {
      throw new UnsupportedSql("the locks are unknown since " + locks);
    } else if (commit != null && (footprint.undoes() || footprint.executed() != null)) {
      throw new UnsupportedSql("the transaction is unknown since " + commit);
    }
  }

  /** Notes a routine that a statement defines, since a query that calls it may change tables. */
  public void noteDefinition(Context context, String sql) {
    String routine = Footprint.of(sql, context).routine();
    if (routine != null) {
      routines.add(routine);
    }
  }

  /**
   * Forgets what an unsupported statement may have touched, and gives the settings that are left.
   *
   * @param parsed whether the model could read the statement
   */
  public Settings forget(Context context, String sql, boolean parsed) {
    String reason = quoted(sql) + " was unsupported";
    Footprint footprint = Footprint.of(sql, context);
    String executed = footprint.executed();
    if (executed != null) {
      // Where even the text is unknown, it may have done anything.
      footprint =
          Footprint.of(Objects.requireNonNullElse(prepared.text(executed), "USE ?"), context);
    }
    if (footprint.reach() == Footprint.Reach.SESSION && everything == null) {
      everything = reason;
    }
    if (footprint.verb().equals("LOCK")) {
      locks = reason;
    }
    if (footprint.mayCommit() && schema.inTransaction()) {
      commit = reason;
    }
    if (footprint.triggered() != null) {
      triggered.add(footprint.triggered());
    } else if (footprint.routine() != null) {
      routines.add(footprint.routine());
    } else if (routines.stream().anyMatch(footprint::calls)
        || !footprint.mayCommit()
            && !Collections.disjoint(triggered, footprint.tables(triggered))) {
      schema.names().forEach(name -> schema.forget(name, reason));
      context.variables().forgetAll(reason);
    }
    forgetTables(context, footprint, reason);
    footprint.variables().forEach(name -> context.variables().forget(name, reason));
    if (footprint.calls("LAST_INSERT_ID")
        || Set.of("INSERT", "REPLACE", "LOAD").contains(footprint.verb())) {
      context.variables().forgetLastInsertId(reason);
    }
    if (footprint.prepared() != null) {
      prepared.forget(footprint.prepared(), reason, parsed);
    }
    Settings settings = context.settings();
    for (SystemVariable variable : footprint.settings()) {
      settings = settings.forgetting(variable, reason);
    }
    return settings;
  }

  private void forgetTables(Context context, Footprint footprint, String reason) {
    if (footprint.reach() == Footprint.Reach.DATA) {
      context.variables().forgetAll(reason);
    }
    if (footprint.reach() == Footprint.Reach.DATA || footprint.undoes()) {
      schema.forgetAll(reason);
    }
    for (String name : footprint.tables(schema.names())) {
      if (footprint.dropped().contains(name)
          && schema.wouldDrop(context.settings(), name, footprint.dropsViews())) {
        schema.remember(name);
      } else {
        schema.forget(name, reason);
        schema.reachedFrom(name).forEach(reached -> schema.forget(reached, reason));
      }
    }
  }

  private static String quoted(String sql) {
    String start = sql.substring(0, Math.min(sql.length(), 4 * QUOTED_LENGTH));
    String line = start.strip().replaceAll("\\s+", " ");
    return line.length() > QUOTED_LENGTH
        ? "'" + line.substring(0, QUOTED_LENGTH) + "...'"
        : "'" + line + "'";
  }
}
