package org.driversdk.oai.internal.store;

import java.sql.SQLException;
import java.util.List;
import org.driversdk.oai.internal.pmh.Claim;
import org.jspecify.annotations.Nullable;

/** What a refresh needs to know of a record that the store has. */
record Stored(
    long datestamp,
    String input,
    String fingerprint,
    String sets,
    String listed,
    String prefixes,
    Origin origin) {
  static @Nullable Stored find(Sql sql, String identifier) throws SQLException {
    List<Stored> found =
        sql.query(
            "SELECT r.datestamp, r.input, r.fingerprint, r.sets, r.listed, r.prefixes, s.stated, s.version, s.valid_until, s.labels FROM driver_record r LEFT JOIN driver_source s ON s.identifier = r.identifier WHERE r.identifier = ?",
            row ->
                new Stored(
                    row.getLong(1),
                    row.getString(2),
                    row.getString(3),
                    row.getString(4),
                    row.getString(5),
                    row.getString(6),
                    Origin.read(row, 7)),
            identifier);
    return found.isEmpty() ? null : found.get(0);
  }

  Claim claim() {
    return new Claim(fingerprint.isEmpty(), origin.stated());
  }
}
