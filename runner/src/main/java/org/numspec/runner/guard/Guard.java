package org.numspec.runner.guard;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.numspec.runner.input.SqlToken;
import org.numspec.runner.input.SqlTokens;
import org.numspec.runner.input.SqlWords;
import org.numspec.runner.input.StringSyntax;

/** Decides, for each statement of one session, what is sent in its place. It sends nothing. */
final class Guard {
  /** What answers call the scratch schema, and so what a script may call it too. */
  static final String ALIAS = "test";

  private static final Set<String> SYSTEM_SCHEMAS =
      SqlWords.setOf("mysql sys information_schema performance_schema");
  private static final Set<String> ONLY_DESCRIBE = SqlWords.setOf("SHOW DESCRIBE DESC EXPLAIN");
  private static final int DEEPEST_PREPARE = 4;

  /** What to do about a statement. */
  sealed interface Plan {}

  /** Send this text. */
  record Send(String sql) implements Plan {}

  /** Do to the scratch schema what this does; {@code introduces} if it first names the database. */
  record OnScratch(DatabaseStatement statement, boolean introduces) implements Plan {}

  /** Send nothing, and go on. */
  record LeaveOut(String reason) implements Plan {}

  private record Edit(int end, String text) {}

  private final @Nullable String scratch;
  private final boolean refuses;
  private final Function<String, @Nullable String> variables;
  private StringSyntax syntax = StringSyntax.DEFAULT;
  private @Nullable String own;

  /**
   * Starts a session.
   *
   * @param scratch the schema's real name, or null if the target has none
   * @param variables the text in a user variable, written as in {@code @q}; null if it is unknown
   */
  Guard(@Nullable String scratch, boolean refuses, Function<String, @Nullable String> variables) {
    this.scratch = scratch;
    this.refuses = refuses;
    this.variables = variables;
  }

  /** Raises {@link OutsideScratchException} for a statement that must not be sent. */
  Plan plan(String sql) {
    SqlTokens tokens = syntax.tokens(sql);
    DatabaseStatement database = scratch == null ? null : DatabaseStatement.parse(tokens);
    if (database != null) {
      boolean introduces = own == null && introduces(database);
      own = introduces ? database.name() : own;
      if (database.name().isEmpty() || isOwn(database.name())) {
        return new OnScratch(database, introduces);
      }
      refuse("the database " + database.name() + " is not the script's own");
    }
    if (refuses && tokens.at(0, "SET", "@", "@", "GLOBAL", ".", "GTID_PURGED")) {
      return new LeaveOut("a dump's GTID_PURGED would change the server, so it is not sent");
    }
    String sent = refuses || mayNameOwn(sql, tokens) ? rewrite(sql, tokens, 0) : sql;
    syntax = syntax.after(sql);
    return new Send(sent);
  }

  /** A name as SQL writes it. Quotes would show in the names of result columns. */
  static String quote(String name) {
    return name.matches(ALIAS + "|[a-z]+_\\w*\\d\\w*") ? name : '`' + name.replace("`", "``") + '`';
  }

  private static boolean introduces(DatabaseStatement statement) {
    boolean names =
        switch (statement.verb()) {
          case USE, CREATE -> true;
          case DROP -> statement.conditional();
          case ALTER -> false;
        };
    return names && !SYSTEM_SCHEMAS.contains(statement.name().toLowerCase(Locale.ROOT));
  }

  private boolean isOwn(String name) {
    return scratch != null && (name.equals(own) || name.equals(ALIAS) || name.equals(scratch));
  }

  /** Most statements need no more than this look. */
  private boolean mayNameOwn(String sql, SqlTokens tokens) {
    return (own != null && (sql.contains(own) || own.contains("`") || tokens.at(0, "PREPARE")))
        || (!ALIAS.equals(scratch) && sql.contains(ALIAS));
  }

  private String rewrite(String sql, SqlTokens tokens, int depth) {
    Map<Integer, Edit> edits = new TreeMap<>();
    List<Integer> starts = StatementStarts.in(tokens);
    boolean definesView = false;
    for (int start : starts) {
      refuseUnlessEmpty(InsideStatements.objection(tokens, start));
      definesView |= definesView(tokens, start);
      if (tokens.at(start, "PREPARE") || tokens.at(start, "EXECUTE", "IMMEDIATE")) {
        int text = start + (tokens.at(start, "PREPARE") ? 3 : 2);
        rewritePrepared(sql, tokens, text, start == 0 && depth == 0, depth, edits);
      }
    }
    refuseUnlessEmpty(InsideStatements.clauseOutside(tokens));
    boolean describes =
        starts.size() == 1
            && ONLY_DESCRIBE.contains(tokens.get(0).word())
            && !tokens.at(1, "ANALYZE");
    for (SchemaNames.Mention mention : SchemaNames.in(tokens)) {
      String name = tokens.name(mention.token());
      SqlToken token = tokens.get(mention.token());
      if (scratch != null && isOwn(name)) {
        if (!name.equals(scratch)) {
          edits.put(token.start(), new Edit(token.end(), quote(scratch)));
        }
      } else if (mention.changes() && !describes) {
        refuse("this could change the schema " + name);
      } else if (definesView && !name.equalsIgnoreCase("information_schema")) {
        refuse("the schema " + name + " could be changed through this view");
      }
    }
    return apply(sql, edits);
  }

  private static boolean definesView(SqlTokens tokens, int start) {
    return (tokens.at(start, "CREATE") || tokens.at(start, "ALTER"))
        && tokens.at(SqlWords.objectOf(tokens, start), "VIEW");
  }

  /** A variable can be read only if the statement runs now, and not later as part of a body. */
  private void rewritePrepared(
      String sql, SqlTokens tokens, int at, boolean now, int depth, Map<Integer, Edit> edits) {
    int end = at;
    StringBuilder literal = new StringBuilder();
    for (; tokens.get(end).isString(); end++) {
      literal.append(tokens.get(end).text());
    }
    String text = end > at ? literal.toString() : null;
    if (now && tokens.at(at, "@") && tokens.has(at + 1)) {
      end = at + 2;
      text = variables.apply(sql.substring(tokens.get(at).start(), tokens.get(at + 1).end()));
    }
    boolean whole = !tokens.has(end) || tokens.at(end, ";") || tokens.at(end, "USING");
    if (text == null || !whole || depth == DEEPEST_PREPARE) {
      refuse("the text to prepare is not known before it runs");
      return;
    }
    String rewritten = rewrite(text, syntax.tokens(text), depth + 1);
    if (!rewritten.equals(text)) {
      edits.put(
          tokens.get(at).start(), new Edit(tokens.get(end - 1).end(), syntax.quote(rewritten)));
    }
  }

  private static String apply(String sql, Map<Integer, Edit> edits) {
    StringBuilder text = new StringBuilder();
    int copied = 0;
    for (Map.Entry<Integer, Edit> edit : edits.entrySet()) {
      text.append(sql, copied, edit.getKey());
      // FROM`shop`.t has no space to part a name without quotes from the word before it.
      boolean joined = !text.isEmpty() && Character.isLetterOrDigit(text.charAt(text.length() - 1));
      text.append(joined ? " " : "").append(edit.getValue().text());
      copied = edit.getValue().end();
    }
    return copied == 0 ? sql : text.append(sql, copied, sql.length()).toString();
  }

  private void refuseUnlessEmpty(String construct) {
    if (!construct.isEmpty()) {
      refuse(construct + " is not known to stay inside the scratch schema");
    }
  }

  private void refuse(String reason) {
    if (refuses) {
      throw new OutsideScratchException(reason);
    }
  }
}
