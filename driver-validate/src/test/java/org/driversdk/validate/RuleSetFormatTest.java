package org.driversdk.validate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.driversdk.didl.Didl;
import org.driversdk.didl.Mods;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Publication;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.Identity;
import org.driversdk.oai.MetadataFormat;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.format.RecordReader;
import org.driversdk.oai.provider.InMemorySource;
import org.driversdk.oai.provider.OaiProvider;
import org.driversdk.oai.provider.SourceRecord;
import org.driversdk.openaire.OpenAire;
import org.driversdk.testing.TestClock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A rule set is about its own format, and a rule that could not look has not passed. */
class RuleSetFormatTest {
  private static final OaiHeader HEADER = OaiHeader.of("oai:example.org:1", Samples.TIME);
  private static final FormatInfo OWN =
      new FormatInfo("own", "urn:example:own", "https://example.org/own.xsd");
  private static final OaiRecord OWN_RECORD =
      record(XmlFragment.parse("<work xmlns='urn:example:own'><title>Tides</title></work>"));
  private static final RecordReader READER =
      RecordReader.of(
          root -> root.namespace().equals(OWN.namespace()),
          root -> FoundRecord.builder().add(FieldNames.TITLE, root.childText("title")).build());
  private static final DublinCore ONLY_SUBJECT =
      DublinCore.builder().add(DcElement.SUBJECT, "sea").build();
  private static final Rule NO_TIDES =
      Rule.of("own.title", Level.MANDATORY, "No tides.", record -> record.values(DcElement.TITLE));
  private static final Rule NO_FOUND_TIDES =
      Rule.ofFound(
          "own.found",
          Level.MANDATORY,
          "No tides.",
          record -> record.fields(FieldNames.TITLE).stream().map(FoundField::value).toList());
  private static final Rule ANY_RECORD =
      Rule.ofRecord("own.any", Level.MANDATORY, "Be there.", record -> List.of());

  private static OaiRecord record(XmlFragment xml) {
    return OaiRecord.of(HEADER, xml);
  }

  private static RuleSet.Builder own() {
    return RuleSet.builder("own", "Own");
  }

  private static Validator validator(RuleSet.Builder set) {
    return Validator.builder().rules(set.build()).build();
  }

  private static Report report(RuleSet.Builder set, OaiRecord... records) {
    Validation validation = validator(set).start();
    Stream.of(records).forEach(validation::add);
    return validation.report();
  }

  @Test
  void anAddedRuleDoesNotMakeAnotherFormatCount() {
    assertThat(
            report(
                own().include(Profile.OPENAIRE4).rule(NO_TIDES), record(OaiDc.toXml(ONLY_SUBJECT))))
        .returns(Verdict.NOT_COMPLIANT, Report::verdict)
        .returns(1L, Report::otherRecords);
  }

  @Test
  void rulesAboutValuesSeeEveryFormatThatHasAReader() {
    Map<RuleSet.Builder, OaiRecord> cases =
        Map.of(
            own().include(Profile.OPENAIRE4), record(OpenAire.toXml(Samples.THESIS)),
            own().include(Profile.DRIVER), record(Didl.toXml(Samples.OBJECT)),
            own(), record(OaiDc.toXml(Samples.THESIS)),
            own().format(Mods.INFO), record(Mods.toXml(Samples.THESIS)),
            own().format(OWN, READER), OWN_RECORD);
    cases.forEach(
        (set, record) ->
            assertThat(report(set.rule(NO_TIDES).rule(NO_FOUND_TIDES), record).rules())
                .filteredOn(result -> result.rule().id().startsWith("own."))
                .flatMap(RuleResult::examples)
                .map(Finding::value)
                .containsExactly("Tides", "Tides"));
  }

