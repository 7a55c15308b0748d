package org.driversdk.platforms;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.driversdk.didl.Didl;
import org.driversdk.didl.DidlDocument;
import org.driversdk.didl.Mods;
import org.driversdk.model.CompoundObject;
import org.driversdk.model.DublinCore;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Omission;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.ledger.LedgerEntry;
import org.driversdk.model.ledger.Outcome;
import org.driversdk.model.ledger.Reason;
import org.driversdk.normalize.NormalizedRecord;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.format.RecordFormat;
import org.driversdk.oai.provider.SetRules;
import org.driversdk.openaire.OpenAire;

/**
 * A live record with its header, ready to be written in any format. Every format and set comes from
 * the same values. It is immutable.
 */
public final class ConvertedRecord {
  /**
   * oai_dc, DIDL, MODS and oai_openaire.
   *
   * @deprecated Use {@link Formats#standard}.
   */
  @Deprecated(since = "1.3.0")
  public static final List<FormatInfo> FORMATS =
      List.of(OaiDc.INFO, Didl.INFO, Mods.INFO, OpenAire.INFO);

  private final Content content;
  private final Formats formats;

  private ConvertedRecord(Content content, Formats formats) {
    this.content = content;
    this.formats = formats;
  }

  /**
   * Reads and normalizes a record; empty if it has no metadata, is no published work, or is in a
   * format that no {@linkplain Formats#standard standard reader} knows.
   */
  public static Optional<ConvertedRecord> of(OaiRecord record, RecordNormalizer normalizer) {
    return of(record, normalizer, Formats.standard());
  }

  /**
   * Like {@link #of(OaiRecord, RecordNormalizer)}, with other readers.
   *
   * @throws IllegalArgumentException naming a reader that fails
   */
  public static Optional<ConvertedRecord> of(
      OaiRecord record, RecordNormalizer normalizer, Formats formats) {
    requireNonNull(record, "record");
    requireNonNull(normalizer, "normalizer");
    requireNonNull(formats, "formats");
    return work(record, formats)
        .map(normalizer::normalize)
        .map(
            result ->
                new ConvertedRecord(
                    new Typed(
                        record.header(), result.values(), Optional.of(result), record.metadata()),
                    formats));
  }

  /** Returns a record with a platform's own values. */
  public static ConvertedRecord of(OaiHeader header, PublicationValues values) {
    return new ConvertedRecord(
        new Typed(
            requireNonNull(header, "header"),
            requireNonNull(values, "values"),
            Optional.empty(),
            Optional.empty()),
        Formats.standard());
  }

  /**
   * Like {@link #of(OaiRecord, RecordNormalizer)}, but leaves the values as they are. Only the
   * normalizer's crosswalk and clock are used.
   */
  public static Optional<ConvertedRecord> raw(OaiRecord record, RecordNormalizer normalizer) {
    return raw(record, normalizer, Formats.standard());
  }

  /** Like {@link #raw(OaiRecord, RecordNormalizer)}, with other readers. */
  public static Optional<ConvertedRecord> raw(
      OaiRecord record, RecordNormalizer normalizer, Formats formats) {
    requireNonNull(record, "record");
    requireNonNull(normalizer, "normalizer");
    requireNonNull(formats, "formats");
    return work(record, formats)
        .map(found -> new ConvertedRecord(Raw.of(record, found, normalizer), formats));
  }

  private static Optional<FoundRecord> work(OaiRecord record, Formats formats) {
    return formats.whyNoWork(record).isPresent() ? Optional.empty() : formats.read(record);
  }

  /** Returns the record with edited values. */
  public ConvertedRecord withValues(PublicationValues values) {
    return new ConvertedRecord(
        new Typed(header(), requireNonNull(values, "values"), normalized(), content.cameIn()),
        formats);
  }

  /** Returns the record with another header. */
  public ConvertedRecord withHeader(OaiHeader header) {
    return new ConvertedRecord(content.withHeader(requireNonNull(header, "header")), formats);
  }

  /**
   * Returns the record as it stands on a day, by {@link PublicationValues#asOf}. A raw record stays
   * as it is.
   */
  public ConvertedRecord asOf(LocalDate day) {
    requireNonNull(day, "day");
    return values().map(values -> withValues(values.asOf(day))).orElse(this);
  }

  /**
   * Returns the record as it stands on a day, if it is embargoed then.
   *
   * @deprecated The normalizer decides access for the present day. For another day, use {@link
   *     #asOf}.
   */
  @Deprecated(since = "1.2.0")
  public ConvertedRecord withRunningEmbargo(LocalDate day) {
    requireNonNull(day, "day");
    return asOf(day).values().flatMap(PublicationValues::embargoEnd).isPresent() ? asOf(day) : this;
  }

  /** Returns the header that it came with. */
  public OaiHeader header() {
    return content.header();
  }

