package org.driversdk.oai.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Provenance;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.MetadataFormat;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.OaiNames;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.internal.pmh.ProvenanceXml;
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

  StoredRecord(Row row) {
    this.row = row;
  }

  /**
   * Starts a live record. A store takes the header's identifier and sets, and gives it a datestamp
   * of its own.
   */
  public static Builder builder(OaiHeader header) {
    return new Builder(header.withDeleted(false));
  }

  /** Returns a provider's format for the records that have it. */
  public static MetadataFormat<StoredRecord> format(FormatInfo info) {
    return MetadataFormat.<StoredRecord>of(info, record -> record.xml(info).orElseThrow())
        .onlyIf(record -> record.prefixes().contains(info.prefix()));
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
      this.provenance = ((Fragment) ProvenanceXml.fragment(provenance)).bytes();
      return this;
    }

    /** Adds a note, which is never served over OAI-PMH and so moves no datestamp. */
    public Builder note(String note) {
      this.note = requireNonNull(note);
      return this;
    }

    /** Returns the record. */
    public StoredRecord build() {
      return new StoredRecord(Row.of(header, formats, provenance, note));
    }
  }
}
