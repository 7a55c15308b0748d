package org.driversdk.oai.internal.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * A connection with its prepared statements, in one transaction after another. After a failure,
 * every call repeats the first cause.
 */
final class Sql implements AutoCloseable {
  interface Reader<T> {
    T read(ResultSet row) throws SQLException;
  }

  private interface Step<T> {
    T run() throws SQLException;
  }

  final Dialect dialect;

  private final Connection connection;
  private final Map<String, PreparedStatement> statements = new HashMap<>();
  private boolean growing;
  private boolean hasRead;
  private boolean hasWritten;
  private @Nullable SQLException failure;

  Sql(DataSource database) throws SQLException {
    connection = database.getConnection();
    try {
      connection.setAutoCommit(false);
      dialect = Dialect.of(connection);
    } catch (SQLException e) {
      connection.close();
      throw e;
    }
  }

  /** Keeps PostgreSQL from reusing plans that it made while the tables were empty. */
  void expectGrowth() throws SQLException {
    growing = true;
    if (dialect == Dialect.POSTGRESQL) {
      query(
          "SELECT set_config('enable_seqscan', 'off', true), set_config('plan_cache_mode', 'force_custom_plan', true), set_config('jit', 'off', true)",
          row -> 0);
    }
  }

  int update(String sql, Object... values) throws SQLException {
    // SQLite waits for its lock only at the start of a transaction. One that has read fails at
    // once.
    if (dialect == Dialect.SQLITE && hasRead && !hasWritten) {
      commit();
    }
    hasWritten = true;
    return attempt(() -> prepare(sql, values).executeUpdate());
  }

  <T> List<T> query(String sql, Reader<T> reader, Object... values) throws SQLException {
    hasRead = true;
    return attempt(
        () -> {
          List<T> found = new ArrayList<>();
          try (ResultSet rows = prepare(sql, values).executeQuery()) {
            while (rows.next()) {
              found.add(reader.read(rows));
            }
          }
          return found;
        });
  }

  long number(String sql, Object... values) throws SQLException {
    return query(sql, row -> row.getLong(1), values).get(0);
  }

  /** Runs one of SQLite's own commands, which take no transaction. Other databases ignore it. */
  void pragma(String command) throws SQLException {
    if (dialect == Dialect.SQLITE
        && connection.getMetaData().getDatabaseProductName().equals("SQLite")) {
      connection.setAutoCommit(true);
      try (Statement statement = connection.createStatement()) {
        statement.execute("PRAGMA " + command);
      } finally {
        connection.setAutoCommit(false);
      }
    }
  }

  private <T> T attempt(Step<T> step) throws SQLException {
    if (failure != null) {
      throw new SQLException(
          failure.getMessage(), failure.getSQLState(), failure.getErrorCode(), failure);
    }
    try {
      return step.run();
    } catch (SQLException e) {
      failure = e;
      throw e;
    }
  }

  private PreparedStatement prepare(String sql, Object... values) throws SQLException {
    PreparedStatement statement = statements.get(sql);
    if (statement == null) {
      statement = connection.prepareStatement(sql);
      statements.put(sql, statement);
    }
    for (int i = 0; i < values.length; i++) {
      // PostgreSQL takes no NUL, and a request may hold one.
      statement.setObject(
          i + 1, values[i] instanceof String text ? text.replace("\0", "") : values[i]);
    }
    return statement;
  }

  void commit() throws SQLException {
    attempt(
        () -> {
          connection.commit();
          return true;
        });
    hasRead = false;
    hasWritten = false;
    if (growing) {
      expectGrowth();
    }
  }

  /** Drops whatever was not committed. */
  @Override
  public void close() throws SQLException {
    try (connection) {
      for (PreparedStatement statement : statements.values()) {
        statement.close();
      }
      connection.rollback();
    } catch (SQLException e) {
      // A database that has failed may have rolled back by itself.
      if (failure == null) {
        throw e;
      }
    }
  }
}