  /**
   * Returns the specs of the sets to serve it in: those of its header, with {@code driver} and
   * {@code openaire} as its values decide. Without an access level, it stays in those two if it
   * came in them.
   */
  public List<String> sets() {
    Set<String> sets = new LinkedHashSet<>(header().sets());
    if (values().flatMap(PublicationValues::accessLevel).isPresent()) {
      sets.removeAll(Set.of(OaiSet.DRIVER.spec(), OaiSet.OPENAIRE.spec()));
    }
    values().map(SetRules::setsOf).ifPresent(sets::addAll);
    return List.copyOf(sets);
  }

  /** Returns the values as Dublin Core, even if they are incomplete. */
  public DublinCore dublinCore() {
    return content.dublinCore();
  }

  /** Returns the document that it came in, if it came as DIDL. */
  public Optional<DidlDocument> didl() {
    return content.didl();
  }

  /** Returns what the normalizer made of it before any edit, if it was normalized. */
  public Optional<NormalizedRecord> normalized() {
    return content instanceof Typed typed ? typed.normalized() : Optional.empty();
  }

  /** Returns the names of the fields that were left out because nothing maps them. */
  public List<String> unmappedFields() {
    return content.unmappedFields();
  }

  /** Returns the typed values, unless it is raw. */
  public Optional<PublicationValues> values() {
    return content instanceof Typed typed ? Optional.of(typed.values()) : Optional.empty();
  }

  /**
   * Writes it in any format.
   *
   * @throws IllegalArgumentException naming the format, if it fails or its XML is in another
   *     namespace
   */
  public WrittenRecord write(RecordFormat format) {
    requireNonNull(format, "format");
    XmlFragment xml = Guard.ask(format, () -> content.write(format)).orElse(null);
    if (xml == null) {
      return new WrittenRecord(
          null,
          () ->
              List.of(
                  LedgerEntry.of("record", "", Reason.RECORD_LEFT_OUT)
                      .withDetail(Guard.ask(format, () -> content.whyNot(format)))));
    }
    if (!xml.namespace().equals(format.info().namespace())) {
      throw new IllegalArgumentException(
          "the format "
              + format.info().prefix()
              + " has the namespace "
              + format.info().namespace()
              + ", but its XML is in \""
              + xml.namespace()
              + '"');
    }
    return new WrittenRecord(
        xml,
        () -> {
          List<LedgerEntry> entries = new ArrayList<>(content.ledger(xml));
          values()
              .map(values -> Guard.ask(format, () -> format.missing(values)))
              .orElse(List.of())
              .forEach(
                  element -> entries.add(LedgerEntry.of(element.localName(), "", Reason.MISSING)));
          return entries;
        });
  }

  /**
   * Returns its XML in one of the formats that it was read with, by default the standard ones. That
   * is empty for DIDL if it has no file, and for MODS and oai_openaire if it is raw and came in
   * another format.
   *
   * @throws IllegalArgumentException for any other format
   * @deprecated Use {@link #write}, which takes any format.
   */
  @Deprecated(since = "1.3.0")
  public Optional<XmlFragment> toXml(FormatInfo format) {
    requireNonNull(format, "format");
    return write(
            formats.formats().stream()
                .filter(known -> known.info().equals(format))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("cannot write " + format.prefix())))
        .xml();
  }

  /**
   * Like {@link #toXml(FormatInfo)}, and tells a listener in words of what has no place in the
   * format.
   *
   * @deprecated Use {@link #write}, whose ledger lists all that is left out.
   */
  @Deprecated(since = "1.2.0")
  public Optional<XmlFragment> toXml(FormatInfo format, Consumer<String> leftOut) {
    requireNonNull(format, "format");
    requireNonNull(leftOut, "leftOut");
    Optional<XmlFragment> xml = toXml(format);
    xml.stream()
        .flatMap(written -> content.ledger(written).stream())
        .filter(entry -> entry.reason() == Reason.NO_PLACE || entry.reason() == Reason.NOT_FOUND)
        .forEach(entry -> leftOut.accept(entry.toOmission().toString()));
    return xml;
  }

  /**
   * Returns the source's values that some XML of this record does not hold.
   *
   * @deprecated Use {@link #write}, whose ledger also has their places and the codes of their
   *     reasons.
   */
  @Deprecated(since = "1.3.0")
  public List<Omission> omissions(XmlFragment written) {
    requireNonNull(written, "written");
    return content.ledger(written).stream()
        .filter(entry -> entry.outcome() == Outcome.LEFT_OUT)
        .map(LedgerEntry::toOmission)
        .distinct()
        .toList();
  }

  /**
   * Returns it as a compound object, with its oai_dc and its MODS; empty if it has no file. The
   * listener hears in words of what a DIDL source loses.
   */
  public Optional<CompoundObject> compoundObject(Consumer<String> leftOut) {
    requireNonNull(leftOut, "leftOut");
    return content.compoundObject(leftOut);
  }
}
