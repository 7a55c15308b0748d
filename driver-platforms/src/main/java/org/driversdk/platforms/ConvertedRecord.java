package org.driversdk.platforms;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.driversdk.didl.Didl;
import org.driversdk.didl.DidlDocument;
import org.driversdk.didl.Mods;
import org.driversdk.model.CompoundObject;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Omission;
import org.driversdk.model.PublicationValues;
import org.driversdk.normalize.NormalizedRecord;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.internal.xml.WrittenTexts;
import org.driversdk.oai.provider.SetRules;
import org.driversdk.openaire.OpenAire;
import org.driversdk.platforms.internal.convert.Content;
import org.driversdk.platforms.internal.convert.Raw;
import org.driversdk.platforms.internal.convert.Typed;

/**
 * A live record with its header, ready to be written in any format. Every format and set comes from
 * the same values. It is immutable.
 */
public final class ConvertedRecord {
  /** The formats that a record can be written in: oai_dc, DIDL, MODS and oai_openaire. */
  public static final List<FormatInfo> FORMATS =
      List.of(OaiDc.INFO, Didl.INFO, Mods.INFO, OpenAire.INFO);

  private final OaiHeader header;
  private final Content content;

  private ConvertedRecord(OaiHeader header, Content content) {
    this.header = header;
    this.content = content;
  }

  /**
   * Reads and normalizes a record; empty if it has no metadata, is no published work, or is in a
   * format that {@link Records} does not know.
   */
  public static Optional<ConvertedRecord> of(OaiRecord record, RecordNormalizer normalizer) {
    return work(record)
        .map(normalizer::normalize)
        .map(
            result ->
                new ConvertedRecord(
                    record.header(),
                    new Typed(result.values(), Optional.of(result), document(record))));
  }

  /** Returns a record with a platform's own values. */
  public static ConvertedRecord of(OaiHeader header, PublicationValues values) {
    return new ConvertedRecord(
        requireNonNull(header),
        new Typed(requireNonNull(values), Optional.empty(), Optional.empty()));
  }

  /**
   * Like {@link #of(OaiRecord, RecordNormalizer)}, but leaves the values as they are. Only the
   * normalizer's crosswalk is used.
   */
  public static Optional<ConvertedRecord> raw(OaiRecord record, RecordNormalizer normalizer) {
    return work(record)
        .map(
            found ->
                new ConvertedRecord(
                    record.header(),
                    Raw.of(record, found, normalizer.crosswalk(), document(record))));
  }

  private static Optional<FoundRecord> work(OaiRecord record) {
    return record.metadata().flatMap(Records::whyNoWork).isPresent()
        ? Optional.empty()
        : Records.read(record);
  }

  private static Optional<DidlDocument> document(OaiRecord record) {
    return record
        .metadata()
        .filter(xml -> xml.namespace().equals(Didl.INFO.namespace()) && Records.isDidl(xml.root()))
        .map(Didl::read);
  }

  /** Returns the record with edited values. */
  public ConvertedRecord withValues(PublicationValues values) {
    return new ConvertedRecord(header, new Typed(requireNonNull(values), normalized(), didl()));
  }

  /**
   * Returns the record as it stands on a day, by {@link PublicationValues#asOf}. A raw record stays
   * as it is.
   */
  public ConvertedRecord asOf(LocalDate day) {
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
    return asOf(day).values().flatMap(PublicationValues::embargoEnd).isPresent() ? asOf(day) : this;
  }

  /** Returns the header that it came with. */
  public OaiHeader header() {
    return header;
  }

  /**
   * Returns the specs of the sets to serve it in: those of its header, with {@code driver} and
   * {@code openaire} as its values decide. Without an access level, it stays in those two if it
   * came in them.
   */
  public List<String> sets() {
    Set<String> sets = new LinkedHashSet<>(header.sets());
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
   * Returns its XML in one of the {@link #FORMATS}. That is empty for DIDL if it has no file, and
   * for MODS and oai_openaire if it is raw and came in another format.
   *
   * @throws IllegalArgumentException for any other format
   */
  public Optional<XmlFragment> toXml(FormatInfo format) {
    if (!FORMATS.contains(format)) {
      throw new IllegalArgumentException("cannot write " + format.prefix());
    }
    if (format.equals(OaiDc.INFO)) {
      return Optional.of(OaiDc.toXml(dublinCore()));
    }
    return format.equals(Didl.INFO)
        ? compoundObject(note -> {}).map(Didl::toXml)
        : content.richer(format);
  }

  /**
   * Like {@link #toXml(FormatInfo)}, and tells a listener in words of what has no place in the
   * format.
   *
   * @deprecated Use {@link #toXml(FormatInfo)} and {@link #omissions}, which lists all that is left
   *     out.
   */
  @Deprecated(since = "1.2.0")
  public Optional<XmlFragment> toXml(FormatInfo format, Consumer<String> leftOut) {
    Optional<XmlFragment> xml =
        format.equals(Didl.INFO) ? compoundObject(leftOut).map(Didl::toXml) : toXml(format);
    xml.ifPresent(
        written -> unwritten(written).forEach(omission -> leftOut.accept(omission.toString())));
    return xml;
  }

  /**
   * Returns the source's values that some XML of this record does not hold. With the normalizer's
   * {@linkplain NormalizedRecord#changes changes}, that accounts for every value.
   */
  public List<Omission> omissions(XmlFragment written) {
    List<Omission> all = new ArrayList<>(content.omissions());
    if (didl().isPresent() && written.namespace().equals(Didl.INFO.namespace())) {
      // What nothing reads is still there, if it is metadata in another format.
      Set<String> kept =
          WrittenTexts.of(written).keySet().stream().map(String::strip).collect(Collectors.toSet());
      all.removeIf(omission -> !omission.text().isEmpty() && kept.contains(omission.text()));
      compoundObject(
          note -> all.add(new Omission("didl", note, "the profile has no place for it")));
    }
    all.addAll(unwritten(written));
    return all.stream().distinct().toList();
  }

  private List<Omission> unwritten(XmlFragment written) {
    if (values().isPresent()) {
      return written.omitted(values().get());
    }
    return dublinCore().values(DcElement.AUDIENCE).stream()
        .map(text -> new Omission(FieldNames.AUDIENCE, text, "the format has no place for it"))
        .toList();
  }

  /**
   * Returns it as a compound object, with its oai_dc and its MODS; empty if it has no file. The
   * listener hears in words of what a DIDL source loses.
   */
  public Optional<CompoundObject> compoundObject(Consumer<String> leftOut) {
    return content.compoundObject(header, leftOut);
  }
}
