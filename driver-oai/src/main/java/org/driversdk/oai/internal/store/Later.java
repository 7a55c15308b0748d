package org.driversdk.oai.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;
import org.driversdk.model.OaiHeader;

/**
 * What is served of a record from a later time on, unless it is made again before.
 *
 * @param due that time, in seconds
 * @param labels as {@link Row#join} writes them
 */
public record Later(long due, Row row, String labels) {
  private static final int PARTS = 8;

  /** Packs some, the earliest first; none give no bytes. */
  public static byte[] pack(List<Later> states) {
    List<byte[]> parts = new ArrayList<>();
    for (Later state : states.stream().sorted(Comparator.comparingLong(Later::due)).toList()) {
      Row row = state.row();
      Stream.of(
              Long.toString(state.due()),
              state.labels(),
              Row.join(new LinkedHashSet<>(row.header().sets())),
              Row.join(row.prefixes()),
              row.fingerprint())
          .forEach(text -> parts.add(text.getBytes(UTF_8)));
      Collections.addAll(parts, row.note(), row.provenance(), row.content());
    }
    return parts.isEmpty() ? new byte[0] : Packed.of(parts);
  }

  static List<Later> unpack(String identifier, byte[] packed) {
    List<byte[]> parts = Packed.parts(packed);
    List<Later> states = new ArrayList<>();
    for (int at = 0; at < parts.size(); at += PARTS) {
      List<String> texts =
          parts.subList(at, at + 5).stream().map(part -> new String(part, UTF_8)).toList();
      OaiHeader header = OaiHeader.of(identifier, Instant.EPOCH).withSets(Row.split(texts.get(2)));
      states.add(
          new Later(
              Long.parseLong(texts.get(0)),
              new Row(
                  header,
                  Row.split(texts.get(3)),
                  parts.get(at + 7),
                  texts.get(4),
                  parts.get(at + 6),
                  parts.get(at + 5)),
              texts.get(1)));
    }
    return states;
  }

  static byte[] stored(Sql sql, String identifier) throws SQLException {
    return sql
        .query(
            "SELECT states FROM driver_later WHERE identifier = ?",
            row -> Row.bytes(row, 1),
            identifier)
        .stream()
        .findFirst()
        .orElse(new byte[0]);
  }

  /** Returns the records whose next state is due, in order. */
  static List<String> dueAt(Sql sql, long now, String after, int limit) throws SQLException {
    return sql.query(
        "SELECT identifier FROM driver_later WHERE due <= ? AND identifier > ? ORDER BY identifier LIMIT "
            + limit,
        row -> row.getString(1),
        now,
        after);
  }

  static void store(Sql sql, String identifier, byte[] packed) throws SQLException {
    if (packed.length > 0) {
      sql.update(
          "INSERT INTO driver_later VALUES (?, ?, ?)",
          identifier,
          Long.parseLong(new String(Packed.part(packed, 0), UTF_8)),
          packed);
    }
  }
}
