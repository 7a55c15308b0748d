package org.driversdk.examples.database;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.driversdk.oai.provider.SetRules;

/**
 * The platform's tables, and how it writes to them. The SQL is the same for SQLite and PostgreSQL.
 */
final class Database implements AutoCloseable {
  private static final List<String> SCHEMA =
      List.of(
          """
      CREATE TABLE IF NOT EXISTS item (
        identifier TEXT PRIMARY KEY, datestamp BIGINT NOT NULL, deleted BOOLEAN NOT NULL, id BIGINT NOT NULL,
        title TEXT NOT NULL, given_name TEXT NOT NULL, family_name TEXT NOT NULL, issued INTEGER NOT NULL, is_open BOOLEAN NOT NULL)""",
          // This index is what makes the last page as cheap as the first.
          "CREATE INDEX IF NOT EXISTS item_harvest ON item (datestamp, identifier)",
          "CREATE TABLE IF NOT EXISTS item_set (identifier TEXT NOT NULL, spec TEXT NOT NULL, PRIMARY KEY (identifier, spec))");
  private static final Instant FIRST_DEPOSIT = Instant.parse("2020-01-01T00:00:00Z");

  private final HikariDataSource pool = new HikariDataSource();

  Database(String jdbcUrl) throws SQLException {
    pool.setJdbcUrl(jdbcUrl);
    try (Connection connection = connect();
        Statement statement = connection.createStatement()) {
      for (String definition : SCHEMA) {
        statement.execute(definition);
      }
    }
  }

  Connection connect() throws SQLException {
    return pool.getConnection();
  }

  /**
   * Adds invented items until there are so many. Three share each datestamp, and every 50th is
   * deleted.
   */
  void fill(long count) throws SQLException {

    try (Connection connection = connect();
        Statement statement = connection.createStatement();
        PreparedStatement items =
            connection.prepareStatement("INSERT INTO item VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)");
        PreparedStatement sets =
            connection.prepareStatement("INSERT INTO item_set VALUES (?, ?)")) {
      connection.setAutoCommit(false);
      for (long id = number(statement.executeQuery("SELECT count(*) FROM item")) + 1;
          id <= count;
          id++) {
        Item item =
            new Item(
                id, "Salt marsh plot " + id, "Ann", "Harlow", 1990 + (int) (id % 30), id % 4 != 0);
        bind(
                items,
                Item.oaiIdentifier(id),
                FIRST_DEPOSIT.toEpochMilli() + id / 3 * 700,
                id % 50 == 0,
                id,
                item.title(),
                item.givenName(),
                item.familyName(),
                item.year(),
                item.open())
            .addBatch();
        // The standard sets are decided here, when indexing. A set's parents are stored too, so
        // selecting needs no LIKE.
        List<String> specs =
            new ArrayList<>(id % 2 == 0 ? List.of("science", "science:biology") : List.of("arts"));
        specs.addAll(SetRules.setsOf(item.toPublication("https://repo.example.org")));
        for (String spec : specs) {
          bind(sets, Item.oaiIdentifier(id), spec).addBatch();
        }
        if (id % 5000 == 0 || id == count) {
          items.executeBatch();
          sets.executeBatch();
        }
      }
      statement.execute("ANALYZE");
      connection.commit();
    }
  }

  static PreparedStatement bind(PreparedStatement statement, Object... values) throws SQLException {
    for (int i = 0; i < values.length; i++) {
      statement.setObject(i + 1, values[i]);
    }
    return statement;
  }

  static long number(ResultSet oneRow) throws SQLException {
    try (oneRow) {
      oneRow.next();
      return oneRow.getLong(1);
    }
  }

  @Override
  public void close() {
    pool.close();
  }
}
