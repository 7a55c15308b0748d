package org.driversdk.oai.store;

import static java.util.Objects.requireNonNull;

import java.sql.SQLException;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.internal.store.Staging;
import org.driversdk.oai.internal.store.Tables;
import org.driversdk.oai.provider.RecordQuery;
import org.driversdk.oai.provider.RecordSource;
import org.driversdk.oai.provider.SourceRecord;

/**
 * Keeps records in a database, and tracks their changes: a datestamp moves exactly when a record's
 * XML or sets change, and a record that is no longer there becomes a deletion. It is the source of
 * a provider with the same clock.
 *
 * <p>It uses tables named {@code driver_*}, and is tested on SQLite, PostgreSQL and MariaDB. A
 * refresh needs one connection. One instance in one process both serves and refreshes them; then a
 * harvester that runs during a refresh misses nothing at its next run. A process that is killed
 * leaves each record whole, and later releases open the same tables.
 */
public final class RecordStore implements RecordSource<StoredRecord> {
  private final Tables tables;
  private final Semaphore refreshing = new Semaphore(1);

  private RecordStore(Tables tables) {
    this.tables = tables;
  }

  /**
   * Opens the store in a database, and creates its tables if they are not there. It upgrades those
   * of an earlier release, and puts SQLite in WAL mode.
   *
   * @throws SQLException if that fails, or a later release made the tables
   */
  public static RecordStore open(DataSource database, Clock clock) throws SQLException {
    requireNonNull(database, "database");
    requireNonNull(clock, "clock");
    return new RecordStore(Tables.open(database, clock));
  }

  /**
   * Starts to read everything again. Close the refresh; nothing changes unless it is committed.
   *
   * @throws IllegalStateException if another refresh is open
   */
  public Refresh refresh() throws SQLException {
    if (!refreshing.tryAcquire()) {
      throw new IllegalStateException("another refresh of this store is open");
    }
    try {
      return new Refresh(new Staging(tables), refreshing::release);
    } catch (SQLException | RuntimeException e) {
      refreshing.release();
      throw e;
    }
  }

  @Override
  public Optional<SourceRecord<StoredRecord>> find(String identifier) throws SQLException {
    requireNonNull(identifier, "identifier");
    return tables.find(identifier).map(row -> new StoredRecord(row).toSourceRecord());
  }

  /** Lists a page. A record that has lost the query's format comes as a deletion. */
  @Override
  public Stream<SourceRecord<StoredRecord>> list(RecordQuery query) throws SQLException {
    requireNonNull(query, "query");
    return tables.list(query).stream()
        .map(
            row ->
                row.prefixes().contains(query.metadataPrefix())
                    ? new StoredRecord(row).toSourceRecord()
                    : SourceRecord.deleted(row.header()));
  }

  @Override
  public OptionalLong count(RecordQuery query) throws SQLException {
    requireNonNull(query, "query");
    return OptionalLong.of(tables.count(query));
  }

  @Override
  public List<OaiSet> sets() throws SQLException {
    return tables.sets();
  }

  /**
   * Returns, in the order of their identifiers, the live records with a label that follow an
   * identifier, which may be empty.
   */
  public List<StoredRecord> labelled(String label, String afterIdentifier, int limit)
      throws SQLException {
    requireNonNull(label, "label");
    requireNonNull(afterIdentifier, "afterIdentifier");
    return tables.labelled(label, afterIdentifier, limit).stream().map(StoredRecord::new).toList();
  }

  /** Returns how many live records have a label. */
  public long countLabelled(String label) throws SQLException {
    requireNonNull(label, "label");
    return tables.countLabelled(label);
  }
}
