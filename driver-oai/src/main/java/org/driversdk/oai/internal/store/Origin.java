package org.driversdk.oai.internal.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.Objects;
import org.driversdk.model.OaiHeader;

/**
 * What a stored record was made from, and what it is filed under. None of it is served.
 *
 * @param stated the datestamp that its input gave it, in seconds; 0 if none is known
 * @param version empty if it is not known
 * @param validUntil the second from which it must be made anew
 * @param labels as {@link Row#join} writes them
 */
public record Origin(long stated, String version, long validUntil, String labels) {

  /** Makes one from a record's parts. */
  public static Origin of(
      OaiHeader header, String version, Instant validUntil, Collection<String> labels) {
    return new Origin(
        header.datestamp().getEpochSecond(),
        version,
        validUntil.getEpochSecond(),
        Row.join(labels));
  }

  static Origin read(ResultSet row, int first) throws SQLException {
    return new Origin(
        row.getLong(first),
        Objects.toString(row.getString(first + 1), ""),
        row.getLong(first + 2),
        Objects.toString(row.getString(first + 3), ""));
  }
}
