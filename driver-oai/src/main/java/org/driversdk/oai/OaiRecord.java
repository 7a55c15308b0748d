package org.driversdk.oai;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.driversdk.model.DublinCore;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Provenance;
import org.driversdk.oai.internal.pmh.DcXml;
import org.driversdk.oai.internal.pmh.ProvenanceXml;
import org.driversdk.oai.internal.xml.Fragment;
import org.jspecify.annotations.Nullable;

/** An OAI-PMH record in any format. */
public final class OaiRecord {
  private final OaiHeader header;
  private final @Nullable XmlFragment metadata;
  private final List<XmlFragment> about;
  private final String baseUrl;
  private final @Nullable Instant harvested;

  private final @Nullable XmlNode element;
  private final List<Notice> notices;

  private OaiRecord(
      OaiHeader header,
      @Nullable XmlFragment metadata,
      List<XmlFragment> about,
      String baseUrl,
      @Nullable Instant harvested,
      @Nullable XmlNode element,
      List<Notice> notices) {
    this.element = element;
    this.notices = notices;
    this.header = requireNonNull(header, "header");
    this.metadata = metadata;
    this.about = about;
    this.baseUrl = baseUrl;
    this.harvested = harvested;
  }

  /** Returns a record without metadata, as a deleted one is. */
  public static OaiRecord of(OaiHeader header) {
    requireNonNull(header, "header");
    return new OaiRecord(header, null, List.of(), "", null, null, List.of());
  }

  /**
   * Returns a live record.
   *
   * @throws IllegalArgumentException if the header says that it is deleted
   */
  public static OaiRecord of(OaiHeader header, XmlFragment metadata) {
    requireNonNull(header, "header");
    if (header.isDeleted()) {
      throw new IllegalArgumentException(
          header.identifier() + " is deleted, so it has no metadata");
    }
    return new OaiRecord(
        header, requireNonNull(metadata, "metadata"), List.of(), "", null, null, List.of());
  }

  /** Returns a copy with one more {@code about} container. */
  public OaiRecord withAbout(XmlFragment container) {
    requireNonNull(container, "container");
    return new OaiRecord(
        header,
        metadata,
        Stream.concat(about.stream(), Stream.of(container)).toList(),
        baseUrl,
        harvested,
        null,
        notices);
  }

  /** Returns a copy whose {@code about} has this provenance, in place of any other. */
  public OaiRecord withProvenance(Provenance provenance) {
    requireNonNull(provenance, "provenance");
    return new OaiRecord(
            header,
            metadata,
            about.stream()
                .filter(other -> !other.namespace().equals(Namespaces.PROVENANCE))
                .toList(),
            baseUrl,
            harvested,
            null,
            notices)
        .withAbout(ProvenanceXml.fragment(provenance));
  }

  /**
   * Returns a copy that knows where and when it was harvested, for {@link #origin}. Readers set
   * this from the response.
   */
  public OaiRecord harvestedFrom(String baseUrl, Instant time) {
    return new OaiRecord(
        header,
        metadata,
        about,
        requireNonNull(baseUrl, "baseUrl"),
        requireNonNull(time, "time"),
        element,
        notices);
  }

  /**
   * Returns a copy that knows the element it was read from, and what was mended or left out in it.
   * Readers set this.
   *
   * @deprecated Only this library's readers have a use for it. Make a record with {@link
   *     #of(OaiHeader, XmlFragment)}.
   */
  @Deprecated(since = "1.2.0")
  public OaiRecord readFrom(XmlNode element, List<Notice> notices) {
    requireNonNull(notices, "notices");
    return new OaiRecord(
        header,
        metadata,
        about,
        baseUrl,
        harvested,
        requireNonNull(element, "element"),
        List.copyOf(notices));
  }

  /**
   * Returns the element that it was read from, as found: a {@code record}, a {@code header}, or
   * bare metadata.
   */
  public Optional<XmlNode> element() {
    return Optional.ofNullable(element);
  }

  /** Returns what a reader mended or left out in this record. */
  public List<Notice> notices() {
    return notices;
  }

  /** Returns the header. */
  public OaiHeader header() {
    return header;
  }

  /** Returns the metadata, in whatever format. */
  public Optional<XmlFragment> metadata() {
    return Optional.ofNullable(metadata);
  }

  /** Returns the metadata if it is oai_dc. */
  public Optional<DublinCore> dublinCore() {
    DublinCore known = metadata == null ? null : ((Fragment) metadata).knownDublinCore();
    return known != null
        ? Optional.of(known)
        : metadata()
            .filter(xml -> xml.namespace().equals(Namespaces.OAI_DC) && DcXml.isOaiDc(xml.root()))
            .map(OaiDc::read);
  }

  /** Returns the {@code about} containers. */
  public List<XmlFragment> about() {
    return about;
  }

  /** Returns the provenance that the record carries in {@code about}. */
  public Optional<Provenance> provenance() {
    return about.stream()
        .filter(container -> container.namespace().equals(Namespaces.PROVENANCE))
        .findFirst()
        .flatMap(container -> ProvenanceXml.read(container.root()));
  }

  /**
   * Returns the provenance to expose the record again with: this harvest, with any earlier ones
   * nested. It is empty for a record that came from no response, or has no metadata.
   */
  public Optional<Provenance> origin() {
    if (harvested == null || metadata == null) {
      return Optional.empty();
    }
    Provenance step = Provenance.of(baseUrl, header, metadata.namespace(), harvested);
    return Optional.of(provenance().map(step::withEarlier).orElse(step));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OaiRecord that
        && header.equals(that.header)
        && metadata().equals(that.metadata())
        && about.equals(that.about);
  }

  @Override
  public int hashCode() {
    return header.hashCode();
  }

  @Override
  public String toString() {
    return header.toString();
  }
}
