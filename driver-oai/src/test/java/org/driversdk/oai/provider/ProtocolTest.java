package org.driversdk.oai.provider;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.driversdk.oai.provider.Fixture.LIST;
import static org.driversdk.oai.provider.Fixture.START;
import static org.driversdk.oai.provider.Fixture.ask;

import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlValue;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.Grant;
import org.driversdk.model.Granularity;
import org.driversdk.model.Provenance;
import org.driversdk.oai.DeletedRecords;
import org.driversdk.oai.Descriptions;
import org.driversdk.oai.ErrorCode;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.Identity;
import org.driversdk.oai.MetadataFormat;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.XmlNode;
import org.driversdk.testing.Requests;
import org.driversdk.vocab.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ProtocolTest {
  private final Fixture fixture = new Fixture();

  private OaiProvider provider() {
    fixture.put(1, START.plusMillis(999), "a");
    fixture.put(2, Instant.parse("2020-01-31T23:59:59.5Z"), "a:b");
    fixture.put(3, Instant.parse("2020-02-01T00:00:00Z"), "ab");
    fixture.source.put(
        SourceRecord.<String>deleted(Fixture.header(4, START.minusSeconds(86_400), "a")));
    fixture.source.put(
        SourceRecord.of(Fixture.header("50%", START.plusSeconds(999_999)), "T")
            .withProvenance(
                Provenance.of(
                        "https://origin.example/oai",
                        Fixture.header(9, START),
                        Namespaces.OAI_DC,
                        START)
                    .withAltered(true)));
    Identity.Builder identity =
        Fixture.identity()
            .description(Descriptions.friends(List.of("https://friend.example/oai")))
            .description(
                Descriptions.eprints()
                    .content("Theses")
                    .metadataPolicy("https://example.org/policy")
                    .dataPolicy("Free")
                    .comment("DDC")
                    .build());
    return fixture
        .provider(identity, fixture.source)
        .batchSize(2)
        .set(OaiSet.DRIVER.withDescription(OaiDc.toXml(DublinCore.of(List.of()))))
        .build();
  }

  static Stream<Arguments> requests() {
    return Requests.all();
  }

  @ParameterizedTest
  @MethodSource("requests")
  void eachRequestGetsItsAnswer(String query, String error) throws IOException {
    Fixture.Answer answer = ask(provider(), query);
    assertThat(answer.error().map(ErrorCode::code).orElse("")).isEqualTo(error);
    assertThat(answer.xml().contains("<request>"))
        .as("no arguments echoed")
        .isEqualTo(error.equals("badVerb") || error.equals("badArgument"));
  }

  @ParameterizedTest
  @CsvSource({
    "from=2020-01-31&until=2020-01-31,1 2",
    "from=2020-01-31T10:00:00Z&until=2020-01-31T10:00:00Z,1",
    "from=2020-01-31&set=a,1 2",
    "set=a:b,2",
    "until=2020-01-30&set=a,4"
  })
  void boundsAreInclusiveAndSetsNest(String arguments, String ids) throws IOException {
    assertThat(String.join(" ", ask(provider(), LIST + "&" + arguments).ids())).isEqualTo(ids);
  }

  @Test
  void identifyDescribesTheRepository() throws IOException {
    assertThat(ask(provider(), "verb=Identify").xml())
        .containsSubsequence(
            "Test &lt;repository",
            "<earliestDatestamp>2020-01-30T10:00:00Z",
            "transient",
            "<repositoryIdentifier>example.org",
            "friend.example",
            "<metadataPolicy><URL>",
            "<dataPolicy><text>Free");
  }

  @Test
  void provenanceIsCarried() throws IOException {
    assertThat(
            ask(provider(), LIST + "&from=2020-02-02").records().get(0).provenance().orElseThrow())
        .returns(true, Provenance::isAltered)
        .returns("https://origin.example/oai", Provenance::baseUrl);
  }

  @Test
  void setsArePaged() throws IOException {
    OaiProvider provider = provider();
    Fixture.Answer first = ask(provider, "verb=ListSets");
    assertThat(ask(provider, "verb=ListSets&resumptionToken=" + first.token().orElseThrow()).xml())
        .contains(">ab<", "Open Access DRIVERset", "completeListSize=\"4\" cursor=\"2\"")
        .doesNotContain(">a:b<");
    assertThat(Fixture.resume(provider, first).error()).contains(ErrorCode.BAD_RESUMPTION_TOKEN);
  }

  @Test
  void aPlainRepositoryHidesWhatItDoesNotDeclare() throws IOException {
    fixture.filled(1).source.put(SourceRecord.<String>deleted(Fixture.header(4, START)));
    OaiProvider provider =
        fixture
            .provider(
                Fixture.identity().granularity(Granularity.DAY).deletedRecords(DeletedRecords.NO),
                fixture.source)
            .build();
    assertThat(ask(provider, LIST).xml())
        .contains("<datestamp>2020-01-31<")
        .doesNotContain("deleted");
    assertThat(ask(provider, LIST + "&from=2020-01-01T00:00:00Z").error())
        .contains(ErrorCode.BAD_ARGUMENT);
    assertThat(ask(provider, LIST + "&set=a").error()).contains(ErrorCode.NO_SET_HIERARCHY);
    assertThat(ask(provider, "verb=ListSets").error()).contains(ErrorCode.NO_SET_HIERARCHY);
    assertThat(
            ask(provider, "verb=GetRecord&metadataPrefix=oai_dc&identifier=oai:example.org:4")
                .error())
        .contains(ErrorCode.ID_DOES_NOT_EXIST);
  }

  @XmlRootElement(namespace = "urn:example")
  static class Note {
    @XmlValue String text = "";
  }

  @Test
  void anyFormatPlugsIn() throws Exception {
    JAXBContext jaxb = JAXBContext.newInstance(Note.class);
    OaiProvider provider =
        fixture
            .filled(1)
            .provider()
            .format(
                MetadataFormat.of(
                    new FormatInfo("bound", "urn:example", "https://example.org/n.xsd"),
                    title -> {
                      Note note = new Note();
                      note.text = title;
                      return XmlFragment.marshal(jaxb, note);
                    }))
            .format(
                MetadataFormat.of(
                    new FormatInfo("ready", "urn:example", "https://example.org/n.xsd"),
                    title ->
                        XmlFragment.parse(
                            ("<?xml version='1.0'?><note xmlns='urn:example'>" + title + "</note>")
                                .getBytes(UTF_8))))
            .build();
    for (String prefix : List.of("bound", "ready")) {
      assertThat(
              ask(provider, "verb=ListRecords&metadataPrefix=" + prefix)
                  .records()
                  .get(0)
                  .metadata()
                  .orElseThrow()
                  .root())
          .returns("note", XmlNode::name)
          .returns("Título 𝐀 0", XmlNode::text);
    }
  }

  @Test
  void anItemInNoFormatSaysSo() throws IOException {
    OaiProvider provider =
        fixture
            .filled(1)
            .provider()
            .format(
                OaiDc.<String>formatAsFound(title -> DublinCore.of(List.of()))
                    .onlyIf(title -> false))
            .build();
    assertThat(ask(provider, "verb=ListMetadataFormats&identifier=oai:example.org:0").error())
        .contains(ErrorCode.NO_METADATA_FORMATS);
  }

  @Test
  void aProviderThatWouldBreakTheProtocolIsNotBuilt() {
    assertThatThrownBy(
            () ->
                OaiProvider.builder(Identity.builder("", "example.org").build(), fixture.source)
                    .build())
        .hasMessageContainingAll("oai_dc", "name", "base URL", "adminEmail");
  }

  @ParameterizedTest
  @CsvSource({
    "openAccess,,true,driver openaire",
    "openAccess,,false,openaire",
    "embargoedAccess,2021-01-01,true,driver openaire",
    "embargoedAccess,2021-01-02,true,''",
    "embargoedAccess,,true,''",
    "restrictedAccess,2020-01-01,true,''",
    "none,,true,''"
  })
  void theStandardSetsFollowAccessAndTheClock(
      String access, String embargoEnd, boolean fullText, String sets) {
    DublinCore record =
        DublinCore.builder()
            .add(DcElement.RIGHTS, Term.NAMESPACE + access)
            .add(DcElement.DATE, "info:eu-repo/date/embargoEnd/" + embargoEnd)
            .build();
    assertThat(String.join(" ", SetRules.of(fixture.clock).setsOf(record, fullText)))
        .isEqualTo(sets);
    assertThat(
            SetRules.of(fixture.clock)
                .isOpenAire(
                    record.toBuilder()
                        .add(DcElement.RELATION, Grant.of("EC", "FP7", "1").uri())
                        .build()))
        .isTrue();
  }
}
