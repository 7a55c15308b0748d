package org.driversdk.oai.internal.store;

import static java.util.Objects.requireNonNull;

import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import javax.sql.DataSource;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.provider.RecordQuery;

/** The tables of store format 1, and what a provider asks of them. */
public final class Tables {
  private static final int FORMAT = 1;
  // listed has every prefix that a record has had, so that losing one can be told as a deletion.
  // driver_member has a record under each of its sets and those above them, and under "" for all.
  private static final List<String> SCHEMA =
      List.of(
          "TABLE IF NOT EXISTS driver_record (identifier VARCHAR PRIMARY KEY, datestamp BIGINT NOT NULL, input VARCHAR NOT NULL, sets VARCHAR NOT NULL, prefixes VARCHAR NOT NULL, listed VARCHAR NOT NULL, fingerprint VARCHAR NOT NULL, note BYTEA, provenance BYTEA, content BYTEA)",
          "INDEX IF NOT EXISTS driver_record_input ON driver_record (input, identifier, fingerprint)",
          "TABLE IF NOT EXISTS driver_member (spec VARCHAR NOT NULL, datestamp BIGINT NOT NULL, identifier VARCHAR NOT NULL, listed VARCHAR NOT NULL)",
          "UNIQUE INDEX IF NOT EXISTS driver_member_order ON driver_member (spec, datestamp, identifier, listed)",
          "TABLE IF NOT EXISTS driver_set (spec VARCHAR PRIMARY KEY, name VARCHAR NOT NULL)",
          "TABLE IF NOT EXISTS driver_staged (identifier VARCHAR NOT NULL, turn INTEGER NOT NULL, state INTEGER NOT NULL, input VARCHAR NOT NULL, sets VARCHAR NOT NULL, prefixes VARCHAR NOT NULL, fingerprint VARCHAR NOT NULL, note BYTEA, provenance BYTEA, content BYTEA, PRIMARY KEY (identifier, turn))");
  private static final String MATCHING =
      " WHERE m.spec = ? AND (m.datestamp, m.identifier) > (?, ?) AND m.datestamp < ? AND (m.listed = '' OR REPLACE(m.listed, ?, '') <> m.listed)";

  final DataSource database;
  final Clock clock;

  /** Held from the choice of a datestamp until it is committed, so no list is read in between. */
  final ReadWriteLock stamping = new ReentrantReadWriteLock(true);

  private Tables(DataSource database, Clock clock) {
    this.database = database;
    this.clock = clock;
  }

  /** Opens the tables, and creates them if they are not there. */
  public static Tables open(DataSource database, Clock clock) throws SQLException {
    try (Sql sql = new Sql(database)) {
      sql.update("CREATE TABLE IF NOT EXISTS driver_store (format INTEGER NOT NULL)");
      List<Integer> formats = sql.query("SELECT format FROM driver_store", row -> row.getInt(1));
      if (formats.isEmpty()) {
        for (String part : SCHEMA) {
          sql.update("CREATE " + part);
        }
        sql.update("INSERT INTO driver_store VALUES (?)", FORMAT);
      } else if (formats.get(0) != FORMAT) {
        throw new SQLException(
            "the store has format "
                + formats.get(0)
                + ", and this release reads format "
                + FORMAT
                + "; use a later release");
      }
      sql.commit();
    }
    return new Tables(database, requireNonNull(clock));
  }

  /** Returns the record with an identifier. */
  public Optional<Row> find(String identifier) throws SQLException {
    try (Sql sql = new Sql(database)) {
      return sql
          .query(
              "SELECT " + Row.COLUMNS + " FROM driver_record r WHERE identifier = ?",
              Row::read,
              identifier)
          .stream()
          .findFirst();
    }
  }

  /** Returns a page. */
  public List<Row> list(RecordQuery query) throws SQLException {
    stamping.readLock().lock();
    try (Sql sql = new Sql(database)) {
      return sql.query(
          "SELECT "
              + Row.COLUMNS
              + " FROM driver_member m JOIN driver_record r ON r.identifier = m.identifier"
              + MATCHING
              + " ORDER BY m.datestamp, m.identifier LIMIT "
              + query.limit(),
          Row::read,
          bounds(query));
    } finally {
      stamping.readLock().unlock();
    }
  }

  /** Returns how many records match. */
  public long count(RecordQuery query) throws SQLException {
    try (Sql sql = new Sql(database)) {
      return sql.number("SELECT COUNT(*) FROM driver_member m" + MATCHING, bounds(query));
    }
  }

  private static Object[] bounds(RecordQuery query) {
    return new Object[] {
      query.set().orElse(""),
      ceiling(query.afterDatestamp()),
      query.afterDatestamp().equals(query.afterDatestamp().truncatedTo(ChronoUnit.SECONDS))
          ? query.afterIdentifier()
          : "",
      ceiling(query.before()),
      Row.join(List.of(query.metadataPrefix()))
    };
  }

  private static long ceiling(Instant time) {
    return time.getEpochSecond() + (time.getNano() == 0 ? 0 : 1);
  }

  /** Returns the sets. */
  public List<OaiSet> sets() throws SQLException {
    try (Sql sql = new Sql(database)) {
      return sql.query(
          "SELECT spec, name FROM driver_set ORDER BY spec",
          row -> OaiSet.of(row.getString(1), row.getString(2)));
    }
  }
}
