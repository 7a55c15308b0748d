package org.driversdk.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.ledger.LedgerEntry;
import org.driversdk.normalize.Change;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.oai.MetadataFormat;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.internal.client.Fingerprints;
import org.driversdk.oai.store.StoredRecord;
import org.driversdk.platforms.ConvertedRecord;
import org.driversdk.platforms.Formats;

/**
 * Turns a record into what is served for it.
 *
 * @param formats the readers, and the formats that are offered
 * @param settings a text that differs whenever the release or a setting does
 * @param identifierPrefix what stands before the identifiers of records without a header
 * @param tracked whether a store gives the datestamps
 */
public record Preparer(
    RecordNormalizer normalizer,
    Formats formats,
    String settings,
    String identifierPrefix,
    boolean raw,
    boolean tracked,
    Clock clock) {
  private static final int MOST_LEASES = 10;

  /**
   * A record in every format, with what is known about it.
   *
   * @param failures why it could not be written in some formats
   */
  public record Prepared(
      StoredRecord record,
      List<OaiSet> standardSets,
      Set<Mark> marks,
      Set<LedgerEntry> omissions,
      boolean empty,
      List<String> failures) {}

  /**
   * Returns empty for a record that has no metadata, or is in an unknown format.
   *
   * @param served gives the record as it is served now, and is asked only if a format fails
   */
  Optional<Prepared> prepare(
      OaiRecord found, boolean harvested, String version, Supplier<Optional<StoredRecord>> served) {

    // Taken first, so that a record is made again if midnight passes meanwhile.
    LocalDate today = LocalDate.now(clock);
    return (raw
            ? ConvertedRecord.raw(found, normalizer, formats)
            : ConvertedRecord.of(found, normalizer, formats))
        .map(
            converted -> {
              Map<Instant, StoredRecord> afterLeases = new TreeMap<>();
              for (LocalDate end : tracked ? leaseEnds(converted, today) : List.<LocalDate>of()) {
                afterLeases.put(
                    start(end),
                    prepare(
                            found,
                            new AllFormats(converted.asOf(end), formats, tracked, Optional::empty),
                            harvested,
                            version,
                            end,
                            Map.of())
                        .record());
              }
              return prepare(
                  found,
                  new AllFormats(converted, formats, tracked, served),
                  harvested,
                  version,
                  today,
                  afterLeases);
            });
  }

  // An embargo is not ended ahead like this, because an input that cannot be read may have extended
  // it.
  private static List<LocalDate> leaseEnds(ConvertedRecord record, LocalDate today) {
    return record.values().stream()
        .flatMap(values -> values.files().stream())
        .flatMap(file -> file.leaseEnd().stream())
        .filter(today::isBefore)
        .distinct()
        .sorted()
        .limit(MOST_LEASES)
        .toList();
  }

  private Instant start(LocalDate day) {
    return day.atStartOfDay(clock.getZone()).toInstant();
  }

  private Prepared prepare(
      OaiRecord found,
      AllFormats written,
      boolean harvested,
      String version,
      LocalDate today,
      Map<Instant, StoredRecord> afterLeases) {
    ConvertedRecord converted = written.record;
    List<String> specs = converted.sets();
    Optional<LocalDate> nextChange =
        converted.values().flatMap(values -> values.nextAccessChange(today));
    StoredRecord.Builder record =
        StoredRecord.builder(found.header().withSets(specs))
            // A record without a version is made again at the next refresh.
            .madeFrom(
                written.failures.isEmpty() ? version : "",
                nextChange.map(this::start).orElse(Instant.MAX));
    (harvested ? found.origin() : found.provenance())
        .ifPresent(step -> record.provenance(step.withAltered(step.isAltered() || !raw)));
    written.xml.forEach(record::xml);
    afterLeases.forEach(record::unlessMadeAgain);
    Map<LedgerEntry, List<String>> omissions = written.omissions;
    Set<Mark> marks = Set.of();
    if (converted.normalized().isPresent()) {
      List<Change> changes = converted.normalized().get().changes();
      PublicationValues values = converted.values().orElseThrow();
      marks = Mark.of(values, changes);
      marks.forEach(mark -> record.label(mark.label()));
      record.note(
          Note.of(values, converted.normalized().get().accessReason(), changes, omissions)
              .format());
    }
    boolean statesAccess = converted.values().flatMap(PublicationValues::accessLevel).isPresent();
    List<OaiSet> sets =
        Stream.of(OaiSet.DRIVER, OaiSet.OPENAIRE)
            .filter(
                set -> specs.contains(set.spec()) || (statesAccess && set.equals(OaiSet.DRIVER)))
            .toList();
    boolean empty =
        converted.dublinCore().fields().stream()
            .allMatch(
                field ->
                    field.element() == DcElement.TYPE
                        || field.element() == DcElement.RIGHTS
                        || field.value().isBlank());
    return new Prepared(record.build(), sets, marks, omissions.keySet(), empty, written.failures);
  }

  /**
   * Returns a text that differs whenever anything does from which a record is prepared, the day
   * aside.
   */
  String version(OaiRecord found) {
    StringBuilder all =
        new StringBuilder(4096)
            .append(settings)
            .append(raw)
            .append(found.header())
            .append(found.header().datestamp());
    found.metadata().ifPresent(xml -> append(xml.root(), false, all));
    found.about().forEach(xml -> append(xml.root(), false, all));
    return Fingerprints.digest(List.of(all.toString().getBytes(UTF_8)));
  }

  // XML has no such control characters, so different trees give different texts.
  private static void append(XmlNode node, boolean inMarkup, StringBuilder all) {
    all.append('\1').append(node.namespace().hashCode()).append(node.qualifiedName());
    node.attributes()
        .forEach(
            attribute ->
                all.append('\2')
                    .append(attribute.prefix())
                    .append(':')
                    .append(attribute.name())
                    .append('\2')
                    .append(attribute.value()));
    // The markup shows where the texts stand, and is taken once, so that nesting does not multiply
    // it.
    boolean mixed = !inMarkup && node.hasText();
    all.append('\3').append(mixed ? node.textWithMarkup() : "");
    for (XmlNode child : node.children()) {
      append(child, inMarkup || mixed, all);
    }
    all.append('\4');
  }

  /**
   * Returns the formats. A raw catalogue has the richer ones only for the records that came in
   * them.
   */
  List<MetadataFormat<StoredRecord>> served() {
    return formats.formats().stream()
        .map(format -> tracked ? StoredRecord.formatOf(format) : StoredRecord.format(format.info()))
        .toList();
  }
}
