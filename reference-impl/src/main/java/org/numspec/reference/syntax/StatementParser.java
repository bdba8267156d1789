package org.numspec.reference.syntax;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.settings.Context;

/** Parses one statement. */
public final class StatementParser {
  /** A statement that is being prepared, and how many {@code ?} markers it has. */
  public record Template(Statement statement, int markers) {}

  /** Every word that begins a statement on some release. */
  private static final Set<String> OPENINGS =
      Set.of(
          """
          ( ALTER ANALYZE BEGIN BINLOG CACHE CALL CHANGE CHECK CHECKSUM CLONE COMMIT CREATE
          DEALLOCATE DELETE DESC DESCRIBE DO DROP EXECUTE EXPLAIN FLUSH GET GRANT HANDLER HELP
          IMPORT INSERT INSTALL KILL LOAD LOCK OPTIMIZE PREPARE PURGE RELEASE RENAME REPAIR REPLACE
          RESET RESIGNAL RESTART REVOKE ROLLBACK SAVEPOINT SELECT SET SHOW SHUTDOWN SIGNAL START
          STOP TABLE TRUNCATE UNINSTALL UNLOCK UPDATE USE VALUES WITH XA ;"""
              .split("\\s"));

  private StatementParser() {}

  /** The statement, or null if the text is nothing but comments. */
  public static @Nullable Statement parse(String sql, Context context, Signatures functions) {
    Tokens tokens = tokens(sql, context);
    return tokens.atEnd() && !sql.isBlank() ? null : whole(tokens, functions);
  }

  public static Template template(String sql, Context context, Signatures functions) {
    Tokens tokens = tokens(sql, context);
    tokens.allowMarkers();
    return new Template(whole(tokens, functions), tokens.markersTaken());
  }

  private static Tokens tokens(String sql, Context context) {
    if (sql.length() > Limits.STATEMENT_LENGTH) {
      throw new UnsupportedSql(
          "a statement longer than " + Limits.STATEMENT_LENGTH + " characters");
    }
    return new Tokens(sql, context);
  }

  private static Statement whole(Tokens tokens, Signatures functions) {
    if (tokens.atEnd()) {
      throw ExpressionCondition.EMPTY_QUERY.error();
    }
    Statement statement = statement(tokens, functions);
    tokens.accept(";");
    if (!tokens.atEnd()) {
      throw tokens.at(")") ? tokens.syntaxError() : tokens.unexpected();
    }
    return statement;
  }

  private static Statement statement(Tokens tokens, Signatures functions) {
    ExpressionParser expressions = new ExpressionParser(tokens, functions);
    QueryParser queries = new QueryParser(tokens, expressions);
    boolean query = tokens.at("SELECT") || tokens.at("(") || tokens.at("WITH");
    if (query && !tokens.haveVariable()) {
      return queries.query();
    }
    SessionParser session = new SessionParser(tokens, expressions, queries);
    if (query) {
      return session.query();
    }
    if (!OPENINGS.contains(tokens.peek().key())) {
      throw tokens.syntaxError();
    }
    if (ViewParser.isNext(tokens)) {
      return new ViewParser(tokens, queries).statement();
    }
    Statement statement = session.statement();
    if (statement == null) {
      statement = TableStatements.parse(tokens, expressions, queries);
    }
    if (statement == null) {
      throw tokens.unexpected();
    }
    return statement;
  }
}
