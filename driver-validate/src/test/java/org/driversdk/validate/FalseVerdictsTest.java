package org.driversdk.validate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.driversdk.didl.Didl;
import org.driversdk.model.CompoundObject;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Publication;
import org.driversdk.oai.Identity;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.provider.InMemorySource;
import org.driversdk.oai.provider.OaiProvider;
import org.driversdk.oai.provider.SourceRecord;
import org.driversdk.vocab.Term;
import org.junit.jupiter.api.Test;

class FalseVerdictsTest {
  private static Report validate(IntPredicate badDc, IntPredicate badDidl) throws IOException {
    InMemorySource<Integer> source = new InMemorySource<>();
    IntStream.range(0, 100)
        .forEach(
            i ->
                source.put(
                    SourceRecord.of(
                        OaiHeader.of("oai:example.org:" + i, Samples.TIME.plusSeconds(i)), i)));
    return Validator.builder()
        .build()
        .validate(
            OaiProvider.builder(
                    Identity.builder("R", "https://example.org/oai")
                        .adminEmail("a@example.org")
                        .build(),
                    source)
                .batchSize(30)
                .format(
                    OaiDc.format(
                        i -> badDc.test(i) ? Publication.builder().build() : Samples.THESIS))
                .format(
                    Didl.format(
                        i -> badDidl.test(i) ? CompoundObject.builder().build() : Samples.OBJECT),
                    i -> i >= 0)
                .build());
  }

  @Test
  void eachRecordThatAProviderPassesOverIsAFinding() throws IOException {
    assertThat(validate(i -> false, i -> false).verdict()).isEqualTo(Verdict.VALIDATED);
    Report some = validate(i -> i % 5 < 2, i -> false);
    assertThat(some)
        .returns(Verdict.NOT_COMPLIANT, Report::verdict)
        .returns(100L, Report::records)
        .returns(60L, Report::compliantRecords);
    assertThat(some.rule("oai.dc-format").failed()).isEqualTo(40);
    assertThat(some.rule("oai.dc-format").examples().get(0).toString())
        .contains("oai:example.org:0", "title is missing");
    assertThat(validate(i -> true, i -> false).rule("oai.dc-format").failed()).isEqualTo(100);
    assertThat(validate(i -> false, i -> true).rule("didl.structure").failed()).isEqualTo(100);
  }

  @Test
  void nothingIsValidatedOnNoRecords() throws IOException {
    assertThat(
            Samples.validate(
                Validator.builder(), Samples.page(XmlFragment.parse("<other xmlns='urn:other'/>"))))
        .returns(Verdict.NOT_COMPLIANT, Report::verdict)
        .asString()
        .contains("no records");
  }

  @Test
  void underOpenAireAnEmbargoEndMayStandBeforeTheDate() {
    DublinCore record =
        Samples.THESIS.toDublinCore().toBuilder()
            .remove(DcElement.DATE)
            .add(DcElement.DATE, Term.EMBARGO_END + "2010-01-01")
            .add(DcElement.DATE, "2009")
            .build();
    assertThat(Validator.builder().profile(Profile.OPENAIRE3).build().check(record)).isEmpty();
    assertThat(Validator.builder().build().check(record))
        .extracting(finding -> finding.rule().id())
        .containsExactly("dc.date");
  }

  @Test
  void aRuleThatThrowsIsAFindingThatNamesTheRecord() throws IOException {
    Report report =
        Samples.validate(
            Validator.builder()
                .rule(
                    Rule.of(
                        "own",
                        Level.MANDATORY,
                        "",
                        record -> List.of(record.values(DcElement.AUDIENCE).get(0)))),
            Samples.page(OaiDc.toXml(Samples.THESIS)));
    assertThat(report.rule("own").examples())
        .singleElement()
        .asString()
        .contains("oai:example.org:7", "IndexOutOfBounds");
  }

  @Test
  void aFixIsTheWholeValue() {
    String words = "tide ".repeat(100);
    Finding finding =
        Validator.builder()
            .build()
            .check(
                Samples.THESIS.toDublinCore().toBuilder()
                    .add(DcElement.DESCRIPTION, words + "<i>x</i> " + words)
                    .build())
            .get(0);
    assertThat(finding.fix()).contains(words + "x " + words.strip());
    assertThat(finding.toString()).hasSizeLessThan(450);
  }
}
