package org.driversdk.oai.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driversdk.model.OaiHeader;
import org.driversdk.oai.internal.client.Fingerprints;

/**
 * A record as the tables hold it.
 *
 * @param content the XML of each prefix, {@link Packed}
 * @param fingerprint a hash of what is served, but for the provenance; empty for a deletion
 * @param note the note, {@link Packed}; no bytes for none
 */
@SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
public record Row(
    OaiHeader header,
    List<String> prefixes,
    byte[] content,
    String fingerprint,
    byte[] provenance,
    byte[] note) {
  /** The columns that {@link #read} needs, from a table called r. */
  static final String COLUMNS =
      "r.identifier, r.datestamp, r.sets, r.prefixes, r.fingerprint, r.content, r.provenance, r.note";

  /** Makes a live record's row. */
  public static Row of(
      OaiHeader header, Map<String, byte[]> formats, byte[] provenance, String note) {
    List<byte[]> served = new ArrayList<>();
    served.add(
        (join(new TreeSet<>(header.sets())) + "\0" + (provenance.length > 0)).getBytes(UTF_8));
    new TreeMap<>(formats)
        .forEach(
            (prefix, xml) ->
                Collections.addAll(served, ("\0" + prefix + "\0").getBytes(UTF_8), xml));
    return new Row(
        header,
        List.copyOf(formats.keySet()),
        Packed.of(formats.values()),
        Fingerprints.digest(served),
        provenance,
        note.isEmpty() ? new byte[0] : Packed.of(List.of(note.getBytes(UTF_8))));
  }

  /** Makes a deletion's row. */
  public static Row deletion(OaiHeader header) {
    return new Row(header.withDeleted(true), List.of(), new byte[0], "", new byte[0], new byte[0]);
  }

  static Row read(ResultSet row) throws SQLException {
    String fingerprint = row.getString(5);
    return new Row(
        OaiHeader.of(row.getString(1), Instant.ofEpochSecond(row.getLong(2)))
            .withSets(split(row.getString(3)))
            .withDeleted(fingerprint.isEmpty()),
        split(row.getString(4)),
        bytes(row, 6),
        fingerprint,
        bytes(row, 7),
        bytes(row, 8));
  }

  static byte[] bytes(ResultSet row, int column) throws SQLException {
    return Objects.requireNonNullElse(row.getBytes(column), new byte[0]);
  }

  /** Writes a list with a space on either side of each item, so that SQL can look for one. */
  static String join(Collection<String> items) {
    return items.isEmpty()
        ? ""
        : items.stream()
            .map(item -> item.replace("%", "%25").replace(" ", "%20"))
            .collect(Collectors.joining(" ", " ", " "));
  }

  static List<String> split(String list) {
    return list.isEmpty()
        ? List.of()
        : Stream.of(list.substring(1, list.length() - 1).split(" ", -1))
            .map(item -> item.replace("%20", " ").replace("%25", "%"))
            .toList();
  }
}
