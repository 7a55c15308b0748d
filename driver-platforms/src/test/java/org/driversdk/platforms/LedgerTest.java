package org.driversdk.platforms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.driversdk.didl.Didl;
import org.driversdk.didl.Mods;
import org.driversdk.model.DcElement;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.Omission;
import org.driversdk.model.Publication;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Text;
import org.driversdk.model.ledger.LedgerEntry;
import org.driversdk.model.ledger.Outcome;
import org.driversdk.model.ledger.Place;
import org.driversdk.model.ledger.Reason;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.format.RecordFormat;
import org.driversdk.oai.format.RecordReader;
import org.driversdk.openaire.OpenAire;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.FileRole;
import org.driversdk.vocab.Language;
import org.driversdk.vocab.MediaType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each value of a source is written or listed, even where texts coincide. */
class LedgerTest {
  private static final OaiHeader HEADER = OaiHeader.of("oai:example.org:1", Instant.EPOCH);
  private static final List<String> POOL = List.of("Berlin", "Leiden", "2021");
  private static final List<String> NAMES =
      List.of(
          ("title title.subtitle title.alternative creator contributor subject description description.funding publisher publisher.place"
                  + " date date.deposited type type.general format identifier source source.title source.volume source.issue source.year source.startPage source.endPage source.edition"
                  + " source.conferencePlace source.conferenceDate relation relation.IsPartOf relation.funding coverage rights rights.license audience language"
                  + " description.note publisher.grantor date.accepted date.other identifier.report relation.project rights.copyright"
                  + " dc.publisher.place dc.date.created dc.contributor.advisor local.shelf")
              .split(" ", 0));
  private static final List<String> KEYS =
      List.of(
          "",
          "",
          DetailKeys.AFFILIATION,
          DetailKeys.ROLE,
          DetailKeys.LIFE_DATES,
          DetailKeys.SCHEME,
          DetailKeys.AWARD_NUMBER,
          DetailKeys.AWARD_TITLE,
          "colour");

  /** A stranger's format, which takes the first value of every second kind. */
  private static final RecordFormat SPARSE =
      format(
          (values) ->
              XmlFragment.of(
                  values,
                  (xml, account) -> {
                    xml.start("work", "urn:example:own");
                    for (int i = 0; i < ValueKind.all().size(); i += 2) {
                      xml.element("value", account.takeText(ValueKind.all().get(i)));
                    }
                    xml.end();
                  }));

  /** A field, and a detail of it unless the key is empty. */
  record Given(String name, String text, String key, String detail) {
    FoundField field() {
      return FoundField.of(name, text).with(key, key.isEmpty() ? "" : detail);
    }
  }

  private static RecordFormat format(Function<PublicationValues, XmlFragment> write) {
    return new RecordFormat() {
      @Override
      public FormatInfo info() {
        return new FormatInfo("own", "urn:example:own", "https://example.org/own.xsd");
      }

      @Override
      public Optional<XmlFragment> write(PublicationValues values, OaiHeader header) {
        return Optional.of(write.apply(values));
      }
    };
  }

  @Provide
  Arbitrary<List<Given>> records() {
    return Combinators.combine(
            Arbitraries.of(NAMES), Arbitraries.of(POOL), Arbitraries.of(KEYS), Arbitraries.of(POOL))
        .as(Given::new)
        .list()
        .ofMinSize(1)
        .ofMaxSize(12);
  }

  private static ConvertedRecord convert(
      Stream<FoundField> fields, boolean raw, ObjectFile... files) {
    FoundRecord.Builder found = FoundRecord.builder();
    fields.forEach(found::add);
    Stream.of(files).forEach(found::file);
    Formats formats =
        Formats.standard()
            .withReader(RecordReader.of(root -> root.name().equals("any"), root -> found.build()));
    OaiRecord record = OaiRecord.of(HEADER, XmlFragment.parse("<any xmlns='urn:example:any'/>"));
    return (raw
            ? ConvertedRecord.raw(record, Samples.NORMALIZER, formats)
            : ConvertedRecord.of(record, Samples.NORMALIZER, formats))
        .orElseThrow();
  }

