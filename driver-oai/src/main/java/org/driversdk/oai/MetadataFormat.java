package org.driversdk.oai;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.driversdk.oai.internal.pmh.OaiSyntax;

/**
 * A format that a provider offers, and how a platform's item becomes XML in it.
 *
 * @param <T> the platform's own item type
 */
public final class MetadataFormat<T> {
  private final FormatInfo info;
  private final Predicate<? super T> available;
  private final Function<? super T, XmlFragment> mapper;

  private MetadataFormat(
      FormatInfo info, Predicate<? super T> available, Function<? super T, XmlFragment> mapper) {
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
    if (!OaiSyntax.isPrefix(info.prefix())) {
      throw new IllegalArgumentException("not a metadata prefix: " + info.prefix());
    }
    return new MetadataFormat<>(info, item -> true, requireNonNull(mapper));
  }

  /**
   * Returns a copy that only some items have. For the others it is {@code cannotDisseminateFormat},
   * and they are left out of its lists.
   */
  public MetadataFormat<T> onlyIf(Predicate<? super T> condition) {
    return new MetadataFormat<>(info, item -> available.test(item) && condition.test(item), mapper);
  }

  /** Returns the prefix, namespace and schema. */
  public FormatInfo info() {
    return info;
  }

  /** Returns an item's XML; empty if the item does not have this format. */
  public Optional<XmlFragment> toXml(T item) {
    return available.test(item) ? Optional.of(mapper.apply(item)) : Optional.empty();
  }
}
