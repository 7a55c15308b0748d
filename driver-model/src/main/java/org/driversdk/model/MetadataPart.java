package org.driversdk.model;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A metadata record inside a compound object: oai_dc, or any other XML. */
public final class MetadataPart {
  private final @Nullable DublinCore dublinCore;
  private final @Nullable PublicationValues values;
  private final @Nullable XmlContent xml;
  private final @Nullable String identifier;
  private final @Nullable Instant modified;

  private MetadataPart(
      @Nullable DublinCore dublinCore,
      @Nullable PublicationValues values,
      @Nullable XmlContent xml,
      @Nullable String identifier,
      @Nullable Instant modified) {
    this.dublinCore = dublinCore;
    this.values = values;
    this.xml = xml;
    this.identifier = identifier;
    this.modified = modified;
  }

  /** Returns a part with a publication's oai_dc. */
  public static MetadataPart of(Publication publication) {
    requireNonNull(publication, "publication");
    return of((PublicationValues) publication);
  }

  /** Returns a part with the oai_dc of values that may be incomplete. */
  public static MetadataPart of(PublicationValues values) {
    requireNonNull(values, "values");
    return new MetadataPart(values.toDublinCore(), values, null, null, null);
  }

  /** Returns a part with any oai_dc, which complies only as far as that record does. */
  public static MetadataPart of(DublinCore dublinCore) {
    return new MetadataPart(requireNonNull(dublinCore, "dublinCore"), null, null, null, null);
  }

  /** Returns a part with other XML, such as MODS. */
  public static MetadataPart of(XmlContent xml) {
    return new MetadataPart(null, null, requireNonNull(xml, "xml"), null, null);
  }

  /**
   * Returns a copy with an identifier of its own.
   *
   * @throws IllegalArgumentException if it is not an absolute URI
   */
  public MetadataPart withIdentifier(String uri) {
    requireNonNull(uri, "uri");
    return new MetadataPart(
        dublinCore, values, xml, Checks.uri(uri, "a part's identifier"), modified);
  }

  /** Returns a copy with the time of its last change, to the second. */
  public MetadataPart withModified(Instant time) {
    requireNonNull(time, "time");
    return new MetadataPart(dublinCore, values, xml, identifier, Checks.seconds(time));
  }

  /** Returns the record, if it is oai_dc. */
  public Optional<DublinCore> dublinCore() {
    return Optional.ofNullable(dublinCore);
  }

  /**
   * Returns the values that the oai_dc was made from, if it was. They do not count for equality.
   */
  public Optional<PublicationValues> values() {
    return Optional.ofNullable(values);
  }

  /** Returns the record, if it is other XML. */
  public Optional<XmlContent> xml() {
    return Optional.ofNullable(xml);
  }

  /** Returns the part's own identifier. */
  public Optional<String> identifier() {
    return Optional.ofNullable(identifier);
  }

  /** Returns the time of its last change. */
  public Optional<Instant> modified() {
    return Optional.ofNullable(modified);
  }

  private List<Object> state() {
    return List.of(dublinCore(), xml(), identifier(), modified());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MetadataPart that && state().equals(that.state());
  }

  @Override
  public int hashCode() {
    return state().hashCode();
  }

  @Override
  public String toString() {
    return "MetadataPart" + state();
  }
}
