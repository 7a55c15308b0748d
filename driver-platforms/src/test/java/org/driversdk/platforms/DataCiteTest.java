package org.driversdk.platforms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.driversdk.model.Coverage;
import org.driversdk.model.Identifier;
import org.driversdk.model.Omission;
import org.driversdk.model.OrganizationName;
import org.driversdk.model.PersonName;
import org.driversdk.model.Publication;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Text;
import org.driversdk.model.W3cDate;
import org.driversdk.model.ledger.LedgerEntry;
import org.driversdk.model.ledger.Outcome;
import org.driversdk.model.ledger.Reason;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.format.RecordFormat;
import org.driversdk.openaire.DataCite;
import org.driversdk.testing.Shared;
import org.driversdk.vocab.CoarType;
import org.driversdk.vocab.PublicationType;
import org.driversdk.vocab.PublicationVersion;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataCiteTest {
  private static final RecordNormalizer NORMALIZER =
      RecordNormalizer.builder().defaultPublisher("Example University").build();
  private static final Identifier OWN = Identifier.doi("10.5555/own");
  private static final Identifier THEIRS = Identifier.doi("10.1000/Theirs");

  private static Publication.Builder work() {
    return Publication.builder()
        .title("Tides")
        .creator(PersonName.of("Ann", "Harlow"))
        .date(W3cDate.of(2020, 3))
        .type(PublicationType.ARTICLE)
        .identifier(Identifier.handle("1/7"))
        .publisher("Tide Press");
  }

  private static String valid(XmlFragment xml) throws Exception {
    if (Shared.hasSchemas()) {
      assertThat(Shared.schemaError("datacite", xml.xml())).as(xml.xml()).isEmpty();
    }
    return xml.xml();
  }

  private static ConvertedRecord dim(String fields, RecordNormalizer normalizer)
      throws IOException {
    return ConvertedRecord.of(
            Samples.first(
                "<dim xmlns='http://www.dspace.org/xmlns/dspace/dim'>"
                    + ("title=Tides|contributor.author=Harlow, Ann|date.issued=2020|type=Article|"
                            + fields)
                        .replaceAll(
                            "(\\w+)\\.?(\\w*)=([^|]*)\\|?",
                            "<field mdschema='dc' element='$1' qualifier='$2'>$3</field>")
                    + "</dim>"),
            normalizer)
        .orElseThrow();
  }

  @Test
  void aPublishersDoiIsRelatedAndNeverTheIdentifier() throws Exception {
    PublicationValues theirs =
        work().publisherDoi(THEIRS).version(PublicationVersion.PUBLISHED).values();
    assertThat(DataCite.toXml(theirs)).isEmpty();
    assertThat(DataCite.FORMAT.whyNot(theirs))
        .isEqualTo("DataCite needs a DOI of the repository's own");
    assertThatThrownBy(
            () -> DataCite.toXml(theirs, Identifier.url("http://dx.doi.org/10.1000/THEIRS")))
        .hasMessageContaining("is the publisher's DOI");
    assertThatThrownBy(() -> DataCite.toXml(theirs, Identifier.handle("1/7")))
        .hasMessageContaining("not a DOI");

    XmlFragment registered = DataCite.toXml(theirs, OWN);
    assertThat(valid(registered))
        .contains(
            "<identifier identifierType=\"DOI\">10.5555/own<",
            "relationType=\"IsVersionOf\">10.1000/Theirs<")
        .doesNotContain("alternateIdentifierType=\"DOI\"");
    assertThat(registered)
        .isEqualTo(DataCite.toXml(theirs.toBuilder().ownDoi(OWN).values()).orElseThrow());
    assertThat(registered.omitted(theirs))
        .extracting(Omission::place)
        .containsExactly("type.version");
  }

  @Test
  void theLedgerSaysAllThatARecordLacks() throws IOException {
    assertThat(
            dim("identifier.doi=10.5555/own", Samples.NORMALIZER).write(DataCite.FORMAT).ledger())
        .singleElement()
        .extracting(LedgerEntry::note)
        .asString()
        .contains("doi-prefix", "default-publisher");
    assertThatThrownBy(() -> DataCite.toXml(Publication.builder().values(), OWN))
        .hasMessage(
            "DataCite needs a publisher or the setting default-publisher, and a title, and a creator, and a date, and a type");
  }

  @Test
  void theDefaultPublisherSpeaksOnlyForASilentRecordAndOnlyInDataCite(@TempDir Path folder)
      throws Exception {
    RecordNormalizer normalizer =
        RecordNormalizer.builder()
            .load(
                Files.writeString(
                    folder.resolve("s"),
                    "doi-prefix = 10.5555\ndefault-publisher = Example University"))
            .build();
    ConvertedRecord silent = dim("identifier.doi=10.5555/own", normalizer);
    assertThat(valid(silent.write(DataCite.FORMAT).xml().orElseThrow()))
        .contains("<publisher>Example University<");
    assertThat(silent.write(DataCite.FORMAT).ledger())
        .anyMatch(entry -> entry.reason() == Reason.STAND_IN);
    for (RecordFormat format : Formats.standard().formats()) {
      WrittenRecord written = silent.write(format);
      assertThat(written.xml().map(XmlFragment::xml).orElse("") + written.ledger())
          .doesNotContain("Example University");
    }
    assertThat(
            valid(
                dim("identifier.doi=10.5555/own|publisher=Tide Press", normalizer)
                    .write(DataCite.FORMAT)
                    .xml()
                    .orElseThrow()))
        .contains("Tide Press")
        .doesNotContain("Example University");
  }

  @ParameterizedTest
  @CsvSource({
    "c_6501,JournalArticle",
    "c_dcae04bc,JournalArticle",
    "c_beb9,DataPaper",
    "c_46ec,Dissertation",
    "c_7a1f,Dissertation",
    "c_2f33,Book",
    "c_3248,BookChapter",
    "c_0640,Journal",
    "c_816b,Preprint",
    "c_5794,ConferencePaper",
    "c_18cp,ConferencePaper",
    "c_f744,ConferenceProceeding",
    "c_6670,Poster",
    "c_18co,Poster",
    "R60J-J5BD,Presentation",
    "c_8544,Presentation",
    "c_18gh,Report",
    "H9BQ-739P,PeerReview",
    "c_ba08,Text",
    "c_ab20,OutputManagementPlan",
    "NHD0-W6SY,Dataset",
    "c_c950,Software",
    "c_c513,Image",
    "c_ecc8,Image",
    "c_12cd,Image",
    "c_18cc,Sound",
    "c_8a7e,Audiovisual",
    "c_12ce,Audiovisual",
    "RMP5-3GQ6,Collection",
    "YC9F-HGCF,Collection",
    "c_e9a0,InteractiveResource",
    "c_7ad9,InteractiveResource",
    "S7R1-K5P0,PhysicalObject",
    "8KJG-QS0Y,Instrument",
    "c_393c,Workflow",
    "c_1843,Other"
  })
  void eachTypeHasItsGeneralType(String code, String general) throws Exception {
    assertThat(valid(DataCite.toXml(work().coarType(CoarType.of(code)).values(), OWN)))
        .contains("resourceTypeGeneral=\"" + general + "\"");
  }

  @Test
  void namesPastDataCitesLimitAreListed() {
    Publication.Builder many = work().contributor(PersonName.of("Ute", "Brandt"));
    IntStream.range(1, 10_000).forEach(i -> many.creator(OrganizationName.of("Group " + i)));
    PublicationValues values = many.values();
    assertThat(DataCite.toXml(values, OWN).omitted(values))
        .extracting(Omission::text)
        .containsExactly("Brandt, Ute");
  }

  @Test
  void aNameAmongTheCoverageIsNoPlaceUnlessItsSourceSaysSo() throws Exception {
    PublicationValues values =
        work()
            .coverage(Coverage.of(Text.of("Middle Ages")))
            .coverage(Coverage.country("NL"))
            .values();
    assertThat(valid(DataCite.toXml(values, OWN)))
        .contains("<geoLocationPlace>NL<")
        .doesNotContain("Middle Ages");
    assertThat(DataCite.toXml(values, OWN).omitted(values))
        .extracting(Omission::text)
        .containsExactly("Middle Ages");
  }

  @Test
  void aSourcesOwnDoiOutsideTheOperatorsPrefixIsAGuess() throws IOException {
    OaiRecord source = Samples.first(DataCite.toXml(work().values(), THEIRS).xml());
    assertThat(
            ConvertedRecord.of(source, NORMALIZER.toBuilder().doiPrefix("10.5555").build())
                .orElseThrow()
                .write(DataCite.FORMAT)
                .ledger())
        .anyMatch(
            entry -> entry.reason() == Reason.CONTESTED && entry.note().contains("doi-prefix"));
  }

  @Test
  void aStatedRelationIsNotGuessedAgain() throws Exception {
    String source =
        DataCite.toXml(work().values(), OWN)
            .xml()
            .replace(
                "</resource>",
                "<relatedIdentifiers><relatedIdentifier relatedIdentifierType='DOI' relationType='IsObsoletedBy'>10.1000/next</relatedIdentifier></relatedIdentifiers>"
                    + "<geoLocations><geoLocation><geoLocationPlace>Texel</geoLocationPlace></geoLocation></geoLocations></resource>");
    WrittenRecord written = Samples.converted(source).write(DataCite.FORMAT);
    assertThat(valid(written.xml().orElseThrow()))
        .contains("relationType=\"Other\">10.1000/next<", "<geoLocationPlace>Texel<");
    assertThat(written.ledger())
        .anyMatch(entry -> entry.text().equals("IsObsoletedBy"))
        .noneMatch(entry -> entry.outcome() == Outcome.GUESSED);
  }

  private static String letters(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  // Read from the XML itself: each text, and each attribute that says what a value is or means.
  private static Stream<String> valuesOf(XmlNode resource) {
    return resource
        .descendants()
        .flatMap(
            node ->
                Stream.concat(
                    Stream.of(node.children().isEmpty() ? node.text() : ""),
                    node.attributes().stream()
                        .filter(
                            one ->
                                one.name()
                                    .matches(
                                        "(?:rights|value|award)URI|\\w+Identifier|\\w+Information|classificationCode|resourceTypeGeneral|(?:relation|description|title)Type"))
                        .map(XmlNode.Attribute::value)));
  }

  @Tag("corpus")
  @ParameterizedTest
  @CsvSource({"outputs/datacite/kernel-4.7/example,18", "more-formats/datacite,36"})
  void realRecordsKeepEveryValueOrListIt(String folder, int expected) throws Exception {
    List<String> lost = new ArrayList<>();
    int written = 0;
    int checked = 0;
    for (OaiRecord record : NativeRecordsTest.records(folder)) {
      ConvertedRecord converted = ConvertedRecord.of(record, NORMALIZER).orElseThrow();
      WrittenRecord result = converted.write(DataCite.FORMAT);
      if (result.xml().isEmpty()) {
        assertThat(result.ledger())
            .singleElement()
            .extracting(LedgerEntry::note)
            .asString()
            .startsWith("DataCite needs a ");
        continue;
      }
      written++;
      valid(result.xml().get());
      String account =
          letters(
              valuesOf(result.xml().get().root()).collect(Collectors.joining())
                  + result.ledger().stream()
                      .map(entry -> entry.place() + entry.text())
                      .collect(Collectors.joining()));
      XmlNode resource =
          record
              .metadata()
              .orElseThrow()
              .root()
              .descendants()
              .filter(node -> node.name().equals("resource"))
              .findFirst()
              .orElseThrow();
      for (String value : valuesOf(resource).filter(text -> !text.isBlank()).toList()) {
        checked++;
        if (!account.contains(
            letters(
                value.replaceFirst("^\\s*(?:https?://(?:dx\\.)?doi\\.org/|doi:|arXiv:)", "")))) {
          lost.add(value);
        }
      }
    }
    System.out.println(folder + ": " + written + " records, " + checked + " values");
    // Words whose meaning is written, the labels of a repeated, an empty and a listed value, the
    // time
    // of a day that is written, and an address that is private.
    assertThat(lost)
        .isSubsetOf(
            "IsPublishedIn",
            "ScholarlyArticle",
            "Text",
            "AlternativeTitle",
            "Abstract",
            "Subtitle",
            "2016-03-14T17:02:02Z",
            "someone@example.org");
    assertThat(written).isEqualTo(expected);
  }

  @Tag("corpus")
  @ParameterizedTest
  @ValueSource(strings = {"native", "wider", "corpus"})
  void everyRealRecordThatGetsADoiIsValid(String folder) throws Exception {
    int written = 0;
    for (OaiRecord record : NativeRecordsTest.records(folder)) {
      for (PublicationValues values :
          ConvertedRecord.of(record, NORMALIZER)
              .flatMap(ConvertedRecord::values)
              .filter(all -> all.missing().isEmpty())
              .stream()
              .toList()) {
        valid(DataCite.toXml(values, OWN));
        written++;
      }
    }
    System.out.println(folder + ": " + written + " valid as DataCite");
    assertThat(written).isGreaterThan(40);
  }
}
