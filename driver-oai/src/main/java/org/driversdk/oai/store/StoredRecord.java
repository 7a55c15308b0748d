package org.driversdk.oai.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Provenance;
import org.driversdk.model.Syntax;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.MetadataFormat;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.OaiNames;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.format.RecordFormat;
import org.driversdk.oai.internal.pmh.ProvenanceXml;
import org.driversdk.oai.internal.store.Later;
import org.driversdk.oai.internal.store.Origin;
import org.driversdk.oai.internal.store.Packed;
import org.driversdk.oai.internal.store.Row;
import org.driversdk.oai.internal.xml.Fragment;
import org.driversdk.oai.provider.SourceRecord;

/**
 * A record as it is served: its header, its XML in each format, and a note for people. It is
 * immutable, and holds its XML compressed.
 */
public final class StoredRecord {
  final Row row;

  final Origin origin;
  final byte[] later;

  StoredRecord(Row row) {
    this(row, Origin.of(row.header(), "", Instant.EPOCH, List.of()), new byte[0]);
  }

  private StoredRecord(Row row, Origin origin, byte[] later) {
    this.later = later;
    this.row = row;
    this.origin = origin;
  }

  /**
   * Starts a live record. A store takes the header's identifier and sets, and gives it a datestamp
   * of its own.
   */
  public static Builder builder(OaiHeader header) {
    requireNonNull(header, "header");
    return new Builder(header.withDeleted(false));
  }

  /** Returns a provider's format for the records that have it. */
  public static MetadataFormat<StoredRecord> format(FormatInfo info) {
    requireNonNull(info, "info");
    return MetadataFormat.<StoredRecord>of(info, record -> record.xml(info).orElseThrow())
        .onlyIf(record -> record.prefixes().contains(info.prefix()));
  }

  /**
   * Returns a provider's format for the records that have it. Their XML in a {@linkplain
   * RecordFormat.Dated dated format} must have been written for {@link Instant#EPOCH}, and gets the
   * record's datestamp.
   */
  public static MetadataFormat<StoredRecord> formatOf(RecordFormat format) {
    requireNonNull(format, "format");
    FormatInfo info = format.info();
    return format instanceof RecordFormat.Dated dated
        ? MetadataFormat.<StoredRecord>of(
                info,
                record ->
                    dated.withDatestamp(
                        record.xml(info).orElseThrow(), record.header().datestamp()))
            .onlyIf(record -> record.prefixes().contains(info.prefix()))
        : format(info);
  }

  /** Returns the header. */
  public OaiHeader header() {
    return row.header();
  }

  /** Returns the prefixes of its formats. */
  public List<String> prefixes() {
    return row.prefixes();
  }

  /** Returns its XML in a format, if it has that. */
  public Optional<XmlFragment> xml(FormatInfo format) {
    requireNonNull(format, "format");
    int index = prefixes().indexOf(format.prefix());
    return index < 0
        ? Optional.empty()
        : Optional.of(Fragment.trusted(format.namespace(), Packed.part(row.content(), index)));
  }

  /** Returns the note; empty for none. */
  public String note() {
    return row.note().length == 0 ? "" : new String(Packed.part(row.note(), 0), UTF_8);
  }

  /** Returns the record with its provenance, as a source gives it. */
  public SourceRecord<StoredRecord> toSourceRecord() {
    SourceRecord<StoredRecord> record = SourceRecord.of(header(), this);
    return row.provenance().length == 0 || header().isDeleted()
        ? record
        : record.withAbout(Fragment.trusted(Namespaces.PROVENANCE, row.provenance()));
  }

  @Override
  public String toString() {
    return header() + " " + prefixes();
  }

  /** Collects a record. */
  public static final class Builder {
    private final OaiHeader header;
    private final Map<String, byte[]> formats = new LinkedHashMap<>();
    private byte[] provenance = new byte[0];
    private String note = "";
    private final Set<String> labels = new TreeSet<>();
    private String version = "";
    private final List<Later> later = new ArrayList<>(0);
    private Instant validUntil = Instant.EPOCH;

    private Builder(OaiHeader header) {
      this.header = header;
    }

    /**
     * Adds its XML in a format.
     *
     * @throws IllegalArgumentException if the protocol does not allow the prefix, or the XML is in
     *     another namespace or does not suit the header
     */
    public Builder xml(FormatInfo format, XmlFragment xml) {
      requireNonNull(format, "format");
      requireNonNull(xml, "xml");
      if (!OaiNames.isPrefix(format.prefix()) || !xml.namespace().equals(format.namespace())) {
        throw new IllegalArgumentException(
            header.identifier()
                + ": XML in the namespace "
                + xml.namespace()
                + " cannot be served as "
                + format.prefix());
      }

      formats.put(format.prefix(), ((Fragment) xml).in(header).located(format).bytes());
      return this;
    }

    /**
     * Says where it was harvested from. A store keeps the provenance of the harvest that last
     * changed the record.
     */
    public Builder provenance(Provenance provenance) {
      requireNonNull(provenance, "provenance");
      this.provenance = ((Fragment) ProvenanceXml.fragment(provenance)).bytes();
      return this;
    }

    /** Adds a note, which is never served over OAI-PMH and so moves no datestamp. */
    public Builder note(String note) {
      this.note = requireNonNull(note, "note");
      return this;
    }

    /**
     * Adds a label, by which {@link RecordStore#labelled} finds the record. Like the note, it is
     * never served.
     *
     * @throws IllegalArgumentException if it is longer than 200 characters
     */
    public Builder label(String label) {
      requireNonNull(label, "label");
      if (label.length() > 200) {
        throw new IllegalArgumentException("a label is too long: " + Syntax.excerpt(label));
      }
      labels.add(label);
      return this;
    }

    /**
     * Says what the record was made from, for {@link Refresh#isCurrent}.
     *
     * @param version any text that changes whenever the source, the mapping or the settings do
     * @param validUntil when the record must be made again all the same, such as at an embargo's
     *     end; {@link Instant#MAX} for never
     */
    public Builder madeFrom(String version, Instant validUntil) {
      this.version = requireNonNull(version, "version");
      this.validUntil = requireNonNull(validUntil, "validUntil");
      return this;
    }

    /**
     * Says what to serve from a time on, if no refresh has made the record again by then. Use it
     * for the end of a lease, which must come even while the input cannot be read. The first commit
     * after that time makes the change. Call this once for each such time.
     *
     * @throws IllegalArgumentException if the other state has another identifier
     */
    public Builder unlessMadeAgain(Instant from, StoredRecord state) {
      requireNonNull(from, "from");
      requireNonNull(state, "state");
      if (!state.header().identifier().equals(header.identifier())) {
        throw new IllegalArgumentException(
            header.identifier() + " cannot become " + state.header().identifier());
      }
      later.add(new Later(from.getEpochSecond(), state.row, state.origin.labels()));
      return this;
    }

    /** Returns the record. */
    public StoredRecord build() {
      return new StoredRecord(
          Row.of(header, formats, provenance, note),
          Origin.of(header, version, validUntil, labels),
          Later.pack(later));
    }
  }
}
