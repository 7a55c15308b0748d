package org.driversdk.rioxx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.driversdk.model.AuthorId;
import org.driversdk.model.Citation;
import org.driversdk.model.CreativeCommons;
import org.driversdk.model.DcElement;
import org.driversdk.model.Funding;
import org.driversdk.model.Identifier;
import org.driversdk.model.License;
import org.driversdk.model.NameIdentifier;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.Omission;
import org.driversdk.model.PersonName;
import org.driversdk.model.Publication;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Relation;
import org.driversdk.model.Text;
import org.driversdk.model.Title;
import org.driversdk.model.W3cDate;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.format.RecordFormat;
import org.driversdk.testing.Shared;
import org.driversdk.validate.Level;
import org.driversdk.validate.Report;
import org.driversdk.validate.RuleSetProvider;
import org.driversdk.validate.Validator;
import org.driversdk.validate.Verdict;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.Language;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.PublicationType;
import org.driversdk.vocab.PublicationVersion;
import org.driversdk.vocab.RelationType;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RioxxTest {
  private static final String PAGE = "https://repo.example.org/items/7";
  private static final Validator VALIDATOR = Validator.builder().rules(Rioxx.RULES).build();
  private static final RecordNormalizer NORMALIZER = RecordNormalizer.builder().build();

  private static Publication.Builder work() {
    return Publication.builder()
        .title("Tides")
        .creator(PersonName.of("Ann", "Harlow"))
        .type(PublicationType.ARTICLE)
        .language(Language.of("eng"))
        .identifier(Identifier.handle("1887/7"));
  }

  private static PublicationValues full() {
    return work()
        .title(Title.Kind.SUBTITLE, Text.of("a study"))
        .identifier(Identifier.url(PAGE))
        .date(W3cDate.of(2021, 3))
        .acceptanceDate(W3cDate.of(2020, 12, 1))
        .creator(
            PersonName.of("Tom", "van der Kolk")
                .withIdentifier(AuthorId.orcid("0000-0002-1825-0097")))
        .publisher(Text.of("Tide Press"), new NameIdentifier("ROR", "https://ror.org/027bh9e22"))
        .description("Ebb & flood")
        .subject("salt")
        .source(Citation.untitled().withElectronicIssn("1461-0248"))
        .ownDoi(Identifier.doi("10.5555/7"))
        .publisherDoi(Identifier.doi("10.1000/7"))
        .funding(Funding.of("European Commission").withAwardNumber("643"))
        .relation(Relation.dataset("doi", "10.5555/data"))
        .file(
            ObjectFile.builder(PAGE + "/am.pdf", MediaType.PDF)
                .version(PublicationVersion.ACCEPTED)
                .accessLevel(AccessLevel.EMBARGOED)
                .embargoEnd(LocalDate.of(2999, 1, 2))
                .depositDate(LocalDate.of(2020, 12, 5))
                .build())
        .license(License.of(CreativeCommons.of("by", "4.0")))
        .values();
  }

  private static XmlNode root(PublicationValues values) {
    return Rioxx.toXml(values).orElseThrow().root();
  }

  private static List<String> failures(String xml) throws IOException {
    return VALIDATOR
        .start()
        .add(new ByteArrayInputStream(xml.getBytes(UTF_8)), "record")
        .report()
        .rules()
        .stream()
        .filter(result -> result.failed() > 0)
        .map(result -> result.rule().id())
        .toList();
  }

  @Test
  void aFullRecordMeetsEveryRule() throws IOException {
    XmlFragment xml = Rioxx.toXml(full()).orElseThrow();
    assertThat(xml.xml())
        .contains(
            "<dc:title>Tides: a study<",
            "<dc:identifier>" + PAGE + "<",
            "<dc:source>1461-0248<",
            "<dc:relation rel=\"cite-as\">https://doi.org/10.5555/7<",
            "resource_exposed_date=\"2999-01-02\" access_rights=\"http://purl.org/coar/access_right/c_f1cf\" license_ref=\"https://creativecommons.org/licenses/by/4.0/\"",
            "c_970fb48d4fbd8a85\">https://doi.org/10.1000/7</rioxxterms:ext_relation>",
            "c_ddb1\">https://doi.org/10.5555/data<",
            "funder_id=\"https://doi.org/10.13039/501100000780\">643<",
            "docs.rioxx.net");
    assertThat(xml.omitted(full()))
        .extracting(Omission::text)
        .containsExactly("https://hdl.handle.net/1887/7");
    assertThat(failures(xml.xml())).isEmpty();
    String other =
        Rioxx.FORMAT_IN_SCHEMA_NAMESPACE
            .write(full(), OaiHeader.of("oai:a.org:1", Instant.EPOCH))
            .orElseThrow()
            .xml();
    assertThat(other).isEqualTo(xml.xml().replace("docs.rioxx.net", "www.rioxx.net"));
    assertThat(failures(other)).isEmpty();
  }

  @Test
  void whatIsWrittenIsReadBack() {
    PublicationValues read = NORMALIZER.normalize(Rioxx.READER.read(root(full()))).values();
    assertThat(Rioxx.toXml(read)).isEqualTo(Rioxx.toXml(full()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "www.rioxx.net/schema/v3.0/rioxx/\"|example.org/\"|namespaces",
        "docs.rioxx.net|example.org|namespaces",
        "<dc:title>|<dc:title>Two</dc:title><dc:title>|title",
        "Tides: a study|' '|title",
        "rioxxterms:creator|rioxxterms:contributor|creator",
        "https://orcid.org/|''|names",
        "<rioxxterms:name>Harlow, Ann</rioxxterms:name>|''|names",
        "7</dc:identifier>|7.pdf</dc:identifier>|identifier",
        ">eng<|>English<|language",
        ">eng<|>ger<|language",
        "<dc:type>http|<dc:type>x|type",
        "1461-0248|Ecology Letters|source",
        "1461-0248|0-306-40615-2|source",
        ">2021-03<|>Spring 2021<|dates",
        "rel=\"item\"|''|relation",
        "coar_type=\"http://purl.org/coar/resource_type/c_ddb1\"|''|ext-relation",
        ">643<|><|grant",
        "funder_id=\"https://doi.org/|funder_id=\"|grant",
        "<dc:title>|<dc:format>x</dc:format><dc:title>|elements",
        "\"true\"|\"false\"|first-author",
        "dc:source|dc:coverage|container",
        "<dc:relation rel=\"cite-as\">https://doi.org/10.5555/7</dc:relation>|''|cite-as",
        "deposit_date|date|file",
        "2999-01-02|soon|attributes",
        "Ebb|&lt;p&gt;Ebb&lt;/p&gt;|description",
        "dc:subject|dc:coverage|subject",
        "dcterms:dateAccepted|dc:coverage|date-accepted",
        "rioxxterms:publisher|rioxxterms:contributor|publisher"
      })
  void eachRuleFindsItsFault(String right, String wrong, String rule) throws IOException {
    assertThat(failures(Rioxx.toXml(full()).orElseThrow().xml().replace(right, wrong)))
        .contains("rioxx." + rule)
        .hasSizeLessThan(3);
  }

  @Test
  void aRecordThatIsNotReadyIsNotOfferedAndTheRulesSayWhy() {
    PublicationValues values =
        Publication.builder().title("Tides").identifier(Identifier.doi("10.1000/whose")).values();
    assertThat(Rioxx.toXml(values)).isEmpty();
    assertThat(Rioxx.FORMAT.whyNot(values))
        .isEqualTo(
            "RIOXX needs a creator, and a language, and a type, and the URL of the repository's own page for the work");
    assertThat(VALIDATOR.check(values))
        .filteredOn(finding -> finding.rule().level() == Level.MANDATORY)
        .extracting(finding -> finding.rule().id())
        .containsExactlyInAnyOrder(
            "rioxx.creator", "rioxx.language", "rioxx.type", "rioxx.identifier");
  }

  @Test
  void aPlainUrlComesBeforeTheHandleOnlyIfItIsTheRepositorys() {
    assertThat(
            Stream.of(
                    "https://publisher.example.com/7",
                    "https://arxiv.org/abs/2101.00001",
                    "https://repo.example.org/handle/1887/7")
                .map(
                    url ->
                        root(work().identifier(Identifier.url(url)).values())
                            .childText("identifier")))
        .containsExactly(
            "https://hdl.handle.net/1887/7",
            "https://hdl.handle.net/1887/7",
            "https://repo.example.org/handle/1887/7");
  }

  @Test
  void theAccessOfAWorkIsNotGivenToOneOfSeveralSilentFiles() {
    Publication.Builder open =
        work().accessLevel(AccessLevel.OPEN).file(ObjectFile.of(PAGE + "/1.pdf", MediaType.PDF));
    assertThat(Rioxx.toXml(open.values()).orElseThrow().xml()).contains("c_abf2");
    PublicationValues several = open.file(ObjectFile.of(PAGE + "/2.pdf", MediaType.PDF)).values();
    assertThat(Rioxx.toXml(several).orElseThrow().xml()).doesNotContain("c_abf2");
    assertThat(Rioxx.toXml(several).orElseThrow().omitted(several))
        .extracting(Omission::text)
        .containsExactly(AccessLevel.OPEN.uri());
  }

  @Test
  void onlyAPartOfABookHasItsIsbnAsSource() {
    Identifier isbn = Identifier.isbn("0-306-40615-2");
    assertThat(
            root(work().type(PublicationType.BOOK_PART).identifier(isbn).values())
                .childText("source"))
        .isEqualTo("9780306406157");
    assertThat(root(work().type(PublicationType.BOOK).identifier(isbn).values()).children("source"))
        .isEmpty();
    Relation book =
        Relation.of(Identifier.isbn("978-91-7439-622-5")).withType(RelationType.IS_PART_OF);
    assertThat(
            root(work().type(PublicationType.BOOK_PART).identifier(isbn).relation(book).values())
                .childText("source"))
        .isEqualTo("9789174396225");
  }

  private static PublicationValues withFiles(String... attributes) {
    String files =
        IntStream.range(0, attributes.length)
            .mapToObj(
                i ->
                    "<dc:relation rel='item' "
                        + attributes[i].replace("~", "http://purl.org/coar/")
                        + ">"
                        + PAGE
                        + "/"
                        + i
                        + "</dc:relation>")
            .collect(Collectors.joining());
    return NORMALIZER
        .normalize(
            Rioxx.READER.read(
                XmlFragment.parse(
                        Rioxx.toXml(work().values())
                            .orElseThrow()
                            .xml()
                            .replace("</rioxx>", files + "</rioxx>"))
                    .root()))
        .values();
  }

  @ParameterizedTest
  @ValueSource(strings = {"c_c513", "c_71bd", "c_ddb1"})
  void anOpenFileOfAnotherTypeOpensNoArticle(String type) {
    PublicationValues values =
        withFiles(
            "coar_type='~resource_type/" + type + "' access_rights='~access_right/c_abf2'",
            "coar_type='~resource_type/c_6501' access_rights='~access_right/c_14cb'");
    assertThat(values.accessLevel()).contains(AccessLevel.CLOSED);
    assertThat(
            root(values)
                .at("relation")
                .filter(file -> file.attribute("coar_type").endsWith("c_6501")))
        .hasSize(1);
  }

  @Test
  void aFileIsNotOpenBeforeItIsExposed() {
    assertThat(
            withFiles("access_rights='~access_right/c_abf2' resource_exposed_date='2999-01-01'")
                .accessLevel())
        .contains(AccessLevel.EMBARGOED);
    assertThat(
            withFiles("access_rights='~access_right/c_abf2' resource_exposed_date='2001-01-01'")
                .openSince())
        .contains(LocalDate.of(2001, 1, 1));
  }

  @Test
  void aPlainUrlComesBeforeADoiAndBeforeAHandleThatIsNotRegistered() {
    for (Publication.Builder work :
        List.of(
            work().remove(DcElement.IDENTIFIER).ownDoi(Identifier.doi("10.5555/7")),
            work().remove(DcElement.IDENTIFIER).identifier(Identifier.handle("123456789/7")))) {
      assertThat(root(work.identifier(Identifier.url(PAGE)).values()).childText("identifier"))
          .isEqualTo(PAGE);
    }
  }

  @Test
  void itIsFoundAsAService() {
    assertThat(ServiceLoader.load(RecordFormat.class))
        .extracting(format -> format.info().prefix())
        .containsExactlyInAnyOrder("rioxx", "datacite");
    assertThat(ServiceLoader.load(RuleSetProvider.class))
        .extracting(RuleSetProvider::ruleSet)
        .containsExactly(Rioxx.RULES);
  }

  @Tag("corpus")
  @ParameterizedTest
  @ValueSource(strings = {"1", "2", "4"})
  void theOfficialExamplesFailOnlyForTheirKnownErrata(String number) throws IOException {
    String xml = Files.readString(Shared.path("outputs/rioxx/v3.0/examples/" + number + ".xml"));
    assertThat(failures(xml)).contains("rioxx.namespaces");
    String mended =
        xml.replace("<rioxx ", "<rioxx xmlns='" + Rioxx.INFO.namespace() + "' ")
            .replace("\"</", "</")
            .replace("cite_as", "cite-as");
    Report report =
        VALIDATOR.start().add(new ByteArrayInputStream(mended.getBytes(UTF_8)), number).report();
    assertThat(report.verdict()).as(report.toText()).isNotEqualTo(Verdict.NOT_COMPLIANT);
  }
}
