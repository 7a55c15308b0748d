package org.driversdk.oai.internal.store;

import java.sql.SQLException;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.driversdk.model.OaiHeader;
import org.driversdk.oai.OaiSet;
import org.jspecify.annotations.Nullable;

/**
 * Collects a refresh in a table of its own, where only the last record with an identifier is left
 * to publish. Each input is a turn.
 */
public final class Staging implements AutoCloseable {
  /** What a refresh changed. */
  public record Counts(
      long added, long changed, long deleted, long overridden, Map<String, Long> shrunk) {}

  private record Stored(String fingerprint, String input, boolean sameNote) {}

  // A staged record is the same as the stored one, has only another note or input, changes it, or
  // is new.
  static final int SAME = 0;
  static final int RELABELLED = 1;
  static final int CHANGED = 2;
  static final int NEW = 3;

  private static final int ROWS_IN_TRANSACTION = 5000;
  private static final byte[] NONE = new byte[0];

  private final Tables tables;
  private final Sql sql;
  private final Map<String, String> setNames = new HashMap<>();
  private final Map<String, Integer> turns = new HashMap<>();
  private int turn;
  private long rows;

  /** Starts, and drops what a refresh that was killed left. */
  public Staging(Tables tables) throws SQLException {
    this.tables = tables;
    sql = new Sql(tables.database);
    try {
      sql.update("DELETE FROM driver_staged");
      sql.commit();
    } catch (SQLException e) {
      sql.close();
      throw e;
    }
  }

  /** Stages a record or a deletion. */
  public void put(String input, Row row) throws SQLException {
    Stored old = stored(row.header().identifier(), row.note());
    int state =
        old == null
            ? NEW
            : !old.fingerprint().equals(row.fingerprint())
                ? CHANGED
                : old.input().equals(input) && old.sameNote() ? SAME : RELABELLED;
    stage(input, state, row);
  }

  /** Stages a stored record as it is. */
  public void keep(String input, String identifier) throws SQLException {
    Stored old = stored(identifier, NONE);
    if (old != null) {
      stage(
          input,
          SAME,
          new Row(
              OaiHeader.of(identifier, Instant.EPOCH),
              List.of(),
              NONE,
              old.fingerprint(),
              NONE,
              NONE));
    }
  }

  private @Nullable Stored stored(String identifier, byte[] note) throws SQLException {
    return sql
        .query(
            "SELECT fingerprint, input, note FROM driver_record WHERE identifier = ?",
            row ->
                new Stored(
                    row.getString(1), row.getString(2), Arrays.equals(Row.bytes(row, 3), note)),
            identifier)
        .stream()
        .findFirst()
        .orElse(null);
  }

  private void stage(String input, int state, Row row) throws SQLException {
    boolean whole = state >= CHANGED;
    sql.update(
        "DELETE FROM driver_staged WHERE identifier = ? AND turn = ?",
        row.header().identifier(),
        turn);
    sql.update(
        "INSERT INTO driver_staged VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        row.header().identifier(),
        turn,
        state,
        input,
        whole ? Row.join(new LinkedHashSet<>(row.header().sets())) : "",
        whole ? Row.join(row.prefixes()) : "",
        row.fingerprint(),
        state == SAME ? NONE : row.note(),
        whole ? row.provenance() : NONE,
        whole ? row.content() : NONE);
    if (++rows % ROWS_IN_TRANSACTION == 0) {
      sql.commit();
    }
  }

  /** Gives a set its name. */
  public void name(OaiSet set) {
    setNames.put(set.spec(), set.name());
  }

  /** Ends an input. One that failed changes no stored record. */
  public void end(String input, boolean failed) throws SQLException {
    if (failed) {
      sql.update(
          "UPDATE driver_staged SET state = ? WHERE turn = ? AND state <> ?", SAME, turn, NEW);
    }
    turns.put(input, turn++);
    sql.commit();
  }

  /** Settles which records win and which have gone, and publishes them. */
  public Counts publish(Set<String> inputs, Set<String> complete, boolean shrinkAllowed)
      throws SQLException {
    long overridden =
        turn < 2
            ? 0
            : sql.update(
                "DELETE FROM driver_staged WHERE EXISTS (SELECT 1 FROM driver_staged s WHERE s.identifier = driver_staged.identifier AND s.turn > driver_staged.turn)");
    Map<String, Long> shrunk = new TreeMap<>();
    List<String> owners =
        sql.query("SELECT DISTINCT input FROM driver_record", row -> row.getString(1));
    for (String input : owners) {
      boolean whole =
          inputs.contains(input)
              ? complete.contains(input)
              : !inputs.isEmpty() && complete.size() == inputs.size();
      if (whole) {
        deleteAbsent(input, shrinkAllowed, shrunk);
      }
      // While an input may be hiding a record, a namesake in an earlier one does not take its
      // place.
      if (inputs.contains(input) && (!whole || shrunk.containsKey(input))) {
        sql.update(
            "DELETE FROM driver_staged WHERE turn < ? AND EXISTS (SELECT 1 FROM driver_record r WHERE r.identifier = driver_staged.identifier AND r.input = ?)",
            turns.getOrDefault(input, 0),
            input);
      }
    }
    sql.commit();
    Publisher publisher = new Publisher(tables, sql);
    publisher.publish(setNames);
    return new Counts(publisher.added, publisher.changed, publisher.deleted, overridden, shrunk);
  }

  private void deleteAbsent(String input, boolean shrinkAllowed, Map<String, Long> shrunk)
      throws SQLException {
    String live = " FROM driver_record r WHERE r.input = ? AND r.fingerprint <> ''";
    String absent =
        live + " AND NOT EXISTS (SELECT 1 FROM driver_staged s WHERE s.identifier = r.identifier)";
    long gone = sql.number("SELECT COUNT(*)" + absent, input);
    if (gone == 0) {
      return;
    }
    long before = sql.number("SELECT COUNT(*)" + live, input);
    long fewer =
        gone
            - sql.number(
                "SELECT COUNT(*) FROM driver_staged WHERE input = ? AND state = ? AND fingerprint <> ''",
                input,
                NEW);
    if (!shrinkAllowed && (2 * fewer > before || (fewer > 10 && 4 * fewer > before))) {
      shrunk.put(input, gone);
    } else {
      sql.update(
          "INSERT INTO driver_staged SELECT r.identifier, "
              + turn
              + ", "
              + CHANGED
              + ", r.input, '', '', '', NULL, NULL, NULL"
              + absent,
          input);
    }
  }

  @Override
  public void close() throws SQLException {
    sql.close();
  }
}
