package org.driversdk.platforms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.driversdk.didl.Didl;
import org.driversdk.didl.Mods;
import org.driversdk.model.DcElement;
import org.driversdk.model.FieldNames;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.Publication;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.ledger.LedgerEntry;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.Identity;
import org.driversdk.oai.MetadataFormat;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.format.RecordFormat;
import org.driversdk.oai.format.RecordReader;
import org.driversdk.oai.format.SourceNode;
import org.driversdk.oai.provider.InMemorySource;
import org.driversdk.oai.provider.OaiProvider;
import org.driversdk.oai.provider.SourceRecord;
import org.driversdk.oai.store.StoredRecord;
import org.driversdk.testing.TestClock;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A stranger's format and reader work wherever the library's own do. */
class FormatsTest {
  private static final OaiHeader HEADER =
      OaiHeader.of("oai:example.org:1", Instant.parse("2024-05-06T07:08:09Z"));
  private static final RecordReader NOTES =
      RecordReader.of(
          root -> root.namespace().equals("urn:example:note"),
          root ->
              SourceNode.read(
                  root, "note", (note, out) -> out.add(FieldNames.TITLE, note.take("t"))));

  private record Brief(String prefix, String namespace) implements RecordFormat {
    @Override
    public FormatInfo info() {
      return new FormatInfo(prefix, "urn:example:brief", "https://example.org/brief.xsd");
    }

    @Override
    public Optional<XmlFragment> write(PublicationValues values, OaiHeader header) {
      return Optional.of(values)
          .filter(any -> !any.titles().isEmpty())
          .map(
              any ->
                  XmlFragment.of(
                      any,
                      (xml, account) ->
                          xml.start("brief", namespace)
                              .attribute("of", header.identifier())
                              .text(account.takeText(ValueKind.TITLE))
                              .end()));
    }
  }

  private static final RecordFormat BRIEF = new Brief("brief", "urn:example:brief");

