package org.driversdk.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driversdk.didl.Didl;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.Granularity;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Syntax;
import org.driversdk.normalize.Change;
import org.driversdk.normalize.NormalizedRecord;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.normalize.Status;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.MetadataFormat;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.internal.xml.Fragment;
import org.driversdk.oai.provider.SetRules;
import org.driversdk.oai.store.StoredRecord;
import org.driversdk.platforms.ConvertedRecord;
import org.driversdk.vocab.AccessLevel;

/**
 * Turns a record into what is served for it.
 *
 * @param tracked whether a store gives the datestamps, and so can tell harvesters that an embargo
 *     has ended
 */
public record Preparer(RecordNormalizer normalizer, boolean raw, boolean tracked, Clock clock) {
  /**
   * A record in every format, the standard sets that it gives a reason to list, and what had no
   * place.
   */
  public record Prepared(
      StoredRecord record,
      List<OaiSet> standardSets,
      List<String> partsLeftOut,
      List<String> unmappedFields) {}

  private static final int MOST_CHANGES = 50;
  private static final String UNDATED = "<dcterms:modified>1970-01-01T00:00:00Z<";

  /** Returns empty for a record that has no metadata, or is in an unknown format. */
  public Optional<Prepared> prepare(OaiRecord found, boolean harvested) {
    // DIDL repeats the datestamp, which a store has yet to choose.
    OaiRecord undated =
        tracked && found.metadata().isPresent()
            ? OaiRecord.of(found.header().withDatestamp(Instant.EPOCH), found.metadata().get())
            : found;
    LocalDate today = LocalDate.now(clock);
    return (raw
            ? ConvertedRecord.raw(undated, normalizer)
            : ConvertedRecord.of(undated, normalizer))
        .map(
            converted ->
                prepare(
                    found,
                    tracked ? converted.asOf(today) : converted.withRunningEmbargo(today),
                    harvested));
  }

  private Prepared prepare(OaiRecord found, ConvertedRecord converted, boolean harvested) {
    DublinCore dc = converted.dublinCore();
    Set<String> sets = new LinkedHashSet<>(found.header().sets());
    // Where a record states no access level, its own sets are all there is to go by.
    boolean statesAccess =
        !raw
            && dc.values(DcElement.RIGHTS).stream()
                .anyMatch(rights -> AccessLevel.fromUri(rights).isPresent());
    if (statesAccess) {
      sets.removeAll(List.of(OaiSet.DRIVER.spec(), OaiSet.OPENAIRE.spec()));
    }
    if (!raw) {
      sets.addAll(
          SetRules.of(clock)
              .setsOf(dc, dc.values(DcElement.IDENTIFIER).stream().anyMatch(Syntax::isWebUrl)));
    }
    StoredRecord.Builder record = StoredRecord.builder(found.header().withSets(sets));
    Set<String> parts = new LinkedHashSet<>();
    for (FormatInfo format : ConvertedRecord.FORMATS) {
      converted
          .toXml(format, part -> parts.add("in " + format.prefix() + ", " + part))
          .ifPresent(xml -> record.xml(format, xml));
    }
    (harvested ? found.origin() : found.provenance())
        .ifPresent(step -> record.provenance(step.withAltered(step.isAltered() || !raw)));
    return new Prepared(
        record.note(note(converted, parts)).build(),
        Stream.of(OaiSet.DRIVER, OaiSet.OPENAIRE)
            .filter(set -> sets.contains(set.spec()) || (statesAccess && set.equals(OaiSet.DRIVER)))
            .toList(),
        List.copyOf(parts),
        converted.unmappedFields());
  }

  /** The first line lists what is missing, and each other line is a change. */
  private static String note(ConvertedRecord converted, Set<String> parts) {
    NormalizedRecord normalized = converted.normalized().orElse(null);
    if (normalized == null) {
      return "";
    }
    Stream<String> access =
        Stream.of("access level (for OpenAIRE)")
            .filter(label -> converted.values().flatMap(PublicationValues::accessLevel).isEmpty());
    List<String> changes =
        Stream.concat(
                normalized.changes().stream().map(Preparer::describe),
                parts.stream().map(part -> "left out " + part))
            .toList();
    return Stream.concat(
                normalized.missing().stream()
                    .map(element -> element == DcElement.IDENTIFIER ? "URL" : element.localName()),
                access)
            .collect(Collectors.joining(", "))
        + changes.stream()
            .limit(MOST_CHANGES)
            .map(change -> "\n" + change)
            .collect(Collectors.joining())
        + (changes.size() > MOST_CHANGES
            ? "\nand " + (changes.size() - MOST_CHANGES) + " more"
            : "");
  }

  private static String describe(Change change) {
    String original = Syntax.excerpt(change.original().orElse("(none)"));
    String values = Syntax.excerpt(String.join(" | ", change.values()));
    return change.element().localName()
        + ": "
        + original
        + (values.equals(original) ? "" : " → " + (values.isEmpty() ? "(removed)" : values))
        + " ("
        + (change.status() == Status.GUESSED ? "guessed: " : "")
        + Syntax.excerpt(change.note())
        + ")";
  }

  /**
   * Returns the formats. A raw catalogue has the richer ones only for the records that came in
   * them.
   */
  List<MetadataFormat<StoredRecord>> formats() {
    MetadataFormat<StoredRecord> dated =
        MetadataFormat.<StoredRecord>of(Didl.INFO, Preparer::datedDidl)
            .onlyIf(record -> record.prefixes().contains(Didl.INFO.prefix()));
    return ConvertedRecord.FORMATS.stream()
        .map(format -> tracked && format.equals(Didl.INFO) ? dated : StoredRecord.format(format))
        .toList();
  }

  private static XmlFragment datedDidl(StoredRecord record) {
    XmlFragment stored = record.xml(Didl.INFO).orElseThrow();
    String xml = stored.xml();
    return !xml.contains(UNDATED)
        ? stored
        : Fragment.trusted(
            stored.namespace(),
            xml.replaceFirst(
                    UNDATED,
                    "<dcterms:modified>"
                        + Granularity.SECOND.format(record.header().datestamp())
                        + "<")
                .getBytes(UTF_8));
  }
}
