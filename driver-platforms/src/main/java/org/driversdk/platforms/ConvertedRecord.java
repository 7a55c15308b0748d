package org.driversdk.platforms;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.driversdk.didl.Didl;
import org.driversdk.didl.DidlDocument;
import org.driversdk.didl.Mods;
import org.driversdk.model.CompoundObject;
import org.driversdk.model.DcElement;
import org.driversdk.model.DcField;
import org.driversdk.model.DublinCore;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.Publication;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Syntax;
import org.driversdk.normalize.NormalizedRecord;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.XmlFragment;
import org.driversdk.openaire.OpenAire;
import org.driversdk.platforms.internal.convert.CompoundObjects;
import org.driversdk.vocab.Term;
import org.jspecify.annotations.Nullable;

/**
 * A live record from any input, normalized and with its files, ready to be written in any format.
 * It is not thread-safe.
 */
public final class ConvertedRecord {
  /** The formats that a record can be written in: oai_dc, DIDL, MODS and oai_openaire. */
  public static final List<FormatInfo> FORMATS =
      List.of(OaiDc.INFO, Didl.INFO, Mods.INFO, OpenAire.INFO);

  private final OaiRecord record;
  private final RecordNormalizer normalizer;
  private final @Nullable DidlDocument didl;
  private final @Nullable FoundRecord found;
  private final @Nullable NormalizedRecord normalized;
  private final @Nullable LocalDate day;
  private final DublinCore dublinCore;
  private @Nullable PublicationValues values;

  private ConvertedRecord(
      OaiRecord record,
      RecordNormalizer normalizer,
      @Nullable DidlDocument didl,
      @Nullable FoundRecord found,
      @Nullable NormalizedRecord normalized,
      @Nullable LocalDate day,
      DublinCore dublinCore) {
    this.record = record;
    this.normalizer = normalizer;
    this.didl = didl;
    this.found = found;
    this.normalized = normalized;
    this.day = day;
    this.dublinCore = dublinCore;
  }

  /**
   * Normalizes a record; empty if it has no metadata, or is in a format that {@link Records} does
   * not know.
   */
  public static Optional<ConvertedRecord> of(OaiRecord record, RecordNormalizer normalizer) {
    return convert(record, normalizer, true);
  }

  /**
   * Like {@link #of}, but leaves the values as they are. Only the normalizer's crosswalk is used.
   */
  public static Optional<ConvertedRecord> raw(OaiRecord record, RecordNormalizer normalizer) {
    return convert(record, normalizer, false);
  }

  private static Optional<ConvertedRecord> convert(
      OaiRecord record, RecordNormalizer normalizer, boolean normalize) {
    DidlDocument didl = record.metadata().filter(Records::isDidl).map(Didl::read).orElse(null);
    DublinCore dc = didl != null ? didl.toDublinCore() : record.dublinCore().orElse(null);
    if (dc != null) {
      NormalizedRecord normalized = normalize ? normalizer.normalize(dc, record.header()) : null;
      return Optional.of(
          new ConvertedRecord(
              record,
              normalizer,
              didl,
              null,
              normalized,
              null,
              normalized == null ? dc : normalized.dublinCore()));
    }
    return Records.read(record)
        .map(
            found -> {
              NormalizedRecord normalized = normalize ? normalizer.normalize(found) : null;
              return new ConvertedRecord(
                  record,
                  normalizer,
                  null,
                  found,
                  normalized,
                  null,
                  normalized == null
                      ? normalizer.crosswalk().apply(found).toDublinCore()
                      : normalized.dublinCore());
            });
  }

  /**
   * Returns the record as it stands on a day, by {@link PublicationValues#asOf}. A raw record stays
   * as it is.
   */
  public ConvertedRecord asOf(LocalDate day) {
    if (normalized == null) {
      return this;
    }
    boolean embargo =
        dublinCore.values(DcElement.DATE).stream()
            .anyMatch(date -> date.startsWith(Term.EMBARGO_END));
    return new ConvertedRecord(
        record,
        normalizer,
        didl,
        found,
        normalized,
        day,
        embargo ? normalized.values().asOf(day).toDublinCore() : dublinCore);
  }

