package org.driversdk.oai;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.PublicationValues;
import org.driversdk.oai.format.RecordFormat;
import org.driversdk.oai.internal.pmh.OaiSyntax;

/**
 * A format that a provider offers, and how a platform's item becomes XML in it.
 *
 * @param <T> the platform's own item type
 */
public final class MetadataFormat<T> {
  private final FormatInfo info;
  private final Predicate<? super T> available;
  private final BiFunction<? super T, OaiHeader, Optional<XmlFragment>> mapper;

  private MetadataFormat(
      FormatInfo info,
      Predicate<? super T> available,
      BiFunction<? super T, OaiHeader, Optional<XmlFragment>> mapper) {
    if (!OaiSyntax.isPrefix(info.prefix())) {
      throw new IllegalArgumentException("not a metadata prefix: " + info.prefix());
    }
    this.info = info;
    this.available = available;
    this.mapper = mapper;
  }

  /**
   * Returns any format. The mapper is called from several threads; if it throws, or gives XML in
   * another namespace, that one record is passed over, unless it is an {@linkplain
   * org.driversdk.oai.provider.OutageException outage}. A missing {@code xsi:schemaLocation} is
   * added.
   *
   * @throws IllegalArgumentException if the protocol does not allow the prefix
   */
  public static <T> MetadataFormat<T> of(FormatInfo info, Function<? super T, XmlFragment> mapper) {
    requireNonNull(info, "info");
    requireNonNull(mapper, "mapper");
    return new MetadataFormat<>(
        info, item -> true, (item, header) -> Optional.of(mapper.apply(item)));
  }

  /**
   * Like {@link #of(FormatInfo, Function)}, for a format that writes the values of a platform's
   * mapping. An item for which it writes nothing does not have the format.
   */
  public static <T> MetadataFormat<T> ofValues(
      RecordFormat format, Function<? super T, ? extends PublicationValues> mapper) {
    requireNonNull(format, "format");
    requireNonNull(mapper, "mapper");
    return new MetadataFormat<>(
        format.info(), item -> true, (item, header) -> format.write(mapper.apply(item), header));
  }

  /**
   * Returns a copy that only some items have. For the others it is {@code cannotDisseminateFormat},
   * and they are left out of its lists.
   */
  public MetadataFormat<T> onlyIf(Predicate<? super T> condition) {
    requireNonNull(condition, "condition");
    return new MetadataFormat<>(info, item -> available.test(item) && condition.test(item), mapper);
  }

  /** Returns the prefix, namespace and schema. */
  public FormatInfo info() {
    return info;
  }

  /**
   * Tells whether an item meets the {@linkplain #onlyIf conditions}, without running the mapping.
   */
  public boolean admits(T item) {
    return available.test(requireNonNull(item, "item"));
  }

  /** Returns an item's XML outside any record; empty if the item does not have this format. */
  public Optional<XmlFragment> toXml(T item) {
    return toXml(item, OaiHeader.of(OaiSyntax.madeUpIdentifier("item"), Instant.EPOCH));
  }

  /**
   * Returns an item's XML in the record with a header; empty if the item does not have this format.
   */
  public Optional<XmlFragment> toXml(T item, OaiHeader header) {
    requireNonNull(item, "item");
    requireNonNull(header, "header");
    return available.test(item) ? mapper.apply(item, header) : Optional.empty();
  }
}
