package org.driversdk.oai.store;

import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.driversdk.model.OaiHeader;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.internal.store.Row;
import org.driversdk.oai.internal.store.Staging;
import org.jspecify.annotations.Nullable;

/**
 * One reading of all of a store's inputs. Of records with the same identifier, the last wins. It is
 * not thread-safe.
 */
public final class Refresh implements AutoCloseable {
  /** How much of an input was read. */
  public enum Extent {
    /** All of it, so the records that it no longer has become deletions. */
    COMPLETE,
    /**
     * It may have gaps, so its records are brought up to date and none is deleted for being absent.
     */
    PARTIAL,
    /**
     * It broke off, so only records that the store lacks are taken: a later copy of any other may
     * not have been reached.
     */
    FAILED
  }

  private final Staging staging;
  private final Runnable release;
  private final Map<String, Extent> inputs = new LinkedHashMap<>();
  private @Nullable String current;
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
    if (current != null) {
      end(Extent.FAILED);
    }
    if (inputs.putIfAbsent(input, Extent.FAILED) != null) {
      throw new IllegalArgumentException("the input " + input + " is given twice");
    }
    current = input;
    return this;
  }

  /** Adds a live record of the current input. */
  public Refresh put(StoredRecord record) throws SQLException {
    staging.put(input(), record.row);
    return this;
  }

  /** Adds a record that the current input reports as deleted. */
  public Refresh delete(OaiHeader header) throws SQLException {
    staging.put(input(), Row.deletion(header));
    return this;
  }

  /** Keeps a record as it is stored, because the current input has it but it cannot be read. */
  public Refresh keep(String identifier) throws SQLException {
    staging.keep(input(), identifier);
    return this;
  }

  /**
   * Lists a set under a name. The sets that records are in are listed anyway, by default under
   * their specs.
   */
  public Refresh set(OaiSet set) throws SQLException {
    staging.name(set);
    return this;
  }

  /** Ends the current input. */
  public Refresh end(Extent extent) throws SQLException {
    staging.end(input(), extent == Extent.FAILED);
    inputs.put(input(), extent);
    current = null;
    return this;
  }

  /**
   * Lets records be deleted even though their input is suddenly much smaller: by more than half, or
   * by more than ten records and a quarter.
   */
  public Refresh allowShrinking() {
    shrinkAllowed = true;
    return this;
  }

  /**
   * Publishes the changes, and closes the refresh. The records of an input that was not begun count
   * as gone, if all that were are complete.
   */
  public RefreshResult commit() throws SQLException {
    if (current != null) {
      end(Extent.FAILED);
    }
    checkOpen();
    try (this) {
      return new RefreshResult(
          staging.publish(
              inputs.keySet(),
              inputs.entrySet().stream()
                  .filter(input -> input.getValue() == Extent.COMPLETE)
                  .map(Map.Entry::getKey)
                  .collect(Collectors.toSet()),
              shrinkAllowed));
    }
  }

  private String input() {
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
