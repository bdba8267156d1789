package org.numspec.runner.engine.driver;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Connection;
import java.sql.PreparedStatement;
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
import org.numspec.runner.api.Parameter;
import org.numspec.runner.engine.support.Answers;
import org.numspec.runner.engine.support.CellText;
import org.numspec.runner.engine.support.Statements;

/** Turns what any JDBC driver returns into answers, as faithfully as JDBC allows. */
final class DriverConnection implements AutoCloseable {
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
      return answer(statement, statement.execute(sql), sql, withWarnings);
    } catch (SQLException e) {
      return failure(e);
    } finally {
      running = null;
    }
  }

  /** Runs a statement as a prepared one. How that reaches the engine is up to the driver. */
  Answer execute(String sql, List<Parameter> parameters, boolean withWarnings) throws SQLException {
    if (parameters.isEmpty() && Statements.showsDiagnostics(sql)) {
      return execute(sql, withWarnings);
    }
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      running = statement;
      for (int i = 0; i < parameters.size(); i++) {
        bind(statement, i + 1, parameters.get(i));
      }
      return answer(statement, statement.execute(), sql, withWarnings);
    } catch (SQLException e) {
      boolean asText = parameters.isEmpty() && e.getErrorCode() == Answers.CANNOT_BE_PREPARED;
      return asText ? execute(sql, withWarnings) : failure(e);
    } finally {
      running = null;
    }
  }

  private static void bind(PreparedStatement statement, int index, Parameter parameter)
      throws SQLException {
    String text = parameter.text();
    if (text == null) {
      statement.setNull(index, jdbcType(parameter.type()));
      return;
    }
    switch (parameter.type()) {
      case BIGINT -> statement.setLong(index, Long.parseLong(text));
      // JDBC has no unsigned types, and drivers choose their own for a BigInteger.
      case BIGINT_UNSIGNED -> statement.setObject(index, new BigInteger(text));
      case DECIMAL -> statement.setBigDecimal(index, new BigDecimal(text));
      case DOUBLE -> statement.setDouble(index, Double.parseDouble(text));
      default -> statement.setString(index, text);
    }
  }

  private static int jdbcType(Parameter.Type type) {
    return switch (type) {
      case BIGINT, BIGINT_UNSIGNED -> Types.BIGINT;
      case DECIMAL -> Types.DECIMAL;
      case DOUBLE -> Types.DOUBLE;
      case VARCHAR -> Types.VARCHAR;
      case NULL -> Types.NULL;
    };
  }

  private Answer answer(Statement statement, boolean hasRows, String sql, boolean withWarnings)
      throws SQLException {
    Answer answer =
        hasRows
            ? rows(statement.getResultSet())
            : new Answer.Done(Math.max(statement.getUpdateCount(), 0), List.of());
    if (withWarnings && !Statements.showsDiagnostics(sql) && statement.getWarnings() != null) {
      return Answers.withWarnings(answer, Answers.listedWarnings(execute("SHOW WARNINGS", false)));
    }
    return answer;
  }

  private Answer failure(SQLException e) throws SQLException {
    String state = Objects.requireNonNullElse(e.getSQLState(), "HY000");
    if (state.startsWith("08")
        || e instanceof SQLNonTransientConnectionException
        || e instanceof SQLRecoverableException
        || connection.isClosed()) {
      throw e;
    }
    String message = DRIVER_PREFIX.matcher(String.valueOf(e.getMessage())).replaceFirst("");
    return new Answer.Failed(e.getErrorCode(), state, message);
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

  @Override
  public void close() {
    try {
      connection.close();
    } catch (SQLException e) {
      // Nothing more can be done with it.
    }
  }
}
