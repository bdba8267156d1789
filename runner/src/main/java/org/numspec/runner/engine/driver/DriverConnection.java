package org.numspec.runner.engine.driver;

import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.SQLRecoverableException;
import java.sql.Statement;
import java.sql.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Column;
import org.numspec.runner.engine.support.Answers;
import org.numspec.runner.engine.support.CellText;
import org.numspec.runner.engine.support.Statements;

/** Turns what any JDBC driver returns into answers, as faithfully as JDBC allows. */
final class DriverConnection {
  /** What drivers for MySQL put before the server's message. */
  private static final Pattern DRIVER_PREFIX =
      Pattern.compile("^(\\(conn=\\d+\\) |Data truncation: )");

  private final Connection connection;
  private volatile @Nullable Statement running;

  DriverConnection(Connection connection) {
    this.connection = connection;
  }

  Connection jdbc() {
    return connection;
  }

  /**
   * Runs a statement.
   *
   * @param withWarnings whether the engine has SHOW WARNINGS
   * @throws SQLException only if the connection is lost
   */
  Answer execute(String sql, boolean withWarnings) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      running = statement;
      statement.setEscapeProcessing(false);
      Answer answer =
          statement.execute(sql)
              ? rows(statement.getResultSet())
              : new Answer.Done(Math.max(statement.getUpdateCount(), 0), List.of());
      if (withWarnings && !Statements.showsDiagnostics(sql) && statement.getWarnings() != null) {
        return Answers.withWarnings(
            answer, Answers.listedWarnings(execute("SHOW WARNINGS", false)));
      }
      return answer;
    } catch (SQLException e) {
      String state = Objects.requireNonNullElse(e.getSQLState(), "HY000");
      if (state.startsWith("08")
          || e instanceof SQLNonTransientConnectionException
          || e instanceof SQLRecoverableException
          || connection.isClosed()) {
        throw e;
      }
      String message = DRIVER_PREFIX.matcher(String.valueOf(e.getMessage())).replaceFirst("");
      return new Answer.Failed(e.getErrorCode(), state, message);
    } finally {
      running = null;
    }
  }

  private static Answer rows(ResultSet result) throws SQLException {
    ResultSetMetaData metadata = result.getMetaData();
    List<Column> columns = new ArrayList<>();
    for (int i = 1; i <= metadata.getColumnCount(); i++) {
      columns.add(new Column(metadata.getColumnLabel(i), typeName(metadata.getColumnTypeName(i))));
    }
    List<List<@Nullable String>> rows = new ArrayList<>();
    while (result.next()) {
      List<@Nullable String> row = new ArrayList<>();
      for (int i = 1; i <= columns.size(); i++) {
        row.add(cell(result, metadata, i));
      }
      rows.add(row);
    }
    return new Answer.Rows(columns, rows, List.of());
  }

  /** Standard SQL's names for MySQL's types are spelling, not behaviour. */
  private static String typeName(@Nullable String reported) {
    String name = reported == null ? "NULL" : reported.toUpperCase(Locale.ROOT);
    return switch (name) {
      case "INTEGER" -> "INT";
      case "INTEGER UNSIGNED" -> "INT UNSIGNED";
      case "NUMERIC" -> "DECIMAL";
      case "DOUBLE PRECISION" -> "DOUBLE";
      case "CHARACTER" -> "CHAR";
      case "CHARACTER VARYING" -> "VARCHAR";
      case "BINARY VARYING" -> "VARBINARY";
      default -> name;
    };
  }

  private static @Nullable String cell(ResultSet result, ResultSetMetaData metadata, int column)
      throws SQLException {
    int type = metadata.getColumnType(column);
    boolean bit = "BIT".equalsIgnoreCase(metadata.getColumnTypeName(column));
    if (bit || type == Types.BINARY || type == Types.VARBINARY || type == Types.LONGVARBINARY) {
      byte[] bytes = result.getBytes(column);
      if (bytes == null) {
        return null;
      }
      return bit
          ? CellText.bits(bytes, 0, bytes.length, metadata.getPrecision(column))
          : CellText.text(bytes, 0, bytes.length);
    }
    String text = result.getString(column);
    // An exponent in an exact number is BigDecimal.toString's doing.
    return type == Types.DECIMAL && text != null && text.matches("-?[\\d.]+E[-+]\\d{1,3}")
        ? new BigDecimal(text).toPlainString()
        : text;
  }

  /** Asks the driver to stop the statement in flight, if there is one. */
  void cancel() {
    Statement statement = running;
    try {
      if (statement != null) {
        statement.cancel();
      }
    } catch (SQLException e) {
      // Not every driver can. Closing the connection comes next.
    }
  }

  void close() {
    try {
      connection.close();
    } catch (SQLException e) {
      // Nothing more can be done with it.
    }
  }
}
