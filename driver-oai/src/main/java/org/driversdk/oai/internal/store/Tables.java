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

/** The tables of a store, and what a provider asks of them. */
public final class Tables {

  /** Opens the tables, and creates or upgrades them if need be. */
  public static Tables open(DataSource database, Clock clock) throws SQLException {
    Schema.ensure(database);
    return new Tables(database, requireNonNull(clock));
  }

  private static String matching(Sql sql) {
    return " WHERE m.spec = ? AND "
        + sql.dialect.after()
        + " AND m.datestamp < ? AND (m.listed = '' OR REPLACE(m.listed, ?, '') <> m.listed)";
  }

  final DataSource database;
  final Clock clock;

  /** Held from the choice of a datestamp until it is committed, so no list is read in between. */
  final ReadWriteLock stamping = new ReentrantReadWriteLock(true);

  private Tables(DataSource database, Clock clock) {
    this.database = database;
    this.clock = clock;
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
              + matching(sql)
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
      return sql.number("SELECT COUNT(*) FROM driver_member m" + matching(sql), bounds(query));
    }
  }

  private static Object[] bounds(RecordQuery query) {
    return new Object[] {
      query.set().orElse(""),
      ceiling(query.afterDatestamp()),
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

  /** Returns the records with a label that follow an identifier. */
  public List<Row> labelled(String label, String after, int limit) throws SQLException {
    try (Sql sql = new Sql(database)) {
      return sql.query(
          "SELECT "
              + Row.COLUMNS
              + " FROM driver_label l JOIN driver_record r ON r.identifier = l.identifier WHERE l.label = ? AND l.identifier > ? ORDER BY l.identifier LIMIT "
              + Math.max(0, limit),
          Row::read,
          label,
          after);
    }
  }

  /** Returns how many records have a label. */
  public long countLabelled(String label) throws SQLException {
    try (Sql sql = new Sql(database)) {
      return sql.number("SELECT COUNT(*) FROM driver_label WHERE label = ?", label);
    }
  }

  /** Returns the sets. */
  public List<OaiSet> sets() throws SQLException {
    try (Sql sql = new Sql(database)) {
      return sets(sql);
    }
  }

  static List<OaiSet> sets(Sql sql) throws SQLException {
    return sql.query(
        "SELECT spec, name FROM driver_set ORDER BY spec",
        row -> OaiSet.of(row.getString(1), row.getString(2)));
  }
}