  private static ConvertedRecord convert(List<Given> given, boolean raw) {
    return convert(
        given.stream().map(Given::field),
        raw,
        ObjectFile.of("https://r.example/a.pdf", MediaType.PDF));
  }

  private static List<String> ledger(RecordFormat format, String... fields) {
    return convert(
            Stream.of(fields)
                .map(field -> FoundField.of(field.split("=", 2)[0], field.split("=", 2)[1])),
            false)
        .write(format)
        .ledger()
        .stream()
        .filter(entry -> entry.place().isPresent())
        .map(LedgerEntry::toString)
        .toList();
  }

  /**
   * The oracle is a twin of the record, in which one value has a text of its own. If the twin's XML
   * lacks that text, the value is not written, whatever other values have its usual text.
   */
  @Property(seed = "28")
  void aValueIsListedExactlyIfItIsNotWritten(
      @ForAll("records") List<Given> given, @ForAll boolean raw) {
    List<RecordFormat> formats =
        raw ? List.of(OaiDc.FORMAT, Didl.FORMAT) : Formats.standard().with(SPARSE).formats();
    ConvertedRecord record = convert(given, raw);
    Map<String, Integer> occurrences = new HashMap<>();
    for (int i = 0; i < given.size(); i++) {
      Given one = given.get(i);
      int occurrence = occurrences.merge(one.name(), 1, Integer::sum);
      for (String key : new LinkedHashSet<>(List.of("", one.key()))) {
        String text = key.isEmpty() ? one.text() : one.detail();
        String own = text.equals("2021") ? "1987" : "Zqxmark";
        List<Given> twin = new ArrayList<>(given);
        twin.set(
            i,
            key.isEmpty()
                ? new Given(one.name(), own, one.key(), one.detail())
                : new Given(one.name(), one.text(), key, own));
        if (key.isEmpty() && isSaidTwice(one, given)) {
          continue;
        }
        ConvertedRecord other = convert(twin, raw);
        formats.forEach(
            format ->
                check(
                    record.write(format),
                    other.write(format),
                    new Place(one.name(), occurrence, key),
                    text,
                    own));
      }
    }
  }

  // These are one statement, so writing either writes both.
  private static boolean isSaidTwice(Given one, List<Given> all) {
    return Stream.of(
            Set.of("rights", "rights.license"),
            Set.of("source", "source.title"),
            Set.of("publisher", "publisher.grantor"),
            Set.of(one.name().startsWith("source.") ? one.name() : ""))
        .filter(pair -> pair.contains(one.name()))
        .anyMatch(
            pair ->
                all.stream()
                        .filter(
                            other -> pair.contains(other.name()) && other.text().equals(one.text()))
                        .count()
                    > 1);
  }

  private static void check(
      WrittenRecord written, WrittenRecord twin, Place place, String text, String own) {
    String xml = written.xml().orElseThrow().xml();
    List<LedgerEntry> entries =
        written.ledger().stream()
            .filter(entry -> entry.place().equals(Optional.of(place)))
            .toList();
    boolean shown = twin.xml().orElseThrow().xml().contains(own);
    if (entries.isEmpty() && !isInRepeat(written, twin, place)) {
      assertThat(xml).as("%s is not listed in %s", place, written.ledger()).contains(text);
      assertThat(shown).as("%s is neither in %s nor in %s", place, xml, written.ledger()).isTrue();
    } else if (!entries.isEmpty()) {
      assertThat(entries).extracting(LedgerEntry::text).contains(text);
    }
    boolean twinIsListed =
        twin.ledger().stream()
            .anyMatch(
                entry ->
                    entry.place().equals(Optional.of(place))
                        && entry.outcome() == Outcome.LEFT_OUT);
    assertThat(shown && twinIsListed)
        .as("%s is in %s and in %s", place, twin.xml(), twin.ledger())
        .isFalse();
  }

