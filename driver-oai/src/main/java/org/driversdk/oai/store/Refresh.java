package org.driversdk.oai.store;

import static java.util.Objects.requireNonNull;

import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.driversdk.model.OaiHeader;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.internal.store.Origin;
import org.driversdk.oai.internal.store.Row;
import org.driversdk.oai.internal.store.Staging;
import org.driversdk.oai.internal.store.Turn;
import org.jspecify.annotations.Nullable;

/**
 * One reading of all of a store's inputs. Of records with the same identifier, the last wins; but
 * of a record and its deletion, the one whose header has the later datestamp. It is not
 * thread-safe.
 */
public final class Refresh implements AutoCloseable {
  /** How much of an input was read. */
  public enum Extent {
    /** All of it, so the records that it no longer has become deletions. */
    COMPLETE,
    /**
     * It may have gaps, so its records are brought up to date and none is deleted for being absent.
     * A record with an earlier datestamp than the stored one had is not taken.
     */
    PARTIAL,
    /**
     * It broke off, so only deletions and the records that the store lacks are taken: a later copy
     * of any other may not have been reached.
     */
    FAILED
  }

  private final Staging staging;
  private final Runnable release;
  private @Nullable Turn current;
  private boolean resetDatestamps;
  private boolean shrinkAllowed;
  private boolean closed;

  Refresh(Staging staging, Runnable release) {
    this.staging = staging;
    this.release = release;
  }

  /**
   * Begins an input, such as a table or a file, under a name that stays the same from one refresh
   * to the next. Until {@link #end} is called it counts as {@link Extent#FAILED}.
   *
   * @throws IllegalArgumentException if this refresh has had the name before
   */
  public Refresh begin(String input) throws SQLException {
    requireNonNull(input, "input");
    checkOpen();
    current = staging.begin(input);
    return this;
  }

  /** Adds a live record of the current input. */
  public Refresh put(StoredRecord record) throws SQLException {
    requireNonNull(record, "record");
    staging.put(input(), record.row, record.origin, record.later);
    return this;
  }

  /**
   * Adds a record that the current input reports as deleted. No guard holds such a deletion back.
   */
  public Refresh delete(OaiHeader header) throws SQLException {
    requireNonNull(header, "header");
    staging.put(
        input(),
        Row.deletion(header),
        Origin.of(header, "", Instant.EPOCH, List.of()),
        new byte[0]);
    return this;
  }

  /**
   * Keeps a record as it is stored, because it {@linkplain #isCurrent is current}, or because the
   * current input has it but it cannot be read.
   */
  public Refresh keep(String identifier) throws SQLException {
    requireNonNull(identifier, "identifier");
    staging.keep(input(), identifier);
    return this;
  }

  /**
   * Tells whether the current input's stored record was {@linkplain StoredRecord.Builder#madeFrom
   * made from} this version, and is still valid. Then it need not be made again.
   */
  public boolean isCurrent(String identifier, String version) throws SQLException {
    requireNonNull(identifier, "identifier");
    requireNonNull(version, "version");
    return staging.isCurrent(input(), identifier, version);
  }

  /**
   * Returns the identifier that an {@linkplain #alias alias} stands for. Any other text stands for
   * itself if the store has a live record of that name, and otherwise for nothing.
   */
  public Optional<String> identifierOf(String alias) throws SQLException {
    requireNonNull(alias, "alias");
    checkOpen();
    return staging.identifierOf(alias);
  }

  /**
   * Remembers that a text stands for a record, for {@link #identifierOf}. So a record can keep its
   * identifier when you start to make identifiers in another way. An alias is never served, and may
   * be kept even if the refresh is not committed.
   */
  public Refresh alias(String alias, String identifier) throws SQLException {
    requireNonNull(alias, "alias");
    requireNonNull(identifier, "identifier");
    checkOpen();
    staging.alias(alias, identifier);
    return this;
  }

  /**
   * Has {@link #commit} ask, for each record that the current input no longer has, whether it is
   * really gone. Only then is it deleted.
   */
  public Refresh confirmAbsences(Predicate<String> isGone) {
    input().confirmAbsences(requireNonNull(isGone, "isGone"));
    return this;
  }

  /**
   * Lists a set under a name. The sets that records are in are listed anyway, by default under
   * their specs. A set that is neither named nor holds anything goes.
   */
  public Refresh set(OaiSet set) throws SQLException {
    requireNonNull(set, "set");
    staging.name(set);
    return this;
  }

  /** Ends the current input. */
  public Refresh end(Extent extent) throws SQLException {
    requireNonNull(extent, "extent");
    input().end(extent == Extent.COMPLETE, extent == Extent.FAILED);
    current = null;
    return this;
  }

  /**
   * Lifts the guard for this refresh. The guard keeps an input's absent records if they are more
   * than half of its records, or more than a quarter and also more than ten. New records do not
   * make up for them.
   */
  public Refresh allowShrinking() {
    shrinkAllowed = true;
    return this;
  }

  /**
   * Gives the present time to the records whose datestamps are in the future, as after a refresh
   * with a wrong clock.
   */
  public Refresh resetFutureDatestamps() {
    resetDatestamps = true;
    return this;
  }

  /**
   * Publishes the changes, and closes the refresh. The records of an input that was not begun count
   * as gone, if all that were are complete.
   *
   * @throws SQLException also if another instance has committed since this refresh began
   */
  public RefreshResult commit() throws SQLException {
    checkOpen();
    try (this) {
      return new RefreshResult(staging.publish(shrinkAllowed, resetDatestamps));
    }
  }

  private Turn input() {
    checkOpen();
    if (current == null) {
      throw new IllegalStateException("no input has been begun");
    }
    return current;
  }

  private void checkOpen() {
    if (closed) {
      throw new IllegalStateException("the refresh is closed");
    }
  }

  /** Ends the refresh, and lets another begin. */
  @Override
  public void close() throws SQLException {
    if (!closed) {
      closed = true;
      try {
        staging.close();
      } finally {
        release.run();
      }
    }
  }
}