  /**
   * Returns the record with {@link #values} that say "embargoed" if its embargo ends after a day.
   * Unlike {@link #asOf}, it never opens a record, so it needs no new datestamp.
   */
  public ConvertedRecord withRunningEmbargo(LocalDate day) {
    for (DcField field : dublinCore.fields()) {
      if (field.element() == DcElement.DATE
          && field.value().startsWith(Term.EMBARGO_END)
          && field.value().compareTo(Term.EMBARGO_END + day) > 0) {
        return new ConvertedRecord(record, normalizer, didl, found, normalized, day, dublinCore);
      }
    }
    return this;
  }

  /** Returns the header, as found. */
  public OaiHeader header() {
    return record.header();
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

  /** Returns the names of the fields that were left out because nothing maps them. */
  public List<String> unmappedFields() {
    return normalized != null
        ? normalized.unmappedFields()
        : found == null ? List.of() : normalizer.crosswalk().unknownFields(found);
  }

  /**
   * Returns the typed values, unless it is raw. The files of a record that lists none are its links
   * that look like files.
   */
  public Optional<PublicationValues> values() {
    if (values == null && normalized != null) {
      PublicationValues own =
          (didl == null
                  ? normalized
                  : normalizer.normalize(didl.toFoundRecord().toBuilder().header(header()).build()))
              .values();
      List<ObjectFile> linked =
          own.files().isEmpty() ? CompoundObjects.linkedFiles(own.toDublinCore()) : List.of();
      if (!linked.isEmpty()) {
        Publication.Builder withFiles = own.toBuilder();
        linked.forEach(withFiles::file);
        own = withFiles.values();
      }
      values = day == null ? own : own.asOf(day);
    }
    return Optional.ofNullable(values);
  }

  /**
   * Returns its XML in one of the {@link #FORMATS}. That is empty for DIDL if it has no file, and
   * for MODS and oai_openaire if it is raw and came in another format. The listener hears in words
   * of what has no place in the format.
   *
   * @throws IllegalArgumentException for any other format
   */
  public Optional<XmlFragment> toXml(FormatInfo format, Consumer<String> leftOut) {
    if (format.equals(OaiDc.INFO) || format.equals(Didl.INFO)) {
      Optional<XmlFragment> xml =
          format.equals(OaiDc.INFO)
              ? Optional.of(OaiDc.toXml(dublinCore))
              : compoundObject(leftOut).map(Didl::toXml);
      dublinCore.values(DcElement.AUDIENCE).stream()
          .filter(audience -> xml.isPresent())
          .forEach(
              audience ->
                  leftOut.accept(
                      "audience, which the schema forbids: " + Syntax.excerpt(audience)));
      return xml;
    }
    if (!FORMATS.contains(format)) {
      throw new IllegalArgumentException("cannot write " + format.prefix());
    }
    return normalized == null
        ? record.metadata().filter(xml -> xml.namespace().equals(format.namespace()))
        : values()
            .map(
                typed ->
                    format.equals(Mods.INFO) ? Mods.toXml(typed) : OpenAire.toXml(typed, leftOut));
  }

  /**
   * Returns it as a compound object; empty if it has no file. A record that was richer than oai_dc
   * carries its MODS too. The listener hears in words of what has no place there.
   */
  public Optional<CompoundObject> compoundObject(Consumer<String> leftOut) {
    CompoundObjects objects = new CompoundObjects(header(), dublinCore, normalized != null);
    if (found == null) {
      return objects.of(didl, leftOut);
    }
    Optional<PublicationValues> typed = values();
    return objects.withFiles(
        typed
            .map(PublicationValues::files)
            .orElse(
                found.files().isEmpty() ? CompoundObjects.linkedFiles(dublinCore) : found.files()),
        typed.map(Mods::toXml));
  }
}