  // The entry of a repeated field covers a detail that the first one has too, and no other.
  private static boolean isInRepeat(WrittenRecord written, WrittenRecord twin, Place place) {
    Optional<Place> owner = Optional.of(new Place(place.field(), place.occurrence(), ""));
    return written.ledger().stream()
            .anyMatch(entry -> entry.place().equals(owner) && entry.reason() == Reason.REPEATED)
        && (twin.ledger().stream().anyMatch(entry -> entry.place().equals(Optional.of(place)))
            || twin.ledger().stream().noneMatch(entry -> entry.place().equals(owner)));
  }

  @Test
  void aTextThatAnotherValueHasTooIsListedWithItsPlaceAsItWasTyped() {
    assertThat(
            ledger(
                OpenAire.FORMAT,
                "subject=Berlin",
                "dc.publisher.place=Leiden",
                "dc.publisher.place=<b>Berlin</b>",
                "date=2021",
                "source.conferenceDate=2021"))
        .containsExactly(
            "no-place: dc.publisher.place[1] = Leiden",
            "no-place: dc.publisher.place[2] = <b>Berlin</b>",
            "no-place: source.conferenceDate[1] = 2021");
  }

  @Test
  void aChangeIsListedAsItsFormatShowsIt() {
    String[] fields = {
      "creator=Harlow, Ann", "creator=Tom Kolk", "type=info:eu-repo/semantics/book"
    };
    assertThat(ledger(OaiDc.FORMAT, fields))
        .containsExactly(
            "reformatted: creator[1] = Harlow, Ann -> Harlow, A. (Ann)",
            "reformatted: creator[2] = Tom Kolk -> Kolk, T. (Tom)");
    assertThat(ledger(OpenAire.FORMAT, fields))
        .containsExactly(
            "reformatted: creator[2] = Tom Kolk -> Kolk, Tom",
            "respelled: type[1] = info:eu-repo/semantics/book -> http://purl.org/coar/resource_type/c_2f33");
  }

  @Test
  void aLabelWhoseMeaningIsWrittenIsNotLeftOutAndAnyOtherIs() {
    assertThat(
            ledger(
                OpenAire.FORMAT,
                "type=Artículo",
                "type=Legajo",
                "type.general=Text",
                "rights=CC0 1.0 Universal",
                "rights=Ask the author"))
        .filteredOn(entry -> !entry.contains("->"))
        .containsExactly("no-place: type[2] = Legajo", "no-place: rights[2] = Ask the author");
  }

  @Test
  void aFieldThatIsLeftOutWholeHasOneEntryAndNoEntryShowsATextThatIsNotThere() {
    assertThat(ledger(OpenAire.FORMAT, "rights=CC BY-NC", "rights=CC0 1.0 Universal"))
        .isNotEmpty()
        .noneMatch(entry -> entry.contains("cc-by-nc") || entry.contains("= https:"));
    assertThat(
            ledger(
                format(
                    values ->
                        XmlFragment.of(
                            values, (xml, account) -> xml.start("work", "urn:example:own").end())),
                "type=Article"))
        .containsExactly("no-place: type[1] = Article");
  }

  @Test
  void aDateThatOnlyStandsInNamesTheFieldThatIsThere() {
    assertThat(
            convert(
                    Stream.of(
                        FoundField.of("dc.date.issued", "2021"),
                        FoundField.of("dc.date.created", "2020")),
                    false)
                .write(Mods.FORMAT)
                .ledger())
        .filteredOn(entry -> entry.text().equals("2020"))
        .extracting(entry -> entry.reason().code(), LedgerEntry::note)
        .containsExactly(tuple("only-fallback", "counts only in a record without dc.date.issued"));
  }

