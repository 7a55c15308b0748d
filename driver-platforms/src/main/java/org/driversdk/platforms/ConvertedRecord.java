package org.driversdk.platforms;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Consumer;
import org.driversdk.didl.Didl;
import org.driversdk.didl.DidlDocument;
import org.driversdk.model.CompoundObject;
import org.driversdk.model.DublinCore;
import org.driversdk.model.OaiHeader;
import org.driversdk.normalize.NormalizedRecord;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.oai.OaiRecord;
import org.driversdk.platforms.internal.convert.CompoundObjects;
import org.jspecify.annotations.Nullable;

/**
 * A live record from any input, normalized and with its files, ready to be written in any format.
 */
public final class ConvertedRecord {
  private final OaiHeader header;
  private final DublinCore dublinCore;
  private final @Nullable DidlDocument didl;
  private final @Nullable NormalizedRecord normalized;

  private ConvertedRecord(
      OaiHeader header,
      DublinCore dublinCore,
      @Nullable DidlDocument didl,
      @Nullable NormalizedRecord normalized) {
    this.header = header;
    this.dublinCore = dublinCore;
    this.didl = didl;
    this.normalized = normalized;
  }

  /** Normalizes a record; empty if it has no metadata, or is in an unknown format. */
  public static Optional<ConvertedRecord> of(OaiRecord record, RecordNormalizer normalizer) {
    return convert(record, requireNonNull(normalizer));
  }

  /** Like {@link #of}, but leaves the values as they are. */
  public static Optional<ConvertedRecord> raw(OaiRecord record) {
    return convert(record, null);
  }

  private static Optional<ConvertedRecord> convert(
      OaiRecord record, @Nullable RecordNormalizer normalizer) {
    DidlDocument didl =
        record
            .metadata()
            .filter(
                xml ->
                    xml.namespace().equals(Didl.INFO.namespace())
                        && xml.root().name().equals("DIDL"))
            .map(Didl::read)
            .orElse(null);
    DublinCore found = didl != null ? didl.toDublinCore() : record.dublinCore().orElse(null);
    if (found == null) {
      return Optional.empty();
    }
    NormalizedRecord normalized = normalizer == null ? null : normalizer.normalize(found);
    return Optional.of(
        new ConvertedRecord(
            record.header(),
            normalized == null ? found : normalized.dublinCore(),
            didl,
            normalized));
  }

  /** Returns the header, as found. */
  public OaiHeader header() {
    return header;
  }

  /** Returns the values as Dublin Core, even if they are incomplete. */
  public DublinCore dublinCore() {
    return dublinCore;
  }

  /** Returns the document that it came in, if it came as DIDL. */
  public Optional<DidlDocument> didl() {
    return Optional.ofNullable(didl);
  }

  /** Returns what the normalizer made of it, unless it is raw. */
  public Optional<NormalizedRecord> normalized() {
    return Optional.ofNullable(normalized);
  }

  /**
   * Returns it as a compound object; empty if it has no file. The listener hears in words of what
   * has no place there.
   */
  public Optional<CompoundObject> compoundObject(Consumer<String> leftOut) {
    return new CompoundObjects(header, dublinCore, normalized != null).of(didl, leftOut);
  }
}