  @Test
  void aCheckToWhichNoRuleAppliesIsAnErrorThatNamesTheFormat() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> validator(own().format(OWN).rule(ANY_RECORD)).check(ONLY_SUBJECT))
        .withMessageContaining("checks own records");
    OaiRecord mods = record(Mods.toXml(Publication.builder().values()));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> validator(own().include(Profile.DRIVER)).check(mods))
        .withMessageContainingAll("oai_dc", Mods.NAMESPACE);
    assertThat(
            validator(own().include(Profile.DRIVER)).check(OaiRecord.of(HEADER.withDeleted(true))))
        .isEmpty();
    assertThat(report(own(), record(OaiDc.toXml(Samples.THESIS))).verdict())
        .isEqualTo(Verdict.NOT_COMPLIANT);
  }

  @Test
  void aRuleThatNeedsAnotherFormatGivesAFinding() {
    assertThat(validator(own().include(Profile.OPENAIRE4)).check(ONLY_SUBJECT))
        .map(Finding::toString)
        .contains("oaire.title: not checked: it needs an oai_openaire record");
  }

  @Test
  void aRuleThatCouldNotLookHasNotPassed() {
    RecordReader down =
        RecordReader.of(
            READER::matches,
            root -> {
              throw new IllegalStateException("the database is down");
            });
    for (RuleSet.Builder set : List.of(own().format(OWN), own().format(OWN, down))) {
      Report report = report(set.rule(ANY_RECORD).rule(NO_TIDES), OWN_RECORD);
      assertThat(report)
          .returns(Verdict.NOT_COMPLIANT, Report::verdict)
          .returns(0L, Report::compliantRecords);
      assertThat(report.rule("own.title"))
          .returns(RuleResult.Outcome.NOT_CHECKED, RuleResult::outcome)
          .returns(1L, RuleResult::unseen);
      assertThat(report.toText())
          .containsPattern("no reader for own|the database is down")
          .contains("have not passed: own.title");
    }
    Rule advice = Rule.of("own.advice", Level.RECOMMENDED, "Any.", record -> List.of());
    assertThat(report(own().format(OWN).rule(ANY_RECORD).rule(advice), OWN_RECORD).verdict())
        .isEqualTo(Verdict.VALIDATED);
  }

  @Test
  void addingTheRulesOfAnotherFormatNeverImprovesAVerdict() {
    OaiRecord dc = record(OaiDc.toXml(Samples.THESIS));
    assertThat(report(own().include(Profile.DRIVER), dc).verdict())
        .isNotEqualTo(Verdict.NOT_COMPLIANT);
    for (RuleSet.Builder set :
        List.of(
            own().include(Profile.OPENAIRE4).include(Profile.DRIVER),
            own().include(Profile.DRIVER).format(Didl.INFO))) {
      assertThat(report(set, dc))
          .returns(Verdict.NOT_COMPLIANT, Report::verdict)
          .returns(0L, Report::compliantRecords);
    }
    assertThat(
            report(
                    own().include(Profile.OPENAIRE4).include(Profile.DRIVER),
                    dc,
                    record(OpenAire.toXml(Samples.THESIS)))
                .compliantRecords())
        .isEqualTo(2);
  }

  @Test
  void aRecordInTheNamespaceCountsThoughItsReaderRefusesItOrFails() {
    for (Predicate<XmlNode> matches :
        List.<Predicate<XmlNode>>of(root -> false, root -> root.children().get(7).hasText())) {
      assertThat(
              report(
                      own().format(OWN, RecordReader.of(matches, READER::read)).rule(NO_TIDES),
                      OWN_RECORD)
                  .rule("own.title")
                  .unseen())
          .isEqualTo(1);
    }
  }

  @Test
  void aCollectionOfModsIsReadRecordByRecord() throws IOException {
    String xml =
        "<modsCollection xmlns='"
            + Mods.NAMESPACE
            + "'>"
            + Mods.toXml(Samples.THESIS).xml().repeat(2)
            + "</modsCollection>";
    assertThat(
            validator(own().format(Mods.INFO).rule(NO_TIDES))
                .start()
                .add(new ByteArrayInputStream(xml.getBytes(UTF_8)), "mods")
                .report()
                .records())
        .isEqualTo(2);
  }

  @Test
  void didlWithoutOaiDcIsNotValidatedByRulesAboutOaiDc() {
    String xml = "<DIDL xmlns='" + Didl.INFO.namespace() + "'><Item/></DIDL>";
    assertThat(report(own().include(Profile.OPENAIRE3), record(XmlFragment.parse(xml))))
        .returns(Verdict.NOT_COMPLIANT, Report::verdict)
        .returns(0L, Report::records);
  }

  @Test
  @SuppressWarnings("deprecation")
  void aSetHasItsOwnFormatAndChecklist() {
    for (RuleSet.Builder set : List.of(own().format(OWN), own().metadataPrefix("own"))) {
      Report report =
          report(
              set.rule(ANY_RECORD).checklist("Look at it."),
              OWN_RECORD,
              record(Mods.toXml(Samples.THESIS)),
              record(OaiDc.toXml(Samples.THESIS)));
      assertThat(report)
          .returns(1L, Report::records)
          .returns(2L, Report::otherRecords)
          .returns(List.of("Look at it."), Report::checklist);
    }
    assertThat(own().include(Profile.OPENAIRE4).build())
        .returns(Optional.of(OpenAire.INFO), RuleSet::format)
        .returns(RuleSet.of(Profile.OPENAIRE4).checklist(), RuleSet::checklist);
    assertThat(RuleSet.of(Profile.OPENAIRE4).checklist())
        .isNotEmpty()
        .noneMatch(point -> point.contains("DIDL"));
  }

  @Test
  void aFailureInTheDidlOfARecordCountsAgainstThatRecord() throws IOException {
    InMemorySource<Integer> source = new InMemorySource<>();
    IntStream.range(0, 3)
        .forEach(
            id ->
                source.put(
                    SourceRecord.of(OaiHeader.of("oai:example.org:" + id, Samples.TIME), id)));
    String whole = Didl.toXml(Samples.OBJECT).xml();
    OaiProvider provider =
        OaiProvider.builder(
                Identity.builder("R", "https://example.org/oai")
                    .adminEmail("a@example.org")
                    .build(),
                source)
            .format(OaiDc.format(id -> Samples.THESIS))
            .format(
                MetadataFormat.of(
                    Didl.INFO,
                    id ->
                        XmlFragment.parse(
                            id == 1 ? whole.replace("objectFile", "humanStartPage") : whole)))
            .build();
    Report report = Validator.builder().build().validate(provider);
    assertThat(report.rule("didl.object-file").failed()).isEqualTo(1);
    assertThat(report.toText()).contains("2 of 3 records meet every mandatory rule");
  }

  @ParameterizedTest
  @CsvSource({"2009-06-01T00:00:00Z,0", "2011-06-01T00:00:00Z,1"})
  void theNormalizersClockEndsEmbargoes(String now, long failed) {
    Validator validator =
        Validator.builder()
            .profile(Profile.OPENAIRE4)
            .normalizer(RecordNormalizer.builder().clock(new TestClock(now)).build())
            .build();
    assertThat(
            validator
                .start()
                .add(record(OpenAire.toXml(Samples.THESIS)))
                .report()
                .rule("oaire.embargo-over")
                .failed())
        .isEqualTo(failed);
  }
}