  @Test
  void aLicenceThatAnotherDisplacesAndAnEditedValueAreListed() {
    assertThat(
            ledger(
                Mods.FORMAT,
                "rights=https://creativecommons.org/licenses/by-nc/4.0/",
                "rights.license=https://creativecommons.org/licenses/by/4.0/"))
        .satisfiesExactly(
            lost ->
                assertThat(lost)
                    .isEqualTo(
                        "superseded: rights[1] = https://creativecommons.org/licenses/by-nc/4.0/"),
            kept -> assertThat(kept).startsWith("contested: rights.license[1]"));
    ConvertedRecord record = convert(Stream.of(FoundField.of("publisher", "Old")), false);
    PublicationValues edited =
        record.values().orElseThrow().toBuilder()
            .remove(DcElement.PUBLISHER)
            .publicationPlace(Text.of("Berlin"))
            .values();
    assertThat(record.withValues(edited).write(OaiDc.FORMAT).ledger())
        .map(LedgerEntry::toString)
        .contains("superseded: publisher[1] = Old", "no-place: publisher.place = Berlin");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theUrlOfALockedSideFileIsInNoEntry(boolean raw) {
    ObjectFile secret =
        ObjectFile.builder("https://r.example/secret.pdf", MediaType.PDF)
            .role(FileRole.OTHER)
            .accessLevel(AccessLevel.CLOSED)
            .build();
    List<LedgerEntry> ledger =
        convert(Stream.of(FoundField.of("identifier", "https://r.example/secret.pdf")), raw, secret)
            .write(OaiDc.FORMAT)
            .ledger();
    assertThat(ledger.toString()).contains("file[1]").doesNotContain("secret");
  }

  @Test
  void aRawCopyLeavesNothingOut() throws IOException {
    assertThat(
            ConvertedRecord.raw(Samples.first(Samples.sample("mods")), Samples.NORMALIZER)
                .orElseThrow()
                .write(Mods.FORMAT)
                .ledger())
        .isEmpty();
  }

  @Test
  void aFormatSaysWhatItWroteAndOtherXmlIsSearched() {
    PublicationValues values =
        Publication.builder()
            .language(Language.of("eng"))
            .subject("Berlin")
            .publicationPlace(Text.of("Berlin"))
            .audience("Students")
            .values();
    XmlFragment said =
        XmlFragment.of(
            values,
            (xml, account) -> {
              account.take(ValueKind.LANGUAGE);
              xml.start("work", "urn:example:own")
                  .element("language", "English")
                  .element("place", account.takeText(ValueKind.PUBLICATION_PLACE))
                  .end();
            });
    assertThat(said.omitted(values))
        .extracting(Omission::place)
        .containsExactly("subject", "audience");
    XmlFragment silent =
        XmlFragment.parse("<work xmlns='urn:example:own'><l>en</l><s>Berlin</s></work>");
    assertThat(silent.omitted(values))
        .extracting(Omission::place)
        .containsExactly("publisher.place", "audience");
    assertThat(ConvertedRecord.of(HEADER, values).write(format(any -> silent)).ledger())
        .extracting(LedgerEntry::reason)
        .contains(Reason.NOT_FOUND)
        .doesNotContain(Reason.NO_PLACE);
  }

  @Test
  void whatAnEmbeddedFormatHasTakenCounts() throws IOException {
    PublicationValues values = Samples.values(Samples.sample("mods"));
    XmlFragment wrapper =
        XmlFragment.of(
            values,
            (xml, account) ->
                xml.start("wrap", "urn:example:own").fragment(OaiDc.toXml(values)).end());
    assertThat(wrapper.omitted(values)).isNotEmpty().isEqualTo(OaiDc.toXml(values).omitted(values));
  }

  @Test
  @SuppressWarnings("deprecation")
  void theReleasedListsStillWork() throws IOException {
    ConvertedRecord record = Samples.converted(Samples.sample("xoai"));
    for (FormatInfo format : ConvertedRecord.FORMATS) {
      assertThat(record.omissions(record.toXml(format).orElseThrow()))
          .contains(new Omission("dc.description.provenance", "", "private"));
    }
  }

  // Programs and spreadsheets filter by these, so a code may be added and never changed.
  @Test
  void theCodesAndTheirOutcomesStay() throws IOException {
    try (InputStream frozen = getClass().getResourceAsStream("/reason-codes.txt")) {
      assertThat(Stream.of(Reason.values()).map(reason -> reason.code() + " " + reason.outcome()))
          .containsAll(new String(frozen.readAllBytes(), UTF_8).lines().toList());
    }
  }
}
