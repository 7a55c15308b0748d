package org.driversdk.validate;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.driversdk.didl.Didl;
import org.driversdk.model.DcElement;
import org.driversdk.model.Identifier;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.PersonName;
import org.driversdk.model.Publication;
import org.driversdk.model.W3cDate;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.XmlFragment;
import org.driversdk.validate.internal.tally.BuiltIn;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.PublicationType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RecordRulesTest {
  /**
   * Each row: rule, a pattern, what replaces it to break the rule, and the fix that should be
   * offered.
   */
  static Stream<Arguments> breaks() {
    return """
        xml.well-formed~Tides~R&D~
        xml.structure~<dc:title>~<dc:shelf/><dc:title>~
        xml.namespaces~ xsi:schemaLocation="[^"]*oai_dc.xsd"~~
        dc.no-markup~>Tides~>&lt;i>Tides&lt;/i>~Tides
        dc.no-empty~<dc:title>~<dc:source/><dc:title>~
        dc.title~>Tides~> ~
        dc.creator~<dc:creator>.*</dc:creator>~~
        dc.creator~Kolk[^<]*~Kolk, T.; Brandt, U.~Kolk, T. | Brandt, U.
        dc.name-form~Kolk[^<]*~Tom van der Kolk~Kolk, T. (Tom) van der
        dc.name-form~Brandt[^<]*~Brandt, Prof. Ute~Brandt, U. (Ute)
        dc.name-form~Brandt[^<]*~Ute Brandt, PhD~Brandt, U. (Ute)
        dc.date~>2009~>2009-05-01T07:00:00Z~2009-05-01
        dc.date-single~>2009~>2009</dc:date><dc:date>2010~2009
        dc.type~info:eu-repo/semantics/doctoralThesis~PhD thesis~info:eu-repo/semantics/doctoralThesis
        dc.version~info:eu-repo/semantics/publishedVersion~Postprint~info:eu-repo/semantics/acceptedVersion
        dc.type-version~publishedVersion~draft~
        dc.identifier~https://hdl.handle.net/~hdl:~https://hdl.handle.net/1/7
        dc.identifier-first~<dc:identifier>~<dc:identifier>urn:x:1</dc:identifier><dc:identifier>~https://hdl.handle.net/1/7
        dc.identifier-persistent~net/1/7~net/123456789/7~
        dc.subject~<dc:subject>sea</dc:subject>~~
        dc.subject~<dc:subject>Geology</dc:subject>~~
        dc.description~On tides.~https://repo.example.org/a.pdf https://repo.example.org/b.pdf~
        dc.publisher~<dc:publisher>.*</dc:publisher>~~
        dc.language~>eng<~>en_US<~eng
        dc.format~>application/pdf~>image/pdf~application/pdf
        dc.rights~<dc:rights>.*</dc:rights>~~
        dc.thesis-supervisor~<dc:contributor>.*</dc:contributor>~~
        openaire.access~info:eu-repo/semantics/embargoedAccess~Open Access~info:eu-repo/semantics/openAccess
        openaire.embargo-end~2010-01-01~2010/1/2~info:eu-repo/date/embargoEnd/2010-01-02
        openaire.project~EC/FP7/1~EC/1~
        openaire.project~EC/FP7/1~Deutsche Forschungsgemeinschaft//1~
        openaire.relation~dataset/doi~dataset/isbn~
        didl.structure~<dip:ObjectType>[^<]*Page~<dip:ObjectType>thumbnail~
        didl.metadata~<oai_dc:dc.*</oai_dc:dc>~<mods xmlns="urn:mods"/>~
        didl.object-file~ ref="[^"]*pdf"~~
        didl.start-page~objectFile~humanStartPage~
        didl.descriptor~05Z</dcterms~05</dcterms~2020-01-02T03:05:05Z
        didl.child-identifier~urn:example:file~oai:example.org:7~
        didl.child-identifier~urn:example:file~urn:example:doc~
        didl.modified~03:05:05Z~03:00:00Z~2020-01-02T03:04:05Z
        didl.location~urn:nbn:nl:ui:99-7~https://repo.example.org/7~
        didl.namespaces~ xmlns:dii="[^"]*"~ xmlns:dii="urn:other"~
        """
        .lines()
        .map(line -> Arguments.of((Object[]) line.split("~", -1)));
  }

  @ParameterizedTest(name = "{0}: {2}")
  @MethodSource("breaks")
  void eachRulePassesAndFails(String id, String pattern, String replacement, String fix)
      throws IOException {
    Validator.Builder validator =
        Validator.builder().profile(id.startsWith("openaire") ? Profile.OPENAIRE3 : Profile.DRIVER);
    String good =
        Samples.page(
            id.startsWith("didl") ? Didl.toXml(Samples.OBJECT) : OaiDc.toXml(Samples.THESIS));
    Report before = Samples.validate(validator, good);
    assertThat(before)
        .returns(Verdict.FUTURE_PROOF, Report::verdict)
        .returns(1L, Report::compliantRecords)
        .returns(1L, Report::deletedRecords);
    assertThat(before.rule(id)).returns(1L, RuleResult::passed);
    Report after = Samples.validate(validator, good.replaceFirst(pattern, replacement));
    assertThat(after.rule(id)).returns(0L, RuleResult::passed).returns(1L, RuleResult::failed);
    assertThat(after.rule(id).examples().get(0))
        .returns("oai:example.org:7", Finding::record)
        .returns(fix, finding -> finding.fix().orElse(""));
    assertThat(after.verdict())
        .isEqualTo(
            after.rule(id).rule().level() == Level.MANDATORY
                ? Verdict.NOT_COMPLIANT
                : Verdict.VALIDATED);
  }

  @Test
  void everyRuleHasATestThatBreaksIt() {
    assertThat(
            Stream.of(
                    breaks(),
                    RepositoryRulesTest.breaks(),
                    OpenAire4Test.breaks(),
                    Stream.of(Arguments.of("oaire.format")))
                .flatMap(rows -> rows)
                .map(row -> row.get()[0])
                .distinct())
        .containsExactlyInAnyOrderElementsOf(
            Arrays.stream(BuiltIn.values()).map(known -> known.spec().id()).distinct().toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      value = {
        "CREATOR~Stage, Jesper",
        "CREATOR~Walker Jnr., John",
        "CREATOR~van der Kolk, Tom, 1950-",
        "CREATOR~Evans, R. J.",
        "CREATOR~Harlow, Carl R., III",
        "CREATOR~García López, MJ",
        "CREATOR~Food and Agriculture Organization",
        "CREATOR~山田太郎",
        "CREATOR~Klinger, Rafael; Universidad del Valle",
        "CREATOR~urn:NationalOrgThesaurus:nl/234",
        "LANGUAGE~nl",
        "LANGUAGE~nld/dut",
        "LANGUAGE~sla",
        "TITLE~Bounds for $a<b$ and $c>d$ in \\emph{R&D}",
        "FORMAT~10 pages"
      })
  void thereAreNoFalseAlarms(DcElement element, String value) {
    assertThat(
            Validator.builder()
                .build()
                .check(Samples.THESIS.toDublinCore().toBuilder().add(element, value).build()))
        .isEmpty();
  }

  @Provide
  Arbitrary<Publication.Builder> publications() {
    Arbitrary<String> text =
        Arbitraries.oneOf(
            Arbitraries.strings().all().ofMinLength(1).ofMaxLength(12),
            Arbitraries.strings().withChars("<>/&;#bi1\u0001 ").ofMinLength(1).ofMaxLength(6));
    Arbitrary<String> word =
        Arbitraries.strings().alpha().withChars("é山'-").ofMinLength(1).ofMaxLength(8);
    return Combinators.combine(
            text,
            text,
            word,
            word,
            Arbitraries.integers().between(1, 9999),
            Arbitraries.of(PublicationType.class))
        .as(
            (title, other, given, family, year, type) ->
                Publication.builder()
                    .title(title)
                    .creator(PersonName.of(given, family))
                    .date(W3cDate.of(year))
                    .type(type, other)
                    .identifier(Identifier.other(given))
                    .identifier(Identifier.url("https://example.org/" + family))
                    .audience(other)
                    .subject(other));
  }

  @Property(seed = "12")
  void whateverCanBeBuiltIsWrittenCompliant(@ForAll("publications") Publication.Builder values)
      throws IOException {
    Publication publication;
    try {
      publication = values.build();
    } catch (IllegalStateException refused) {
      throw new org.opentest4j.TestAbortedException();
    }
    for (XmlFragment xml :
        List.of(
            OaiDc.toXml(publication),
            Didl.toXml(
                Samples.OBJECT.toBuilder()
                    .removeMetadata()
                    .metadata(publication)
                    .file(
                        ObjectFile.builder(new byte[0], MediaType.BINARY)
                            .modified(Instant.parse("2030-01-01T00:00:00.5Z"))
                            .build())
                    .build()))) {
      Report report = Samples.validate(Validator.builder(), Samples.page(xml));
      assertThat(report.compliantRecords()).as(report.toText()).isOne();
    }
  }

  @Test
  void rulesCanBeAddedAndTurnedOff() {
    Validator validator =
        Validator.builder()
            .disable("dc.title")
            .rule(
                Rule.of(
                    "local.shelf",
                    Level.MANDATORY,
                    "Give a shelf mark.",
                    record -> record.first(DcElement.SOURCE).isPresent() ? List.of() : List.of("")))
            .build();
    assertThat(
            validator.check(
                Samples.THESIS.toDublinCore().toBuilder().remove(DcElement.TITLE).build()))
        .singleElement()
        .hasToString("local.shelf: (missing)");
    assertThat(
            validator.check(
                OaiRecord.of(OaiHeader.of("x:1", Samples.TIME), Didl.toXml(Samples.OBJECT))))
        .singleElement()
        .hasToString("local.shelf: x:1: (missing)");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Validator.builder().disable("dc.titel").build());
  }

  @Test
  void aCallersSchemaIsApplied() throws Exception {
    Schema empty =
        SchemaFactory.newDefaultInstance()
            .newSchema(
                new StreamSource(
                    new StringReader("<schema xmlns='http://www.w3.org/2001/XMLSchema'/>")));
    assertThat(
            Samples.failing(
                Samples.validate(
                    Validator.builder().schema(empty), Samples.page(OaiDc.toXml(Samples.THESIS)))))
        .containsExactly("xml.structure");
  }

  @Test
  void otherEncodingsAndUnreadableRecordsAreNotWellFormed() throws IOException {
    String page = Samples.page(OaiDc.toXml(Samples.THESIS));
    Report mixed =
        Validator.builder()
            .build()
            .start()
            .add(new ByteArrayInputStream(page.getBytes(UTF_16)), "utf16.xml")
            .add(
                new ByteArrayInputStream(OaiDc.toXml(Samples.THESIS).xml().getBytes(UTF_16)),
                "bare.xml")
            .add(new ByteArrayInputStream(page.getBytes(UTF_8)), "good.xml")
            .report();
    assertThat(mixed.rule("xml.well-formed"))
        .returns(1L, RuleResult::passed)
        .returns(2L, RuleResult::failed);
    assertThat(Samples.validate(Validator.builder(), page.replace("Tides", "<br>")))
        .returns(1L, Report::records)
        .returns(0L, Report::compliantRecords);
  }
}