  @Test
  void thePresetCanBeEditedAndStaysAsItWas() {
    RecordFormat ownMods = new Brief("mods", "urn:example:brief");
    Formats edited = Formats.standard().with(BRIEF).with(ownMods);
    assertThat(edited.prefixes())
        .containsExactly("oai_dc", "didl", "mods", "oai_openaire", "brief");
    assertThat(edited.only(List.of("mods")).formats()).containsExactly(ownMods);
    assertThat(Formats.standard().format("mods")).isSameAs(Mods.FORMAT);
    assertThatThrownBy(() -> edited.only(List.of("marc"))).hasMessageContainingAll("marc", "brief");
    assertThatThrownBy(() -> edited.with(new Brief("a b", "")))
        .hasMessageContaining("not a metadata prefix");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<note xmlns='urn:example:note'><t>Tides</t><x>7</x></note>",
        "<record xmlns='urn:example:note'><t>Tides</t><x>7</x></record>",
        "<div xmlns='urn:example:note'><t>Tides</t><x>7</x></div>",
        "<all xmlns:n='urn:example:note'><n:note><n:t>Tides</n:t><n:x>7</n:x></n:note></all>",
        "<record><header><identifier>a:1</identifier></header><metadata><note xmlns='urn:example:note'><t>Tides</t><x>7</x></note></metadata></record>"
      })
  void anAddedReaderFindsItsRecordsWhereverTheyStand(String xml) throws IOException {
    Formats formats = Formats.standard().withReader(NOTES);
    List<OaiRecord> records = new ArrayList<>();
    Input.of(new ByteArrayInputStream(xml.getBytes(UTF_8)), "notes")
        .formats(formats)
        .forEach(ReadOptions.builder().listener(notice -> {}).build(), records::add);
    assertThat(records).hasSize(1);
    WrittenRecord written =
        ConvertedRecord.of(records.get(0), Samples.NORMALIZER, formats).orElseThrow().write(BRIEF);
    assertThat(written.xml().orElseThrow().xml()).contains(">Tides<", "brief.xsd");
    assertThat(written.ledger()).map(LedgerEntry::toString).contains("unmapped: note.x[1] = 7");
  }

  @Test
  void aRecordThatAFormatRefusesSaysWhyAndAWrongNamespaceIsAnError() {
    WrittenRecord none = ConvertedRecord.of(HEADER, Publication.builder().values()).write(BRIEF);
    assertThat(none.xml()).isEmpty();
    assertThat(none.ledger())
        .map(LedgerEntry::note)
        .containsExactly("it cannot be written as brief");
    assertThatThrownBy(
            () ->
                ConvertedRecord.of(HEADER, Publication.builder().title("T").values())
                    .write(new Brief("brief", "urn:other")))
        .hasMessageContainingAll("brief", "urn:other");
  }

  @Test
  void aReaderThatFailsIsNamed() {
    Formats silent = Formats.standard().withReader(RecordReader.of(NOTES::matches, root -> null));
    String xml = "<note xmlns='urn:example:note'/>";
    assertThatThrownBy(
            () ->
                ConvertedRecord.of(
                    OaiRecord.of(HEADER, XmlFragment.parse(xml)), Samples.NORMALIZER, silent))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("the reader", "returned null");
    Formats blind =
        Formats.standard()
            .withReader(RecordReader.of(root -> root.children().get(0).hasText(), NOTES::read));
    assertThatThrownBy(
            () ->
                Input.of(new ByteArrayInputStream(xml.getBytes(UTF_8)), "notes")
                    .formats(blind)
                    .forEach(ReadOptions.defaults(), record -> {}))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("notes: record number 1: the reader");
  }

  @Test
  void aProviderOffersItForTheItemsThatHaveIt() throws IOException {
    InMemorySource<PublicationValues> source = new InMemorySource<>();
    source.put(SourceRecord.of(HEADER, Publication.builder().title("Tides").values()));
    source.put(
        SourceRecord.of(
            OaiHeader.of("oai:example.org:2", Instant.EPOCH), Publication.builder().values()));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    OaiProvider.builder(
            Identity.builder("R", "https://example.org/oai").adminEmail("a@example.org").build(),
            source)
        .format(MetadataFormat.ofValues(OaiDc.FORMAT, values -> values))
        .format(MetadataFormat.ofValues(BRIEF, values -> values))
        .build()
        .handle("verb=ListRecords&metadataPrefix=brief", out);
    assertThat(out.toString(UTF_8))
        .contains("of=\"oai:example.org:1\"")
        .doesNotContain("example.org:2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "2001-01-01T00:00:00Z", "1970-01-01T00:00:00Z"})
  void storedDidlGetsItsDatestampAndNoOtherTextChanges(String fileTime) {
    ObjectFile.Builder file = ObjectFile.builder("https://r.example/é.pdf", MediaType.PDF);
    Optional.of(fileTime)
        .filter(time -> !time.isEmpty())
        .map(Instant::parse)
        .ifPresent(file::modified);
    PublicationValues values =
        Publication.builder().title("É 1970-01-01T00:00:00Z").file(file.build()).values();
    XmlFragment undated =
        Didl.FORMAT.write(values, HEADER.withDatestamp(Instant.EPOCH)).orElseThrow();
    String served =
        StoredRecord.formatOf(Didl.FORMAT)
            .toXml(StoredRecord.builder(HEADER).xml(Didl.INFO, undated).build())
            .orElseThrow()
            .xml();
    assertThat(served)
        .isEqualTo(
            (fileTime.startsWith("2001")
                    ? undated
                    : Didl.FORMAT.write(values, HEADER).orElseThrow())
                .xml());
  }

  @Test
  void theRecordOfOjsGivesTheSameWhicheverWayItComes() throws IOException {
    OaiRecord record = Samples.first(Samples.sample("ojs"));
    PublicationValues values =
        Samples.NORMALIZER.normalize(record.dublinCore().orElseThrow()).values();
    assertThat(values.files()).isNotEmpty();
    assertThat(values.citation()).isPresent();
    assertThat(
            List.of(
                Records.read(record).orElseThrow(), OaiDc.fromXml(record.metadata().orElseThrow())))
        .allSatisfy(
            found -> assertThat(Samples.NORMALIZER.normalize(found).values()).isEqualTo(values));
  }

  @ParameterizedTest
  @CsvSource({"2001-01-01T00:00:00Z,embargoedAccess", "2011-01-01T00:00:00Z,restrictedAccess"})
  void aRawRecordGoesByTheNormalizersClock(String now, String level) throws IOException {
    OaiRecord eprint =
        Samples.first(
            "<eprint><full_text_status>restricted</full_text_status><date_embargo>2010-01-01</date_embargo></eprint>");
    RecordNormalizer then = RecordNormalizer.builder().clock(new TestClock(now)).build();
    assertThat(
            ConvertedRecord.raw(eprint, then).orElseThrow().dublinCore().values(DcElement.RIGHTS))
        .containsExactly(Term.NAMESPACE + level);
  }
}
