package org.driversdk.oai.provider;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Provenance;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.internal.pmh.ResponseWriter;
import org.jspecify.annotations.Nullable;

/**
 * A platform's item with its OAI header.
 *
 * @param <T> the platform's own item type
 */
public final class SourceRecord<T> {
  private final OaiRecord frame;
  private final @Nullable T item;

  private SourceRecord(OaiRecord frame, @Nullable T item) {
    this.frame = frame;
    this.item = item;
  }

  /** Returns a record. The item is dropped if the header says that it is deleted. */
  public static <T> SourceRecord<T> of(OaiHeader header, T item) {
    requireNonNull(header, "header");
    return new SourceRecord<>(
        OaiRecord.of(header), header.isDeleted() ? null : requireNonNull(item, "item"));
  }

  /** Returns a deleted record. Its datestamp is the time of deletion, and it stays in its sets. */
  public static <T> SourceRecord<T> deleted(OaiHeader header) {
    requireNonNull(header, "header");
    return new SourceRecord<>(OaiRecord.of(header.withDeleted(true)), null);
  }

  /** Returns a copy that says where the record was harvested from. */
  public SourceRecord<T> withProvenance(Provenance provenance) {
    requireNonNull(provenance, "provenance");
    return new SourceRecord<>(frame.withProvenance(provenance), item);
  }

  /**
   * Returns a copy with one more {@code about} container.
   *
   * @throws IllegalArgumentException if it has no namespace of its own
   */
  public SourceRecord<T> withAbout(XmlFragment container) {
    requireNonNull(container, "container");
    return new SourceRecord<>(frame.withAbout(ResponseWriter.checkForeign(container)), item);
  }

  /** Returns the header. */
  public OaiHeader header() {
    return frame.header();
  }

  /** Returns the item; empty if the record is deleted. */
  public Optional<T> item() {
    return Optional.ofNullable(item);
  }

  /** Returns the {@code about} containers. */
  public List<XmlFragment> about() {
    return frame.about();
  }

  @Override
  public String toString() {
    return frame.toString();
  }
}
